import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { asMethodCall, callsWithin, spellingOf } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { calleeName, findAll, isAccess, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";

const LONGEST_DERIVATION = 8;

/** The object, `Set` or `Map` behind `Object.keys(x)`, `[...x]` or `Array.from(x.values())`. */
export function unorderedSourceOf({ checker }: Project, value: ts.Expression): ts.Type | undefined {
  const list = constantValueOf(value);
  const listed = ts.isCallExpression(list) ? list.arguments[0] : undefined;
  const lister = ts.isCallExpression(list) ? spellingOf(list.expression) : "";
  if (listed && /^Object\.(keys|values|entries)$/.test(lister)) {
    const type = checker.getTypeAtLocation(listed);
    return type.getStringIndexType() && !checker.isArrayLikeType(type) ? type : undefined;
  }
  const [only, ...others] = ts.isArrayLiteralExpression(list) ? list.elements : [];
  const spread = only && others.length === 0 && ts.isSpreadElement(only) ? only.expression : undefined;
  const source = lister === "Array.from" ? listed : spread;
  if (!source) return undefined;
  const isView = ts.isCallExpression(source) && /^(keys|values|entries)$/.test(calleeName(source) ?? "");
  const type = checker.getTypeAtLocation(isView && isAccess(source.expression) ? source.expression.expression : source);
  return /^(Readonly)?(Map|Set)$/.test(type.symbol?.name ?? "") ? type : undefined;
}

/** The value comes from a function that sorts it, or was sorted in place. */
export function isSorted(value: ts.Expression): boolean {
  const sorts = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && /sort|canonical|normali[sz]|stable|ordered|^order/i.test(calleeName(node) ?? "");
  const source = constantValueOf(value);
  if (callsWithin(source).some(sorts)) return true;
  const name = unwrap(value);
  const scope = ts.isIdentifier(name) && declarationOf(name) && ts.findAncestor(name, ts.isFunctionLike);
  const sortsName = (call: ts.CallExpression): boolean => spellingOf(call.expression) === `${name.getText()}.sort`;
  return !!scope && findAll(scope, ts.isCallExpression).some(sortsName);
}

/** An object literal, or the result of a function that returns nothing else. */
export function hasFixedKeys({ checker }: Project, value: ts.Expression): boolean {
  const source = constantValueOf(value);
  const maker = ts.isCallExpression(source) ? functionOf(checker, source.expression) : undefined;
  const objects = (maker ? returnedExpressions(maker) : [value]).filter((each) => evidentKindOf(each) !== "nullish");
  return objects.length > 0 && objects.every(isWrittenOut);
}

/** A value keeps the order of its own keys, and so does an edited copy of it: the text shows whether it has changed. */
export function isVersionOf(value: ts.Expression, original: ts.Expression, depth: number = 0): boolean {
  if (depth > LONGEST_DERIVATION) return false;
  const [source, other] = [constantValueOf(value), unwrap(original)];
  if ([other, constantValueOf(other)].some((each) => spellingOf(each) === spellingOf(source))) return true;
  if (isAccess(source) && isAccess(other))
    return readSameMember(source, other) && isVersionOf(source.expression, other.expression, depth + 1);
  const copied = copiedBy(source);
  return copied !== undefined && isVersionOf(copied, original, depth + 1);
}

/** What an expression starts from, where it adds to that or drops from it. Awaited data may come back in any order. */
function copiedBy(made: ts.Expression): ts.Expression | undefined {
  if (ts.isObjectLiteralExpression(made) || ts.isArrayLiteralExpression(made)) {
    const [first] = ts.isObjectLiteralExpression(made) ? made.properties : made.elements;
    return first && (ts.isSpreadAssignment(first) || ts.isSpreadElement(first)) ? first.expression : undefined;
  }
  if (!ts.isCallOrNewExpression(made)) return undefined;
  const { receiver, method = "" } = asMethodCall(made) ?? {};
  if (/^(filter|map|slice|sort|toSorted|toString|clone)$/.test(method)) return receiver;
  // What is looked up or loaded by a value is no version of it.
  if (/^(get|find|fetch|load|read|query|lookup)(?![a-z])/.test(calleeName(made) ?? "")) return undefined;
  return made.arguments?.find((argument) => spellingOf(argument) !== "{}");
}

function isWrittenOut(value: ts.Expression): boolean {
  const source = constantValueOf(value);
  return (
    ts.isObjectLiteralExpression(source) &&
    source.properties.length > 0 &&
    !source.properties.some(ts.isSpreadAssignment)
  );
}
