import { AST_NODE_TYPES, type TSESLint } from "@typescript-eslint/utils";
import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { mismatchOf, type Judged, type Mismatch } from "../model/fields/field-mismatches.js";
import { comparisonAt, pairedBodyOf, type Comparison } from "../model/fields/field-pairs.js";
import { repairsOf, type Repair } from "../model/fields/field-repairs.js";
import { candidatesIn } from "../model/relations/candidates.js";
import { relationsIn } from "../model/relations/relations.js";
import { createRule } from "../utils/create-rule.js";
import type { Project } from "../utils/project.js";
import { isRepeatable } from "../utils/recipes.js";
import { functionOf } from "../utils/symbols.js";
import { calleeName, type FunctionWithBody } from "../utils/syntax.js";
import { isTestCode } from "../utils/test-code.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "no-mismatched-fields",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing a field with a different field, or with itself, in an equality or comparator",
      recommended: "error",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      crossed:
        "`{{first}}` is compared with `{{second}}`, which is a different field of the other operand. " +
        "Compare the same field of both.",
      oneSided:
        "`{{first}}` and `{{second}}` belong to the same operand, so the other one has no say here. " +
        "Compare each field with the same field of the other operand.",
      itself:
        "`{{first}}` is compared with itself, so the answer is always the same. Take one side from the other value.",
      replace: "Replace `{{old}}` with `{{text}}`.",
    },
  },
  create(context, { project, sourceFile, services, locOf }) {
    const judged = new Set<ts.Node>();

    function report(messageId: Mismatch, { node, sides }: Comparison, repairs: Repair[]): void {
      const [first, second] = sides.map((side) => excerpt(side.getText()));
      const suggest = repairs.map(({ node: old, text }) => ({
        messageId: "replace" as const,
        data: { old: excerpt(old.getText()), text: excerpt(text) },
        fix: (fixer: TSESLint.RuleFixer) => fixer.replaceTextRange([old.getStart(), old.end], text),
      }));
      context.report({ loc: locOf(node), messageId, data: { first, second }, suggest });
    }

    return {
      Program() {
        for (const body of bodiesIn(project, sourceFile)) {
          for (const pair of body.pairs.filter(({ node }) => !judged.has(node))) {
            judged.add(pair.node);
            const mismatch = mismatchOf(project, body, pair);
            if (mismatch) report(mismatch, pair, repairsOf(project, body, pair, mismatch));
          }
        }
      },
      CallExpression(call) {
        const [first, second] = call.arguments;
        const other = second ?? (call.callee.type === AST_NODE_TYPES.MemberExpression ? call.callee.object : undefined);
        if (!first || !other || context.sourceCode.getText(first) !== context.sourceCode.getText(other)) return;
        const comparison = comparisonAt(project.settings, services.esTreeNodeToTSNodeMap.get(call));
        if (!comparison || judged.has(comparison.node) || !isSelfComparison(project, comparison)) return;
        if (!isTestCode(project.program, comparison.node)) report("itself", comparison, []);
      },
    };
  },
});

/** The relations of two operands in a file, and its sort callbacks. */
function bodiesIn(project: Project, file: ts.SourceFile): Judged[] {
  const relations = relationsIn(project, file).filter(({ kind }) => kind !== "hash");
  const callbacks = candidatesIn(file)
    .sorts.flatMap((sort) => sort.arguments.map((callback) => functionOf(project.checker, callback)))
    .filter((fn): fn is FunctionWithBody => fn?.getSourceFile() === file)
    .map((fn) => ({ fn, form: "free", kind: "comparator", canonical: true, name: "" }) as const);
  return [...relations, ...callbacks].map(({ fn, form, kind, canonical, name }) => ({
    ...pairedBodyOf(project.settings, fn, form),
    kind,
    canonical,
    name,
  }));
}

/** Leaves out `x.notEquals(x)`, which tests for NaN, and query builders, whose `eq` gives no answer. */
function isSelfComparison({ checker }: Project, { node, test, sides }: Comparison): boolean {
  const [first, second] = sides;
  const isVariable = !ts.isLiteralExpression(first) && isRepeatable(first);
  // `sameVariable(x, x)` asks whether `x` is a variable.
  const isPartial =
    ts.isCallExpression(node) &&
    test === "equal" &&
    /[sS]ame(?!As$)[A-Z]/.test(calleeName(node) ?? "") &&
    node.arguments.length > 1;
  if (isPartial || test === "unequal" || !isVariable || first.getText() !== second.getText()) return false;
  const verdict = ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike | ts.TypeFlags.Any;
  return tsutils
    .unionConstituents(checker.getTypeAtLocation(node))
    .some((part) => tsutils.isTypeFlagSet(part, verdict));
}
