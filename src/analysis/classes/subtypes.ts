import path from "node:path";
import ts from "typescript";
import { cached, getOrCreate } from "../../utils/caches.js";
import { groupBy } from "../../utils/lists.js";
import { moduleNameOf } from "../../utils/packages.js";
import { cachedFact, sourceFilesOf, type Project } from "../../utils/project.js";
import { findAll, nameText } from "../../utils/syntax.js";
import { constructorOf, prototypeLinksIn, supertypesOf } from "./hierarchy.js";
import { dottedNameOf } from "./namespaces.js";
import { declaredNameOf, type Owner } from "./owners.js";

/** A class that names a supertype, or the constructor on the left of a prototype link. */
interface Heir {
  readonly node: ts.ClassDeclaration | ts.Expression;
  /** The name of the supertype, where it is written as a named import or is declared in the same file. */
  readonly supertypeName: string | undefined;
}

interface RankedHeir extends Heir {
  readonly rank: number;
}

/** Stands for the name of a supertype that only the checker can tell. */
const UNKNOWN_NAME = "";

/** The project's classes that directly extend or implement a class or interface, in an order that files cannot change. */
export const directSubtypesOf = cachedFact((project, supertype: ts.Node): readonly Owner[] => {
  const names = new Set([declaredNameOf(supertype) ?? UNKNOWN_NAME, UNKNOWN_NAME]);
  const found = [...names].flatMap((name) => {
    const heirs = heirsByName(project).get(name);
    return (heirs && bySupertype(project, heirs).get(supertype)) ?? [];
  });
  return [...new Set(found.sort((a, b) => a.rank - b.rank).map(({ owner }) => owner))];
});

/** Resolving the base of every class would cost an editor as much again at each edit, so names narrow the search first. */
const heirsByName = cached((project: Project): ReadonlyMap<string, readonly RankedHeir[]> => {
  const files = sourceFilesOf(project);
  const declared = new Set(files.flatMap(typeNamesIn));
  for (const alias of files.flatMap(aliasesIn)) declared.delete(alias);
  const heirs = files.flatMap(heirsIn).map(({ node, supertypeName }, rank) => ({ node, supertypeName, rank }));

  return groupBy(heirs, ({ supertypeName: name }) => (name && declared.has(name) ? name : UNKNOWN_NAME));
});

const bySupertype = cachedFact((project, heirs: readonly RankedHeir[]) => {
  const index = new Map<ts.Node, { readonly owner: Owner; readonly rank: number }[]>();
  for (const { node, rank } of heirs) {
    const owner = ts.isClassDeclaration(node) ? node : constructorOf(project, node);
    if (!owner) continue;
    for (const supertype of supertypesOf(project, owner)) getOrCreate(index, supertype, () => []).push({ owner, rank });
  }
  return index;
});

const typesIn = cached((file: ts.SourceFile) =>
  findAll(
    file,
    (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node),
    (node) => ts.isModuleDeclaration(node) || ts.isModuleBlock(node),
  ),
);

const typeNamesIn = cached((file: ts.SourceFile): readonly string[] =>
  typesIn(file).flatMap(({ name }) => name?.text ?? []),
);

/** The names under which a file may export a type that is declared with another. */
const aliasesIn = cached((file: ts.SourceFile): readonly string[] => {
  const variables = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  const renamed = file.statements.filter(ts.isExportDeclaration).flatMap(({ exportClause, moduleSpecifier }) => {
    const renames = ({ name, propertyName }: ts.ExportSpecifier): boolean =>
      propertyName !== undefined &&
      !(propertyName.text === "default" && moduleSpecifier && isNamedAfterModule(name, moduleSpecifier));
    return exportClause && ts.isNamedExports(exportClause) ? exportClause.elements.filter(renames) : [];
  });
  const aliases = [...variables, ...renamed].map(({ name }) => nameText(name));
  return typeNamesIn(file).includes(moduleNameOf(file)) ? aliases : [...aliases, moduleNameOf(file)];
});

const heirsIn = cached((file: ts.SourceFile): readonly Heir[] => {
  const trueNames = trueNamesIn(file);
  const named = typesIn(file)
    .filter(ts.isClassDeclaration)
    .flatMap((node) =>
      (node.heritageClauses ?? [])
        .flatMap(({ types }) => types)
        .map(({ expression }) => ({ node, supertypeName: trueNames.get(dottedNameOf(expression) ?? "") })),
    );
  return [...named, ...prototypeLinksIn(file).map(({ derived }) => ({ node: derived, supertypeName: undefined }))];
});

/** For the names that a file uses, those under which they are exported. A default export goes by its file's name. */
function trueNamesIn(file: ts.SourceFile): ReadonlyMap<string, string> {
  const names = new Map(typeNamesIn(file).map((name) => [name, name]));
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const { name: whole, namedBindings } = importClause ?? {};
    if (whole && isNamedAfterModule(whole, moduleSpecifier)) names.set(whole.text, whole.text);
    for (const { name, propertyName } of namedBindings && ts.isNamedImports(namedBindings)
      ? namedBindings.elements
      : [])
      names.set(name.text, (propertyName ?? name).text);
  }
  return names;
}

function isNamedAfterModule({ text }: ts.ModuleExportName, specifier: ts.Expression): boolean {
  return ts.isStringLiteral(specifier) && path.parse(specifier.text).name === text;
}
