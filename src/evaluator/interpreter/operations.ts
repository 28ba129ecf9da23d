import ts from "typescript";
import { operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isAccess, isInJavaScript, unwrap } from "../../utils/syntax.js";
import { toNumber, toNumeric } from "../runtime/conversions.js";
import { spend } from "../runtime/machine.js";
import { BINARY_OPERATORS } from "../runtime/operators.js";
import { isNullish, writable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { ABSENT, force, Obj, type Primitive, type Slot, type Use } from "../runtime/values.js";
import { doubtAbsentOperands } from "./absences.js";
import { compileEquality, compileInstanceTest, compileOrdering } from "./comparisons.js";
import { compileExpression, compileValue, unsupported } from "./compilers.js";
import { compileAccessKey, constantOf, privateKeyOf } from "./literals.js";
import type { Code } from "./scope.js";
import { compileUpdate } from "./targets.js";

/** Whether the left operand of a logical operator is its result. */
const SHORT_CIRCUITS: Readonly<Record<string, ((left: Slot) => boolean) | undefined>> = {
  "&&": (left) => !force(left, "condition"),
  "||": (left) => Boolean(force(left, "condition")),
  "??": (left) => !isNullish(force(left, "fallback")),
};

const BIT_OPERATORS = new Set(["&", "|", ">>", ">>>"]);

export function compileBinary(project: Project, node: ts.BinaryExpression): Code {
  const text = operatorOf(node);
  const fallback = text === "??" && constantOf(node.right)?.value;
  if (fallback && fallback !== true) return compileDefault(project, node, fallback);
  const stops = SHORT_CIRCUITS[text];
  if (stops) {
    const [left, right] = [compileExpression(project, node.left), compileExpression(project, node.right)];
    // `x || 0` shows that an untyped `x` is a number, and no flag.
    const isNumber = text === "||" && ts.isNumericLiteral(node.right) && isInJavaScript(node);
    return (scope) => {
      const slot = left(scope);
      if (!stops(slot)) return right(scope);
      if (isNumber) force(slot, "arithmetic");
      return slot;
    };
  }
  const operator = BINARY_OPERATORS[text];
  if (!operator) return compileAssignment(project, node, text.slice(0, -1));
  if (/^[=!]==?$/.test(text)) return compileEquality(project, node, operator);
  if (/^[<>]=?$/.test(text)) return compileOrdering(project, node, operator);
  if (text === "instanceof") return compileInstanceTest(project, node, operator);

  const use =
    text === "in"
      ? "enumeration"
      : text === "+" || text === ","
        ? undefined
        : BIT_OPERATORS.has(text)
          ? "bits"
          : "arithmetic";
  const { left: key } = node;
  const left = ts.isPrivateIdentifier(key)
    ? () => privateKeyOf(key)
    : compileValue(project, key, text === "in" ? undefined : use);
  const right = compileValue(project, node.right, use);
  return (scope) => {
    spend();
    const a = left(scope);
    const b = right(scope);
    if (use === "arithmetic" || use === "bits") doubtAbsentOperands(project, node, a, b);
    return operator(a, b);
  };
}

/** A value that has a default, as in `port ?? 80`, is worth trying with that very default. */
function compileDefault(project: Project, node: ts.BinaryExpression, fallback: Primitive): Code {
  const left = compileExpression(project, node.left);
  const use: Use = { equalTo: fallback };
  return (scope) => {
    const slot = left(scope);
    if (isNullish(force(slot, "fallback"))) return fallback;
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
    doubtAbsentOperands(project, node, a, b);
    return operator(a, b);
  });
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
