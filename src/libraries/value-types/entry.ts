export type OrderingKind = "lt" | "lte" | "gt" | "gte";

/**
 * An expression over the operands `$a` and `$b`, such as `$a.equals($b)`.
 * Any other name in it, such as `Temporal`, must be in scope where it is written.
 */
export type Template = string;

/** The right way to compare two values of a type. */
export interface Templates {
  /** True for equal values. */
  readonly equals?: Template;
  /** Negative, zero or positive, as `sort` wants it. */
  readonly compare?: Template;
  /** The type's own ordering predicates. Those that it lacks follow from `compare`. */
  readonly predicates?: Readonly<Partial<Record<OrderingKind, Template>>>;
  /** A primitive from `$a` that equal values share, to stand for it in a native `Set` or `Map`. */
  readonly key?: Template;
}

/** What `===` means between two values of a type. */
export type Identity =
  /** Nothing: equal values are distinct objects, or are shared only sometimes. */
  | "accidental"
  /** An update that changes nothing returns the same object, so it tells whether something changed. */
  | "tracks-change"
  /** Equal values are one object, so it is right. */
  | "interned"
  /** The type is a container that is filled in place, so code mostly does mean the same object. */
  | "meaningful";

/** What `a < b` does with two instances. */
export type LessThan =
  | "correct"
  /** It compares text, and the format happens to sort in the right order. */
  | "sortable-text"
  /** It compares text, so 9 is not less than 10. */
  | "text"
  | "always-false"
  | "throws";

/** What `a == "…"` does. */
type LooseEquality =
  /** It is true for the one usual spelling of the value, such as an id's hex digits. */
  | "canonical-text"
  /** It is true only for exactly `String(a)`, which is one spelling among several. */
  | "exact-text"
  /** It is false even for `String(a)`, or that text says nothing about the value. */
  | "never"
  | "throws";

/** What the table knows about one or more types that behave alike. */
export interface LibraryType extends Templates {
  /** For people: `Day.js`. */
  readonly library: string;
  /** The packages that declare it, with `@types/x` written as `x`, and TypeScript's own library as `typescript`. */
  readonly packages: readonly string[];
  /** Set where the major versions of its package differ, and each has an entry of its own. */
  readonly major?: number;
  /** The declared names. Subclasses and extending interfaces match through their bases. */
  readonly symbols: readonly string[];
  /** The namespace around the declaration, where the package alone is too wide. */
  readonly namespace?: string;
  readonly identity: Identity;
  readonly lessThan: LessThan;
  readonly looseEquality: LooseEquality;
  /**
   * The methods that leave the receiver alone and return the result.
   * `allBut` ranges over the methods that return one of the library's own types.
   */
  readonly returnsNew: { readonly only: readonly string[] } | { readonly allBut: readonly string[] };
  /** Whether some methods change the receiver in ordinary use. */
  readonly mutable?: true;
  /** Whether code also keeps hold of particular instances, to fill them in or to take them out of a list. */
  readonly tracked?: true;
  /** Whether it is a point in time, which `<` reads as a number although its text is a date. */
  readonly instant?: true;
  /** Whether its comparisons take only what they declare. Those of other types also convert text, numbers or `valueOf`. */
  readonly convertsNothing?: true;
  /** Other packages whose functions return new values of it. */
  readonly toolkits?: readonly string[];
  /** Set where a structural matcher such as `toEqual` passes for different values, or fails for equal ones. */
  readonly structure?: "hidden" | "unstable";
  /** The trap that a reader of the docs should know. */
  readonly note?: string;
}

/** The templates for a type with methods `lt`, `lte`, `gt` and `gte`. */
export const SHORT_PREDICATES = { lt: "$a.lt($b)", lte: "$a.lte($b)", gt: "$a.gt($b)", gte: "$a.gte($b)" } as const;

/** The templates for a type whose values are equal exactly when one primitive is. */
export function byKey(key: Template): Templates {
  return { key, equals: `${key} === ${key.replace("$a", "$b")}` };
}

/** The same, where that primitive is a number that also gives the order. */
export function byNumber(key: Template): Templates {
  return { ...byKey(key), compare: `${key} - ${key.replace("$a", "$b")}` };
}
