import ts from "typescript";
import { allowsAbsence } from "../../analysis/variable-writes.js";
import type { Project } from "../../utils/project.js";
import { isAccess, isThis } from "../../utils/syntax.js";
import { toList } from "../runtime/iteration.js";
import { LIMITS } from "../runtime/limits.js";
import { machine } from "../runtime/machine.js";
import { checkSize } from "../runtime/objects.js";
import { isNullish } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Lazy, type Use, type Value } from "../runtime/values.js";
import { compileChain, compileNew } from "./calls.js";
import { compileTypeOf } from "./comparisons.js";
import { compileClass, compileFunction, compileValue, unsupported } from "./compilers.js";
import { compileLiteral } from "./literals.js";
import { compileBinary, compileDelete, compileUnary } from "./operations.js";
import type { Code } from "./scope.js";
import { compileRead } from "./variables.js";

let depth = 0;

export function compileExpression(project: Project, node: ts.Expression): Code {
  if (depth > LIMITS.expressionDepth) return () => giveUp("a very deep expression");
  depth++;
  try {
    return compileByKind(project, node);
  } finally {
    depth--;
  }
}

function compileByKind(project: Project, node: ts.Expression): Code {
  if (ts.isIdentifier(node)) return compileRead(project, node);
  if (isThis(node)) return ({ frame }) => frame.self;
  if (isAccess(node) || ts.isCallExpression(node)) return compileChain(project, node);
  if (ts.isBinaryExpression(node)) return compileBinary(project, node);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return compileUnary(project, node);
  if (ts.isConditionalExpression(node)) return compileConditional(project, node);
  if (ts.isNonNullExpression(node)) return compileAssertion(project, node.expression, undefined);
  if (ts.isAssertionExpression(node)) return compileAssertion(project, node.expression, node.type);
  if (ts.isParenthesizedExpression(node)) {
    const cast = ts.getJSDocTypeTag(node)?.typeExpression.type;
    return cast ? compileAssertion(project, node.expression, cast) : compileExpression(project, node.expression);
  }
  if (ts.isSatisfiesExpression(node) || ts.isExpressionWithTypeArguments(node)) {
    return compileExpression(project, node.expression);
  }
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return compileFunction(project, node);
  if (ts.isClassExpression(node)) return compileClass(project, node);
  if (ts.isNewExpression(node)) return compileNew(project, node);
  if (ts.isTypeOfExpression(node)) return compileTypeOf(project, node);
  if (ts.isDeleteExpression(node)) return compileDelete(project, node);
  if (ts.isYieldExpression(node)) return compileYield(project, node);
  if (ts.isMetaProperty(node) && node.name.text === "target") return ({ frame }) => frame.newTarget;
  if (ts.isVoidExpression(node)) {
    const operand = compileExpression(project, node.expression);
    return (scope) => void operand(scope);
  }
  return compileLiteral(project, node) ?? unsupported(node);
}

function compileConditional(project: Project, node: ts.ConditionalExpression): Code {
  const condition = compileValue(project, node.condition, "condition");
  const whenTrue = compileExpression(project, node.whenTrue);
  const whenFalse = compileExpression(project, node.whenFalse);
  return (scope) => (condition(scope) ? whenTrue(scope) : whenFalse(scope));
}

/** `x!` and `x as number` say that the value is there, so a run in which it is not proves nothing. */
function compileAssertion(project: Project, expression: ts.Expression, type: ts.TypeNode | undefined): Code {
  const operand = compileExpression(project, expression);
  if (type && (allowsAbsence(type) || ts.isConstTypeReference(type))) return operand;
  return (scope) => {
    const slot = operand(scope);
    return slot instanceof Lazy ? new Asserted(slot) : checkPresent(slot);
  };
}

class Asserted extends Lazy {
  constructor(private readonly slot: Lazy) {
    super();
  }

  force(use?: Use): Value {
    return checkPresent(this.slot.force(use));
  }
}

function checkPresent(value: Value): Value {
  if (isNullish(value)) machine.trace.isDoubtful = machine.trace.failsAssertion = true;
  return value;
}

/** A generator runs to its end at once, so `yield` only collects, and cannot receive a value. */
function compileYield(project: Project, node: ts.YieldExpression): Code {
  if (!node.expression || !ts.isExpressionStatement(node.parent)) return unsupported(node);
  const operand = compileExpression(project, node.expression);
  return (scope) => {
    const yielded = scope.frame.yielded ?? giveUp("a yield outside its generator");
    checkSize(yielded.push(...(node.asteriskToken ? toList(operand(scope)) : [operand(scope)])));
    return undefined;
  };
}
