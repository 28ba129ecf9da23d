import ts from "typescript";
import type { Owner } from "../../analysis/classes/owners.js";
import { eitherWay, isNegation } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { namesSerialNumber } from "../../conventions/identity-names.js";
import { UNIQUE_VALUE_MAKERS } from "../../libraries/identity-searches.js";
import { isEqualityTest } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isAssignment,
  isNotFunction,
  isThis,
  nameText,
  parametersOf,
  unwrap,
} from "../../utils/syntax.js";
import { operandUsesOf } from "../relations/operand-checks.js";
import { memberRelationsOf, type Relation } from "../relations/relations.js";

/** Whether a class, constructor function or literal has or inherits, in source, an equality that is more than identity. */
export function hasValueEquality(project: Project, owner: Owner): boolean {
  return memberRelationsOf(project, owner).some(
    (relation) => relation.kind === "equality" && relation.canonical && !meansIdentity(project, relation),
  );
}

/** Whether an equality holds only between an object and itself: it tests `this === other`, or a serial number. */
export const meansIdentity = cachedFact((project, { fn, form, owner }: Relation): boolean => {
  const operands = parametersOf(fn).slice(0, form === "member" ? 1 : 2);
  if (!operands.every(({ name }) => ts.isIdentifier(name))) return false;
  const uses = operands.flatMap((operand) => operandUsesOf(project, operand)).filter((use) => !isGuard(use));
  // A body that only throws stands for an abstract method.
  if (uses.length === 0) return findAll(fn.body, ts.isThrowStatement, isNotFunction).length === 0;
  const isOperand = (node: ts.Expression): boolean => isThis(unwrap(node)) || uses.includes(node);
  const readsSerialNumber = ({ parent }: ts.Node): boolean =>
    isAccess(parent) && owner !== undefined && isSerialNumber(owner, accessedName(parent));
  return uses.every((use) => identityTestAround(use)?.every(isOperand) || readsSerialNumber(use));
});

/** The operands of the `===` or `Object.is` that a node is one side of. */
function identityTestAround({ parent }: ts.Node): readonly ts.Expression[] | undefined {
  if (ts.isCallExpression(parent))
    return calleeName(parent) === "is" && parent.arguments.length === 2 ? parent.arguments : undefined;
  return isEqualityTest(parent) ? [parent.left, parent.right] : undefined;
}

/** A test of the operand's class or presence, which says nothing about its content. */
function isGuard(use: ts.Node): boolean {
  const { parent } = use;
  if (isNegation(parent)) return true;
  if (!ts.isBinaryExpression(parent)) return ts.isTypeOfExpression(parent) || ts.isTypePredicateNode(parent);
  return (
    parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword ||
    eitherWay(parent, (side) => evidentKindOf(side) === "nullish")
  );
}

/** A field that is only ever given the next value of a counter or a random id. */
function isSerialNumber(owner: Owner, field: string): boolean {
  const values = findAll(owner, (node) => ts.isPropertyDeclaration(node) || isAssignment(node)).flatMap((node) => {
    if (ts.isPropertyDeclaration(node)) return (nameText(node.name) === field && node.initializer) || [];
    const { left, right } = node;
    return ts.isPropertyAccessExpression(left) && left.name.text === field ? [right] : [];
  });
  const isParameterProperty = (node: ts.Node): boolean =>
    ts.isParameterPropertyDeclaration(node, node.parent) && nameText(node.name) === field;
  return values.length > 0 && values.every(isUnique) && findAll(owner, isParameterProperty).length === 0;
}

function isUnique(expression: ts.Expression): boolean {
  const value = unwrap(expression);
  if (ts.isCallExpression(value)) {
    return (
      value.arguments.length === 0 &&
      (UNIQUE_VALUE_MAKERS.has(calleeName(value) ?? "") || namesSerialNumber(calleeName(value)) === true)
    );
  }
  const isUpdate = ts.isPostfixUnaryExpression(value) || ts.isPrefixUnaryExpression(value);
  return isUpdate && value.operator === ts.SyntaxKind.PlusPlusToken;
}
