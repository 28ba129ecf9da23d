import { recognising } from "./convention.js";

// What names say about the ways to make an instance and to change it.

export const factoryRoleOf = recognising({
  name: "factory-name",
  reason:
    "`of` and `create` are the plain ways to make a value, `parse` needs input in a format, and `empty` or `invalid` gives a special value.",
  examples: ["create", "fromJSON", "EMPTY", "invalid"],
  read(phrase): "plain" | "parsing" | "special" | undefined {
    if (/\b(empty|inf|infinite|infinity|na ?n|invalid|none|null|unbounded|unknown|any|never)\b/.test(phrase))
      return "special";
    if (/\b(parse|json|string|bytes|unsafe|decode)\b/.test(phrase)) return "parsing";
    return /^(of|from|create|make|from iterable)$/.test(phrase) ? "plain" : undefined;
  },
});

export const isWorkingObject = recognising({
  name: "working-object",
  reason: "A static instance such as `_temp` is a scratch value that code overwrites, and no constant.",
  examples: ["_origin", "TEMP", "scratchVector"],
  read: (phrase, text) => text.startsWith("_") || /^(te?mp|scratch)\b/.test(phrase),
});

export const namesPrototype = recognising({
  name: "prototype-object",
  reason: "An object literal such as `ListProto` is the prototype of values, and no value itself.",
  examples: ["ListProto", "nodePrototype"],
  read: (phrase) => /\bproto(type)?\b/.test(phrase),
});

export const isBookkeeping = recognising({
  name: "bookkeeping-field",
  reason: "A field such as `cachedHash` or `dirty` follows from the others, so it is not varied by itself.",
  examples: ["cachedHash", "isDirty", "needsUpdate"],
  read: (phrase) => /\b(cache[ds]?|hash|hashcode|memo|memoized|dirty|version|needs update)\b/.test(phrase),
});

export const endsLife = recognising({
  name: "disposing-method",
  reason: "After a method such as `dispose`, nobody compares the object.",
  examples: ["dispose", "destroyAll"],
  read: (phrase) => /^(dispose|destroy|close|release|free|delete|detach|unload|disconnect)\b/.test(phrase),
});
