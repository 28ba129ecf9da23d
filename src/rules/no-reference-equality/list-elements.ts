import ts from "typescript";
import { firstStatementOf, useOf } from "../../analysis/conditions.js";
import { asMethodCall, operatorOf, spellingOf } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import type { Project } from "../../utils/project.js";
import { bindingOf, identifiersNamed, scopeOf } from "../../analysis/references.js";
import {
  accessedName,
  isAccess,
  isAccessOfThis,
  isAssignment,
  isFunctionWithBody,
  returnedExpressions,
  unwrap,
} from "../../utils/syntax.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { isOwnId } from "../../model/fields/field-roles.js";
import { comparesWithPreviousItem } from "./change-detection.js";
import { mentionsWord, type IdentityTest } from "./identity-tests.js";
import { asLookup, STORES } from "../../model/identity/lookups.js";
import {
  isPickedFromMembers,
  oneComesFromOther,
  originsOf,
  shareCollection,
  type Origins,
} from "../../model/identity/provenance.js";

// Tests that ask which element of a collection an object is.

const SELECTION_WORD = /^(active|current|selected|focused|hovered)$/;

/** Two elements of one collection, as when each is paired with every other. Two fixed positions are about content. */
export function picksOutElement(project: Project, test: IdentityTest): boolean {
  const { node, left, right } = test;
  const isIndexed = (side: ts.Expression): boolean =>
    ts.isElementAccessExpression(unwrap(side)) || ts.isBindingElement(bindingOf(project.checker, side) ?? side);
  const asksIfAllAreEqual = asMethodCall(scopeOf(node).parent ?? node)?.method === "every";
  if ((isIndexed(left) && isIndexed(right)) || asksIfAllAreEqual || comparesWithPreviousItem(test)) return false;
  const [a, b] = [originsOf(project, left), originsOf(project, right)];
  const isChosenFrom = (chosen: ts.Expression, element: ts.Expression): boolean =>
    [...originsOf(project, element).collections].some((each) => originsOf(project, chosen).aliases.has(each));
  if (shareCollection(project, left, right) || standsForHolders(project, test)) return true;
  if (isPickedFromMembers(project, left, right) || isPickedFromMembers(project, right, left)) return true;
  if (wasStoredIn(a, right) || wasStoredIn(b, left)) return true;
  const isSelection = (side: ts.Expression, { collections }: Origins): boolean =>
    !test.value.library &&
    isAccessOfThis(unwrap(side)) &&
    mentionsWord(side, SELECTION_WORD) &&
    [...collections].some((each) => each.startsWith("this."));
  return isChosenFrom(left, right) || isChosenFrom(right, left) || isSelection(left, b) || isSelection(right, a);
}

/** The own ids of two elements of one list are one object just when the elements are. */
function standsForHolders(project: Project, { left, right }: IdentityTest): boolean {
  const [a, b] = [unwrap(left), unwrap(right)];
  if (!isAccess(a) || !isAccess(b) || !readSameMember(a, b) || !isOwnId(accessedName(a))) return false;
  const isChoice = (chosen: ts.Expression, other: ts.Expression): boolean =>
    ts.isConditionalExpression(constantValueOf(chosen)) && oneComesFromOther(project, chosen, other);
  return (
    shareCollection(project, a.expression, b.expression) ||
    isChoice(a.expression, b.expression) ||
    isChoice(b.expression, a.expression)
  );
}

/** `queue.push(job)`, and later in a callback `queue[0] === job`. */
function wasStoredIn({ collections }: Origins, item: ts.Expression): boolean {
  const declaration = ts.isIdentifier(item) && collections.size > 0 ? declarationOf(item) : undefined;
  if (!declaration || scopeOf(declaration) === scopeOf(item)) return false;
  return identifiersNamed(scopeOf(declaration), item.getText()).some(({ parent, end }) => {
    const store = asLookup(parent);
    return store && STORES.test(store.method) && end < item.pos && collections.has(spellingOf(store.receiver));
  });
}

/** `chunks.filter((each) => each !== chunk)` takes one instance out, where a library's objects are tracked that way. */
export function removesInstance({ node, value }: IdentityTest): boolean {
  if (!value.library?.tracked || !ts.isBinaryExpression(node) || !operatorOf(node).startsWith("!")) return false;
  const callback = scopeOf(node);
  if (!isFunctionWithBody(callback) || !returnedExpressions(callback).map(unwrap).includes(node)) return false;
  const filter = asMethodCall(callback.parent);
  if (filter?.method !== "filter") return false;
  const { parent } = filter.call;
  return isAssignment(parent) && spellingOf(parent.left) === spellingOf(filter.receiver);
}

/** `if (other === position) continue` leaves one out of a loop over all, where a library's objects are tracked that way. */
export function skipsItself({ node, value }: IdentityTest): boolean {
  if (!value.library?.tracked || !ts.isBinaryExpression(node) || !operatorOf(node).startsWith("=")) return false;
  const { parent } = useOf(node);
  return ts.isIfStatement(parent) && firstStatementOf(parent.thenStatement)?.kind === ts.SyntaxKind.ContinueStatement;
}
