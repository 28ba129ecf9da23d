import ts from "typescript";
import { isEvidentlyPrimitive } from "../../analysis/evident-kinds.js";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { originsOf } from "../../analysis/origins.js";
import { constantValueOf } from "../../analysis/variables.js";
import { COMPARATOR_ARGUMENTS, COMPARATOR_OPTIONS } from "../../libraries/sorting.js";
import { cached } from "../../utils/caches.js";
import { isObjectLiteral } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { packageOf } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, isFunctionWithBody, nameText, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { functionsNamedBy } from "./callback-targets.js";
import { sortCallbackOf, sortsIn } from "./sort-calls.js";

/** A place that takes a comparator: a call of `sort`, or an option of a library, such as the `sorter` of a column. */
export interface Sorting {
  /** What is written there. */
  readonly callback: FunctionWithBody | ts.Expression;
  readonly sort?: ts.CallExpression;
}

type Option = ts.ObjectLiteralElementLike | ts.JsxAttribute;

const OPTIONS_BY_NAME = groupBy(COMPARATOR_OPTIONS, ({ option }) => option);

export const sortingsIn = cachedFact((project, file: ts.SourceFile): readonly Sorting[] => {
  const given = libraryCallsIn(file).flatMap((call) => comparatorGivenTo(project, call) ?? []);
  const sorts = sortsIn(file).filter((sort) => !given.includes(sortCallbackOf(sort)));
  const options = candidatesIn(file).flatMap((option) => {
    const callback = valueOf(option);
    return callback && mayBeFunction(callback) && isOfLibrary(project, option, callback) ? { callback } : [];
  });
  return [
    ...sorts.map((sort) => ({ callback: unwrap(sortCallbackOf(sort)), sort })),
    ...given.map((argument) => ({ callback: unwrap(argument) })),
    ...options,
  ].filter(({ callback }) => mayBeFunction(callback));
});

/** A query's `sort` takes an object or a text, and finding out where those come from would cost time for nothing. */
function mayBeFunction(callback: Sorting["callback"]): boolean {
  if (isFunctionWithBody(callback)) return true;
  const value = constantValueOf(callback);
  return !isObjectLiteral(value) && !isEvidentlyPrimitive(value);
}

/** The calls that have the name of such a function, in a file that loads its package. */
const libraryCallsIn = cached((file: ts.SourceFile): readonly ts.CallExpression[] => {
  const { calls } = syntaxIndexOf(file);
  const specifiers = [
    ...file.statements.filter(ts.isImportDeclaration).map(({ moduleSpecifier }) => moduleSpecifier),
    ...calls.flatMap((call) => (calleeName(call) === "require" ? call.arguments : [])),
  ];
  const loaded = specifiers.filter(ts.isStringLiteralLike).map(({ text }) => text.split("/")[0]);
  const rows = COMPARATOR_ARGUMENTS.filter(({ packages }) => packages.some((each) => loaded.includes(each)));
  return rows.flatMap(({ names }) => calls.filter((call) => names.includes(calleeName(call) ?? "")));
});

function comparatorGivenTo(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const row = COMPARATOR_ARGUMENTS.find((each) => isLibraryFunction(project, call.expression, each));
  return row && call.arguments[row.position];
}

/** The properties, and the attributes with a function in them, that have the name of some library's option. */
const candidatesIn = cached((file: ts.SourceFile): readonly Option[] => {
  const { objectLiterals, functions } = syntaxIndexOf(file);
  const properties = objectLiterals.flatMap((literal) => literal.properties.filter(hasOptionName));
  const attributes = functions.map(({ parent }) => parent.parent).filter((node) => node && ts.isJsxAttribute(node));
  return [...properties, ...attributes.filter(hasOptionName)];
});

function hasOptionName({ name }: Option): boolean {
  return name !== undefined && ts.isIdentifier(name) && OPTIONS_BY_NAME.has(name.text);
}

function valueOf(option: Option): Sorting["callback"] | undefined {
  if (ts.isMethodDeclaration(option)) return isFunctionWithBody(option) ? option : undefined;
  const value = ts.isJsxAttribute(option) ? (option.initializer as ts.JsxExpression).expression : initializerOf(option);
  return value && unwrap(value);
}

function isOfLibrary({ checker }: Project, { name, parent }: Option, callback: Sorting["callback"]): boolean {
  const holder = parent as ts.ObjectLiteralExpression | ts.JsxAttributes;
  const rows = OPTIONS_BY_NAME.get(nameText(name as ts.Identifier)) ?? [];
  const siblings = holder.properties.map((each) => each.name && nameText(each.name));
  if (rows.some(({ beside }) => beside?.some((other) => siblings.includes(other)) ?? true)) return true;
  // Many objects have a `sort` that is a setting, and a contextual type is dear.
  if (!isFunctionWithBody(callback) && !isFunctionWithBody(constantValueOf(callback))) return false;
  const declared = checker.getContextualType(holder)?.getNonNullableType();
  return rows.some(({ option, packages }) =>
    declared?.getProperty(option)?.declarations?.some((each) => packages.includes(packageOf(each) ?? "")),
  );
}

/**
 * What a sorting can be given, through variables, fields and the parameters of helpers: functions, and calls that
 * make one, such as `byKey("rank")`.
 */
export const callbacksOf = cachedFact((project, { callback }: Sorting): readonly Sorting["callback"][] => {
  if (isFunctionWithBody(callback)) return [callback];
  const namedBy = (node: ts.Node): FunctionWithBody[] =>
    ts.isExpression(node) ? functionsNamedBy(project.checker, node) : [];
  const origins = originsOf(project, callback, {
    stopAt: (node, path) => path.length === 0 && (ts.isCallExpression(node) || namedBy(node).length > 0),
  });
  const callbacks = origins.flatMap(({ node, path }): Sorting["callback"][] => {
    if (path.length > 0) return [];
    if (isFunctionWithBody(node)) return [node];
    const named = namedBy(node);
    return named.length === 0 && ts.isCallExpression(node) ? [node] : named;
  });
  return [...new Set(callbacks)];
});
