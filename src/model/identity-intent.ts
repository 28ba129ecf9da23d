import ts from "typescript";
import { cached, cachedFact, type Project } from "../utils/project.js";
import {
  bindingOf,
  chainOf,
  identifiersNamed,
  inputsOf,
  isEqualityTest,
  scopeOf,
  spellingOf,
} from "../utils/references.js";
import { accessedName, calleeName, findAll, isAccess, isAssignment, unwrap, withWrappers } from "../utils/syntax.js";
import { wordsOf } from "../utils/text.js";
import { isMutable, isRecursiveNode } from "./object-roles.js";
import { oneComesFromOther, originsOf } from "./provenance.js";
import { meaningOfName } from "./relation-names.js";
import { relationOf } from "./relations.js";
import type { Comparable } from "./value-types.js";

/** Two objects of a value type that code tests for identity. */
export interface IdentityTest {
  readonly node: ts.Node;
  readonly left: ts.Expression;
  readonly right: ts.Expression;
  readonly value: Comparable;
}

const VERSION_WORD = /^(prev|previous|next|old|new|last|current|cached|updated|before|after|initial|original|state)$/;
const OUTPUT_WORD = /^(target|out|output|dest|destination|dst|result|source|src)$/;
const LINK_WORD = /^(parent|owner|root|container|context|prev|previous|next|scope)$/;

/** `a === b || a.equals(b)`: the function also compares the same two by content. */
export function isFastPath(project: Project, test: IdentityTest): boolean {
  const [a, b] = [spellingOf(test.left), spellingOf(test.right)];
  const scope = scopeOf(test.node);
  const searched = ts.isSourceFile(scope) ? (ts.findAncestor(test.node, ts.isStatement) ?? scope) : scope;
  const comparesContent = contentComparisonsIn(project, searched).some((read) => read.has(a) && read.has(b));
  return comparesContent || shortCutsRelation(project, test);
}

/** For each comparison by content in a scope, the spellings of everything that it reads. */
const contentComparisonsIn = cachedFact((project, scope: ts.Node): readonly ReadonlySet<string>[] =>
  findAll(scope, (node) => ts.isCallExpression(node) || ts.isBinaryExpression(node)).flatMap((node) => {
    const read = ts.isCallExpression(node)
      ? comparedByCall(project, node)
      : comparedByOperator(node as ts.BinaryExpression);
    return read.length > 0 ? [new Set(read.map(spellingOf))] : [];
  }),
);

function comparedByCall({ settings }: Project, call: ts.CallExpression): ts.Expression[] {
  const name = calleeName(call) ?? "";
  const kind = meaningOfName(name, settings)?.kind;
  const compares = kind ? /equality|comparator/.test(kind) : /equal|diff|match|intersect|overlap/i.test(name);
  return compares ? inputsOf(call).flatMap(partsRead) : [];
}

function comparedByOperator(binary: ts.BinaryExpression): ts.Expression[] {
  if (!isEqualityTest(binary) && binary.operatorToken.kind !== ts.SyntaxKind.MinusToken) return [];
  return [binary.left, binary.right].flatMap((side) => partsRead(side).slice(1));
}

/** An operand, then what it is computed from: `a` for `a.getTime()`, `String(a)` and `+a`. */
function partsRead(operand: ts.Expression): ts.Expression[] {
  const chain = chainOf(operand);
  const [whole] = chain;
  if (whole && ts.isPrefixUnaryExpression(whole)) return [whole, whole.operand];
  return whole && ts.isCallExpression(whole) ? [...chain, ...whole.arguments] : chain;
}

/** A relation that tests its two whole operands first, and goes on to use both in some other way. */
function shortCutsRelation(project: Project, { node, left, right }: IdentityTest): boolean {
  const fn = scopeOf(node);
  const usesAgain = (operand: ts.Expression): boolean => {
    const parameter = bindingOf(project.checker, operand);
    const mentions = parameter?.parent === fn ? identifiersNamed(fn, spellingOf(operand)) : [];
    return mentions.some(({ pos }) => pos >= node.end);
  };
  return relationOf(project, fn) !== undefined && usesAgain(left) && usesAgain(right);
}

/** `if (a === b) return a`: when the two are one object, there is nothing to combine. */
export function skipsNeedlessWork({ node, left, right }: IdentityTest): boolean {
  const branch = guardedBy(node);
  const [first] = branch && ts.isBlock(branch) ? branch.statements : [branch];
  const result = first && ts.isReturnStatement(first) ? first.expression : undefined;
  const isPositive = ts.isBinaryExpression(node) && node.operatorToken.getText().startsWith("=");
  return isPositive && result !== undefined && [left, right].map(spellingOf).includes(spellingOf(result));
}

/** Whether the question is if an object was replaced: after a copy-on-write call, or before remembering the new one. */
export function detectsChange(project: Project, test: IdentityTest): boolean {
  const { node, left, right, value } = test;
  if (oneComesFromOther(project, left, right)) return true;
  const pairs = [[left, right] as const, [right, left] as const].map((pair) => pair.map(spellingOf).join("="));
  if (pairs.some((pair) => assignmentsIn(scopeOf(node)).has(pair))) return true;
  if (value.identity !== "tracks-change" || isInEquality(project, node)) return false;
  return readsSameMember(test) || [left, right].some((side) => mentionsWord(side, VERSION_WORD));
}

const assignmentsIn = cached(
  (scope: ts.Node): ReadonlySet<string> =>
    new Set(
      findAll(scope, isAssignment)
        .filter(({ right }) => !ts.isFunctionLike(right))
        .map(({ left, right }) => `${spellingOf(left)}=${spellingOf(right)}`),
    ),
);

/** Two elements of one collection, as when each is paired with every other. Neighbours by index are duplicates instead. */
export function picksOutElement(project: Project, { left, right }: IdentityTest): boolean {
  const isIndexed = (side: ts.Expression): boolean => ts.isElementAccessExpression(unwrap(side));
  if (isIndexed(left) && isIndexed(right)) return false;
  const [a, b] = [originsOf(project, left), originsOf(project, right)];
  const isChosenFrom = (chosen: ts.Expression, element: ts.Expression): boolean =>
    [...originsOf(project, element).collections].some((each) => originsOf(project, chosen).aliases.has(each));
  if ([...a.collections].some((each) => b.collections.has(each))) return true;
  return isChosenFrom(left, right) || isChosenFrom(right, left);
}

/** For an object that is changed in place, it matters whether two names are one object. */
export function checksAliasing(project: Project, test: IdentityTest): boolean {
  const { node, left, right, value } = test;
  if (!isMutable(project, value) || (isInEquality(project, node) && readsSameMember(test))) return false;
  if (!value.library && [left, right].some((side) => originsOf(project, side).collections.size > 0)) return true;
  // Dates are mutable, but nobody passes one to be filled in, and `target` is a common name for one.
  const isOutput = (side: ts.Expression): boolean => ts.isIdentifier(unwrap(side)) && mentionsWord(side, OUTPUT_WORD);
  const takesOutputs = !value.library || value.library.lessThan === "always-false" || value.name === "Buffer";
  return (takesOutputs && [left, right].some(isOutput)) || guardsCopy(test);
}

/** `if (a !== b) a.copy(b)`, `if (a === b) b = b.clone()`, or an early exit before such a copy. */
function guardsCopy({ node, left, right }: IdentityTest): boolean {
  const operands = [left, right].map(spellingOf);
  const branch = guardedBy(node);
  const copiesIn = (scope: ts.Node, names: RegExp): ts.CallExpression[] =>
    findAll(scope, ts.isCallExpression).filter((call) => names.test(calleeName(call) ?? ""));
  const operandsIn = (call: ts.CallExpression): number => {
    const read = inputsOf(call).flatMap(chainOf).map(spellingOf);
    return operands.filter((operand) => read.includes(operand)).length;
  };
  if (!branch) return false;
  const clonesOne = copiesIn(branch, /^clone$/).some((call) => operandsIn(call) > 0);
  return clonesOne || copiesIn(scopeOf(node), /^(copy|assign|set$|setTime)/).some((call) => operandsIn(call) === 2);
}

/** Nodes of a tree or graph are told apart by identity, except where an equality compares its children. */
export function locatesNode(project: Project, test: IdentityTest): boolean {
  const isLink = [test.left, test.right].some(
    (side) => isAccess(unwrap(side)) && lastWordsOf(side).some((word) => LINK_WORD.test(word)),
  );
  const comparesChildren = isInEquality(project, test.node) && readsSameMember(test) && !isLink;
  return isRecursiveNode(project, test.value) && !comparesChildren;
}

/** `expect(a === b)` and `assert(copy !== original)` state a fact about identity itself. */
export function isAsserted(node: ts.Node): boolean {
  const { parent } = withWrappers(node);
  const root = ts.isCallExpression(parent) ? chainOf(parent).at(-1) : undefined;
  const isNegative = ts.isBinaryExpression(node) && node.operatorToken.getText().startsWith("!");
  return (
    root !== undefined && ts.isIdentifier(root) && (root.text === "expect" || (root.text === "assert" && isNegative))
  );
}

function isInEquality(project: Project, node: ts.Node): boolean {
  const relation = relationOf(project, scopeOf(node));
  return relation?.kind === "equality" && relation.canonical && relation.form === "member";
}

/** `a.start` against `b.start`. */
function readsSameMember({ left, right }: IdentityTest): boolean {
  const [a, b] = [unwrap(left), unwrap(right)];
  return isAccess(a) && isAccess(b) && accessedName(a) === accessedName(b);
}

function mentionsWord(expression: ts.Expression, pattern: RegExp): boolean {
  return wordsOf(unwrap(expression).getText()).some((word) => pattern.test(word));
}

function lastWordsOf(expression: ts.Expression): string[] {
  return wordsOf(spellingOf(expression).split(".").at(-1) ?? "");
}

/** The branch of the `if` whose condition holds a test. */
function guardedBy(test: ts.Node): ts.Statement | undefined {
  const statement = ts.findAncestor(test, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
  return statement && ts.isIfStatement(statement) ? statement.thenStatement : undefined;
}
