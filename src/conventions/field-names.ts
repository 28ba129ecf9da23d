import { doubting, recognising } from "./convention.js";

export const namesOwnId = recognising({
  name: "own-id",
  reason: "A field called `id` or `key` identifies its own object, so no two different objects share its value.",
  examples: ["id", "_id", "uuid", "key"],
  read: (phrase) => /^(id|uid|uuid|guid|pk|key)$/.test(phrase),
});

export const namesKey = recognising({
  name: "key-field",
  reason:
    "An equality that compares only identifiers is that of an entity, and leaves its other fields out on purpose.",
  examples: ["id", "orderId", "cacheKey", "isbn"],
  read: (phrase) => /\b(id|uid|uuid|guid|pk|key|identifier|isbn|sku|slug|serial|email|url|uri)$/.test(phrase),
});

export const doubtAboutFieldName = doubting({
  name: "incidental-field",
  reason: "Text for people and bookkeeping are often no part of a value, so an equality may leave them out.",
  examples: ["label", "shortTitle", "createdAt", "sideEffectCounter"],
  matches: (phrase) =>
    /\b(label|title|description|comment|notes?|original|raw|source|meta|metadata|cached?|counter|version|revision|created|updated)\b/.test(
      phrase,
    ),
  unless: (name) => `\`${name}\` is only for display or bookkeeping`,
  neededBy: ["theia", "aztec"],
});

/** The words that a field shares with its accessors: `start date` for `_startDate` and `getStartDate`. */
export const fieldBehind = recognising({
  name: "accessor-name",
  reason: "`_size`, `size` and `getSize()` are one field, and so are `open` and `isOpen`.",
  examples: ["_size", "getSize", "isOpen"],
  read: (phrase, text) => !text.includes("$") && phrase !== "" && phrase.replace(/^(get|is) /, ""),
});
