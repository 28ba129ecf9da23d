import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { isSamePlace, memberReadBy, readSameMember } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { namesOwnId } from "../../conventions/field-names.js";
import {
  aliasAt,
  comesFrom,
  historyOf,
  isElement,
  isSameAlias,
  sharedAliases,
  type History,
} from "../../model/identity/aliases.js";
import type { IdentityTest } from "../../model/identity/identity-tests.js";
import { iterationAround } from "../../model/identity/object-roles.js";
import type { Comparable } from "../../model/values/value-types.js";
import type { Project } from "../../utils/project.js";
import { findAll, isAccess, isAssignment, unwrap } from "../../utils/syntax.js";

/** A test between two objects of a value type, with where each has been. */
export interface ValueTest extends IdentityTest {
  readonly value: Comparable;
  readonly histories: readonly [History, History];
}

/** Whether one operand is made from the other, or is picked from the collection that the other is an element of. */
export function kinshipOf(project: Project, test: ValueTest): "always" | "sometimes" | "never" {
  const { left, right, histories } = test;
  const isMadeFrom = (history: History, other: ts.Expression): boolean => {
    const own = aliasAt(project, other, []);
    return own !== undefined && history.aliases.some((alias) => isSameAlias(alias, own));
  };
  if (isMadeFrom(histories[0], right) || isMadeFrom(histories[1], left)) {
    if (startsApart(project, test)) return "never";
    // Across the calls of a function, its variables and `this` stand for many objects.
    const isLocal = [left, right].every((side) => ts.isIdentifier(unwrap(side)));
    return isLocal ? "always" : "sometimes";
  }
  const collections = asksAboutContents(project, test) ? [] : sharedAliases(...histories).filter(isElement);
  const [a, b] = [comesFrom(project, left, collections), comesFrom(project, right, collections)];
  if (a !== b) return startsApart(project, test) ? "never" : "sometimes";
  if (a !== "never") return a;
  const isPicked = histories.every(isFromOutside) && [left, right].some((side) => isOffered(project, side));
  return isPicked || areIdsInOneList(project, test) ? "sometimes" : "never";
}

/** A selected date that is picked from a list later on, but starts as a date of its own. */
function startsApart(project: Project, { node, value, histories: [a, b] }: ValueTest): boolean {
  if (value.library?.identity !== "accidental" || value.library.tracked || !iterationAround(project, node))
    return false;
  const hasOwnStart = ({ origins }: History, other: History): boolean =>
    origins.some(
      ({ kind, node, trail }) =>
        kind === "made" &&
        trail.some((step) => step.kind === "field") &&
        !other.origins.some((each) => each.node === node),
    );
  return hasOwnStart(a, b) || hasOwnStart(b, a);
}

/** The items of one list have different ids, so equal ids are those of one item. */
function areIdsInOneList(project: Project, test: ValueTest): boolean {
  const { left, right } = test;
  if (!readSameMember(left, right) || !namesOwnId(memberReadBy(left)) || asksAboutContents(project, test)) return false;
  const [a, b] = [left, right]
    .map(constantValueOf)
    .map((side) => isAccess(side) && historyOf(project, side.expression, []));
  return Boolean(a && b && sharedAliases(a, b).some(isElement));
}

function isFromOutside({ origins }: History): boolean {
  return !origins.some(({ kind }) => kind === "made");
}

/** An item that an event handler hands on, as in `onClick={() => pick(day)}`, can come back as the selected one. */
function isOffered(project: Project, side: ts.Expression): boolean {
  const name = unwrap(side);
  const item = ts.isIdentifier(name) ? declarationOf(name) : undefined;
  if (!item || !ts.isParameter(item) || !asCollectionCall(project, item.parent.parent)) return false;
  const isInHandler = (node: ts.Node): boolean => scopeOf(node) !== item.parent && !iterationAround(project, node);
  return mentionsOf(project, item).nodes.some((node) => ts.isCallExpression(node.parent) && isInHandler(node));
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

/** `const old = row.day; row.day = day; … old !== row.day`, where the new value does not come from the old. */
export function spansReplacement(project: Project, { node, left, right }: IdentityTest): boolean {
  const [kept, field] = isAccess(unwrap(left)) ? [right, left] : [left, right];
  const read = constantValueOf(kept);
  if (!ts.isIdentifier(unwrap(kept)) || !isAccess(read) || !isAccess(unwrap(field)) || scopeOf(read) !== scopeOf(node))
    return false;
  const isField = (each: ts.Node): boolean =>
    (isAccess(each) || ts.isIdentifier(each)) && isSamePlace(project, each, field);
  return findAll(scopeOf(node), isAssignment).some(
    (write) =>
      write.pos > read.end &&
      write.end < node.end &&
      isField(write.left) &&
      ![write.right, ...findAll(write.right, isField)].some(isField),
  );
}
