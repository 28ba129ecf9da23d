import ts from "typescript";
import { projectIndex } from "../utils/project-index.js";
import { cachedFact, type Project } from "../utils/project.js";
import { symbolAt } from "../utils/symbols.js";
import { syntaxIndexOf } from "../utils/syntax-index.js";
import { hasModifier, isAccess, isAssignment, isInJavaScript, nameText } from "../utils/syntax.js";
import { identifiersNamed, referencesTo } from "./references.js";
import { isWritten } from "./variables.js";

/** Telling whose member a mention is takes the type of its receiver, so a very common name is not followed. */
const MOST_NAMESAKES = 200;
const DEFAULT_EXPORT = "default";

/** Where the project names a variable, function, class or member, apart from declaring, importing and exporting it. */
export interface Mentions {
  /** Identifiers and property accesses, in the order of the files. */
  readonly nodes: readonly ts.Expression[];
  /** False if it is exported or public, or if a mention may have been missed. */
  readonly isComplete: boolean;
}

export const mentionsOf = cachedFact((project, declaration: ts.Declaration): Mentions =>
  isMemberDeclaration(declaration) ? mentionsOfMember(project, declaration) : mentionsOfVariable(project, declaration),
);

/** A parameter property counts as a parameter. `mentionsOfMember` gives its mentions as a field. */
function isMemberDeclaration(node: ts.Declaration): boolean {
  return [ts.isClassElement, ts.isObjectLiteralElement, ts.isTypeElement, isAssignment, isAccess].some((is) =>
    is(node),
  );
}

function mentionsOfVariable(project: Project, declaration: ts.Declaration): Mentions {
  // `export default memo(Row)` has no name of its own.
  if (ts.isExportAssignment(declaration))
    return { nodes: mentionsOfExport(project, declaration, DEFAULT_EXPORT), isComplete: false };
  const local = referencesTo(project.checker, declaration);
  const exports = local.filter(isExportOfName);
  const nodes = local.filter((name) => !exports.includes(name));
  const isExported = exports.length > 0 || hasModifier(declaration, ts.ModifierFlags.Export);
  if (!isExported) return { nodes, isComplete: !isGlobal(declaration) };

  const names = exports.map(exportedNameOf);
  const own = ts.getNameOfDeclaration(declaration);
  if (hasModifier(declaration, ts.ModifierFlags.Default)) names.push(DEFAULT_EXPORT);
  if (own) names.push(nameText(own));
  const imported = [...new Set(names)].flatMap((name) => mentionsOfExport(project, declaration, name));
  return { nodes: [...new Set([...nodes, ...imported])], isComplete: false };
}

/** `export { name }`, `export default name`, or `module.exports = name`. */
function isExportOfName({ parent }: ts.Identifier): boolean {
  if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return true;
  const holder = ts.isShorthandPropertyAssignment(parent) ? parent.parent.parent : parent;
  return isInJavaScript(holder) && isAssignment(holder) && isModuleExports(holder.left);
}

function isModuleExports(target: ts.Expression): boolean {
  if (ts.isIdentifier(target)) return target.text === "exports";
  return (
    ts.isPropertyAccessExpression(target) && (target.name.text === "exports" || isModuleExports(target.expression))
  );
}

function exportedNameOf({ parent, text }: ts.Identifier): string {
  return ts.isExportSpecifier(parent) ? parent.name.text : ts.isExportAssignment(parent) ? DEFAULT_EXPORT : text;
}

function isGlobal(declaration: ts.Declaration): boolean {
  const file = declaration.getSourceFile();
  return !ts.isExternalModule(file) && !isInJavaScript(file) && !ts.findAncestor(declaration.parent, ts.isFunctionLike);
}

function mentionsOfExport(project: Project, declaration: ts.Declaration, name: string): ts.Expression[] {
  const isOfIt = (node: ts.Node): boolean =>
    symbolAt(project.checker, node)?.declarations?.includes(declaration) === true;
  const imports = importsNamed(project, name).filter((each) => each.name && isOfIt(each.name));
  const throughImports = imports.flatMap((each) => mentionsOfImport(project, each));
  const accesses = accessesNamed(project, name).filter(({ expression }) => ts.isIdentifier(expression));
  return [...throughImports, ...(accesses.length > MOST_NAMESAKES ? [] : accesses.filter(isOfIt))];
}

function mentionsOfImport({ checker }: Project, declaration: Import): ts.Identifier[] {
  const name = declaration.name as ts.Identifier;
  const symbol = symbolAt(checker, name);
  return identifiersNamed(declaration.getSourceFile(), name.text).filter(
    (each) => each.parent !== declaration && !isExportOfName(each) && symbolAt(checker, each) === symbol,
  );
}

/** The accesses of a field, method or property, on any object. */
export const mentionsOfMember = cachedFact((project, declaration: ts.Declaration): Mentions =>
  accessesOfMember(project, declaration, () => true),
);

/** Those that assign it. Most mentions only read, and their receivers then need no type. */
export const writesOfMember = cachedFact((project, declaration: ts.Declaration): Mentions =>
  accessesOfMember(project, declaration, isWritten),
);

export function accessesOfMember(
  project: Project,
  declaration: ts.Declaration,
  isWanted: (access: ts.Expression) => boolean,
): Mentions {
  const { checker } = project;
  const name = ts.getNameOfDeclaration(declaration);
  if (!name) return { nodes: [], isComplete: false };
  const isPrivate = ts.isPrivateIdentifier(name) || hasModifier(declaration, ts.ModifierFlags.Private);
  const all = accessesNamed(project, nameText(name));
  const isOpen = !isPrivate && all.length <= MOST_NAMESAKES;
  const namesakes = isOpen ? all : all.filter((each) => each.getSourceFile() === declaration.getSourceFile());
  const nodes = namesakes.filter((access) => {
    const symbol = isWanted(access) && symbolAt(checker, access);
    return symbol && checker.getRootSymbols(symbol).some(({ declarations }) => declarations?.includes(declaration));
  });
  return { nodes, isComplete: isPrivate };
}

type Import = ts.ImportSpecifier | ts.ImportClause | ts.BindingElement;

const importsNamed = projectIndex(
  (file) => file.statements.flatMap(importsIn),
  (each) => (ts.isImportClause(each) ? DEFAULT_EXPORT : nameText(each.propertyName ?? each.name)),
);

function importsIn(statement: ts.Statement): readonly Import[] {
  if (ts.isVariableStatement(statement) && isInJavaScript(statement))
    return statement.declarationList.declarations.flatMap(({ name }) =>
      ts.isObjectBindingPattern(name) ? name.elements.filter((each) => ts.isIdentifier(each.name)) : [],
    );
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const named = clause?.namedBindings && ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [];
  return clause?.name ? [clause, ...named] : named;
}

const accessesNamed = projectIndex(
  (file) => syntaxIndexOf(file).accesses,
  ({ name }) => name.text,
);
