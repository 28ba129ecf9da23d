import ts from "typescript";
import { declarationOf } from "../../analysis/variables.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import { findAll, isAccess, isAccessOfThis, accessedName, nameText } from "../../utils/syntax.js";

const LONGEST_TRAIL = 12;
const DEEPEST_ALIAS = 2;

/**
 * Whether syntax shows a way by which an operand gets past tsc: a cast, or `any` or `unknown` in the declaration that it
 * is read from. Nearly all operands of a checked file have none, and this spares finding their types and origins.
 */
export function mayBeUnchecked(node: ts.Expression, trail: number = 0): boolean {
  if (trail > LONGEST_TRAIL) return false;
  if (ts.isAssertionExpression(node)) return true;
  if (isAccessOfThis(node)) {
    const holder = ts.findAncestor(node, (each) => ts.isClassLike(each) || ts.isObjectLiteralExpression(each));
    const members: readonly ts.NamedDeclaration[] = !holder
      ? []
      : ts.isClassLike(holder)
        ? holder.members
        : holder.properties;
    return isLooselyDeclared(
      members.find(({ name }) => name && nameText(name) === accessedName(node)),
      trail,
    );
  }
  if (ts.isIdentifier(node)) return isLooselyDeclared(declarationOf(node), trail);
  // `new Map()` holds anything.
  if (ts.isNewExpression(node))
    return node.typeArguments ? node.typeArguments.some((type) => saysAny(type)) : !node.arguments?.length;
  const isLink =
    isAccess(node) ||
    ts.isCallExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node);
  return isLink && mayBeUnchecked(node.expression, trail + 1);
}

function isLooselyDeclared(found: ts.Node | undefined, trail: number): boolean {
  const declaration = found && ts.isBindingElement(found) ? ts.walkUpBindingElementsAndPatterns(found) : found;
  if (!declaration || ts.isFunctionLike(declaration) || ts.isClassLike(declaration)) return false;
  const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
  // A plain `unknown` is there to take anything.
  if (type) return type.kind !== ts.SyntaxKind.UnknownKeyword && saysAny(type);
  if (initializer) return mayBeUnchecked(initializer, trail + 1);
  const loop = declaration.parent.parent;
  if (ts.isForOfStatement(loop)) return mayBeUnchecked(loop.expression, trail + 1);
  if (!ts.isParameter(declaration)) return ts.isVariableDeclaration(declaration);
  // A callback's parameter is an item of the receiver. Any other without a type is an implicit `any`.
  const receiver = asMethodCall(loop)?.receiver;
  return receiver ? mayBeUnchecked(receiver, trail + 1) : !ts.isCallExpression(loop);
}

/** It also reads the type aliases of the same file. */
function saysAny(type: ts.Node, depth: number = 0): boolean {
  const aliases = aliasesIn(type.getSourceFile());
  return [type, ...findAll(type, ts.isTypeNode)].some((part) => {
    if (!ts.isTypeReferenceNode(part))
      return part.kind === ts.SyntaxKind.AnyKeyword || part.kind === ts.SyntaxKind.UnknownKeyword;
    const aliased =
      ts.isIdentifier(part.typeName) && depth < DEEPEST_ALIAS ? aliases.get(part.typeName.text) : undefined;
    return aliased !== undefined && saysAny(aliased, depth + 1);
  });
}

const aliasesIn = cached(
  (file: ts.SourceFile) =>
    new Map(file.statements.filter(ts.isTypeAliasDeclaration).map(({ name, type }) => [name.text, type])),
);
