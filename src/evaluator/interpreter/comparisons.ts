import ts from "typescript";
import { dottedNameOf } from "../../analysis/classes/namespaces.js";
import { scopeOf } from "../../analysis/references.js";
import { constantValueOf, declarationOf, keepsItsValue } from "../../analysis/variables.js";
import { isOrderingTest, isStrictTest, operatorOf, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, nameText, unwrap } from "../../utils/syntax.js";
import { typeOf } from "../runtime/conversions.js";
import { LIMITS } from "../runtime/limits.js";
import { machine, spend } from "../runtime/machine.js";
import type { BinaryOperator } from "../runtime/operators.js";
import { isNullish } from "../runtime/properties.js";
import { Trace } from "../runtime/trace.js";
import { Fn, force, Lazy, Obj, type Slot, type Use, type Value } from "../runtime/values.js";
import { doubtAbsentOperands } from "./absences.js";
import { compileExpression, compileValue } from "./compilers.js";
import { constantOf } from "./literals.js";
import type { Code } from "./scope.js";

/** A made-up value that meets a constant learns that the constant is worth trying. */
export function compileEquality(project: Project, node: ts.BinaryExpression, operator: BinaryOperator): Code {
  const left = compileCompared(project, node.left, node.right);
  const right = compileCompared(project, node.right, node.left);
  if (ts.isIdentifier(node.left) && ts.isIdentifier(node.right) && node.left.text === node.right.text) {
    return (scope) => {
      machine.surroundings.noticeNaNTest();
      return operator(force(left(scope), "nan-test"), force(right(scope)));
    };
  }
  const use = isStrictTest(node) ? "match" : undefined;
  // `(a < b) === ascending` shows that the other side is a flag.
  const isFixed = (side: ts.Expression): boolean =>
    looksConstant(side) || isOrderingTest(unwrap(side)) || converts(side);
  const [isLeftFixed, isRightFixed] = [isFixed(node.left), isFixed(node.right)];
  return (scope) => {
    spend();
    const a = left(scope);
    const b = right(scope);
    if (typeof a === "string" && b instanceof Lazy && !isLeftFixed) machine.surroundings.noticeText(a);
    return operator(
      isRightFixed ? forceAgainst(a, b) : force(a, use),
      isLeftFixed ? forceAgainst(b, a) : force(b, use),
    );
  };
}

/** Forces a value that is being compared with a constant. */
export function forceAgainst(slot: Slot, constant: Slot): Value {
  const other = force(constant);
  if (other instanceof Obj) {
    if (other.mayBePrimitive && !(force(slot) instanceof Obj)) machine.trace.isDoubtful = true;
    return force(slot);
  }
  if (slot instanceof Lazy) return slot.force({ equalTo: other });
  if (typeof slot === "string" && typeof other === "string" && !TYPE_NAMES.has(slot)) {
    machine.surroundings.noticeText(other);
  }
  return slot;
}

const TYPE_NAMES = new Set(["undefined", "boolean", "number", "bigint", "string", "symbol", "object", "function"]);

/** Arithmetic with a constant, whose result the other side is worth trying, as in `celsius * 1.8 + 32 === fahrenheit`. */
function converts(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (!ts.isBinaryExpression(node) || !["+", "-", "*", "/"].includes(operatorOf(node))) return false;
  return [node.left, node.right].some((side) => looksConstant(side) && constantOf(unwrap(side))?.value !== 1);
}

function looksConstant(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
  return constantOf(node) !== undefined || namesConstant(node);
}

/** An import, or a constant, class or enum of a module, or a member of one. */
export function namesConstant(node: ts.Expression): boolean {
  if (dottedNameOf(node) === undefined) return false;
  const root = rootOf(node) as ts.Identifier;
  const declaration = declarationOf(root);
  if (!declaration)
    return (
      root.text !== "arguments" &&
      !findAll(scopeOf(root), ts.isVariableDeclaration).some(({ name }) => nameText(name) === root.text)
    );
  if (ts.isClassDeclaration(declaration) || ts.isFunctionDeclaration(declaration)) return true;
  if (!keepsItsValue(declaration) || !declaration.initializer) return false;
  const value = unwrap(declaration.initializer);
  return ts.isSourceFile(scopeOf(declaration)) || constantOf(value) !== undefined || ts.isFunctionExpression(value);
}

function compileCompared(project: Project, side: ts.Expression, other: ts.Expression): Code {
  const measured = looksConstant(other) ? listMeasuredBy(side) : undefined;
  if (measured) return compileTestedLength(project, side, measured, other);
  const isTypeTest = ts.isTypeOfExpression(side) && ts.isStringLiteralLike(other);
  return isTypeTest ? compileTypeOf(project, side, { typeOf: other.text }) : compileExpression(project, side);
}

/** `list` for `list.length`, or for a constant that holds it. */
function listMeasuredBy(expression: ts.Expression): ts.Expression | undefined {
  const value = constantValueOf(expression);
  const isLength = ts.isPropertyAccessExpression(value) && value.name.text === "length";
  return isLength && ts.isIdentifier(value.expression) && scopeOf(value) === scopeOf(expression)
    ? value.expression
    : undefined;
}

/** The length in `list.length === 3`, which shows a made-up list how long it should be. */
function compileTestedLength(
  project: Project,
  side: ts.Expression,
  measured: ts.Expression,
  constant: ts.Expression,
): Code {
  const length = compileExpression(project, side);
  const list = compileValue(project, measured);
  const expected = compileValue(project, constant);
  return (scope) => {
    const slot = length(scope);
    const object = list(scope);
    if (object instanceof Obj) object.onLengthTest?.(expected(scope));
    else if (typeof object === "string") noticeLength(expected(scope));
    return slot;
  };
}

/** Texts of the length that code asks for. */
function noticeLength(length: Value): void {
  if (typeof length !== "number" || !Number.isInteger(length) || length < 3 || length > LIMITS.stringLength) return;
  for (const letter of ["a", "b"]) machine.surroundings.noticeText(letter.repeat(length));
}

/** What a zero is compared with is a tolerance or a limit, and values around it are worth trying. */
export function compileOrdering(project: Project, node: ts.BinaryExpression, operator: BinaryOperator): Code {
  const left = compileValue(project, node.left, "arithmetic");
  const right = compileValue(project, node.right, "arithmetic");
  const isParameter = (side: ts.Expression): boolean =>
    ts.isIdentifier(side) && ts.isParameter(declarationOf(side) ?? side);
  const takesParameters = isParameter(node.left) && isParameter(node.right);
  const endsLoop = ts.isIterationStatement(node.parent, false);
  const hasLimit = !endsLoop && unwrap(node.left).kind !== unwrap(node.right).kind;
  return (scope) => {
    spend();
    const a = left(scope);
    const b = right(scope);
    doubtAbsentOperands(project, node, a, b);
    const limit = a === 0 ? b : b === 0 ? a : undefined;
    if (typeof limit === "number" && limit > 0 && (hasLimit || limit < 0.5))
      machine.surroundings.noticeThreshold(limit);
    // A key that is text in one item is text in all, whatever its type allows.
    if ((typeof a === "string") !== (typeof b === "string") && !hasLimit && !isNullish(a) && !isNullish(b)) {
      // Where the items themselves are declared to be either, text that is no numeral is not unrealistic.
      const isDeclared = takesParameters && machine.depth === 1 && !machine.trace.isGuessed;
      if (isDeclared && !(a instanceof Obj || b instanceof Obj)) {
        machine.trace.doubt ??= { unless: "no list holds both numbers and text" };
        return machine.aside(new Trace(), () => operator(a, b));
      }
      machine.trace.isDoubtful = true;
    }
    return operator(a, b);
  };
}

export function compileInstanceTest(project: Project, node: ts.BinaryExpression, operator: BinaryOperator): Code {
  const left = compileExpression(project, node.left);
  const right = compileValue(project, node.right, "call");
  return (scope) => {
    const slot = left(scope);
    const constructor = right(scope);
    return operator(force(slot, constructor instanceof Fn ? { instanceOf: constructor } : undefined), constructor);
  };
}

export function compileTypeOf(project: Project, node: ts.TypeOfExpression, use?: Use): Code {
  const operand = compileValue(project, node.expression, use);
  return (scope) => typeOf(operand(scope));
}
