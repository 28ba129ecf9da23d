import ts from "typescript";
import { cachedFact, type Project } from "../utils/project.js";
import { isAmbient } from "../utils/symbols.js";
import { calleeName, hasModifier, isAssignment, isFunctionWithBody, isThis, nameText } from "../utils/syntax.js";
import {
  returnAnnotationOf,
  returnedExpressions,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../utils/syntax.js";
import { directSubtypesOf } from "./hierarchy.js";
import { declaredNameOf, isConstructible, type Owner } from "./owners.js";
import { namesIn } from "./variable-writes.js";

/** A way in which code outside a class or literal gets an instance of it. */
export type Maker =
  | { readonly kind: "constructor"; readonly label: string; readonly signature: ts.Signature | undefined }
  | {
      readonly kind: "factory";
      readonly label: string;
      readonly signature: ts.Signature | undefined;
      readonly node: FunctionWithBody;
    }
  | { readonly kind: "constant"; readonly label: string; readonly node: ts.Expression };

const MOST_FACTORIES = 4;
const MOST_SPECIAL_VALUES = 4;
const MOST_SUBTYPES = 3;
const SPECIAL = /empty|inf|nan|invalid|none|null|unbounded|unknown|max|min|any|all|never|zero/i;

export const makersOf = cachedFact((project, owner: Owner): readonly Maker[] => {
  if (ts.isObjectLiteralExpression(owner)) return literalMakers(project, owner);
  const name = declaredNameOf(owner) ?? "";
  const statics = staticMakers(project, owner, name);
  const beside = usesOfName(owner, name)
    .filter(({ parent }) => ts.isNewExpression(parent))
    .map((use) => ({ use, maker: makerAround(project, use) }));
  const all = [...statics, ...new Map(beside.flatMap(({ maker }) => (maker ? [[maker.label, maker]] : []))).values()];
  const takesArguments = (maker: Maker): boolean => maker.kind === "factory" && maker.node.parameters.length > 0;
  const special = all.filter((maker) => !takesArguments(maker));
  special.sort((a, b) => Number(SPECIAL.test(b.label)) - Number(SPECIAL.test(a.label)));
  const factories = simplestFirst(all.filter(takesArguments)).slice(0, MOST_FACTORIES);

  const isWrapped =
    !isExported(owner) &&
    beside.some(({ maker }) => maker) &&
    beside.every(({ use, maker }) => maker || isInside(use, owner));
  const isClosed = isClosedByModifier(owner) || ((isWrapped || isMarkedInternal(owner)) && factories.length > 0);
  const main = isClosed ? factories : constructorsOf(project, owner, name);
  return [...main, ...special.slice(0, MOST_SPECIAL_VALUES)];
});

/** The classes whose instances can stand for a class or interface: itself if it has any, then the nearest subtypes. */
export const concreteTypesOf = cachedFact((project, type: ts.Node): readonly Owner[] => {
  const isUsable = (node: ts.Node): node is Owner => isConstructible(node) && !isAmbient(node) && !isAbstract(node);
  if (isUsable(type) && makersOf(project, type).length > 0) return [type];
  return concreteSubtypesOf(project, type, () => true);
});

/** The first few subtypes that `accepts` and that can be made. Subtypes of one that it refuses are not looked at. */
export function concreteSubtypesOf(project: Project, type: ts.Node, accepts: (subtype: Owner) => boolean): Owner[] {
  const found: Owner[] = [];
  const visited = new Set([type]);
  for (const each of visited) {
    for (const subtype of directSubtypesOf(project, each)) {
      if (found.length >= MOST_SUBTYPES) return found;
      if (visited.has(subtype) || !accepts(subtype)) continue;
      visited.add(subtype);
      if (!isAbstract(subtype) && makersOf(project, subtype).length > 0) found.push(subtype);
    }
  }
  return found;
}

export function isAbstract(owner: Owner): boolean {
  const isTagged = ts.getJSDocTags(owner).some(({ tagName }) => tagName.text === "abstract");
  return isTagged || hasModifier(owner, ts.ModifierFlags.Abstract);
}

function constructorsOf({ checker }: Project, owner: Owner, name: string): Maker[] {
  const symbol = checker.getTypeAtLocation(owner).getSymbol();
  const type =
    ts.isClassDeclaration(owner) && symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(owner);
  const signatures = [...(ts.isClassLike(owner) ? type.getConstructSignatures() : type.getCallSignatures())];
  // Among overloads, those with the most parameters reach the most states.
  signatures.sort((a, b) => b.parameters.length - a.parameters.length);
  return signatures.slice(0, 2).map((signature) => ({ kind: "constructor", label: `new ${name}`, signature }));
}

function isClosedByModifier(owner: Owner): boolean {
  const constructor = ts.isClassLike(owner) ? owner.members.find(ts.isConstructorDeclaration) : undefined;
  const isHidden = constructor?.modifiers?.some(({ kind }) => kind !== ts.SyntaxKind.PublicKeyword) ?? false;
  return isHidden || isAbstract(owner);
}

function isMarkedInternal(owner: Owner): boolean {
  const constructor = ts.isClassLike(owner) ? owner.members.find(ts.isConstructorDeclaration) : undefined;
  return constructor !== undefined && isInternal(constructor);
}

/** Whether a member is for its own package only, by modifier, name or the comment above it. */
export function isInternal(member: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(member);
  const comment = member.getSourceFile().text.slice(member.pos, member.getStart());
  return (
    hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    (name !== undefined && /^[_#]/.test(nameText(name))) ||
    /@(private|protected|internal|hideconstructor|ignore|access private)\b/.test(comment)
  );
}

export function isExported(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent) || ts.isModuleBlock(parent));
  if (!statement || ts.isExportAssignment(statement) || ts.isExpressionStatement(statement)) return true;
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  if (hasModifier(declaration as ts.Declaration, ts.ModifierFlags.Export)) return true;
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  const isExport = ({ parent }: ts.Node): boolean =>
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    isAssignment(parent);
  return name !== undefined && usesOfName(node, nameText(name)).some(isExport);
}

export function usesOfName(near: ts.Node, name: string): readonly ts.Identifier[] {
  return namesIn(near.getSourceFile()).get(name) ?? [];
}

function isInside(node: ts.Node, ancestor: ts.Node): boolean {
  return node.pos >= ancestor.pos && node.end <= ancestor.end;
}

function simplestFirst(makers: readonly Maker[]): Maker[] {
  const weight = ({ label }: Maker): number =>
    /(^|\.)(of|from|create|make)$/.test(label) ? 0 : /parse|json|string|bytes|unsafe/i.test(label) ? 2 : 1;
  return makers.toSorted((a, b) => weight(a) - weight(b));
}

function factory({ checker }: Project, node: FunctionWithBody, label: string): Maker {
  return { kind: "factory", label, node, signature: checker.getSignatureFromDeclaration(node) };
}

function staticMakers(project: Project, owner: Owner, name: string): Maker[] {
  const makes = (expression: ts.Expression): boolean => {
    const value = unwrap(expression);
    if (ts.isNewExpression(value)) return isThis(value.expression) || calleeName(value) === name;
    return ts.isCallExpression(value) && calleeName(value) === "freeze" && value.arguments.some(makes);
  };
  const members = ts.isClassLike(owner) ? owner.members : [];
  return members.flatMap((member): Maker | [] => {
    if (!member.name || !hasModifier(member, ts.ModifierFlags.Static) || isInternal(member)) return [];
    const label = `${name}.${nameText(member.name)}`;
    if (ts.isPropertyDeclaration(member)) {
      return member.initializer && makes(member.initializer)
        ? { kind: "constant", label, node: member.initializer }
        : [];
    }
    if (!ts.isMethodDeclaration(member) || !isFunctionWithBody(member)) return [];
    const declared = returnAnnotationOf(member)
      ?.getText()
      .replace(/^!|<.*/s, "");
    const isFactory = declared === name || returnedExpressions(member).some(makes);
    // `add(a, b)` combines instances, and makes no new kind of them.
    const combines = member.parameters.some(({ type }) => type?.getText().startsWith(name));
    return isFactory && !combines ? factory(project, member, label) : [];
  });
}

/** The top-level function or constant that a use of a class or prototype makes the result of. */
function makerAround(project: Project, use: ts.Node): Maker | undefined {
  const fn = ts.findAncestor(use, isFunctionWithBody);
  if (!fn) {
    const declaration = ts.findAncestor(use, ts.isVariableDeclaration);
    const isWhole =
      declaration?.initializer &&
      !ts.findAncestor(use, (node) => ts.isArrayLiteralExpression(node) || ts.isPropertyAssignment(node));
    return isWhole && ts.isIdentifier(declaration.name)
      ? { kind: "constant", label: declaration.name.text, node: declaration.name }
      : undefined;
  }
  const name = declaredNameOf(fn);
  if (!name || ts.findAncestor(fn.parent, (node) => ts.isFunctionLike(node) || ts.isClassLike(node))) return undefined;
  const holder = ts.findAncestor(use, (node) => node === fn || ts.isVariableDeclaration(node));
  const isResult = (result: ts.Expression): boolean =>
    ts.isNewExpression(use.parent)
      ? withWrappers(use.parent) === result
      : isInside(use, result) ||
        (holder !== fn && unwrap(result).getText() === (holder as ts.VariableDeclaration).name.getText());
  return returnedExpressions(fn).some(isResult) ? factory(project, fn, name) : undefined;
}

/** A literal is an instance itself, is returned by a factory, or is the prototype or mixin that factories use. */
function literalMakers(project: Project, literal: ts.ObjectLiteralExpression): Maker[] {
  const own = makerAround(project, literal);
  if (ts.findAncestor(literal, isFunctionWithBody)) return own ? [own] : [];
  const name = declaredNameOf(literal) ?? "";
  const isBuiltOn = ({ parent }: ts.Node): boolean =>
    ts.isSpreadAssignment(parent) ||
    (ts.isCallExpression(parent) && /^(create|assign|setPrototypeOf)$/.test(calleeName(parent) ?? ""));
  const uses = usesOfName(literal, name).filter(isBuiltOn);
  const makers = new Map(uses.flatMap((use) => makerAround(project, use) ?? []).map((maker) => [maker.label, maker]));
  const ordered = [...makers.values()].sort((a, b) => Number(a.kind === "constant") - Number(b.kind === "constant"));
  return uses.length > 0 || /proto/i.test(name) || !own
    ? ordered.slice(0, MOST_FACTORIES + MOST_SPECIAL_VALUES)
    : [own];
}
