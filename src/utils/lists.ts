import { compareTexts } from "./text.js";

/** The items under each key, in their order. An item without a key is left out. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** A copy in the order of a text. */
export function sortedBy<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  if (items.length < 2) return [...items];
  return items
    .map((item) => ({ item, text: textOf(item) }))
    .sort((a, b) => compareTexts(a.text, b.text))
    .map(({ item }) => item);
}
