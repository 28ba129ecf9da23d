import { recognising } from "./convention.js";

/** What a function does whose code cannot be read. */
type HelperRole =
  | "asserts"
  | "logs"
  | "subtracts"
  | "converts"
  | "testsNullish"
  | "testsOneAbsence"
  | "testsPresence"
  | "testsOwnKey"
  | "testsKey"
  | "testsItem"
  | "testsKind";

const ROLES: readonly (readonly [HelperRole, RegExp])[] = [
  ["asserts", /^(assert|invariant)$/],
  ["logs", /\b(log|logger|debug|trace|warn|warning|info|deprecated?|deprecation)\b/],
  ["subtracts", /\b(sub|subtract|minus|diff|difference)\b/],
  ["converts", /^(to|as) |^(as|value of)$|\b(milli)?seconds$/],
  ["testsNullish", /^is (nil|nullish|null or undefined)$/],
  ["testsOneAbsence", /^is (null|undefined)$/],
  ["testsPresence", /^(is (defined|present|not nil|object)|defined)$/],
  ["testsOwnKey", /^has own\b/],
  ["testsKey", /^has( property)?$/],
  ["testsItem", /^(includes|contains)$/],
  ["testsKind", /^is /],
];

export const helperRoleOf = recognising({
  name: "helper-without-code",
  reason: "A function without a body such as `assert`, `isNil` or `hasOwn` does what it does in every utility library.",
  examples: ["invariant", "logWarning", "differenceInDays", "isNil", "hasOwnProperty"],
  read: (phrase) => ROLES.find(([, pattern]) => pattern.test(phrase))?.[0],
});

export const namesZero = recognising({
  name: "zero-constant",
  reason: "A constant without a value in view that is called `ZERO` is the zero of its type.",
  examples: ["ZERO", "zeroAmount"],
  read: (phrase) => /\bzero\b/.test(phrase),
});
