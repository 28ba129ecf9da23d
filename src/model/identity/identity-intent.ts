import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isDiscarded } from "../../utils/discarded.js";
import {
  asMethodCall,
  callsWithin,
  chainOf,
  inputsOf,
  readSameMember,
  rootOf,
  spellingOf,
} from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { bindingOf, scopeOf } from "../../utils/references.js";
import { inSourceOrder } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isAccessOfThis,
  isAssignment,
  isSuper,
  nameText,
  unwrap,
  withWrappers,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { relationOf } from "../relations/relations.js";
import { guardedBy, type IdentityTest } from "./identity-tests.js";
import { isMutable, isRecursiveNode } from "./object-roles.js";
import { oneComesFromOther, originsOf, type Origins } from "./provenance.js";

const VERSION_WORD = /^(prev|previous|next|old|new|last|current|cached|updated|before|after|initial|original|state)$/;
const UPDATE_HOOK = /^(componentDidUpdate|(UNSAFE_)?componentWill(ReceiveProps|Update)|getDerivedStateFromProps)$/;
const OUTPUT_WORD = /^(target|out|output|dest|destination|dst|result|source|src)$/;
const SELECTION_WORD = /^(active|current|selected|focused|hovered)$/;
const LINK_WORD = /^(parent|owner|root|container|context|prev|previous|next|scope)$/;

/** Whether the question is if an object was replaced: after a copy-on-write call, or before remembering the new one. */
export function detectsChange(project: Project, test: IdentityTest): boolean {
  const { node, left, right, value } = test;
  if (comparesWithPreviousItem(test)) return false;
  if (oneComesFromOther(project, left, right) || comparesVersionsOfProps(test)) return true;
  if (assignsOneToOther(scopeOf(node), test) || recordsOneAsOther(test) || remembersInClass(test)) return true;
  if (!value.library && [left, right].some((side) => mentionsWord(side, /^cached?$/))) return true;
  if (value.identity !== "tracks-change" || isInEquality(project, node)) return false;
  return readSameMember(test.left, test.right) || [left, right].some((side) => mentionsWord(side, VERSION_WORD));
}

/** React's update hooks compare props by identity, as React itself does. */
function comparesVersionsOfProps({ node, left, right }: IdentityTest): boolean {
  const hook = scopeOf(node);
  if (!ts.isMethodDeclaration(hook) || !UPDATE_HOOK.test(nameText(hook.name))) return false;
  return [left, right].some((side) => hook.parameters.some(({ name }) => name.getText() === rootOf(side).getText()));
}

/** A loop that keeps the last item's date or id, to see where a new group starts. */
function comparesWithPreviousItem(test: IdentityTest): boolean {
  const loop = ts.findAncestor(test.node, (node) => ts.isForOfStatement(node) || ts.isFunctionLike(node));
  const isInLoop = loop !== undefined && ts.isForOfStatement(loop);
  return test.value.library?.identity === "accidental" && isInLoop && assignsOneToOther(loop, test);
}

function assignsOneToOther(scope: ts.Node, { left, right }: IdentityTest): boolean {
  const [a, b] = [publicSpellingOf(left), publicSpellingOf(right)];
  return assignmentsIn(scope).has(`${a}=${b}`) || assignmentsIn(scope).has(`${b}=${a}`);
}

/** `if (result !== state.view) state = { view: result }`. */
function recordsOneAsOther({ node, left, right }: IdentityTest): boolean {
  const records =
    (field: ts.Expression, value: ts.Expression) =>
    ({ name, initializer, pos }: ts.PropertyAssignment): boolean =>
      pos > node.end &&
      isAccess(field) &&
      accessedName(field) === nameText(name) &&
      spellingOf(initializer) === spellingOf(value);
  const stored = storedPropertiesIn(scopeOf(node));
  return stored.some(records(left, right)) || stored.some(records(right, left));
}

const storedPropertiesIn = cached((scope: ts.Node): readonly ts.PropertyAssignment[] =>
  findAll(scope, isAssignment).flatMap(({ right }) => findAll(right, ts.isPropertyAssignment)),
);

/** `this.previous !== next`, where another method does the remembering. */
function remembersInClass(test: IdentityTest): boolean {
  const owner = ts.findAncestor(test.node, ts.isClassLike);
  const isPrevious = (side: ts.Expression): boolean => isAccessOfThis(side) && mentionsWord(side, /^(prev|previous)$/);
  return owner !== undefined && [test.left, test.right].some(isPrevious) && assignsOneToOther(owner, test);
}

/** `this._style` is the field behind `this.style`. */
function publicSpellingOf(expression: ts.Expression): string {
  return spellingOf(expression).replace(/\.[_#]/g, ".");
}

/** Each assignment as `target=value`, and each call of a setter likewise. */
const assignmentsIn = cached((scope: ts.Node): ReadonlySet<string> => {
  const plain = findAll(scope, isAssignment).map(
    ({ left, right }) => `${publicSpellingOf(left)}=${publicSpellingOf(right)}`,
  );
  return new Set([...plain, ...findAll(scope, ts.isCallExpression).flatMap((call) => assignmentBy(call) ?? [])]);
});

/** React's `setDay(value)`, `this._setDay(value)` or `this.setProperty("day", value)`. */
function assignmentBy(call: ts.CallExpression): string | undefined {
  const [, initial = "", rest = ""] = /^[_#]?set(\p{Lu})(.*)/u.exec(calleeName(call) ?? "") ?? [];
  const [first, second] = call.arguments;
  const isKeyed = first && second && ts.isStringLiteralLike(first) && /^[_#]?set/.test(calleeName(call) ?? "");
  const [field, value] = isKeyed ? [first.text, second] : [initial.toLowerCase() + rest, first];
  const receiver = asMethodCall(call)?.receiver;
  return field && value
    ? `${receiver ? `${publicSpellingOf(receiver)}.` : ""}${field}=${publicSpellingOf(value)}`
    : undefined;
}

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
  if ([...a.collections].some((each) => b.collections.has(each))) return true;
  const isSelection = (side: ts.Expression, { collections }: Origins): boolean =>
    !test.value.library &&
    isAccessOfThis(unwrap(side)) &&
    mentionsWord(side, SELECTION_WORD) &&
    [...collections].some((each) => each.startsWith("this."));
  return isChosenFrom(left, right) || isChosenFrom(right, left) || isSelection(left, b) || isSelection(right, a);
}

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

/** `this.anchor === this.end`, where the constructor also gives its base the object that it keeps as `anchor`. */
export function tracesArgument({ node, left, right }: IdentityTest): boolean {
  const constructor = ts.findAncestor(node, ts.isClassLike)?.members.findLast(ts.isConstructorDeclaration);
  if (!constructor || ![left, right].every(isAccessOfThis)) return false;
  const passedOn = callsWithin(constructor)
    .filter(({ expression }) => isSuper(expression))
    .flatMap((call) => call.arguments.map(spellingOf));
  return passedOn.some((argument) =>
    [left, right].some((field) => assignmentsIn(constructor).has(`${publicSpellingOf(field)}=${argument}`)),
  );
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

/** `if (a !== b) a.copy(b)`, `if (a === b) b = b.clone()`, or an early exit before such a copy. */
function guardsCopy({ node, left, right }: IdentityTest): boolean {
  const operands = [left, right].map(spellingOf);
  const branch = guardedBy(node);
  const operandsIn = (call: ts.CallExpression): number => {
    const read = inputsOf(call).flatMap(chainOf).map(spellingOf);
    return operands.filter((operand) => read.includes(operand)).length;
  };
  if (!branch) return false;
  const clonesOne = copiesIn(branch).some((call) => calleeName(call) === "clone" && operandsIn(call) > 0);
  return clonesOne || copiesIn(scopeOf(node)).some((call) => operandsIn(call) === 2);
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

function mentionsWord(expression: ts.Expression, pattern: RegExp): boolean {
  return wordsOf(unwrap(expression).getText()).some((word) => pattern.test(word));
}

function lastWordsOf(expression: ts.Expression): string[] {
  return wordsOf(spellingOf(expression).split(".").at(-1) ?? "");
}
