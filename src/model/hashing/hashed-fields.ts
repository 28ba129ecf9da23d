import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf, initializerOf } from "../../utils/symbols.js";
import {
  accessedName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  isSuper,
  isThis,
  nameText,
  parametersOf,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { changesBy, RECEIVER } from "../../analysis/effects.js";
import { referencesTo } from "../../analysis/references.js";
import { declarationOf, isWritten } from "../../analysis/variables.js";
import { ancestorsOf, baseOf } from "../../analysis/classes/hierarchy.js";
import { memberOf, ownMembersOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { sharesThis } from "../../analysis/classes/receiver.js";
import type { Relation } from "../relations/relations.js";

/** A place where a function, or a helper that it calls, touches a field of its receiver. */
export interface FieldUse {
  readonly name: string;
  /** The access or the binding element. */
  readonly node: ts.Node;
  /** What leads there in the function itself: the same node, or the call of the helper. */
  readonly via: ts.Node;
}

/** The first read of each field that goes into a hash. A field that the hash writes is its cache, not its input. */
export const hashedFieldsOf = cachedFact(
  (project, { fn, owner }: Pick<Relation, "fn" | "owner">): readonly FieldUse[] => {
    const uses = owner ? fieldUsesOf(project, owner, fn) : [];
    const seen = new Set(uses.filter(({ node }) => isAccess(node) && isWritten(node)).map(({ name }) => name));
    return uses.filter(({ name }) => !seen.has(name) && seen.add(name));
  },
);

const MOST_HELPERS = 50;

/** The fields that a method touches, itself or through getters, other methods and functions given `this`. */
export function fieldUsesOf(project: Project, owner: Owner, method: FunctionWithBody): FieldUse[] {
  const uses: FieldUse[] = [];
  const entered = new Set<ts.Node>();

  function enter(fn: FunctionWithBody, home: Owner, via?: ts.Node, alias?: ts.NamedDeclaration): void {
    if (entered.has(alias ?? fn) || entered.size >= MOST_HELPERS) return;
    entered.add(alias ?? fn);
    const mentions = alias
      ? referencesTo(project.checker, alias).map(withWrappers)
      : findAll(fn, (node) => isThis(node) || isSuper(node), sharesThis).map(withWrappers);
    for (const mention of mentions) follow(mention, fn, home, via);
  }

  function follow(mention: ts.Node, fn: FunctionWithBody, home: Owner, via: ts.Node | undefined): void {
    const { parent } = mention;
    if (isAccess(parent) && parent.expression === mention) {
      touch(isSuper(mention) ? baseOf(project, home) : owner, accessedName(parent), parent, via);
    } else if (ts.isVariableDeclaration(parent)) {
      bind(parent, fn, home, via);
    } else if (ts.isCallExpression(parent) && parent.expression !== mention) {
      const helper = functionOf(project.checker, parent.expression);
      const parameter = helper && parametersOf(helper)[parent.arguments.indexOf(mention as ts.Expression)];
      if (helper && parameter) bind(parameter, helper, home, via ?? parent);
    }
  }

  function bind(
    binding: ts.VariableDeclaration | ts.ParameterDeclaration,
    fn: FunctionWithBody,
    home: Owner,
    via: ts.Node | undefined,
  ): void {
    if (!ts.isObjectBindingPattern(binding.name)) return enter(fn, home, via, binding);
    for (const element of binding.name.elements) {
      if (!element.dotDotDotToken) touch(owner, nameText(element.propertyName ?? element.name), element, via);
    }
  }

  function touch(holder: Owner | undefined, name: string, node: ts.Node, via: ts.Node = node): void {
    const member = holder && memberOf(project, holder, name);
    if (member?.fn && !(isAccess(node) && isWritten(node))) enter(member.fn, member.owner, via);
    else uses.push({ name, node, via });
  }

  enter(method, owner);
  return uses;
}

/** The fields of its receiver that a method is sure to assign or to change inside, each with the write or call. */
export function fieldsChangedBy(project: Project, method: FunctionWithBody): { name: string; node: ts.Node }[] {
  return changesBy(project, method).flatMap(({ input, path: [name], node, isCertain }) =>
    input === RECEIVER && isCertain && name !== undefined ? { name, node } : [],
  );
}

/** A hash of a counter, of a random number or of no field goes with equality by identity. */
export function hashesContent(project: Project, owner: Owner, hash: Relation): boolean {
  const members = [owner, ...ancestorsOf(project, owner)].flatMap((each) => ownMembersOf(project, each));
  return hashedFieldsOf(project, hash).some(
    ({ name }) => !members.some((member) => member.name === name && isGenerated(project, member.declaration)),
  );
}

/** Whether a field starts as a primitive that is computed, but from nothing that the constructor is given. */
function isGenerated({ checker }: Project, declaration: ts.Declaration): boolean {
  const value = initializerOf(declaration);
  if (!value) return false;
  const parts = [value, ...findAll(value, () => true)];
  const constructor = ts.findAncestor(value.parent, isFunctionWithBody);
  const isInput = (node: ts.Node): boolean => {
    const variable = ts.isIdentifier(node) ? declarationOf(node) : undefined;
    return isThis(node) || (variable !== undefined && constructor !== undefined && isInside(variable, constructor));
  };
  const isComputed = (node: ts.Node): boolean =>
    ts.isCallExpression(node) || (ts.isExpression(node) && isWritten(node));
  return parts.some(isComputed) && !parts.some(isInput) && !tsutils.isObjectType(checker.getTypeAtLocation(value));
}
