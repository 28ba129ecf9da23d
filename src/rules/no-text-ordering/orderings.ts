import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { saysNothing } from "../../analysis/origin-types.js";
import { ITEM } from "../../analysis/origins.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { valuesOfName } from "../../analysis/variables.js";
import { BUILT_IN_FORMATTERS } from "../../libraries/formatters.js";
import { COLLATING_METHODS, SORT_METHODS } from "../../libraries/sorting.js";
import { bareSortsIn } from "../../model/coercion/bare-sorts.js";
import { isText } from "../../model/coercion/primitive-kinds.js";
import { keyOrderingsIn, sortKeysOf, type Ordered } from "../../model/coercion/sort-keys.js";
import { asMethodCall, isEqualityTest, isJoinedBy, isZero, type MethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { callsNamed, inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, isInJavaScript, withWrappers } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { accessorsIn, sortKeysOfColumn } from "./columns.js";

/** A place that puts values in order by their text. */
export interface Ordering {
  readonly node: ts.BinaryExpression | ts.CallExpression | ts.PropertyAssignment;
  /** Two operands, or one item or key that stands for all. */
  readonly operands: readonly Ordered[];
  /** Set for a bare `sort()`. */
  readonly sort?: MethodCall;
  /** Whether it reads runs of digits as numbers, as `{ numeric: true }` does. */
  readonly readsNumbers?: boolean;
  /** Whether another key comes first. */
  readonly breaksTies?: boolean;
  readonly doubt?: Doubt;
}

/** The nodes of a file that may be orderings of text, in source order. */
export function candidatesIn(file: ts.SourceFile): Ordering["node"][] {
  const collations = callsNamed(file, (name) => COLLATING_METHODS.has(name));
  const sorts = bareSortsIn(file).map(({ call }) => call);
  return inSourceOrder<Ordering["node"]>(
    syntaxIndexOf(file).orderingTests,
    collations,
    sorts,
    keyOrderingsIn(file),
    accessorsIn(file),
  );
}

export function orderingsAt(project: Project, node: Ordering["node"]): Ordering[] {
  if (ts.isPropertyAssignment(node)) {
    const { keys = [], isTurnedOn } = sortKeysOfColumn(project, node) ?? {};
    const doubt = isTurnedOn ? undefined : { unless: "the table is never sorted by this column" };
    // Most tables read runs of digits as numbers.
    return keys.map((key) => ({ node, operands: [whole(key)], readsNumbers: true, doubt }));
  }
  if (ts.isBinaryExpression(node)) {
    const sides = [node.left, node.right];
    // Against a number, text is read as a number again.
    if (sides.some((side) => evidentKindOf(side) === "number" && !(isInJavaScript(side) && isFormattedLater(side))))
      return [];
    return cheaperFirst(node.left, node.right).every((side) => mayBeText(project, side))
      ? [{ node, operands: sides.map(whole) }]
      : [];
  }
  const method = asMethodCall(node);
  const [first, second, third] = node.arguments;
  if (method && SORT_METHODS.has(method.method))
    return [{ node, operands: [{ value: method.receiver, path: [ITEM] }], sort: method }];
  if (first && method?.method === "localeCompare") return collation(project, node, [method.receiver, first], third);
  if (method?.method === "compare") {
    const collator = definitionOf(project.checker, method.receiver);
    const isCollator = ts.isCallOrNewExpression(collator) && calleeName(collator) === "Collator";
    return isCollator && first && second ? collation(project, node, [first, second], collator.arguments?.[1]) : [];
  }
  return sortKeysOf(project, node).map((key, index) => ({ node, operands: [key], breaksTies: index > 0 }));
}

function whole(value: ts.Expression): Ordered {
  return { value, path: [] };
}

function mayBeText({ checker }: Project, operand: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(operand);
  // In JavaScript, a variable keeps the type of its first value.
  return saysNothing(checker, type) || isFormattedLater(operand) || declaredPartsOf(checker, type).some(isText);
}

function collation(
  { checker }: Project,
  node: ts.CallExpression,
  sides: ts.Expression[],
  options: ts.Expression | undefined,
): Ordering[] {
  const { parent } = withWrappers(node);
  if (isEqualityTest(parent) && [parent.left, parent.right].some(isZero)) return [];
  const type = options && checker.getTypeAtLocation(options).getNonNullableType();
  const readsNumbers = type && (saysNothing(checker, type) || type.getProperty("numeric") !== undefined);
  const breaksTies = isJoinedBy(parent, ts.SyntaxKind.BarBarToken) && parent.right === withWrappers(node);
  return [{ node, operands: sides.map(whole), readsNumbers, breaksTies }];
}

function isFormattedLater(operand: ts.Expression): boolean {
  const [, ...assigned] = ts.isIdentifier(operand) ? valuesOfName(operand) : [];
  return assigned.some((value) => BUILT_IN_FORMATTERS.has(asMethodCall(value)?.method ?? ""));
}
