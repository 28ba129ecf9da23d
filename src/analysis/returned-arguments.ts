import ts from "typescript";
import {
  isFunctionWithBody,
  isThis,
  parametersOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../utils/syntax.js";
import { constantValueOf, declarationOf, isReassigned } from "./variables.js";

/** The argument that a function can hand back as it is. */
export function argumentReturnedBy(
  fn: FunctionWithBody,
  call: ts.CallExpression | ts.NewExpression,
): ts.Expression | undefined {
  const returned = returnedExpressions(fn).map(unwrap).filter(ts.isIdentifier).map(declarationOf);
  const position = parametersOf(fn).findIndex((each) => returned.includes(each) && !isReassigned(each));
  return call.arguments?.[position];
}

/** `new Amount(this)` makes no copy where the constructor returns an instance that it is given. */
export function rewrapsThis(value: ts.Node): value is ts.NewExpression {
  if (!ts.isNewExpression(value) || !value.arguments?.some(isThis) || !ts.isIdentifier(value.expression)) return false;
  const declaration = declarationOf(value.expression);
  const owner = declaration && ts.isVariableDeclaration(declaration) ? constantValueOf(value.expression) : declaration;
  const constructor = owner && ts.isClassLike(owner) ? owner.members.findLast(ts.isConstructorDeclaration) : owner;
  const argument = constructor && isFunctionWithBody(constructor) ? argumentReturnedBy(constructor, value) : undefined;
  return argument !== undefined && isThis(argument);
}
