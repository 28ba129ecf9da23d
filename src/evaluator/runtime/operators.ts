import { checkText, onHost, toKey, toNumeric, toPrimitive, toText } from "./conversions.js";
import { LIMITS } from "./limits.js";
import { machine } from "./machine.js";
import { raise } from "./objects.js";
import { callable, getValue, has, inherits, methodOf } from "./properties.js";
import { overBudget } from "./signals.js";
import { force, Obj, type Primitive, type Value } from "./values.js";

export type BinaryOperator = (left: Value, right: Value) => Value;

const BIGINT_BOUND = 1n << BigInt(LIMITS.bigintBits);

export function checkBigint(value: bigint): bigint {
  return value > BIGINT_BOUND || value < -BIGINT_BOUND ? overBudget("bigint size") : value;
}

/** A NaN that comes from a missed look-up or parse says more about the made-up data than about the code. */
export function doubtIfMissed(): void {
  if (machine.trace.missed) machine.trace.isDoubtful = true;
}

/** The host's operators take two bigints as well as two numbers; the types just cannot say so. */
function arithmetic(
  apply: (a: number, b: number) => number,
  bitsOf?: (a: bigint, b: bigint) => number,
): BinaryOperator {
  return (left, right) => {
    if (typeof left === "number" && typeof right === "number") return apply(left, right);
    const [a, b] = [toNumeric(left), toNumeric(right)];
    if (bitsOf && typeof a === "bigint" && typeof b === "bigint" && bitsOf(a, b) > LIMITS.bigintBits) {
      overBudget("bigint size");
    }
    const result = onHost((): number | bigint => apply(a as number, b as number));
    return typeof result === "bigint" ? checkBigint(result) : result;
  };
}

/** Round factors convert units. The primes of a hash do not. */
function scaling(apply: (a: number, b: number) => number): BinaryOperator {
  return arithmetic((a, b) => {
    const scale = Math.max(Number(a), Number(b));
    if (scale >= 10 && (scale % 10 === 0 || scale % 12 === 0) && Number.isSafeInteger(scale))
      machine.surroundings.noticeScale(scale);
    return apply(a, b);
  });
}

function division(apply: (a: number, b: number) => number): BinaryOperator {
  return scaling((a, b) => {
    if (b === 0) machine.trace.missed = true;
    return apply(a, b);
  });
}

/** Code that takes a number apart into bits has whole numbers. `>>> 0` only rounds. */
function masking(apply: (a: number, b: number) => number): BinaryOperator {
  return arithmetic((a, b) => {
    if (typeof a === "number" && b !== 0 && a % 1) machine.trace.isDoubtful = true;
    return apply(a, b);
  });
}

/** In `a - b || …`, a NaN passes for a tie. */
function subtract(a: number, b: number): number {
  const difference = a - b;
  if (Number.isNaN(difference)) doubtIfMissed();
  return difference;
}

const sum = arithmetic((a, b) => a + b);

function add(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return left + right;
  const a = toPrimitive(left, "default");
  const b = toPrimitive(right, "default");
  return typeof a === "string" || typeof b === "string" ? checkText(toText(a) + toText(b)) : sum(a, b);
}

function ordering(apply: <T extends number | bigint | string>(a: T, b: T) => boolean): BinaryOperator {
  return (left, right) => {
    const a = toPrimitive(left, "number");
    const b = toPrimitive(right, "number");
    if (a === b) machine.trace.readsAtLastTie = machine.trace.reads.length;
    if (typeof a === "string" && typeof b === "string") return apply(a, b);
    const x = toComparable(a, b);
    const y = toComparable(b, a);
    if (Number.isNaN(x) || Number.isNaN(y)) doubtIfMissed();
    return apply(x, y);
  };
}

/** Text that meets a bigint is read as one, which the host's operators do themselves. */
function toComparable(value: Primitive, other: Primitive): number | bigint | string {
  return typeof value === "string" && typeof other === "bigint" ? value : toNumeric(value);
}

function strictlyEqual(left: Value, right: Value): boolean {
  if (left !== right) {
    if (Number.isNaN(left) && Number.isNaN(right)) doubtIfMissed();
    return false;
  }
  if (typeof left === "string" || typeof left === "number") machine.trace.lastMatch = left;
  return true;
}

function looselyEqual(left: Value, right: Value): boolean {
  if (typeof left === typeof right) return strictlyEqual(left, right);
  if (left === undefined || left === null || right === undefined || right === null) {
    return (left ?? null) === (right ?? null);
  }
  return toPrimitive(left, "default") == toPrimitive(right, "default");
}

function isInstance(value: Value, constructor: Value): boolean {
  const test = methodOf(constructor, Symbol.hasInstance);
  if (test) return Boolean(force(test.call(constructor, [value])));
  return inherits(value, getValue(callable(constructor), "prototype"));
}

function isIn(key: Value, object: Value): boolean {
  return object instanceof Obj ? has(object, toKey(key)) : raise("TypeError", `cannot use 'in' on ${String(object)}`);
}

/** The binary operators that evaluate both operands, by their text. */
export const BINARY_OPERATORS: Readonly<Record<string, BinaryOperator | undefined>> = {
  "+": add,
  "-": arithmetic(subtract),
  "*": scaling((a, b) => a * b),
  "/": division((a, b) => a / b),
  "%": division((a, b) => a % b),
  "**": arithmetic(
    (a, b) => a ** b,
    (a, b) => Math.log2(Math.abs(Number(a))) * Number(b),
  ),
  "&": masking((a, b) => a & b),
  "|": arithmetic((a, b) => a | b),
  "^": arithmetic((a, b) => a ^ b),
  "<<": arithmetic(
    (a, b) => a << b,
    (_, b) => Number(b),
  ),
  ">>": arithmetic(
    (a, b) => a >> b,
    (_, b) => -Number(b),
  ),
  ">>>": masking((a, b) => a >>> b),
  "<": ordering((a, b) => a < b),
  "<=": ordering((a, b) => a <= b),
  ">": ordering((a, b) => a > b),
  ">=": ordering((a, b) => a >= b),
  "===": strictlyEqual,
  "!==": (left, right) => !strictlyEqual(left, right),
  "==": looselyEqual,
  "!=": (left, right) => !looselyEqual(left, right),
  instanceof: isInstance,
  in: isIn,
  ",": (_, right) => right,
};
