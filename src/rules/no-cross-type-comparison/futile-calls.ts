import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, isNamespaceOrClass, symbolAt } from "../../utils/symbols.js";
import { calleeName, isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { targetsOf } from "../../analysis/call-targets.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { isTopType } from "../../model/relations/signatures.js";
import { typeEvidenceOf } from "../../model/coercion/type-evidence.js";
import { isLibraryMethodName } from "../../libraries/library-methods.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { primitiveKindOf } from "../../model/coercion/coercions.js";
import { alwaysRejects } from "./equality-guards.js";
import { areUnrelated } from "./unrelated-types.js";

/** The packages whose two-argument `equals`, `isEqual` or `is` takes anything and converts nothing. */
const GENERIC_EQUALITIES =
  /^(effect|immutable|lodash(-es)?|lodash\.isequal|underscore|ramda|es-toolkit|node|typescript)$/;

export interface OperandTypes {
  readonly left: ts.Type;
  readonly right: ts.Type;
}

/** The types of the two values in a call of an equality or ordering, if it can never find them equal or order them. */
export function futileOperandsOf(project: Project, call: ts.CallExpression): OperandTypes | undefined {
  const { checker } = project;
  const operands = operandsOf(project, call);
  if (!operands || isTopType(checker, checker.getTypeAtLocation(operands[0]))) return undefined;
  const [left, right] = operands.map((operand) => checker.getTypeAtLocation(operand)) as [ts.Type, ts.Type];
  const [lefts, rights] = [declaredPartsOf(checker, left), declaredPartsOf(checker, right)];
  const isFutile = (a: ts.Type, b: ts.Type): boolean =>
    areUnrelated(project, a, b) &&
    (call.arguments.length === 2 ? differInKind(project, a, b) : methodRejects(project, call, a, b));
  const isAlwaysFutile = lefts.length * rights.length > 0 && lefts.every((a) => rights.every((b) => isFutile(a, b)));
  // In JavaScript, a parameter with the default "" can still be given an object.
  const isGuessed = (operand: ts.Expression): boolean =>
    primitiveKindOf(checker.getTypeAtLocation(operand)) !== undefined && typeEvidenceOf(project, operand) === "guessed";
  const isTrusted = (): boolean => isCheckedFile(project, call.getSourceFile()) || !operands.some(isGuessed);
  return isAlwaysFutile && isTrusted() ? { left, right } : undefined;
}

/** The two values in `a.equals(b)` or `isEqual(a, b)`. */
function operandsOf(project: Project, call: ts.CallExpression): [ts.Expression, ts.Expression] | undefined {
  const [first, second, third] = call.arguments;
  const name = calleeName(call);
  if (!first || third || !name || call.arguments.some(ts.isSpreadElement)) return undefined;
  const callee = unwrap(call.expression);
  if (second) return isGenericEquality(project, callee, name) ? [first, second] : undefined;
  if (!isAccess(callee) || !meaningOfName(name, project.settings)?.canonical) return undefined;
  const isMethod = mayBeKnownMethod(project, name) && !isNamespaceOrClass(project.checker, callee.expression);
  return isMethod ? [callee.expression, first] : undefined;
}

/** Only a method of the project or of a library in the table can be judged. */
function mayBeKnownMethod(project: Project, name: string): boolean {
  return name === "equals" || functionsNamed(project, name).length > 0 || isLibraryMethodName(project, name);
}

function isGenericEquality({ checker, program }: Project, callee: ts.Expression, name: string): boolean {
  if (!/^(equals|isEqual|is|isDeepStrictEqual)$/.test(name)) return false;
  const declaration = symbolAt(checker, callee)?.declarations?.[0];
  if (!declaration) return false;
  const home = isBuiltIn(program, declaration) ? "typescript" : packageOf(declaration);
  const takesAnything = (signature: ts.Signature): boolean =>
    signature.parameters.length >= 2 &&
    [0, 1].every((index) => isTopType(checker, checker.getTypeOfSymbol(signature.parameters[index]!)));
  return (
    GENERIC_EQUALITIES.test(home ?? "") && checker.getTypeAtLocation(callee).getCallSignatures().some(takesAnything)
  );
}

/** A structural equality can match instances of two classes, and Immutable's `is` unwraps by `valueOf`. */
function differInKind(project: Project, a: ts.Type, b: ts.Type): boolean {
  const kinds = [a, b].map((type) => {
    const entry = libraryMatchOf(project, type)?.entry;
    if (entry?.namespace === "Data") return "object";
    return primitiveKindOf(type) ?? (entry && `${entry.library} ${entry.symbols[0]}`) ?? "object";
  });
  const unwraps = (type: ts.Type, other: ts.Type): boolean => {
    const valueOf = isObjectPart(type) ? type.getProperty("valueOf") : undefined;
    const signatures = valueOf ? project.checker.getTypeOfSymbol(valueOf).getCallSignatures() : [];
    const kind = primitiveKindOf(other);
    return kind !== undefined && signatures.some((each) => primitiveKindOf(each.getReturnType()) === kind);
  };
  const isVague = kinds.includes("object") && !primitiveKindOf(a) && !primitiveKindOf(b);
  return kinds[0] !== kinds[1] && !isVague && !unwraps(a, b) && !unwraps(b, a);
}

function methodRejects(project: Project, call: ts.CallExpression, receiver: ts.Type, argument: ts.Type): boolean {
  const { checker } = project;
  const signatures = checker.getTypeAtLocation(call.expression).getNonNullableType().getCallSignatures();
  const accepted = signatures.map((signature) => signature.getTypeParameterAtPosition(0));
  const isAdmitted = accepted.some((type) => checker.isTypeAssignableTo(argument, type));
  if (!isAdmitted && isCheckedFile(project, call.getSourceFile())) return false;

  const targets = targetsOf(project, call.expression);
  if (targets) return targets.every((fn) => alwaysRejects(project, fn, receiver, argument));
  const match = libraryMatchOf(project, receiver);
  if (!match || !isObjectPart(receiver)) return false;
  if (!isAdmitted) return match.entry.convertsNothing === true;
  // An `equals` that takes anything converts nothing. Among Immutable's collections the kind counts, not the class.
  const other = libraryMatchOf(project, argument);
  const isSibling = other?.entry === match.entry && collectionKindOf(other.symbol) === collectionKindOf(match.symbol);
  return !isSibling && accepted.every((type) => tsutils.isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown));
}

function collectionKindOf(symbol: string): string {
  return symbol.replace("Ordered", "").replace("Stack", "List");
}
