// The collections and functions that match objects by identity, and the built-ins that make new objects.

export type CollectionKind = "array" | "Set" | "Map" | "weak";

/** By the name of the declaring interface.  */
export const NATIVE_COLLECTIONS: ReadonlyMap<string, CollectionKind> = new Map([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "Set"],
  ["ReadonlySet", "Set"],
  ["Map", "Map"],
  ["ReadonlyMap", "Map"],
  ["WeakSet", "weak"],
  ["WeakMap", "weak"],
]);

/** For each search of an array, the method that takes a test instead. */
export const SEARCHES_BY_TEST: ReadonlyMap<string, string> = new Map([
  ["includes", "some"],
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

export const SIZE_MEMBERS: ReadonlySet<string> = new Set(["length", "size"]);

/** The members that show how many distinct keys a `Map` has. */
export const COUNTING_MEMBERS: ReadonlySet<string> = new Set(["size", "keys", "values"]);

/** The types whose arrays search by value, although they are mostly declared as plain arrays. */
export const HOLDERS_OF_VALUE_ARRAYS = { package: "mongoose", symbols: ["Array", "Document"] };

/** A function of a utility library that matches the items of its first argument by identity. */
interface IdentityFunction {
  readonly packages: readonly string[];
  /** Its counterpart that takes a function for the key. */
  readonly byKey?: string;
  /** What it matches them with: its second argument, or the items of that. */
  readonly takes?: "item" | "list";
  /** It matches the keys that its last argument picks. */
  readonly isKeyed?: true;
}

const LODASH = ["lodash", "lodash-es", "es-toolkit"];
const WITH_UNDERSCORE = [...LODASH, "underscore"];

export const IDENTITY_FUNCTIONS: ReadonlyMap<string, IdentityFunction> = new Map(
  Object.entries<IdentityFunction>({
    difference: { packages: WITH_UNDERSCORE, takes: "list", byKey: "differenceBy" },
    differenceBy: { packages: LODASH, takes: "list", isKeyed: true },
    includes: { packages: WITH_UNDERSCORE, takes: "item" },
    indexOf: { packages: WITH_UNDERSCORE, takes: "item" },
    intersection: { packages: WITH_UNDERSCORE, takes: "list", byKey: "intersectionBy" },
    intersectionBy: { packages: LODASH, takes: "list", isKeyed: true },
    pull: { packages: LODASH, takes: "item", byKey: "pullAllBy" },
    pullAll: { packages: LODASH, takes: "list", byKey: "pullAllBy" },
    pullAllBy: { packages: LODASH, takes: "list", isKeyed: true },
    sortedUniq: { packages: LODASH, byKey: "sortedUniqBy" },
    union: { packages: WITH_UNDERSCORE, takes: "list", byKey: "unionBy" },
    unionBy: { packages: LODASH, takes: "list", isKeyed: true },
    uniq: { packages: WITH_UNDERSCORE, byKey: "uniqBy" },
    uniqBy: { packages: LODASH, isKeyed: true },
    without: { packages: WITH_UNDERSCORE, takes: "item", byKey: "differenceBy" },
    xor: { packages: LODASH, takes: "list", byKey: "xorBy" },
    xorBy: { packages: LODASH, takes: "list", isKeyed: true },
  }),
);

/** The packages that have those counterparts. */
export const PACKAGES_WITH_KEYED_FUNCTIONS: readonly string[] = LODASH;

/** The methods of arrays and typed arrays that return a new one, and `split` of strings. */
export const ARRAY_MAKERS: ReadonlySet<string> = new Set(
  "concat filter flat flatMap map slice split subarray toReversed toSorted toSpliced with".split(" "),
);

/** The methods that reorder an array in place, and those that turn it into text. */
export const IN_PLACE_ORDERINGS: ReadonlySet<string> = new Set(["reverse", "sort"]);
export const SERIALIZING_METHODS: ReadonlySet<string> = new Set(["join", "toString"]);

/** The functions of Node.js, lodash and their kin that compare two values by structure. */
export const STRUCTURAL_EQUALITIES: ReadonlySet<string> = new Set(["isDeepStrictEqual", "isEqual", "equals"]);

/** The methods of arrays that return the array itself. */
export const IN_PLACE_ARRAY_METHODS: ReadonlySet<string> = new Set(["fill", "reverse", "sort"]);

/** The functions that return a new object if they return an object at all. */
export const COPYING_FUNCTIONS: ReadonlySet<string> = new Set([
  "Buffer.alloc",
  "Buffer.concat",
  "Buffer.from",
  "structuredClone",
]);

/** The built-in functions that look at an argument and do not keep it. */
export const INSPECTING_FUNCTIONS: ReadonlySet<string> = new Set(
  "console.log JSON.stringify Object.assign Object.defineProperty Object.freeze Object.seal".split(" "),
);

/** The functions that return one of their arguments, in the libraries whose other functions return new values. */
export const PICKING_FUNCTIONS: ReadonlySet<string> = new Set(["clamp", "max", "maximum", "min", "minimum"]);

/** MobX's functions that make a class keep the results of its getters. */
export const GETTER_CACHES: ReadonlySet<string> = new Set(["makeAutoObservable", "makeObservable"]);

/** The methods that give a built-in value's content, for code in which no type shows that they are methods. */
export const CONTENT_METHODS: ReadonlySet<string> = new Set([
  ..."getDate getDay getFullYear getHours getMinutes getMonth getTime toDateString toISOString".split(" "),
  ..."toHexString toLocaleDateString toLowerCase toUpperCase".split(" "),
]);

/** The same for methods that code also compares to see whether they are overridden. */
export const COMMON_CONTENT_METHODS: ReadonlySet<string> = new Set(["toString", "valueOf"]);

/** The functions that return a value which no other call returns. */
export const UNIQUE_VALUE_MAKERS: ReadonlySet<string> = new Set(
  "nanoid random randomUUID Symbol uniqueId uuid uuidv4 v4".split(" "),
);
