import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { resultIfIdentical, useOf } from "../../analysis/conditions.js";
import { isEqualityTest, isJoinedBy, operatorOf, rootOf } from "../../utils/expressions.js";
import { memberReadBy, readSameMember } from "../../analysis/places.js";
import {
  annotationOf,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  parametersOf,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { isOwnKey } from "../fields/field-roles.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { commentAbove } from "../visibility.js";
import { answersOf } from "./intent.js";
import type { Relation } from "./relations.js";
import { usesOf } from "./signatures.js";

// What the text of a comparator shows about what it is, and about the items that it expects.

/** `if (a.id === b.id) return 0` says that an id stands for one item. */
export const keyThatEndsComparison = cached((fn: FunctionWithBody): string | undefined =>
  findAll(fn, isEqualityTest)
    .filter((test) => readSameMember(test.left, test.right) && endsWithTie(test))
    .flatMap(({ left }) => memberReadBy(left) ?? [])
    .find(isOwnKey),
);

/** `if (a.id !== b.id) return …; return 0;` is only the last key. */
function endsWithTie(test: ts.BinaryExpression): boolean {
  const isLastKey = operatorOf(test).startsWith("!") && ts.isIfStatement(useOf(test).parent);
  return !isLastKey && resultIfIdentical(test)?.getText() === "0";
}

/** By its types or by a test. `a?.rank` alone is a habit, and `sort` never hands over `undefined`. */
export const expectsMissingItem = cached((fn: FunctionWithBody): boolean =>
  parametersOf(fn).some(
    (item) => annotationOf(item) !== undefined || !usesOf(fn, item).every(({ parent }) => isAccess(parent)),
  ),
);

/** `a.wins * b.games` compares two ratios, which holds for positive denominators. */
export const crossMultiplies = cached((fn: FunctionWithBody): boolean => {
  const operandOf = (factor: ts.Expression): ts.Node | undefined => {
    const root = rootOf(constantValueOf(factor));
    const declaration = ts.isIdentifier(root) ? declarationOf(root) : undefined;
    return declaration && ts.isBindingElement(declaration) ? declaration.parent : declaration;
  };
  const isCrossed = (node: ts.Node): boolean =>
    isJoinedBy(node, ts.SyntaxKind.AsteriskToken) &&
    [node.left, node.right].every(memberReadBy) &&
    !readSameMember(node.left, node.right) &&
    operandOf(node.left) !== operandOf(node.right);
  return findAll(fn, isCrossed).length > 1;
});

/** Its name or comment says that some pairs have no order, as concurrent vector clocks do. */
export function declaresPartialOrder({ fn, label }: Relation): boolean {
  const words = `${wordsOf(label).join(" ")} ${commentAbove(fn)}`;
  return /\b(vector clocks?|version vectors?|dominance|dominates|concurrent|incomparable|partial order\w*)\b/i.test(
    words,
  );
}

/** `{ dataIndex: "name", sorter: (a, b) => … }`, which a table hands to a sort. */
export function sortsColumn(fn: ts.Node): boolean {
  if (!isFunctionWithBody(fn) || fn.parameters.length < 2) return false;
  const column = ts.isPropertyAssignment(fn.parent) ? fn.parent.parent : fn.parent;
  const namesField = ({ name }: ts.ObjectLiteralElementLike): boolean =>
    /^(dataIndex|field|title)$/.test(name?.getText() ?? "");
  return (
    /^(sorter|comparator)$/.test(declaredNameOf(fn) ?? "") &&
    ts.isObjectLiteralExpression(column) &&
    column.properties.some(namesField)
  );
}

/** A partial order that answers `undefined`, `null` or NaN for values that it cannot compare. */
export function givesNoOrderOnPurpose({ fn }: Relation): boolean {
  return answersOf(fn).some((answer) => /^(undefined|null|(Number\.)?NaN)$/.test(answer));
}

/** It returns only named constants, such as `LESS_THAN`, which need not be signs. */
export function answersWithCodes({ fn }: Relation): boolean {
  const answers = answersOf(fn);
  return answers.length > 0 && answers.every((answer) => /^(\w+\.)*\p{Lu}\w*$/u.test(answer));
}

/** It holds each of two plain operands only against constants or captured values, as one that merges two signs does. */
export function keepsOperandsApart({ fn, form }: Relation): boolean {
  const operands = parametersOf(fn).slice(0, 2);
  const uses = operands.flatMap((parameter) => usesOf(fn, parameter));
  const meetsOuterNumber = (use: ts.Node): boolean => {
    const { parent } = use;
    if (!ts.isBinaryExpression(parent) || !/^([<>]=?|[=!]==?|-)$/.test(operatorOf(parent))) return false;
    const other = parent.left === use ? parent.right : parent.left;
    const isCaptured = ts.isIdentifier(other) && !isInside(declarationOf(other) ?? fn, fn);
    return ts.isNumericLiteral(other) || isCaptured;
  };
  return form === "free" && uses.length > 0 && uses.every(meetsOuterNumber);
}
