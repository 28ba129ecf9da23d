import ts from "typescript";
import { isNamedAsConstant, isStrictTest } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { scopeOf } from "../../utils/references.js";
import { isAccess, unwrap } from "../../utils/syntax.js";
import { constantValueOf } from "../../utils/variables.js";
import { toNumber, toNumeric, typeOf } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { BINARY_OPERATORS, type BinaryOperator } from "../runtime/operators.js";
import { isNullish, writable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import {
  ABSENT,
  Fn,
  force,
  Lazy,
  NULL_TEST,
  Obj,
  type Primitive,
  type Slot,
  type Use,
  type Value,
} from "../runtime/values.js";
import { excludesAbsence } from "./absences.js";
import { compileAccessKey } from "./calls.js";
import { compileExpression, compileValue, unsupported } from "./expressions.js";
import { constantOf, privateKeyOf } from "./literals.js";
import type { Code } from "./scope.js";
import { compileUpdate } from "./targets.js";

/** Whether the left operand of a logical operator is its result. */
const SHORT_CIRCUITS: Readonly<Record<string, ((left: Slot) => boolean) | undefined>> = {
  "&&": (left) => !force(left, "condition"),
  "||": (left) => Boolean(force(left, "condition")),
  "??": (left) => !isNullish(force(left, NULL_TEST)),
};

export function compileBinary(project: Project, node: ts.BinaryExpression): Code {
  const text = ts.tokenToString(node.operatorToken.kind) ?? "";
  const fallback = text === "??" && constantOf(node.right)?.value;
  if (fallback && fallback !== true) return compileDefault(project, node, fallback);
  const stops = SHORT_CIRCUITS[text];
  if (stops) {
    const [left, right] = [compileExpression(project, node.left), compileExpression(project, node.right)];
    return (scope) => {
      const slot = left(scope);
      return stops(slot) ? slot : right(scope);
    };
  }
  const operator = BINARY_OPERATORS[text];
  if (!operator) return compileAssignment(project, node, text.slice(0, -1));
  if (/^[=!]==?$/.test(text)) return compileEquality(project, node, operator);
  if (/^[<>]=?$/.test(text)) return compileOrdering(project, node, operator);
  if (text === "instanceof") return compileInstanceTest(project, node, operator);

  const use = text === "in" ? "enumeration" : text === "+" || text === "," ? undefined : "arithmetic";
  const { left: key } = node;
  const left = ts.isPrivateIdentifier(key)
    ? () => privateKeyOf(key)
    : compileValue(project, key, text === "in" ? undefined : use);
  const right = compileValue(project, node.right, use);
  return (scope) => {
    spend();
    const a = left(scope);
    const b = right(scope);
    if (use === "arithmetic") checkOperands(project, node, a, b);
    return operator(a, b);
  };
}

function checkOperands(project: Project, node: ts.BinaryExpression, left: Value, right: Value): void {
  if ((isNullish(left) || isNullish(right)) && excludesAbsence(project, node)) machine.trace.isDoubtful = true;
}

/** A value that has a default, as in `port ?? 80`, is worth trying with that very default. */
function compileDefault(project: Project, node: ts.BinaryExpression, fallback: Primitive): Code {
  const left = compileExpression(project, node.left);
  const use: Use = { equalTo: fallback };
  return (scope) => {
    const slot = left(scope);
    if (isNullish(force(slot, NULL_TEST))) return fallback;
    force(slot, use);
    return slot;
  };
}

function compileAssignment(project: Project, node: ts.BinaryExpression, text: string): Code {
  const right = compileExpression(project, node.right);
  if (text === "") return compileUpdate(project, node.left, right, false);
  const stops = SHORT_CIRCUITS[text];
  if (stops) return compileUpdate(project, node.left, (scope, old) => (stops(old) ? ABSENT : right(scope)));
  const operator = BINARY_OPERATORS[text];
  if (!operator) return unsupported(node);
  return compileUpdate(project, node.left, (scope, old) => {
    const a = force(old);
    const b = force(right(scope));
    checkOperands(project, node, a, b);
    return operator(a, b);
  });
}

/** A made-up value that meets a constant learns that the constant is worth trying. */
function compileEquality(project: Project, node: ts.BinaryExpression, operator: BinaryOperator): Code {
  const left = compileCompared(project, node.left, node.right);
  const right = compileCompared(project, node.right, node.left);
  if (ts.isIdentifier(node.left) && ts.isIdentifier(node.right) && node.left.text === node.right.text) {
    return (scope) => {
      machine.surroundings.noticeNaNTest();
      return operator(force(left(scope), "nan-test"), force(right(scope)));
    };
  }
  const use = isStrictTest(node) ? "match" : undefined;
  const [isLeftFixed, isRightFixed] = [looksConstant(node.left), looksConstant(node.right)];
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

function looksConstant(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
  return constantOf(node) !== undefined || isNamedAsConstant(node);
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
  const isLength = ts.isPropertyAccessExpression(value) && value.name.text === "length" && !ts.isOptionalChain(value);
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
    return slot;
  };
}

/** What a zero is compared with is a tolerance or a limit, and values around it are worth trying. */
function compileOrdering(project: Project, node: ts.BinaryExpression, operator: BinaryOperator): Code {
  const left = compileValue(project, node.left, "arithmetic");
  const right = compileValue(project, node.right, "arithmetic");
  const endsLoop = ts.isIterationStatement(node.parent, false);
  const hasLimit = !endsLoop && unwrap(node.left).kind !== unwrap(node.right).kind;
  return (scope) => {
    spend();
    const a = left(scope);
    const b = right(scope);
    checkOperands(project, node, a, b);
    const limit = a === 0 ? b : b === 0 ? a : undefined;
    if (typeof limit === "number" && limit > 0 && (hasLimit || limit < 0.5))
      machine.surroundings.noticeThreshold(limit);
    // A key that is text in one item is text in all, whatever its type allows.
    if ((typeof a === "string") !== (typeof b === "string") && !hasLimit && !isNullish(a) && !isNullish(b)) {
      machine.trace.isDoubtful = true;
    }
    return operator(a, b);
  };
}

function compileInstanceTest(project: Project, node: ts.BinaryExpression, operator: BinaryOperator): Code {
  const left = compileExpression(project, node.left);
  const right = compileValue(project, node.right, "call");
  return (scope) => {
    const slot = left(scope);
    const constructor = right(scope);
    return operator(force(slot, constructor instanceof Fn ? { instanceOf: constructor } : undefined), constructor);
  };
}

export function compileUnary(project: Project, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Code {
  const text = ts.tokenToString(node.operator);
  if (text === "++" || text === "--") return compileIncrement(project, node, text === "++" ? 1 : -1);
  const operand = compileValue(project, node.operand, text === "!" ? "condition" : "arithmetic");
  if (text === "!") return (scope) => !operand(scope);
  if (text === "+") return (scope) => toNumber(operand(scope));
  return text === "-" ? (scope) => -toNumeric(operand(scope)) : (scope) => ~toNumeric(operand(scope));
}

function compileIncrement(
  project: Project,
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  by: number,
): Code {
  let before: number | bigint = 0;
  const update = compileUpdate(project, node.operand, (_, old) => {
    before = toNumeric(force(old, "arithmetic"));
    return typeof before === "bigint" ? before + BigInt(by) : before + by;
  });
  if (ts.isPrefixUnaryExpression(node)) return update;
  return (scope) => {
    update(scope);
    return before;
  };
}

export function compileTypeOf(project: Project, node: ts.TypeOfExpression, use?: Use): Code {
  const operand = compileValue(project, node.expression, use);
  return (scope) => typeOf(operand(scope));
}

export function compileDelete(project: Project, node: ts.DeleteExpression): Code {
  const access = unwrap(node.expression);
  if (!isAccess(access) || ts.isOptionalChain(access)) return unsupported(node);
  const base = compileValue(project, access.expression);
  const key = compileAccessKey(project, access);
  return (scope) => {
    const object = base(scope);
    const name = key(scope);
    if (!(object instanceof Obj) || object.readOnly?.has(name)) giveUp("a property that may not be deletable");
    if (!object.isFrozen || object.hasOwn(name)) writable(object).remove(name);
    return true;
  };
}
