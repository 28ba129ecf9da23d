import ts from "typescript";
import { ancestorsOf, constructorOf } from "../../analysis/classes/hierarchy.js";
import { ownMembersOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { asksForDifference, eitherWay } from "../../analysis/conditions.js";
import { impliedBy, type Guard } from "../../analysis/guards.js";
import { placeOf } from "../../analysis/places.js";

import { canBeMade } from "../../model/instances/concrete-types.js";
import { relationOf } from "../../model/relations/relations.js";
import { familyOf } from "../../model/relations/relatives.js";
import { asMethodCall, isEqualityTest, isJoinedBy, isStrictTest } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isSuper, nameText, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { delegatesOfTest, type Delegate } from "./field-tests.js";
import { areMirrored, isThere, operandsOf, resultOf, standsAlone, stepsOf, type Operands } from "./mirrors.js";

const DEEPEST_BASE = 4;
const DEEPEST_CALL = 8;

/**
 * Whether an equality only requires the same test to hold for the same fields of both operands. It is then reflexive
 * apart from NaN, symmetric and transitive, returns a boolean and throws on nothing that its signature admits.
 * `isJudgedAlone` names the equalities of fields that need no proof, since their faults are reported where they are.
 */
export function isEquivalenceByConstruction(
  project: Project,
  fn: FunctionWithBody,
  isJudgedAlone: (fn: FunctionWithBody) => boolean = () => false,
): boolean {
  const proven = new Set<FunctionWithBody>();
  // Functions that call each other may never return.
  const holds = (each: Delegate, callers: readonly FunctionWithBody[]): boolean => {
    if (proven.has(each.fn)) return true;
    if (callers.includes(each.fn) || callers.length > DEEPEST_CALL) return false;
    const delegates = delegatesOf(project, each.fn);
    if (!delegates) return !each.takesWhole && isJudgedAlone(each.fn);
    const isProven = delegates.every((next) => holds(next, [...callers, each.fn]));
    if (isProven) proven.add(each.fn);
    return isProven;
  };
  return holds({ fn, takesWhole: true }, []);
}

/** The functions that must be equivalences for an equality to be one, or nothing if its own form proves nothing. */
const delegatesOf = cachedFact((project, fn: FunctionWithBody): readonly Delegate[] | undefined => {
  const operands = operandsOf(project, fn);
  const known = operands && knownWhenTrue(operands, fn, 0);
  return operands && known?.hasOwnType && agreesWithRelatives(operands, fn, known) ? known.delegates : undefined;
});

function agreesWithRelatives(operands: Operands, fn: FunctionWithBody, known: Known): boolean {
  const { project } = operands;
  if (standsAlone(operands, fn)) return true;
  // A base says no to this class only if it compares constructors, and a subclass is told no only if this one does.
  const owner = operands.first as ts.ClassLikeDeclaration;
  const comparesConstructors = (base: FunctionWithBody): boolean => {
    const inBase = operandsOf(project, base);
    return (inBase && knownWhenTrue(inBase, base, 1))?.hasSameConstructor === true;
  };
  const refusesRelatives =
    known.hasSameConstructor || (known.isInstance && directSubtypesOf(project, owner).length === 0);
  return (
    refusesRelatives &&
    overriddenBy(operands, fn).every((base) => comparesConstructors(base) || isOnlyCalledBySuper(project, base))
  );
}

/** Its class is abstract, and every subclass overrides it. */
function isOnlyCalledBySuper(project: Project, method: FunctionWithBody): boolean {
  const relation = relationOf(project, method);
  return relation?.owner !== undefined && !familyOf(project, relation).users.some((user) => canBeMade(project, user));
}

/** What the tests that have passed say about the second operand. */
interface Known {
  isPresent: boolean;
  /** It has the fields of the first. */
  hasOwnType: boolean;
  /** `instanceof` says so, and not just a type. */
  isInstance: boolean;
  hasSameConstructor: boolean;
  readonly delegates: Delegate[];
}

/** What holds when an equality is true, or nothing if one of its tests is of no kind that is known to be lawful. */
function knownWhenTrue(operands: Operands, fn: FunctionWithBody, depth: number): Known | undefined {
  const { project, first, second } = operands;
  const conditions = depth <= DEEPEST_BASE ? conditionsOf(operands, fn) : undefined;
  if (!conditions?.length) return undefined;
  const isTyped = haveOneType(operands);
  const known: Known = {
    isPresent: false,
    hasOwnType: isTyped,
    isInstance: false,
    hasSameConstructor: false,
    delegates: [],
  };
  for (const guard of conditions) {
    const checked = { ...operands, present: known.isPresent ? second : undefined };
    const tested = classTestedBy(operands, guard);
    const inherited = inheritedCalledBy(operands, fn, guard);
    const before = known.hasOwnType;
    if (tested) {
      if (tested !== first && !ancestorsOf(project, first as Owner).includes(tested)) return undefined;
      known.isPresent = true;
      known.isInstance ||= tested === first;
    } else if (inherited) {
      const inBase = operandsOf(project, inherited);
      const fromBase = inBase && takesAsMuch(inBase, operands) && knownWhenTrue(inBase, inherited, depth + 1);
      if (!fromBase) return undefined;
      known.delegates.push(...fromBase.delegates);
      known.isPresent ||= fromBase.isPresent;
      known.hasSameConstructor ||= fromBase.hasSameConstructor;
    } else if (testsPresence(operands, guard)) known.isPresent = true;
    else if (testsConstructors(checked, guard)) known.isPresent = known.hasSameConstructor = true;
    else {
      const delegates = before ? delegatesOfTest(checked, guard, conditions) : undefined;
      if (!delegates) return undefined;
      known.delegates.push(...delegates);
    }
    known.hasOwnType ||= known.isInstance || known.hasSameConstructor;
    if (!before && readsBefore(fn, guard.condition)) return undefined;
  }
  return known;
}

/** All that must hold for the function to give `true`, in the order of testing. */
function conditionsOf(operands: Operands, fn: FunctionWithBody): Guard[] | undefined {
  const steps = stepsOf(fn) ?? [];
  const conditions: Guard[] = [];
  for (const step of steps.slice(0, -1)) {
    if (!ts.isIfStatement(step) || step.elseStatement) return undefined;
    const answer = resultOf(step.thenStatement)?.kind;
    if (answer === ts.SyntaxKind.FalseKeyword) conditions.push(...impliedBy(step.expression, false));
    else if (answer !== ts.SyntaxKind.TrueKeyword || !testsIdentity(operands, step.expression)) return undefined;
  }
  const result = resultOf(steps.at(-1));
  if (!result || result.kind === ts.SyntaxKind.TrueKeyword) return result && conditions;
  const hasFastPath = isJoinedBy(result, ts.SyntaxKind.BarBarToken) && testsIdentity(operands, result.left);
  return [...conditions, ...impliedBy(hasFastPath ? result.right : result, true)];
}

function testsIdentity(operands: Operands, test: ts.Expression): boolean {
  return (
    isJoinedBy(test, ts.SyntaxKind.EqualsEqualsEqualsToken) &&
    placeOf(operands.project, test.left)?.path.length === 0 &&
    areMirrored(operands, test.left, test.right)
  );
}

function isSecond({ project, second }: Operands, node: ts.Expression): boolean {
  const place = placeOf(project, node);
  return place?.root === second && place.path.length === 0;
}

function classTestedBy(operands: Operands, { condition, holds }: Guard): Owner | undefined {
  const isTest = holds && isJoinedBy(condition, ts.SyntaxKind.InstanceOfKeyword) && isSecond(operands, condition.left);
  return isTest && ts.isClassLike(operands.first) ? constructorOf(operands.project, condition.right) : undefined;
}

/** `other`, `other != null`, or `other !== null` where it cannot be `undefined`, in a method. */
function testsPresence(operands: Operands, { condition, holds }: Guard): boolean {
  if (!ts.isClassLike(operands.first)) return false;
  if (!isEqualityTest(condition)) return holds && isSecond(operands, condition);
  const isAgainstNull = (side: ts.Expression, other: ts.Expression): boolean =>
    isSecond(operands, side) && other.kind === ts.SyntaxKind.NullKeyword;
  const mayBeUndefined = (): boolean => {
    const { checker } = operands.project;
    return checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeAtLocation(operands.second));
  };
  return (
    asksForDifference(condition) === holds &&
    eitherWay(condition, isAgainstNull) &&
    !(isStrictTest(condition) && mayBeUndefined())
  );
}

function testsConstructors(operands: Operands, { condition, holds }: Guard): boolean {
  if (!isEqualityTest(condition) || asksForDifference(condition) === holds) return false;
  const [one, other] = [unwrap(condition.left), unwrap(condition.right)];
  const readsConstructor = (side: ts.Expression): side is ts.PropertyAccessExpression =>
    ts.isPropertyAccessExpression(side) && side.name.text === "constructor" && isThere(operands, side.expression);
  return (
    ts.isClassLike(operands.first) &&
    readsConstructor(one) &&
    readsConstructor(other) &&
    [one, other].some(({ expression }) => isSecond(operands, expression)) &&
    areMirrored(operands, one.expression, other.expression)
  );
}

/** The methods of the bases under the same name, nearest first. */
function overriddenBy({ project, first }: Operands, { name }: FunctionWithBody): FunctionWithBody[] {
  const bases = ts.isClassLike(first) ? ancestorsOf(project, first) : [];
  const members = bases.flatMap((base) => ownMembersOf(project, base));
  return members.flatMap((member) => (name && member.name === nameText(name) && member.fn) || []);
}

/** `super.equals(other)`. */
function inheritedCalledBy(operands: Operands, fn: FunctionWithBody, guard: Guard): FunctionWithBody | undefined {
  const { call, receiver, method } = asMethodCall(guard.condition) ?? {};
  const [argument, extra] = call?.arguments ?? [];
  const isOwnName = fn.name !== undefined && method === nameText(fn.name);
  if (!guard.holds || !receiver || !isSuper(receiver) || !isOwnName || !argument || extra) return undefined;
  return isSecond(operands, argument) ? overriddenBy(operands, fn)[0] : undefined;
}

/** A cast can hand a base what its own signature rules out. */
function takesAsMuch(base: Operands, { project: { checker }, second }: Operands): boolean {
  return checker.isTypeAssignableTo(checker.getTypeAtLocation(second), checker.getTypeAtLocation(base.second));
}

function readsBefore({ body }: FunctionWithBody, guard: ts.Node): boolean {
  return ts.isBlock(body) && body.statements.some((each) => ts.isVariableStatement(each) && each.end <= guard.pos);
}

function haveOneType({ project: { checker }, first, second }: Operands): boolean {
  const [one, other] = [checker.getTypeAtLocation(first), checker.getTypeAtLocation(second)];
  return one === other || (ts.isClassLike(first) && one.getSymbol() === other.getNonNullableType().getSymbol());
}
