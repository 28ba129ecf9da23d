import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { subtypesOf, targetsOf } from "../../analysis/call-targets.js";
import { eitherWay, isNegation } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { guardsAt } from "../../analysis/guards.js";
import { placeOf } from "../../analysis/places.js";
import { constantValueOf, isReassigned } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";
import { asMethodCall, isEqualityTest, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  isAccessOfThis,
  isSuper,
  isThis,
  parametersOf,
  returnedExpressions,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { areUnrelated, isNominal } from "./unrelated-types.js";

const DEEPEST_CONDITION = 40;
const COST_OF_CALL = 10;

/** A call of a method of which only the types of the receiver and the argument are known. */
interface TypedCall {
  readonly project: Project;
  readonly fn: FunctionWithBody;
  readonly receiver: ts.Type;
  readonly argument: ts.Type;
  /** Whether the argument is an object literal. */
  readonly isLiteral: boolean;
}

/** What is known of a condition: nothing, where it is `undefined`. */
type Truth = boolean | undefined;

/** Whether a method returns `false` or throws for every argument of a type, as its guards show. */
export function alwaysRejects(call: TypedCall, depth: number = 0): boolean {
  const isOutOfReach = (result: ts.Expression): boolean =>
    guardsAt(result).some(({ condition, holds }) => truthOf(call, condition, depth) === !holds);
  const results = returnedExpressions(call.fn);
  return (
    results.length > 0 && results.every((result) => truthOf(call, result, depth) === false || isOutOfReach(result))
  );
}

function truthOf(call: TypedCall, expression: ts.Expression, depth: number): Truth {
  if (depth > DEEPEST_CONDITION) return undefined;
  const truthOfPart = (part: ts.Expression): Truth => truthOf(call, part, depth + 1);
  const node = constantValueOf(expression);
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (isArgument(call, node)) return isObjectPart(call.argument) || undefined;
  if (isNegation(node)) return not(truthOfPart(node.operand));
  if (ts.isCallExpression(node)) return mayHold(call, node, depth) ? undefined : false;
  if (ts.isConditionalExpression(node)) {
    const truth = truthOfPart(node.condition);
    return truth === undefined ? undefined : truthOfPart(truth ? node.whenTrue : node.whenFalse);
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = operatorOf(node);
  if (operator === "&&" || operator === "||") {
    const decisive = operator === "||";
    const truths = [node.left, node.right].map(truthOfPart);
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  }
  if (operator === "instanceof")
    return isArgument(call, node.left) && isForeignTo(call, instancesOf(call, node.right)) ? false : undefined;
  const differs = isEqualityTest(node) && eitherWay(node, (probed, other) => differ(call, probed, other));
  return differs ? operator.startsWith("!") : undefined;
}

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

/** A type guard for another class does not hold, nor does another equality of the receiver that rejects the argument. */
function mayHold(call: TypedCall, test: ts.CallExpression, depth: number): boolean {
  const { project, argument } = call;
  const { checker } = project;
  const [first] = test.arguments;
  if (!first || !isArgument(call, first)) return true;
  const signature = checker.getResolvedSignature(test);
  const guarded = signature && checker.getTypePredicateOfSignature(signature)?.type;
  if (guarded) return !isForeignTo(call, guarded) || checker.isTypeAssignableTo(argument, guarded);
  const { receiver, method = "" } = asMethodCall(test) ?? {};
  const isOnSelf = receiver !== undefined && (isThis(receiver) || isSuper(receiver));
  if (!isOnSelf || meaningOfName(method, project.settings)?.kind !== "equality") return true;
  const others = targetsOf(project, test.expression)?.filter((fn) => fn !== call.fn) ?? [];
  return others.length === 0 || !others.every((fn) => alwaysRejects({ ...call, fn }, depth + COST_OF_CALL));
}

/** Whether `probed`, which is about the argument, cannot be the same as `other`. */
function differ(call: TypedCall, probed: ts.Expression, other: ts.Expression): boolean {
  const { project, receiver, argument } = call;
  const { checker } = project;
  if (isArgument(call, probed)) return isThis(other) ? isForeignTo(call, receiver) : evidentKindOf(other) === "nullish";
  if (ts.isTypeOfExpression(probed) && isArgument(call, probed.expression) && ts.isStringLiteralLike(other))
    return other.text !== (primitiveKindOf(argument) ?? "object") && other.text !== "function";
  if (!ts.isPropertyAccessExpression(probed) || !isArgument(call, probed.expression)) return false;
  const { text: name } = probed.name;
  const ownField = isAccessOfThis(other) && ts.isPropertyAccessExpression(other) ? other.name.text : undefined;
  if (name === "constructor") return isForeignTo(call, ownField === name ? receiver : instancesOf(call, other));
  const expected = ownField ? typeOfMember(checker, receiver, ownField) : checker.getTypeAtLocation(other);
  if (!expected || tsutils.unionConstituents(expected).some(tsutils.isIntrinsicUndefinedType)) return false;
  const actual = typeOfMember(checker, checker.getApparentType(argument), name);
  if (!actual) return (ownField !== undefined || expected.isLiteral()) && hasNoSubclass(project, argument);
  return actual.isLiteral() && expected.isLiteral() && actual.value !== expected.value;
}

function hasNoSubclass(project: Project, type: ts.Type): boolean {
  if (primitiveKindOf(type)) return true;
  const declaration = type.symbol?.valueDeclaration;
  return declaration !== undefined && isNominal(project, type) && subtypesOf(project, declaration).size === 0;
}

function typeOfMember(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const member = type.getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

function instancesOf({ project: { checker } }: TypedCall, constructor: ts.Expression): ts.Type | undefined {
  const type = checker.getTypeAtLocation(constructor);
  const hasOwnTest = type.getProperties().some(({ name }) => name.startsWith("__@hasInstance"));
  const instances = hasOwnTest ? undefined : typeOfMember(checker, type, "prototype");
  return instances?.symbol?.name === "Object" ? undefined : instances;
}

function isForeignTo({ project, argument, isLiteral }: TypedCall, type: ts.Type | undefined): boolean {
  const parts = type ? declaredPartsOf(project.checker, type) : [];
  return parts.length > 0 && parts.every((part) => areUnrelated(project, part, argument, isLiteral));
}

/** The parameter, as long as nothing converts it, or a constant that only casts it. */
function isArgument({ project, fn }: TypedCall, expression: ts.Expression): boolean {
  const [parameter] = parametersOf(fn);
  const place = placeOf(project, expression);
  return parameter !== undefined && place?.root === parameter && place.path.length === 0 && !isReassigned(parameter);
}
