import ts from "typescript";
import { readSameMember } from "../../analysis/places.js";
import { namesConstant } from "../interpreter/comparisons.js";
import { constantOf } from "../interpreter/literals.js";
import { Obj, type Slot, type Value } from "../runtime/values.js";
import { Choice } from "./choice.js";
import { currentSandbox } from "./current-sandbox.js";
import { Opaque } from "./opaque.js";

// Which inputs of a function without a body are the two that it compares.

/** The values that a method sets against each other, and then the rest: `a.isSame(b, "day")`, `lists.equal(a, b)`. */
export function comparedIn(self: Value, args: readonly Value[], call: ts.CallExpression | undefined): readonly Value[] {
  const [first, second] = call?.arguments ?? [];
  if (args.length < 2) return [self, ...args];
  if (!first || !second || readSameMember(first, second)) return args;
  const [isFirstPeer, isSecondPeer] = [areAlike(self, args[0]), areAlike(self, args[1])];
  if (isWrittenOut(second) || (isFirstPeer && !isSecondPeer)) return [self, ...args];
  return isWrittenOut(first) || (isSecondPeer && !isFirstPeer) ? [self, ...args.slice(1)] : args;
}

function areAlike(first: Value, second: Value): boolean {
  if (first instanceof Opaque || second instanceof Opaque) return first instanceof Opaque && second instanceof Opaque;
  if (!(first instanceof Obj) || !(second instanceof Obj)) return typeof first === typeof second;
  const { origins } = currentSandbox();
  return origins.get(first)?.shapePath === origins.get(second)?.shapePath;
}

function isWrittenOut(argument: ts.Expression): boolean {
  const isLiteral = constantOf(argument) !== undefined || ts.isObjectLiteralExpression(argument);
  return isLiteral || ts.isFunctionLike(argument) || namesConstant(argument);
}

/** `listsEqual(elementType, a, b)`: the second and the third argument come from one place in the two operands. */
export function takesOperandsLast(
  slots: readonly Slot[],
  { arguments: [, second, third] }: ts.CallExpression,
): boolean {
  if (!second || !third) return false;
  const places = slots.map((slot) =>
    slot instanceof Choice && !slot.address.isContext ? slot.address.shapePath : undefined,
  );
  return (
    readSameMember(second, third) || (places[1] !== undefined && places[1] === places[2] && places[0] !== places[1])
  );
}
