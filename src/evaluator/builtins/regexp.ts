import { parseRegExpLiteral, type AST } from "@eslint-community/regexpp";
import { getOrCreate } from "../../utils/caches.js";
import { checkLength, NUMERALS, onHost, toNumber, toText } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, RegExpObj } from "../runtime/objects.js";
import { getValue, set } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Obj, PROTOTYPES, type Value } from "../runtime/values.js";
import { addMembers, constructor, getter, native, receiver } from "./define.js";
import { groupsIn, matchAt, type Match } from "./regexp-matcher.js";
import { exampleOf } from "./synonyms.js";

const MOST_TREES = 256;
const trees = new Map<string, AST.RegExpLiteral>();

function treeOf({ source, flags }: RegExp): AST.RegExpLiteral {
  if (flags.includes("d")) giveUp("the `d` flag");
  if (trees.size > MOST_TREES) trees.clear();
  const literal = `/${source}/${flags}`;
  return getOrCreate(trees, literal, () => parseRegExpLiteral(literal));
}

/** The host's `match`, `replace`, `split` and their kin all go through `exec`, so they keep to the budget too. */
class MeteredRegExp extends RegExp {
  private readonly tree = treeOf(this);

  override exec(text: string): RegExpExecArray | null {
    const { global, sticky, unicode } = this.tree.flags;
    const keepsPlace = global || sticky;
    let start = keepsPlace ? this.lastIndex : 0;
    while (start <= text.length) {
      const match = matchAt(this.tree, text, start);
      if (match && keepsPlace) this.lastIndex = match.end;
      if (match) return this.resultOf(match, text, start);
      if (sticky) break;
      start += unicode && (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    }
    if (keepsPlace) this.lastIndex = 0;
    return null;
  }

  private resultOf({ end, captures }: Match, input: string, index: number): RegExpExecArray {
    const all = groupsIn(this.tree.pattern);
    const named = all.flatMap((group) => (group.name === null ? [] : [[group.name, captures.get(group)] as const]));
    // Two alternatives may use one name, and then the one that took part gives its text.
    const entries = [...named, ...named.filter(([, text]) => text !== undefined)];
    const groups = named.length > 0 ? Object.fromEntries(entries) : undefined;
    const texts = [input.slice(index, end), ...all.map((group) => captures.get(group))];
    return Object.assign(texts, { index, input, groups }) as RegExpExecArray;
  }
}

function payForParsing({ length }: string): void {
  checkLength(length);
  spend(4 + (length >> 2));
}

/** Runs an operation of the host with a stand-in for the expression, and carries `lastIndex` both ways. */
export function usingRegExp<Result>(pattern: RegExpObj, operation: (host: RegExp) => Result): Result {
  payForParsing(pattern.source);
  const host = onHost(() => new MeteredRegExp(pattern.source, pattern.flags));
  const before = Math.max(0, Math.trunc(toNumber(getValue(pattern, "lastIndex"))) || 0);
  host.lastIndex = before;
  const result = operation(host);
  if (host.lastIndex !== before) set(pattern, "lastIndex", host.lastIndex);
  return result;
}

export function textMatching(pattern: RegExpObj): string {
  return usingRegExp(pattern, (host) => exampleOf(treeOf(host).pattern, pattern.flags));
}

export function groupsObject(groups: Readonly<Record<string, string | undefined>>): Obj {
  const object = new Obj(null);
  for (const [name, text] of Object.entries(groups)) object.define(name, text);
  return object;
}

export function matchResult(pattern: RegExpObj, match: RegExpMatchArray | null): Value {
  if (!match) {
    noticeNumerals(pattern);
    machine.trace.missed = true;
    return null;
  }
  const result = new ArrayObj([...match]);
  if (match.index === undefined) return result;
  result.define("index", match.index);
  result.define("input", match.input);
  result.define("groups", match.groups && groupsObject(match.groups));
  return result;
}

function noticeNumerals({ source }: RegExpObj): void {
  if (/\\d|0-9/.test(source)) for (const numeral of NUMERALS) machine.surroundings.noticeText(numeral);
}

function regExp(self: Value): RegExpObj {
  return receiver(self, RegExpObj);
}

function execute(self: Value, subject: Value): RegExpExecArray | null {
  const text = toText(subject);
  return usingRegExp(regExp(self), (host) => host.exec(text));
}

const FLAGS = { global: "g", ignoreCase: "i", multiline: "m", dotAll: "s", unicode: "u", sticky: "y" };

addMembers(PROTOTYPES.regExp, {
  ...Object.fromEntries(
    Object.entries(FLAGS).map(([name, flag]) => [name, getter((self) => regExp(self).flags.includes(flag))]),
  ),
  test(self, [text]) {
    const isFound = execute(self, text) !== null;
    if (!isFound) noticeNumerals(regExp(self));
    return isFound;
  },
  exec: (self, [text]) => matchResult(regExp(self), execute(self, text)),
  source: getter((self) => regExp(self).source),
  flags: getter((self) => regExp(self).flags),
  toString: native((self) => `/${regExp(self).source}/${regExp(self).flags}`),
});

/** What `new RegExp` makes of its arguments. */
export function toRegExp(pattern: Value, flags?: Value): RegExpObj {
  const known = pattern instanceof RegExpObj ? pattern : undefined;
  const source = known?.source ?? (pattern === undefined ? "" : toText(pattern));
  const letters = flags === undefined ? (known?.flags ?? "") : toText(flags);
  payForParsing(source);
  const host = onHost(() => new RegExp(source, letters));
  return new RegExpObj(host.source, host.flags);
}

export const RegExpConstructor = constructor({
  counterpart: RegExp,
  prototype: PROTOTYPES.regExp,
  create: ([pattern, flags]) => toRegExp(pattern, flags),
});
