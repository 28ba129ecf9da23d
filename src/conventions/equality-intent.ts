import { doubting, recognising } from "./convention.js";

export const documentedAsApproximate = doubting({
  name: "documented-as-approximate",
  reason: "An equality whose doc comment calls it approximate is known not to be exact.",
  examples: ["/** Whether two vectors are approximately equal. */", "/** Tests if the times are almost the same. */"],
  matches: (phrase) => /\b(approximately|(almost|nearly) (equal|the same)|tolerance)\b/.test(phrase),
  unless: () => "every caller knows that it is approximate, as its comment says",
  neededBy: ["", ""],
});

export const exactCounterpart = doubting({
  name: "exact-counterpart",
  reason: "An `equals` that stands beside an `exactEquals` is the approximate one of the two.",
  examples: ["exactEquals", "equalsStrict"],
  matches: (phrase) => /^(exact|strict)(ly)? equals?$|^equals? (exact|strict)(ly)?$/.test(phrase),
  unless: (name) => `callers that need an exact answer use \`${name}\``,
  neededBy: ["", ""],
});

export const documentedWithOneLength = doubting({
  name: "documented-with-one-length",
  reason: "A relation whose doc comment asks for operands of one length leaves that test to its callers.",
  examples: ["/** Both keys must have the same length. */"],
  matches: (_, text) =>
    /(@param|\b(assum\w+|must|should|expect\w*))\b[^@]{0,80}\b(same|equal) (length|size)/i.test(text),
  unless: () => "every caller passes operands of one length, as its comment asks",
  neededBy: ["", ""],
});

export const testOfValidity = doubting({
  name: "test-of-validity",
  reason: "An equality that asks whether an operand is valid means invalid ones to equal nothing.",
  examples: ["isValid", "invalid", "isNaN"],
  matches: (phrase) => /\b(valid|invalid|is na n|finite)\b/.test(phrase),
  unless: (name) => `values that fail its test of \`${name}\` are meant to equal nothing`,
  neededBy: ["", ""],
});

export const missingId = doubting({
  name: "missing-id",
  reason: "An entity that has no id yet is often meant to equal nothing.",
  examples: ["id", "uuid", "deviceIdentifier"],
  matches: (phrase) => /\b(id|uu?id|guid|identifier)$/.test(phrase),
  unless: (name) => `a value that has no \`${name}\` is meant to equal nothing`,
  neededBy: ["", ""],
});

/** Takes the name of a function or of one of its first two parameters. */
export const namesProps = recognising({
  name: "test-of-props",
  reason:
    "An equality that is named after props, or takes the next ones, tells a framework whether it may skip a render.",
  examples: ["arePropsEqual", "nextProps"],
  read: (phrase) => /^(next|new) props$|^are (\w+ )?props equal$/.test(phrase),
});
