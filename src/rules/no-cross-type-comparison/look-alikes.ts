import ts from "typescript";
import { targetsOfDeclaration } from "../../analysis/call-targets.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { originsOf } from "../../analysis/origins.js";
import { placeOf } from "../../analysis/places.js";
import { declarationOf } from "../../analysis/variables.js";
import { conversionMethodOf, conversionOf } from "../../model/coercion/conversions.js";
import { type Operand } from "../../model/coercion/operands.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isAmbient, symbolAt } from "../../utils/symbols.js";
import {
  baseExpressionOf,
  findAll,
  isAccessOfThis,
  isFunctionWithBody,
  isSuper,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { labelOf } from "../../utils/type-labels.js";
import { fieldsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import { areUnrelated } from "./unrelated-types.js";

// Types that mean different things, and that tsc takes for one because they have the same shape or the same base.

/** `number & { unit: "gram" }` and `number & { unit: "second" }`: one tag has two values, so nothing is of both types. */
export function haveRivalBrands(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  if (!a.isIntersection() || !b.isIntersection() || !primitiveKindOf(a) || primitiveKindOf(a) !== primitiveKindOf(b))
    return false;
  const tagsOf = ({ types }: ts.IntersectionType): Map<ts.__String, unknown> => {
    const members = types.filter((type) => !primitiveKindOf(type)).flatMap((type) => type.getProperties());
    const typed = members.map((member) => [member.escapedName, checker.getTypeOfSymbol(member)] as const);
    return new Map(typed.flatMap(([name, type]) => (type.isLiteral() ? [[name, type.value]] : [])));
  };
  const others = tagsOf(b);
  return [...tagsOf(a)].some(([name, value]) => others.has(name) && others.get(name) !== value);
}

/** Two unrelated classes whose `valueOf` hands out a field as it was given, so that nothing brings them to one scale. */
export function convertAlike(project: Project, a: ts.Type, b: ts.Type): boolean {
  const convertsToField = (type: ts.Type): boolean => {
    const method = conversionMethodOf(project, type)?.valueDeclaration;
    const bodies = method && targetsOfDeclaration(project, method);
    // In JavaScript, the field has no type.
    const isNumber = (conversionOf(project, type) ?? "number") === "number";
    return isNumber && bodies?.every((fn) => givesField(project, fn)) === true && !convertsArguments(type);
  };
  return areUnrelatedClasses(project, a, b) && [a, b].every(convertsToField);
}

function givesField(project: Project, fn: FunctionWithBody): boolean {
  return returnedExpressions(fn).every((result) => placeOf(project, result));
}

/** Two classes of the project, neither of which descends from the other. */
export function areUnrelatedClasses(project: Project, a: ts.Type, b: ts.Type): boolean {
  const isPlainClass = (type: ts.Type): boolean =>
    classOf(type) !== undefined && !lineageOf(project.checker, type).some(isMixin);
  return isPlainClass(a) && isPlainClass(b) && areUnrelated(project, a, b);
}

/** A class that extends a parameter can descend from any other. */
function isMixin(type: ts.Type): boolean {
  const declaration = classOf(type);
  const base = declaration && baseExpressionOf(declaration);
  return base !== undefined && ts.isIdentifier(base) && declarationOf(base)?.kind === ts.SyntaxKind.Parameter;
}

/** Whether a method names the class of its argument, or asks for a shape that any class may have. */
export function invites(
  { checker }: Project,
  fn: FunctionWithBody,
  accepted: readonly ts.Type[],
  argument: ts.Type,
): boolean {
  const isAskedFor = (type: ts.Type): boolean =>
    classOf(type) ? type.symbol === argument.symbol : type.getProperties().length > 0;
  const isMentioned = (name: ts.Identifier): boolean => symbolAt(checker, name) === argument.symbol;
  return accepted.some(isAskedFor) || findAll(fn.body, ts.isIdentifier).some(isMentioned);
}

/** A doubt where something suggests that a method is meant to compare two classes. */
export function doubtAboutLookAlikes(
  project: Project,
  fn: FunctionWithBody,
  name: string,
  types: readonly [receiver: ts.Type, argument: ts.Type],
  isCommonOrder: boolean,
): Doubt | undefined {
  const asksEachClass = findAll(fn.body, isAccessOfThis).some((access) => {
    const member = ts.isPropertyAccessExpression(access) ? access.name.text : "";
    const [mine, theirs] = types.map((type) => type.getProperty(member)?.valueDeclaration);
    return (
      mine !== theirs && [mine, theirs].some((each) => each && isFunctionWithBody(each) && !givesField(project, each))
    );
  });
  const ordersRecords = isCommonOrder && types.some((type) => fieldsOf(type).length > 1);
  const isMeant = asksEachClass || ordersRecords || types.some(convertsArguments) || !types[1].getProperty(name);
  const [left, right] = types.map((type) => labelOf(project.checker, type));
  return isMeant ? { unless: `\`${left}\` and \`${right}\` are two forms of one thing` } : undefined;
}

/** `Feet` that call `super(feet * 0.3048)` store what `Metres` store. */
function convertsArguments(type: ts.Type): boolean {
  const constructor = classOf(type)?.members.find(ts.isConstructorDeclaration);
  if (!constructor) return false;
  const handedOn = findAll(constructor, ts.isCallExpression).flatMap((call) =>
    isSuper(call.expression) ? call.arguments : [],
  );
  const stored = findAll(constructor, ts.isBinaryExpression).flatMap(({ left, right }) =>
    isAccessOfThis(left) ? right : [],
  );
  return [...handedOn, ...stored]
    .map(unwrap)
    .some((value) => ts.isBinaryExpression(value) && evidentKindOf(value) === "number");
}

/** Whether an operand can be made by a class that the checker, going by shape, has taken for the class of its type. */
export function hidesOtherClass(project: Project, { node, path }: Operand, type: ts.Type): boolean {
  const isOther = (made: ts.Node): boolean =>
    ts.isNewExpression(made) && areUnrelated(project, type, project.checker.getTypeAtLocation(made));
  return (
    isObjectPart(type) &&
    originsOf(project, node, { path }).some((origin) => origin.path.length === 0 && isOther(origin.node))
  );
}

export function classOf(type: ts.Type): ts.ClassLikeDeclaration | undefined {
  const declaration = type.getProperty("prototype") ? undefined : type.symbol?.valueDeclaration;
  return declaration && ts.isClassLike(declaration) && !isAmbient(declaration) ? declaration : undefined;
}
