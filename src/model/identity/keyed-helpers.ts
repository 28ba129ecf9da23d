import ts from "typescript";
import { cached } from "../../utils/caches.js";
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
import { declaredNameOf } from "../owners.js";
import { usesOf } from "../relations/signatures.js";
import { asLookup, type Lookup } from "./lookups.js";
import { nativeCollectionOf } from "./native-collections.js";

/** A generic function or method that uses one of its parameters as the key of a native `Map` or `Set`. */
interface KeyedHelper {
  readonly fn: FunctionWithBody;
  readonly position: number;
  readonly searches: readonly Lookup[];
}

/** The argument that a call hands to such a helper, such as the key of a generic cache. */
export function keyPassedToHelper(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const named = helpersByName(project).get(calleeName(call) ?? "") ?? [];
  const helpers = named.filter(({ fn }) => call.arguments.length <= fn.parameters.length);
  const callee = helpers.length > 0 ? functionOf(project.checker, call.expression) : undefined;
  const helper = helpers.find(({ fn }) => fn === callee);
  return helper && call.arguments[helper.position];
}

const helpersByName = cached((project: Project): ReadonlyMap<string, readonly KeyedHelper[]> => {
  const isNative = (search: Lookup): boolean => nativeCollectionOf(project, search) !== undefined;
  const helpers = sourceFilesOf(project)
    .flatMap(helpersIn)
    .filter(({ searches }) => searches.some(isNative));
  return groupBy(helpers, ({ fn }) => declaredNameOf(fn));
});

const helpersIn = cached((file: ts.SourceFile): readonly KeyedHelper[] =>
  file.statements.flatMap((statement) => {
    if (ts.isFunctionDeclaration(statement)) return helpersOf(statement, statement.typeParameters);
    return ts.isClassDeclaration(statement)
      ? statement.members.flatMap((member) => helpersOf(member, statement.typeParameters))
      : [];
  }),
);

function helpersOf(fn: ts.Node, typeParameters: readonly ts.TypeParameterDeclaration[] | undefined): KeyedHelper[] {
  if (!typeParameters || !isFunctionWithBody(fn)) return [];
  const generic = typeParameters.map(({ name }) => name.text);
  return parametersOf(fn).flatMap((parameter, position) => {
    if (!parameter.type || !ts.isTypeReferenceNode(parameter.type) || !generic.includes(parameter.type.getText()))
      return [];
    const uses = usesOf(fn, parameter).map(({ parent }) => parent);
    const searches = uses.flatMap((use) => asLookup(use) ?? []).filter(({ method }) => /^(has|get)$/.test(method));
    return searches.length > 0 && !handlesValues(fn, uses) ? [{ fn, position, searches }] : [];
  });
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
