import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { guardedBy } from "../../analysis/conditions.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { chainOf, inputsOf, isJoinedBy, operatorOf, rootOf, spellingOf } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import type { Project } from "../../utils/project.js";
import { scopeOf } from "../../analysis/references.js";
import { calleeName, findAll, isAccess, isAssignment, unwrap, withWrappers } from "../../utils/syntax.js";
import { inSourceOrder } from "../../utils/syntax-index.js";
import { wordsOf } from "../../utils/text.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { isInEquality, mentionsWord, type IdentityTest } from "./identity-tests.js";
import { isMutable, isRecursiveNode } from "../../model/identity/object-roles.js";
import { originsOf } from "../../model/identity/provenance.js";

const OUTPUT_WORD = /^(target|out|output|dest|destination|dst|result|source|src)$/;
const LINK_WORD = /^(parent|owner|root|container|context|prev|previous|next|scope)$/;

/** For an object that is changed in place, it matters whether two names are one object. */
export function checksAliasing(project: Project, test: IdentityTest): boolean {
  const { node, left, right, value } = test;
  if (!isMutable(project, value) || (isInEquality(project, node) && readSameMember(test.left, test.right)))
    return false;
  const isKeptElsewhere = (side: ts.Expression): boolean =>
    originsOf(project, side).collections.size > 0 || readsAmbientState(side);
  if (!value.library && [left, right].some(isKeptElsewhere)) return true;
  const isOutput = (side: ts.Expression): boolean => ts.isIdentifier(unwrap(side)) && mentionsWord(side, OUTPUT_WORD);
  const takesOutputs = !value.library || value.library.tracked === true;
  return (takesOutputs && ([left, right].some(isOutput) || overwritesOperand(test))) || guardsCopy(test);
}

/** `getSelection()` gives the one object that is in use. */
function readsAmbientState(side: ts.Expression): boolean {
  const call = unwrap(side);
  return ts.isCallExpression(call) && ts.isIdentifier(call.expression) && call.arguments.length === 0;
}

/** The function goes on to write into one of the two, which would change the other if they were one object. */
function overwritesOperand({ node, left, right }: IdentityTest): boolean {
  const operands = [left, right].map(spellingOf);
  const scope = scopeOf(node);
  return ts.isFunctionLike(scope) && operands.some((operand) => (lastWritesIn(scope).get(operand) ?? 0) >= node.end);
}

/** For each object that a function fills in, by its spelling, where it last does so. */
const lastWritesIn = cached((fn: ts.Node): ReadonlyMap<string, number> => {
  const members = inSourceOrder(
    findAll(fn, isAssignment).map(({ left }) => left),
    copiesIn(fn)
      .filter(isDiscarded)
      .map(({ expression }) => expression),
  );
  return new Map(members.filter(isAccess).map(({ expression, pos }) => [spellingOf(expression), pos]));
});

/** `if (a !== b) a.copy(b)`, `if (a === b) b = b.clone()`, `if (a === b) b = new B()`, or an early exit before such a copy. */
function guardsCopy({ node, left, right }: IdentityTest): boolean {
  const operands = [left, right].map(spellingOf);
  const branch = guardedBy(node);
  const operandsIn = (call: ts.CallExpression): number => {
    const read = inputsOf(call).flatMap(chainOf).map(spellingOf);
    return operands.filter((operand) => read.includes(operand)).length;
  };
  if (!branch) return false;
  const clonesOne = copiesIn(branch).some((call) => calleeName(call) === "clone" && operandsIn(call) > 0);
  const replacesOne = findAll(branch, isAssignment).some(
    ({ left: target, right: value }) =>
      operands.includes(spellingOf(target)) && ts.isNewExpression(value) && !value.arguments?.length,
  );
  return clonesOne || replacesOne || copiesIn(scopeOf(node)).some((call) => operandsIn(call) === 2);
}

const copiesIn = cached((scope: ts.Node): readonly ts.CallExpression[] =>
  findAll(scope, ts.isCallExpression).filter((call) =>
    /^(clone$|copy|assign|set$|setTime)/.test(calleeName(call) ?? ""),
  ),
);

/** Nodes of a tree or graph are told apart by identity, except where an equality compares its children. */
export function locatesNode(project: Project, test: IdentityTest): boolean {
  const isField = ts.isPropertyAccessExpression(unwrap(test.left));
  const isLink = [test.left, test.right].some(
    (side) => isAccess(unwrap(side)) && lastWordsOf(side).some((word) => LINK_WORD.test(word)),
  );
  const comparesChildren =
    isInEquality(project, test.node) && readSameMember(test.left, test.right) && isField && !isLink;
  return isRecursiveNode(project, test.value) && !comparesChildren;
}

/** `expect(a === b)`, `assert(copy !== original)` and `assert(a === b, "same instance")` state a fact about identity itself. */
export function isAsserted(node: ts.Node): boolean {
  let claim = withWrappers(node);
  while (isJoinedBy(claim.parent, ts.SyntaxKind.BarBarToken)) claim = withWrappers(claim.parent);
  const { parent } = claim;
  const root = ts.isCallExpression(parent) ? rootOf(parent) : undefined;
  if (!ts.isCallExpression(parent) || !root || !ts.isIdentifier(root)) return false;
  const isNegative = ts.isBinaryExpression(node) && operatorOf(node).startsWith("!");
  const saysSo = /\b(references?|instance|identity|identical)\b/i.test(parent.arguments[1]?.getText() ?? "");
  return root.text === "expect" || (root.text === "assert" && (isNegative || saysSo));
}

/** The function or class around a test is named for identity, as `IdentityComparer` and `isSameInstance` are. */
export function isNamedForIdentity({ node }: IdentityTest): boolean {
  const saysSo = (holder: ts.Node): boolean =>
    /^identity (\w+ )*(comparer|comparator|operands|equals?|set|map)$|\b(same (instance|reference|ref)|(reference|ref) equals?)\b/.test(
      wordsOf(declaredNameOf(holder) ?? "").join(" "),
    );
  return (
    ts.findAncestor(node, (each) => (ts.isClassLike(each) || ts.isFunctionLike(each)) && saysSo(each)) !== undefined
  );
}

function lastWordsOf(expression: ts.Expression): string[] {
  return wordsOf(spellingOf(expression).split(".").at(-1) ?? "");
}
