import ts from "typescript";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { asMethodCall, isJoinedBy, isOrderingTest } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { isInside, type FunctionWithBody } from "../../utils/syntax.js";
import { signOf } from "./comparators.js";
import { isOfKind, isPresent, operandsOf, resultOf, stepsOf, type Operands } from "./mirrors.js";

const { SyntaxKind: Kind, TypeFlags: Flags } = ts;
const LARGEST_KEY = 100;

/**
 * Whether a sort's callback computes the same keys from both items and compares them in turn, as in
 * `(b.n ?? 0) - (a.n ?? 0)` or `a.name > b.name ? 1 : -1`. That puts the items in order, though it need not give 0 for ties.
 */
export function sortsByKeys(project: Project, fn: FunctionWithBody): boolean {
  const [step, ...others] = stepsOf(fn) ?? [];
  const result = others.length === 0 ? resultOf(step) : undefined;
  const operands = result && operandsOf(project, fn);
  if (!result || !operands || !ts.isParameter(operands.first)) return false;

  const areKeys = (one: ts.Expression, other: ts.Expression | undefined, ...kinds: ts.TypeFlags[]): boolean =>
    other !== undefined && areSameKey(operands, one, other) && kinds.some((kind) => isOfKind(project, one, kind));
  const comparesKey = (value: ts.Expression): boolean => {
    if (isJoinedBy(value, Kind.MinusToken)) return areKeys(value.left, value.right, Flags.NumberLike);
    const { method, receiver, call } = asMethodCall(value) ?? {};
    return (
      method === "localeCompare" &&
      call?.arguments.length === 1 &&
      areKeys(receiver as ts.Expression, call.arguments[0], Flags.StringLike)
    );
  };

  if (ts.isConditionalExpression(result)) {
    const test = constantValueOf(result.condition);
    const hasBothSigns = signOf(constantValueOf(result.whenTrue)) * signOf(constantValueOf(result.whenFalse)) === -1;
    const isOrdering = hasBothSigns && ts.isBinaryExpression(test) && isOrderingTest(test);
    return isOrdering && areKeys(test.left, test.right, Flags.NumberLike, Flags.StringLike);
  }
  let rest = result;
  while (isJoinedBy(rest, Kind.BarBarToken) && comparesKey(constantValueOf(rest.right)))
    rest = constantValueOf(rest.left);
  return comparesKey(rest);
}

/** Whether two expressions differ only in that each reads one of the items. A look-up in a table, which can miss, is no key. */
function areSameKey(operands: Operands, one: ts.Expression, other: ts.Expression): boolean {
  const { project, first, second } = operands;
  const itemsOfOne = new Set<ts.Node>();
  let size = 0;

  /** Whether they are alike and read an item, or nothing if they differ. */
  const match = (left: ts.Node, right: ts.Node): boolean | undefined => {
    const [a, b] = [left, right].map((node) => (ts.isExpression(node) ? constantValueOf(node) : node)) as [
      ts.Node,
      ts.Node,
    ];
    if (a.kind !== b.kind || ++size > LARGEST_KEY) return undefined;
    if (ts.isIdentifier(a) && ts.isIdentifier(b)) return matchNames(a, b);
    if (ts.isLiteralExpression(a)) return a.text === (b as ts.LiteralExpression).text ? false : undefined;
    if (ts.isPropertyAccessExpression(a) && ts.isPropertyAccessExpression(b))
      return a.name.text === b.name.text && !a.questionDotToken === !b.questionDotToken
        ? match(a.expression, b.expression)
        : undefined;
    if (ts.isPrefixUnaryExpression(a) && ts.isPrefixUnaryExpression(b))
      return a.operator === b.operator && a.operator < Kind.PlusPlusToken && isPresent(project, a.operand)
        ? match(a.operand, b.operand)
        : undefined;
    if (ts.isBinaryExpression(a) && ts.isBinaryExpression(b)) {
      const { kind } = a.operatorToken;
      const isPlain = kind === b.operatorToken.kind && kind < Kind.FirstAssignment;
      return isPlain ? matchAll([a.left, a.right], [b.left, b.right]) : undefined;
    }
    if (ts.isConditionalExpression(a) && ts.isConditionalExpression(b))
      return matchAll([a.condition, a.whenTrue, a.whenFalse], [b.condition, b.whenTrue, b.whenFalse]);
    if (!ts.isCallExpression(a) && !ts.isNewExpression(a)) return undefined;
    const [partsOfA, partsOfB] = [a, b as typeof a].map((call) => [call.expression, ...(call.arguments ?? [])]);
    // A call that is given nothing of an item can only be the clock or a random number.
    return (matchAll(partsOfA ?? [], partsOfB ?? []) && callsBuiltIn(project, a)) || undefined;
  };

  const matchAll = (left: readonly ts.Node[], right: readonly ts.Node[]): boolean | undefined => {
    const results =
      left.length === right.length ? left.map((part, index) => match(part, right[index] as ts.Node)) : [undefined];
    return results.includes(undefined) ? undefined : results.includes(true);
  };

  const matchNames = (a: ts.Identifier, b: ts.Identifier): boolean | undefined => {
    const [own, mirror] = [declarationOf(a), declarationOf(b)];
    if (own !== first && own !== second)
      return a.text === b.text && !(own && isInside(own, first.parent)) ? false : undefined;
    itemsOfOne.add(own);
    return mirror === (own === first ? second : first) || undefined;
  };

  return match(one, other) === true && itemsOfOne.size === 1;
}

/** A built-in that gives a primitive or a date whatever it is asked. A map's `get` and a list's `pop` can give nothing. */
function callsBuiltIn(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const { checker, program } = project;
  const declaration = symbolAt(checker, call.expression)?.valueDeclaration;
  if (!declaration || !isBuiltIn(program, declaration)) return false;
  // `Number(undefined)` is NaN.
  if (!(call.arguments ?? []).every((argument) => isPresent(project, argument))) return false;
  const declared = ts.isMethodSignature(declaration) ? declaration.type?.kind : undefined;
  return ts.isIdentifier(call.expression) || declared === Kind.NumberKeyword || declared === Kind.StringKeyword;
}
