import ts from "typescript";
import { memberOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { constantValueOf } from "../../analysis/variables.js";
import { isDecisive, isStraight, pairedBodyOf } from "../../model/fields/field-pairs.js";
import { hashedFieldsOf } from "../../model/hashing/hashed-fields.js";
import { gives, informalHashOf } from "../../model/hashing/informal-hashes.js";
import { mainRelationOf, type Relation } from "../../model/relations/relations.js";
import { isJoinedBy } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { accessedName, findAll, isSuper, isThis, type FunctionWithBody } from "../../utils/syntax.js";

const { SyntaxKind: Kind } = ts;

/** The hash that is all that an equality compares, where it gives one number for several values. */
export function findCollidingHash(project: Project, equality: Relation): { name: string; doubt?: Doubt } | undefined {
  const { kind, canonical, form, owner, fn } = equality;
  if (kind !== "equality" || !canonical || form !== "member" || !owner) return undefined;
  const hash = mainRelationOf(project, owner, "hash") ?? informalHashOf(project, owner);
  if (!hash || !comparesOnly(project, fn, hash.name) || !losesInformation(project, owner, hash.fn)) return undefined;
  const unless = "its fields stay within ranges that the hash keeps apart";
  return { name: hash.name, doubt: mayPack(hash.fn) ? { unless } : equality.doubt };
}

function comparesOnly(project: Project, fn: FunctionWithBody, member: string): boolean {
  const readsOthers = accessesOfThis(fn).some((access) => ![member, "constructor"].includes(accessedName(access)));
  const handsThisOn =
    findAll(fn, (node) => isSuper(node) || (isThis(node) && ts.isCallExpression(node.parent))).length > 0;
  if (readsOthers || handsThisOn) return false;
  return pairedBodyOf(project, fn, "member").pairs.some(
    (pair) => isStraight(pair) && isDecisive(pair) && pair.reads[0].steps[0]?.name === member,
  );
}

/** One number can stand for one other number, but not for several, nor for a text or a list. */
function losesInformation(project: Project, owner: Owner, fn: FunctionWithBody): boolean {
  const isNumeric =
    gives(project, fn, ts.TypeFlags.NumberLike) || findAll(fn, ts.isBinaryExpression).some(isArithmetic);
  if (!isNumeric || gives(project, fn, ts.TypeFlags.StringLike)) return false;
  const [first, ...others] = hashedFieldsOf(project, { fn, owner });
  const field = first && memberOf(project, owner, first.name);
  const { flags = ts.TypeFlags.Any } = (field && project.checker.getTypeAtLocation(field.nameNode)) ?? {};
  return others.length > 0 || (flags & (ts.TypeFlags.String | ts.TypeFlags.Object)) !== 0;
}

function isArithmetic(node: ts.Node): boolean {
  return [Kind.AsteriskToken, Kind.CaretToken, Kind.BarToken].some((operator) => isJoinedBy(node, operator));
}

/** `(r << 8) | g` and `row * WIDTH + column` give each field digits of its own, which `x * 41 + y` does not mean to. */
function mayPack(fn: FunctionWithBody): boolean {
  if (findAll(fn, (node) => ts.isIterationStatement(node, false) || ts.isCallExpression(node)).length > 0) return false;
  const isRound = (factor: ts.Expression): boolean => {
    const value = constantValueOf(factor);
    return !ts.isNumericLiteral(value) || Number(value.text) % 2 === 0;
  };
  const scalings = findAll(fn, ts.isBinaryExpression).filter((node) =>
    [Kind.AsteriskToken, Kind.LessThanLessThanToken].includes(node.operatorToken.kind),
  );
  const makesRoom = (node: ts.BinaryExpression): boolean =>
    node.operatorToken.kind === Kind.LessThanLessThanToken || [node.left, node.right].every(isRound);
  return scalings.length > 0 && scalings.every(makesRoom);
}
