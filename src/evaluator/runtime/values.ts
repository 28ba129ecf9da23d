import type ts from "typescript";

// Interpreted code holds only primitives and the classes below, so it has no path to an object of the host.

export type Primitive = undefined | null | boolean | number | bigint | string | symbol;
export type Value = Primitive | Obj;
export type Key = string | symbol;

/** What a variable, property or argument holds. Passing it along does not decide a lazy value; using it does. */
export type Slot = Value | Lazy;

/** How code is about to use a value, which shows the shape of one whose type says nothing. */
export type Use =
  | "arithmetic"
  | "condition"
  | "match"
  | "call"
  | "iteration"
  | "indexing"
  | "enumeration"
  | "nan-test"
  | "symbol-test"
  | "fallback"
  | "date"
  | "key"
  | "bits"
  | { readonly member: string }
  | { readonly equalTo: Primitive }
  | { readonly typeOf: string }
  | { readonly instanceOf: Fn };

export abstract class Lazy {
  abstract force(use?: Use): Value;
}

export function force(slot: Slot, use?: Use): Value {
  return typeof slot === "object" && slot instanceof Lazy ? slot.force(use) : slot;
}

export class Accessor {
  constructor(
    readonly get: Fn | undefined,
    readonly set: Fn | undefined,
  ) {}
}

/** Stands for a property that is not there, since one that is there can hold `undefined`. */
export class Absent {
  declare private readonly brand: never;
}
export const ABSENT = new Absent();

export class Obj {
  /** Most arrays and closures never get a property. */
  private table?: Map<Key, Slot | Accessor>;
  /** The keys that do not show in enumeration. */
  hidden?: Set<Key>;
  /** The keys that `defineProperty` did not make writable. */
  readOnly?: Set<Key>;
  isFrozen?: boolean;
  /** It stands for an import that does not resolve, which may in truth be a primitive. */
  mayBePrimitive?: boolean;
  /** For a prototype: code that was not followed may have given it more members. */
  isPartial?: boolean;
  /** The host's counterpart of a built-in, consulted only for the names of members that are not modelled. */
  counterpart?: object;

  constructor(public proto: Obj | null) {}

  get props(): Map<Key, Slot | Accessor> {
    return (this.table ??= new Map());
  }

  own(key: Key): Slot | Accessor | Absent {
    const slot = this.table?.get(key);
    return slot !== undefined || this.table?.has(key) ? slot : ABSENT;
  }

  /** What is stored under a key, without asking a subclass to supply it. */
  stored(key: Key): Slot | Accessor {
    return this.table?.get(key);
  }

  hasOwn(key: Key): boolean {
    return this.own(key) !== ABSENT;
  }

  ownKeys(): Key[] {
    return this.table ? [...this.table.keys()] : [];
  }

  define(key: Key, slot: Slot | Accessor): void {
    this.props.set(key, slot);
  }

  defineHidden(key: Key, slot: Slot | Accessor): void {
    this.props.set(key, slot);
    (this.hidden ??= new Set()).add(key);
  }

  remove(key: Key): void {
    this.table?.delete(key);
    this.hidden?.delete(key);
  }

  /** Told when code compares its length with a constant. */
  onLengthTest?(length: Value): void;

  /** Told when a read finds nothing on the object or its prototypes. */
  onMissing?(key: Key): void;
}

function prototype(parent: Obj | null, counterpart: object): Obj {
  return Object.assign(new Obj(parent), { counterpart });
}

/** Named here, since not every supported host has them. */
const ITERATOR_HELPERS = "drop every filter find flatMap forEach map reduce return some take throw toArray".split(" ");

const object = prototype(null, Object.prototype);

/** Shared by all searches and filled by `builtins/`. Interpreted code cannot change them. */
export const PROTOTYPES = {
  object,
  function: prototype(object, Function.prototype),
  array: prototype(object, Array.prototype),
  string: prototype(object, String.prototype),
  number: prototype(object, Number.prototype),
  bigint: prototype(object, BigInt.prototype),
  boolean: prototype(object, Boolean.prototype),
  symbol: prototype(object, Symbol.prototype),
  map: prototype(object, Map.prototype),
  set: prototype(object, Set.prototype),
  date: prototype(object, Date.prototype),
  regExp: prototype(object, RegExp.prototype),
  error: prototype(object, Error.prototype),
  promise: prototype(object, Promise.prototype),
  iterator: prototype(object, Object.fromEntries(ITERATOR_HELPERS.map((name) => [name, true]))),
} as const;

type Behaviour = (self: Slot, args: readonly Slot[], call?: ts.CallExpression) => Slot;
export type Construct = (args: readonly Slot[], newTarget: Fn) => Obj;

export class Fn extends Obj {
  construct: Construct | undefined = undefined;
  /** The function or class in the linted code that this is. */
  node: ts.Node | undefined = undefined;

  constructor(
    readonly name: string,
    readonly call: Behaviour,
  ) {
    super(PROTOTYPES.function);
  }
}

export function plainObject(entries: Iterable<readonly [Key, Slot]> = []): Obj {
  const result = new Obj(PROTOTYPES.object);
  for (const [key, slot] of entries) result.define(key, slot);
  return result;
}
