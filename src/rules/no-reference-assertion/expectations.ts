import ts from "typescript";
import { mentionsOf } from "../../analysis/mentions.js";
import { isSameExpression, isSamePlace, isWithin, placeOf } from "../../analysis/places.js";
import { bindingOf, scopeOf } from "../../analysis/references.js";
import { declarationOf, isReassigned, valuesOfName } from "../../analysis/variables.js";
import {
  computesValue,
  handsOver,
  holdsUnshared,
  isConstruction,
  isFresh,
} from "../../model/identity/fresh-objects.js";
import { admitsObjects, valueHeldBy } from "../../model/identity/operands.js";
import { chainOf, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { functionOf, isAmbient, symbolAt } from "../../utils/symbols.js";
import { findAll, hasModifier, isAccess, unwrap } from "../../utils/syntax.js";
import type { Assertion } from "./assertions.js";

/** The object that the test itself made for the assertion, and that the code under test therefore cannot hold. */
export function objectMadeForTest(project: Project, { actual, expected, lists }: Assertion): ts.Expression | undefined {
  const listed = unwrap(expected);
  const items = ts.isArrayLiteralExpression(listed) ? listed.elements : [];
  const wanted = lists === "expected" || lists === "both" ? items : [expected];
  return (
    wanted.find((each) => isMadeByTest(project, each, true)) ??
    (!lists && isMadeByTest(project, actual, false) ? actual : undefined)
  );
}

/** Whether a function returns a new object is what a test may be checking, so only factories count, as the expected value. */
function isMadeByTest(project: Project, expression: ts.Expression, isExpected: boolean): boolean {
  const node = unwrap(expression);
  if (ts.isIdentifier(node))
    return holdsUnshared(
      project,
      node,
      (value) => !ts.isIdentifier(unwrap(value)) && isMadeByTest(project, value, isExpected),
    );
  if (!ts.isCallExpression(node)) return isConstruction(project, node);
  const fn = functionOf(project.checker, node.expression);
  if (!fn) return isExpected && node.arguments.length > 0 && computesValue(project, node);
  const isFactory = hasModifier(fn, ts.ModifierFlags.Static) || fn.getSourceFile() === node.getSourceFile();
  return isExpected && isFactory && isFresh(project, node);
}

/** Whether a negated assertion checks for a copy: one side is made from the other, or the test also finds them equal. */
export function checksCopy(project: Project, assertion: Assertion, all: readonly Assertion[]): boolean {
  const { call, actual, expected } = assertion;
  const mentions = (whole: ts.Expression, part: ts.Expression): boolean =>
    chainOf(whole).some((link) => isSameExpression(project, link, part));
  const findsEqual = (other: Assertion): boolean =>
    !other.isNegated &&
    scopeOf(other.call) === scopeOf(call) &&
    [other.actual, other.expected].some((side) => mentions(side, actual) || mentions(actual, side));
  return (
    isSameExpression(project, actual, expected) ||
    isMadeFrom(project, actual, expected) ||
    isMadeFrom(project, expected, actual) ||
    all.some(findsEqual)
  );
}

/** `copy.day`, where `copy` is the result of a call that took `original.day` or what holds it. */
function isMadeFrom(project: Project, result: ts.Expression, input: ts.Expression): boolean {
  const [root, place] = [rootOf(result), placeOf(project, input)];
  const sources = [result, ...(ts.isIdentifier(root) ? valuesOfName(root) : [])];
  const holdsInput = (node: ts.Node): boolean => {
    const isInput = ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
    const other = isInput ? placeOf(project, node) : undefined;
    return place !== undefined && other !== undefined && isWithin(place, other);
  };
  return sources.some((source) => findAll(source, holdsInput).length > 0);
}

/** Whether the expected value arrives from outside, as in a table of cases, and is never given to the code under test. */
export function expectsUnrelatedObject(project: Project, { expected }: Assertion): boolean {
  const binding = bindingOf(project.checker, expected);
  const declaration = binding && ts.isBindingElement(binding) ? ts.walkUpBindingElementsAndPatterns(binding) : binding;
  if (!binding || !declaration || binding.getSourceFile() !== expected.getSourceFile() || isReassigned(binding))
    return false;
  return (
    (ts.isParameter(declaration) || isAmbient(declaration)) &&
    !mentionsOf(project, binding).nodes.some((each) => handsOver(project, each))
  );
}

/** `expect(order.id).toEqual(order.id)`. On a getter or a value with its own equality, that can be the point of a test. */
export function comparesWithItself(project: Project, { actual, expected, structural }: Assertion): boolean {
  const { checker } = project;
  const [first, second] = [chainOf(actual), chainOf(expected)];
  const [a, b] = [first.at(-1), second.at(-1)];
  if (!a || !b || !ts.isIdentifier(a) || !ts.isIdentifier(b) || first.length !== second.length) return false;
  if (!declarationOf(a) || declarationOf(a) !== declarationOf(b) || !isSamePlace(project, actual, expected))
    return false;
  if (first.some((link) => isAccess(link) && symbolAt(checker, link)?.declarations?.some(ts.isGetAccessor)))
    return false;
  return !admitsObjects(checker, checker.getTypeAtLocation(actual)) || (!structural && !valueHeldBy(project, actual));
}
