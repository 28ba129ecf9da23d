import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { namedFunctionsIn, type NamedFunction } from "../../analysis/named-functions.js";
import { originsOf } from "../../analysis/origins.js";
import { namesProps } from "../../conventions/equality-intent.js";
import { meaningOfName, scopeOfEqualityName } from "../../conventions/relation-names.js";
import { moduleNameOf } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  findAll,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  nameText,
  parametersOf,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { equalityCallbackOf, equalityCallbacksIn, type EqualityCallback } from "./equality-callbacks.js";
import { promisesEquivalence, relationFrom, relationsIn, type Relation } from "./relations.js";
import { haveOneType } from "./signatures.js";

/** The functions of a file that the laws of equality hold for, known by their name and signature or by their use. */
export const equalitiesIn = cachedFact((project, file: ts.SourceFile): readonly Relation[] => {
  const { functions, calls } = syntaxIndexOf(file);
  const found = [
    ...relationsIn(project, file),
    ...functions.flatMap((fn) => wholeModule(project, fn) ?? []),
    ...namedFunctionsIn(file).flatMap((candidate) => takingArguments(project, candidate) ?? []),
    ...calls.flatMap((call) => madeByFactory(project, call) ?? []),
    ...equalityCallbacksIn(project, file).flatMap((callback) => givenToLibrary(project, callback) ?? []),
  ].filter(({ kind }) => kind === "equality");
  const firstOfEach = new Map(found.toReversed().map((each) => [each.fn, each]));
  return [...firstOfEach.values()].sort((a, b) => a.nameNode.pos - b.nameNode.pos);
});

export function equalityOf(project: Project, fn: ts.Node): Relation | undefined {
  return equalitiesByFunction(project, fn.getSourceFile()).get(fn);
}

const equalitiesByFunction = cachedFact(
  (project, file: ts.SourceFile) =>
    new Map<ts.Node, Relation>(equalitiesIn(project, file).map((each) => [each.fn, each])),
);

/**
 * What an equality is meant to say.
 * - `equivalence`: that two values are equal.
 * - `likeness`: that they have something in common, as `isSameDay` does.
 * - `kind`: that one is a kind of the other, as a method named `is` may.
 * - `update`: that a new version of a value needs no work.
 * - `match`: that an item of one list fits an item of another.
 */
export type Claim = "equivalence" | "likeness" | "kind" | "update" | "match";

const CLAIMS = { items: "equivalence", pairs: "match", versions: "update", props: "update" } as const;

export function claimOf(project: Project, relation: Relation): Claim {
  const { fn, name, form, nameNode } = relation;
  const use = equalityCallbackOf(project, fn)?.compares;
  const names = nameNode === fn ? [] : [name, ...fn.parameters.slice(0, 2).map((each) => nameText(each.name))];
  if (use === "props" || (form === "free" && names.some(namesProps))) return "update";
  if (scopeOfEqualityName(name)?.mayAskForKind) return form === "member" ? "kind" : "likeness";
  // A general equality keeps its promise, whoever else is given it.
  if (nameNode !== fn && promisesEquivalence(relation)) return "equivalence";
  return use ? CLAIMS[use] : "likeness";
}

/** The function that is a module's default export goes by its own name, or else by that of its file. */
function wholeModule(project: Project, fn: FunctionWithBody): Relation | undefined {
  const { parent } = withWrappers(fn);
  const isCommonJs = isAssignment(parent) && isAccess(parent.left) && accessedName(parent.left) === "exports";
  const isDefault = ts.isFunctionDeclaration(fn) && !fn.name && hasModifier(fn, ts.ModifierFlags.Default);
  if (!isCommonJs && !isDefault && !ts.isExportAssignment(parent)) return undefined;
  const name = fn.name ? nameText(fn.name) : inCamelCase(moduleNameOf(fn));
  return relationFrom(project, { ...boundTo(fn.name ?? fn, fn, fn), name });
}

function inCamelCase(fileName: string): string {
  return fileName.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `function equals() { … arguments[1] … }`, or the same with a rest parameter. */
function takingArguments(project: Project, { name, nameNode, value: fn }: NamedFunction): Relation | undefined {
  if (!isFunctionWithBody(fn) || !ts.isFunctionDeclaration(fn)) return undefined;
  const [parameter] = parametersOf(fn);
  const meaning = parameter && !parameter.dotDotDotToken ? undefined : meaningOfName(name, project.settings);
  if (meaning?.kind !== "equality") return undefined;
  const list = parameter ? nameText(parameter.name) : "arguments";
  const positions = findAll(fn, ts.isElementAccessExpression)
    .filter(({ expression }) => ts.isIdentifier(expression) && expression.text === list)
    .map((access) => Number(accessedName(access)));
  return Math.max(...positions) === 1 ? freeEquality(fn, nameNode, name, meaning.canonical) : undefined;
}

/** `const deepEqual = createComparer(options)`. The function that it gets can be in another file. */
function madeByFactory(project: Project, call: ts.CallExpression): Relation | undefined {
  const { parent } = call;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return undefined;
  if (meaningOfName(parent.name.text, project.settings)?.kind !== "equality") return undefined;
  const [origin, another] = targetsOf(project, call.expression) ? originsOf(project, call) : [];
  const fn = origin?.node;
  if (!fn || another || !isFunctionWithBody(fn)) return undefined;
  if (relationsIn(project, fn.getSourceFile()).some((each) => each.fn === fn)) return undefined;
  const relation = relationFrom(project, { ...boundTo(parent.name, parent, fn), fromFactory: true });
  return relation && { ...relation, wrapper: call };
}

function givenToLibrary({ checker }: Project, { fn }: EqualityCallback): Relation | undefined {
  const [first, second] = parametersOf(fn);
  if (!first || !second || !haveOneType(checker, first, second)) return undefined;
  const nameNode = fn.name ?? ts.getNameOfDeclaration(fn);
  return freeEquality(fn, nameNode ?? fn, (nameNode && declaredNameOf(fn)) ?? "equals", false);
}

function boundTo(nameNode: ts.Node, binding: ts.Node, value: FunctionWithBody): NamedFunction {
  const name = nameNode === value ? "" : nameText(nameNode);
  return { name, nameNode, binding, value, fromFactory: false, typeName: undefined };
}

function freeEquality(fn: FunctionWithBody, nameNode: ts.Node, name: string, canonical: boolean): Relation {
  const label = excerpt(name);
  return { kind: "equality", canonical, name, label, nameNode, fn, wrapper: undefined, form: "free", owner: undefined };
}
