import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { storesNamed } from "../../analysis/namesakes.js";
import { ancestorsOf, constructorOf } from "../../analysis/classes/hierarchy.js";
import { descendantsOf, membersByName } from "../../analysis/classes/members.js";
import { isConstructible, prototypeAssignedFrom, type Owner } from "../../analysis/classes/owners.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { isWritten } from "../../analysis/variables.js";
import { isDecisive, isStraight, type FieldPair } from "../../model/fields/field-pairs.js";
import type { Step } from "../../model/fields/operand-reads.js";
import { hasOpaqueBase } from "../../model/hashing/opaque-bases.js";
import { cached } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { implementationOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInJavaScript,
  isThis,
  nameText,
} from "../../utils/syntax.js";
import type { Judged } from "./judged-bodies.js";

/** Each operand has both fields, and neither is a getter for the other. */
export function areDistinctFieldsOfOneType({ checker }: Project, steps: readonly [Step, Step]): boolean {
  if (steps.every(({ name }) => Number.isInteger(Number(name)))) return true;
  return steps.every(({ holder }) => {
    const type = checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType());
    const literal = type.symbol?.valueDeclaration;
    // The checker gives the `this` of a prototype literal none of the fields that the constructor assigns.
    if (tsutils.isIntrinsicAnyType(type) || (literal && prototypeAssignedFrom(literal))) return true;
    const [one, other] = steps.map(({ name }) => type.getProperties().find((property) => property.name === name));
    return one !== undefined && other !== undefined && !areOneField(one, other);
  });
}

function areOneField(one: ts.Symbol, other: ts.Symbol): boolean {
  const fieldsBehind = (member: ts.Symbol): string[] => {
    const code = implementationOf(member);
    return code && isFunctionWithBody(code) ? accessesOfThis(code).map(accessedName) : [];
  };
  const [first, second] = [fieldsBehind(one), fieldsBehind(other)];
  const haveOneSource = first.length === 1 && second.length === 1 && first[0] === second[0];
  return first.includes(other.name) || second.includes(one.name) || haveOneSource;
}

/** A field that a method reads from an operand and that no code gives its class. The compiler says so only in TypeScript. */
export function absentFieldIn(project: Project, body: Judged, pair: FieldPair): string | undefined {
  const { owner, form, fn, pairs } = body;
  if (form !== "member" || !owner || !isConstructible(owner) || !isInJavaScript(fn)) return undefined;
  const isMember = (name: string | undefined): boolean => name !== undefined && membersByName(project, owner).has(name);
  const absent = pair.reads.map(({ steps }) => steps[0]?.name).find((name) => name !== undefined && !isMember(name));
  if (absent === undefined || absent in Object.prototype || !isDecisive(pair) || isUnderBranch(fn, pair))
    return undefined;
  // The other operand is of this class too, or else it would not be compared field by field.
  const isOwnPair = (each: FieldPair): boolean => isStraight(each) && isMember(each.reads[0].steps[0]?.name);
  const isOwnRead = pair.reads.some(({ side, steps }) => side === "left" && steps[0]?.name === absent);
  return (isOwnRead || pairs.some(isOwnPair)) && isNeverGiven(project, owner, absent) ? absent : undefined;
}

/** A branch may be for operands of another kind. */
function isUnderBranch(fn: ts.Node, { node }: FieldPair): boolean {
  const isBranch = (each: ts.Node): boolean => ts.isIfStatement(each.parent) && each !== each.parent.expression;
  return ts.findAncestor(node, (each) => each === fn || isBranch(each)) !== fn;
}

function isNeverGiven(project: Project, owner: Owner, name: string): boolean {
  const family = [owner, ...ancestorsOf(project, owner), ...descendantsOf(project, owner)];
  return (
    !hasOpaqueBase(project, owner, false) &&
    storesNamed(project, name).length === 0 &&
    family.every(
      (each) => isInJavaScript(each) && !membersByName(project, each).has(name) && !copiesFields(project, each),
    ) &&
    !keysIn(owner.getSourceFile()).has(name)
  );
}

/** The texts and the keys of literals in a file, from which `defineProperty` or a mixin could make a member. */
const keysIn = cached((file: ts.SourceFile): ReadonlySet<string> => {
  const keys = syntaxIndexOf(file).objectLiterals.flatMap(({ properties }) =>
    properties.flatMap(({ name }) => name ?? []),
  );
  return new Set([...keys, ...findAll(file, ts.isStringLiteralLike)].map(nameText));
});

/** Whether a class hands `this` to other code or writes computed members, and so may have fields of any name. */
const copiesFields = cachedFact((project, owner: Owner): boolean => {
  const code = [owner, ...[...membersByName(project, owner).values()].flatMap(({ fn }) => fn ?? [])];
  const mayGiveAny = ({ parent }: ts.Node): boolean =>
    ts.isElementAccessExpression(parent)
      ? isWritten(parent)
      : ts.isCallExpression(parent) && ts.isExpressionStatement(parent.parent) && !callsBase(project, owner, parent);
  return code.some((each) => findAll(each, isThis).some(mayGiveAny));
});

/** `Base.call(this)`. */
function callsBase(project: Project, owner: Owner, { expression }: ts.CallExpression): boolean {
  const target = isAccess(expression) ? constructorOf(project, expression.expression) : undefined;
  return target !== undefined && ancestorsOf(project, owner).includes(target);
}
