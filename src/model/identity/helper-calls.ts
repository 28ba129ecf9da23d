import ts from "typescript";
import { kindOfAnnotation } from "../../analysis/evident-kinds.js";
import { namedFunctionsIn } from "../../analysis/named-functions.js";
import { ITEM, originsOf, type Key } from "../../analysis/origins.js";
import { declarationOf } from "../../analysis/variables.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall, isJoinedBy, rootOf } from "../../utils/expressions.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { callsNamed } from "../../utils/syntax-index.js";
import {
  annotationOf,
  findAll,
  isFunctionWithBody,
  isInside,
  isSuper,
  parametersOf,
  returnedExpressions,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isGeneric, mayBeObject, valueHeldBy, type HeldValue } from "./operands.js";

// A helper that takes values of any type is right for most callers, so the fault lies in the call that gives it value objects.

/** A call of such a helper, with one of the places in the helper that compare by identity. */
export interface HelperCall<Site> {
  readonly call: ts.CallExpression;
  readonly name: string;
  readonly fn: FunctionWithBody;
  /** Set where the call is `list.filter(helper)`. */
  readonly list?: ts.Expression;
  readonly site: Site;
}

/** Finds the calls in a file that run a helper with one of the sites that `sitesIn` lists by syntax. */
export function helperCallFinder<Site extends { readonly node: ts.Node }>(
  sitesIn: (file: ts.SourceFile) => readonly Site[],
): (project: Project, file: ts.SourceFile) => HelperCall<Site>[] {
  const helpersIn = cached((file: ts.SourceFile) => {
    const helpers = new Map<ts.Node, { name: string; sites: Site[] }>();
    for (const { name, value } of namedFunctionsIn(file))
      if (isFunctionWithBody(value) && takesAnything(value)) helpers.set(value, { name, sites: [] });
    for (const site of helpers.size > 0 ? sitesIn(file) : []) {
      const fn = ts.findAncestor(site.node, (node) => helpers.has(node));
      if (fn) helpers.get(fn)?.sites.push(site);
    }
    return new Map([...helpers].filter(([fn, { sites }]) => sites.length > 0 && !inspectsTypes(fn)));
  });
  const namesIn = cached(
    (project: Project) =>
      new Set(sourceFilesOf(project).flatMap((file) => [...helpersIn(file).values()].map(({ name }) => name))),
  );
  return (project, file) => {
    const names = namesIn(project);
    const into = (
      fn: FunctionWithBody | undefined,
      call: ts.CallExpression,
      list?: ts.Expression,
    ): HelperCall<Site>[] => {
      const helper = fn && helpersIn(fn.getSourceFile()).get(fn);
      return fn && helper ? helper.sites.map((site) => ({ call, name: helper.name, fn, list, site })) : [];
    };
    const direct = callsNamed(file, (name) => names.has(name))
      .filter((call) => call.arguments.some(mayBeObject) && !isSuper(rootOf(call)))
      .flatMap((call) => into(functionOf(project.checker, call.expression), call));
    const filters = callsNamed(file, (name) => name === "filter").flatMap((call) => {
      const [callback] = call.arguments;
      const name = callback && (ts.isPropertyAccessExpression(callback) ? callback.name : callback);
      const list = name && ts.isIdentifier(name) && names.has(name.text) ? asMethodCall(call)?.receiver : undefined;
      return list && callback ? into(functionOf(project.checker, callback), call, list) : [];
    });
    return [...direct, ...filters];
  };
}

function takesAnything(fn: FunctionWithBody): boolean {
  const isOpen = (parameter: ts.ParameterDeclaration): boolean => {
    const annotation = annotationOf(parameter);
    const item = annotation && ts.isArrayTypeNode(annotation) ? annotation.elementType : annotation;
    return !item || kindOfAnnotation(item) === "untyped" || item.kind === ts.SyntaxKind.UnknownKeyword;
  };
  const typeParameters = [fn, ...(ts.isClassLike(fn.parent) ? [fn.parent] : [])].flatMap(
    ts.getEffectiveTypeParameterDeclarations,
  );
  return typeParameters.length > 0 || parametersOf(fn).some(isOpen);
}

/** A helper that asks what its values are has its own way with objects. */
function inspectsTypes(fn: ts.Node): boolean {
  return (
    findAll(fn, (node) => ts.isTypeOfExpression(node) || isJoinedBy(node, ts.SyntaxKind.InstanceOfKeyword)).length > 0
  );
}

/** An argument, or a part of one. */
export interface Given {
  readonly argument: ts.Expression;
  readonly path: readonly Key[];
  /** Set where it is what a function among the arguments returns. */
  readonly isKeyFunction?: true;
}

/** What a call passes for an expression in its helper. */
export function argumentFor(
  project: Project,
  { call, fn, list }: HelperCall<unknown>,
  operand: ts.Node,
  path: readonly Key[] = [],
): Given | undefined {
  const { checker } = project;
  const parameters: (ts.Node | undefined)[] = parametersOf(fn);
  const positionCalledBy = (node: ts.Node): number =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression)
      ? parameters.indexOf(declarationOf(node.expression))
      : -1;
  const stopAt = (node: ts.Node): boolean =>
    parameters.includes(node) || positionCalledBy(node) >= 0 || !isInside(node, fn);
  const [origin, ...others] = originsOf(project, operand, { path, stopAt });
  // Of several lists that a helper joins, the first stands for all.
  if (!origin || !others.every(({ node, path }) => path.length > 0 && parameters.includes(node))) return undefined;
  if (list) return origin.node === parameters[0] ? { argument: list, path: [ITEM, ...origin.path] } : undefined;

  const keyFunction = call.arguments[positionCalledBy(origin.node)];
  if (keyFunction) {
    const [result, ...rest] = isFunctionWithBody(keyFunction) ? returnedExpressions(keyFunction) : [];
    return result && rest.length === 0 && mayBeObject(result)
      ? { argument: result, path: origin.path, isKeyFunction: true }
      : undefined;
  }
  const argument = call.arguments[parameters.indexOf(origin.node)];
  if (!argument || !mayBeObject(argument)) return undefined;
  // A helper that is given a function has been told how to compare.
  const isTold = call.arguments.some(
    (each) => isFunctionWithBody(each) || checker.getTypeAtLocation(each).getCallSignatures().length > 0,
  );
  if (isTold) return undefined;
  // In `differs(a, b, "day")`, the helper's `a[key]` is `a.day`.
  const key =
    ts.isElementAccessExpression(operand) && ts.isIdentifier(operand.argumentExpression)
      ? declarationOf(operand.argumentExpression)
      : undefined;
  const name = key && path.length === 0 ? call.arguments[parameters.indexOf(key)] : undefined;
  return {
    argument,
    path: name && ts.isStringLiteralLike(name) ? [...origin.path.slice(0, -1), { member: name.text }] : origin.path,
  };
}

/** The value objects that a call passes, unless they already show in the helper itself. */
export function valueOfArgument(
  project: Project,
  given: Given,
  operand: ts.Node,
  path: readonly Key[] = [],
): HeldValue | undefined {
  const { checker } = project;
  const held = valueHeldBy(project, given.argument, given.path);
  const showsInHelper =
    held && !isGeneric(checker, checker.getTypeAtLocation(operand)) && valueHeldBy(project, operand, path);
  return showsInHelper ? undefined : held;
}
