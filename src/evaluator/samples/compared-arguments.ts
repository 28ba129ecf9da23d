import ts from "typescript";
import { arePeerNames } from "../../conventions/relation-names.js";
import { cached } from "../../utils/caches.js";
import { isNamedAsConstant, spellingOf } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import { constantOf } from "../interpreter/literals.js";
import type { Value } from "../runtime/values.js";

// Which inputs of a function without a body are the two that it compares.

/** The values that a method sets against each other, and then the rest: `a.isSame(b, "day")`, `lists.equal(a, b)`. */
export function comparedIn(self: Value, args: readonly Value[], call: ts.CallExpression | undefined): readonly Value[] {
  const setting = call && settingIn(call);
  if (args.length < 2 || setting === "second") return [self, ...args];
  return setting === "first" ? [self, ...args.slice(1)] : args;
}

/** Which of the first two arguments says how to compare. */
const settingIn = cached(({ arguments: [first, second] }: ts.CallExpression): "first" | "second" | undefined => {
  if (!first || !second || readSameMember(first, second)) return undefined;
  if ([first, second].every(ts.isIdentifier) && arePeerNames(spellingOf(first), spellingOf(second))) return undefined;
  return isSetting(second) ? "second" : isSetting(first) ? "first" : undefined;
});

function isSetting(argument: ts.Expression): boolean {
  const isWrittenOut =
    constantOf(argument) !== undefined || ts.isObjectLiteralExpression(argument) || ts.isFunctionLike(argument);
  return (
    isWrittenOut ||
    isNamedAsConstant(argument) ||
    /(unit|granularity|precision|options|case)$/i.test(argument.getText())
  );
}

/** `listsEqual(elementType, a, b)`. */
export function takesOperandsLast({ arguments: inputs }: ts.CallExpression): boolean {
  const [first = "", second = "", third] = inputs.map(spellingOf);
  return third !== undefined && arePeerNames(second, third) && !arePeerNames(first, second);
}
