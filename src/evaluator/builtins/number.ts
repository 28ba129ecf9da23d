import { onHost, parsed, toNumber, toNumeric, toPrimitive, toText } from "../runtime/conversions.js";
import { LIMITS } from "../runtime/limits.js";
import { machine } from "../runtime/machine.js";
import { checkBigint, doubtIfMissed } from "../runtime/operators.js";
import { overBudget } from "../runtime/signals.js";
import { PROTOTYPES, type Fn, type Value } from "../runtime/values.js";
import {
  addMembers,
  borrowAll,
  borrowed,
  constructor,
  namespace,
  native,
  type Members,
  type Native,
} from "./define.js";
import { merging, NEARLY_ONE } from "./synonyms.js";

function constantsOf(holder: object): Members {
  const entries = Object.getOwnPropertyNames(holder).map((name): [string, unknown] => [
    name,
    Reflect.get(holder, name),
  ]);
  return Object.fromEntries(
    entries.filter(([name, value]) => typeof value === "number" && name !== "length"),
  ) as Members;
}

const MATH_FUNCTIONS =
  "abs acos asin atan atan2 cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2 max min " +
  "pow round sign sin sinh sqrt tan tanh trunc";

function mathFunction(name: string): Fn {
  const host = Reflect.get(Math, name) as (...operands: number[]) => number;
  const calculate: Native = (_, args) => {
    const operands = args.map(toNumber);
    const result = host(...operands);
    // The root of a negative or the logarithm of zero: real data is in range.
    if (!Number.isFinite(result) && operands.every(Number.isFinite)) machine.trace.missed = true;
    if (Number.isNaN(result)) doubtIfMissed();
    return result;
  };
  // `floor` and `trunc` are mostly whole-number division, and the plain 0.5 shows their other uses.
  return native(name === "round" ? merging(calculate, ...NEARLY_ONE) : calculate, "arithmetic");
}

export const MathNamespace = namespace(Math, {
  ...constantsOf(Math),
  ...Object.fromEntries(MATH_FUNCTIONS.split(" ").map((name) => [name, mathFunction(name)])),
  random: () => machine.random(),
});

function nanTest(convert: (value: Value) => Value): Fn {
  return native((_, [value]) => {
    machine.surroundings.noticeNaNTest();
    return Number.isNaN(convert(value));
  }, "nan-test");
}

export const NUMBER_FUNCTIONS = {
  parseInt: native((_, [text, radix]) => parsed(parseInt(toText(text), toNumber(radix))), { typeOf: "string" }),
  parseFloat: native((_, [text]) => parsed(parseFloat(toText(text))), { typeOf: "string" }),
  isNaN: nanTest(toNumber),
  isFinite: native((_, [value]) => Number.isFinite(toNumber(value)), "arithmetic"),
};

addMembers(PROTOTYPES.number, {
  ...borrowAll(Number.prototype, "toString toExponential valueOf"),
  toFixed: merging(borrowed(Number.prototype, "toFixed"), ...NEARLY_ONE),
  toPrecision: merging(borrowed(Number.prototype, "toPrecision"), ...NEARLY_ONE),
});
addMembers(PROTOTYPES.bigint, borrowAll(BigInt.prototype, "toString valueOf"));
addMembers(PROTOTYPES.boolean, borrowAll(Boolean.prototype, "toString valueOf"));

export const NumberConstructor = constructor({
  counterpart: Number,
  prototype: PROTOTYPES.number,
  call: (_, args) => (args.length > 0 ? Number(toNumeric(args[0])) : 0),
  statics: {
    ...constantsOf(Number),
    ...NUMBER_FUNCTIONS,
    isNaN: nanTest((value) => value),
    isFinite: (_, [value]) => Number.isFinite(value),
    isInteger: (_, [value]) => Number.isInteger(value),
    isSafeInteger: (_, [value]) => Number.isSafeInteger(value),
  },
});

function wrapping(name: string): Fn {
  const wrap = borrowed(BigInt, name);
  return native((_, args) =>
    toNumber(args[0]) > LIMITS.bigintBits ? overBudget("bigint size") : wrap(undefined, args),
  );
}

export const BigIntConstructor = constructor({
  counterpart: BigInt,
  prototype: PROTOTYPES.bigint,
  call(_, [value]) {
    const primitive = toPrimitive(value, "number") as string;
    // A fraction or a word here is a made-up value that real data would not have.
    if (typeof primitive !== "bigint" && !Number.isInteger(toNumber(primitive))) machine.trace.missed = true;
    return checkBigint(onHost(() => BigInt(primitive)));
  },
  statics: { asIntN: wrapping("asIntN"), asUintN: wrapping("asUintN") },
});

export const BooleanConstructor = constructor({
  counterpart: Boolean,
  prototype: PROTOTYPES.boolean,
  call: (_, [value]) => Boolean(value),
  use: "condition",
});
