import { LIMITS } from "./limits.js";
import { machine, spend } from "./machine.js";
import { DateObj, raise } from "./objects.js";
import { methodOf } from "./properties.js";
import { overBudget } from "./signals.js";
import { Fn, force, Obj, type Key, type Primitive, type Value } from "./values.js";

/** Texts that sort differently as numbers and as text. */
export const NUMERALS = ["2", "10", "1", "1a"];

const TEXT_FIRST = ["toString", "valueOf"];
const NUMBER_FIRST = ["valueOf", "toString"];

export function toPrimitive(value: Value, hint: "number" | "string" | "default"): Primitive {
  if (!(value instanceof Obj)) return value;
  const custom = methodOf(value, Symbol.toPrimitive);
  const prefersText = hint === "string" || (hint === "default" && value instanceof DateObj);
  const result = custom
    ? force(custom.call(value, [hint]))
    : firstPrimitive(value, prefersText ? TEXT_FIRST : NUMBER_FIRST);
  return result instanceof Obj ? raise("TypeError", "cannot convert an object to a primitive") : result;
}

function firstPrimitive(object: Obj, methods: readonly string[]): Value {
  for (const name of methods) {
    const method = methodOf(object, name);
    const result = method ? force(method.call(object, [])) : object;
    if (!(result instanceof Obj)) return result;
  }
  return object;
}

export function toNumeric(value: Value): number | bigint {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value, "number");
  if (typeof primitive === "number" || typeof primitive === "bigint") return primitive;
  if (typeof primitive === "symbol") raise("TypeError", "cannot convert a symbol to a number");
  return typeof value === "string" ? parsed(Number(value)) : Number(primitive);
}

export function toNumber(value: Value): number {
  const numeric = toNumeric(value);
  return typeof numeric === "bigint" ? raise("TypeError", "cannot convert a bigint to a number") : numeric;
}

/** A number read from text. If there was none, the made-up text was in the wrong format, and these would do better. */
export function parsed(result: number, examples: readonly string[] = NUMERALS): number {
  if (Number.isNaN(result)) {
    machine.trace.missed = true;
    for (const example of examples) machine.surroundings.noticeText(example);
    if (examples === NUMERALS) machine.surroundings.noticeSynonyms("numerals", () => ["01"]);
  }
  return result;
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  const primitive = toPrimitive(value, "string");
  return typeof primitive === "symbol" ? raise("TypeError", "cannot convert a symbol to a string") : String(primitive);
}

export function toKey(value: Value): Key {
  if (typeof value === "string") return value;
  const primitive = toPrimitive(value, "string");
  return typeof primitive === "symbol" ? primitive : String(primitive);
}

export function checkLength(length: number): void {
  if (length > LIMITS.stringLength) overBudget("string length");
  spend(length > 0 ? length >> 5 : 0);
}

export function checkText(text: string): string {
  checkLength(text.length);
  return text;
}

export function typeOf(value: Value): string {
  return value instanceof Fn ? "function" : typeof value;
}

/** Runs an operation of the host on primitives, and turns its errors into the interpreted program's. */
export function onHost<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("call stack")) overBudget("the stack");
    if (error instanceof URIError) raise("URIError", "malformed URI");
    if (error instanceof RangeError) {
      // A made-up number was negative or a fraction where the program has a count.
      machine.trace.isDoubtful = true;
      raise("RangeError", "value out of range");
    }
    if (error instanceof SyntaxError) raise("SyntaxError", "invalid syntax");
    if (error instanceof TypeError) raise("TypeError", "invalid operand");
    throw error;
  }
}
