// The collections and functions that match objects by identity, and the built-ins that make new objects.

export type CollectionKind = "array" | "Set" | "Map";

/** By the name of the declaring interface. Weak collections are left out, since identity is their design. */
export const NATIVE_COLLECTIONS: ReadonlyMap<string, CollectionKind> = new Map([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "Set"],
  ["ReadonlySet", "Set"],
  ["Map", "Map"],
  ["ReadonlyMap", "Map"],
]);

/** For each search of an array, the method that takes a test instead. */
export const SEARCHES_BY_TEST: ReadonlyMap<string, string> = new Map([
  ["includes", "some"],
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

/** The members that show how many distinct keys a `Map` has. */
export const COUNTING_MEMBERS: ReadonlySet<string> = new Set(["size", "keys", "values"]);

/** The types whose arrays search by value, although they are mostly declared as plain arrays. */
export const HOLDERS_OF_VALUE_ARRAYS = { package: "mongoose", symbols: ["Array", "Document"] };

/** A function of a utility library that matches the items of its first argument by identity. */
export interface IdentityFunction {
  readonly packages: readonly string[];
  /** Its counterpart that takes a function for the key. */
  readonly byKey?: string;
}

const LODASH = ["lodash", "lodash-es", "es-toolkit"];
const WITH_UNDERSCORE = [...LODASH, "underscore"];

export const IDENTITY_FUNCTIONS: ReadonlyMap<string, IdentityFunction> = new Map(
  Object.entries<IdentityFunction>({
    difference: { packages: WITH_UNDERSCORE, byKey: "differenceBy" },
    includes: { packages: WITH_UNDERSCORE },
    indexOf: { packages: WITH_UNDERSCORE },
    intersection: { packages: WITH_UNDERSCORE, byKey: "intersectionBy" },
    pull: { packages: LODASH, byKey: "pullAllBy" },
    pullAll: { packages: LODASH, byKey: "pullAllBy" },
    sortedUniq: { packages: LODASH, byKey: "sortedUniqBy" },
    union: { packages: WITH_UNDERSCORE, byKey: "unionBy" },
    uniq: { packages: WITH_UNDERSCORE, byKey: "uniqBy" },
    without: { packages: WITH_UNDERSCORE, byKey: "differenceBy" },
    xor: { packages: LODASH, byKey: "xorBy" },
  }),
);

/** The packages that have those counterparts. */
export const PACKAGES_WITH_KEYED_FUNCTIONS: readonly string[] = LODASH;

/** The methods of arrays and typed arrays that return a new one, and `split` of strings. */
export const ARRAY_MAKERS: ReadonlySet<string> = new Set(
  "concat filter flat flatMap map slice split toReversed toSorted toSpliced with".split(" "),
);

/** The methods of arrays that return the array itself. */
export const IN_PLACE_ARRAY_METHODS: ReadonlySet<string> = new Set(["fill", "reverse", "sort"]);

/** The built-in functions that return a new object. */
export const OBJECT_MAKERS: ReadonlySet<string> = new Set(
  "Array.from Array.of Buffer.alloc Buffer.from Object.entries Object.fromEntries Object.keys Object.values".split(" "),
);

/** The built-in functions that look at an argument and do not keep it. */
export const INSPECTING_FUNCTIONS: ReadonlySet<string> = new Set(
  "console.log JSON.stringify Object.assign Object.defineProperty Object.freeze Object.seal".split(" "),
);

/** The functions that return one of their arguments, in the libraries whose other functions return new values. */
export const PICKING_FUNCTIONS: ReadonlySet<string> = new Set(["clamp", "max", "maximum", "min", "minimum"]);

/** MobX's functions that make a class keep the results of its getters. */
export const GETTER_CACHES: ReadonlySet<string> = new Set(["makeAutoObservable", "makeObservable"]);

/** The methods that give a built-in value's content, for code in which no type shows that they are methods. */
export const CONTENT_METHODS: ReadonlySet<string> = new Set(
  "getDate getDay getFullYear getMonth getTime toDateString toHexString toISOString toLowerCase toUpperCase".split(" "),
);

/** The functions that return a value which no other call returns. */
export const UNIQUE_VALUE_MAKERS: ReadonlySet<string> = new Set(
  "nanoid random randomUUID Symbol uniqueId uuid uuidv4 v4".split(" "),
);
