import ts from "typescript";
import { builtInNamed } from "../libraries/built-in-effects.js";
import { isCallee } from "../utils/expressions.js";
import { findAll, isAccess, isAssignment, nameText, withWrappers } from "../utils/syntax.js";
import { identifiersNamed, scopeOf } from "./references.js";
import { declarationOf, isConstant, isUnderConst, isWritten } from "./variables.js";

/**
 * - `grown`: entries are added, a counter moves on, or a cache is filled in.
 * - `replaced`: it, or a named property of it, is given another value.
 */
type Mutation = "none" | "grown" | "replaced";

/** The methods by which arrays and collections change themselves. */
export const MUTATING_METHOD = {
  test: (name: string): boolean => ["Array", "Set"].some((type) => builtInNamed(type, name)?.mutates === "receiver"),
};

function isMutatorCall(access: ts.Node): boolean {
  return isCallee(access) && ts.isPropertyAccessExpression(access) && MUTATING_METHOD.test(access.name.text);
}

/** What happens to a variable after its declaration. */
export function mutationOf(declaration: ts.VariableDeclaration | ts.BindingElement): Mutation {
  if (!ts.isIdentifier(declaration.name)) return "none";
  const mutations = mentionsOfVariable(declaration).map((use) => mutationBy(use, declaration));
  return mutations.includes("replaced") ? "replaced" : mutations.includes("grown") ? "grown" : "none";
}

/** Of constants only a literal's properties can be, which spares searching the file for the others. */
export function isReplaced(declaration: ts.VariableDeclaration | ts.BindingElement): boolean {
  const { initializer } = declaration;
  const isFixed = isConstant(declaration) && !(initializer && ts.isObjectLiteralExpression(initializer));
  return !isFixed && mutationOf(declaration) === "replaced";
}

/** A `var` reaches beyond its block and can be declared twice, so only another kind of declaration hides it. */
function mentionsOfVariable(declaration: ts.VariableDeclaration | ts.BindingElement): ts.Identifier[] {
  const isVar = (node: ts.Node): boolean =>
    ts.isVariableDeclaration(node) && !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped);
  const scope = scopeOf(declaration);
  return mentionsIn(scope, nameText(declaration.name)).filter((use) => {
    const meant = declarationOf(use);
    return meant === declaration || (isVar(declaration) && (!meant || (isVar(meant) && scopeOf(meant) === scope)));
  });
}

/** The mentions of a name in a function or file, without its declarations. */
function mentionsIn(scope: ts.Node, name: string): ts.Identifier[] {
  return identifiersNamed(scope, name).filter((identifier) => {
    const { parent } = identifier;
    const isDeclared = (parent as ts.NamedDeclaration).name === identifier;
    return !isDeclared || ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent);
  });
}

function mutationBy(use: ts.Identifier, declaration: ts.VariableDeclaration | ts.BindingElement): Mutation {
  const node = withWrappers(use);
  const { parent } = node;
  if (isWritten(node as ts.Expression)) {
    // Compiled decorators assign a class to its own name.
    const isClass = declaration.initializer !== undefined && ts.isClassExpression(declaration.initializer);
    if (isClass || isUnderConst(declaration)) return "none";
    const start = declaration.initializer;
    // One that is declared never to be absent is assigned before it is read.
    const type = ts.isVariableDeclaration(declaration) ? declaration.type : undefined;
    const mayBeAbsent = !type || allowsAbsence(type);
    const isCache = start ? start.kind === ts.SyntaxKind.NullKeyword : mayBeAbsent;
    return isAssignment(parent) && !isCache ? "replaced" : "grown";
  }
  if (!isAccess(parent) || parent.expression !== node) return "none";
  if (isMutatorCall(parent)) return "grown";
  if (!isWritten(parent)) return "none";
  const isDefinition = !ts.findAncestor(use, ts.isFunctionLike) || !isObjectLiteralWith(declaration, parent);
  return isDefinition ? "grown" : "replaced";
}

/** `settings.mode = …` for `const settings = { mode: "up" }`. */
function isObjectLiteralWith({ initializer }: ts.VariableDeclaration | ts.BindingElement, access: ts.Node): boolean {
  if (!initializer || !ts.isObjectLiteralExpression(initializer) || !ts.isPropertyAccessExpression(access))
    return false;
  return initializer.properties.some(({ name }) => name && nameText(name) === access.name.text);
}

/** Where a file uses a name, whatever it refers to there. */
export function usesOfName(near: ts.Node, name: string): readonly ts.Identifier[] {
  return mentionsIn(near.getSourceFile(), name);
}

/** The one value that a module's variable gets, from a set-up function that takes no arguments. */
export function setUpValueOf(declaration: ts.VariableDeclaration): ts.Expression | undefined {
  const [write, ...others] = mentionsOfVariable(declaration).filter(isWritten);
  const isInSetUp = write && ts.findAncestor(write, ts.isFunctionLike)?.parameters.length === 0;
  return isInSetUp && others.length === 0 && isAssignment(write.parent) ? write.parent.right : undefined;
}

const { AnyKeyword, UnknownKeyword, UndefinedKeyword, NullKeyword, JSDocAllType, JSDocNullableType } = ts.SyntaxKind;
const WITH_ABSENCE = new Set([
  AnyKeyword,
  UnknownKeyword,
  UndefinedKeyword,
  NullKeyword,
  JSDocAllType,
  JSDocNullableType,
]);

/** Whether a type as written has room for `null` or `undefined` anywhere in it. */
export function allowsAbsence(type: ts.TypeNode): boolean {
  const allows = ({ kind }: ts.Node): boolean => WITH_ABSENCE.has(kind);
  return allows(type) || findAll(type, allows).length > 0;
}
