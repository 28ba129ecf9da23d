import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { bareTextOf } from "../../utils/layout.js";
import { groupBy } from "../../utils/lists.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import {
  calleeName,
  findAll,
  isAssignment,
  isFunctionWithBody,
  parametersOf,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { mayBeObject } from "../../model/identity/operands.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { usesOf } from "../../model/relations/signatures.js";
import { asLookup, type Lookup } from "../../model/identity/lookups.js";
import { elementTypeOf, nativeCollectionOf } from "../../model/identity/native-collections.js";

/** A generic function or method that uses one of its parameters as the key of a native `Map` or `Set`, or fills a `Set` from it. */
interface KeyedHelper {
  readonly fn: FunctionWithBody;
  readonly position: number;
  /** There are none where the parameter is a list. */
  readonly searches: readonly Lookup[];
}

export function possibleHelperCallsIn(project: Project, file: ts.SourceFile): ts.CallExpression[] {
  const helpers = helpersByName(project);
  return helpers.size > 0 ? callsNamed(file, (name) => helpers.has(name)) : [];
}

/** The argument that a call hands to such a helper, such as the key of a generic cache, and the type of its keys. */
export function keyPassedToHelper(
  project: Project,
  call: ts.CallExpression,
): { key: ts.Expression; type: ts.Type } | undefined {
  const named = helpersByName(project).get(calleeName(call) ?? "") ?? [];
  const helpers = named.filter(({ fn }) => call.arguments.length <= fn.parameters.length);
  const callee = helpers.length > 0 ? functionOf(project.checker, call.expression) : undefined;
  const helper = helpers.find(({ fn }) => fn === callee);
  const key = helper && call.arguments[helper.position];
  if (!key || !mayBeObject(key)) return undefined;
  const type = helper.searches.length > 0 ? project.checker.getTypeAtLocation(key) : elementTypeOf(project, key);
  return type && { key, type };
}

const helpersByName = cached((project: Project): ReadonlyMap<string, readonly KeyedHelper[]> => {
  const isNative = (search: Lookup): boolean => nativeCollectionOf(project, search) !== undefined;
  const helpers = sourceFilesOf(project)
    .flatMap(helpersIn)
    .filter(({ searches }) => searches.length === 0 || searches.some(isNative));
  return groupBy(helpers, ({ fn }) => declaredNameOf(fn));
});

const helpersIn = cached((file: ts.SourceFile): readonly KeyedHelper[] =>
  file.statements.flatMap((statement) => {
    if (ts.isFunctionDeclaration(statement)) return helpersOf(statement, statement.typeParameters);
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations.flatMap(({ initializer }) =>
        initializer && isFunctionWithBody(initializer) ? helpersOf(initializer, initializer.typeParameters) : [],
      );
    return ts.isClassDeclaration(statement)
      ? statement.members.flatMap((member) => helpersOf(member, statement.typeParameters))
      : [];
  }),
);

function helpersOf(fn: ts.Node, typeParameters: readonly ts.TypeParameterDeclaration[] | undefined): KeyedHelper[] {
  if (!typeParameters || !isFunctionWithBody(fn)) return [];
  const generic = typeParameters.map(({ name }) => name.text);
  return parametersOf(fn).flatMap((parameter, position) => {
    const declared = parameter.type ? bareTextOf(parameter.type) : "";
    const element = /^(?:readonly )?(\w+)\[\]$|^(?:ReadonlyArray|Array|Iterable)<(\w+)>$/
      .exec(declared)
      ?.slice(1)
      .join("");
    if (!generic.includes(element ?? declared)) return [];
    const uses = usesOf(fn, parameter).map(({ parent }) => parent);
    if (element) return onlyFillsSet(fn, uses) ? [{ fn, position, searches: [] }] : [];
    const searches = uses.flatMap((use) => asLookup(use) ?? []).filter(({ method }) => /^(has|get)$/.test(method));
    return searches.length > 0 && !handlesValues(fn, uses) ? [{ fn, position, searches }] : [];
  });
}

/** `unique = (items) => [...new Set(items)]`. One that takes more may have been told how to compare. */
function onlyFillsSet(fn: FunctionWithBody, [use, ...others]: readonly ts.Node[]): boolean {
  const fillsSet = use !== undefined && ts.isNewExpression(use) && calleeName(use) === "Set";
  return fillsSet && others.length === 0 && fn.parameters.length === 1;
}

/** A helper that inspects or replaces its key, or calls an equality, has its own way with objects. */
function handlesValues(fn: FunctionWithBody, uses: readonly ts.Node[]): boolean {
  const inspects = (use: ts.Node): boolean =>
    ts.isTypeOfExpression(use) ||
    ts.isPropertyAccessExpression(use) ||
    (ts.isBinaryExpression(use) && !isAssignment(use));
  const callsEquality = findAll(fn, ts.isCallExpression).some((call) =>
    /equal|hash|^is$/i.test(calleeName(call) ?? ""),
  );
  return callsEquality || uses.some((use) => inspects(use) || (isAssignment(use) && ts.isIdentifier(use.left)));
}
