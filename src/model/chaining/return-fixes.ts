import ts from "typescript";
import { effectsOfPureCall } from "../../analysis/effects.js";
import { DEEP_COPIER } from "../../libraries/built-in-effects.js";
import type { Project } from "../../utils/project.js";
import { indentationAt, lineBreakOf } from "../../utils/layout.js";
import { insertion, type Edit } from "../../utils/code-templates.js";
import { callsWithin } from "../../utils/expressions.js";
import { calleeName, isAccess, unwrap, withoutParentheses } from "../../utils/syntax.js";
import type { Method } from "../../analysis/classes/members.js";
import { bareReturnsOf } from "./results.js";

/** The edits that make each way out of a method return `this`. */
export function* returnThis({ fn }: Method, reachesEnd: boolean): Generator<Edit> {
  for (const statement of bareReturnsOf(fn)) yield insertion(statement.getStart() + "return".length, " this");
  if (!reachesEnd || !ts.isBlock(fn.body)) return;

  const file = fn.getSourceFile();
  const last = fn.body.statements.at(-1);
  const brace = fn.body.end - 1;
  const outer = indentationAt(file, brace);
  if (outer !== undefined) {
    const inner = (last && indentationAt(file, last.getStart())) ?? `${outer}  `;
    yield insertion(brace - outer.length, `${inner}return this;${lineBreakOf(file)}`);
  } else if (last) {
    yield insertion(last.end, `${endsItself(last) ? "" : ";"} return this;`);
  } else {
    yield insertion(brace, " return this; ");
  }
}

/** The edits that return `this` in place of a value. An expression that can have an effect stays, as a statement. */
export function returnThisInstead(project: Project, value: ts.Expression): Edit[] | undefined {
  const { parent: statement } = value;
  const inner = unwrap(value);
  const isIdle = (call: ts.CallExpression): boolean =>
    calleeName(call) === DEEP_COPIER || effectsOfPureCall(project, call) !== undefined;
  if (
    ts.isIdentifier(inner) ||
    isAccess(inner) ||
    (ts.isCallOrNewExpression(inner) && callsWithin(inner).every(isIdle))
  )
    return [{ range: [value.getStart(), value.end], text: "this" }];
  if (!ts.isReturnStatement(statement) || ts.isConditionalExpression(inner)) return undefined;
  const file = value.getSourceFile();
  const indentation = indentationAt(file, statement.getStart());
  const gap = indentation === undefined ? " " : lineBreakOf(file) + indentation;
  const effect = withoutParentheses(value).getText();
  const text = ts.isBlock(statement.parent) ? `${effect};${gap}return this;` : `{ ${effect}; return this; }`;
  return [{ range: [statement.getStart(), statement.end], text }];
}

/** Whether another statement can follow on the same line. The brace of an object or a function ends nothing. */
function endsItself(statement: ts.Statement): boolean {
  const token = statement.getLastToken();
  if (token?.kind !== ts.SyntaxKind.CloseBraceToken) return token?.kind === ts.SyntaxKind.SemicolonToken;
  return ts.isCaseBlock(token.parent) || (ts.isBlock(token.parent) && !ts.isFunctionLike(token.parent.parent));
}
