import type ts from "typescript";
import { checkText, onHost, toPrimitive } from "../runtime/conversions.js";
import { Deferred } from "../runtime/deferred.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj } from "../runtime/objects.js";
import { instancePrototype } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import type { Absent, Key, Primitive, Slot, Use, Value } from "../runtime/values.js";
import { Accessor, Fn, force, Obj, PROTOTYPES } from "../runtime/values.js";

/** A built-in's behaviour. Its arguments arrive decided. */
export type Native = (self: Value, args: Value[]) => Slot;

/** A library's function, given the type of its result. `ABSENT` leaves a call that it does not cover to be made up. */
export type LibraryModel = (args: readonly Slot[], type: ts.Type | undefined) => Slot | Absent;
export type LibraryModels = Readonly<Record<string, LibraryModel>>;

const NO_UNMODELLED_MEMBERS = {};

/** A built-in that takes its arguments undecided, because it stores them or passes them on. */
export function lazyNative(call: (self: Value, args: readonly Slot[]) => Slot, name: string = ""): Fn {
  const fn = new Fn(name, (self, args) => {
    spend();
    return call(force(self), args);
  });
  fn.counterpart = NO_UNMODELLED_MEMBERS;
  return fn;
}

/** `use` says what the built-in does with its arguments. */
export function native(call: Native, use?: Use, name?: string): Fn {
  return lazyNative((self, args) => call(self, forceAll(args, use)), name);
}

export function forceAll(slots: readonly Slot[], use?: Use): Value[] {
  return slots.map((slot) => force(slot, use));
}

export type Members = Readonly<Record<Key, Native | Slot | Accessor>>;

export function addMembers<Target extends Obj>(target: Target, members: Members): Target {
  for (const key of Reflect.ownKeys(members)) {
    const member = members[key];
    target.defineHidden(key, typeof member === "function" ? native(member) : member);
  }
  return target;
}

export function getter(read: (self: Value) => Slot): Accessor {
  return new Accessor(native(read), undefined);
}

/** A value that can be passed along, and ends the path that uses it. */
export function unmodelled(what: string): Slot {
  return new Deferred(() => giveUp(what));
}

/** An object such as `Math`. Reading a member that only `counterpart` has ends the path. */
export function namespace(counterpart: object, members: Members): Obj {
  return addMembers(Object.assign(new Obj(PROTOTYPES.object), { counterpart }), members);
}

interface ConstructorDefinition {
  readonly counterpart: { readonly name: string };
  readonly prototype: Obj;
  /** What `new` makes. */
  readonly create?: (args: Value[]) => Obj;
  /** What a call without `new` gives, if that is something else. */
  readonly call?: Native;
  readonly use?: Use;
  readonly statics?: Members;
}

export function constructor({ counterpart, prototype, create, call, use, statics = {} }: ConstructorDefinition): Fn {
  const make = create ?? ((): never => giveUp(`\`new ${counterpart.name}\``));
  const fn = native(call ?? ((_, args) => make(args)), use, counterpart.name);
  fn.counterpart = counterpart;
  fn.construct = (args, newTarget) => {
    // A subclass of `Object` gets a new object, whatever it passes.
    const isSubclass = newTarget !== fn;
    const instance = make(isSubclass && prototype === PROTOTYPES.object ? [] : forceAll(args, use));
    if (isSubclass) instance.proto = instancePrototype(newTarget);
    return instance;
  };
  prototype.counterpart ??= NO_UNMODELLED_MEMBERS;
  prototype.defineHidden("constructor", fn);
  return addMembers(fn, { ...statics, name: counterpart.name, prototype });
}

/** The receiver of a built-in method, which must be of the built-in's own kind. */
export function receiver<Kind extends Obj>(self: Value, kind: abstract new (...args: never[]) => Kind): Kind {
  return self instanceof kind ? self : giveUp("a built-in method on another kind of object");
}

/** Lets the host do a function that takes and gives only primitives, and takes time in proportion to them. */
export function borrowed(holder: object, name: string): Native {
  const host = (holder as Record<string, (...args: Primitive[]) => Primitive>)[name];
  return (self, args) => {
    // Each parameter has its own way to convert an object.
    if (self instanceof Obj || args.some((arg) => arg instanceof Obj && !(arg instanceof ArrayObj))) {
      giveUp(`an object given to ${name}`);
    }
    const operands = args.map((arg) => toPrimitive(arg, "string"));
    if (typeof self === "string") spend(self.length >> 5);
    const result = onHost(() => host?.apply(self, operands));
    // A position past the end of a text.
    if (result === undefined || Number.isNaN(result)) machine.trace.missed = true;
    return typeof result === "string" ? checkText(result) : result;
  };
}

/** The same for a function that has no use for `this`. */
export function borrowStatics(holder: object, names: string): Record<string, Native> {
  const methods = Object.entries(borrowAll(holder, names));
  return Object.fromEntries(
    methods.map(([name, call]): [string, Native] => [name, (_, args) => call(undefined, args)]),
  );
}

export function borrowAll(holder: object, names: string): Record<string, Native> {
  return Object.fromEntries(names.split(" ").map((name) => [name, borrowed(holder, name)]));
}
