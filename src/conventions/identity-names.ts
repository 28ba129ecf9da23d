import { recognising } from "./convention.js";

export const namesIdentity = recognising({
  name: "identity-test",
  reason: "A function that is named for instances, references, or strict or shallow equality compares by identity.",
  examples: ["isSameInstance", "referenceEquals", "strictEqual", "shallowEqual"],
  read: (phrase) =>
    /\b(identity|identical|shallow|shallowly|same (instance|reference|ref|object)|(reference|referential|referentially|ref|strict|strictly) (equals?|equality))\b/.test(
      phrase,
    ),
});

export const namesContents = recognising({
  name: "contents-equality",
  reason: "An equality that is named for arrays or other collections compares their contents.",
  examples: ["arraysEqual", "isSameList", "deepEqual"],
  read: (phrase) => /\b(arrays?|lists?|sets|maps|tuples?|bytes|buffers?|objects|records|deep|deeply)\b/.test(phrase),
});

export const namesOffset = recognising({
  name: "offset-field",
  reason: "An index or offset that an equality compares beside an array is a position in that very array.",
  examples: ["index", "byteOffset", "pos"],
  read: (phrase) => /\b(index|offset|cursor|position|pos)$/.test(phrase),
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
