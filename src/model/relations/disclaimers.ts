import ts from "typescript";
import { alwaysThrows } from "../../analysis/completion.js";
import type { NamedFunction } from "../../analysis/named-functions.js";
import { isAssertion } from "../../analysis/tests.js";
import {
  declaresApproximation,
  namesAction,
  scopeOfEqualityName,
  type NameMeaning,
} from "../../conventions/relation-names.js";

import { callsWithin } from "../../utils/expressions.js";

import {
  findAll,
  isFunctionWithBody,
  isInJavaScript,
  nameText,
  returnedExpressions,
  type FunctionWithBody,
} from "../../utils/syntax.js";

/** Whether a function that has the name of a relation is plainly something else. */
export function isSomethingElse(meaning: NameMeaning, candidate: NamedFunction, fn: FunctionWithBody): boolean {
  if (isStub(fn) || isMadeWithTolerance(candidate)) return true;
  return meaning.kind === "equality" && (guardsType(candidate, fn) || isAction(meaning, candidate, fn));
}

/** Externs and abstract methods in JavaScript have an empty body. */
function isStub(fn: FunctionWithBody): boolean {
  return isInJavaScript(fn) && ts.isBlock(fn.body) && fn.body.statements.length === 0;
}

function isMadeWithTolerance({ fromFactory, value }: NamedFunction): boolean {
  const factory = fromFactory ? ts.findAncestor(value.parent, isFunctionWithBody) : undefined;
  return factory?.parameters.some(({ name }) => declaresApproximation(nameText(name))) ?? false;
}

/** `is(value): value is Promise` asks for a kind of value. An equality can narrow too, but to its own type. */
function guardsType({ name, binding }: NamedFunction, { type }: FunctionWithBody): boolean {
  const isPredicate = type !== undefined && ts.isTypePredicateNode(type) && !ts.isClassLike(binding.parent);
  return isPredicate && scopeOfEqualityName(name)?.mayAskForKind === true;
}

/** `addEquivalentNames(a, b)` and `replaceEqualParts(a, b)` do something, and do not answer a question. */
function isAction({ canonical }: NameMeaning, candidate: NamedFunction, fn: FunctionWithBody): boolean {
  if (returnedExpressions(fn).length > 0)
    return !canonical && candidate.value === fn && !candidate.fromFactory && namesAction(candidate.name) === true;
  // An assertion gives no answer either: it throws or carries on.
  const mayAssert = (call: ts.CallExpression): boolean => ts.isIdentifier(call.expression) || isAssertion(call);
  const mayThrow = callsWithin(fn).some(mayAssert) || findAll(fn, ts.isThrowStatement).length > 0;
  return !canonical || (mayThrow && !alwaysThrows(fn));
}
