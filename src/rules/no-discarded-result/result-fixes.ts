import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { insertion, isRepeatable, type Edit } from "../../utils/code-templates.js";
import { symbolAt } from "../../utils/symbols.js";
import { isAccess, unwrap, type Access } from "../../utils/syntax.js";
import { declarationOf, isUnderConst } from "../../analysis/variables.js";
import { isSameSort } from "./subjects.js";

/** `due` in `due.add(1, "day").startOf("day")`, where each step keeps the type. */
export function startOfChain(project: Project, subject: ts.Expression): ts.Expression {
  let start = subject;
  for (
    let step = asMethodCall(start);
    step && isSameSort(project, step.receiver, subject);
    step = asMethodCall(start)
  ) {
    start = step.receiver;
  }
  return start;
}

/** The edit that stores the result, and turns a `const` of its own into a `let`. */
export function assignmentOf(project: Project, call: ts.CallExpression, subject: ts.Expression): Edit[] | undefined {
  const { checker } = project;
  const target = unwrap(subject);
  const standsAlone =
    !ts.isBinaryExpression(call.parent) || call.parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
  if (!standsAlone || ts.isOptionalChain(call) || !isRepeatable(target)) return undefined;
  const symbol = symbolAt(checker, target);
  const declared = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(target);
  if (!checker.isTypeAssignableTo(checker.getTypeAtLocation(call), declared)) return undefined;

  const store = insertion(call.getStart(), `${target.getText()} = `);
  if (isAccess(target)) return isWritable(project, target) ? [store] : undefined;
  const declaration = ts.isIdentifier(target) ? declarationOf(target) : undefined;
  if (!declaration || isCallbackParameter(declaration)) return undefined;
  if (!isUnderConst(declaration)) return [store];
  const list = declaration.parent;
  if (!ts.isVariableDeclarationList(list) || !ts.isVariableStatement(list.parent)) return undefined;
  return [{ range: [list.getStart(), list.getStart() + "const".length], text: "let" }, store];
}

/** Assigning to the `item` of `items.forEach((item) => …)` would change nothing either. */
function isCallbackParameter(declaration: ts.Declaration): boolean {
  return ts.isParameter(declaration) && ts.isCallExpression(declaration.parent.parent);
}

function isWritable({ checker }: Project, target: Access): boolean {
  const holder = checker.getApparentType(checker.getTypeAtLocation(target.expression));
  const property = symbolAt(checker, target);
  if (!property) return checker.getIndexInfosOfType(holder).some(({ isReadonly }) => !isReadonly);
  return !tsutils.isPropertyReadonlyInType(holder, property.escapedName, checker);
}
