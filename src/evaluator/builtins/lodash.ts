import { toKey, toNumber, toText } from "../runtime/conversions.js";
import { spend } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, DateObj, filled } from "../runtime/objects.js";
import { BINARY_OPERATORS, type BinaryOperator } from "../runtime/operators.js";
import { enumerableNames, get, invoke, isNullish } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Fn, force, Obj, plainObject, PROTOTYPES, type Slot, type Value } from "../runtime/values.js";
import { forceAll, type LibraryModels } from "./define.js";

// The functions of lodash that equalities and comparators are built from.

/** The keys and items of a list or a record. lodash takes an absent one for empty. */
function entriesOf(slot: Slot): [Value, Slot][] {
  const collection = force(slot, "iteration");
  if (isNullish(collection)) return [];
  const entries: [Value, Slot][] =
    collection instanceof ArrayObj
      ? [...collection.items.map(filled).entries()]
      : enumerableNames(collection).map((key) => [key, get(collection, key)]);
  spend(entries.length);
  return entries;
}

function itemsOf(slot: Slot): Slot[] {
  return entriesOf(slot).map(([, item]) => item);
}

function namesOf(slot: Slot): string[] {
  const record = force(slot, "enumeration");
  return isNullish(record) ? [] : enumerableNames(record);
}

function stepsOf(path: Value): string[] {
  if (path instanceof ArrayObj) return forceAll(path.items).map(toText);
  return toText(path)
    .split(/[.[\]]+/)
    .filter(Boolean);
}

function at(root: Slot, path: Value): Slot {
  return stepsOf(path).reduce(
    (slot, member) => (isNullish(force(slot)) ? undefined : get(force(slot, { member }), member)),
    root,
  );
}

type Iteratee = (item: Slot, key?: Value) => Slot;

/** A function, the path of a field, or nothing for the item itself. */
function iterateeOf(slot: Slot): Iteratee {
  const given = force(slot, "call");
  if (given instanceof Fn) return (item, key) => given.call(undefined, [item, key]);
  if (given instanceof Obj) giveUp("an object as lodash's callback");
  return given === undefined ? (item) => item : (item) => at(item, given);
}

function testing(decide: (entries: [Value, Slot][], test: (entry: [Value, Slot]) => boolean) => Slot) {
  return ([collection, callback]: readonly Slot[]): Slot => {
    const iteratee = iterateeOf(callback);
    return decide(entriesOf(collection), ([key, item]) => Boolean(force(iteratee(item, key), "condition")));
  };
}

function keyed(list: Slot, callback?: Slot): { item: Slot; key: Value }[] {
  const iteratee = iterateeOf(callback);
  return itemsOf(list).map((item) => ({ item, key: force(iteratee(item), "match") }));
}

function unique(list: Slot, callback?: Slot): ArrayObj {
  const seen = new Set<Value>();
  return new ArrayObj(
    keyed(list, callback).flatMap(({ item, key }) => (!seen.has(key) && seen.add(key) ? [item] : [])),
  );
}

/** The items of the first list that the second has, or those that it lacks. */
function sifted(list: Slot, other: Slot, keepsCommon: boolean, callback?: Slot): ArrayObj {
  const keys = new Set(keyed(other, callback).map(({ key }) => key));
  return new ArrayObj(keyed(list, callback).flatMap(({ item, key }) => (keys.has(key) === keepsCommon ? [item] : [])));
}

function exclusive(first: Slot, second: Slot, callback?: Slot): ArrayObj {
  const items = [...sifted(first, second, false, callback).items, ...sifted(second, first, false, callback).items];
  return unique(new ArrayObj(items), callback);
}

function ofTwo(combine: (first: Slot, second: Slot, callback?: Slot) => Slot, takesCallback: boolean = false) {
  return (args: readonly Slot[]): Slot =>
    args.length === (takesCallback ? 3 : 2) ? combine(args[0], args[1], args[2]) : giveUp("lodash on three lists");
}

const SORTED_LAST = [null, undefined, NaN];
const isLess = BINARY_OPERATORS["<"] as BinaryOperator;

function sortBy([list, ...callbacks]: readonly Slot[]): ArrayObj {
  const given = callbacks.flatMap((each) => (force(each) instanceof ArrayObj ? itemsOf(each) : [each]));
  const iteratees = (given.length > 0 ? given : [undefined]).map(iterateeOf);
  const placeOf = (value: Value): number => SORTED_LAST.findIndex((last) => Object.is(last, value));
  const compare = (a: Value, b: Value): number =>
    placeOf(a) >= 0 || placeOf(b) >= 0 ? placeOf(a) - placeOf(b) : Number(isLess(b, a)) - Number(isLess(a, b));
  const byKeys = (a: Slot, b: Slot): number =>
    iteratees.reduce((sign, keyOf) => sign || compare(force(keyOf(a)), force(keyOf(b))), 0);
  return new ArrayObj(itemsOf(list).sort((a, b) => (spend(), byKeys(a, b))));
}

function sizeOf(slot: Slot): number {
  const value = force(slot);
  if (typeof value === "string") return value.length;
  if (value instanceof CollectionObj) return value.entries.size;
  return value instanceof ArrayObj ? value.items.length : value instanceof Obj ? namesOf(value).length : 0;
}

function picked(record: Slot, names: readonly string[]): Obj {
  const source = force(record);
  return plainObject(
    source instanceof Obj ? names.filter((key) => source.hasOwn(key)).map((key) => [key, get(source, key)]) : [],
  );
}

function flatNames(paths: readonly Slot[]): string[] {
  const names = paths.flatMap((each) => (force(each) instanceof ArrayObj ? itemsOf(each) : [each]));
  return forceAll(names).map((name) =>
    stepsOf(name).length === 1 ? toText(name) : giveUp("a nested path for lodash"),
  );
}

function textOf(slot: Slot, member: string): string {
  const value = force(slot, { member });
  return isNullish(value) ? "" : toText(value);
}

function onText(method: string) {
  return ([text, ...rest]: readonly Slot[]): Slot => invoke(textOf(text, method), method, rest);
}

function ofType(type: string) {
  return ([value]: readonly Slot[]): boolean => typeof force(value, { typeOf: type }) === type;
}

export const LODASH: LibraryModels = {
  isNil: ([value]) => isNullish(force(value, { equalTo: undefined })),
  isNull: ([value]) => force(value, { equalTo: null }) === null,
  isUndefined: ([value]) => force(value, { equalTo: undefined }) === undefined,
  isString: ofType("string"),
  isNumber: ofType("number"),
  isBoolean: ofType("boolean"),
  isFunction: ([value]) => force(value) instanceof Fn,
  isArray: ([value]) => force(value, { typeOf: "array" }) instanceof ArrayObj,
  isDate: ([value]) => force(value) instanceof DateObj,
  isObject: ([value]) => force(value, { typeOf: "object" }) instanceof Obj,
  isPlainObject([slot]) {
    const value = force(slot, { typeOf: "object" });
    return value instanceof Obj && (value.proto === PROTOTYPES.object || value.proto === null);
  },
  isEmpty: ([value]) => sizeOf(value) === 0,
  size: ([value]) => sizeOf(value),

  get([root, path, fallback]) {
    const found = at(root, force(path));
    return fallback !== undefined && force(found, "fallback") === undefined ? fallback : found;
  },
  keys: ([record]) => new ArrayObj(namesOf(record)),
  values: ([record]) => new ArrayObj(namesOf(record).map((key) => get(force(record), toKey(key)))),
  pick: ([record, ...paths]) => picked(record, flatNames(paths)),
  omit([record, ...paths]) {
    const omitted = flatNames(paths);
    return picked(
      record,
      namesOf(record).filter((name) => !omitted.includes(name)),
    );
  },

  every: testing((entries, test) => entries.every(test)),
  some: testing((entries, test) => entries.some(test)),
  filter: testing((entries, test) => new ArrayObj(entries.filter(test).map(([, item]) => item))),
  find: testing((entries, test) => entries.find(test)?.[1]),
  findIndex: testing((entries, test) => entries.findIndex(test)),
  map([collection, callback]) {
    const iteratee = iterateeOf(callback);
    return new ArrayObj(entriesOf(collection).map(([key, item]) => iteratee(item, key)));
  },
  includes: ([collection, ...rest]) =>
    invoke(
      typeof force(collection) === "string" ? force(collection) : new ArrayObj(itemsOf(collection)),
      "includes",
      rest,
    ),
  indexOf: ([list, ...rest]) => invoke(new ArrayObj(itemsOf(list)), "indexOf", rest),
  head: ([list]) => itemsOf(list)[0],
  first: ([list]) => itemsOf(list)[0],
  last: ([list]) => itemsOf(list).at(-1),
  compact: ([list]) => new ArrayObj(itemsOf(list).filter((item) => force(item, "condition"))),
  sortBy,
  uniq: ([list]) => unique(list),
  uniqBy: ([list, callback]) => unique(list, callback),
  difference: ofTwo((first, second) => sifted(first, second, false)),
  differenceBy: ofTwo((first, second, callback) => sifted(first, second, false, callback), true),
  intersection: ofTwo((first, second) => unique(sifted(first, second, true))),
  intersectionBy: ofTwo((first, second, callback) => unique(sifted(first, second, true, callback), callback), true),
  union: (lists) => unique(new ArrayObj(lists.flatMap(itemsOf))),
  xor: ofTwo(exclusive),
  xorBy: ofTwo(exclusive, true),
  zip(lists) {
    const columns = lists.map(itemsOf);
    const length = Math.max(0, ...columns.map((column) => column.length));
    return new ArrayObj(Array.from({ length }, (_, row) => new ArrayObj(columns.map((column) => column[row]))));
  },

  toLower: onText("toLowerCase"),
  toUpper: onText("toUpperCase"),
  startsWith: onText("startsWith"),
  endsWith: onText("endsWith"),
  toNumber: ([value]) => toNumber(force(value, "arithmetic")),
};
