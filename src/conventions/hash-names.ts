import { recognising } from "./convention.js";

export const namesInformalHash = recognising({
  name: "informal-hash",
  reason: "A method or getter called `hash` that gives a number or text made from the fields is its class's hash.",
  examples: ["hash", "getHash", "hashString", "toHashKey"],
  read: (phrase) => /^((get|to) )?hash( (code|string|key|value))?$/.test(phrase),
});

export const namesHashFeeder = recognising({
  name: "hash-feeder",
  reason:
    "A method such as `updateHashCode` that calls its one parameter feeds the fields to a hasher, and is its class's hash.",
  examples: ["hash", "updateHashCode", "hashInto"],
  read: (phrase) => /^(update )?hash( code)?( into)?$/.test(phrase),
});

/** The words for what a function hashes: `user` for `hashUser`, and none for `hash`. */
export const hashedSubjectOf = recognising({
  name: "hash-function",
  reason: "`hashUser(user)` goes with the `usersEqual(a, b)` beside it, and `hash(value)` with `equals(a, b)`.",
  examples: ["hash", "hashUser", "pointHashCode"],
  read: (phrase) => /\bhash\b/.test(phrase) && phrase.replace(/\b(get|hash|code|of)\b/g, "").trim(),
});

export const namesHashedCollection = recognising({
  name: "hashed-collection",
  reason: "A type called `HashMap`, `HashSet` or `HashTable` finds its keys by `hashCode` and `equals`.",
  examples: ["HashMap", "LinkedHashSet", "Hashtable"],
  read: (phrase) => /\bhash ?(map|set|table)\b/.test(phrase),
});

export const namesNormalisation = recognising({
  name: "normalising-function",
  reason: "A function without a body whose name speaks of case or of normalising gives one result for several texts.",
  examples: ["hashIgnoreCase", "caseInsensitiveHash", "normalizeKey"],
  read: (phrase) => /\b(case|insensitive|normali[sz]ed?)\b/.test(phrase),
});
