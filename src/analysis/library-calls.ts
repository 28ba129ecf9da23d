import ts from "typescript";
import { packageOf } from "../utils/packages.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isAmbient, symbolAt } from "../utils/symbols.js";
import { nameText, unwrap } from "../utils/syntax.js";
import { constantValueOf, isUnderConst } from "./variables.js";

/** Something that a package exports. */
interface LibraryExport {
  /** Without any subpath: `rxjs` for `rxjs/operators`. */
  readonly package: string;
  readonly name: string;
}

/**
 * The library's function that a callee stands for, under any local name. Imports tell it even where the package has no types.
 * A function that a library makes, such as a store's hook, goes by the name of its type.
 */
export const libraryFunctionOf = cachedFact((project, callee: ts.Expression): LibraryExport | undefined => {
  const value = renamedValueOf(project, callee);
  const isName = ts.isIdentifier(value) || ts.isPropertyAccessExpression(value);
  const symbol = isName ? symbolAt(project.checker, value) : undefined;
  if (symbol?.declarations?.some((each) => ts.isFunctionLike(each) && !isAmbient(each))) return undefined;
  // An import through a path alias, such as `store/hooks`, only looks like one of a package.
  const isOwn = symbol?.declarations?.some(
    (each) => ts.isVariableDeclaration(each) && !isAmbient(each) && each.getSourceFile() !== value.getSourceFile(),
  );
  return declaredBy(symbol) ?? (isName && !isOwn ? importedAs(project, value) : undefined) ?? typedAs(project, callee);
});

/** Also through another file's `export const useAppSelector = useSelector`. */
function renamedValueOf({ checker }: Project, callee: ts.Expression): ts.Expression {
  const value = constantValueOf(callee);
  const variable = ts.isIdentifier(value) ? symbolAt(checker, value)?.valueDeclaration : undefined;
  const renamed = variable && ts.isVariableDeclaration(variable) && isUnderConst(variable) && variable.initializer;
  return renamed && ts.isIdentifier(unwrap(renamed)) ? constantValueOf(renamed) : value;
}

/** Whether a callee is one of some functions of some packages. */
export function isLibraryFunction(
  project: Project,
  callee: ts.Expression,
  wanted: { readonly packages: readonly string[]; readonly names: readonly string[] },
): boolean {
  const found = libraryFunctionOf(project, callee);
  return found !== undefined && wanted.packages.includes(found.package) && wanted.names.includes(found.name);
}

function declaredBy(symbol: ts.Symbol | undefined): LibraryExport | undefined {
  const declaration = symbol?.declarations?.[0];
  const [home, name] = declaration ? [packageOf(declaration), ts.getNameOfDeclaration(declaration)] : [];
  return home && name && !ts.isSourceFile(declaration as ts.Node) ? { package: home, name: nameText(name) } : undefined;
}

function typedAs({ checker }: Project, callee: ts.Expression): LibraryExport | undefined {
  const type = checker.getTypeAtLocation(callee);
  return declaredBy(type.aliasSymbol) ?? declaredBy(type.getSymbol());
}

function importedAs(project: Project, value: ts.Identifier | ts.PropertyAccessExpression): LibraryExport | undefined {
  const root = ts.isIdentifier(value) ? value : unwrap(value.expression);
  const binding = ts.isIdentifier(root) ? project.checker.getSymbolAtLocation(root)?.declarations?.[0] : undefined;
  const specifier = binding ? specifierOf(binding) : specifierOfRequire(root);
  if (!specifier || specifier.startsWith(".")) return undefined;
  const parts = specifier.replace("node:", "").split("/");
  const home = parts.splice(0, specifier.startsWith("@") ? 2 : 1).join("/");
  if (!ts.isIdentifier(value)) return { package: home, name: value.name.text };
  const isNamed = binding && (ts.isImportSpecifier(binding) || ts.isBindingElement(binding));
  // A default export goes by its module, as `lodash/uniq` does.
  return { package: home, name: isNamed ? nameText(binding.propertyName ?? binding.name) : (parts.at(-1) ?? home) };
}

function specifierOf(binding: ts.Declaration): string | undefined {
  const specifier = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
  if (specifier) return ts.isStringLiteral(specifier) ? specifier.text : undefined;
  const variable = ts.isBindingElement(binding) ? binding.parent.parent : binding;
  return ts.isVariableDeclaration(variable) && variable.initializer
    ? specifierOfRequire(variable.initializer)
    : undefined;
}

function specifierOfRequire(call: ts.Expression): string | undefined {
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression) || call.expression.text !== "require")
    return undefined;
  const [path] = call.arguments;
  return path && ts.isStringLiteralLike(path) ? path.text : undefined;
}
