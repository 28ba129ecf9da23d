import { getOrCreate } from "../../utils/caches.js";
import { iterate, toList } from "../runtime/iteration.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, IteratorObj, raise } from "../runtime/objects.js";
import { callable, get, getValue, isNullish } from "../runtime/properties.js";
import {
  ABSENT,
  force,
  Lazy,
  Obj,
  plainObject,
  PROTOTYPES,
  type Fn,
  type Slot,
  type Use,
  type Value,
} from "../runtime/values.js";
import { addMembers, constructor, getter, lazyNative, receiver, type Members, type Native } from "./define.js";
import { noticeTexts } from "./string.js";

function collection(self: Value): CollectionObj {
  return receiver(self, CollectionObj);
}

/** Iterates over the live entries, as the language does. */
function listing(pick: (key: Value, slot: Slot) => Slot): Native {
  function* list(self: Value): Generator<Slot> {
    for (const [key, slot] of collection(self).entries) yield pick(key, slot);
  }
  return (self) => new IteratorObj(list(self));
}

const values = listing((_, slot) => slot);
const entries = listing((key, slot) => new ArrayObj([key, slot]));

function lookUp(self: Value, key: Value): ReturnType<CollectionObj["lookUp"]> {
  const found = collection(self).lookUp(key);
  if (found === ABSENT && typeof key === "string") noticeTexts(collection(self).entries.keys());
  return found;
}

/** `map.get(key) === undefined` asks whether the key is there, and does not show that the value can be absent. */
class Found extends Lazy {
  constructor(private readonly slot: Lazy) {
    super();
  }

  force(use?: Use): Value {
    const testsAbsence = typeof use === "object" && "equalTo" in use && isNullish(use.equalTo);
    return this.slot.force(testsAbsence ? undefined : use);
  }
}

const SHARED: Members = {
  has: (self, [key]) => lookUp(self, key) !== ABSENT,
  delete: (self, [key]) => collection(self).entries.delete(key),
  clear: (self) => void collection(self).entries.clear(),
  size: getter((self) => collection(self).entries.size),
  keys: listing((key) => key),
  values,
  entries,
  forEach(self, [callback, thisArg]) {
    for (const [key, slot] of collection(self).entries) {
      spend();
      callable(callback).call(thisArg, [slot, key, self]);
    }
    return undefined;
  },
};

addMembers(PROTOTYPES.map, {
  ...SHARED,
  [Symbol.iterator]: entries,
  get(self, [key]) {
    const found = lookUp(self, key);
    if (found !== ABSENT) return found instanceof Lazy ? new Found(found) : (found as Slot);
    machine.trace.missed = true;
    return undefined;
  },
  set: lazyNative((self, [key, slot]) => {
    collection(self).store(force(key), slot);
    return self;
  }),
});

type Contents = ReadonlySet<Value>;

/** A method of set algebra. Its argument may be any set-like object, of which only sets and maps are followed. */
function combining(combine: (own: Contents, other: Contents) => Value[] | boolean): Native {
  return (self, [other]) => {
    const [own, others] = [collection(self).entries, collection(other).entries];
    spend(own.size + others.size);
    const result = combine(new Set(own.keys()), new Set(others.keys()));
    if (typeof result === "boolean") return result;
    const set = new CollectionObj("set");
    for (const member of result) set.store(member, member);
    return set;
  };
}

function without(own: Contents, other: Contents): Value[] {
  return [...own].filter((member) => !other.has(member));
}

function common(own: Contents, other: Contents): Value[] {
  return own.size > other.size ? common(other, own) : [...own].filter((member) => other.has(member));
}

addMembers(PROTOTYPES.set, {
  ...SHARED,
  union: combining((own, other) => [...own, ...other]),
  intersection: combining(common),
  difference: combining(without),
  symmetricDifference: combining((own, other) => [...without(own, other), ...without(other, own)]),
  isSubsetOf: combining((own, other) => without(own, other).length === 0),
  isSupersetOf: combining((own, other) => without(other, own).length === 0),
  isDisjointFrom: combining((own, other) => common(own, other).length === 0),
  [Symbol.iterator]: values,
  add(self, [member]) {
    collection(self).store(member, member);
    return self;
  },
});

addMembers(PROTOTYPES.iterator, {
  [Symbol.iterator]: (self) => self,
  next(self) {
    machine.changes++;
    const step = receiver(self, IteratorObj).source.next();
    return plainObject([
      ["value", step.value as Slot],
      ["done", step.done === true],
    ]);
  },
  toArray: (self) => new ArrayObj(toList(self)),
});

export function toEntry(item: Slot): [key: Value, slot: Slot] {
  const pair = force(item);
  return pair instanceof Obj ? [getValue(pair, "0"), get(pair, "1")] : raise("TypeError", "an entry must be an object");
}

/** The work of `Object.groupBy` and `Map.groupBy`. */
export function groupsOf<Key>(items: Value, keyOf: Value, convert: (key: Value) => Key): Map<Key, ArrayObj> {
  const groups = new Map<Key, ArrayObj>();
  const fn = callable(keyOf);
  toList(items).forEach((item, index) => {
    const key = convert(force(fn.call(undefined, [item, index])));
    getOrCreate(groups, key, () => new ArrayObj([])).items.push(item);
  });
  return groups;
}

const groupBy: Native = (_, [items, keyOf]) => {
  const map = new CollectionObj("map");
  for (const [key, group] of groupsOf(items, keyOf, (each) => each)) map.store(key, group);
  return map;
};

function collectionConstructor(counterpart: { name: string }, kind: "map" | "set", prototype: Obj): Fn {
  return constructor({
    counterpart,
    prototype: addMembers(prototype, { [Symbol.toStringTag]: counterpart.name }),
    use: "iteration",
    statics: counterpart === Map ? { groupBy } : {},
    create([source]) {
      const result = new CollectionObj(kind);
      result.proto = prototype;
      for (const item of isNullish(source) ? [] : iterate(source)) {
        if (kind === "set") result.store(force(item), force(item));
        else result.store(...toEntry(item));
      }
      return result;
    },
  });
}

/** Nothing is collected during a search, so a weak collection is a strong one with fewer methods. */
function weakPrototype(strong: Obj): Obj {
  const prototype = new Obj(PROTOTYPES.object);
  for (const name of ["get", "set", "add", "has", "delete"].filter((each) => strong.hasOwn(each))) {
    prototype.defineHidden(name, strong.stored(name));
  }
  return prototype;
}

export const COLLECTIONS = {
  Map: collectionConstructor(Map, "map", PROTOTYPES.map),
  Set: collectionConstructor(Set, "set", PROTOTYPES.set),
  WeakMap: collectionConstructor(WeakMap, "map", weakPrototype(PROTOTYPES.map)),
  WeakSet: collectionConstructor(WeakSet, "set", weakPrototype(PROTOTYPES.set)),
};
