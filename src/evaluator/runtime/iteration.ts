import { machine, spend } from "./machine.js";
import { ArrayObj, checkSize, filled, IteratorObj, raise } from "./objects.js";
import { get, getValue, invoke, methodOf } from "./properties.js";
import { force, type Slot, type Value } from "./values.js";

/** The items of an iterable, one at a time. */
export function* iterate(iterable: Slot): Generator<Slot, void> {
  const source = force(iterable, "iteration");
  const open = methodOf(source, Symbol.iterator) ?? raise("TypeError", "the value is not iterable");
  if (source instanceof ArrayObj && !open.node) {
    for (const item of source.items) {
      spend();
      yield filled(item);
    }
    return;
  }
  const iterator = force(open.call(source, []));
  for (;;) {
    spend();
    if (iterator instanceof IteratorObj) {
      machine.changes++;
      const step = iterator.source.next();
      if (step.done) return;
      yield step.value;
    } else {
      const step = force(invoke(iterator, "next"));
      if (getValue(step, "done")) return;
      yield* closing(iterator, get(step, "value"));
    }
  }
}

/** Gives one item, and closes the iterator if the consumer leaves instead of asking for the next. */
function* closing(iterator: Value, item: Slot): Generator<Slot, void> {
  let isLeft = true;
  try {
    yield item;
    isLeft = false;
  } finally {
    if (isLeft) methodOf(iterator, "return")?.call(iterator, []);
  }
}

export function toList(iterable: Slot): Slot[] {
  const items: Slot[] = [];
  for (const item of iterate(iterable)) checkSize(items.push(item));
  return items;
}
