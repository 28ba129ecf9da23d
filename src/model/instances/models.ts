import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isCallOfObject } from "../../analysis/classes/class-calls.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { descendantsOf, memberOf } from "../../analysis/classes/members.js";
import {
  constructorBodyOf,
  instanceTypeOf,
  isClass,
  ownerOfConstructorThis,
  type Owner,
} from "../../analysis/classes/owners.js";
import { storesNamed } from "../../analysis/namesakes.js";
import { identifiersNamed } from "../../analysis/references.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { COPYING_FUNCTIONS } from "../../libraries/class-helpers.js";
import { getOrCreate } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { initializerOf, isAmbient } from "../../utils/symbols.js";
import {
  accessedName,
  baseExpressionOf,
  calleeName,
  findAll,
  isAccessOfThis,
  isAssignment,
  isFunctionWithBody,
  isInside,
  isThis,
  nameText,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { fieldsOf, isObjectPart } from "../../utils/type-parts.js";
import { isInternal } from "../visibility.js";
import { isBlank } from "./field-edits.js";

// Most data in applications is a model: a class whose fields are copied from a record, or filled in by a library.

const MOST_CALLS = 3;

/** Whether making an instance copies the keys of an argument to it, in the constructor or in a method that it calls. */
const copiesRecord = cachedFact((project, owner: Owner): boolean => {
  const constructors = [owner, ...ancestorsOf(project, owner)].flatMap((each) => constructorBodyOf(each) ?? []);
  let reached = constructors.filter(({ parameters }) => parameters.length > 0);
  for (let calls = 0; calls < MOST_CALLS && reached.length > 0; calls++) {
    if (reached.some(copiesToThis)) return true;
    reached = reached
      .flatMap((fn) => findAll(fn.body, ts.isCallExpression))
      .flatMap((call) => {
        const callee = call.arguments.length > 0 && isAccessOfThis(call.expression) ? call.expression : undefined;
        const member = callee && memberOf(project, owner, accessedName(callee));
        return member ? (member.fn ?? findAll(member.declaration, isFunctionWithBody).slice(0, 1)) : [];
      });
  }
  return false;
});

/** `Object.assign(this, values)`, or `this[key] = values[key]` and its kin. */
function copiesToThis(fn: FunctionWithBody): boolean {
  const isSelf = (node: ts.Expression | undefined): boolean => node !== undefined && isThis(constantValueOf(node));
  const copies = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node)) return isSelf(node.arguments[0]) && COPYING_FUNCTIONS.has(calleeName(node) ?? "");
    if (!isAssignment(node) || !ts.isElementAccessExpression(node.left) || !isSelf(node.left.expression)) return false;
    const key = unwrap(node.left.argumentExpression);
    const variable = ts.isIdentifier(key) ? declarationOf(key) : undefined;
    // A counter fills a list, and a variable from outside holds a symbol.
    const isCounter = variable !== undefined && ts.isForStatement(variable.parent.parent);
    return variable !== undefined && isInside(variable, fn) && !isCounter;
  };
  return findAll(fn.body, copies).length > 0;
}

/** Whether an instance can hold any values that the types of its public fields allow, whatever its constructor does. */
export const isModel = cachedFact((project, owner: Owner): boolean => {
  const lineage = [owner, ...ancestorsOf(project, owner)].filter((each) => !isAmbient(each));
  const isBare = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) && !member.initializer && !isInternal(member);
  const top = lineage.at(-1);
  const isFilledByLibrary =
    top !== undefined &&
    baseExpressionOf(top) !== undefined &&
    lineage.every((each) => !constructorBodyOf(each)) &&
    lineage.some((each) => ts.isClassLike(each) && each.members.some(isBare));
  return isFilledByLibrary || (copiesRecord(project, owner) && !lineage.some(throwsWhenMade));
});

function throwsWhenMade(owner: Owner): boolean {
  const constructor = constructorBodyOf(owner);
  return constructor !== undefined && findAll(constructor, ts.isThrowStatement).length > 0;
}

/** The argument that a constructor copies, where its type does not say which fields it has. */
export interface CopiedRecord {
  readonly position: number;
  readonly type: ts.Type | undefined;
  /** The fields of the class that it can give a value. */
  readonly keys: readonly string[];
}

export function recordCopiedBy(project: Project, owner: Owner, signature: ts.Signature): CopiedRecord | undefined {
  if (!copiesRecord(project, owner)) return undefined;
  const type = instanceTypeOf(project, owner);
  const isOwn = (given: ts.Type): boolean => given.symbol !== undefined && given.symbol === type?.symbol;
  const isLoose = (given: ts.Type): boolean =>
    tsutils.isTypeFlagSet(given, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive) ||
    (isObjectPart(given) && given.getProperties().every(({ flags }) => flags & ts.SymbolFlags.Optional));
  const types = signature.parameters.map((each) => project.checker.getTypeOfSymbol(each).getNonNullableType());
  const candidates = types.filter((each) => isOwn(each) || isLoose(each));
  const position =
    candidates.length > 1
      ? (positionOfCopied(signature) ?? types.indexOf(candidates[0] as ts.Type))
      : types.indexOf(candidates[0] as ts.Type);
  const given = types[position];
  if (!given) return undefined;
  const isAccepted = ({ name }: ts.Symbol): boolean =>
    given.getProperties().length === 0 || given.getProperty(name) !== undefined;
  const keys = (type ? fieldsOf(type) : [])
    .filter((field) => isAccepted(field) && isData(field))
    .map(({ name }) => name);
  return { position, type, keys };
}

/** The parameter that the constructor itself hands to a copying function or walks the keys of. */
function positionOfCopied({ declaration }: ts.Signature): number | undefined {
  if (!declaration || !isFunctionWithBody(declaration)) return undefined;
  const isCopied = ({ parent }: ts.Identifier): boolean =>
    ts.isForInStatement(parent) ||
    (ts.isCallExpression(parent) && (isCallOfObject(parent) || COPYING_FUNCTIONS.has(calleeName(parent) ?? "")));
  const position = declaration.parameters.findIndex(({ name }) =>
    identifiersNamed(declaration, nameText(name)).some(isCopied),
  );
  return position < 0 ? undefined : position;
}

function isData({ valueDeclaration: declaration }: ts.Symbol): boolean {
  if (!declaration) return true;
  const start = initializerOf(declaration);
  return !isInternal(declaration) && !ts.isParameter(declaration) && (!start || isBlank(start));
}

/** Whether no code in view can give an instance a member of this name, so that reading it is the reader's mistake. */
export function neverHas(project: Project, owner: Owner, name: string): boolean {
  return getOrCreate(absentMembersOf(project, owner), name, () => {
    const lineage = [owner, ...ancestorsOf(project, owner)];
    const family = new Set<ts.Node>([...lineage, ...descendantsOf(project, owner)]);
    const mayGiveIt = ({ left }: ts.BinaryExpression): boolean => {
      const other = isAccessOfThis(left)
        ? (ts.findAncestor(left, ts.isClassLike) ?? ownerOfConstructorThis(left))
        : undefined;
      return !other || family.has(other);
    };
    const isDeclared = [...family].some((each) => memberOf(project, each as Owner, name));
    const isOpen = lineage.some((each) => isAmbient(each) || !isClass(project, each)) || copiesRecord(project, owner);
    return (
      !isDeclared &&
      !isOpen &&
      !instanceTypeOf(project, owner)?.getProperty(name) &&
      !storesNamed(project, name).some(mayGiveIt)
    );
  });
}

const absentMembersOf = cachedFact((_, _owner: Owner) => new Map<string, boolean>());
