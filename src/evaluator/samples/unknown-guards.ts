import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { helperRoleOf } from "../../conventions/helper-names.js";
import { isCondition } from "../../utils/expressions.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { machine } from "../runtime/machine.js";
import { ArrayObj } from "../runtime/objects.js";
import { invoke, isNullish } from "../runtime/properties.js";
import { force, Obj, PROTOTYPES, type Value } from "../runtime/values.js";
import { Opaque } from "./opaque.js";

// Functions without a body that ask what kind of value they are given, or what it holds.

/** The helpers that every utility library has under these names. Only their answer for an object is the same in all. */
export function testByName(name: string, value: Value): boolean | undefined {
  const role = helperRoleOf(name);
  if (role === "testsNullish") return isNullish(value);
  if (!(value instanceof Obj)) return undefined;
  return role === "testsOneAbsence" ? false : role === "testsPresence" || undefined;
}

/** An imported `hasOwn(object, key)`, whose answer has to agree with the object's keys. */
export function testMembership(name: string, [holder, key]: readonly Value[]): boolean | undefined {
  if (!(holder instanceof Obj) || holder instanceof Opaque) return undefined;
  const role = helperRoleOf(name);
  if (holder instanceof ArrayObj && role === "testsItem") return Boolean(force(invoke(holder, "includes", [key])));
  const asksForKey = role === "testsOwnKey" || (role === "testsKey" && holder.proto === PROTOTYPES.object);
  return asksForKey && typeof key === "string" ? holder.hasOwn(key) : undefined;
}

export function testKind(value: Value, promised: ts.Type): boolean | undefined {
  if (tsutils.isIntrinsicNonPrimitiveType(promised)) return value instanceof Obj;
  const parts = declaredPartsOf(machine.project.checker, promised);
  if (value instanceof Opaque) return parts.some(({ symbol }) => symbol === value.type?.symbol) || undefined;
  if (value instanceof Obj) return parts.some(isObjectPart) ? undefined : false;
  if (parts.length === 0) return value === null || value === undefined;
  const names = parts.map((part) => machine.project.checker.typeToString(part));
  return parts.every((part, index) => isObjectPart(part) || /^[a-z]+$/.test(names[index] ?? ""))
    ? names.includes(typeof value)
    : undefined;
}

/** Its answer follows from the class, so it cannot be varied from one instance to the next. */
export function isGuardOnInstance(
  name: string,
  type: ts.Type | undefined,
  predicate: ts.Type | undefined,
  [operand, ...others]: readonly Value[],
  call: ts.CallExpression | undefined,
): boolean {
  const role = helperRoleOf(name);
  const isTest = role === "testsKind" || (call !== undefined && ts.isIdentifier(call.expression) && isCondition(call));
  const isGuard = predicate !== undefined || (!type && isTest) || role === "testsKey" || role === "testsOwnKey";
  return (
    isGuard &&
    others.every((key) => typeof key === "string" || typeof key === "symbol") &&
    operand instanceof Obj &&
    operand.proto?.counterpart === undefined
  );
}
