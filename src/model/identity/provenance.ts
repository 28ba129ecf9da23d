import ts from "typescript";
import { asMethodCall, inputsOf, spellingOf, type MethodCall } from "../../utils/expressions.js";
import { packageOf } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { bindingOf, referencesTo } from "../../analysis/references.js";
import { functionOf, isBuiltIn } from "../../utils/symbols.js";
import {
  calleeName,
  isAssignment,
  isFunctionWithBody,
  isThis,
  parametersOf,
  returnedExpressions,
  unwrap,
  withWrappers,
} from "../../utils/syntax.js";
import { constantValueOf } from "../../analysis/variables.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import { isFresh } from "./fresh-objects.js";

/** Where an object may have come from unchanged. Each member is the spelling of an expression. */
export interface Origins {
  /** What may be the very same object. */
  readonly aliases: ReadonlySet<string>;
  /** The collections that it was taken out of. */
  readonly collections: ReadonlySet<string>;
}

const MOST_STEPS = 60;
const PICKS = /^(find|findLast|at|pop|shift|reduce|reduceRight|first|last|peek)$/;
const ITERATES = /^(forEach|map|flatMap|filter|find|findLast|findIndex|findLastIndex|some|every|sort|toSorted|reduce)$/;
const KEEPS_ELEMENTS = /^(filter|slice|sort|toSorted|reverse|toReversed|concat|keys|values|entries|from|toArray)$/;
const CHOOSES = new Set([ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.EqualsToken]);

/** Whether one operand may have been obtained from the other, as `next` is in `const next = update(current)`. */
export function oneComesFromOther(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  return originsOf(project, a).aliases.has(spellingOf(b)) || originsOf(project, b).aliases.has(spellingOf(a));
}

/** Whether an object was taken from a collection, or from one that shares its elements with it. */
export function isTakenFrom(project: Project, element: ts.Expression, collection: ts.Expression): boolean {
  const { collections, aliases } = originsOf(project, element);
  const isElement = (source: string): boolean => collections.has(source) || aliases.has(source);
  const sources = sourcesOf(project, collection);
  return sources.map(spellingOf).some(isElement) || sources.some((source) => projects(project, source, element));
}

/** Whether `rows.map((row) => row.id)`, or a mapping to entries with that key, holds `other.id` for another of the rows. */
function projects(project: Project, source: ts.Expression, element: ts.Expression): boolean {
  const [mapping, member] = [asMethodCall(source), unwrap(element)];
  if (!mapping || !ts.isPropertyAccessExpression(member) || !mapsTo(mapping, `.${member.name.text}`)) return false;
  return isTakenFrom(project, member.expression, mapping.receiver);
}

/** `latest` and `row.at`, where `latest` was picked from `rows.map((row) => row.at)`. */
export function isPickedFromMembers(project: Project, picked: ts.Expression, member: ts.Expression): boolean {
  const collection = collectionOf(project, constantValueOf(picked));
  return collection !== undefined && sourcesOf(project, collection).some((source) => projects(project, source, member));
}

export function shareCollection(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  return [...originsOf(project, a).collections].some((each) => originsOf(project, b).collections.has(each));
}

/** Whether a variable is read from a table and put there when missing, so that equal values are one object. */
export function isPooled(project: Project, variable: ts.Expression): boolean {
  const declaration = bindingOf(project.checker, variable);
  const { aliases } = originsOf(project, variable);
  const fillsItsSource = ({ parent }: ts.Node): boolean => {
    if (isAssignment(parent)) return ts.isElementAccessExpression(parent.left) && aliases.has(spellingOf(parent.left));
    const store = asMethodCall(parent);
    const [slot] = store?.method === "set" ? store.call.arguments : [];
    return (
      store !== undefined && slot !== undefined && aliases.has(`${spellingOf(store.receiver)}.get(${spellingOf(slot)})`)
    );
  };
  return declaration !== undefined && referencesTo(project.checker, declaration).some(fillsItsSource);
}

export const originsOf = cachedFact((project, expression: ts.Expression): Origins => {
  const collections = new Set<string>();
  const aliases = follow(expression, (node) => {
    const collection = collectionOf(project, node);
    const sources = collection ? sourcesOf(project, collection) : [];
    for (const source of [...sources, ...sources.flatMap((each) => feedersOf(project, each))])
      collections.add(spellingOf(source));
    return collection ? startOfFold(node) : passedThrough(project, node);
  });
  return { aliases: new Set(aliases.map(spellingOf)), collections };
});

function startOfFold(pick: ts.Expression): readonly ts.Expression[] {
  const { call, method } = asMethodCall(pick) ?? {};
  return call && method?.startsWith("reduce") ? call.arguments.slice(1) : [];
}

/** What `this.pick()` returns, which is spelled as it would be in the caller. */
function resultsOfOwnMethod({ checker }: Project, node: ts.Expression): readonly ts.Expression[] {
  const { call, receiver } = asMethodCall(node) ?? {};
  const method =
    call?.arguments.length === 0 && receiver && isThis(receiver) ? functionOf(checker, call.expression) : undefined;
  return method ? returnedExpressions(method) : [];
}

/** A collection, the collections whose elements it was filled with, and the objects that a literal put in it. */
const sourcesOf = cachedFact((project, collection: ts.Expression): readonly ts.Expression[] =>
  follow(collection, (node) => {
    if (ts.isArrayLiteralExpression(node)) return node.elements;
    if (ts.isSpreadElement(node)) return [node.expression];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isNewExpression(node)) return /^(Set|Map)$/.test(node.expression.getText()) ? (node.arguments ?? []) : [];
    const call = asMethodCall(node);
    if (!call) return assignedValuesOf(project, node);
    if (call.method === "from") return call.call.arguments.length === 1 ? call.call.arguments : [];
    if (call.method === "concat") return inputsOf(call.call);
    return KEEPS_ELEMENTS.test(call.method) || mapsTo(call, "") ? [call.receiver] : resultsOfOwnMethod(project, node);
  }),
);

/** The collections whose elements some code stores in a variable's collection, one by one. */
function feedersOf(project: Project, collection: ts.Expression): readonly ts.Expression[] {
  const declaration = bindingOf(project.checker, collection);
  return declaration?.getSourceFile() === collection.getSourceFile() ? feedersOfVariable(project, declaration) : [];
}

const feedersOfVariable = cachedFact((project, declaration: ts.Declaration): readonly ts.Expression[] =>
  referencesTo(project.checker, declaration).flatMap((reference) => {
    const store = asMethodCall(withWrappers(reference).parent.parent);
    const stored =
      store && unwrap(store.receiver) === reference && /^(add|set|push)$/.test(store.method)
        ? store.call.arguments
        : [];
    return stored.flatMap((item) => collectionOf(project, unwrap(item)) ?? []);
  }),
);

function follow(start: ts.Expression, next: (node: ts.Expression) => readonly ts.Expression[]): ts.Expression[] {
  const reached = new Set([unwrap(start)]);
  for (const node of reached) {
    if (reached.size > MOST_STEPS) break;
    for (const each of next(node)) reached.add(unwrap(each));
  }
  return [...reached];
}

/** Whether a call maps each item to the item followed by `path`, or to an entry with that as its key. */
function mapsTo({ call, method }: MethodCall, path: string): boolean {
  const [callback] = call.arguments;
  if (method !== "map" || !callback || !isFunctionWithBody(callback)) return false;
  const wanted = `${parametersOf(callback)[0]?.name.getText()}${path}`;
  return returnedExpressions(callback)
    .map(unwrap)
    .some((result) => spellingOf((ts.isArrayLiteralExpression(result) && result.elements[0]) || result) === wanted);
}

/** The expressions whose value an expression may yield as it is. */
function passedThrough(project: Project, node: ts.Expression): readonly ts.Expression[] {
  if (ts.isAwaitExpression(node)) return isLoaded(project, node) ? [] : [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return CHOOSES.has(node.operatorToken.kind) ? [node.left, node.right] : [];
  if (!ts.isCallExpression(node)) return assignedValuesOf(project, node);
  return makesAnotherValue(project, node) ? [] : [...inputsOf(node), ...resultsOfOwnMethod(project, node)];
}

/** A date or id that a call had to wait for was loaded, and is not the call's argument handed back. */
function isLoaded(project: Project, node: ts.AwaitExpression): boolean {
  const entry = libraryTypeOf(project, project.checker.getTypeAtLocation(node));
  return entry?.identity === "accidental" && ts.isCallExpression(unwrap(node.expression));
}

/** A library's own operation does not promise to return its input, unless the type tracks change that way. */
export function makesAnotherValue(project: Project, call: ts.CallExpression): boolean {
  const { checker } = project;
  if (isFresh(project, call)) return true;
  const entry = libraryTypeOf(project, checker.getTypeAtLocation(call));
  if (entry?.identity !== "accidental" || /^(min|max|clamp)/i.test(calleeName(call) ?? "")) return false;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const origin = declaration && !isBuiltIn(project.program, declaration) && packageOf(declaration);
  return [...entry.packages, ...(entry.toolkits ?? [])].some((name) => name === origin);
}

function assignedValuesOf(project: Project, node: ts.Expression): readonly ts.Expression[] {
  const declaration = bindingOf(project.checker, node);
  return declaration?.getSourceFile() === node.getSourceFile() ? valuesGivenTo(project, declaration) : [];
}

const valuesGivenTo = cachedFact(({ checker }, declaration: ts.Declaration): readonly ts.Expression[] => {
  if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration)) return [];
  const assigned = referencesTo(checker, declaration).flatMap((reference) => {
    const { parent } = reference;
    return isAssignment(parent) && parent.left === reference ? [parent.right] : [];
  });
  return declaration.initializer ? [declaration.initializer, ...assigned] : assigned;
});

/** The collection that an expression is directly an element of: by index, by a search, or as a loop's variable. */
function collectionOf({ checker }: Project, node: ts.Expression): ts.Expression | undefined {
  if (ts.isElementAccessExpression(node)) return node.expression;
  const pick = asMethodCall(node);
  if (pick && /^(min|max)$/.test(pick.method)) return pick.call.arguments.find(ts.isSpreadElement)?.expression;
  if (pick) return PICKS.test(pick.method) ? pick.receiver : undefined;

  const binding = bindingOf(checker, node);
  const isFromArray = binding !== undefined && ts.isBindingElement(binding) && ts.isArrayBindingPattern(binding.parent);
  const declaration = isFromArray ? binding.parent.parent : binding;
  if (declaration && ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop) ? loop.expression : isFromArray ? declaration.initializer : undefined;
  }
  const iteration = declaration && ts.isParameter(declaration) ? asMethodCall(declaration.parent.parent) : undefined;
  return iteration && ITERATES.test(iteration.method) ? iteration.receiver : undefined;
}
