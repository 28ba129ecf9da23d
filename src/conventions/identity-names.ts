import { doubting, recognising } from "./convention.js";

export const namesIdentity = recognising({
  name: "identity-test",
  reason: "A function that is named for instances, references or strict equality compares by identity.",
  examples: ["isSameInstance", "referenceEquals", "strictEqual"],
  read: (phrase) =>
    /\b(identity|identical|same (instance|reference|ref|object)|(reference|referential|referentially|ref|strict|strictly) (equals?|equality))\b/.test(
      phrase,
    ),
});

export const namesContents = recognising({
  name: "contents-equality",
  reason: "An equality that is named for arrays or other collections compares their contents.",
  examples: ["arraysEqual", "isSameList", "deepEqual"],
  read: (phrase) => /\b(arrays?|lists?|sets|maps|tuples?|bytes|buffers?|objects|records|deep|deeply)\b/.test(phrase),
});

export const doubtShallowEquality = doubting({
  name: "shallow-equality",
  reason: "An equality that is called shallow, or is named for props or state, only asks whether a part was replaced.",
  examples: ["shallowEqual", "arePropsEqual", "isSameState"],
  matches: (phrase) => /\b(shallow|shallowly|props|state|deps)\b/.test(phrase),
  unless: (name) => `\`${name}\` only asks whether a part was replaced`,
  neededBy: ["", ""],
});

export const doubtPositionInArray = doubting({
  name: "position-in-array",
  reason: "An object that is compared by an array and by an index or offset is a position in that very array.",
  examples: ["index", "byteOffset", "pos"],
  matches: (phrase) => /\b(index|offset|cursor|position|pos)$/.test(phrase),
  unless: (name) => `\`${name}\` is a position in one shared collection`,
  neededBy: ["", ""],
});

export const namesSerialNumber = recognising({
  name: "serial-number",
  reason: "A function that is named for the next, a unique or a random id returns another one on each call.",
  examples: ["nextId", "generateUuid"],
  read: (phrase) => /\b(uuid|guid|random|(next|unique|generate) id)\b/.test(phrase),
});

export const isUsualRelationName = recognising({
  name: "usual-relation-name",
  reason: "Of a type's several equalities or comparators, advice names `equals` or `compareTo`.",
  examples: ["equals", "compareTo"],
  read: (phrase) => phrase === "equals" || phrase === "compare to",
});

export const isShortRelationName = recognising({
  name: "short-relation-name",
  reason: "A method `is` or `eq` without a body is an equality only if it takes its own type.",
  examples: ["is", "eq"],
  read: (phrase) => phrase === "is" || phrase === "eq",
});

export const namesNumber = recognising({
  name: "numeric-constant",
  reason:
    "A project's constant that is called zero, one or origin is a value that arithmetic also gives, and no marker.",
  examples: ["ZERO", "origin"],
  read: (phrase) => /\bzero\b|^(one|origin)$/.test(phrase),
});
