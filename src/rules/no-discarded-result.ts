import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isSameSort, pureOperationOf } from "../model/purity/pure-operations.js";
import { createRule } from "../utils/create-rule.js";
import { isDiscarded } from "../utils/discarded.js";
import { asMethodCall } from "../utils/expressions.js";
import type { Project } from "../utils/project.js";
import { isRepeatable, type Edit } from "../utils/recipes.js";
import { symbolAt } from "../utils/symbols.js";
import { calleeName, isAccess, unwrap, type Access } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { declarationOf } from "../utils/variables.js";

export default createRule({
  name: "no-discarded-result",
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the result of a pure operation or comparison", recommended: "error" },
    hasSuggestions: true,
    schema: [],
    messages: {
      newValue:
        "`{{name}}` returns a new value and leaves `{{subject}}` as it was, so this call does nothing. Use its result.",
      comparison: "`{{name}}` only compares, so this call does nothing. Test or assert its result.",
      result:
        "`{{name}}` has no effect besides its result, so this call does nothing. Use the result or remove the call.",
      assign: "Assign the result to `{{subject}}`.",
    },
  },
  create(context, { project, services }) {
    return {
      CallExpression(node) {
        const call = services.esTreeNodeToTSNodeMap.get(node);
        const operation = isDiscarded(call) ? pureOperationOf(project, call) : undefined;
        if (!operation || isTriedForException(call) || isRunByHarness(call) || isTypeTest(call)) return;

        const name = excerpt(calleeName(call) ?? "");
        if (operation.isComparison || !operation.subject) {
          context.report({ node, messageId: operation.isComparison ? "comparison" : "result", data: { name } });
          return;
        }
        const subject = startOfChain(project, operation.subject);
        const data = { name, subject: excerpt(subject.getText()) };
        const assignment = assignmentOf(project, call, subject);
        const suggest = assignment ? [{ messageId: "assign" as const, data, fix: () => assignment }] : [];
        context.report({ node, messageId: "newValue", data, suggest });
      },
    };
  },
});

/** `try { value.plus(0); return true; } catch { return false; }` */
function isTriedForException({ parent: statement }: ts.CallExpression): boolean {
  const block = statement.parent;
  if (!ts.isBlock(block) || !ts.isTryStatement(block.parent)) return false;
  return block.parent.tryBlock === block && block.parent.catchClause !== undefined && block.statements.length <= 2;
}

/** The callback of `expect(…).toThrow()`, of `assert.throws` or of a benchmark. */
function isRunByHarness(call: ts.CallExpression): boolean {
  const harness = ts.findAncestor(call, ts.isFunctionLike)?.parent;
  if (!harness || !ts.isCallExpression(harness)) return false;
  const name = calleeName(harness) ?? "";
  const isNamedCase = name === "add" && harness.arguments.some(ts.isStringLiteralLike);
  return isNamedCase || /^expect$|throw|reject|raises|bench|measure/i.test(name);
}

/** The call is there for the compiler to reject. */
function isTypeTest(call: ts.CallExpression): boolean {
  return call.getSourceFile().text.slice(call.pos, call.getStart()).includes("@ts-expect-error");
}

/** `due` in `due.add(1, "day").startOf("day")`, where each step keeps the type. */
function startOfChain(project: Project, subject: ts.Expression): ts.Expression {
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
function assignmentOf(project: Project, call: ts.CallExpression, subject: ts.Expression): Edit[] | undefined {
  const { checker } = project;
  const target = unwrap(subject);
  const standsAlone =
    !ts.isBinaryExpression(call.parent) || call.parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
  if (!standsAlone || ts.isOptionalChain(call) || !isRepeatable(target)) return undefined;
  const symbol = symbolAt(checker, target);
  const declared = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(target);
  if (!checker.isTypeAssignableTo(checker.getTypeAtLocation(call), declared)) return undefined;

  const store: Edit = { range: [call.getStart(), call.getStart()], text: `${target.getText()} = ` };
  if (isAccess(target)) return isWritable(project, target) ? [store] : undefined;
  const declaration = ts.isIdentifier(target) ? declarationOf(target) : undefined;
  if (!declaration || isCallbackParameter(declaration)) return undefined;
  if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return [store];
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
