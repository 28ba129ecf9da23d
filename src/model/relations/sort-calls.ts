import ts from "typescript";
import { typesOf } from "../../analysis/origin-types.js";
import { SORT_METHODS } from "../../libraries/sorting.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { declaredPartsOf, lineageOf } from "../../utils/type-parts.js";

export const sortsIn = cached((file: ts.SourceFile): readonly ts.CallExpression[] =>
  syntaxIndexOf(file).calls.filter(isSortCall),
);

/** `items.sort(callback)`, `items.toSorted(callback)` or `Array.prototype.sort.call(items, callback)`. */
export function isSortCall(call: ts.CallExpression): boolean {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  if (call.arguments.length === 1) return SORT_METHODS.has(method);
  const isBorrowed = call.arguments.length === 2 && method === "call";
  return (
    isBorrowed &&
    receiver !== undefined &&
    ts.isPropertyAccessExpression(receiver) &&
    SORT_METHODS.has(receiver.name.text)
  );
}

export function sortedListOf(sort: ts.CallExpression): ts.Expression {
  return sort.arguments.at(-2) ?? (sort.expression as ts.PropertyAccessExpression).expression;
}

export function sortCallbackOf(sort: ts.CallExpression): ts.Expression {
  return sort.arguments.at(-1) as ts.Expression;
}

/**
 * Whether a `sort` takes a comparator, or nothing where no type tells. Other classes than arrays give the name to
 * methods that take a key, a builder or a "less than".
 */
export function takesComparator(project: Project, sort: ts.CallExpression): boolean | undefined {
  const { checker } = project;
  const { types } = typesOf(project, sortedListOf(sort));
  if (types.length === 0) return undefined;
  const isArray = (part: ts.Type): boolean =>
    lineageOf(checker, part).some((each) => each.getNumberIndexType() !== undefined);
  if (types.some(({ type }) => declaredPartsOf(checker, type).some(isArray))) return true;
  const [parameter] = checker.getResolvedSignature(sort)?.parameters ?? [];
  return parameter && isComparatorType(checker, checker.getTypeOfSymbol(parameter));
}

/** Whether it is the type of a function that gives a number for two values of one type. */
export function isComparatorType(checker: ts.TypeChecker, type: ts.Type): boolean {
  // As they are declared, the item and the index of `(item: T, index: number)` differ also where `T` is `number`.
  const declaredTypeOf = ({ valueDeclaration }: ts.Symbol): ts.Type | undefined =>
    valueDeclaration && checker.getTypeAtLocation(valueDeclaration);
  return type
    .getNonNullableType()
    .getCallSignatures()
    .some((signature) => {
      const [first, second] = signature.parameters.map(declaredTypeOf);
      return first !== undefined && first === second && returnsNumber(signature);
    });
}

function returnsNumber(signature: ts.Signature): boolean {
  const type = signature.getReturnType();
  return (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.NumberLike);
}
