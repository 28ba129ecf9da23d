import { recognising } from "./convention.js";

/** What an equality's name says that it compares, as words: `day` for `isSameDay`, and none for `areEqual`. */
export const subjectOf = recognising({
  name: "equality-subject",
  reason: "`pointsEqual` compares the whole of a `Point`, and `isSameDay` only a part of a `Moment`.",
  examples: ["pointsEqual", "isSameDay"],
  read: (phrase) => singular(phrase.split(" ").filter((word) => !/^(is|are|equals?|eq|same|deep|to)$/.test(word))),
});

function singular(words: readonly string[]): string {
  return words.join(" ").replace(/ies$/, "y").replace(/e?s*$/, "");
}

export const namesOutline = recognising({
  name: "outline-equality",
  reason: "An equality that is named after sizes or keys does not compare what a collection holds.",
  examples: ["keysEqual", "haveEqualLength", "isSameSize"],
  read: (phrase) => /\b(key|length|len|size|count|shape|dimension|dim|structure|type)s?\b/.test(phrase),
});
