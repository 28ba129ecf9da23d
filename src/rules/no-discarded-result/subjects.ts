import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { untypedMethodsOf } from "../../analysis/effects.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { isModule } from "./candidates.js";

/** The receiver or first argument of a call, where the result is a value of its type that can take its place. */
export function subjectOf(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  const subject = isAccess(callee) && !isNamespace(project, callee.expression) ? callee.expression : call.arguments[0];
  if (!subject || ts.isLiteralExpression(subject)) return undefined;
  const methods = untypedMethodsOf(project, callee);
  if (!methods) return isSameSort(project, subject, call) ? subject : undefined;
  const keepsSort = methods.some(({ type, method }) =>
    project.checker
      .getTypeOfSymbol(method)
      .getCallSignatures()
      .some((signature) => shareSort(project, type, signature.getReturnType())),
  );
  return keepsSort ? subject : undefined;
}

/** A module, a class, or a global such as `Math`. */
function isNamespace(project: Project, receiver: ts.Expression): boolean {
  const { checker, program } = project;
  const declaration = ts.isIdentifier(receiver) ? symbolAt(checker, receiver)?.valueDeclaration : undefined;
  if (declaration && isBuiltIn(program, declaration)) return true;
  return isModule(project, receiver) || checker.getTypeAtLocation(receiver).getConstructSignatures().length > 0;
}

/** Whether two expressions are of one class or one primitive type, whatever their type arguments. */
export function isSameSort(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  return shareSort(project, project.checker.getTypeAtLocation(a), project.checker.getTypeAtLocation(b));
}

function shareSort({ checker }: Project, a: ts.Type, b: ts.Type): boolean {
  const sortsOf = (type: ts.Type): unknown[] =>
    declaredPartsOf(checker, type)
      .filter((part) => !tsutils.isTypeFlagSet(part, ts.TypeFlags.Any | ts.TypeFlags.BooleanLike))
      .map((part) => (isObjectPart(part) && part.symbol) || checker.getBaseTypeOfLiteralType(part));
  const sorts = new Set(sortsOf(a));
  return sortsOf(b).some((sort) => sorts.has(sort));
}

/** A method from an object to its like, or a function that combines an object with something else. */
export function isOperatorOn(project: Project, call: ts.CallExpression, subject: ts.Expression): boolean {
  const { checker } = project;
  const isReceiver = subject !== call.arguments[0];
  const untyped = untypedMethodsOf(project, unwrap(call.expression));
  const types = untyped?.map(({ type }) => type) ?? [checker.getTypeAtLocation(subject)];
  return (
    (isReceiver || call.arguments.length > 1) &&
    types.flatMap((type) => declaredPartsOf(checker, type)).every(isObjectPart)
  );
}
