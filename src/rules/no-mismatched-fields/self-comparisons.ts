import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { declarationOf } from "../../analysis/variables.js";
import { namesKey } from "../../conventions/field-names.js";
import { CONTENT_METHODS } from "../../libraries/identity-searches.js";
import { asksForDifference, eitherWay, useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isSameExpression, readSameMember } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import type { Comparison } from "../../model/fields/field-pairs.js";
import { isRepeatable } from "../../utils/code-templates.js";
import { isEqualityTest, isJoinedBy, isZero, rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  unwrap,
} from "../../utils/syntax.js";

const MAY_BE_NAN = ts.TypeFlags.Number | ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable;
const ANSWER = ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike | ts.TypeFlags.Any;

/** Leaves out `x.notEquals(x)`, which tests for NaN, and commands and query builders, which give no answer. */
export function isSelfComparison(project: Project, { node, test, sides }: Comparison): boolean {
  const [first, second] = sides;
  const isVariable = !ts.isLiteralExpression(first) && evidentKindOf(first) !== "nullish" && isRepeatable(first);
  // A copy that was taken earlier, as in `const before = this.value`, may differ by now.
  if (test === "unequal" || !isVariable || lastNameOf(first) !== lastNameOf(second)) return false;
  if (isDiscarded(node) || !isSameExpression(project, first, second)) return false;
  const answers = tsutils.unionConstituents(project.checker.getTypeAtLocation(node));
  return answers.some((part) => tsutils.isTypeFlagSet(part, ANSWER));
}

function lastNameOf(node: ts.Expression): string | ts.SyntaxKind {
  return isAccess(node) ? accessedName(node) : ts.isIdentifier(node) ? node.text : node.kind;
}

/** `compare(x, x) !== 0` finds NaN, and after `typeof x.equals` the call tries out whether the method is an equality. */
export function doubtAboutSelfComparison(project: Project, call: ts.CallExpression): Doubt | undefined {
  const { parent } = useOf(call);
  const isNotZero = isEqualityTest(parent) && asksForDifference(parent) && eitherWay(parent, isZero);
  const probesMethod = findAll(scopeOf(call), ts.isTypeOfExpression).some(({ expression }) =>
    isSameExpression(project, expression, call.expression),
  );
  const isTrial = probesMethod || (isNotZero && ts.isIdentifier(call.expression));
  return isTrial ? { unless: "it tests whether the value can be compared at all" } : undefined;
}

/** `item.id === item.id` in any code. Only `<`, `>` and the tests of equality have no other meaning than a test for NaN. */
export function comparesWithItself(project: Project, test: ts.BinaryExpression): boolean {
  const [left, right] = [unwrap(test.left), unwrap(test.right)];
  const readOf = (side: ts.Expression): ts.Expression =>
    ts.isCallExpression(side) && side.arguments.length === 0 && CONTENT_METHODS.has(calleeName(side) ?? "")
      ? side.expression
      : side;
  const [first, second] = [readOf(left), readOf(right)];
  if (lastNameOf(first) !== lastNameOf(second) || lastNameOf(rootOf(first)) !== lastNameOf(rootOf(second)))
    return false;
  const isPlace =
    (isAccess(first) || ts.isIdentifier(first)) && evidentKindOf(first) !== "nullish" && isRepeatable(first);
  return isPlace && isSameExpression(project, left, right);
}

/** A value that can be NaN is compared with itself to find that out, unless something shows that another was meant. */
export function mayTestForNaN(project: Project, test: ts.BinaryExpression): boolean {
  const { checker } = project;
  const value = unwrap(test.left);
  if (isJoinedBy(test, ts.SyntaxKind.LessThanToken) || isJoinedBy(test, ts.SyntaxKind.GreaterThanToken)) return false;
  const canBeNaN = (part: ts.Type): boolean =>
    tsutils.isTypeFlagSet(part, MAY_BE_NAN) || (part.isIntersection() && part.types.some(canBeNaN));
  if (!tsutils.unionConstituents(checker.getTypeAtLocation(value)).some(canBeNaN)) return false;
  const name = lastNameOf(value);
  if (name === "length" || (isAccess(value) && namesKey(accessedName(value)))) return false;
  return !hidesOuterVariable(checker, rootOf(value), test) && !hasPairedNeighbour(test);
}

/** In `items.find((item) => item.id === item.id)`, the callback's parameter hides the variable that was meant. */
function hidesOuterVariable(checker: ts.TypeChecker, root: ts.Expression, test: ts.Node): boolean {
  const callback = ts.findAncestor(test, isFunctionWithBody);
  const declaration = ts.isIdentifier(root) ? declarationOf(root) : undefined;
  if (!callback || !declaration || !ts.isCallExpression(callback.parent) || !isInside(declaration, callback))
    return false;
  const outer = checker.resolveName(
    (root as ts.Identifier).text,
    callback.parent,
    ts.SymbolFlags.Variable,
    true,
  )?.valueDeclaration;
  return outer !== undefined && !isInside(callback, outer);
}

/** The same condition also sets a field of this object against that of another, so the line was copied. */
function hasPairedNeighbour(test: ts.BinaryExpression): boolean {
  const holder = isAccess(test.left) ? lastNameOf(test.left.expression) : undefined;
  const isPair = (node: ts.Node): boolean => {
    if (node === test || !isEqualityTest(node) || !isAccess(node.left) || !isAccess(node.right)) return false;
    const holders = [node.left, node.right].map(({ expression }) => lastNameOf(expression));
    const isOtherField = accessedName(node.left) !== lastNameOf(test.left);
    return (
      isOtherField &&
      readSameMember(node.left, node.right) &&
      holders[0] !== holders[1] &&
      holders.some((each) => each === holder)
    );
  };
  return findAll(wholeConditionOf(test), isPair).length > 0;
}
