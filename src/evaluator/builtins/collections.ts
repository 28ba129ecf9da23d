import { iterate, toList } from "../runtime/iteration.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, IteratorObj } from "../runtime/objects.js";
import { callable, get, getValue, isNullish } from "../runtime/properties.js";
import { ABSENT, force, Obj, plainObject, PROTOTYPES, type Fn, type Slot, type Value } from "../runtime/values.js";
import { addMembers, constructor, getter, lazyNative, receiver, type Members, type Native } from "./define.js";
import { noticeTexts } from "./string.js";

function collection(self: Value): CollectionObj {
  return receiver(self, CollectionObj);
}

/** Iterates over the live entries, as the language does. */
function listing(pick: (key: Value, slot: Slot) => Slot): Native {
  return (self) =>
    new IteratorObj(
      (function* (): Generator<Slot> {
        for (const [key, slot] of collection(self).entries) yield pick(key, slot);
      })(),
    );
}

const values = listing((_, slot) => slot);
const entries = listing((key, slot) => new ArrayObj([key, slot]));

function lookUp(self: Value, key: Value): ReturnType<CollectionObj["lookUp"]> {
  const found = collection(self).lookUp(key);
  if (found === ABSENT && typeof key === "string") noticeTexts(collection(self).entries.keys());
  return found;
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
    if (found !== ABSENT) return found as Slot;
    machine.trace.missed = true;
    return undefined;
  },
  set: lazyNative((self, [key, slot]) => {
    collection(self).store(force(key), slot);
    return self;
  }),
});

addMembers(PROTOTYPES.set, {
  ...SHARED,
  [Symbol.iterator]: values,
  add(self, [member]) {
    collection(self).store(member, member);
    return self;
  },
});

addMembers(PROTOTYPES.iterator, {
  [Symbol.iterator]: (self) => self,
  next(self) {
    const step = receiver(self, IteratorObj).source.next();
    return plainObject([
      ["value", step.value as Slot],
      ["done", step.done === true],
    ]);
  },
  toArray: (self) => new ArrayObj(toList(self)),
});

function collectionConstructor(counterpart: { name: string }, kind: "map" | "set", prototype: Obj): Fn {
  return constructor({
    counterpart,
    prototype,
    use: "iteration",
    create([source]) {
      const result = Object.assign(new CollectionObj(kind), { proto: prototype });
      for (const item of isNullish(source) ? [] : iterate(source)) {
        const value = force(item);
        if (kind === "set") result.store(value, value);
        else result.store(getValue(value, "0"), get(value, "1"));
      }
      return result;
    },
  });
}

/** Nothing is collected during a search, so a weak collection is a strong one with fewer methods. */
function weakPrototype(strong: Obj): Obj {
  const prototype = new Obj(PROTOTYPES.object);
  for (const name of ["get", "set", "add", "has", "delete"].filter((each) => strong.hasOwn(each))) {
    prototype.defineHidden(name, strong.props.get(name));
  }
  return prototype;
}

export const COLLECTIONS = {
  Map: collectionConstructor(Map, "map", PROTOTYPES.map),
  Set: collectionConstructor(Set, "set", PROTOTYPES.set),
  WeakMap: collectionConstructor(WeakMap, "map", weakPrototype(PROTOTYPES.map)),
  WeakSet: collectionConstructor(WeakSet, "set", weakPrototype(PROTOTYPES.set)),
};
