import type ts from "typescript";
import { majorVersionOf, packageOf } from "../utils/packages.js";

/** Functions or methods that compare a key by its equality and hash. */
export interface KeyedCalls {
  /** The types or modules that they belong to. Without any, all of the package's do. */
  readonly holders?: readonly string[];
  readonly names: readonly string[];
  /** `makes` gives a whole collection, whose first type argument is the key. `compares` involves no collection of keys. */
  readonly does: "makes" | "inserts" | "seeks" | "removes" | "compares";
  /** A function with this many arguments takes the collection first. With fewer it is for a pipe, and takes the key first. */
  readonly arity?: number;
}

/** How some major versions of a library tell whether two keys are equal. */
export interface HashProtocol {
  readonly package: string;
  readonly majors: readonly number[];
  /** For messages. */
  readonly label: string;
  /** For messages: what it offers in place of plain arrays and objects. */
  readonly values: string;
  readonly equality: string;
  readonly hash: string;
  /** What stands in for a member that a key lacks: its identity, or the content of its own fields. */
  readonly fallback: "identity" | "structure";
  /** A method that is asked first, and is enough if it gives a primitive. */
  readonly conversion?: string;
  /** Whether its operations are methods of a collection or functions of a module. */
  readonly form: "methods" | "functions";
  readonly maps: readonly string[];
  readonly sets: readonly string[];
  readonly calls: readonly KeyedCalls[];
}

const IMMUTABLE_MAPS = ["Map", "OrderedMap"];
const IMMUTABLE_SETS = ["Set", "OrderedSet"];

/** Hashed collections that are modelled on Java's ask for the same two methods. */
export const IMMUTABLE: HashProtocol = {
  package: "immutable",
  majors: [3, 4, 5],
  label: "Immutable.js",
  values: "a `List`, `Map` or `Record`",
  equality: "equals",
  hash: "hashCode",
  fallback: "identity",
  conversion: "valueOf",
  form: "methods",
  maps: IMMUTABLE_MAPS,
  sets: IMMUTABLE_SETS,
  calls: [
    { holders: IMMUTABLE_MAPS, names: ["set", "update"], does: "inserts" },
    { holders: IMMUTABLE_SETS, names: ["add"], does: "inserts" },
    { holders: [...IMMUTABLE_MAPS, ...IMMUTABLE_SETS], names: ["get", "has"], does: "seeks" },
    { holders: [...IMMUTABLE_MAPS, ...IMMUTABLE_SETS], names: ["delete", "remove"], does: "removes" },
    { names: ["includes", "contains", "indexOf", "lastIndexOf", "keyOf", "lastKeyOf"], does: "seeks" },
    { names: ["is"], does: "compares" },
    { holders: IMMUTABLE_SETS, names: ["of"], does: "makes" },
    { names: [...IMMUTABLE_MAPS, ...IMMUTABLE_SETS, "toSet", "toOrderedSet", "groupBy", "countBy"], does: "makes" },
  ],
};

const EFFECT_MAPS = ["HashMap", "MutableHashMap"];
const EFFECT_SETS = ["HashSet", "MutableHashSet"];
const EFFECT_COLLECTIONS = [...EFFECT_MAPS, ...EFFECT_SETS];

export const EFFECT: HashProtocol = {
  package: "effect",
  majors: [3],
  label: "Effect",
  values: "`Data.array` or `Data.struct`",
  equality: "[Equal.symbol]",
  hash: "[Hash.symbol]",
  fallback: "identity",
  form: "functions",
  maps: EFFECT_MAPS,
  sets: EFFECT_SETS,
  calls: [
    { holders: EFFECT_COLLECTIONS, names: ["add"], does: "inserts", arity: 2 },
    { holders: EFFECT_COLLECTIONS, names: ["set"], does: "inserts", arity: 3 },
    { holders: EFFECT_COLLECTIONS, names: ["get", "unsafeGet", "getUnsafe", "has"], does: "seeks", arity: 2 },
    { holders: EFFECT_COLLECTIONS, names: ["modify", "modifyAt"], does: "seeks", arity: 3 },
    { holders: EFFECT_COLLECTIONS, names: ["remove", "toggle"], does: "removes", arity: 2 },
    { holders: EFFECT_COLLECTIONS, names: ["make", "fromIterable", "empty"], does: "makes" },
    { holders: ["Array", "Chunk", "Option"], names: ["contains"], does: "seeks", arity: 2 },
    { holders: ["Array", "Chunk"], names: ["dedupe"], does: "makes" },
    { holders: ["Equal"], names: ["equals"], does: "compares" },
  ],
};

export const HASH_PROTOCOLS: readonly HashProtocol[] = [
  IMMUTABLE,
  EFFECT,
  { ...EFFECT, majors: [4], fallback: "structure" },
];

/** The protocol of the library that declares a node. A major version that the table does not know has none. */
export function hashProtocolOf(declaration: ts.Node): HashProtocol | undefined {
  const name = packageOf(declaration);
  const versions = HASH_PROTOCOLS.filter((each) => each.package === name);
  const major = versions.length > 0 ? majorVersionOf(declaration) : undefined;
  return major === undefined ? versions[0] : versions.find(({ majors }) => majors.includes(major));
}

/** `[Equal.symbol]` and `[Hash.symbol]`, which pair only with each other. */
export function isEffectMember(name: string): boolean {
  return /^\[(\w+\.)?(Equal|Hash)\.symbol\]$/.test(name);
}

/** The methods of collections that are modelled on Java's or .NET's. */
export const JAVA_STYLE = {
  hashes: ["hashCode", "getHashCode"],
  inserts: ["add", "set", "put"],
  removes: ["delete", "remove", "toggle"],
};
