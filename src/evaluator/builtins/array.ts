import { compareTexts } from "../../utils/text.js";
import { checkLength, onHost, toNumber, toText } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, checkSize, filled, HOLE, IteratorObj, raise } from "../runtime/objects.js";
import { callable, get, getValue, isNullish, methodOf, writable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, PROTOTYPES, type Fn, type Slot, type Value } from "../runtime/values.js";
import { isArray, TypedArrayObj } from "../runtime/views.js";
import { addMembers, constructor, forceAll, lazyNative, native, receiver, type Native } from "./define.js";
import { noticeTexts } from "./string.js";

function array(self: Value): ArrayObj {
  return receiver(self, ArrayObj);
}

function paidFor(items: Slot[]): Slot[] {
  spend(items.length >> 2);
  return items;
}

function itemsOf(self: Value): Slot[] {
  return paidFor(array(self).items);
}

/** For a change at the end, which takes the same time at any length. */
function growable(self: Value): Slot[] {
  return isArray(self) ? writable(self).items : giveUp("a built-in method on another kind of object");
}

/** What the methods that copy give: an array of no subclass, or a typed array of the same kind. */
function copyOf(self: Value, items: Slot[]): ArrayObj {
  return isArray(self) ? new ArrayObj(items.map(filled)) : array(self).like(items);
}

function position(value: Value): number | undefined {
  return value === undefined ? undefined : toNumber(value);
}

type Visitor = (item: Slot, index: number) => Slot;
type Test = (item: Slot, index: number) => boolean;

/** The elements with the host's own holes, which its methods skip as the language's do. */
function sparse(items: Slot[]): Slot[] {
  if (!items.includes(HOLE)) return items;
  const copy = new Array<Slot>(items.length);
  for (const [index, item] of items.entries()) if (item !== HOLE) copy[index] = item;
  return copy;
}

/** A method that takes a callback. The host's own method does the walking. */
function visiting(walk: (items: Slot[], test: Test, visit: Visitor, self: Value) => Slot): Native {
  return (self, [callback, thisArg]) => {
    const fn = callable(callback);
    const visit: Visitor = (item, index) => fn.call(thisArg, [item, index, self]);
    return walk(sparse(itemsOf(self)), (item, index) => Boolean(force(visit(item, index), "condition")), visit, self);
  };
}

function searching(find: (items: Value[], wanted: Value, ...from: number[]) => number | boolean): Native {
  return (self, [wanted, ...from]) => {
    const items = forceAll(sparse(itemsOf(self)));
    const found = find(items, wanted, ...from.slice(0, 1).map(toNumber));
    const isMiss = found === -1 || found === false;
    if (isMiss && typeof wanted === "string") noticeTexts(items);
    // An untyped value that was guessed to be a number is looked for among texts.
    if (isMiss && typeof wanted === "number" && typeof items[0] === "string") machine.trace.isDoubtful = true;
    return found;
  };
}

function folding(name: "reduce" | "reduceRight"): Fn {
  return lazyNative((self, args) => {
    const fn = callable(force(args[0], "call"));
    const items = sparse(itemsOf(self));
    const step = (total: Slot, item: Slot, index: number): Slot => fn.call(undefined, [total, item, index, self]);
    if (args.length > 1) return items[name](step, args[1]);
    return items.length > 0 ? items[name](step) : raise("TypeError", "reduce of an empty array with no initial value");
  });
}

function sorted(self: Value, callback: Value): Slot[] {
  const items = itemsOf(self);
  if (callback === undefined && self instanceof TypedArrayObj) return [...self.view.toSorted()];
  const fn = callback === undefined ? undefined : callable(callback);
  const compare = (a: Slot, b: Slot): number => {
    spend();
    if (fn) return toNumber(force(fn.call(undefined, [a, b])));
    return compareTexts(toText(force(a)), toText(force(b)));
  };
  const present = items.filter((item) => force(item) !== undefined);
  return [
    ...present.sort(compare),
    ...items.filter((item) => item !== HOLE && force(item) === undefined),
    ...items.filter((item) => item === HOLE),
  ];
}

const DEEPEST_FLATTENING = 32;

function flattened(items: readonly Slot[], depth: number, level: number = 0): Slot[] {
  spend(items.length + 1);
  if (level > DEEPEST_FLATTENING) giveUp("deeply nested arrays");
  const flat = items.flatMap((item) => {
    const value = depth - level >= 1 ? force(item) : undefined;
    return isArray(value) ? flattened(sparse(value.items), depth, level + 1) : [item];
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
    const between = separator === undefined ? "," : toText(separator);
    checkLength(texts.reduce((length, text) => length + text.length + between.length, -between.length));
    return texts.join(between);
  } finally {
    joining.delete(self);
  }
}

function inPlace(arrange: (items: Slot[], args: Value[], self: Value) => Slot[]): Native {
  return (self, args) => {
    const target = writable(array(self));
    arrange([...itemsOf(self)], args, self).forEach((item, index) => target.put(index, item));
    return self;
  };
}

/** Splices `items` as the arguments of `splice` say, and gives what was removed. */
function splice(items: Slot[], args: Value[]): Slot[] {
  const [start, count, ...added] = args;
  const removed = paidFor(items).splice(
    position(start) ?? 0,
    args.length === 1 ? Infinity : (position(count) ?? 0),
    ...added,
  );
  checkSize(items.length);
  return removed;
}

function* entriesOf(items: readonly Slot[]): Generator<Slot> {
  for (const [index, item] of items.entries()) yield new ArrayObj([index, filled(item)]);
}

function* valuesOf(items: readonly Slot[]): Generator<Slot> {
  for (const item of items) yield filled(item);
}

const values: Native = (self) => new IteratorObj(valuesOf(itemsOf(self)));

addMembers(PROTOTYPES.array, {
  every: visiting((items, test) => items.every(test)),
  some: visiting((items, test) => items.some(test)),
  find: visiting((items, test) => found(items, items.findIndex(test))),
  findLast: visiting((items, test) => found(items, items.findLastIndex(test))),
  findIndex: visiting((items, test) => items.findIndex(test)),
  findLastIndex: visiting((items, test) => items.findLastIndex(test)),
  filter: visiting((items, test, _, self) => array(self).like(items.filter(test))),
  map: visiting((items, _, visit, self) =>
    array(self).like(Array.from(items, (item, index) => (index in items ? visit(item, index) : HOLE))),
  ),
  flatMap: visiting((items, _, visit) => new ArrayObj(flattened(items.map(visit), 1))),
  forEach: visiting((items, _, visit) => void items.forEach(visit)),
  includes: searching((items, wanted, from) => items.includes(wanted, from)),
  indexOf: searching((items, wanted, from) => items.indexOf(wanted, from)),
  lastIndexOf: searching((items, wanted, from = Infinity) => items.lastIndexOf(wanted, from)),
  reduce: folding("reduce"),
  reduceRight: folding("reduceRight"),
  at: (self, [index]) => filled(array(self).items.at(toNumber(index))),
  slice: (self, [start, end]) => array(self).like(itemsOf(self).slice(position(start), position(end))),
  concat: (self, args) =>
    array(self).like(paidFor([self, ...args].flatMap((each) => (isArray(each) ? each.items : [each])))),
  flat: (self, [depth]) => new ArrayObj(flattened(sparse(array(self).items), position(depth) ?? 1)),
  toSorted: (self, [callback]) => copyOf(self, sorted(self, callback)),
  toReversed: (self) => copyOf(self, itemsOf(self).toReversed()),
  join,
  toString: native((self) => join(self, [])),
  values,
  [Symbol.iterator]: values,
  keys: (self) => new IteratorObj(itemsOf(self).keys()),
  entries: (self) => new IteratorObj(entriesOf(itemsOf(self))),
  push: lazyNative((self, args) => checkSize(growable(self).push(...args))),
  unshift: lazyNative((self, args) => checkSize(paidFor(growable(self)).unshift(...args))),
  pop: (self) => filled(growable(self).pop()),
  shift: (self) => filled(paidFor(growable(self)).shift()),
  splice: (self, args) => array(self).like(splice(growable(self), args)),
  toSpliced(self, args) {
    const items = [...itemsOf(self)];
    splice(items, args);
    return new ArrayObj(items.map(filled));
  },
  with(self, [index, value]) {
    const [items, at] = [itemsOf(self), toNumber(index)];
    return copyOf(
      self,
      onHost(() => items.with(at, value)),
    );
  },
  reverse: inPlace((items) => items.reverse()),
  sort: inPlace((_, [callback], self) => sorted(self, callback)),
  fill: inPlace((items, [value, start, end]) => items.fill(value, position(start), position(end))),
});

function found(items: readonly Slot[], index: number): Slot {
  if (index < 0) machine.trace.missed = true;
  return items[index];
}

/** The items of an iterable or an array-like object, as `Array.from` takes them. */
export function listFrom(source: Value, mapper?: Value): Slot[] {
  const items = methodOf(source, Symbol.iterator)
    ? toList(source)
    : ofLength(Math.max(0, Math.trunc(toNumber(getValue(source, "length")))) || 0).items.map((_, index) =>
        get(source, String(index)),
      );
  return mapper === undefined ? items : items.map((item, index) => callable(mapper).call(undefined, [item, index]));
}

function ofLength(length: number): ArrayObj {
  const array = new ArrayObj([]);
  array.resize(length);
  return array;
}

export const ArrayConstructor = constructor({
  counterpart: Array,
  prototype: PROTOTYPES.array,
  create: (args) => (args.length === 1 && typeof args[0] === "number" ? ofLength(args[0]) : new ArrayObj(args)),
  statics: {
    isArray: lazyNative((_, [slot]) => isArray(force(slot, { typeOf: "array" }))),
    from: lazyNative(
      (_, [source, mapper]) => new ArrayObj(listFrom(force(source, "iteration"), force(mapper, "call"))),
    ),
    of: lazyNative((_, args) => new ArrayObj([...args])),
  },
});
