import { checkText, toKey } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, checkSize, DateObj, IteratorObj, RegExpObj } from "../runtime/objects.js";
import {
  callable,
  construct,
  copyProperties,
  enumerableKeys,
  enumerableNames,
  get,
  getValue,
  has,
  inherits,
  isNullish,
  ownKeys,
  prototypeOf,
  set,
  setPrototype,
} from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import {
  Accessor,
  Fn,
  force,
  Obj,
  plainObject,
  PROTOTYPES,
  type Key,
  type Slot,
  type Value,
} from "../runtime/values.js";
import { ArgumentsObj, isArray } from "../runtime/views.js";
import { groupsOf, toEntry } from "./collections.js";
import { addMembers, constructor, getter, lazyNative, namespace, native } from "./define.js";
import { asObject, defineProperties, defineProperty, describeProperty } from "./descriptors.js";

/** `Object(1)`, which code makes to tell primitives from objects. */
class Boxed extends Obj {
  override own(): never {
    return giveUp("a boxed primitive");
  }

  override ownKeys(): never {
    return this.own();
  }
}

function toObject(value: Value): Obj {
  if (value instanceof Obj) return value;
  return isNullish(value) ? plainObject() : new Boxed(prototypeOf(value));
}

function hasOwn(value: Value, name: Value): boolean {
  const key = toKey(name);
  machine.surroundings.noticeOwnKeyTest();
  if (!(value instanceof Obj)) return allKeys(value).includes(key);
  return value.counterpart ? Object.hasOwn(value.counterpart, key) : value.hasOwn(key);
}

/** Own keys with the `length` of a text or an array, which is not stored. */
function allKeys(value: Value): Key[] {
  if (value instanceof Fn || (value instanceof Obj && value.counterpart)) giveUp("the hidden keys of a built-in");
  const keys = ownKeys(value);
  if (typeof value === "string") keys.push("length");
  else if (isArray(value)) keys.splice(value.items.length, 0, "length");
  return keys;
}

export function tagOf(value: Value): string {
  if (!(value instanceof Obj)) return Object.prototype.toString.call(value).slice("[object ".length, -1);
  const tag = has(value, Symbol.toStringTag) ? getValue(value, Symbol.toStringTag) : undefined;
  if (typeof tag === "string") return tag;
  if (value instanceof ArrayObj) return value instanceof ArgumentsObj ? "Arguments" : "Array";
  if (value instanceof DateObj) return "Date";
  if (value instanceof RegExpObj) return "RegExp";
  if (value instanceof Fn) return "Function";
  if (value instanceof IteratorObj) giveUp("the tag of an iterator");
  return inherits(value, PROTOTYPES.error) ? "Error" : "Object";
}

function bind(fn: Fn, self: Slot, bound: readonly Slot[]): Fn {
  return new Fn(checkText(`bound ${fn.name}`), (_, args) => {
    spend(1 + (checkSize(bound.length + args.length) >> 2));
    return fn.call(self, [...bound, ...args]);
  });
}

function argumentsFrom(list: Value): Slot[] {
  return list instanceof ArrayObj ? toList(list) : giveUp("arguments that are no array");
}

function listing(list: (value: Value) => Slot[]): Fn {
  return native((_, [value]) => new ArrayObj(list(value)), "enumeration");
}

addMembers(PROTOTYPES.object, {
  hasOwnProperty: native((self, [key]) => hasOwn(self, key)),
  propertyIsEnumerable: native((self, [key]) => enumerableKeys(self).includes(toKey(key))),
  toString: native((self) => checkText(`[object ${tagOf(self)}]`)),
  valueOf: native((self) => self),
  isPrototypeOf: native((self, [value]) => inherits(value, self)),
  ["__proto__"]: new Accessor(
    native(prototypeOf),
    native((self, [prototype]) => void setPrototype(asObject(self), prototype === null ? null : asObject(prototype))),
  ),
});

addMembers(PROTOTYPES.function, {
  call: lazyNative((fn, [self, ...args]) => callable(fn).call(self, args)),
  apply: (fn, [self, args]) => callable(fn).call(self, isNullish(args) ? [] : argumentsFrom(args)),
  bind: lazyNative((fn, [self, ...bound]) => bind(callable(fn), self, bound)),
  [Symbol.hasInstance]: undefined,
  name: getter((fn) => callable(fn).name),
});

const getOwnPropertyDescriptor = native((_, [target, key]) => describeProperty(asObject(target), toKey(key)));

export const ObjectConstructor = constructor({
  counterpart: Object,
  prototype: PROTOTYPES.object,
  create: ([value]) => toObject(value),
  statics: {
    keys: listing(enumerableNames),
    values: listing((value) => enumerableNames(value).map((key) => get(value, key))),
    entries: listing((value) => enumerableNames(value).map((key) => new ArrayObj([key, get(value, key)]))),
    getOwnPropertyNames: listing((value) => allKeys(value).filter((key) => typeof key === "string")),
    getOwnPropertySymbols: listing((value) => ownKeys(value).filter((key) => typeof key === "symbol")),
    is(_, [a, b]) {
      machine.surroundings.noticeNaNTest();
      return Object.is(a, b);
    },
    hasOwn: native((_, [value, key]) => hasOwn(value, key)),
    getPrototypeOf: (_, [value]) => prototypeOf(value),
    setPrototypeOf(_, [target, prototype]) {
      setPrototype(asObject(target), prototype);
      return target;
    },
    create(_, [prototype, descriptors]) {
      const object = new Obj(null);
      setPrototype(object, prototype);
      return descriptors === undefined ? object : defineProperties(object, descriptors);
    },
    assign: lazyNative((_, [given, ...sources]) => {
      const target = asObject(force(given, "enumeration"));
      for (const source of sources) copyProperties(target, source, (key, slot) => set(target, key, slot));
      return target;
    }),
    fromEntries: (_, [pairs]) =>
      plainObject(
        toList(pairs)
          .map(toEntry)
          .map(([key, slot]) => [toKey(key), slot]),
      ),
    getOwnPropertyDescriptor,
    getOwnPropertyDescriptors: (_, [value]) =>
      plainObject(ownKeys(value).map((key) => [key, describeProperty(asObject(value), key)])),
    groupBy(_, [items, keyOf]) {
      const groups = new Obj(null);
      for (const [key, group] of groupsOf(items, keyOf, toKey)) groups.define(key, group);
      return groups;
    },
    defineProperty: (_, [target, key, descriptor]) => defineProperty(asObject(target), toKey(key), descriptor),
    defineProperties: (_, [target, descriptors]) => defineProperties(asObject(target), descriptors),
    freeze: (_, [value]) =>
      value instanceof Obj && !value.counterpart ? Object.assign(value, { isFrozen: true }) : value,
    isFrozen: (_, [value]) => !(value instanceof Obj) || value.isFrozen === true,
    // Adding a property to such an object is a fault that the type checker finds.
    seal: (_, [value]) => value,
    preventExtensions: (_, [value]) => value,
  },
});

export const ReflectNamespace = namespace(Reflect, {
  ownKeys: listing((value) => allKeys(asObject(value))),
  apply: (_, [fn, self, args]) => callable(fn).call(self, argumentsFrom(args)),
  construct: (_, [fn, args, newTarget = fn]) => construct(fn, argumentsFrom(args), callable(newTarget)),
  getOwnPropertyDescriptor,
  has: (_, [value, key]) => has(asObject(value), toKey(key)),
  get: (_, [value, key, self = value]) => get(asObject(value), toKey(key), self),
  getPrototypeOf: (_, [value]) => asObject(value).proto,
});
