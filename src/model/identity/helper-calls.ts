import ts from "typescript";
import { functionsRunBy } from "../../analysis/callers.js";
import { namedFunctionsIn } from "../../analysis/named-functions.js";
import { originsOf, type Key } from "../../analysis/origins.js";
import { kindOfAnnotation } from "../../analysis/evident-kinds.js";
import { cached } from "../../utils/caches.js";
import { isJoinedBy } from "../../utils/expressions.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { callsNamed } from "../../utils/syntax-index.js";
import {
  annotationOf,
  findAll,
  isFunctionWithBody,
  isInside,
  parametersOf,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isGeneric, mayBeObject, valueHeldBy, type HeldValue } from "./operands.js";

// A helper that takes values of any type is right for most callers, so the fault lies in the call that gives it value objects.

/** A call of such a helper, with one of the places in the helper that compare by identity. */
export interface HelperCall<Site> {
  readonly call: ts.CallExpression;
  readonly fn: FunctionWithBody;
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
  return (project, file) =>
    callsNamed(file, (name) => namesIn(project).has(name))
      // One that is given a function has been told how to compare.
      .filter((call) => call.arguments.some(mayBeObject) && !call.arguments.some(isFunctionWithBody))
      .flatMap((call) =>
        (functionsRunBy(project, call) ?? []).flatMap((fn) =>
          (helpersIn(fn.getSourceFile()).get(fn)?.sites ?? []).map((site) => ({ call, fn, site })),
        ),
      );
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

/** An argument, or a part of one, that holds value objects. */
export interface GivenValue extends HeldValue {
  readonly argument: ts.Expression;
  readonly path: readonly Key[];
}

/** The value objects that a call passes for an expression in its helper, unless they already show in the helper itself. */
export function valueGivenFor(
  project: Project,
  { call, fn }: HelperCall<unknown>,
  operand: ts.Node,
  path: readonly Key[] = [],
): GivenValue | undefined {
  const { checker } = project;
  const parameters: ts.Node[] = parametersOf(fn);
  const stopAt = (node: ts.Node): boolean => parameters.includes(node) || !isInside(node, fn);
  const [origin, ...others] = originsOf(project, operand, { path, stopAt });
  const argument = origin && others.length === 0 ? call.arguments[parameters.indexOf(origin.node)] : undefined;
  if (!origin || !argument || !mayBeObject(argument)) return undefined;
  const held = valueHeldBy(project, argument, origin.path);
  if (!held || call.arguments.some((each) => checker.getTypeAtLocation(each).getCallSignatures().length > 0))
    return undefined;
  const showsInHelper = !isGeneric(checker, checker.getTypeAtLocation(operand)) && valueHeldBy(project, operand, path);
  return showsInHelper ? undefined : { ...held, argument, path: origin.path };
}
