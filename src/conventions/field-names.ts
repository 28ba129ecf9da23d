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

export const namesNaturalKey = recognising({
  name: "natural-key",
  reason: "A `name`, `code` or `path` that is all that an equality compares may identify its value.",
  examples: ["name", "countryCode", "fullPath"],
  read: (phrase) => /\b(name|username|handle|code|symbol|path|hash|address|index|number|text)$/.test(phrase),
});

export const namesHandler = recognising({
  name: "handler-prop",
  reason: "A prop without a type that is called `onClick` or `setOpen` holds a function.",
  examples: ["onClick", "handleClose", "setOpen", "dispatch"],
  read: (phrase) => /^(on|handle|set|get|toggle|render) |^dispatch$|\b(handler|callback|ref)$/.test(phrase),
});

export const namesFixedProp = recognising({
  name: "fixed-prop",
  reason: "A prop such as `className`, `role` or `chatId` keeps its value for as long as its component is mounted.",
  examples: ["className", "aria-label", "chatId"],
  read: (phrase) => /^(class name|classes|style|role|intl|t)$|^(aria|data) |\bid$/.test(phrase),
});

export const namesVersion = recognising({
  name: "version-field",
  reason: "A `version`, `updatedAt` or `timestamp` changes with every other field, so comparing it compares them all.",
  examples: ["version", "updatedAt", "lastModified"],
  read: (phrase) => /\b(version|revision|rev|updated|modified|created|timestamp|etag|hash)\b/.test(phrase),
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
