import type { Linter } from "eslint";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { walk } from "../../utils/syntax.js";
import { loadParser } from "../dependencies.js";

/** Throws for code that TypeScript parses and the language forbids, such as `throw;`. */
type GrammarCheck = (node: ts.Node, parent: ts.Node, isPattern: boolean) => void;

const { ObjectLiteralExpression, ArrayLiteralExpression, PropertyAssignment, SpreadAssignment, SpreadElement } =
  ts.SyntaxKind;
const { ShorthandPropertyAssignment, MethodDeclaration, GetAccessor, SetAccessor } = ts.SyntaxKind;
const { LastToken, JSDocFunctionType } = ts.SyntaxKind;
const LITERAL_PARTS = new Set([
  ...[ObjectLiteralExpression, ArrayLiteralExpression, PropertyAssignment, ShorthandPropertyAssignment],
  ...[SpreadAssignment, SpreadElement, MethodDeclaration, GetAccessor, SetAccessor],
]);

/** The parser's own check of one node. It is not exported, so a version without it is asked about every file. */
export const checkGrammar = ((): GrammarCheck | undefined => {
  try {
    const require = createRequire(createRequire(import.meta.url).resolve("@typescript-eslint/parser"));
    const folder = path.dirname(require.resolve("@typescript-eslint/typescript-estree"));
    return (require(path.join(folder, "check-syntax-errors.js")) as { checkSyntaxError?: GrammarCheck })
      .checkSyntaxError;
  } catch {
    return undefined;
  }
})();

/** The report that ESLint gives for a file that does not parse. The parser builds its tree only for a suspect file. */
export function syntaxErrorIn(file: ts.SourceFile): Linter.LintMessage | undefined {
  if (!isSuspect(file)) return undefined;
  try {
    loadParser().parseForESLint(file, { filePath: file.fileName });
    return undefined;
  } catch (error) {
    const { message, lineNumber: line, column } = error as Error & { lineNumber?: number; column: number };
    // An error without a place is the parser's own, and the rules do not need its tree.
    if (line === undefined) return undefined;
    return { ruleId: null, fatal: true, severity: 2, message: `Parsing error: ${message.trim()}`, line, column };
  }
}

function isSuspect(file: ts.SourceFile): boolean {
  const { parseDiagnostics } = file as ts.SourceFile & { parseDiagnostics: readonly unknown[] };
  const check = checkGrammar;
  if (parseDiagnostics.length > 0 || !check) return true;
  let isFound = false;
  try {
    walk(file, (node) => {
      if (node.kind <= LastToken) return false;
      check(node, node.parent, isInPattern(node));
      isFound ||= isMalformedType(node);
      return true;
    });
    return isFound;
  } catch {
    return true;
  }
}

/** The parser finds these as it builds its tree: an empty `<>`, and a function type in JSDoc's syntax. */
function isMalformedType(node: ts.Node): boolean {
  const { kind, typeArguments, typeParameters } = node as ts.Node &
    Partial<Record<"typeArguments" | "typeParameters", unknown[]>>;
  return kind === JSDocFunctionType || (typeArguments ?? typeParameters)?.length === 0;
}

/** Whether a node is part of a literal that is assigned to, as in `[a, ...rest] = list`. */
function isInPattern(node: ts.Node): boolean {
  if (!LITERAL_PARTS.has(node.kind)) return false;
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  return isInPattern(parent);
}
