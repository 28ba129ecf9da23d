import ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { resultIfIdentical } from "../../analysis/conditions.js";
import {
  asMethodCall,
  chainOf,
  inputsOf,
  isEqualityTest,
  isJoinedBy,
  operatorOf,
  spellingOf,
} from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { bindingOf, identifiersNamed, scopeOf } from "../../analysis/references.js";
import { calleeName, findAll, isAccess, isThis, unwrap } from "../../utils/syntax.js";
import { namedFunctionsIn, type NamedFunction } from "../../analysis/named-functions.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { relationOf } from "../../model/relations/relations.js";
import type { IdentityTest } from "./identity-tests.js";

interface ContentComparison {
  readonly kind: "equality" | "difference" | "ordering";
  /** The spellings of what it reads. `x.*` stands for any member of a receiver `x`. */
  readonly reads: ReadonlySet<string>;
}

const LONGEST_CHAIN = 8;

/** `a === b || a.equals(b)`: the function also compares the same two by content. */
export function isFastPath(project: Project, test: IdentityTest): boolean {
  const { node, left, right } = test;
  const scope = scopeOf(node);
  const searched = ts.isSourceFile(scope) ? (ts.findAncestor(node, ts.isStatement) ?? scope) : scope;
  const comparing = (a: ts.Expression, b: ts.Expression): ContentComparison[] => {
    const member = unwrap(b);
    const names = [spellingOf(b), ...(isAccess(member) ? [`${spellingOf(member.expression)}.*`] : [])];
    const candidates = comparisonsByRead(project, searched).get(spellingOf(a)) ?? [];
    return candidates.filter(({ reads }) => names.some((name) => reads.has(name)));
  };
  const kinds = [...new Set([...comparing(left, right), ...comparing(right, left)])].map(({ kind }) => kind);
  const result = resultIfIdentical(node)?.getText();
  // After an early 0, equal values still tie if a subtraction or both of `<` and `>` follow.
  const tiesLater = result === "0" && (kinds.includes("difference") || kinds.length > 1);
  const answersEarly = testsEquality(project, scope) || (result === "true" && !kinds.includes("ordering"));
  return kinds.includes("equality") || tiesLater || (answersEarly && goesOnWithBoth(project, test));
}

/** A relation, or an approximate one such as `equalsEpsilon`. */
function testsEquality(project: Project, scope: ts.Node): boolean {
  const isNamedSo = ({ value, name }: NamedFunction): boolean => value === scope && /equal|close|near/i.test(name);
  return relationOf(project, scope) !== undefined || namedFunctionsIn(scope.getSourceFile()).some(isNamedSo);
}

const comparisonsByRead = cachedFact((project, scope: ts.Node): ReadonlyMap<string, readonly ContentComparison[]> => {
  const index = new Map<string, ContentComparison[]>();
  for (const node of findAll(scope, (each) => ts.isCallExpression(each) || ts.isBinaryExpression(each))) {
    const comparison = ts.isCallExpression(node) ? comparisonByCall(project, node) : comparisonByOperator(node);
    if (comparison) for (const read of comparison.reads) getOrCreate(index, read, () => []).push(comparison);
  }
  return index;
});

function comparisonByCall({ settings }: Project, call: ts.CallExpression): ContentComparison | undefined {
  const name = calleeName(call) ?? "";
  const relation = meaningOfName(name, settings)?.kind ?? (/equal|match/i.test(name) ? "equality" : undefined);
  if (!relation && !/diff/i.test(name)) return undefined;
  const kind = !relation ? "difference" : /equality|comparator/.test(relation) ? "equality" : "ordering";
  const receiver = asMethodCall(call)?.receiver;
  const reads = new Set(inputsOf(call).flatMap(partsRead).map(spellingOf));
  return { kind, reads: receiver ? reads.add(`${spellingOf(receiver)}.*`) : reads };
}

function comparisonByOperator(binary: ts.BinaryExpression): ContentComparison | undefined {
  const operator = operatorOf(binary);
  if (!/^([!=]==?|[<>]=?|-)$/.test(operator)) return undefined;
  const sides = [binary.left, binary.right].map(partsRead);
  // `===` on the objects themselves reads no content.
  const reads = isEqualityTest(binary) ? sides.flatMap((parts) => parts.slice(1)) : sides.flat();
  const kind = isEqualityTest(binary) ? "equality" : operator === "-" ? "difference" : "ordering";
  return { kind, reads: new Set(reads.filter((read) => !ts.isBinaryExpression(read)).map(spellingOf)) };
}

/** An operand, then what it is computed from: `a` for `a.getTime()`, `String(a)` and `+a`. */
function partsRead(operand: ts.Expression): ts.Expression[] {
  const whole = unwrap(operand);
  if (ts.isPrefixUnaryExpression(whole)) return [whole, whole.operand];
  if (isJoinedBy(whole, ts.SyntaxKind.BarBarToken) || isJoinedBy(whole, ts.SyntaxKind.QuestionQuestionToken))
    return [whole, whole.left];
  const chain = chainOf(whole).slice(0, LONGEST_CHAIN);
  return ts.isCallExpression(whole) ? [...chain, ...whole.arguments] : chain;
}

/** Whether a function tests two of its parameters first, and goes on to use both in some other way. */
function goesOnWithBoth(project: Project, { node, left, right }: IdentityTest): boolean {
  const fn = scopeOf(node);
  const usesAgain = (operand: ts.Expression): boolean => {
    const parameter = bindingOf(project.checker, operand);
    const mentions = parameter?.parent === fn ? identifiersNamed(fn, spellingOf(operand)) : [];
    return mentions.some(({ pos }) => pos >= node.end);
  };
  return usesAgain(left) && usesAgain(right);
}

/** `if (a === b) return a`: with one object there is nothing to combine, and a wither or a reducer need not copy. */
export function skipsNeedlessWork({ node, left, right }: IdentityTest): boolean {
  const result = resultIfIdentical(node);
  if (!result) return false;
  const isResult = (expression: ts.Expression): boolean => spellingOf(expression) === spellingOf(result);
  const isCopiedOtherwise = (): boolean =>
    findAll(scopeOf(node), ts.isSpreadAssignment).some(({ expression }) => isResult(expression));
  const keepsHolder =
    [left, right].some((side) => chainOf(side).some(isResult)) &&
    (isThis(result) || (ts.isIdentifier(result) && /state$/i.test(result.text) && isCopiedOtherwise()));
  return keepsHolder || [left, right].some(isResult);
}
