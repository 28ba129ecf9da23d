import { doubting, recognising } from "./convention.js";

const APPROXIMATE = /\b(approximately|(almost|nearly) (equal|the same))\b/i;
const ONE_LENGTH = /(@param|\b(assum\w+|must|should|expect\w*))\b[^@]{0,80}\b(same|equal) (length|size)/i;

/** Takes the comment above a relation. */
export const documentedLimit = doubting({
  name: "documented-limit",
  reason:
    "A relation whose doc comment calls it approximate, or asks for operands of one length, has told its callers so.",
  examples: ["/** Whether two vectors are approximately equal. */", "/** Both keys must have the same length. */"],
  matches: (_, text) => APPROXIMATE.test(text) || ONE_LENGTH.test(text),
  unless: (text) =>
    APPROXIMATE.test(text)
      ? "every caller knows that it is approximate, as its comment says"
      : "every caller passes operands of one length, as its comment asks",
  neededBy: ["mathgl", "playcanvas"],
});

/** Takes the name of a member that an equality tests, or of one that is blank in a value which it refuses. */
export const unfitToCompare = doubting({
  name: "unfit-to-compare",
  reason: "A value that is invalid, or has no id yet, is often meant to equal nothing.",
  examples: ["isValid", "isNaN", "uuid"],
  matches: (phrase) => /\b(valid|invalid|is na n|finite)\b|\b(id|uu?id|guid|identifier)$/.test(phrase),
  unless: (name) => `values that fail its test of \`${name}\` are meant to equal nothing`,
  neededBy: ["vcmap", "firestore"],
});

/** Takes the name of a function or of one of its first two parameters. */
export const namesProps = recognising({
  name: "test-of-props",
  reason:
    "An equality that is named after props, or takes the next ones, tells a framework whether it may skip a render.",
  examples: ["arePropsEqual", "nextProps"],
  read: (phrase) => /^(next|new) props$|^are (\w+ )?props equal$/.test(phrase),
});
