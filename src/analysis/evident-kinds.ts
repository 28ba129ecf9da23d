import ts from "typescript";
import { NUMERIC_FUNCTIONS, NUMERIC_MEMBERS } from "../libraries/built-in-results.js";
import { annotationOf, calleeName } from "../utils/syntax.js";
import { declarationOf } from "./variables.js";

const { SyntaxKind: Kind } = ts;
const LONGEST_TRAIL = 6;

/** `primitive` is a number or a string. `untyped` is a parameter about which the checker knows nothing either. */
type EvidentKind = "number" | "string" | "boolean" | "primitive" | "nullish" | "untyped";

const BY_SYNTAX_KIND = new Map<ts.SyntaxKind, EvidentKind>([
  [Kind.NumericLiteral, "number"],
  [Kind.BigIntLiteral, "number"],
  [Kind.NumberKeyword, "number"],
  [Kind.BigIntKeyword, "number"],
  [Kind.PostfixUnaryExpression, "number"],
  [Kind.StringLiteral, "string"],
  [Kind.NoSubstitutionTemplateLiteral, "string"],
  [Kind.TemplateExpression, "string"],
  [Kind.TypeOfExpression, "string"],
  [Kind.StringKeyword, "string"],
  [Kind.TrueKeyword, "boolean"],
  [Kind.FalseKeyword, "boolean"],
  [Kind.BooleanKeyword, "boolean"],
  [Kind.NullKeyword, "nullish"],
  [Kind.UndefinedKeyword, "nullish"],
  [Kind.VoidExpression, "nullish"],
  [Kind.AnyKeyword, "untyped"],
]);

/** The kind of an expression where syntax shows it, which spares asking the checker for most operands. */
export function evidentKindOf(expression: ts.Expression, trail = 0): EvidentKind | undefined {
  if (trail > LONGEST_TRAIL) return undefined;
  if (ts.isParenthesizedExpression(expression)) return evidentKindOf(expression.expression, trail + 1);
  if (ts.isIdentifier(expression)) return kindOfName(expression, trail);
  if (ts.isPrefixUnaryExpression(expression))
    return expression.operator === Kind.ExclamationToken ? "boolean" : "number";
  if (ts.isBinaryExpression(expression)) return BY_OPERATOR.get(expression.operatorToken.kind);
  if (ts.isPropertyAccessExpression(expression) && NUMERIC_MEMBERS.has(expression.name.text)) return "number";
  if (ts.isCallExpression(expression)) {
    const isMath = isNamed(holderOf(expression.expression), "Math");
    if (isMath || NUMERIC_FUNCTIONS.has(calleeName(expression) ?? "")) return "number";
  }
  const inner = holderOf(expression);
  if (inner) return evidentKindOf(inner, trail + 1) === "untyped" ? "untyped" : undefined;
  return BY_SYNTAX_KIND.get(expression.kind);
}

/** Whether syntax shows that an expression is no object. */
export function isEvidentlyPrimitive(expression: ts.Expression): boolean {
  return (evidentKindOf(expression) ?? "untyped") !== "untyped";
}

function isNamed(node: ts.Node | undefined, name: string): boolean {
  return node !== undefined && ts.isIdentifier(node) && node.text === name;
}

/** Whatever is read from an untyped value, or returned by it, is untyped too. */
function holderOf(node: ts.Expression): ts.Expression | undefined {
  const hasHolder =
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isCallExpression(node);
  return hasHolder ? node.expression : undefined;
}

const BY_OPERATOR = new Map(
  Array.from({ length: Kind.LastBinaryOperator + 1 }, (_, kind) => [kind, kindOfOperator(kind)]),
);

function kindOfOperator(kind: ts.SyntaxKind): EvidentKind | undefined {
  if (kind === Kind.InKeyword || kind === Kind.InstanceOfKeyword) return "boolean";
  const operator = ts.tokenToString(kind) ?? "";
  if (/^([-*/%&|^]|\*\*|<<|>>>?)=?$/.test(operator)) return "number";
  if (/^([<>]=?|[=!]==?)$/.test(operator)) return "boolean";
  return operator === "+" ? "primitive" : undefined;
}

function kindOfName(name: ts.Identifier, trail: number): EvidentKind | undefined {
  const declaration = declarationOf(name);
  if (!declaration) return name.text === "undefined" ? "nullish" : name.text === "Infinity" ? "number" : undefined;
  if (!ts.isParameter(declaration) && !ts.isVariableDeclaration(declaration)) return undefined;
  const annotation = annotationOf(declaration);
  if (annotation) return kindOfAnnotation(annotation);
  if (declaration.initializer) {
    const initial = evidentKindOf(declaration.initializer, trail + 1);
    return initial === "nullish" ? undefined : initial;
  }
  return ts.isParameter(declaration) && lacksContext(declaration.parent) ? "untyped" : undefined;
}

/** `number | undefined` counts as a number, since no rule judges the absent case. */
export function kindOfAnnotation(annotation: ts.TypeNode): EvidentKind | undefined {
  // JSDoc's `?number`, `!number` and `number=`.
  if (ts.isJSDocNullableType(annotation) || ts.isJSDocNonNullableType(annotation) || ts.isJSDocOptionalType(annotation))
    return kindOfAnnotation(annotation.type);
  if (!ts.isUnionTypeNode(annotation)) {
    const kind = kindOfMember(annotation);
    return kind === "nullish" ? undefined : kind;
  }
  const [first, ...others] = annotation.types.map(kindOfMember).filter((kind) => kind !== "nullish");
  return others.every((other) => other === first) ? first : undefined;
}

function kindOfMember(member: ts.TypeNode): EvidentKind | undefined {
  return BY_SYNTAX_KIND.get((ts.isLiteralTypeNode(member) ? member.literal : member).kind);
}

function lacksContext(fn: ts.SignatureDeclaration): boolean {
  const isDeclared = ts.isFunctionDeclaration(fn) || ts.isClassLike(fn.parent);
  return isDeclared && ts.getJSDocTypeTag(fn) === undefined;
}
