import { toKey, toText } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { machine } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, DateObj, RegExpObj } from "../runtime/objects.js";
import { callable, enumerableKeys, enumerableNames, get, getValue, has, inherits } from "../runtime/properties.js";
import { isNullish, ownKeys, prototypeOf, set, setPrototype, writable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Accessor, Fn, force, Obj, plainObject, PROTOTYPES } from "../runtime/values.js";
import type { Key, Slot, Value } from "../runtime/values.js";
import { addMembers, constructor, getter, lazyNative, namespace, native } from "./define.js";

function asObject(value: Value): Obj {
  return value instanceof Obj ? value : giveUp("a boxed primitive");
}

function hasOwn(value: Value, key: Value): boolean {
  return value instanceof Obj
    ? value.hasOwn(toKey(key))
    : (key === "length" && typeof value === "string") || ownKeys(value).includes(toKey(key));
}

function tagOf(value: Value): string {
  if (!(value instanceof Obj)) return Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (value instanceof CollectionObj) return value.kind === "map" ? "Map" : "Set";
  if (has(value, Symbol.toStringTag)) return toText(getValue(value, Symbol.toStringTag));
  if (value instanceof ArrayObj) return "Array";
  if (value instanceof DateObj) return "Date";
  if (value instanceof RegExpObj) return "RegExp";
  if (value instanceof Fn) return "Function";
  return inherits(value, PROTOTYPES.error) ? "Error" : "Object";
}

function defineProperty(target: Obj, key: Key, descriptor: Value): Obj {
  const part = (name: string): Slot => (has(asObject(descriptor), name) ? get(descriptor, name) : undefined);
  const [read, write] = [force(part("get")), force(part("set"))].map((fn) => (fn instanceof Fn ? fn : undefined));
  const member = (read ?? write) ? new Accessor(read, write) : part("value");
  const isEnumerable = force(part("enumerable")) ?? (target.props.has(key) && !target.hidden?.has(key));
  if (isEnumerable) writable(target).define(key, member);
  else writable(target).defineHidden(key, member);
  return target;
}

function defineProperties(target: Obj, descriptors: Value): Obj {
  for (const key of enumerableKeys(descriptors)) defineProperty(target, key, getValue(descriptors, key));
  return target;
}

function listing(list: (value: Value) => Slot[]): Fn {
  return native((_, [value]) => new ArrayObj(list(value)), "enumeration");
}

addMembers(PROTOTYPES.object, {
  hasOwnProperty: native((self, [key]) => hasOwn(self, key)),
  propertyIsEnumerable: native((self, [key]) => enumerableKeys(self).includes(toKey(key))),
  toString: native((self) => `[object ${tagOf(self)}]`),
  valueOf: native((self) => self),
  ["__proto__"]: getter(prototypeOf),
});

addMembers(PROTOTYPES.function, {
  call: lazyNative((fn, [self, ...args]) => callable(fn).call(self, args)),
  apply: (fn, [self, args]) => callable(fn).call(self, isNullish(args) ? [] : toList(args)),
  bind: lazyNative((fn, [self, ...bound]) => new Fn("", (_, args) => callable(fn).call(self, [...bound, ...args]))),
  [Symbol.hasInstance]: undefined,
  name: getter((fn) => callable(fn).name),
});

export const ObjectConstructor = constructor({
  counterpart: Object,
  prototype: PROTOTYPES.object,
  create: ([value]) => (value instanceof Obj ? value : plainObject()),
  statics: {
    keys: listing(enumerableNames),
    values: listing((value) => enumerableNames(value).map((key) => get(value, key))),
    entries: listing((value) => enumerableNames(value).map((key) => new ArrayObj([key, get(value, key)]))),
    getOwnPropertyNames: listing((value) => ownKeys(value).filter((key) => typeof key === "string")),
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
    assign: native((_, [target, ...sources]) => {
      for (const source of sources.filter((each) => !isNullish(each))) {
        for (const key of enumerableKeys(source)) set(target, key, get(source, key));
      }
      return target;
    }, "enumeration"),
    fromEntries: (_, [pairs]) =>
      plainObject(toList(pairs).map((pair) => [toKey(getValue(force(pair), "0")), get(force(pair), "1")])),
    defineProperty: (_, [target, key, descriptor]) => defineProperty(asObject(target), toKey(key), descriptor),
    defineProperties: (_, [target, descriptors]) => defineProperties(asObject(target), descriptors),
    freeze: (_, [value]) =>
      value instanceof Obj && !value.counterpart ? Object.assign(value, { isFrozen: true }) : value,
    isFrozen: (_, [value]) => !(value instanceof Obj) || value.isFrozen,
    seal: (_, [value]) => value,
  },
});

export const ReflectNamespace = namespace(Reflect, {
  ownKeys: listing(ownKeys),
  has: (_, [value, key]) => has(asObject(value), toKey(key)),
  get: (_, [value, key]) => get(value, toKey(key)),
  getPrototypeOf: (_, [value]) => prototypeOf(value),
});
