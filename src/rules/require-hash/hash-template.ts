import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asMethodCall, callsWithin, isStrictTest, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isValueInScope } from "../../utils/code-templates.js";
import { calleeName, findAll, isAccess, isInJavaScript, isSuper, isThis, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import {
  isDecisive,
  isStraight,
  pairedBodyOf,
  returnsFalse,
  soleReturnOf,
  type FieldPair,
  type PairedBody,
} from "../../model/fields/field-pairs.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { descendantsOf, memberOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import type { Relation } from "../../model/relations/relations.js";
import { moduleNameOf, packageOf } from "../../utils/packages.js";
import { symbolAt } from "../../utils/symbols.js";
import { EFFECT, IMMUTABLE, isEffectMember } from "../../libraries/hash-protocols.js";

/** The lines of a hash method over exactly the fields that an equality compares, if the two are sure to agree. */
export function hashMethodFor(project: Project, owner: Owner, equality: Relation): string[] | undefined {
  const family = [...ancestorsOf(project, owner), ...descendantsOf(project, owner)];
  const hasRival = family.some((each) => (memberOf(project, each, equality.name)?.owner ?? owner) !== owner);
  const body = pairedBodyOf(project, equality.fn, "member");
  const pairs = hasRival ? undefined : requiredPairsOf(body);
  if (!pairs) return undefined;

  const result = isInJavaScript(equality.fn) ? "" : ": number";
  if (isEffectMember(equality.name)) {
    const isHashable = (pair: FieldPair): boolean => isExact(pair) || callsEffectEquality(project, pair);
    if (!pairs.every(isHashable) || !isValueInScope(project.checker, owner, "Hash")) return undefined;
    const values = pairs.map((pair) => ownSideOf(pair).getText());
    return [`[Hash.symbol]()${result} {`, `\treturn Hash.array([${values.join(", ")}]);`, "}"];
  }
  const steps = pairs.map((pair) => mixingStepFor(project, pair));
  if (steps.includes(undefined)) return undefined;
  const statements = ["let hash = 0;", ...new Set(steps), "return hash;"];
  return [`hashCode()${result} {`, ...statements.map((line) => `\t${line}`), "}"];
}

/** The comparisons of an equality that is a plain conjunction, field by field, behind guards that read no field. */
function requiredPairsOf(body: PairedBody): FieldPair[] | undefined {
  const { fn, reader } = body;
  const pairs = body.pairs.filter(({ reads }) => reads.some(({ steps }) => steps.length > 0));
  const isPlain = (pair: FieldPair): boolean =>
    isStraight(pair) && isDecisive(pair) && pair.reads[0].treatments.length === 0 && isFieldOfThis(ownSideOf(pair));
  const fields = pairs.filter(({ reads }) => reads[0].steps[0]?.name !== "constructor");
  if (fields.length === 0 || !fields.every(isPlain) || findAll(fn, isSuper).length > 0) return undefined;

  const isOutsidePairs = (node: ts.Node): boolean => !body.pairs.some((pair) => pair.node === node);
  const readsOwnField = (node: ts.Node): boolean => isAccess(node) && reader.read(node)?.side === "left";
  if (findAll(fn, readsOwnField, isOutsidePairs).length > 0) return undefined;
  const statements = ts.isBlock(fn.body) ? fn.body.statements.slice(0, -1) : [];
  const last = ts.isBlock(fn.body) ? fn.body.statements.at(-1) : undefined;
  return statements.every((each) => isHarmless(body, each)) && (!last || ts.isReturnStatement(last))
    ? fields
    : undefined;
}

/** A statement that cannot call two objects equal, unless they are one object. */
function isHarmless({ pairs }: PairedBody, statement: ts.Statement): boolean {
  if (!ts.isIfStatement(statement)) return ts.isVariableStatement(statement);
  if (statement.elseStatement || !soleReturnOf(statement.thenStatement)) return false;
  const isIdentityTest = (pair: FieldPair): boolean =>
    pair.node === statement.expression && pair.test === "equal" && isExact(pair) && pair.reads[0].steps.length === 0;
  return returnsFalse(statement.thenStatement) || pairs.some(isIdentityTest);
}

function ownSideOf({ sides, reads }: FieldPair): ts.Expression {
  return unwrap(sides[reads[0].side === "left" ? 0 : 1]);
}

/** A chain of fields from `this`. Of calls only `getTime()` is allowed, as others may normalise. */
function isFieldOfThis(value: ts.Expression): boolean {
  const field = ts.isCallExpression(value) && calleeName(value) === "getTime" ? value.expression : value;
  return isThis(rootOf(field)) && callsWithin(field).length === 0;
}

function isExact({ node }: FieldPair): boolean {
  const call = asMethodCall(node);
  return call
    ? call.method === "is" && ts.isIdentifier(call.receiver) && call.receiver.text === "Object"
    : isStrictTest(node);
}

function callsEffectEquality(project: Project, { node }: FieldPair): boolean {
  const callee = ts.isCallExpression(node) ? symbolAt(project.checker, node.expression)?.valueDeclaration : undefined;
  return callee !== undefined && packageOf(callee) === EFFECT.package && moduleNameOf(callee) === "Equal";
}

function mixingStepFor({ checker }: Project, pair: FieldPair): string | undefined {
  const side = ownSideOf(pair);
  const type = checker.getTypeAtLocation(side);
  const mix = (value: string): string => `hash = (hash * 31 + ${value}) | 0;`;
  if (!isExact(pair)) {
    const { node } = pair;
    const callsEquals =
      ts.isCallExpression(node) && node.arguments.length === 1 && calleeName(node) === IMMUTABLE.equality;
    const hashCode = type.getProperty(IMMUTABLE.hash);
    const isHashed = hashCode !== undefined && checker.getTypeOfSymbol(hashCode).getCallSignatures().length > 0;
    return callsEquals && isHashed ? mix(`${side.getText()}.hashCode()`) : undefined;
  }
  if (declaredPartsOf(checker, type).some(isObjectPart)) return undefined;
  if (tsutils.isTypeFlagSet(type, ts.TypeFlags.NumberLike)) return mix(side.getText());
  return `for (const character of String(${side.getText()})) ${mix("character.charCodeAt(0)")}`;
}
