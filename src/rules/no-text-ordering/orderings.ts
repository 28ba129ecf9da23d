import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { saysNothing } from "../../analysis/origin-types.js";
import { ITEM, type Key } from "../../analysis/origins.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { KEY_ORDERINGS } from "../../libraries/sorting.js";
import { bareSortsIn } from "../../model/coercion/bare-sorts.js";
import { isText } from "../../model/coercion/primitive-kinds.js";
import { asMethodCall, isEqualityTest, isZero, type MethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, functionOf } from "../../utils/symbols.js";
import { callsNamed, inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, nameText, parametersOf, returnedExpressions, unwrap, withWrappers } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";

/** A value, or the part of one along `path`. */
export interface Ordered {
  readonly value: ts.Expression;
  readonly path: readonly Key[];
}

/** A place that puts values in order by their text. */
export interface Ordering {
  readonly node: ts.BinaryExpression | ts.CallExpression;
  /** Two operands, or one item or key that stands for all. */
  readonly operands: readonly Ordered[];
  /** Set for a bare `sort()`. */
  readonly sort?: MethodCall;
  /** Whether it reads runs of digits as numbers, as `{ numeric: true }` does. */
  readonly readsNumbers?: boolean;
}

/** The nodes of a file that may be orderings of text, in source order. */
export function candidatesIn(file: ts.SourceFile): Ordering["node"][] {
  const names: readonly string[] = ["localeCompare", "compare", ...KEY_ORDERINGS.names];
  const calls = [...callsNamed(file, (name) => names.includes(name)), ...bareSortsIn(file).map(({ call }) => call)];
  return inSourceOrder<Ordering["node"]>(syntaxIndexOf(file).orderingTests, calls);
}

export function orderingsAt(project: Project, node: Ordering["node"]): Ordering[] {
  if (ts.isBinaryExpression(node)) {
    const sides = [node.left, node.right];
    // Against a number, text is read as a number again.
    if (sides.some((side) => evidentKindOf(side) === "number")) return [];
    return cheaperFirst(node.left, node.right).every((side) => mayBeText(project, side))
      ? [{ node, operands: sides.map(whole) }]
      : [];
  }
  const method = asMethodCall(node);
  const [first, second, third] = node.arguments;
  if (!first) return method ? [{ node, operands: [{ value: method.receiver, path: [ITEM] }], sort: method }] : [];
  if (method?.method === "localeCompare") return collation(node, [method.receiver, first], third);
  if (method?.method === "compare") {
    const collator = definitionOf(project.checker, method.receiver);
    const isCollator = ts.isCallOrNewExpression(collator) && calleeName(collator) === "Collator";
    return isCollator && second ? collation(node, [first, second], collator.arguments?.[1]) : [];
  }
  if (!second || !isLibraryFunction(project, node.expression, KEY_ORDERINGS)) return [];
  const keys = ts.isArrayLiteralExpression(second) ? second.elements : [second];
  return keys.flatMap((key) => orderedBy(project, first, key)).map((operand) => ({ node, operands: [operand] }));
}

function whole(value: ts.Expression): Ordered {
  return { value, path: [] };
}

function mayBeText({ checker }: Project, operand: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(operand);
  return saysNothing(checker, type) || declaredPartsOf(checker, type).some(isText);
}

function collation(node: ts.CallExpression, sides: ts.Expression[], options: ts.Expression | undefined): Ordering[] {
  const { parent } = withWrappers(node);
  if (isEqualityTest(parent) && [parent.left, parent.right].some(isZero)) return [];
  const written = options && constantValueOf(options);
  const readsNumbers =
    written &&
    (!ts.isObjectLiteralExpression(written) ||
      written.properties.some(({ name }) => !name || nameText(name) === "numeric"));
  return [{ node, operands: sides.map(whole), readsNumbers }];
}

/** What a key, which is a member's name or a function, takes from the items of a list. */
function orderedBy({ checker }: Project, list: ts.Expression, key: ts.Expression): Ordered[] {
  if (ts.isStringLiteralLike(key))
    return [{ value: list, path: [ITEM, ...key.text.split(".").map((member) => ({ member }))] }];
  const fn = functionOf(checker, key);
  return (fn ? returnedExpressions(fn) : []).map(unwrap).map((result) => {
    const isMemberOfItem =
      ts.isPropertyAccessExpression(result) &&
      ts.isIdentifier(result.expression) &&
      fn &&
      declarationOf(result.expression) === parametersOf(fn)[0];
    return isMemberOfItem ? { value: list, path: [ITEM, { member: result.name.text }] } : whole(result);
  });
}
