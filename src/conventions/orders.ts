import { doubting, recognising } from "./convention.js";

export const promisesOrder = recognising({
  name: "comparator-noun",
  reason:
    "A function whose name has `compare`, `comparator` or `sorter` in it is meant as an order, even if it is none.",
  examples: ["compareRows", "rankComparator", "nameSorter", "sortFn", "sortByName"],
  read: (phrase) =>
    /\b(compar(e|ator|er|ison)|cmp|sorter|sort(ing)? (fn|func|function|method))\b|^(sort|order) by /.test(phrase),
});

export const mayKeepInOrder = recognising({
  name: "ordering-function",
  reason: "A function that is named for sorting, merging or a heap may take a comparator.",
  examples: ["stableSort", "insertOrdered", "maxBy"],
  read: (phrase) =>
    /\b(sort(ed)?|order(ed)?|heap(ify)?|queue|tree|merge|insert|median|rank)\b|^(min|max|top)\b/.test(phrase),
});

export const namesOrderInTime = recognising({
  name: "order-in-time",
  reason:
    "`isBefore` and `isAfter` are a full set, and may compare less than `compareTo` does: the instant, and not the zone.",
  examples: ["isBefore", "isSameOrAfter"],
  read: (phrase) => /\b(before|after)\b/.test(phrase),
});

export const documentsUnits = recognising({
  name: "documented-units",
  reason: "A comparator whose doc comment mentions -1 gives exactly -1, 0 or 1.",
  examples: ["Returns -1, 0 or 1."],
  read: (_, text) => /(?<![\w.])-1\b/.test(text),
});

export const documentsOnlySign = recognising({
  name: "documented-sign",
  reason: "A comparator whose doc comment speaks of a negative result promises only the sign.",
  examples: ["A negative result means that this date is earlier.", "Returns a number < 0 if it is smaller."],
  read: (_, text) => /\bnegative\b|(less than|<) (zero|0)/i.test(text),
});

export const singlesOutOneItem = doubting({
  name: "flag-of-one-item",
  reason: "A flag such as `isDefault` or `isCurrent` is set on one item of a list at most.",
  examples: ["isDefault", "current", "isOwner"],
  matches: (phrase) =>
    /\b(default|primary|current|main|root|home|personal|cover|local|latest|other|total|owner|host|creator|leader|captain|winner|me|self|you)\b/.test(
      phrase,
    ),
  unless: (name) => `only one item has \`${name}\``,
  neededBy: ["docmost/docmost", "alephium/desktop-wallet"],
});
