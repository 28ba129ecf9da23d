import ts from "typescript";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  baseExpressionOf,
  calleeName,
  findAll,
  hasModifier,
  isFunctionWithBody,
  isInJavaScript,
  isSuper,
} from "../../utils/syntax.js";
import { Deferred } from "../runtime/deferred.js";
import { machine, spend } from "../runtime/machine.js";
import { raise } from "../runtime/objects.js";
import { construct, instancePrototype, set } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Fn, force, Obj, PROTOTYPES, type Construct, type Slot, type Value } from "../runtime/values.js";
import { compileExpression, compileMethod, compileValue } from "./compilers.js";
import { bodyOf, functionNameOf } from "./functions.js";
import { compileKey } from "./literals.js";
import { locationOf, Scope, type Code, type Definition } from "./scope.js";
import { compileBlock } from "./statements.js";
import { compileRead, compileWrite } from "./variables.js";

function isStatic(member: ts.ClassElement): boolean {
  return hasModifier(member, ts.ModifierFlags.Static) || ts.isClassStaticBlockDeclaration(member);
}

export const compileClass = cachedFact((project, node: ts.ClassLikeDeclaration): Code<Fn> => {
  const heritage = baseExpressionOf(node);
  const base = heritage && compileBase(project, heritage);
  const members = node.members.map((member) => ({
    isStatic: isStatic(member),
    define: compileMember(project, member),
  }));
  const name = functionNameOf(node);
  const bindName = node.name && ts.isClassDeclaration(node) ? compileWrite(project, node.name) : undefined;
  const ownName = ts.isClassExpression(node) ? locationOf(project, node).index : undefined;

  return (outer) => {
    spend(members.length >> 2);
    const parent = base?.(outer);
    if (base && !(parent instanceof Fn)) giveUp("a base class that is not modelled");
    const prototype = new Obj(parent instanceof Fn ? instancePrototype(parent) : PROTOTYPES.object);
    const fn = new Fn(name, () => raise("TypeError", "a class needs `new`"));
    fn.node = node;
    if (parent instanceof Fn) fn.proto = parent;
    if (parent) fn.defineHidden("name", name);
    fn.defineHidden("prototype", prototype);
    prototype.defineHidden("constructor", fn);

    const scope = outer.enter(node);
    if (ownName !== undefined) scope.slots[ownName] = fn;
    // Static blocks refer to the class by name.
    bindName?.(outer, fn);
    fn.construct = (args, newTarget) =>
      constructorOf(project, node)(scope, prototype, parent as Fn | undefined)(args, newTarget);
    for (const { define, isStatic } of members) define?.(scope, isStatic ? fn : prototype);
    return fn;
  };
});

/** A class that a library's function makes, as in `extends Record({ … })`, is one more class without code. */
function compileBase(project: Project, heritage: ts.Expression): Code<Value> {
  const base = compileValue(project, heritage, "call");
  return (scope) => {
    const value = base(scope);
    if (!ts.isCallExpression(heritage) || (value instanceof Fn && value.construct)) return value;
    return force(
      machine.surroundings.external(calleeName(heritage) ?? "", project.checker.getTypeAtLocation(heritage)),
    );
  };
}

function compileMember(project: Project, member: ts.ClassElement): Definition | undefined {
  if (ts.isMethodDeclaration(member) || ts.isAccessor(member)) return compileMethod(project, member);
  if (ts.isClassStaticBlockDeclaration(member)) {
    const block = compileBlock(project, member.body);
    return (scope, fn) => void block(scopeOf(fn, scope, fn));
  }
  if (!ts.isPropertyDeclaration(member) || !isStatic(member) || !member.initializer) return undefined;
  const { initializer } = member;
  const key = compileKey(project, member.name);
  // Most constants of a class are never read, and some cannot be interpreted.
  return (scope, fn) =>
    fn.define(key(scope), new Deferred(() => compileExpression(project, initializer)(scopeOf(fn, scope, fn))));
}

function scopeOf(self: Obj, outer: Scope, home: Obj): Scope {
  return new Scope(undefined, outer, { self, args: [], home });
}

type Constructor = (classScope: Scope, prototype: Obj, parent: Fn | undefined) => Construct;

const constructorOf = cachedFact((project, node: ts.ClassLikeDeclaration): Constructor => {
  const declared = node.members.filter(ts.isConstructorDeclaration).find(isFunctionWithBody) as
    (ts.ConstructorDeclaration & { body: ts.Block }) | undefined;
  const body = declared && bodyOf(project, declared);
  const fields = node.members.flatMap((member) => compileField(project, member) ?? []);
  const parameterFields = (declared?.parameters ?? []).flatMap((parameter) =>
    declared && ts.isParameterPropertyDeclaration(parameter, declared)
      ? { key: parameter.name.text, read: compileRead(project, parameter.name) }
      : [],
  );

  // Compilers to older JavaScript let a constructor leave out `super()`, and some code relies on that.
  const isLoose =
    declared !== undefined &&
    isInJavaScript(node) &&
    !findAll(declared, ts.isCallExpression).some(({ expression }) => isSuper(expression));

  return (classScope, home, base) => (args, newTarget) => {
    const parent = isLoose ? undefined : base;
    const callSuper = (superArgs: readonly Slot[], from: Scope): void => {
      spend();
      const self = parent ? construct(parent, superArgs, newTarget) : new Obj(instancePrototype(newTarget));
      if (self.counterpart) giveUp("a change to a built-in");
      from.frame.self = self;
      for (const { key, read } of parameterFields) set(self, key, read(from));
      const fieldScope = scopeOf(self, classScope, home);
      for (const define of fields) define(fieldScope, self);
    };
    const scope = new Scope(declared, classScope, { self: undefined, args, home, newTarget, callSuper });
    if (!body) callSuper(args, scope);
    const returned = force(body?.(scope, args, parent ? undefined : () => callSuper([], scope)));
    const self = returned instanceof Obj ? returned : scope.frame.self;
    return self instanceof Obj ? self : giveUp("a constructor that does not call `super`");
  };
});

function compileField(project: Project, member: ts.ClassElement): Definition | undefined {
  const notEmitted = ts.ModifierFlags.Static | ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract;
  if (!ts.isPropertyDeclaration(member) || hasModifier(member, notEmitted)) return undefined;
  const name = compileKey(project, member.name);
  const value = member.initializer && compileExpression(project, member.initializer);
  return (scope, self) => {
    spend();
    const key = name(scope);
    // Whether a bare declaration resets the base's value depends on compiler options. Authors mean it not to.
    if (value || !self.hasOwn(key)) self.define(key, value?.(scope));
  };
}
