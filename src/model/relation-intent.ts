import ts from "typescript";
import { calleeName, findAll, parametersOf, returnedExpressions, unwrap } from "../utils/syntax.js";
import { wordsOf } from "../utils/text.js";
import { usesOf } from "./relation-signatures.js";
import type { Relation } from "./relations.js";

// What the text of a relation shows about its author's intent, where its behaviour alone would look like a fault.

function mentions({ fn }: Relation, word: RegExp): boolean {
  return findAll(fn.body, ts.isMemberName).some(
    ({ text }) => word.test(text.replace("NaN", "Nan")) || wordsOf(text).some((each) => word.test(each)),
  );
}

/** It asks whether an operand is valid, loaded or saved, so it has a rule of its own for those that are not. */
export function testsValidity(relation: Relation): boolean {
  return (
    mentions(relation, /^(valid|invalid|isNan|finite|transient|persisted|disposed)$/) || refusesMissingId(relation)
  );
}

/** Entities that have no id yet are equal to nothing. */
function refusesMissingId({ fn }: Relation): boolean {
  return /[!(&|]\s*(this|\w+)\.[_#]?(id|\w+Id)\s*([!=]==?\s*(null|undefined)|&&|\|\||\))/.test(fn.body.getText());
}

/** Cursors and slices are equal when they point into one and the same array. */
export function comparesViewsOfOneArray(relation: Relation): boolean {
  return mentions(relation, /^(index|offset|position|pos|cursor|start|begin)$/);
}

export function hasLoop({ fn }: Relation): boolean {
  const loops = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) ||
    (ts.isCallExpression(node) && /^(every|some|forEach|reduce)$/.test(calleeName(node) ?? ""));
  return findAll(fn, loops).length > 0;
}

/** It casts its argument and never checks its class, its tag or its members. */
export function castsUnchecked(relation: Relation): boolean {
  const { fn } = relation;
  const [parameter] = parametersOf(fn);
  const uses = parameter ? usesOf(fn, parameter) : [];
  const isCheck = (node: ts.Node): boolean => {
    if (ts.isTypeOfExpression(node)) return !uses.includes(node.expression);
    if (ts.isCallExpression(node))
      return node.arguments.some((argument) => uses.includes(argument) && ts.isIdentifier(argument));
    return ts.isBinaryExpression(node) && /^(in|instanceof)$/.test(node.operatorToken.getText());
  };
  const isCast = (use: ts.Node): boolean =>
    ts.isAssertionExpression(ts.isParenthesizedExpression(use) ? use.expression : use);
  return (
    uses.some(isCast) &&
    findAll(fn.body, isCheck).length === 0 &&
    !mentions(relation, /^(type|kind|tag|brand|constructor)$/)
  );
}

/** A partial order that answers `undefined`, `null` or NaN for values that it cannot compare. */
export function givesNoOrderOnPurpose({ fn }: Relation): boolean {
  const outcomes = (expression: ts.Expression): ts.Expression[] => {
    const value = unwrap(expression);
    return ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse].flatMap(outcomes) : [value];
  };
  return returnedExpressions(fn)
    .flatMap(outcomes)
    .some((value) => /^(undefined|null|(Number\.)?NaN)$/.test(value.getText()));
}
