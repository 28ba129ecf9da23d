import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { ownMembersOf } from "../../analysis/classes/members.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { placeOf } from "../../analysis/places.js";
import { constantValueOf, isReassigned } from "../../analysis/variables.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import { asMethodCall, chainOf, inputsOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { isInJavaScript, nameText, parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";

const { Any, Unknown, Never, Instantiable } = ts.TypeFlags;

/** The two operands of a relation: its parameters, or its class, which stands for `this`, and its parameter. */
export interface Operands {
  readonly project: Project;
  readonly first: ts.Node;
  readonly second: ts.ParameterDeclaration;
  /** A parameter that earlier tests have shown to be neither `null` nor `undefined`. */
  readonly present?: ts.ParameterDeclaration | undefined;
}

/** JavaScript's types are left out, because nothing holds the values to them. */
export function operandsOf(project: Project, fn: FunctionWithBody): Operands | undefined {
  const parameters = parametersOf(fn);
  const isPlain = (each: ts.ParameterDeclaration): boolean =>
    !each.initializer && !each.dotDotDotToken && !isReassigned(each);
  if (isInJavaScript(fn) || fn.asteriskToken || tsutils.includesModifier(fn.modifiers, ts.SyntaxKind.AsyncKeyword))
    return undefined;
  const isMethod = parameters.length === 1 && ts.isMethodDeclaration(fn) && ts.isClassLike(fn.parent);
  const [first, second, third] = isMethod ? [fn.parent, parameters[0]] : parameters;
  return first && second && !third && parameters.every(isPlain) ? { project, first, second } : undefined;
}

/** Whether two expressions read the same stored value, one from each operand, in a way that cannot throw. */
export function areMirrored(operands: Operands, one: ts.Expression, other: ts.Expression): boolean {
  const { project, first, second } = operands;
  const [a, b] = [constantValueOf(one), constantValueOf(other)];
  const [callA, callB] = [asMethodCall(a), asMethodCall(b)];
  if (callA && callB) {
    const isKey = [callA, callB].every(
      ({ call, receiver }) => isBuiltInKey(project, call) && isPresent(project, receiver),
    );
    return isKey && callA.method === callB.method && areMirrored(operands, callA.receiver, callB.receiver);
  }
  const [placeA, placeB] = [placeOf(project, a), placeOf(project, b)];
  if (!placeA || !placeB || placeA.path.length !== placeB.path.length) return false;
  const roots = [placeA.root, placeB.root];
  return (
    roots.includes(first) &&
    roots.includes(second) &&
    placeA.path.every((key, index) => typeof key === "string" && key === placeB.path[index]) &&
    [a, b].every((side) => readsStoredValue(operands, side))
  );
}

/** The one function that a call can run, if it is given the same part of each operand and nothing else. */
export function functionGivenMirrors(operands: Operands, call: ts.CallExpression): FunctionWithBody | undefined {
  const { project } = operands;
  const [one, other, third] = call.arguments.length === 1 ? inputsOf(call) : call.arguments;
  if (!one || !other || third || !areMirrored(operands, one, other)) return undefined;
  const [callee, override] = targetsOf(project, call.expression) ?? [];
  return !override && isPresent(project, one) && isPresent(project, other) ? callee : undefined;
}

/** `date.getTime()` or `name.toLowerCase()`. A list's methods are left out, since `pop` changes it. */
function isBuiltInKey(project: Project, call: ts.CallExpression): boolean {
  const { checker, program } = project;
  const declaration = symbolAt(checker, call.expression)?.valueDeclaration;
  const receiver = checker.getTypeAtLocation((call.expression as ts.PropertyAccessExpression).expression);
  const isFixed = receiver.flags & ts.TypeFlags.StringLike || libraryTypeOf(project, receiver)?.instant;
  return call.arguments.length === 0 && !!declaration && isBuiltIn(program, declaration) && !!isFixed;
}

function readsStoredValue(operands: Operands, expression: ts.Expression): boolean {
  return chainOf(expression).every((link) => {
    if (!ts.isPropertyAccessExpression(link)) return !ts.isElementAccessExpression(link);
    const member = symbolAt(operands.project.checker, link);
    const field = member?.valueDeclaration;
    // Such a field can be absent whatever its type says.
    const isUnset = field && ts.isPropertyDeclaration(field) && field.exclamationToken;
    return !!member && (member.flags & ts.SymbolFlags.Property) !== 0 && !isUnset && isThere(operands, link.expression);
  });
}

/** Whether a member can be read from a value. */
export function isThere({ project, present }: Operands, expression: ts.Expression): boolean {
  const place = present && placeOf(project, expression);
  return (place?.root === present && place?.path.length === 0) || isPresent(project, expression);
}

/** Whether a value has one telling type, without `null`. Assertions such as `!` do not count. */
export function isPresent({ checker }: Project, expression: ts.Expression): boolean {
  const isOpen = (part: ts.Type): boolean =>
    isNullishType(part) || (part.flags & (Any | Unknown | Never | Instantiable)) !== 0;
  return !partsOf(checker, checker.getTypeAtLocation(constantValueOf(expression))).some(isOpen);
}

/** Whether every value of an expression is of some kinds of primitive. */
export function isOfKind({ checker }: Project, expression: ts.Expression, kinds: ts.TypeFlags): boolean {
  return partsOf(checker, checker.getTypeAtLocation(constantValueOf(expression))).every((part) =>
    tsutils.intersectionConstituents(part).some(({ flags }) => flags & kinds),
  );
}

/** The statements of a body, without those that only name a value. A name is judged where it is used. */
export function stepsOf({ body }: FunctionWithBody): readonly ts.Node[] | undefined {
  if (!ts.isBlock(body)) return [body];
  const names = body.statements.filter(ts.isVariableStatement).flatMap((each) => each.declarationList.declarations);
  const steps = body.statements.filter((each) => !ts.isVariableStatement(each));
  return names.some(isReassigned) ? undefined : steps;
}

/** What a statement, a block of one statement or an arrow's body returns. */
export function resultOf(step: ts.Node | undefined): ts.Expression | undefined {
  const only = step && ts.isBlock(step) && step.statements.length === 1 ? step.statements[0] : step;
  const result = only && ts.isReturnStatement(only) ? only.expression : only;
  return result && ts.isExpression(result) ? constantValueOf(result) : undefined;
}

/** A base or a subclass can answer differently in the other direction. */
export function standsAlone({ project, first }: Operands, { name }: FunctionWithBody): boolean {
  if (!ts.isClassLike(first) || !name) return true;
  const inherited = ancestorsOf(project, first).flatMap((base) => ownMembersOf(project, base));
  return (
    !inherited.some((member) => member.name === nameText(name) && member.fn) &&
    directSubtypesOf(project, first).length === 0
  );
}
