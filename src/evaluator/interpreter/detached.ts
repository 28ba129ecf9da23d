import ts from "typescript";
import { classLiteralOf } from "../../analysis/classes/class-calls.js";
import {
  instanceTypeOf,
  isClass,
  ownerOfConstructorThis,
  ownerOfLiteral,
  ownerOfPrototype,
  referenceTo,
  type Owner,
} from "../../analysis/classes/owners.js";
import { COMPONENT_GROUPS } from "../../libraries/frameworks.js";
import { getOrCreate } from "../../utils/caches.js";
import { cachedFact } from "../../utils/project.js";
import {
  bindsThis,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  nameText,
  withWrappers,
} from "../../utils/syntax.js";
import { Deferred } from "../runtime/deferred.js";
import { machine } from "../runtime/machine.js";
import { callable, instancePrototype } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, Obj, PROTOTYPES, type Key, type Slot, type Value } from "../runtime/values.js";
import { compileClass, compileExpression, compileFunction } from "./compilers.js";
import { compileKey } from "./literals.js";
import { Scope, type Code } from "./scope.js";

// The ways into the interpreter: code is lifted out of its place and run without what surrounds it.

const codeOf = cachedFact((project, node: ts.Node): Code => {
  if (isFunctionWithBody(node)) return compileFunction(project, node);
  return ts.isClassLike(node) ? compileClass(project, node) : compileExpression(project, node as ts.Expression);
});

export function detachedScope(node: ts.Node): Scope {
  return new Scope(undefined, undefined, { self: new Deferred(() => thisAround(node)), args: [], isDetached: true });
}

/** The value of an expression, function or class. */
export function evaluate(node: ts.Node): Slot {
  return codeOf(machine.project, node)(detachedScope(node));
}

/** The key that a member's name stands for, also where the name is the `k` of `target[k] = …`. */
export function evaluateKey(name: ts.Node): Key {
  if (!ts.isElementAccessExpression(name.parent))
    return keyCodeOf(machine.project, name as ts.PropertyName)(detachedScope(name));
  return force(evaluate(name)) as Key;
}

const keyCodeOf = cachedFact((project, name: ts.PropertyName): Code<Key> => compileKey(project, name));

/** A class, constructor function or object literal: the same one that the linted code gets by its name. */
export function valueOfOwner(owner: Owner): Value {
  const name = referenceTo(owner);
  const whole = classLiteralOf(machine.project, owner.parent) === owner ? owner.parent : owner;
  return force(name ? evaluate(name) : getOrCreate(machine.outer, owner, () => evaluate(whole)));
}

/** The `this` that a function gets when it is called as the member that it is. */
export function receiverOf(member: ts.Node): Slot {
  const { parent } = withWrappers(member);
  const holder = ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent) ? parent : member;
  if (ts.isObjectLiteralExpression(holder.parent)) {
    return componentOf(holder.parent) ?? receiverIn(ownerOfLiteral(machine.project, holder.parent));
  }
  if (ts.isClassLike(holder.parent)) {
    const isStatic = hasModifier(holder as ts.ClassElement, ts.ModifierFlags.Static);
    return isStatic ? valueOfOwner(holder.parent) : instanceOf(holder.parent);
  }
  const isAssigned = isAssignment(parent) && isAccess(parent.left);
  const owner = isAssigned ? ownerOfPrototype(machine.project, parent.left.expression) : ownerOfConstructorThis(member);
  return owner ? receiverIn(owner) : giveUp("an unknown `this`");
}

function receiverIn(owner: Owner): Slot {
  return isClass(machine.project, owner) ? instanceOf(owner) : valueOfOwner(owner);
}

function thisAround(node: ts.Node): Slot {
  return receiverOf(ts.findAncestor(node.parent, bindsThis) ?? giveUp("an unknown `this`"));
}

/** A component or store is given its methods in groups, and calls them with a `this` that also has all its data. */
function componentOf(group: ts.ObjectLiteralExpression): Slot | undefined {
  const name = ts.isPropertyAssignment(group.parent) ? nameText(group.parent.name) : "";
  const kind = COMPONENT_GROUPS.get(name);
  if (!kind) return undefined;
  const { project, outer, surroundings } = machine;
  return getOrCreate(outer, instanceKeyOf(project, group), () => {
    const methods = kind.areMethods ? valueOfOwner(group) : undefined;
    return surroundings.makeUpInstance(
      project.checker.getAnyType(),
      methods instanceof Obj ? methods : PROTOTYPES.object,
    );
  });
}

const instanceKeyOf = cachedFact((_, _owner: Owner): object => ({}));

function instanceOf(owner: Owner): Slot {
  const { project, outer, surroundings } = machine;
  return getOrCreate(outer, instanceKeyOf(project, owner), () =>
    surroundings.makeUpInstance(
      instanceTypeOf(project, owner) ?? project.checker.getAnyType(),
      instancePrototype(callable(valueOfOwner(owner))),
    ),
  );
}
