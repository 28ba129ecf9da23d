import { spend } from "./machine.js";
import { ArrayObj, checkSize, IteratorObj, raise } from "./objects.js";
import { get, getValue, invoke, methodOf } from "./properties.js";
import { giveUp } from "./signals.js";
import { force, type Slot } from "./values.js";

/** The items of an iterable, one at a time. */
export function* iterate(iterable: Slot): Generator<Slot, void> {
  const source = force(iterable, "iteration");
  const open = methodOf(source, Symbol.iterator) ?? raise("TypeError", "the value is not iterable");
  if (source instanceof ArrayObj && !open.node) {
    for (const item of source.items) {
      spend();
      yield item;
    }
    return;
  }
  const iterator = force(open.call(source, []));
  if (!(iterator instanceof IteratorObj) && methodOf(iterator, "return")) giveUp("an iterator that has to be closed");
  for (;;) {
    spend();
    if (iterator instanceof IteratorObj) {
      const step = iterator.source.next();
      if (step.done) return;
      yield step.value;
    } else {
      const step = force(invoke(iterator, "next"));
      if (getValue(step, "done")) return;
      yield get(step, "value");
    }
  }
}

export function toList(iterable: Slot): Slot[] {
  const items: Slot[] = [];
  for (const item of iterate(iterable)) checkSize(items.push(item));
  return items;
}
