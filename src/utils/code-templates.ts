import ts from "typescript";
import { lineBreakOf } from "./layout.js";
import { findAll, isAccess, isThis } from "./syntax.js";
import { excerpt } from "./text.js";

/** Longer code would not fit an editor's hover. */
const LONGEST_QUOTE = 200;

/** A replacement of source text, in the form that ESLint's `fix` returns. */
export interface Edit {
  readonly range: readonly [number, number];
  readonly text: string;
}

export function insertion(at: number, text: string): Edit {
  return { range: [at, at], text };
}

/** What stands for `$a` or `$b`: a node of the file, or text that needs no parentheses, such as a parameter's name. */
export type Operand = ts.Expression | string;

/** A template such as `$a.equals($b)` with its operands filled in. */
export function fillTemplate(template: string, a: Operand, b: Operand = ""): string {
  return template.replace(/\$([ab])\b(?=(\?\.|[.[])?)/g, (_match, which: string, access?: string) => {
    const operand = which === "a" ? a : b;
    if (typeof operand === "string") return operand;
    const text = operand.getText();
    return access && !canBeReceiver(operand) ? `(${text})` : text;
  });
}

/** What to write instead. The message quotes `code`, and the suggestion makes `edit`, which writes that same code. */
export interface Fix {
  readonly code: string;
  readonly edit: Edit | undefined;
}

/** The fix that puts a template in an expression's place. */
export function fixWith(
  checker: ts.TypeChecker,
  target: ts.Expression,
  template: string,
  a: Operand,
  b: Operand = "",
): Fix {
  return { code: quoteTemplate(template, a, b), edit: replaceWithTemplate(checker, target, template, a, b) };
}

/** A filled template as it may stand in a message. */
export function quoteTemplate(template: string, a: Operand, b: Operand = ""): string {
  return excerpt(fillTemplate(template, a, b), LONGEST_QUOTE);
}

/** A name for a callback's parameter that hides nothing in the code that moves into the callback. */
export function unusedName(wanted: string, moved: readonly ts.Node[]): string {
  const taken = new Set(
    moved.flatMap((node) => [node, ...findAll(node, ts.isIdentifier)].filter(ts.isIdentifier)).map(({ text }) => text),
  );
  let name = taken.has(wanted) ? "each" : wanted;
  while (taken.has(name)) name += "_";
  return name;
}

/** The template for the opposite answer. */
export function negateTemplate(template: string): string {
  const root = parseExpression(template);
  if (!ts.isBinaryExpression(root)) return `!${template}`;
  const { operatorToken } = root;
  if (operatorToken.kind !== ts.SyntaxKind.EqualsEqualsEqualsToken) return `!(${template})`;
  return `${template.slice(0, operatorToken.getStart())}!==${template.slice(operatorToken.end)}`;
}

/**
 * Replaces an expression with a template. There is no edit if that would evaluate an operand with effects twice
 * or out of order, or if the template needs a name such as `Temporal` that is not in scope.
 */
export function replaceWithTemplate(
  checker: ts.TypeChecker,
  target: ts.Expression,
  template: string,
  a: Operand,
  b: Operand = "",
): Edit | undefined {
  const nodes = [a, b].filter((operand) => typeof operand !== "string");
  const mentions = (template.match(/\$[ab]\b/g) ?? []).map((mention) => (mention === "$a" ? a : b));
  const evaluated = mentions.filter((operand) => typeof operand !== "string");
  const isOnceInOrder = evaluated.every((node, index) => node.pos > (evaluated[index - 1]?.pos ?? -1));
  const repeated = evaluated.filter((node, index) => evaluated.indexOf(node) !== index);
  if (!repeated.every(isRepeatable) || (!isOnceInOrder && nodes.filter((node) => !isRepeatable(node)).length > 1)) {
    return undefined;
  }
  if (!freeNamesOf(template).every((name) => isValueInScope(checker, target, name))) return undefined;
  return replaceExpression(target, fillTemplate(template, a, b), nodes);
}

/** Replaces an expression, adding the parentheses that its place needs and the comments that lay outside `kept`. */
export function replaceExpression(target: ts.Expression, code: string, kept: readonly ts.Node[] = []): Edit {
  const comments = commentsOutside(target, kept);
  // A line comment brings a line break, which must not end a `return`.
  const needsParentheses = comments.endsWith("\n") || !fitsInPlaceOf(target, parseExpression(code));
  const text = needsParentheses ? `(${code}${comments})` : code + comments;
  const statement = ts.findAncestor(target, ts.isExpressionStatement);
  const joinsPrevious =
    /^[([`]/.test(text) && statement?.getStart() === target.getStart() && lacksSemicolonBefore(statement);
  return { range: [target.getStart(), target.end], text: joinsPrevious ? `;${text}` : text };
}

/** Whether evaluating an expression again gives the same value and does nothing else. */
export function isRepeatable(expression: ts.Expression): boolean {
  let node = expression;
  while (isAccess(node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) {
    if (ts.isElementAccessExpression(node) && !isAtom(node.argumentExpression)) return false;
    node = node.expression;
  }
  return isAtom(node);
}

export function isValueInScope(checker: ts.TypeChecker, location: ts.Node, name: string): boolean {
  const symbol = checker.resolveName(name, location, ts.SymbolFlags.Value, false);
  return symbol !== undefined && !symbol.declarations?.some(ts.isTypeOnlyImportDeclaration);
}

function isAtom(node: ts.Node): boolean {
  const isPrimitiveLiteral = ts.isStringLiteralLike(node) || ts.isNumericLiteral(node);
  return isPrimitiveLiteral || ts.isIdentifier(node) || isThis(node);
}

function canBeReceiver(node: ts.Expression): boolean {
  if (ts.isNewExpression(node)) return node.arguments !== undefined;
  return ts.isLeftHandSideExpression(node) && !ts.isNumericLiteral(node) && !ts.isObjectLiteralExpression(node);
}

function parseExpression(code: string): ts.Expression {
  const [statement] = ts.createSourceFile("template.ts", code, ts.ScriptTarget.Latest, true).statements;
  return statement && ts.isExpressionStatement(statement) ? statement.expression : ts.factory.createNull();
}

/** The namespaces and classes that a template mentions. They are capitalised, unlike its operands and parameters. */
function freeNamesOf(template: string): string[] {
  return findAll(parseExpression(template), ts.isIdentifier)
    .filter((name) => /^\p{Lu}/u.test(name.text) && (name.parent as ts.NamedDeclaration).name !== name)
    .map(({ text }) => text);
}

/** TypeScript's node factory knows the grammar: it wraps an operand in parentheses exactly where they are needed. */
function fitsInPlaceOf(target: ts.Expression, code: ts.Expression): boolean {
  const { parent } = target;
  if (ts.isLeftHandSideExpression(code)) return true;
  if (ts.isBinaryExpression(parent)) {
    const isLeft = parent.left === target;
    const other = ts.factory.createNull();
    const operator = parent.operatorToken.kind;
    const rebuilt = ts.factory.createBinaryExpression(isLeft ? code : other, operator, isLeft ? other : code);
    return (isLeft ? rebuilt.left : rebuilt.right) === code;
  }
  if (ts.isConditionalExpression(parent)) return parent.condition !== target || !ts.isConditionalExpression(code);
  if (isAccess(parent) || ts.isCallExpression(parent)) return parent.expression !== target;
  const bindsTightly = [
    ts.isPrefixUnaryExpression,
    ts.isTypeOfExpression,
    ts.isAwaitExpression,
    ts.isAssertionExpression,
  ];
  return !bindsTightly.some((is) => is(parent)) && !ts.isNonNullExpression(parent) && !ts.isSatisfiesExpression(parent);
}

function commentsOutside(target: ts.Node, kept: readonly ts.Node[]): string {
  const { text } = target.getSourceFile();
  const newline = lineBreakOf(target.getSourceFile());
  const tokensIn = (node: ts.Node): ts.Node[] =>
    kept.includes(node) || node.getChildCount() === 0 ? [node] : node.getChildren().flatMap(tokensIn);
  return tokensIn(target)
    .slice(1)
    .flatMap(
      (token) => text.slice(token.pos, Math.max(token.pos, token.getStart())).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [],
    )
    .map((comment) => (comment.startsWith("//") ? ` ${comment}${newline}` : ` ${comment}`))
    .join("");
}

function lacksSemicolonBefore(statement: ts.Statement): boolean {
  const { parent } = statement;
  const isInList = ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseOrDefaultClause(parent);
  return isInList && parent.statements[0] !== statement && statement.getSourceFile().text[statement.pos - 1] !== ";";
}

/** The edit that puts text in a node's place, exactly as it is given. */
export function replacement(node: ts.Node, text: string): Edit {
  return { range: [node.getStart(), node.end], text };
}
