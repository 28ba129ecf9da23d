import ts from "typescript";
import { originsOf } from "../../analysis/origins.js";
import { COMPARATOR_OPTIONS } from "../../libraries/sorting.js";
import { cached } from "../../utils/caches.js";
import { groupBy } from "../../utils/lists.js";
import { packageOf } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { isFunctionWithBody, nameText, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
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

export const sortingsIn = cachedFact((project, file: ts.SourceFile): readonly Sorting[] => [
  ...sortsIn(file).map((sort) => ({ callback: unwrap(sortCallbackOf(sort)), sort })),
  ...candidatesIn(file).flatMap((option) => {
    const callback = valueOf(option);
    return callback && isOfLibrary(project, option) ? { callback } : [];
  }),
]);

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

function isOfLibrary({ checker }: Project, { name, parent }: Option): boolean {
  const holder = parent as ts.ObjectLiteralExpression | ts.JsxAttributes;
  const rows = OPTIONS_BY_NAME.get(nameText(name as ts.Identifier)) ?? [];
  const siblings = holder.properties.map((each) => each.name && nameText(each.name));
  if (rows.some(({ beside }) => beside.some((other) => siblings.includes(other)))) return true;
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
