import ts from "typescript";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  hasModifier,
  isFunctionWithBody,
  parametersOf,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { Deferred } from "../runtime/deferred.js";
import { LIMITS } from "../runtime/limits.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, IteratorObj } from "../runtime/objects.js";
import { instancePrototype } from "../runtime/properties.js";
import { GaveUp, giveUp, overBudget, Thrown } from "../runtime/signals.js";
import { Accessor, Fn, force, Obj, plainObject, PROTOTYPES, type Slot } from "../runtime/values.js";
import { compileExpression } from "./compilers.js";
import { compileKey } from "./literals.js";
import { checkRecursion, WATCHED_DEPTH } from "./recursion.js";
import { locationOf, Scope, type Code, type Definition } from "./scope.js";
import { compileSequence } from "./statements.js";
import { compileStore } from "./targets.js";

/** Binds the arguments in the function's fresh scope, calls `onBound`, and runs the body. */
type Body = (scope: Scope, args: readonly Slot[], onBound?: (scope: Scope) => void) => Slot;

export const bodyOf = cachedFact((project, node: FunctionWithBody): Body => {
  const parameters = parametersOf(node);
  const bind = compileParameters(project, parameters);
  const cost = 2 + (parameters.length >> 3);
  const run = compileResult(project, node.body);
  return (scope, args, onBound) => {
    spend(cost);
    if (machine.depth >= LIMITS.callDepth) overBudget("call depth");
    if (machine.depth >= WATCHED_DEPTH) checkRecursion(scope, args);
    machine.trace.callees?.add(node);
    const depth = machine.depth++;
    // One handler does all, since each that a signal passes through costs as much as a throw.
    try {
      bind(scope, args);
      onBound?.(scope);
      const result = run(scope);
      machine.depth = depth;
      return result;
    } catch (signal) {
      machine.depth = depth;
      const canStandIn = signal instanceof GaveUp && !signal.isOverBudget && depth > 0;
      const answer = canStandIn ? machine.surroundings.standIn(node, scope.frame.self, args) : undefined;
      if (answer === undefined) throw signal;
      return answer;
    }
  };
});

function compileParameters(
  project: Project,
  parameters: readonly ts.ParameterDeclaration[],
): (scope: Scope, args: readonly Slot[]) => void {
  if (
    parameters.every(
      ({ name, initializer, dotDotDotToken }) => ts.isIdentifier(name) && !initializer && !dotDotDotToken,
    )
  ) {
    const places = parameters.map((parameter) => locationOf(project, parameter).index);
    return ({ slots }, args) => {
      for (let index = 0; index < places.length; index++) slots[places[index] as number] = args[index];
    };
  }
  const stores = parameters.map((parameter) => compileStore(project, parameter));
  const rest = parameters.findIndex(({ dotDotDotToken }) => dotDotDotToken);
  return (scope, args) =>
    stores.forEach((store, index) => store(scope, index === rest ? new ArrayObj(args.slice(index)) : args[index]));
}

function compileResult(project: Project, body: ts.ConciseBody): Code {
  if (!ts.isBlock(body)) return compileExpression(project, body);
  const statements = compileSequence(project, body.statements);
  return (scope) => {
    const jump = statements(scope);
    return jump?.kind === "return" ? jump.slot : undefined;
  };
}

/** A function or class without a name takes that of the variable or property that it initialises. */
export function functionNameOf(node: FunctionWithBody | ts.ClassLikeDeclaration): string {
  const { parent } = withWrappers(node);
  const isHeld =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  const name = node.name ?? (isHeld ? parent.name : undefined);
  return name && "text" in name ? name.text : "";
}

type Run = (self: Slot, args: readonly Slot[], call?: ts.CallExpression, newTarget?: Fn) => Slot;

export function compileFunction(project: Project, node: FunctionWithBody): (scope: Scope, home?: Obj) => Fn {
  const name = functionNameOf(node);
  const isArrow = ts.isArrowFunction(node);
  const isAsync = hasModifier(node, ts.ModifierFlags.Async);
  const isGenerator = node.asteriskToken !== undefined;
  const isPlain = (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node)) && !isGenerator && !isAsync;
  const ownName = ts.isFunctionExpression(node) && node.name ? locationOf(project, node).index : undefined;
  let body: Body | undefined;

  return (outer, home) => {
    const run: Run = (self, args, _call, newTarget) => {
      if (isAsync) return new Obj(PROTOTYPES.promise);
      const yielded = isGenerator ? [] : undefined;
      const scope = new Scope(node, outer, isArrow ? outer.frame : { self, args, home, newTarget, yielded });
      if (ownName !== undefined) scope.slots[ownName] = fn;
      body ??= bodyOf(project, node);
      return yielded ? generate(body, scope, yielded) : body(scope, args);
    };
    const fn: Fn = new Fn(name, run);
    fn.node = node;
    if (isPlain) makeConstructible(fn, run);
    return fn;
  };
}

function generate(body: Body, scope: Scope, yielded: readonly Slot[]): IteratorObj {
  try {
    return new IteratorObj(replaying(yielded, body(scope, scope.frame.args)));
  } catch (signal) {
    // The real generator might have been left before it got this far.
    if (signal instanceof Thrown) giveUp("a generator that throws");
    throw signal;
  }
}

function* replaying(yielded: readonly Slot[], result: Slot): Generator<Slot, Slot> {
  yield* yielded;
  return result;
}

function makeConstructible(fn: Fn, run: Run): void {
  fn.defineHidden(
    "prototype",
    new Deferred(() => {
      const prototype = plainObject();
      prototype.defineHidden("constructor", fn);
      return prototype;
    }),
  );
  fn.construct = (args, newTarget) => {
    const self = new Obj(instancePrototype(newTarget));
    const result = force(run(self, args, undefined, newTarget));
    return result instanceof Obj ? result : self;
  };
}

/** Defines a method, getter or setter of a class or an object literal. */
export function compileMethod(project: Project, node: ts.MethodDeclaration | ts.AccessorDeclaration): Definition {
  if (!isFunctionWithBody(node)) return () => undefined;
  const name = compileKey(project, node.name);
  const isHidden = ts.isClassLike(node.parent);
  let create: ReturnType<typeof compileFunction> | undefined;
  return (scope, target) => {
    const key = name(scope);
    const instantiate = (): Fn => (create ??= compileFunction(project, node))(scope, target);
    const known = target.stored(key);
    const { get, set } = known instanceof Accessor ? known : { get: undefined, set: undefined };
    const member = ts.isMethodDeclaration(node)
      ? new Deferred(instantiate)
      : new Accessor(ts.isGetAccessor(node) ? instantiate() : get, ts.isSetAccessor(node) ? instantiate() : set);
    if (isHidden) target.defineHidden(key, member);
    else target.define(key, member);
  };
}
