import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { getOrCreate } from "../utils/caches.js";
import { majorVersionOf, moduleNameOf, packageOf } from "../utils/packages.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isBuiltIn, symbolAt } from "../utils/symbols.js";
import { baseExpressionOf, nameText, unwrap } from "../utils/syntax.js";
import { declaredPartsOf, lineageOf } from "../utils/type-parts.js";
import type { LibraryType } from "./value-types/entry.js";
import { LIBRARY_TYPES } from "./value-types/index.js";
import { entryForVersion } from "./value-types/versions.js";

interface LibraryMatch {
  readonly entry: LibraryType;
  /** The one of the entry's symbols that matched. */
  readonly symbol: string;
}

const BY_SYMBOL = new Map<string, LibraryType[]>();
for (const entry of LIBRARY_TYPES) {
  for (const symbol of entry.symbols) getOrCreate(BY_SYMBOL, symbol, () => []).push(entry);
}

/** The table's entry for a type, which may be nullable, a subclass, or a union whose members share the entry. */
export function libraryTypeOf(project: Project, type: ts.Type): LibraryType | undefined {
  const [first, ...others] = declaredPartsOf(project.checker, type).map((part) => libraryMatchOf(project, part)?.entry);
  return others.every((other) => other === first) ? first : undefined;
}

/** The entry for a type that is no union, through the nearest of its bases that has one. */
export const libraryMatchOf = cachedFact((project, type: ts.Type): LibraryMatch | undefined => {
  const declarations = lineageOf(project.checker, type).flatMap(({ symbol, aliasSymbol }) => [
    ...(symbol?.declarations ?? []),
    ...(aliasSymbol?.declarations ?? []),
  ]);
  for (const declaration of [...declarations, ...declarations.flatMap((each) => factoriesOf(project, each))]) {
    const match = matchDeclaration(project, declaration);
    if (match) return match;
  }
  return undefined;
});

/** Whether a method of a library's type leaves the receiver alone, so that a call is good only for its result. */
export function returnsNewValue(project: Project, receiver: ts.Type, method: string): boolean {
  const entry = libraryTypeOf(project, receiver);
  const member = receiver.getNonNullableType().getProperty(method);
  // A subclass can add or override methods, and the table says nothing about those.
  const isLibrarys = (declaration: ts.Node): boolean => entry?.packages.includes(homeOf(project, declaration)) ?? false;
  if (!entry || !member?.declarations?.some(isLibrarys)) return false;
  if ("only" in entry.returnsNew) return entry.returnsNew.only.includes(method);
  const signatures = project.checker.getTypeOfSymbol(member).getCallSignatures();
  const returnsOwnType = (signature: ts.Signature): boolean =>
    libraryTypeOf(project, signature.getReturnType())?.library === entry.library;
  return !entry.returnsNew.allBut.includes(method) && signatures.some(returnsOwnType);
}

function matchDeclaration(project: Project, declaration: ts.Declaration): LibraryMatch | undefined {
  const name = ts.getNameOfDeclaration(declaration);
  const symbol = name ? nameText(name) : "";
  const namesakes = BY_SYMBOL.get(symbol);
  if (!namesakes) return undefined;
  const home = homeOf(project, declaration);
  const entries = namesakes.filter(
    ({ packages, namespace }) =>
      packages.includes(home) && (namespace === undefined || namespace === namespaceOf(declaration)),
  );
  const entry = entryForVersion(entries, home, majorVersionOf(declaration));
  return entry && { entry, symbol };
}

/** Effect's `Data.Class` and `Data.struct` yield types without a name, so the value that makes them stands for them. */
function factoriesOf({ checker }: Project, declaration: ts.Declaration): ts.Declaration[] {
  if (ts.isMappedTypeNode(declaration)) {
    const factory = ts.findAncestor(declaration, ts.isVariableDeclaration);
    return factory ? [factory] : [];
  }
  const written = baseExpressionOf(declaration);
  const base = written && unwrap(written);
  return (base && symbolAt(checker, ts.isCallExpression(base) ? base.expression : base)?.declarations) ?? [];
}

/** The package that a declaration belongs to. `declare module "x"` counts as `x` in a file outside any package. */
function homeOf({ program }: Project, declaration: ts.Node): string {
  if (isBuiltIn(program, declaration)) return "typescript";
  const isAmbientModule = (node: ts.Node): node is ts.ModuleDeclaration =>
    ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);
  return packageOf(declaration) ?? ts.findAncestor(declaration, isAmbientModule)?.name.text ?? "";
}

/** The namespace around a declaration, or else its file's name, under which such a module is imported. */
function namespaceOf(declaration: ts.Node): string {
  const namespace = ts.findAncestor(declaration, ts.isModuleDeclaration);
  if (namespace && tsutils.isNodeFlagSet(namespace, ts.NodeFlags.Namespace)) return namespace.name.text;
  return moduleNameOf(declaration);
}
