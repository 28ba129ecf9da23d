import { onHost, toText } from "../runtime/conversions.js";
import { LIMITS } from "../runtime/limits.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, RegExpObj } from "../runtime/objects.js";
import { overBudget } from "../runtime/signals.js";
import { plainObject, PROTOTYPES, type Value } from "../runtime/values.js";
import { addMembers, constructor, getter, receiver, native } from "./define.js";

const MOVES_PER_STEP = 1000;

/** The host's expression, provided that even its worst backtracking on `text` is within the budget. */
export function hostRegExp({ source, flags }: RegExpObj, text: string): RegExp {
  const moves = worstCaseMoves(source, text.length);
  if (!(moves <= LIMITS.regExpMoves)) overBudget("a regular expression");
  spend(Math.ceil(moves / MOVES_PER_STEP));
  return onHost(() => new RegExp(source, flags));
}

/** An upper estimate: polynomial in the number of repetitions, and exponential once a group is repeated. */
function worstCaseMoves(source: string, length: number): number {
  const skeleton = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, "x").replace(/\(\?/g, "(");
  const count = (pattern: RegExp): number => skeleton.match(pattern)?.length ?? 0;
  const [choices, alternatives] = [count(/[*+?{]\??/g), count(/\|/g)];
  const leastRounds = [...skeleton.matchAll(/\)\{(\d+)/g)].reduce(
    (product, [, n]) => product * Math.max(1, Number(n)),
    1,
  );
  // Groups that can match nothing multiply the paths without using up any text.
  const emptyPaths = 2 ** (count(/\(\||\|\)|\|\||[*?]\||\(x[*?]\)[*?{]|\|x[*?]\)/g) * leastRounds);
  if (/\)[*+{]/.test(skeleton)) return (choices + alternatives + 1) ** (length + 1) * leastRounds * emptyPaths;
  let splits = 1;
  for (let n = 1; n <= Math.min(choices, length); n++) splits = (splits * (Math.max(choices, length) + n)) / n;
  return splits * (length + 1) * Math.min(2 ** alternatives, (alternatives + 1) ** (length + 1)) * emptyPaths;
}

export function matchResult(match: RegExpMatchArray | null): Value {
  if (!match) {
    machine.trace.missed = true;
    return null;
  }
  const result = new ArrayObj([...match]);
  if (match.index !== undefined) result.define("index", match.index);
  result.define("groups", match.groups && plainObject(Object.entries(match.groups)));
  return result;
}

function execute(self: Value, subject: Value): RegExpExecArray | null {
  const [pattern, text] = [receiver(self, RegExpObj), toText(subject)];
  const host = hostRegExp(pattern, text);
  host.lastIndex = Number(pattern.props.get("lastIndex") ?? 0);
  const match = host.exec(text);
  if (host.global || host.sticky) pattern.defineHidden("lastIndex", host.lastIndex);
  if (!match && /\\d|0-9/.test(pattern.source))
    for (const numeral of ["2", "10"]) machine.surroundings.noticeText(numeral);
  return match;
}

addMembers(PROTOTYPES.regExp, {
  test: (self, [text]) => execute(self, text) !== null,
  exec: (self, [text]) => matchResult(execute(self, text)),
  source: getter((self) => receiver(self, RegExpObj).source),
  flags: getter((self) => receiver(self, RegExpObj).flags),
  toString: native((self) => `/${receiver(self, RegExpObj).source}/${receiver(self, RegExpObj).flags}`),
});

export const RegExpConstructor = constructor({
  counterpart: RegExp,
  prototype: PROTOTYPES.regExp,
  create: ([source, flags]) =>
    source instanceof RegExpObj
      ? new RegExpObj(source.source, toText(flags ?? source.flags))
      : new RegExpObj(toText(source), toText(flags ?? "")),
});
