import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { targetsOf, targetsOfDeclaration } from "../../analysis/call-targets.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { placeOf } from "../../analysis/places.js";
import { constantValueOf, isReassigned } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { collectionKindOf } from "../../libraries/generic-equalities.js";
import { isLibraryMethodName } from "../../libraries/library-methods.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { isStrictTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isNamespaceOrClass } from "../../utils/symbols.js";
import {
  calleeName,
  isAccess,
  parametersOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { alwaysRejects } from "./equality-guards.js";
import { GENERIC_NAMES, genericEqualityOf, neverMatches } from "./generic-calls.js";
import { areUnrelatedClasses, classOf, doubtAboutLookAlikes, invites } from "./look-alikes.js";
import { operandPairOf, weigh, type CrossComparison } from "./operand-pairs.js";
import { areUnrelated } from "./unrelated-types.js";

type Verdict = { readonly clash: "never" | "lookAlike"; readonly doubt?: Doubt } | undefined;

const NEVER = { clash: "never" } as const;

type Judge = (a: ts.Type, b: ts.Type) => Verdict;

/** The two values in `a.equals(b)` or `isEqual(a, b)`, if the call can never match them or takes one for the other. */
export function futileCallOf(project: Project, call: ts.CallExpression): CrossComparison | undefined {
  const [first, second, third] = call.arguments;
  if (!first || third || call.arguments.some(ts.isSpreadElement)) return undefined;
  if (second) {
    const judge = judgeOfFunction(project, call);
    return judge && judged(project, call, first, second, judge);
  }
  const receiver = receiverOf(project, call);
  const judge: Judge = (a, b) =>
    areUnrelated(project, a, b, isMadeInPlace(first)) ? judgeMethod(project, call, first, a, b) : undefined;
  return receiver && judged(project, call, receiver, first, judge);
}

/** A finding where every member of one operand's type clashes with every member of the other's. */
function judged(
  project: Project,
  call: ts.Node,
  a: ts.Expression,
  b: ts.Expression,
  judge: Judge,
): CrossComparison | undefined {
  const [left, right] = operandPairOf(project, a, b) ?? [];
  const [leftType, rightType] = [left?.parts[0], right?.parts[0]];
  if (!left || !right || !leftType || !rightType || !judge(leftType, rightType)) return undefined;
  const verdicts = left.parts.flatMap((one) => right.parts.map((other) => judge(one, other)));
  const verdict = verdicts.find((each) => each?.doubt) ?? verdicts.find((each) => each !== NEVER) ?? NEVER;
  if (verdicts.includes(undefined)) return undefined;
  return weigh(project, call, { ...verdict, left: { ...left, type: leftType }, right: { ...right, type: rightType } });
}

function isMadeInPlace(argument: ts.Expression): boolean {
  return ts.isObjectLiteralExpression(constantValueOf(argument));
}

/** The receiver of an equality or ordering method. Only those of the project and of the library table can be judged. */
function receiverOf(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const [callee, name = ""] = [unwrap(call.expression), calleeName(call)];
  const meaning = meaningOfName(name, project.settings);
  if (!isAccess(callee) || !meaning || (!meaning.canonical && meaning.kind !== "equality")) return undefined;
  const isKnown =
    functionsNamed(project, name).length > 0 || isLibraryMethodName(project, name) || GENERIC_NAMES.has(name);
  return isKnown && !isNamespaceOrClass(project.checker, callee.expression) ? callee.expression : undefined;
}

/** For a library's generic equality, or a function of the project that is `===` or is declared for one class. */
function judgeOfFunction(project: Project, call: ts.CallExpression): Judge | undefined {
  const equality = genericEqualityOf(project, call);
  if (equality) {
    // Data from outside is often given the type of a class without methods, and is no instance of it.
    const isInstance = (type: ts.Type): boolean => classOf(type)?.members.some(ts.isMethodDeclaration) === true;
    const meetsLiteral = equality.tellsClassesApart && call.arguments.some(isMadeInPlace);
    return (a, b) =>
      (meetsLiteral && [a, b].some(isInstance)) || neverMatches(project, equality, a, b) ? NEVER : undefined;
  }
  const name = calleeName(call) ?? "";
  const [fn, other] = (functionsNamed(project, name).length > 0 && targetsOf(project, call.expression)) || [];
  if (!fn || other) return undefined;
  if (onlyTestsIdentity(project, fn)) return (a, b) => (areUnrelated(project, a, b) ? NEVER : undefined);
  const [declared, same] = parametersOf(fn).map((each) => project.checker.getTypeAtLocation(each).getNonNullableType());
  if (!declared || declared !== same) return undefined;
  return (a, b) => {
    const [own, stranger] = a === declared ? [a, b] : [b, a];
    if (own !== declared || !areUnrelatedClasses(project, a, b) || invites(project, fn, [], stranger)) return undefined;
    return project.checker.isTypeAssignableTo(stranger, own) ? { clash: "lookAlike" } : undefined;
  };
}

function onlyTestsIdentity(project: Project, fn: FunctionWithBody): boolean {
  const [result, other] = returnedExpressions(fn).map(constantValueOf);
  if (!result || other || !ts.isBinaryExpression(result) || !isStrictTest(result)) return false;
  const places = [result.left, result.right].map((side) => placeOf(project, side));
  const isOperand = (parameter: ts.ParameterDeclaration): boolean =>
    !isReassigned(parameter) && places.some((place) => place?.root === parameter && place.path.length === 0);
  return parametersOf(fn).filter(isOperand).length === 2;
}

function judgeMethod(
  project: Project,
  call: ts.CallExpression,
  given: ts.Expression,
  receiver: ts.Type,
  argument: ts.Type,
): Verdict {
  const { checker } = project;
  const name = calleeName(call) ?? "";
  const method = checker.getApparentType(receiver).getProperty(name);
  const signatures = method ? checker.getTypeOfSymbol(method).getNonNullableType().getCallSignatures() : [];
  // A query builder's `equals` gives a further query.
  if (signatures.some((each) => declaredPartsOf(checker, each.getReturnType()).some(isObjectPart))) return undefined;
  const accepted = signatures.map((signature) => signature.getTypeParameterAtPosition(0));
  const admits = (type: ts.Type): boolean => accepted.some((each) => checker.isTypeAssignableTo(type, each));
  const isRejectedByCompiler = !admits(checker.getTypeAtLocation(given).getNonNullableType());
  if (!method || (isRejectedByCompiler && isCheckedFile(project, call.getSourceFile()))) return undefined;

  const targets =
    targetsOf(project, call.expression) ??
    (method.valueDeclaration && targetsOfDeclaration(project, method.valueDeclaration));
  const { canonical, kind } = meaningOfName(name, project.settings) ?? {};
  if (!targets) return canonical && libraryRejects(project, receiver, argument, accepted) ? NEVER : undefined;
  if (targets.every((fn) => alwaysRejects({ project, fn, receiver, argument, isLiteral: isMadeInPlace(given) })))
    return NEVER;
  const [fn] = targets;
  const asked = accepted.flatMap((type) => declaredPartsOf(checker, type));
  if (!fn || !areUnrelatedClasses(project, receiver, argument)) return undefined;
  if (targets.some((each) => invites(project, each, asked, argument))) return undefined;
  // `sameOwner(other: Entity)` and a common order are there for every subclass, unless the subclasses only name a unit.
  const isInherited = argument.getProperty(name)?.valueDeclaration === method.valueDeclaration;
  if (isInherited && !canonical) return undefined;
  const isCommonOrder = isInherited && kind !== "equality" && kind !== "inequality";
  return { clash: "lookAlike", doubt: doubtAboutLookAlikes(project, fn, name, [receiver, argument], isCommonOrder) };
}

function libraryRejects(project: Project, receiver: ts.Type, argument: ts.Type, accepted: readonly ts.Type[]): boolean {
  const match = libraryMatchOf(project, receiver);
  if (!match || !isObjectPart(receiver)) return false;
  if (!accepted.some((type) => project.checker.isTypeAssignableTo(argument, type)))
    return match.entry.convertsNothing === true;
  // An `equals` that takes anything converts nothing.
  const other = libraryMatchOf(project, argument);
  const isSibling = other?.entry === match.entry && collectionKindOf(other.symbol) === collectionKindOf(match.symbol);
  return !isSibling && accepted.every((type) => tsutils.isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown));
}
