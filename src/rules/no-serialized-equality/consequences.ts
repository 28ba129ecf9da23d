import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asCollectionCall, callersOf } from "../../analysis/callers.js";
import { firstStatementOf, wholeConditionOf } from "../../analysis/conditions.js";
import { alwaysLeaves } from "../../analysis/guards.js";
import { libraryFunctionOf } from "../../analysis/library-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { isTestCode } from "../../conventions/test-code.js";
import { UTILITY_PACKAGES } from "../../libraries/sorting.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody, withWrappers } from "../../utils/syntax.js";

const MOST_HOPS = 4;

/**
 * Whether a wrong "different" does more than repeat work: it fails a search, throws, is recorded, or is the answer
 * that an exported function gives. A test that guards an update, or that a framework calls to skip one, does not.
 */
export function decidesResult(project: Project, test: ts.Node, hops: number = 0): boolean {
  if (hops > MOST_HOPS) return false;
  const uses = usesOf(project, wholeConditionOf(test));
  const tests = uses.filter(({ kind }) => kind === "tested");
  // Callers in view show what the answer is for better than the mere fact that it is exported.
  return tests.length > 0
    ? tests.some(({ node }) => branchDecides(project, node, hops))
    : uses.some((use) => isGivenAsAnswer(project, use));
}

function isGivenAsAnswer(project: Project, { kind, value }: Use): boolean {
  const { parent } = withWrappers(value);
  const isReturned = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const fn = kind === "escapes" && isReturned ? ts.findAncestor(parent, isFunctionWithBody) : undefined;
  // The default of a parameter answers only the function that it belongs to.
  if (!fn || ts.isParameter(fn.parent)) return false;
  const { handOvers } = callersOf(project, fn);
  const mentions = mentionsOf(project, ts.isVariableDeclaration(fn.parent) ? fn.parent : fn).nodes;
  if (handOvers.length === 0)
    return mentions.every((mention) => isTestCode(project.program, mention)) && !ts.isPropertyAssignment(fn.parent);
  return handOvers.some((call) =>
    UTILITY_PACKAGES.includes(libraryFunctionOf(project, call.expression)?.package ?? ""),
  );
}

function branchDecides(project: Project, node: ts.Node, hops: number): boolean {
  if (ts.isCallExpression(node)) {
    // `some` and `every` pass the answer on, whereas `find` and `filter` pick by it.
    return asCollectionCall(project, node)?.callbackResult === "filters" || decidesResult(project, node, hops + 1);
  }
  if (!ts.isIfStatement(node))
    return !ts.isConditionalExpression(node) && ts.isExpression(node) && decidesResult(project, node, hops + 1);
  return firstStepsOf(node).some((step) => {
    if (ts.isExpressionStatement(step)) return asCollectionCall(project, step.expression)?.stores?.[0] === "item";
    const result = ts.isReturnStatement(step) ? step.expression : undefined;
    return result && tsutils.isBooleanLiteral(result)
      ? decidesResult(project, result, hops + 1)
      : ts.isThrowStatement(step);
  });
}

/** The first statement on each way out of an `if`. */
function firstStepsOf(statement: ts.IfStatement): ts.Statement[] {
  const { thenStatement, elseStatement, parent } = statement;
  const next = ts.isBlock(parent) ? parent.statements[parent.statements.indexOf(statement) + 1] : undefined;
  const otherwise = elseStatement ?? (alwaysLeaves(thenStatement) ? next : undefined);
  return [thenStatement, otherwise].flatMap((branch) => firstStatementOf(branch) ?? []);
}
