import ts from "typescript";
import { cached } from "./caches.js";

export const LARGEST_FILE_BYTES = 2_000_000;

/** TypeScript's binder overflows Node's stack at about 800 levels, and takes the whole program with it. */
const DEEPEST_NESTING = 650;

export const TOO_LARGE = `is larger than ${LARGEST_FILE_BYTES / 1e6} MB`;
export const TOO_DEEP = `nests more than ${DEEPEST_NESTING} levels deep`;

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken, LastToken } = ts.SyntaxKind;

/** How a file passes the limits, as the end of a sentence about it. */
export function excessOf(file: ts.SourceFile): string | undefined {
  if (Buffer.byteLength(file.text) > LARGEST_FILE_BYTES) return TOO_LARGE;
  return isTooDeep(file) ? TOO_DEEP : undefined;
}

export const isTooDeep = cached((file: ts.SourceFile): boolean => {
  let depth = 0;
  const exceeds = (node: ts.Node): boolean => {
    if (node.kind <= LastToken) return false;
    if (++depth > DEEPEST_NESTING) return true;
    let rest = node;
    for (; isFlatChain(rest); rest = rest.left) if (exceeds(rest.right)) return true;
    if (ts.forEachChild(rest, exceeds)) return true;
    depth--;
    return false;
  };
  return exceeds(file);
});

/** TypeScript goes through `a + b + c` in a loop, and through `a && b && c` by recursion. */
function isFlatChain(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node) || !ts.isBinaryExpression(node.left)) return false;
  const { kind } = node.operatorToken;
  return kind !== AmpersandAmpersandToken && kind !== BarBarToken && kind !== QuestionQuestionToken;
}
