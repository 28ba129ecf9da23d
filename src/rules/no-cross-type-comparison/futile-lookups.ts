import ts from "typescript";
import { targetsOfDeclaration } from "../../analysis/call-targets.js";
import { asCollectionCall } from "../../analysis/callers.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { ITEM } from "../../analysis/origins.js";
import { isSamePlace } from "../../analysis/places.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { declarationOf, isReassigned } from "../../analysis/variables.js";
import { KEYED_COLLECTIONS } from "../../libraries/conversions.js";
import { doubtFromOtherTests, supportFor, tracedOperand, type Operand } from "../../model/coercion/operands.js";
import { isNumeric } from "../../model/coercion/primitive-kinds.js";
import { isStrictTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn } from "../../utils/symbols.js";
import { calleeName, nameText, unwrap } from "../../utils/syntax.js";
import { mismatchOf } from "./clashes.js";
import { isUrlPart } from "./evident-text.js";
import { knownOperand, weigh, type CrossComparison } from "./operand-pairs.js";
import { mayBeUnchecked } from "./unchecked-operands.js";

/** `ids.includes(text)`, where the collection holds nothing of the argument's kind and tsc does not see it. */
export function futileLookupOf(project: Project, call: ts.CallExpression): CrossComparison | undefined {
  const [argument] = call.arguments;
  if (!argument || !ts.isPropertyAccessExpression(call.expression) || ts.isStringLiteralLike(argument))
    return undefined;
  if (isCheckedFile(project, call.getSourceFile()) && !mayGetPastCompiler(call.expression.expression, argument))
    return undefined;
  const known = knownOperand(project, argument);
  const contents = contentsSearchedBy(project, call, known.parts.length > 0);
  if (!contents?.parts.length) return undefined;
  const sought = known.parts.length > 0 ? known : tracedOperand(project, argument);
  const mismatch = mismatchOf(project, "===", contents.parts, sought.parts);
  if (mismatch?.clash !== "never" || isRejectedByCompiler(project, call, argument)) return undefined;
  const [left, right] = [
    { ...contents, type: mismatch.left },
    { ...sought, type: mismatch.right },
  ];
  return weigh(project, call, { clash: "never", left, right });
}

/** tsc checks a lookup unless a side has no type, or two classes look alike. Annotated names are cheap enough to ask about that. */
function mayGetPastCompiler(receiver: ts.Expression, argument: ts.Expression): boolean {
  const isAnnotated = (side: ts.Expression): boolean => {
    const declaration = ts.isIdentifier(side) ? declarationOf(side) : undefined;
    return !!(declaration as Partial<ts.VariableDeclaration> | undefined)?.type;
  };
  return [receiver, argument].some((side) => mayBeUnchecked(side)) || [receiver, argument].every(isAnnotated);
}

/** The items or keys of the built-in array, set or map that a call searches. */
function contentsSearchedBy(project: Project, call: ts.CallExpression, mayTrace: boolean): Operand | undefined {
  const { checker, program } = project;
  const { receiver, searches } = asCollectionCall(project, call) ?? {};
  if (!receiver || !searches) return undefined;
  const [type, other] = (mayTrace ? tracedOperand : knownOperand)(project, receiver).parts;
  if (!type || other) return undefined;
  const isKeyed =
    KEYED_COLLECTIONS.has(type.symbol?.name ?? "") &&
    type.symbol.declarations?.some((each) => isBuiltIn(program, each));
  if (!isKeyed && !checker.isArrayLikeType(type)) return undefined;
  // A subclass of Array can have a `get` of its own, which takes an id.
  const method = type.getProperty(calleeName(call) ?? "");
  if (!method?.declarations?.every((each) => isBuiltIn(program, each))) return undefined;
  return tracedOperand(project, receiver, [isKeyed && type.getProperty("get") ? { content: "key" } : ITEM]);
}

function isRejectedByCompiler(project: Project, call: ts.CallExpression, argument: ts.Expression): boolean {
  const { checker } = project;
  const accepted = isCheckedFile(project, call.getSourceFile()) && checker.getContextualType(argument);
  return !!accepted && !checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), accepted);
}

/** Where a function that is given a part of a URL sets it against numbers, as in `findUser(req.params.id)`. */
export function numericMatchOf(
  project: Project,
  argument: ts.Expression,
): { node: ts.Node; doubt?: Doubt } | undefined {
  if (!isUrlPart(project, argument)) return undefined;
  for (const use of usesOf(project, argument)) {
    const value = unwrap(use.value as ts.Expression);
    const variable = ts.isIdentifier(value) ? declarationOf(value) : undefined;
    if (!variable || isReassigned(variable) || isSamePlace(project, value, argument)) continue;
    const other = counterpartIn(project, use);
    const type = other?.parts[0];
    if (!type || !other.parts.every(isNumeric) || supportFor(project, other, type) === "none") continue;
    const doubt = doubtFromOtherTests(project, use.node, { node: value, path: [], parts: [] });
    return { node: use.node, doubt: doubt ?? doubtAboutDispatch(project, variable) };
  }
  return undefined;
}

/** A store in memory often stands in for one whose database converts the text. */
function doubtAboutDispatch(project: Project, variable: ts.Node): Doubt | undefined {
  const method = ts.findAncestor(variable, ts.isMethodDeclaration);
  const contracts = method && ts.isClassLike(method.parent) ? (method.parent.heritageClauses ?? []) : [];
  const hasOthers = (contract: ts.Node): boolean => {
    const member = method && project.checker.getTypeAtLocation(contract).getProperty(nameText(method.name));
    return !!member?.valueDeclaration && (targetsOfDeclaration(project, member.valueDeclaration)?.length ?? 0) > 1;
  };
  return contracts.some(({ types }) => types.some(hasOthers))
    ? { unless: "another implementation of the method gets the call" }
    : undefined;
}

function counterpartIn(project: Project, { kind, node, value }: Use): Operand | undefined {
  if (kind === "sought" && ts.isCallExpression(node)) return contentsSearchedBy(project, node, true);
  if (!ts.isBinaryExpression(node) || !isStrictTest(node)) return undefined;
  return tracedOperand(project, node.left === value ? node.right : node.left);
}
