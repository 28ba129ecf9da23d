import { checkText, toNumber, toText } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, checkSize, IteratorObj, raise } from "../runtime/objects.js";
import { callable, get, getValue, isNullish, methodOf, writable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, PROTOTYPES, type Fn, type Slot, type Value } from "../runtime/values.js";
import { addMembers, constructor, lazyNative, receiver, type Native, native } from "./define.js";
import { noticeTexts } from "./string.js";

function itemsOf(self: Value): Slot[] {
  const { items } = receiver(self, ArrayObj);
  spend(items.length >> 2);
  return items;
}

function changed(self: Value): Slot[] {
  return itemsOf(writable(receiver(self, ArrayObj)));
}

/** A new array of the same sort as `self`: a subclass or a typed array stays one. */
function like(self: Value, items: Slot[]): ArrayObj {
  const { proto, convert } = receiver(self, ArrayObj);
  return Object.assign(new ArrayObj(convert ? items.map(convert) : items), { proto, convert });
}

function position(value: Value): number | undefined {
  return value === undefined ? undefined : toNumber(value);
}

type Visitor = (item: Slot, index: number) => Slot;
type Test = (item: Slot, index: number) => boolean;

/** A method that takes a callback. The host's own method does the walking. */
function visiting(walk: (items: Slot[], test: Test, visit: Visitor, self: Value) => Slot): Native {
  return (self, [callback, thisArg]) => {
    const fn = callable(callback);
    const visit: Visitor = (item, index) => fn.call(thisArg, [item, index, self]);
    return walk(itemsOf(self), (item, index) => Boolean(force(visit(item, index), "condition")), visit, self);
  };
}

function searching(find: (items: Value[], wanted: Value, from: number | undefined) => number | boolean): Native {
  return (self, [wanted, from]) => {
    const items = itemsOf(self).map((item) => force(item));
    const found = find(items, wanted, position(from));
    if (typeof wanted === "string" && (found === -1 || found === false)) noticeTexts(items);
    return found;
  };
}

function folding(isReversed: boolean): Fn {
  return lazyNative((self, [callback, ...start]) => {
    const fn = callable(force(callback, "call"));
    const entries = [...itemsOf(self).entries()];
    if (isReversed) entries.reverse();
    if (start.length === 0 && entries.length === 0)
      raise("TypeError", "reduce of an empty array with no initial value");
    const first = start.length > 0 ? start[0] : entries.shift()?.[1];
    return entries.reduce((total, [index, item]) => fn.call(undefined, [total, item, index, self]), first);
  });
}

function sorted(self: Value, callback: Value): Slot[] {
  const items = itemsOf(self);
  const isTyped = receiver(self, ArrayObj).convert !== undefined;
  const compare = (a: Slot, b: Slot): number => {
    spend();
    if (callback !== undefined) return toNumber(force(callable(callback).call(undefined, [a, b])));
    if (isTyped) return toNumber(force(a)) - toNumber(force(b));
    const [x, y] = [toText(force(a)), toText(force(b))];
    return Number(x > y) - Number(x < y);
  };
  const present = items.filter((item) => force(item) !== undefined);
  return [...present.sort(compare), ...items.slice(present.length).fill(undefined)];
}

function flattened(items: readonly Slot[], depth: number): Slot[] {
  spend(items.length + 1);
  const flat = items.flatMap((item) => {
    const value = depth >= 1 ? force(item) : undefined;
    return value instanceof ArrayObj && !value.convert ? flattened(value.items, Math.min(depth, 32) - 1) : [item];
  });
  checkSize(flat.length);
  return flat;
}

const joining = new Set<Value>();

function join(self: Value, [separator]: Value[]): string {
  if (joining.has(self)) giveUp("an array that contains itself");
  joining.add(self);
  try {
    const texts = itemsOf(self).map((item) => (isNullish(force(item)) ? "" : toText(force(item))));
    return checkText(texts.join(separator === undefined ? "," : toText(separator)));
  } finally {
    joining.delete(self);
  }
}

function inPlace(change: (items: Slot[], args: Value[], self: Value) => unknown): Native {
  return (self, args) => {
    change(changed(self), args, self);
    return self;
  };
}

const values: Native = (self) => new IteratorObj(itemsOf(self).values());

addMembers(PROTOTYPES.array, {
  every: visiting((items, test) => items.every(test)),
  some: visiting((items, test) => items.some(test)),
  find: visiting((items, test) => found(items, items.findIndex(test))),
  findLast: visiting((items, test) => found(items, items.findLastIndex(test))),
  findIndex: visiting((items, test) => items.findIndex(test)),
  findLastIndex: visiting((items, test) => items.findLastIndex(test)),
  filter: visiting((items, test, _, self) => like(self, items.filter(test))),
  map: visiting((items, _, visit, self) => like(self, items.map(visit))),
  flatMap: visiting((items, _, visit) => new ArrayObj(flattened(items.map(visit), 1))),
  forEach: visiting((items, _, visit) => void items.forEach(visit)),
  includes: searching((items, wanted, from) => items.includes(wanted, from)),
  indexOf: searching((items, wanted, from) => items.indexOf(wanted, from)),
  lastIndexOf: searching((items, wanted, from) => items.lastIndexOf(wanted, from ?? Infinity)),
  reduce: folding(false),
  reduceRight: folding(true),
  at: (self, [index]) => itemsOf(self).at(toNumber(index)),
  slice: (self, [start, end]) => like(self, itemsOf(self).slice(position(start), position(end))),
  concat: (self, args) => like(self, flattened([self, ...args], 1)),
  flat: (self, [depth]) => new ArrayObj(flattened(itemsOf(self), position(depth) ?? 1)),
  toSorted: (self, [callback]) => like(self, sorted(self, callback)),
  toReversed: (self) => like(self, itemsOf(self).toReversed()),
  join,
  toString: native((self) => join(self, [])),
  values,
  [Symbol.iterator]: values,
  keys: (self) => new IteratorObj(itemsOf(self).keys()),
  entries: (self) =>
    new IteratorObj(
      itemsOf(self)
        .map((item, index) => new ArrayObj([index, item]))
        .values(),
    ),
  push: lazyNative((self, args) => checkSize(changed(self).push(...args))),
  unshift: lazyNative((self, args) => checkSize(changed(self).unshift(...args))),
  pop: (self) => changed(self).pop(),
  shift: (self) => changed(self).shift(),
  splice(self, args) {
    const [start, count, ...added] = args;
    const removed = changed(self).splice(
      position(start) ?? 0,
      args.length === 1 ? Infinity : (position(count) ?? 0),
      ...added,
    );
    checkSize(itemsOf(self).length);
    return new ArrayObj(removed);
  },
  reverse: inPlace((items) => items.reverse()),
  sort: inPlace((items, [callback], self) => items.splice(0, items.length, ...sorted(self, callback))),
  fill: inPlace((items, [value, start, end], self) =>
    items.fill(like(self, [value]).items[0], position(start), position(end)),
  ),
});

function found(items: readonly Slot[], index: number): Slot {
  if (index < 0) machine.trace.missed = true;
  return items[index];
}

/** The items of an iterable or an array-like object, as `Array.from` takes them. */
export function listFrom(source: Value, mapper?: Value): Slot[] {
  const items = methodOf(source, Symbol.iterator)
    ? toList(source)
    : ofLength(toNumber(getValue(source, "length")) || 0).items.map((_, index) => get(source, String(index)));
  return mapper === undefined ? items : items.map((item, index) => callable(mapper).call(undefined, [item, index]));
}

export function ofLength(length: number): ArrayObj {
  const array = new ArrayObj([]);
  array.resize(length);
  return array;
}

export const ArrayConstructor = constructor({
  counterpart: Array,
  prototype: PROTOTYPES.array,
  create: (args) => (args.length === 1 && typeof args[0] === "number" ? ofLength(args[0]) : new ArrayObj(args)),
  statics: {
    isArray: lazyNative((_, [slot]) => {
      const value = force(slot, { typeOf: "array" });
      return value instanceof ArrayObj && !value.convert;
    }),
    from: lazyNative(
      (_, [source, mapper]) => new ArrayObj(listFrom(force(source, "iteration"), force(mapper, "call"))),
    ),
    of: lazyNative((_, args) => new ArrayObj([...args])),
  },
});
