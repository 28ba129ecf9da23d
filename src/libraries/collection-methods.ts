// What the methods of arrays, sets and maps do with their contents. Other collections that borrow a name mean the same by it.

/** A part of a collection: an item of an array or a set, or a key or a value of a map. */
export type Content = "item" | "key" | "value";

export interface CollectionMethod {
  /** The result is this part of the receiver. */
  readonly gives?: Content;
  /** The result is a collection whose items are this part of the receiver. */
  readonly lists?: Content;
  /** The result is the receiver itself. */
  readonly givesReceiver?: true;
  /** The result also holds the items of the arguments. */
  readonly joins?: true;
  /** The positions at which the callback is given an item. */
  readonly itemParameters?: readonly number[];
  /** What becomes of the callback's result. `flattened` results are lists of the new items. */
  readonly callbackResult?: "dropped" | "tested" | "filters" | "collected" | "flattened";
  /** What the argument at each position is stored as. The last one also holds for any further arguments. */
  readonly stores?: readonly (Content | undefined)[];
  /** It looks for its first argument, by identity. */
  readonly searches?: true;
}

const TESTS = { itemParameters: [0], callbackResult: "tested" } as const;
const FINDS = { itemParameters: [0], callbackResult: "filters", gives: "item" } as const;
const FOLDS = { itemParameters: [1] } as const;

export const COLLECTION_METHODS: ReadonlyMap<string, CollectionMethod> = new Map(
  Object.entries<CollectionMethod>({
    add: { stores: ["item"], givesReceiver: true },
    at: { gives: "item" },
    concat: { lists: "item", joins: true },
    delete: { searches: true },
    every: TESTS,
    filter: { lists: "item", itemParameters: [0], callbackResult: "filters" },
    find: FINDS,
    findIndex: TESTS,
    findLast: FINDS,
    findLastIndex: TESTS,
    flatMap: { itemParameters: [0], callbackResult: "flattened" },
    forEach: { itemParameters: [0], callbackResult: "dropped" },
    get: { gives: "value", searches: true },
    has: { searches: true },
    includes: { searches: true },
    indexOf: { searches: true },
    keys: { lists: "key" },
    lastIndexOf: { searches: true },
    map: { itemParameters: [0], callbackResult: "collected" },
    pop: { gives: "item" },
    push: { stores: ["item"] },
    reduce: FOLDS,
    reduceRight: FOLDS,
    reverse: { lists: "item", givesReceiver: true },
    set: { stores: ["key", "value"], givesReceiver: true },
    shift: { gives: "item" },
    slice: { lists: "item" },
    some: TESTS,
    sort: { lists: "item", itemParameters: [0, 1], givesReceiver: true },
    splice: { lists: "item", stores: [undefined, undefined, "item"] },
    toReversed: { lists: "item" },
    toSorted: { lists: "item", itemParameters: [0, 1] },
    unshift: { stores: ["item"] },
    values: { lists: "value" },
  }),
);

/** The built-in functions whose result holds what their first argument holds. */
export const CONTENT_KEEPERS: ReadonlySet<string> = new Set([
  "Array.from",
  "Object.freeze",
  "Promise.all",
  "Promise.resolve",
]);

/** The built-in functions that list a record's values, alone or as the second part of an entry. */
export const RECORD_LISTERS: ReadonlyMap<string, "values" | "entries"> = new Map([
  ["Object.values", "values"],
  ["Object.entries", "entries"],
]);

/** The built-in collections that start empty, or with the items of their argument. */
export const COLLECTION_CLASSES: ReadonlySet<string> = new Set(["Map", "Set", "WeakMap", "WeakSet"]);

/** The built-in functions that give a new array or object on every call. */
export const OBJECT_MAKERS: ReadonlySet<string> = new Set([
  ...["Array.from", "Array.of", "Object.create", "Object.entries"],
  ...["Object.fromEntries", "Object.keys", "Object.values"],
]);
