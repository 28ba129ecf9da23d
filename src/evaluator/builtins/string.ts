import { getOrCreate } from "../../utils/caches.js";
import { checkLength, checkText, toNumber, toText } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, IteratorObj, raise, RegExpObj } from "../runtime/objects.js";
import { getValue, has } from "../runtime/properties.js";
import { Fn, force, Obj, PROTOTYPES, type Slot, type Value } from "../runtime/values.js";
import {
  addMembers,
  borrowAll,
  borrowed,
  borrowStatics,
  constructor,
  forceAll,
  lazyNative,
  namespace,
  native,
  type Native,
} from "./define.js";
import { groupsObject, matchResult, textMatching, toRegExp, usingRegExp } from "./regexp.js";
import { merging, noticeReplacement, noticeSynonyms } from "./synonyms.js";

const MOST_NOTICED = 3;

/** A made-up text missed a table, whose own entries would make better ones. */
export function noticeTexts(entries: Iterable<Slot>): void {
  let count = 0;
  for (const entry of entries) {
    if (count++ === MOST_NOTICED) return;
    if (typeof entry === "string") machine.surroundings.noticeText(entry);
  }
}

function usingPattern<Result>(pattern: Value, operation: (host: string | RegExp) => Result): Result {
  return pattern instanceof RegExpObj ? usingRegExp(pattern, operation) : operation(toText(pattern));
}

function requireGlobal(pattern: Value): void {
  if (pattern instanceof RegExpObj && !pattern.flags.includes("g")) raise("TypeError", "the expression must be global");
}

function asRegExp(pattern: Value, flags?: string): RegExpObj {
  return pattern instanceof RegExpObj ? pattern : toRegExp(pattern, flags);
}

/** A search for a fixed piece of text, which texts that contain it would exercise. */
function seeking(name: string): Fn {
  const search = borrowed(String.prototype, name);
  return lazyNative((self, args) => {
    const [piece] = args;
    if (typeof piece === "string") noticeTexts([piece, name === "endsWith" ? `a${piece}` : `${piece}a`]);
    // What is looked for in a text is a text.
    force(piece, { typeOf: "string" });
    return search(self, forceAll(args));
  });
}

function replacing(name: "replace" | "replaceAll"): Native {
  return (self, [pattern, replacement]) => {
    const text = toText(self);
    if (name === "replaceAll") requireGlobal(pattern);
    if (replacement instanceof Fn) {
      return checkText(usingPattern(pattern, (host) => text[name](host, replacerOf(replacement))));
    }
    const insert = toText(replacement);
    const replace = (subject: string): string => {
      // Every position might match, and an insert can copy the text around its match.
      checkLength(subject.length * insert.length * (/\$[`']/.test(insert) ? subject.length : 1));
      return checkText(usingPattern(pattern, (host) => subject[name](host, insert)));
    };
    // A sticky expression would keep its place from the trial.
    if (typeof pattern === "string") noticeReplacement(pattern, () => pattern, replace);
    else if (pattern instanceof RegExpObj && !pattern.flags.includes("y"))
      noticeReplacement(pattern.source, () => textMatching(pattern), replace);
    return replace(text);
  };
}

function replacerOf(fn: Fn): (...parts: (string | number | undefined | Record<string, string>)[]) => string {
  let length = 0;
  return (...parts) => {
    const args = parts.map((part) => (typeof part === "object" ? groupsObject(part) : part));
    const insert = toText(force(fn.call(undefined, args)));
    checkLength((length += insert.length));
    return insert;
  };
}

function growing(name: string, resultLength: (text: string, count: number) => number): Native {
  const grow = borrowed(String.prototype, name);
  return (self, args) => {
    checkLength(resultLength(toText(self), toNumber(args[0])));
    return grow(self, args);
  };
}

function padding(name: "padStart" | "padEnd"): Native {
  const pad = growing(name, (_, length) => length);
  return (self, args) => {
    const [, fill = " "] = args;
    if (typeof fill === "string" && fill.length === 1) noticeSynonyms("1", "1"[name](2, fill));
    return pad(self, args);
  };
}

const collators = new Map<string, Intl.Collator>();
const COLLATION_OPTIONS = { sensitivity: /^(base|accent|case|variant)$/, caseFirst: /^(upper|lower|false)$/ };

/** One fixed locale stands for all: each is a lawful order, and reports must not depend on the machine's. */
function collatorFor(options: Value): Intl.Collator {
  if (options === undefined) return getOrCreate(collators, "", () => new Intl.Collator("en"));
  spend(8);
  const read = (name: string): Value =>
    options instanceof Obj && has(options, name) ? getValue(options, name) : undefined;
  const chosen: Record<string, string | boolean> = {
    numeric: Boolean(read("numeric")),
    ignorePunctuation: Boolean(read("ignorePunctuation")),
  };
  for (const [name, allowed] of Object.entries(COLLATION_OPTIONS)) {
    const value = read(name);
    if (typeof value === "string" && allowed.test(value)) chosen[name] = value;
  }
  return getOrCreate(collators, JSON.stringify(chosen), () => new Intl.Collator("en", chosen));
}

function collate(collator: Intl.Collator, first: Value, second: Value): number {
  const a = toText(first);
  const b = toText(second);
  spend((a.length + b.length) >> 5);
  return collator.compare(a, b);
}

const PLAIN_METHODS = "at charAt charCodeAt codePointAt concat slice substr substring toString valueOf";

/** A method that makes different texts the same, and a text that it would change. */
function normalising(name: string, example: string): Native {
  const normalise = borrowed(String.prototype, name);
  return (self, args) => {
    machine.surroundings.noticeText(example);
    return normalise(self, args);
  };
}

addMembers(PROTOTYPES.string, {
  ...borrowAll(String.prototype, PLAIN_METHODS),
  ...Object.fromEntries(
    ["includes", "startsWith", "endsWith", "indexOf", "lastIndexOf"].map((name) => [name, seeking(name)]),
  ),
  trim: normalising("trim", " a "),
  trimStart: normalising("trimStart", " a"),
  trimEnd: normalising("trimEnd", "a "),
  toLowerCase: normalising("toLowerCase", "A"),
  toUpperCase: normalising("toUpperCase", "A"),
  toLocaleLowerCase: (self) => checkText(toText(self).toLowerCase()),
  toLocaleUpperCase: (self) => checkText(toText(self).toUpperCase()),
  repeat: growing("repeat", (text, count) => text.length * count),
  padStart: padding("padStart"),
  padEnd: padding("padEnd"),
  normalize: merging(borrowed(String.prototype, "normalize"), "\u00e9", "e\u0301"),
  replace: replacing("replace"),
  replaceAll: replacing("replaceAll"),
  localeCompare: (self, [other, , options]) => collate(collatorFor(options), self, other),
  match(self, [pattern]) {
    const [text, regExp] = [toText(self), asRegExp(pattern)];
    return matchResult(
      regExp,
      usingRegExp(regExp, (host) => text.match(host)),
    );
  },
  matchAll(self, [pattern]) {
    requireGlobal(pattern);
    const [text, regExp] = [toText(self), asRegExp(pattern, "g")];
    const matches = usingRegExp(regExp, (host) => [...text.matchAll(host)]);
    return new IteratorObj(matches.map((match) => matchResult(regExp, match)).values());
  },
  search: (self, [pattern]) => usingRegExp(asRegExp(pattern), (host) => toText(self).search(host)),
  split(self, [separator, limit]) {
    const text = toText(self);
    const most = limit === undefined ? undefined : toNumber(limit) >>> 0;
    if (separator === undefined) return new ArrayObj([text].slice(0, most));
    if (typeof separator === "string" && separator !== "" && !text.includes(separator)) {
      noticeTexts(
        [
          ["1", "2"],
          ["1", "10"],
          ["1", "2", "3"],
        ].map((parts) => parts.join(separator)),
      );
      // The parts may be sorted, or the empty ones dropped.
      if (separator.length === 1) noticeSynonyms(`2${separator}1`, `a${separator}`);
    }
    return new ArrayObj(usingPattern(separator, (host) => text.split(host, most)));
  },
  [Symbol.iterator]: (self) => new IteratorObj(toText(self)[Symbol.iterator]()),
});

export const StringConstructor = constructor({
  counterpart: String,
  prototype: PROTOTYPES.string,
  call: (_, args) => (typeof args[0] === "symbol" ? args[0].toString() : args.length > 0 ? toText(args[0]) : ""),
  statics: borrowStatics(String, "fromCharCode fromCodePoint"),
});

export const IntlNamespace = namespace(Intl, {
  Collator: constructor({
    counterpart: Intl.Collator,
    prototype: new Obj(PROTOTYPES.object),
    create([, options]) {
      const collator = collatorFor(options);
      const compare = native((_, [a, b]) => collate(collator, a, b), { typeOf: "string" });
      return namespace(Intl.Collator.prototype as object, { compare });
    },
  }),
});
