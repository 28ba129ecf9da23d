import ts from "typescript";
import { asksForDifference, useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { isLibraryFunction, libraryFunctionOf } from "../../analysis/library-calls.js";
import type { Origin } from "../../analysis/origins.js";
import { placeOf, readSameMember } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { isAssertion } from "../../analysis/tests.js";
import { JSON_SOURCES, PARSING_METHOD } from "../../libraries/json-sources.js";
import { doubtAboutCalls, historyOf, isElement, sharedAliases, type History } from "../../model/identity/aliases.js";
import { doubtAboutConstant, isMadeOnTheSpot } from "../../model/identity/constants.js";
import { fieldTestsIn } from "../../model/identity/content-tests.js";
import { qualifiedNameOf } from "../../model/identity/fresh-objects.js";
import type { Given } from "../../model/identity/helper-calls.js";
import { ABOUT_THESE_OBJECTS, doubtAboutHook, type IdentityTest } from "../../model/identity/identity-tests.js";
import {
  changesInPlace,
  doubtAboutChange,
  doubtAboutRole,
  isChangeableValue,
  iterationAround,
  trackedInPlace,
} from "../../model/identity/object-roles.js";
import { relationOf } from "../../model/relations/relations.js";
import type { Comparable } from "../../model/values/value-types.js";
import { asMethodCall, rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isNamespaceOrClass } from "../../utils/symbols.js";
import { unwrap } from "../../utils/syntax.js";
import { isDecisive, readsRef, REPEATS_WORK, skipsRest, sparesCopy } from "./consequences.js";
import { kinshipOf, type ValueTest } from "./kinship.js";

const NO_COPIES: Doubt = { unless: "equal copies never meet here" };

/** Nothing where the operands cannot be equal copies. Otherwise, any reason to think that identity is meant all the same. */
export function judgeCopies(
  project: Project,
  identityTest: IdentityTest,
  value: Comparable,
  trustsConstants: boolean,
): { doubt: Doubt | undefined } | undefined {
  const { node, left, right } = identityTest;
  const relation = relationOf(project, scopeOf(node));
  // An equality's own fields are always values.
  if (relation?.canonical && fieldTestsIn(project, relation).some((each) => each.node === node))
    return { doubt: doubtAboutRole(project, value) };
  const [a, b] = [
    historyOf(project, left, [], { node, other: right }),
    historyOf(project, right, [], { node, other: left }),
  ];
  const test: ValueTest = { ...identityTest, value, histories: [a, b] };
  const kinship = kinshipOf(project, test);
  if (kinship === "always") return undefined;
  if (kinship === "sometimes")
    return { doubt: { unless: "one side is only ever the very object that the other holds" } };
  const doubt =
    (trustsConstants ? doubtAboutMarker(project, test) : undefined) ??
    doubtAboutCalls(project, a, b) ??
    doubtAboutCalls(project, b, a) ??
    doubtAboutJson(project, test) ??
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
  return { doubt: value.library?.identity === "accidental" ? undefined : NO_COPIES };
}

function doubtAboutMarker(project: Project, { left, right, value, histories: [a, b] }: ValueTest): Doubt | undefined {
  // Two constants that are made apart are never one object.
  const areMade = [...a.origins, ...b.origins].every(({ kind }) => kind === "made");
  if (areMade && a.origins.length + b.origins.length === 2 && a.origins[0]?.node !== b.origins[0]?.node)
    return undefined;
  return doubtAboutConstant(project, right, value, a.origins) ?? doubtAboutConstant(project, left, value, b.origins);
}

/** A client's records often keep the types that they have on the server, while their dates and ids arrive as text. */
function doubtAboutJson(project: Project, { value, histories }: ValueTest): Doubt | undefined {
  const isParsed = ({ kind, node }: Origin): boolean =>
    kind === "part" &&
    ts.isCallExpression(node) &&
    (qualifiedNameOf(node) === "JSON.parse" ||
      asMethodCall(node)?.method === PARSING_METHOD ||
      isLibraryFunction(project, node.expression, JSON_SOURCES));
  const isText = ({ origins }: History): boolean =>
    origins.some(isParsed) && !origins.some(({ kind }) => kind === "made");
  return histories.every(isText)
    ? { unless: `both come from JSON, and are text although their type is \`${value.name}\`` }
    : undefined;
}

/** Where a wrong "different" only repeats work, or where identity is what a framework or an assertion asks about. */
function doubtAboutConsequence(project: Project, test: ValueTest): Doubt | undefined {
  const { node, left, right, value, histories } = test;
  if (isAssertion(useOf(wholeConditionOf(node)).parent)) return ABOUT_THESE_OBJECTS;
  // A date or an id that is copied from record to record, or kept from the last item, is data and no cache key.
  const isData = value.library?.identity === "accidental" && (readSameMember(left, right) || isInLoop(project, node));
  const remembers =
    sparesCopy(project, test) ||
    [left, right].some((side) => readsRef(project, side)) ||
    (!isData && (skipsRest(test) || histories.some(({ storesOther }) => storesOther)));
  // Against an object that is always new, the shortcut is never taken at all.
  if (histories.some(({ origins }) => isMadeOnTheSpot(project, origins, scopeOf(node)))) return undefined;
  return remembers ? REPEATS_WORK : doubtAboutHook(node);
}

/** Some types are values in one place and tracked objects in another.  */
function doubtAboutType(project: Project, test: ValueTest): Doubt | undefined {
  const { node, left, right, value, histories } = test;
  const role = doubtAboutRole(project, value);
  if (role) return role;
  if (value.identity === "tracks-change" && ![left, right].some((side) => isBuiltFromLiteral(project, side)))
    return { unless: `it asks whether the \`${value.name}\` was replaced` };
  if (isChangeableValue(project, value) && tracksInstance(project, test)) return trackedInPlace(value.name);
  // A subclass of `Array` is a value by its own equality.
  if (value.library && value.library.identity !== "meaningful") return undefined;
  if (changesInPlace(project, scopeOf(node), [left, right])) return trackedInPlace(value.name);

  const roots = [left, right].map((side) => placeOf(project, side)?.root);
  const isOnParameters = roots.every((root) => root && ts.isParameter(root) && root.parent === scopeOf(node));
  if (isDecisive(test) && isOnParameters && !isInLoop(project, node)) return undefined;
  const isOnState = !isDecisive(test) && roots.some((root) => root && ts.isClassLike(root));
  const showsCopies = readSameMember(left, right) || (!isOnState && histories.some(mayBeCopy));
  return doubtAboutChange(project, value) ?? (showsCopies ? undefined : NO_COPIES);
}

/** `List(["a", "b"])`, which shares nothing with an earlier list. An empty one may be shared. */
function isBuiltFromLiteral(project: Project, side: ts.Expression): boolean {
  const call = unwrap(side);
  if (!ts.isCallExpression(call) || call.arguments.length !== 1 || !libraryFunctionOf(project, call.expression))
    return false;
  const literal = unwrap(call.arguments[0] ?? call);
  const parts = ts.isArrayLiteralExpression(literal)
    ? literal.elements
    : ts.isObjectLiteralExpression(literal)
      ? literal.properties
      : [];
  return parts.length > 0 && (ts.isIdentifier(call.expression) || isNamespaceOrClass(project.checker, rootOf(call)));
}

/** The value is made in view, or callers that are not may pass any. */
function mayBeCopy({ origins }: History): boolean {
  return origins.some(({ kind, node }) => kind === "made" || ts.isParameter(node));
}

/** The function writes into one of the two, or leaves one out of a loop over many. */
function tracksInstance(project: Project, { node, left, right }: ValueTest): boolean {
  const method = iterationAround(project, node);
  const leavesOut = method
    ? method === "filter" && ts.isBinaryExpression(node) && asksForDifference(node)
    : isInLoop(project, node) && !readSameMember(left, right);
  return leavesOut || changesInPlace(project, scopeOf(node), [left, right]);
}

function isInLoop(project: Project, node: ts.Node): boolean {
  const repeater = ts.findAncestor(node, (each) => ts.isIterationStatement(each, false) || ts.isFunctionLike(each));
  return repeater !== undefined && (!ts.isFunctionLike(repeater) || iterationAround(project, node) !== undefined);
}
