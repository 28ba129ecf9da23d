import ts from "typescript";
import { isDescribedAccessor } from "../../analysis/classes/descriptors.js";
import { memberOf, ownMembersOf, spellMember } from "../../analysis/classes/members.js";
import { classAt, constructorBodyOf, declaredNameOf, type Owner } from "../../analysis/classes/owners.js";
import { annotatedNameOf, namedFunctionsIn } from "../../analysis/named-functions.js";
import { scopeOf } from "../../analysis/references.js";
import { MUTATING_METHOD } from "../../analysis/variable-writes.js";
import { declarationOf, isWritten } from "../../analysis/variables.js";
import { endsLife } from "../../conventions/instance-names.js";
import { REMOVING_METHODS } from "../../libraries/built-in-members.js";
import { isCallee, isJoinedBy } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import {
  accessedName,
  annotationOf,
  bindsThis,
  findAll,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  isThis,
  parametersOf,
  unwrap,
  withWrappers,
  type Access,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { relationOf } from "../relations/relations.js";
import { isExported, isInternal } from "../visibility.js";

/** A method, or a function that takes the instance first, by which code changes an instance. */
export interface Mutator {
  readonly node: FunctionWithBody;
  readonly name: string;
  readonly signature: ts.Signature | undefined;
}

/** A function that writes fields of an owner's instances. */
export interface Writer {
  readonly node: FunctionWithBody;
  readonly name: string;
  /** It takes the instance as its first argument. */
  readonly isFree: boolean;
  /** By field. A write through another method of the instance counts. */
  readonly writes: ReadonlyMap<string, readonly ts.PropertyAccessExpression[]>;
  /** Code outside can call it for a value that it then compares. */
  readonly isUsable: boolean;
}

/** An owner's own methods that write its fields, and the functions of its file that do. */
export const writersOf = cachedFact((project, owner: Owner): readonly Writer[] => {
  const methods = ownMembersOf(project, owner).flatMap(({ fn, name, declaration }) =>
    fn && fn !== constructorBodyOf(owner) ? { fn, name, declaration } : [],
  );
  const writesIn = (fn: FunctionWithBody): ts.PropertyAccessExpression[] =>
    membersReadFrom(fn, isThis).filter((field) => isChangedThere(field) || isHandedSomething(project, owner, field));
  const writesByName = new Map(methods.map(({ fn, name }) => [name, writesIn(fn)]));
  const members = methods.map(({ fn, name, declaration }): Writer => {
    const called = membersReadFrom(fn, isThis).filter(isCallee);
    const writes = [...writesIn(fn), ...called.flatMap((each) => writesByName.get(each.name.text) ?? [])];
    const isOpen =
      spellMember(name) === `.${name}` && !isInternal(declaration) && !ts.isGetAccessor(fn) && !isDescribedAccessor(fn);
    return writerOf(project, fn, name, writes, isOpen && !copiesFields(fn, writes));
  });
  const free = freeWritersIn(project, owner.getSourceFile()).filter((writer) =>
    takesInstanceOf(project, writer, owner),
  );
  return [...members, ...free].filter(({ writes }) => writes.size > 0);
});

function writerOf(
  project: Project,
  node: FunctionWithBody,
  name: string,
  writes: readonly ts.PropertyAccessExpression[],
  isOpen: boolean,
  isFree: boolean = false,
): Writer {
  const isOrdinary = !hasModifier(node, ts.ModifierFlags.Async) && !node.asteriskToken && !endsLife(name);
  const makesNews =
    parametersOf(node).length > Number(isFree) || writes.some((each) => countsOrSeals(each) || removes(each));
  const isUsable = writes.length > 0 && isOpen && isOrdinary && makesNews && !relationOf(project, node);
  return { node, name, isFree, writes: groupBy(writes, (each) => each.name.text), isUsable };
}

/** `this.store.put(key)`, where the class makes `store` itself and its own code writes it there. */
function isHandedSomething(project: Project, owner: Owner, field: ts.PropertyAccessExpression): boolean {
  const call = isCallee(field.parent) && isAccess(field.parent) ? field.parent.parent : undefined;
  if (!call || !ts.isExpressionStatement(call.parent)) return false;
  const declaration = memberOf(project, owner, field.name.text)?.declaration;
  const start = declaration && initializerOf(declaration);
  const part = start && ts.isNewExpression(start) ? classAt(project, start.expression) : undefined;
  const method = part && memberOf(project, part, accessedName(field.parent as Access))?.fn;
  return method !== undefined && membersReadFrom(method, isThis).some(isChangedThere);
}

function membersReadFrom(
  fn: FunctionWithBody,
  isHolder: (node: ts.Expression) => boolean,
): ts.PropertyAccessExpression[] {
  const staysInside = (node: ts.Node): boolean => !bindsThis(node) && !ts.isClassLike(node);
  return findAll(fn.body, ts.isPropertyAccessExpression, staysInside).filter(({ expression }) =>
    isHolder(unwrap(expression)),
  );
}

/** The field is assigned, or something in it is, or it is a collection that a call changes. */
function isChangedThere(field: ts.Expression): boolean {
  const outer = withWrappers(field) as ts.Expression;
  const { parent } = outer;
  if (isWritten(field)) return true;
  if (!isAccess(parent) || parent.expression !== outer) return false;
  if (!isCallee(parent)) return isChangedThere(parent);
  const method = accessedName(parent);
  return MUTATING_METHOD.test(method) || (method === "get" && isChangedThere(parent.parent as ts.Expression));
}

/** `this.count++` or `this.sealed = true`. What else a method without arguments writes mostly resets the object. */
function countsOrSeals({ parent }: ts.Expression): boolean {
  if (isAssignment(parent)) return parent.right.kind === ts.SyntaxKind.TrueKeyword;
  return (
    ts.isPostfixUnaryExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    isJoinedBy(parent, ts.SyntaxKind.PlusEqualsToken)
  );
}

/** Whether a write takes something out of the field. */
export function removes({ parent }: ts.Expression): boolean {
  return isAccess(parent) && (ts.isDeleteExpression(parent.parent) || REMOVING_METHODS.has(accessedName(parent)));
}

/** `copy(other)` reaches no state that its argument could not be given directly. */
function copiesFields(fn: FunctionWithBody, writes: readonly ts.PropertyAccessExpression[]): boolean {
  const isParameter = (node: ts.Expression): boolean => ts.isIdentifier(node) && declarationOf(node)?.parent === fn;
  const isWrittenToo = ({ name }: ts.PropertyAccessExpression): boolean =>
    writes.some((each) => each.name.text === name.text);
  return writes.length > 0 && membersReadFrom(fn, isParameter).some(isWrittenToo);
}

const freeWritersIn = cachedFact((project, file: ts.SourceFile): readonly Writer[] =>
  namedFunctionsIn(file).flatMap(({ name, value, binding, fromFactory }): Writer | [] => {
    const isFree = ts.isFunctionDeclaration(binding) || ts.isVariableDeclaration(binding);
    if (fromFactory || !isFree || !isFunctionWithBody(value) || scopeOf(binding) !== file) return [];
    const [first] = value.parameters;
    const isInstance = (node: ts.Expression): boolean => ts.isIdentifier(node) && declarationOf(node) === first;
    const writes = first ? membersReadFrom(value, isInstance).filter(isChangedThere) : [];
    return writes.length > 0 && isExported(value)
      ? writerOf(project, value, name, writes, !isInternal(binding), true)
      : [];
  }),
);

/** By its type, or where it has none, because the owner has every field that it writes. */
function takesInstanceOf(project: Project, { node, writes }: Writer, owner: Owner): boolean {
  const type = node.parameters[0] && annotationOf(node.parameters[0]);
  if (type) return annotatedNameOf(type) === declaredNameOf(owner);
  return [...writes.keys()].every((name) => memberOf(project, owner, name) !== undefined);
}
