import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { isChanged } from "../../analysis/classes/receiver.js";
import { asksForDifference, resultIfIdentical, useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { isSamePlace, placeOf, readSameMember } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { isAssertion } from "../../analysis/tests.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import {
  aliasAt,
  comesFrom,
  doubtAboutCalls,
  historyOf,
  isElement,
  isSameAlias,
  sharedAliases,
  type History,
} from "../../model/identity/aliases.js";
import { doubtAboutConstant } from "../../model/identity/constants.js";
import { fieldTestsIn } from "../../model/identity/content-tests.js";
import type { Given } from "../../model/identity/helper-calls.js";
import { doubtAboutHook, type IdentityTest } from "../../model/identity/identity-tests.js";
import { doubtAboutChange, doubtAboutRole, trackedInPlace } from "../../model/identity/object-roles.js";
import { relationOf } from "../../model/relations/relations.js";
import type { Comparable } from "../../model/values/value-types.js";
import { asMethodCall, chainOf, isCallee } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { findAll, isAccess, unwrap } from "../../utils/syntax.js";

/** A test between two objects of a value type, with where each has been. */
interface ValueTest extends IdentityTest {
  readonly value: Comparable;
  readonly histories: readonly [History, History];
}

/** Nothing where the operands cannot be equal copies. Otherwise, any reason to think that identity is meant all the same. */
export function judgeCopies(
  project: Project,
  identityTest: IdentityTest,
  value: Comparable,
  trustsConstants: boolean,
): { doubt: Doubt | undefined } | undefined {
  const { node, left, right } = identityTest;
  const [a, b] = [
    historyOf(project, left, [], { node, other: right }),
    historyOf(project, right, [], { node, other: left }),
  ];
  const test: ValueTest = { ...identityTest, value, histories: [a, b] };
  const kinship = kinshipOf(project, test);
  if (kinship === "always") return undefined;
  if (kinship === "sometimes")
    return { doubt: { unless: "one side is only ever the very object that the other holds" } };
  const doubtAboutMarker = (): Doubt | undefined =>
    doubtAboutConstant(project, right, value, a.origins) ?? doubtAboutConstant(project, left, value, b.origins);
  const doubt =
    (trustsConstants ? doubtAboutMarker() : undefined) ??
    doubtAboutCalls(project, a, b) ??
    doubtAboutCalls(project, b, a) ??
    doubtAboutConsequence(project, test) ??
    doubtAboutType(project, test);
  return { doubt };
}

/** The same for the two arguments that a helper goes on to compare. */
export function judgeArguments(
  project: Project,
  call: ts.CallExpression,
  site: IdentityTest,
  value: Comparable,
  [first, second]: readonly [Given, Given],
): { doubt: Doubt | undefined } | undefined {
  const test = { ...site, node: call, left: first.argument, right: second.argument };
  if (first.path.length + second.path.length === 0) return judgeCopies(project, test, value, true);
  const [a, b] = [historyOf(project, first.argument, first.path), historyOf(project, second.argument, second.path)];
  if (first.argument !== second.argument && sharedAliases(a, b).some(isElement)) return undefined;
  return { doubt: value.library?.identity === "accidental" ? undefined : { unless: "equal copies never meet here" } };
}

/** Whether one operand is made from the other, or is picked from the collection that the other is an element of. */
function kinshipOf(project: Project, test: ValueTest): "always" | "sometimes" | "never" {
  const { left, right, histories } = test;
  const isMadeFrom = (history: History, other: ts.Expression): boolean => {
    const own = aliasAt(project, other, []);
    return own !== undefined && history.aliases.some((alias) => isSameAlias(alias, own));
  };
  if (isMadeFrom(histories[0], right) || isMadeFrom(histories[1], left)) {
    // Across the calls of a function, its variables and `this` stand for many objects.
    const isLocal = [left, right].every((side) => ts.isIdentifier(unwrap(side)));
    return isLocal ? "always" : "sometimes";
  }
  const collections = asksAboutContents(project, test) ? [] : sharedAliases(...histories).filter(isElement);
  const [a, b] = [comesFrom(project, left, collections), comesFrom(project, right, collections)];
  return a === b ? a : "sometimes";
}

/** Two elements at given positions, or all elements against one, are compared to see whether the collection repeats a value. */
function asksAboutContents(project: Project, { node, left, right }: ValueTest): boolean {
  const isAtPosition = (side: ts.Expression): boolean => {
    const value = constantValueOf(side);
    const declaration = ts.isIdentifier(value) ? declarationOf(value) : undefined;
    return (
      ts.isElementAccessExpression(value) || (declaration !== undefined && ts.isArrayBindingPattern(declaration.parent))
    );
  };
  const method = iterationAround(project, node);
  const findsFirst = method === "findIndex" && ts.isBinaryExpression(scopeOf(node).parent.parent);
  return (isAtPosition(left) && isAtPosition(right)) || method === "every" || method === "sort" || findsFirst;
}

/** The method of a collection whose callback a node is in. */
function iterationAround(project: Project, node: ts.Node): string | undefined {
  const { parent } = scopeOf(node);
  return parent && asCollectionCall(project, parent) ? asMethodCall(parent)?.method : undefined;
}

function isInLoop(project: Project, node: ts.Node): boolean {
  const repeater = ts.findAncestor(node, (each) => ts.isIterationStatement(each, false) || ts.isFunctionLike(each));
  return repeater !== undefined && (!ts.isFunctionLike(repeater) || iterationAround(project, node) !== undefined);
}

/** Where a wrong "different" only repeats work, or where identity is what a framework or an assertion asks about. */
function doubtAboutConsequence(project: Project, test: ValueTest): Doubt | undefined {
  const { node, left, right, value, histories } = test;
  if (isAssertion(useOf(wholeConditionOf(node)).parent)) return { unless: "the assertion is about identity" };
  // A date or an id that is copied from record to record, or kept from the last item, is data and no cache key.
  const isData = value.library?.identity === "accidental" && (readSameMember(left, right) || isInLoop(project, node));
  const result = resultIfIdentical(node);
  const keepsOperand =
    result !== undefined && [left, right].flatMap(chainOf).some((link) => isSamePlace(project, link, result));
  const remembers = keepsOperand || (!isData && histories.some(({ storesOther }) => storesOther));
  return remembers ? { unless: "an equal copy only makes the code repeat some work" } : doubtAboutHook(node);
}

/** Some types are values in one place and tracked objects in another. An equality's own fields are always values. */
function doubtAboutType(project: Project, test: ValueTest): Doubt | undefined {
  const { node, left, right, value } = test;
  const relation = relationOf(project, scopeOf(node));
  const isFieldOfEquality = relation?.canonical && fieldTestsIn(project, relation).some((each) => each.node === node);
  const role = doubtAboutRole(project, value);
  if (role || isFieldOfEquality) return role;
  if (value.identity === "tracks-change") return { unless: `it asks whether the \`${value.name}\` was replaced` };
  if (value.library)
    return value.library.tracked && tracksInstance(project, test) ? trackedInPlace(value.name) : undefined;

  const roots = [left, right].map((side) => placeOf(project, side)?.root);
  const isAnswer =
    ts.isReturnStatement(useOf(wholeConditionOf(node)).parent) || ts.isArrowFunction(wholeConditionOf(node).parent);
  const isOnParameters = roots.every((root) => root && ts.isParameter(root) && root.parent === scopeOf(node));
  if (isAnswer && isOnParameters && !isInLoop(project, node)) return undefined;
  const isOnState = !isAnswer && !readSameMember(left, right) && roots.some((root) => root && ts.isClassLike(root));
  return doubtAboutChange(project, value) ?? (isOnState ? { unless: "equal copies never meet here" } : undefined);
}

/** The function writes into one of the two, or leaves one out of a loop over many. */
function tracksInstance(project: Project, { node, left, right }: ValueTest): boolean {
  const writes = (each: ts.Node): boolean =>
    isAccess(each) &&
    (isCallee(each) ? isDiscarded(each.parent as ts.Expression) : isChanged(each)) &&
    [left, right].some((side) => isSamePlace(project, side, each.expression));
  const method = iterationAround(project, node);
  const leavesOut = method
    ? method === "filter" && ts.isBinaryExpression(node) && asksForDifference(node)
    : isInLoop(project, node);
  return leavesOut || findAll(scopeOf(node), writes).length > 0;
}
