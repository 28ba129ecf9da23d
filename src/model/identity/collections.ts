import ts from "typescript";
import { typesOf } from "../../analysis/origin-types.js";
import { originsOf } from "../../analysis/origins.js";
import { HOLDERS_OF_VALUE_ARRAYS, NATIVE_COLLECTIONS, type CollectionKind } from "../../libraries/identity-searches.js";
import { chainOf } from "../../utils/expressions.js";
import { packageOf, packagesIn } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn } from "../../utils/symbols.js";
import { isAccess } from "../../utils/syntax.js";
import { declaredPartsOf, lineageOf } from "../../utils/type-parts.js";

/** Which native collection's method a call runs. A subclass that overrides it may go by value. */
export function nativeCollectionOf(
  project: Project,
  receiver: ts.Expression,
  method: string,
): CollectionKind | undefined {
  const kindOf = (type: ts.Type): CollectionKind | undefined => {
    const declaration = type.getProperty(method)?.declarations?.[0];
    const home = declaration && isBuiltIn(project.program, declaration) ? declaration.parent : undefined;
    return home && ts.isInterfaceDeclaration(home) ? NATIVE_COLLECTIONS.get(home.name.text) : undefined;
  };
  const kindsIn = (type: ts.Type): (CollectionKind | undefined)[] => declaredPartsOf(project.checker, type).map(kindOf);
  const [kind, ...others] = typesOf(project, receiver, [], (type) => !kindsIn(type).includes(undefined)).types.flatMap(
    ({ type }) => kindsIn(type),
  );
  if (!kind || others.some((other) => other !== kind) || searchesByValue(project, receiver)) return undefined;
  const isStandIn = (node: ts.Node): boolean =>
    ts.isNewExpression(node) && !kindOf(project.checker.getTypeAtLocation(node));
  return originsOf(project, receiver).some(({ kind, node }) => kind === "made" && isStandIn(node)) ? undefined : kind;
}

/** The declared type of what an array or `Set` holds, or of a `Map`'s keys. */
export function keyTypeOf({ checker }: Project, collection: ts.Expression): ts.Type | undefined {
  const type = checker.getTypeAtLocation(collection).getNonNullableType();
  const native = lineageOf(checker, type).find(({ symbol }) => NATIVE_COLLECTIONS.has(symbol?.name));
  return type.getNumberIndexType() ?? (native && checker.getTypeArguments(native as ts.TypeReference)[0]);
}

function searchesByValue({ checker, program }: Project, array: ts.Expression): boolean {
  const { package: name, symbols } = HOLDERS_OF_VALUE_ARRAYS;
  if (!packagesIn(program).includes(name)) return false;
  const isHolder = ({ symbol }: ts.Type): boolean =>
    symbols.includes(symbol?.name) && (symbol.declarations ?? []).some((each) => packageOf(each) === name);
  const chain = chainOf(array);
  return chain
    .slice(0, chain.findIndex((link) => !isAccess(link)) + 1)
    .flatMap((holder) => declaredPartsOf(checker, checker.getTypeAtLocation(holder)))
    .some((part) => lineageOf(checker, part).some(isHolder));
}
