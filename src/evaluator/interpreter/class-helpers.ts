import type ts from "typescript";
import {
  asClassLiteral,
  classLiteralOf,
  inheritanceBy,
  isCallOfObject,
  type Inheritance,
} from "../../analysis/classes/class-calls.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { classAt, constructorBodyOf, declaredNameOf } from "../../analysis/classes/owners.js";
import { INHERITING_FUNCTIONS } from "../../libraries/class-helpers.js";
import type { Project } from "../../utils/project.js";
import { calleeName, isAccess } from "../../utils/syntax.js";
import { machine } from "../runtime/machine.js";
import { callable, enumerableKeys, instancePrototype, setPrototype, writable } from "../runtime/properties.js";
import { giveUp, isDeadEnd } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import {
  ABSENT,
  Fn,
  force,
  Obj,
  PROTOTYPES,
  type Absent,
  type Accessor,
  type Slot,
  type Value,
} from "../runtime/values.js";
import { evaluate } from "./detached.js";
import type { Code } from "./scope.js";

// A project's own helper for making classes is interpreted like any function. Where it is out of view, or uses what
// the interpreter lacks, these do what all such helpers do.

/** Runs a statement that links a constructor to its base, or that copies members to an object. */
export function runDefiningCall(call: ts.CallExpression): void {
  if (resultOfHelper(call) !== ABSENT) return;
  const inheritance = inheritanceBy(call);
  if (inheritance) return void inherit(call, inheritance);
  const [target, ...sources] = call.arguments.map((each) => force(evaluate(each)));
  if (!(target instanceof Obj) || isCallOfObject(call)) giveUp("a definition that cannot be followed");
  for (const source of sources) copyMembers(target, source);
  target.isPartial = true;
}

/** A call that gives a class, or nothing if it is another call. */
export function compileClassCall(project: Project, call: ts.CallExpression): Code | undefined {
  const derived = inheritanceBy(call)?.derived;
  // Setting up the constructor has made this call already.
  if (derived) return () => evaluate(derived);
  const literal = classLiteralOf(project, call);
  if (!literal) return undefined;
  return () => {
    const result = resultOfHelper(call);
    return result instanceof Obj ? result : classFrom(literal);
  };
}

function resultOfHelper(call: ts.CallExpression): Value | Absent {
  const trace = new Trace();
  const run = (): Value | Absent => {
    const helper = force(evaluate(call.expression), "call");
    if (!(helper instanceof Fn) || !(helper.node ?? helper.counterpart)) return ABSENT;
    const self = isAccess(call.expression) ? evaluate(call.expression.expression) : undefined;
    const result = force(helper.call(self, call.arguments.map(evaluate), call));
    return trace.unknowns.length > 0 && !helper.counterpart ? ABSENT : result;
  };
  try {
    return machine.aside(trace, run);
  } catch (signal) {
    if (isDeadEnd(signal)) return ABSENT;
    throw signal;
  }
}

function inherit(call: ts.CallExpression, { derived, base, members, statics }: Inheritance): void {
  const constructor = callable(force(evaluate(derived)));
  const prototype = instancePrototype(constructor);
  if (base) setPrototype(prototype, instancePrototype(baseAt(base)));
  if (members) copyMembers(prototype, force(evaluate(members)));
  if (statics) copyMembers(constructor, force(evaluate(statics)));
  if (INHERITING_FUNCTIONS.has(calleeName(call) ?? "")) return;
  prototype.isPartial = true;
  constructor.onMissing = () => giveUp("what a helper without code adds to a class");
}

function baseAt(expression: ts.Expression): Fn {
  const base = force(evaluate(expression), "call");
  return base instanceof Fn && base.construct
    ? base
    : callable(force(machine.surroundings.external("base", machine.project.checker.getAnyType())));
}

function classFrom(literal: ts.ObjectLiteralExpression): Fn {
  const { project } = machine;
  const base = asClassLiteral(literal)?.bases.find((each) => classAt(project, each));
  const prototype = new Obj(base ? instancePrototype(baseAt(base)) : PROTOTYPES.object);
  prototype.isPartial = true;
  copyMembers(prototype, force(evaluate(literal)));
  const initializer = [literal, ...ancestorsOf(project, literal)].map(constructorBodyOf).find(Boolean);
  const fn = new Fn(
    declaredNameOf(literal) ?? "",
    (self, args) => initializer && callable(force(evaluate(initializer))).call(self, args),
  );
  fn.node = literal;
  fn.construct = (args, newTarget) => {
    const self = new Obj(instancePrototype(newTarget));
    fn.call(self, args);
    return self;
  };
  fn.onMissing = () => giveUp("what a helper without code adds to a class");
  fn.defineHidden("prototype", prototype);
  prototype.defineHidden("constructor", fn);
  return fn;
}

/** Getters and setters stay what they are. */
function copyMembers(target: Obj, source: Value): void {
  if (!(source instanceof Obj) || source instanceof Fn) giveUp("a mixin without code");
  for (const key of enumerableKeys(source)) writable(target).define(key, source.own(key) as Slot | Accessor);
}
