import ts from "typescript";
import {
  accessedName,
  calleeName,
  isAccess,
  isFunctionWithBody,
  parametersOf,
  returnedExpressions,
  unwrap,
} from "../../utils/syntax.js";
import { declarationOf, valuesOfName } from "../../analysis/variables.js";

/** An expression that turns a value into text. */
export interface Serialization {
  readonly method: "JSON.stringify" | "join" | "toString";
  readonly node: ts.Expression;
  readonly value: ts.Expression;
  /** For `join`, where it is written out. */
  readonly separator?: string;
}

/** The serialisation that an expression is, or that a variable was given before this point. It reads syntax alone. */
export function serializationIn(expression: ts.Expression): Serialization | undefined {
  const value = unwrap(expression);
  if (!ts.isIdentifier(value)) return serializationOf(value) ?? throughHelper(value);
  const earlier = valuesOfName(value).filter(({ end }) => end <= value.pos);
  return earlier.map((each) => serializationOf(unwrap(each))).findLast(Boolean);
}

function serializationOf(node: ts.Expression): Serialization | undefined {
  if (ts.isTemplateExpression(node)) {
    const [only, ...others] = node.templateSpans;
    const isBare = only && others.length === 0 && node.head.text + only.literal.text === "";
    return isBare ? { method: "toString", node, value: only.expression } : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  const [first, second] = node.arguments;
  if (!isAccess(callee))
    return first && calleeName(node) === "String" ? { method: "toString", node, value: first } : undefined;

  const name = accessedName(callee);
  if (name === "stringify" && first && callee.expression.getText() === "JSON") {
    // A replacer can sort the keys and spell out any value.
    const hasReplacer = second !== undefined && !/^(null|undefined)$/.test(second.getText());
    return hasReplacer ? undefined : { method: "JSON.stringify", node, value: first };
  }
  if (name === "toString" && !first) return { method: "toString", node, value: callee.expression };
  if (name !== "join") return undefined;
  const separator = !first ? "," : ts.isStringLiteralLike(first) ? first.text : undefined;
  return { method: "join", node, value: callee.expression, separator };
}

/** `snapshot(a)`, where `snapshot` is in this file and does nothing but serialise a value. */
function throughHelper(call: ts.Expression): Serialization | undefined {
  if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return undefined;
  const declaration = declarationOf(call.expression);
  const fn = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  const [value] = call.arguments;
  if (!value || !fn || !isFunctionWithBody(fn) || (ts.isBlock(fn.body) && fn.body.statements.length > 1))
    return undefined;
  const [result] = returnedExpressions(fn);
  const inner = result && serializationOf(unwrap(result));
  const isOfParameter = inner && ts.isIdentifier(inner.value) && declarationOf(inner.value) === parametersOf(fn)[0];
  return isOfParameter ? { ...inner, node: call, value } : inner;
}
