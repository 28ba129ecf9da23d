import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { targetsOf, targetsOfDeclaration } from "../../analysis/call-targets.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { saysNothing } from "../../analysis/origin-types.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { OPAQUE_AS_TEXT } from "../../libraries/conversions.js";
import { collectionKindOf, GENERIC_EQUALITIES, type GenericEquality } from "../../libraries/generic-equalities.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";
import { isLibraryMethodName } from "../../libraries/library-methods.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import type { Doubt } from "../../utils/findings.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, isNamespaceOrClass, symbolAt } from "../../utils/symbols.js";
import { calleeName, isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { alwaysRejects } from "./equality-guards.js";
import { areUnrelatedClasses, doubtAboutLookAlikes, invites } from "./look-alikes.js";
import { operandPairOf, weigh, type CrossComparison } from "./operand-pairs.js";
import { areUnrelated, isNominal } from "./unrelated-types.js";

const GENERIC_NAMES = new Set(GENERIC_EQUALITIES.flatMap(({ names }) => names));

type Verdict = { readonly clash: "never" | "lookAlike"; readonly doubt?: Doubt } | undefined;

const NEVER = { clash: "never" } as const;

/** The two values in `a.equals(b)` or `isEqual(a, b)`, if the call can never match them or takes one for the other. */
export function futileCallOf(project: Project, call: ts.CallExpression): CrossComparison | undefined {
  const [first, second, third] = call.arguments;
  if (!first || third || call.arguments.some(ts.isSpreadElement)) return undefined;
  const equality = second && genericEqualityOf(project, call);
  const receiver = second ? undefined : receiverOf(project, call);
  const [left, right] =
    (equality ? operandPairOf(project, first, second) : receiver && operandPairOf(project, receiver, first)) ?? [];
  const [leftType, rightType] = [left?.parts[0], right?.parts[0]];
  if (!left || !right || !leftType || !rightType) return undefined;

  const judge = (a: ts.Type, b: ts.Type): Verdict => {
    if (!areUnrelated(project, a, b)) return undefined;
    if (!equality) return judgeMethod(project, call, first, a, b);
    return neverMatches(project, equality, a, b) ? NEVER : undefined;
  };
  if (!judge(leftType, rightType)) return undefined;
  const verdicts = left.parts.flatMap((a) => right.parts.map((b) => judge(a, b)));
  const verdict = verdicts.find((each) => each?.doubt) ?? verdicts.find((each) => each !== NEVER) ?? NEVER;
  if (verdicts.includes(undefined)) return undefined;
  return weigh(project, call, { ...verdict, left: { ...left, type: leftType }, right: { ...right, type: rightType } });
}

/** The receiver of an equality or ordering method. Only those of the project and of the library table can be judged. */
function receiverOf(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const [callee, name = ""] = [unwrap(call.expression), calleeName(call)];
  if (!isAccess(callee) || !meaningOfName(name, project.settings)?.canonical) return undefined;
  const isKnown =
    functionsNamed(project, name).length > 0 || isLibraryMethodName(project, name) || GENERIC_NAMES.has(name);
  return isKnown && !isNamespaceOrClass(project.checker, callee.expression) ? callee.expression : undefined;
}

function genericEqualityOf({ checker, program }: Project, call: ts.CallExpression): GenericEquality | undefined {
  const name = calleeName(call) ?? "";
  const declaration = GENERIC_NAMES.has(name) && symbolAt(checker, call.expression)?.declarations?.[0];
  if (!declaration) return undefined;
  const home = isBuiltIn(program, declaration) ? "typescript" : (packageOf(declaration) ?? "");
  // Effect also has an `equals` for each of its types, and those convert their arguments.
  const takesAnything = ({ parameters }: ts.Signature): boolean =>
    parameters.length >= 2 &&
    parameters.slice(0, 2).every((each) => saysNothing(checker, checker.getTypeOfSymbol(each)));
  if (!checker.getTypeAtLocation(call.expression).getCallSignatures().some(takesAnything)) return undefined;
  return GENERIC_EQUALITIES.find(({ packages, names }) => packages.includes(home) && names.includes(name));
}

function neverMatches(project: Project, equality: GenericEquality, a: ts.Type, b: ts.Type): boolean {
  if (primitiveKindOf(a) ?? primitiveKindOf(b))
    return !equality.unwraps || !(unwrapsTo(project, a, b) || unwrapsTo(project, b, a));
  if (equality.tellsClassesApart && isNominal(project, a) && isNominal(project, b)) return true;
  const [first, second] = [a, b].map((type) => familyNameOf(project, type));
  return first !== undefined && second !== undefined && first !== second;
}

function unwrapsTo({ checker }: Project, type: ts.Type, other: ts.Type): boolean {
  const valueOf = isObjectPart(type) ? type.getProperty("valueOf") : undefined;
  const signatures = valueOf ? checker.getTypeOfSymbol(valueOf).getCallSignatures() : [];
  return signatures.some((each) => primitiveKindOf(each.getReturnType()) === primitiveKindOf(other));
}

/** What a structural equality tells apart. It can match instances of two classes of the project. */
function familyNameOf(project: Project, type: ts.Type): string | undefined {
  const entry = libraryMatchOf(project, type)?.entry;
  if (entry) return entry.namespace === "Data" ? undefined : `${entry.library} ${entry.symbols[0]}`;
  return OPAQUE_AS_TEXT.has(type.symbol?.name ?? "") ? type.symbol.name.replace("Readonly", "") : undefined;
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
  const accepted = signatures.map((signature) => signature.getTypeParameterAtPosition(0));
  const admits = (type: ts.Type): boolean => accepted.some((each) => checker.isTypeAssignableTo(type, each));
  const isRejectedByCompiler = !admits(checker.getTypeAtLocation(given).getNonNullableType());
  if (!method || (isRejectedByCompiler && isCheckedFile(project, call.getSourceFile()))) return undefined;

  const targets =
    targetsOf(project, call.expression) ??
    (method.valueDeclaration && targetsOfDeclaration(project, method.valueDeclaration));
  if (!targets) return libraryRejects(project, receiver, argument, accepted) ? NEVER : undefined;
  if (targets.every((fn) => alwaysRejects({ project, fn, receiver, argument }))) return NEVER;
  const [fn] = targets;
  const asked = accepted.flatMap((type) => declaredPartsOf(checker, type));
  if (!fn || !areUnrelatedClasses(project, receiver, argument)) return undefined;
  if (targets.some((each) => invites(project, each, asked, argument))) return undefined;
  return { clash: "lookAlike", doubt: doubtAboutLookAlikes(project, fn, name, receiver, argument) };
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
