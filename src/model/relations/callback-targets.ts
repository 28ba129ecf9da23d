import ts from "typescript";
import { valuesOfName } from "../../analysis/variables.js";
import { CALLBACK_HOOKS } from "../../libraries/equality-callbacks.js";
import { definitionOf, initializerOf } from "../../utils/symbols.js";
import {
  calleeName,
  isFunctionWithBody,
  isInside,
  nameText,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";

const MOST_SOURCES = 32;

/** The functions that a callback can name: directly, from a table, by assignment or through `useCallback`. */
export function functionsNamedBy(checker: ts.TypeChecker, callback: ts.Expression): FunctionWithBody[] {
  const sources = new Set<ts.Node>([unwrap(callback)]);
  for (const source of sources) {
    if (sources.size > MOST_SOURCES) break;
    for (const each of sourcesOf(checker, source)) sources.add(ts.isExpression(each) ? unwrap(each) : each);
  }
  return [...sources].filter((source) => isFunctionWithBody(source));
}

function sourcesOf(checker: ts.TypeChecker, node: ts.Node): readonly ts.Node[] {
  if (ts.isElementAccessExpression(node))
    return entriesAt(definitionOf(checker, node.expression), node.argumentExpression);
  if (ts.isCallExpression(node)) return CALLBACK_HOOKS.has(calleeName(node) ?? "") ? node.arguments.slice(0, 1) : [];
  if (ts.isIdentifier(node)) return valuesReaching(node) ?? [definitionOf(checker, node), ...valuesOfName(node)];
  return ts.isPropertyAccessExpression(node) ? [definitionOf(checker, node)] : [];
}

/** The values of a variable from the last assignment that is sure to run before a mention, if there is one. */
function valuesReaching(mention: ts.Identifier): readonly ts.Expression[] | undefined {
  const values = valuesOfName(mention);
  const runsBefore = ({ parent: { parent: statement } }: ts.Expression): boolean =>
    ts.isExpressionStatement(statement) && statement.end <= mention.pos && isInside(mention, statement.parent);
  const last = values.findLastIndex(runsBefore);
  return last >= 0 ? values.slice(last) : undefined;
}

/** A table can hold other helpers beside its comparators. */
function entriesAt(table: ts.Node, key: ts.Expression): ts.Node[] {
  const members = ts.isObjectLiteralExpression(table) ? table.properties : [];
  return members
    .filter(({ name }) => !ts.isStringLiteralLike(key) || (name !== undefined && nameText(name) === key.text))
    .flatMap((member): ts.Node | [] => (ts.isMethodDeclaration(member) ? member : (initializerOf(member) ?? [])))
    .filter((entry) => !isFunctionWithBody(entry) || entry.parameters.length === 2);
}
