import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { callsWithin, inputsOf } from "../../utils/expressions.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { scopeOf } from "../../analysis/references.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isAssignment,
  isThis,
  unwrap,
  withWrappers,
} from "../../utils/syntax.js";
import { declarationOf, valuesOfName } from "../../analysis/variables.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";

/** Immutable.js and Effect hand out collections that change in place and have the type of the immutable one. */
const LENDS = /^(withMutations|mutate)$/;
const UNLOCKS = /^(asMutable|beginMutation)$/;
const LOCKS = /^(asImmutable|endMutation)$/;
const MOST_SOURCES = 100;

export function isAboutTransients(name: string): boolean {
  return UNLOCKS.test(name) || LOCKS.test(name);
}

export function lendsTransient(name: string): boolean {
  return LENDS.test(name);
}

/** Whether a persistent collection can be in its mutable state. It follows names, and so errs towards yes. */
export function mayBeTransient(project: Project, collection: ts.Expression): boolean {
  const names = transientNamesOf(project);
  if (!names) return false;
  const sources = new Set([collection]);
  for (const source of sources) {
    const value = unwrap(source);
    if (sources.size > MOST_SOURCES) return true;
    if (ts.isCallExpression(value)) {
      const name = calleeName(value) ?? "";
      if (UNLOCKS.test(name) || names.has(name)) return true;
      const callee = unwrap(value.expression);
      if (isAccess(callee) && !LOCKS.test(name) && !LENDS.test(name)) sources.add(callee.expression);
    } else if (isAccess(value)) {
      if (names.has(accessedName(value))) return true;
      if (ts.isElementAccessExpression(value)) sources.add(value.expression);
    } else if (ts.isConditionalExpression(value)) {
      sources.add(value.whenTrue).add(value.whenFalse);
    } else if (ts.isBinaryExpression(value)) {
      sources.add(value.left).add(value.right);
    } else if (isThis(value)) {
      if (names.has(declaredNameOf(scopeOf(value)) ?? "")) return true;
    } else if (ts.isIdentifier(value)) {
      if (isLentParameter(value, names)) return true;
      for (const each of valuesOfName(value)) sources.add(each);
    }
  }
  return false;
}

function isLentParameter(name: ts.Identifier, names: ReadonlySet<string>): boolean {
  const declaration = declarationOf(name);
  if (!declaration) return names.has(name.text);
  if (!ts.isParameter(declaration)) return false;
  const { parent } = withWrappers(declaration.parent);
  if (!ts.isCallExpression(parent)) return names.has(declaredNameOf(declaration.parent) ?? "");
  const lender = calleeName(parent) ?? "";
  return LENDS.test(lender) || names.has(lender) || parent.arguments.some((each) => callsIn(each, UNLOCKS).length > 0);
}

/** The functions that may be given or may return a transient, and the fields that may hold one. */
const transientNamesOf = cached((project: Project): ReadonlySet<string> | undefined => {
  const uses = sourceFilesOf(project).flatMap(transientUsesIn);
  return uses.length === 0 ? undefined : new Set(uses.flatMap(namesReachedBy));
});

const transientUsesIn = cached((file: ts.SourceFile): readonly ts.CallExpression[] =>
  /withMutations|asMutable|beginMutation|\bmutate\(/.test(file.text)
    ? [...callsIn(file, LENDS), ...callsIn(file, UNLOCKS)]
    : [],
);

function namesReachedBy(use: ts.CallExpression): string[] {
  if (LENDS.test(calleeName(use) ?? "")) {
    const callbacks = use.arguments.map(unwrap);
    const named = callbacks.map((each) => (isAccess(each) ? accessedName(each) : ts.isIdentifier(each) && each.text));
    return [...named.filter((name) => name !== false), ...helpersCalledIn(use)];
  }
  const { parent } = withWrappers(use);
  const scope = ts.findAncestor(use, ts.isFunctionLike) ?? use.getSourceFile();
  const field = isAssignment(parent) && isAccess(parent.left) ? accessedName(parent.left) : declaredNameOf(use);
  const isHandedOut = callsIn(scope, LOCKS).length === 0 && !ts.isSourceFile(scope);
  const helpers = helpersCalledIn(ts.isPropertyDeclaration(parent) ? parent.parent : scope);
  return [field, isHandedOut ? declaredNameOf(scope) : undefined, ...helpers, ...holdersOf(field, scope)].filter(
    (name) => name !== undefined,
  );
}

/** What a call puts a variable together with: the field that stores it, or a callback that gets it as `this`. */
function holdersOf(variable: string | undefined, scope: ts.Node): string[] {
  const lastNameOf = (input: ts.Expression): string | [] =>
    isAccess(input) ? accessedName(input) : ts.isIdentifier(input) ? input.text : [];
  return findAll(scope, ts.isCallExpression)
    .filter((call) => call.arguments.some((input) => lastNameOf(input) === variable))
    .flatMap((call) => inputsOf(call).flatMap(lastNameOf));
}

/** A collection's own methods are left out: their results are judged by their receivers. */
function helpersCalledIn(scope: ts.Node): string[] {
  return findAll(scope, ts.isCallExpression)
    .filter(({ arguments: inputs }) => inputs.length > 0)
    .flatMap((call) => calleeName(call) ?? [])
    .filter((name) => !/^(set|add|push|delete|remove|update|merge|get|List|Map|Set)(In)?$/.test(name))
    .filter((name) => !LENDS.test(name));
}

function callsIn(root: ts.Node, name: RegExp): ts.CallExpression[] {
  return callsWithin(root).filter((call) => name.test(calleeName(call) ?? ""));
}
