import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { annotatedNameOf, namedFunctionsIn, type NamedFunction } from "../../analysis/named-functions.js";
import { originsOf } from "../../analysis/origins.js";
import { identifiersNamed } from "../../analysis/references.js";

import { meaningOfName, namesComparison } from "../../conventions/relation-names.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { cached } from "../../utils/caches.js";
import { isEqualityTest } from "../../utils/expressions.js";
import { flatMapSafely } from "../../utils/failures.js";
import { moduleNameOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, functionOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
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
import { answerNodesOf, measures } from "./answers.js";
import { equalityCallbacksIn } from "./equality-callbacks.js";
import { relationFrom, relationsIn, type Relation } from "./relations.js";
import { hasTwoPeers, haveOneType } from "./signatures.js";

/** The relations of a file that their own name and parameters do not show, the surest kinds first. */
export function relationsByUseIn(project: Project, file: ts.SourceFile): Relation[] {
  const { functions, calls } = syntaxIndexOf(file);
  const named = namedFunctionsIn(file);
  return [
    ...flatMapSafely(functions, (fn) => wholeModule(project, fn)),
    ...flatMapSafely(named, (candidate) => takingArguments(project, candidate)),
    ...flatMapSafely(aliasesIn(file), (alias) => underAnotherName(project, alias)),
    ...flatMapSafely(calls, (call) => madeByFactory(project, call)),
    ...flatMapSafely(equalityCallbacksIn(project, file), ({ fn }) => asCallback(project, fn)),
    ...flatMapSafely(functions, (fn) => (isGivenAsEquality(project, fn) ? asCallback(project, fn) : undefined)),
    ...flatMapSafely(named, (candidate) => comparingToYesOrNo(project, candidate)),
  ].filter((relation) => relation !== undefined);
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
  if (!isFunctionWithBody(fn)) return undefined;
  const [parameter] = parametersOf(fn);
  const meaning = parameter && !parameter.dotDotDotToken ? undefined : meaningOfName(name, project.settings);
  if (meaning?.kind !== "equality") return undefined;
  const list = parameter ? nameText(parameter.name) : "arguments";
  const positions = identifiersNamed(fn, list).flatMap((use) => {
    const { parent } = withWrappers(use);
    if (ts.isElementAccessExpression(parent)) return Number(accessedName(parent));
    const isTakenApart = ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name);
    return isTakenApart ? parent.name.elements.length - 1 : [];
  });
  return Math.max(...positions) === 1 ? freeEquality(fn, nameNode, name, meaning.canonical) : undefined;
}

/** `const isEqual = walk`, `{ equals: walk }`, `exports.isEqual = walk` or `export { walk as isEqual }`. */
function underAnotherName(project: Project, { name, value }: Alias): Relation | undefined {
  if (meaningOfName(name, project.settings)?.kind !== "equality") return undefined;
  const fn = functionOf(project.checker, value);
  const own = fn && namedFunctionsIn(value.getSourceFile()).find((each) => each.value === fn && !each.fromFactory);
  const relation = own && relationFrom(project, { ...own, name });
  return relation && { ...relation, label: excerpt(own.name) };
}

interface Alias {
  readonly name: string;
  readonly value: ts.Identifier;
}

const aliasesIn = cached((file: ts.SourceFile): readonly Alias[] => {
  const { assignments, objectLiterals, classes } = syntaxIndexOf(file);
  const alias = (name: string, value: ts.Node | undefined): Alias[] =>
    value && ts.isIdentifier(value) ? [{ name, value }] : [];
  const bindings = [
    ...file.statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations),
    ...objectLiterals.flatMap(({ properties }) => properties.filter(ts.isPropertyAssignment)),
    ...classes.flatMap(({ members }) => members.filter(ts.isPropertyDeclaration)),
  ].filter(({ initializer }) => initializer && ts.isIdentifier(initializer));
  const exports = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []));
  return [
    ...bindings.flatMap(({ name, initializer }) => alias(nameText(name), initializer)),
    ...assignments.flatMap(({ left, right }) => (isAccess(left) ? alias(accessedName(left), right) : [])),
    ...exports.flatMap(({ name, propertyName }) => alias(name.text, propertyName)),
  ];
});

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

/** It is written in a call, for a parameter whose name or type is that of an equality. */
function isGivenAsEquality(project: Project, fn: FunctionWithBody): boolean {
  const { parent: call } = fn;
  if (fn.parameters.length !== 2 || !ts.isCallExpression(call) || COLLECTION_METHODS.has(calleeName(call) ?? ""))
    return false;
  const callee = answerNodesOf(fn).some(mayBeTest) ? definitionOf(project.checker, call.expression) : undefined;
  const position = call.arguments.indexOf(fn as ts.Expression);
  const parameter = callee && ts.isFunctionLike(callee) ? parametersOf(callee)[position] : undefined;
  const names = parameter ? [nameText(parameter.name), annotatedNameOf(parameter.type) ?? ""] : [];
  return names.some((name) => meaningOfName(name, project.settings)?.kind === "equality");
}

/** It spares most callbacks the look-up of what they are given to. */
function mayBeTest(answer: ts.Expression): boolean {
  if (ts.isCallExpression(answer)) return COLLECTION_METHODS.has(calleeName(answer) ?? "");
  return isEqualityTest(answer) || tsutils.isBooleanLiteral(answer) || findAll(answer, isEqualityTest).length > 0;
}

/** `compareRows(a, b)` with a boolean result. One that asks which is greater is an ordering. */
function comparingToYesOrNo(
  project: Project,
  { name, nameNode, value: fn, fromFactory }: NamedFunction,
): Relation | undefined {
  if (fromFactory || !isFunctionWithBody(fn) || !namesComparison(name) || !hasTwoPeers(fn)) return undefined;
  if (findAll(fn, measures).length > 0 || findAll(fn, isEqualityTest).length === 0) return undefined;
  const result = project.checker.getSignatureFromDeclaration(fn)?.getReturnType();
  const relation = result && tsutils.isIntrinsicBooleanType(result) ? asCallback(project, fn) : undefined;
  return relation && freeEquality(fn, nameNode, name, false);
}

function asCallback({ checker }: Project, fn: FunctionWithBody): Relation | undefined {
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
