import { recognising, type Phrase } from "./convention.js";

// What the name of a field or parameter says about its values, where its type says less.

export const isCategory = recognising({
  name: "category-field",
  reason: "A field such as `status` holds the values that the code compares it with, and not any text or number.",
  examples: ["status", "itemType", "sortOrder"],
  read: (phrase) =>
    /\b(type|kind|status|state|role|category|level|priority|severity|mode|tag|group|direction|dir|order)$/.test(phrase),
});

export const holdsNaturals = recognising({
  name: "whole-number-field",
  reason: "A number such as `index`, `count` or `mask` is whole and not negative.",
  examples: ["index", "retryCount", "lineNumber"],
  read: (phrase) =>
    /\b(bits|mask|flags|index|idx|count|length|size|id|major|minor|patch|year|month|day|depth|port|line|column|col|offset|\w+ number)$/.test(
      phrase,
    ),
});

export const holdsWords = recognising({
  name: "text-field",
  reason: "A field without a type that is called `name` or `title` holds text.",
  examples: ["name", "pageTitle"],
  read: (phrase) => /\b(name|surname|title|email|city|country)$/.test(phrase),
});

export const holdsDate = recognising({
  name: "date-field",
  reason: "Text such as `createdAt` is a date, and so is never empty.",
  examples: ["createdAt", "dueDate"],
  read: (phrase) => /\b(date|at|published|created|updated|modified)$/.test(phrase),
});

export const holdsIdentifyingBytes = recognising({
  name: "identifying-bytes",
  reason: "A typed array such as `digest` is a value, where others are buffers that code tells apart by identity.",
  examples: ["digest", "publicKey"],
  read: (phrase) => /\b(bytes|digest|hash|key|signature|id|address)$/.test(phrase),
});

export const holdsDenominator = recognising({
  name: "denominator-field",
  reason: "A `denominator` is not zero.",
  examples: ["denominator", "den"],
  read: (phrase) => /\b(den|denom|denominator)$/.test(phrase),
});

export const holdsCount = recognising({
  name: "count-field",
  reason: "A `count`, `size`, `width` or `height` says how long a list beside it is.",
  examples: ["itemCount", "_size", "width"],
  read: (phrase) => /\b(count|length)$|^(size|width|height)$/.test(phrase),
});

/** One of two fields that belong together. Both have the same `pair`. */
interface PairedField {
  readonly pair: string;
  readonly isFirst: boolean;
  /** `low` and `high` also name the halves of a long number. */
  readonly mayBeHalf: boolean;
}

function paired(pairs: readonly (readonly [RegExp, RegExp])[]): (phrase: Phrase) => PairedField | undefined {
  return (phrase) =>
    pairs.flatMap((words, index) =>
      words.flatMap((word, side) =>
        word.test(phrase)
          ? { pair: phrase.replace(word, `<${index}>`), isFirst: side === 0, mayBeHalf: /^(low|high)$/.test(phrase) }
          : [],
      ),
    )[0];
}

export const boundOfRange = recognising({
  name: "range-fields",
  reason: "A `start` is not after its `end`, nor a `min` above its `max`.",
  examples: ["startLine", "endLine", "xMin"],
  read: paired([
    [/^(start|begin)\b|\bstart$/, /^end\b|\bend$/],
    [/^min\b|\bmin$/, /^max\b|\bmax$/],
    [/^low\b/, /^high\b/],
  ]),
});

export const oneOfOpposites = recognising({
  name: "opposite-flags",
  reason: "Of two flags such as `isFile` and `isDirectory`, exactly one holds.",
  examples: ["isFile", "isDirectory", "enabled"],
  read: paired([
    [/\bfile$/, /\b(dir|directory|folder)$/],
    [/\bopen$/, /\bclosed$/],
    [/\benabled$/, /\bdisabled$/],
    [/\bactive$/, /\binactive$/],
    [/\bvisible$/, /\bhidden$/],
  ]),
});
