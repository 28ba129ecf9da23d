import { COLLECTION_METHODS } from "./collection-methods.js";

/** What a function of the standard library does, besides giving a result. */
export interface BuiltIn {
  /** What it changes, if anything. */
  readonly mutates?: "receiver" | "argument";
  /** `new`: an array or object that nothing else holds. `target`: what it mutated. `other`: anything else. */
  readonly returns: "new" | "target" | "other";
  /** People call it for the exception, or for state that it leaves behind, so dropping its result says nothing. */
  readonly isProbe: boolean;
}

const READS: BuiltIn = { returns: "other", isProbe: false };
const CREATES: BuiltIn = { returns: "new", isProbe: false };
const PROBES: BuiltIn = { returns: "other", isProbe: true };
const UPDATES: BuiltIn = { mutates: "receiver", returns: "target", isProbe: false };
const CHANGES: BuiltIn = { mutates: "receiver", returns: "other", isProbe: false };

type Members = readonly (readonly [BuiltIn, string])[];

const ARRAY: Members = [
  [CREATES, "concat filter flat flatMap map slice toReversed toSorted toSpliced with"],
  [READS, "at entries every find findIndex findLast findLastIndex forEach includes indexOf join keys lastIndexOf"],
  [READS, "reduce reduceRight some values"],
  [UPDATES, "copyWithin fill reverse sort"],
  [CHANGES, "pop push set shift splice unshift"],
];
const COLLECTION: Members = [
  [CREATES, "difference intersection symmetricDifference union"],
  [READS, "entries forEach get has isDisjointFrom isSubsetOf isSupersetOf keys values"],
  [UPDATES, "add set"],
  [CHANGES, "clear delete"],
];
const DATE_PARTS = ["Date", "Day", "FullYear", "Hours", "Milliseconds", "Minutes", "Month", "Seconds", "Time"];
const dateMethods = (verb: string): string => DATE_PARTS.map((part) => `${verb}${part} ${verb}UTC${part}`).join(" ");

/** By the interface of TypeScript's library that declares them. Global functions and constructors are under "". */
const MEMBERS: Readonly<Record<string, Members>> = {
  "": [
    [CREATES, "Array Date Error Map Object RangeError Set SyntaxError TypeError WeakMap WeakSet"],
    [CREATES, "Float32Array Float64Array Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array"],
    [READS, "Boolean Number String encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt"],
    [PROBES, "BigInt RegExp URL decodeURI decodeURIComponent"],
    [{ returns: "new", isProbe: true }, "structuredClone"],
  ],
  Array: ARRAY,
  ArrayConstructor: [
    [CREATES, "from of"],
    [READS, "isArray"],
  ],
  Map: COLLECTION,
  Set: COLLECTION,
  String: [
    [CREATES, "split"],
    [READS, "at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare normalize"],
    [READS, "padEnd padStart repeat replace replaceAll slice startsWith substr substring toLocaleLowerCase"],
    [READS, "toLocaleUpperCase toLowerCase toUpperCase trim trimEnd trimLeft trimRight trimStart"],
    [PROBES, "match matchAll search"],
  ],
  StringConstructor: [[READS, "fromCharCode fromCodePoint"]],
  Number: [[READS, "toExponential toFixed toLocaleString toPrecision"]],
  NumberConstructor: [[READS, "isFinite isInteger isNaN isSafeInteger parseFloat parseInt"]],
  Math: [
    [READS, "abs acos asin atan atan2 cbrt ceil clz32 cos exp floor fround hypot imul log log2 log10 max min pow"],
    [READS, "round sign sin sqrt tan trunc"],
    [PROBES, "random"],
  ],
  Date: [
    [READS, `${dateMethods("get")} getTimezoneOffset toDateString`],
    [PROBES, "toISOString toLocaleDateString toLocaleString"],
    [CHANGES, dateMethods("set")],
  ],
  DateConstructor: [[READS, "UTC now parse"]],
  RegExp: [[PROBES, "test"]],
  JSON: [[PROBES, "parse stringify"]],
  Object: [[READS, "hasOwnProperty"]],
  ObjectConstructor: [
    [CREATES, "create entries fromEntries keys values"],
    [READS, "getPrototypeOf hasOwn is"],
    [{ mutates: "argument", returns: "target", isProbe: false }, "assign freeze seal"],
  ],
};

const TABLE = new Map(
  Object.entries(MEMBERS).flatMap(([owner, members]) =>
    members.flatMap(([builtIn, names]) => names.split(" ").map((name) => [`${owner}.${name}`, builtIn] as const)),
  ),
);

/** `owner` is the declaring interface. Read-only, weak and typed variants behave as the plain type does. */
export function builtInNamed(owner: string, name: string): BuiltIn | undefined {
  const plain = owner.replace(/^(Readonly|Weak|(Big)?(Int|Uint|Float)\d+(Clamped)?)/, "");
  return TABLE.get(`${plain}.${name}`);
}

const NAMES = new Set([...TABLE.keys()].map((key) => key.slice(key.indexOf(".") + 1)));

export function isBuiltInName(name: string): boolean {
  return NAMES.has(name);
}

/** The method of arrays, strings or numbers that a call can mean. With other arguments, routers and vectors have these too. */
export function builtInMethodNamed(name: string, argumentCount: number): BuiltIn | undefined {
  if (name === "replace" ? argumentCount !== 2 : name === "normalize" || (name === "filter" && argumentCount !== 1))
    return undefined;
  return TABLE.get(`Array.${name}`) ?? TABLE.get(`String.${name}`) ?? TABLE.get(`Number.${name}`);
}

/** Whether arrays, sets, maps or dates change themselves by a method of that name. */
export function isMutatingMethodName(name: string): boolean {
  return ["Array", "Set", "Date"].some((owner) => TABLE.get(`${owner}.${name}`)?.mutates === "receiver");
}

/** Judges by the names alone whether `receiver.name(…)` can be a built-in that is good only for its result. */
export function mayBePureBuiltIn(receiver: string, name: string): boolean {
  if (!NAMES.has(name)) return false;
  const owners = ["Array", "Date", "Map", "Number", "String", receiver, `${receiver}Constructor`];
  return owners.some((owner) => {
    const builtIn = TABLE.get(`${owner}.${name}`);
    // `Object.assign({}, …)` mutates only what it is given.
    return builtIn === READS || builtIn === CREATES || builtIn?.mutates === "argument";
  });
}

export function takesCallback(name: string): boolean {
  return COLLECTION_METHODS.get(name)?.itemParameters !== undefined || name.startsWith("replace");
}

/**
 * Whether the result of a constructor or method writes through to the memory of its first argument or receiver.
 * `sourceType` gives the name of that value's type, or nothing where it is unknown.
 */
export function sharesMemory(name: string, sourceType: () => string | undefined): boolean {
  if (name === "slice") return (sourceType() ?? "Buffer") === "Buffer";
  return /\d\w*Array$/.test(name) && (sourceType() ?? "ArrayBuffer").endsWith("ArrayBuffer");
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(" "));

/** The language calls these itself, and expects them only to read. */
export const CONVERSIONS = setOf("toString valueOf");

/** A cache, a reactive store or a lazy value can hide behind these, and be read for the sake of the reading. */
export const LOOKUPS = setOf("get has toString valueOf");

const UNMISTAKABLE = setOf(
  "concat toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase toFixed toPrecision toSorted toReversed toSpliced",
);

/** Whether a call means the built-in method on any receiver. Many libraries have a `trim` or `replace` that works in place. */
export function isUnmistakable(name: string, firstArgument: "function" | "pattern" | "other"): boolean {
  if (firstArgument === "function") return name === "filter" || name === "sort" || UNMISTAKABLE.has(name);
  return UNMISTAKABLE.has(name) || (firstArgument === "pattern" && name.startsWith("replace"));
}

/** The functions of `Object` that give another object the same fields. */
export const FIELD_COPIERS = setOf("assign create");

/** Reading an element's size makes the browser lay the page out, which restarts a transition. */
export const LAYOUT_PROPERTIES = setOf("offsetWidth offsetHeight clientWidth clientHeight");

/** The calls that start a stopwatch. */
export const STOPWATCHES = setOf("performance.now console.time process.hrtime hrtime.bigint");

/** The static functions that go through their argument. */
export const ITERATING_FUNCTIONS = setOf("from fromEntries");

/** What a promise's methods do with the value that it fulfils with. */
export const PROMISE_METHODS: ReadonlyMap<string, "takes value" | "passes value"> = new Map([
  ["then", "takes value"],
  ["catch", "passes value"],
  ["finally", "passes value"],
]);

/** The global function that copies any value. */
export const DEEP_COPIER = "structuredClone";
