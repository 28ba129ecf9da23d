import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { asMethodCall, callsWithin, rootOf, spellingOf } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import type { Project } from "../../utils/project.js";
import { scopeOf } from "../../analysis/references.js";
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
} from "../../utils/syntax.js";
import { declarationOf } from "../../analysis/variables.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { isInEquality, mentionsWord, type IdentityTest } from "./identity-tests.js";
import { oneComesFromOther } from "../../model/identity/provenance.js";

const VERSION_WORD = /^(prev|previous|next|old|new|last|current|cached|updated|before|after|initial|original|state)$/;

const UPDATE_HOOK =
  /^(componentDidUpdate|shouldComponentUpdate|(UNSAFE_)?componentWill(ReceiveProps|Update)|getDerivedStateFromProps|ngOnChanges)$/;

/** Whether the question is if an object was replaced: after a copy-on-write call, or before remembering the new one. */
export function detectsChange(project: Project, test: IdentityTest): boolean {
  const { node, left, right, value } = test;
  if (comparesWithPreviousItem(test)) return false;
  if (oneComesFromOther(project, left, right) || comparesVersionsOfProps(test)) return true;
  if (assignsOneToOther(scopeOf(node), test) || recordsOneAsOther(test) || remembersInClass(test)) return true;
  if (checksStillCurrent(test) || [left, right].some(isRememberedInRef)) return true;
  if (!value.library && [left, right].some((side) => mentionsWord(side, /^cached?$/))) return true;
  if (value.identity !== "tracks-change" || isInEquality(project, node)) return false;
  return readSameMember(test.left, test.right) || [left, right].some((side) => mentionsWord(side, VERSION_WORD));
}

/** The update hooks of UI frameworks compare props by identity, as the frameworks themselves do. */
function comparesVersionsOfProps({ node, left, right }: IdentityTest): boolean {
  const hook = scopeOf(node);
  if (!ts.isFunctionLike(hook) || !isUpdateHook(hook)) return false;
  return [left, right].some((side) => hook.parameters.some(({ name }) => name.getText() === rootOf(side).getText()));
}

function isUpdateHook(fn: ts.SignatureDeclaration): boolean {
  const { parent } = fn;
  if (ts.isCallExpression(parent))
    return /^(memo|\$?watch)$/.test(calleeName(parent) ?? "") && parent.arguments[1] === fn;
  const name = declaredNameOf(fn) ?? "";
  const options = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  if (!ts.isObjectLiteralExpression(options)) return UPDATE_HOOK.test(name);
  // Lit's `{ hasChanged(value, old) }`, and Vue's `watch: { day(value, old) }`, which can be a `handler` one level down.
  const group = name === "handler" ? options.parent.parent : options;
  return UPDATE_HOOK.test(name) || name === "hasChanged" || declaredNameOf(group) === "watch";
}

/** A loop that keeps the last item's date or id, to see where a new group starts. */
export function comparesWithPreviousItem(test: IdentityTest): boolean {
  const loop = ts.findAncestor(test.node, (node) => ts.isForOfStatement(node) || ts.isFunctionLike(node));
  const isInLoop = loop !== undefined && ts.isForOfStatement(loop);
  return test.value.library?.identity === "accidental" && isInLoop && assignsOneToOther(loop, test);
}

function assignsOneToOther(scope: ts.Node, { left, right }: IdentityTest): boolean {
  const [a, b] = [publicSpellingOf(left), publicSpellingOf(right)];
  return assignmentsIn(scope).has(`${a}=${b}`) || assignmentsIn(scope).has(`${b}=${a}`);
}

/** `this.page = page`, and then in a callback `this.page === page`: has a later call taken over? */
function checksStillCurrent(test: IdentityTest): boolean {
  const callback = scopeOf(test.node);
  const stores = (outer: ts.Node): boolean => ts.isFunctionLike(outer) && assignsOneToOther(outer, test);
  return ts.findAncestor(callback.parent, stores) !== undefined;
}

/** React's `sent.current`, where the component stores an object to know it again. */
function isRememberedInRef(side: ts.Expression): boolean {
  const ref = unwrap(side);
  const declaration =
    isAccess(ref) &&
    accessedName(ref) === "current" &&
    ts.isIdentifier(ref.expression) &&
    declarationOf(ref.expression);
  if (!declaration) return false;
  return findAll(scopeOf(declaration), isAssignment).some(
    ({ left, right }) => spellingOf(left) === spellingOf(ref) && ts.isIdentifier(unwrap(right)),
  );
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

/** `this.current === this.front`, where the class makes one field point at the other's buffer or vector. */
export function pointsAtOwnField({ node, left, right, value }: IdentityTest): boolean {
  const owner = ts.findAncestor(node, ts.isClassLike);
  if (!owner || !value.library?.tracked || ![left, right].every(isAccessOfThis)) return false;
  const operands = [left, right].map(spellingOf);
  const choicesOf = (given: ts.Expression): ts.Expression[] =>
    ts.isConditionalExpression(given) ? [given.whenTrue, given.whenFalse] : [given];
  return findAll(owner, isAssignment).some(
    (store) =>
      operands.includes(spellingOf(store.left)) &&
      choicesOf(unwrap(store.right)).some((each) => operands.includes(spellingOf(each))),
  );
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
  const name = calleeName(call) ?? "";
  const [, initial = "", rest = ""] = /^[_#]?set(\p{Lu})(.*)/u.exec(name) ?? [];
  const [first, second] = call.arguments;
  const isKeyed = first && second && ts.isStringLiteralLike(first) && /^[_#]?set/.test(name);
  const [field, value] = isKeyed ? [first.text, second] : [initial.toLowerCase() + rest, first];
  const receiver = asMethodCall(call)?.receiver;
  return field && value
    ? `${receiver ? `${publicSpellingOf(receiver)}.` : ""}${field}=${publicSpellingOf(value)}`
    : undefined;
}
