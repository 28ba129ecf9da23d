import type ts from "typescript";
import type { Owner } from "../../analysis/classes/owners.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import type { GaveUp, Impossible } from "../runtime/signals.js";
import type { Trace } from "../runtime/trace.js";
import type { Fn, Lazy, Obj, Value } from "../runtime/values.js";
import type { LearnedInputs } from "./learned-inputs.js";
import type { Shape } from "./shape.js";

/**
 * - `message` is for people.
 * - `brief` also leaves out the parts in which the values of a counterexample do not differ.
 * - `code` can be run, given the helpers `shared(key, make)` and `tap(value, change)`.
 */
export type Style = "message" | "brief" | "code";

export const ELIDED = "…";

/** A made-up value, and how to print it. */
export interface Made {
  readonly value: Value;
  readonly print: (style: Style) => string;
  /** The calls that changed it after it was made, as code that refers to it by `name`. */
  readonly printCalls?: ((name: string, style: Style) => string[]) | undefined;
}

/** One way to fill a place in a value. */
export interface Option {
  readonly id: string;
  /** Options of one family have the same parts, as arrays of different lengths do. */
  readonly family?: string | undefined;
  /** For a collection: how many elements it has. */
  readonly size?: number;
  /** How far from the plainest value it is. Cheap options are tried first and in combination; `Infinity` is for retries only. */
  readonly cost: number;
  /** The class or literal that it makes an instance of. */
  readonly owner?: Owner;
  /** The texts that are written in the same format as this one. */
  readonly format?: readonly string[];
  /** That class takes part only for comparison with the one under test. */
  readonly isRelative?: boolean;
  /** Values that are built alike up to here get one and the same object. */
  readonly isShared?: boolean;
  /** It stands for endlessly many others, as 2 does for the numbers. */
  readonly isArbitrary?: boolean;
  /** Programs may never have it, so a counterexample that needs it is only potential. */
  readonly doubt?: Doubt | undefined;
  /** It is text where the plainest value is a number, and nothing says that one place holds both. */
  readonly isOtherKind?: boolean;
  /** A constant is made already, and so needs no address and no trace of its making. */
  readonly make: Make | Made;
}

export type Make = (address: Address) => Made;

export function makeAt({ make }: Option, address: Address): Made {
  return typeof make === "function" ? make(address) : make;
}

/** The id of the option that `unknown` starts with. */
export const PLAINEST_OF_ANYTHING = "anything";

export const COST = { first: 2, second: 3, rare: 6 } as const;

export function isAbsence({ id }: Option): boolean {
  return id === "undefined" || id === "null";
}

/** An object that is built like the default one and is not the same object. */
export function isCopy({ id }: Option): boolean {
  return id.endsWith("copy");
}

/** The options of a place, with the default first. They can change as the search learns how the place is used. */
export type Domain = (address: Address) => readonly Option[];

/** A whole value, told by the places where it does not take the default. */
export type Recipe = ReadonlyMap<string, Option>;

export function recipeKey(recipe: Recipe, under: string = ""): string {
  const entries: string[] = [];
  for (const [path, { id }] of recipe) {
    if (path === under || isBelow(path, under)) entries.push(`${path.slice(under.length)}=${id}`);
  }
  return entries.length < 2 ? (entries[0] ?? "") : entries.sort().join(";");
}

export function isBelow(path: string, ancestor: string): boolean {
  return ancestor === "" || (path[ancestor.length] === "/" && path.startsWith(ancestor));
}

/** A value that was made, with what its making depended on. */
export interface Built extends Made {
  readonly trace: Trace;
}

/** Kept, so that a value which cannot be built is not tried again for every call. */
export interface Failed {
  readonly signal: Impossible | GaveUp;
  readonly trace: Trace;
}

/** A place that is yet to be filled, or has been: what a `Choice` shows to its sandbox. */
export interface Decision extends Lazy {
  readonly address: Address;
  readonly options: readonly Option[];
  readonly option: Option;
  readonly isDecided: boolean;
  readonly isOpenEnded: boolean;
  readonly decidedValue: Value;
}

/** What the code that makes values needs of the `Sandbox`. Types nest, so that code gets back to its start through here. */
export interface Supplier {
  readonly project: Project;
  readonly learned: LearnedInputs;
  readonly context: Recipe;
  readonly shared: Map<string, Built | Failed>;
  readonly origins: Map<Obj, Address>;
  readonly results: Map<Address, Map<string, Decision>>;
  readonly outsideResults: { readonly name: string; readonly choice: Decision }[];
  readonly contextReads: ReadonlyMap<string, Decision>;
  readonly differing: readonly string[];
  readonly revealed: readonly string[];
  constructions: number;
  /** The small values of a type. Without one, they are guessed from how the place is used. */
  optionsOf(type: ts.Type | undefined, address: Address): readonly Option[];
  unknownFunction(name: string, type: ts.Type | undefined): Fn;
  shapeOf(address: Address): Shape;
  optionsAt(choice: Decision): readonly Option[];
  reconsider(choice: Decision, shape: Shape): void;
  restart(address: Address): void;
  noteContext(choice: Decision): void;
  noteShared(recipe: Recipe, key: string): void;
}

/** A place in a value that is being made up from a recipe. */
export class Address {
  /** The key of the shared object that this place is inside. */
  shareKey: string | undefined;
  /** The unknown function that gives the value here. */
  unknown: string | undefined;
  /** All values here are of one kind, whatever the type allows, as in a column of a table. */
  isUniform = false;
  /** The object type that is being made here. */
  type: ts.Type | undefined = undefined;
  /** The class or literal whose instance is being made here. */
  owner: Owner | undefined = undefined;
  /** The instance that was made here, for the edits that follow. */
  instance: Obj | undefined = undefined;
  /** The object here is made field by field. */
  isRecord = false;
  /** Its name is that of a local variable, which says nothing. */
  isLocal: boolean;
  readonly depth: number;

  constructor(
    readonly sandbox: Supplier,
    readonly recipe: Recipe,
    readonly path: string,
    /** The user's name for the place. */
    readonly name: string,
    /** The path without positions, under which the search remembers how the place is used. */
    readonly shapePath: string = path,
    readonly parent?: Address,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.isLocal = parent !== undefined && parent.isLocal && parent.name === name;
    this.shareKey = parent?.shareKey;
    this.unknown = parent?.unknown;
    this.isUniform = parent?.isUniform ?? false;
  }

  child(step: string, name: string = step, shapeStep: string = step): Address {
    const { sandbox, recipe, path, shapePath } = this;
    const { learned } = sandbox;
    return new Address(sandbox, recipe, learned.pathOf(path, step), name, learned.pathOf(shapePath, shapeStep), this);
  }

  /** An argument is used alike wherever the instance that it makes is nested. */
  argument(step: string, name: string, shapePath: string): Address {
    return new Address(this.sandbox, this.recipe, this.sandbox.learned.pathOf(this.path, step), name, shapePath, this);
  }

  element(position: number | string): Address {
    return this.child(`[${position}]`, this.name, "[]");
  }

  /** For the address that an option is made at: the place that the option fills. */
  get place(): Address {
    return this.parent ?? this;
  }

  /** The name for conventions to read. */
  get declaredName(): string | undefined {
    return this.isLocal ? undefined : this.name;
  }

  /** Part of the surroundings, which are the same for all values that are compared. */
  get isContext(): boolean {
    return this.recipe === this.sandbox.context;
  }

  /** For an element of an operand that is a tuple or a list: its index. */
  get position(): string | undefined {
    return this.nesting === 1 && this.name === "" ? /\d+(?=.$)/.exec(this.path)?.[0] : undefined;
  }

  /** Each level of nesting is two addresses: the place, and the option that fills it. */
  get nesting(): number {
    return this.depth >> 1;
  }

  isInside(type: ts.Type): boolean {
    return this.parent !== undefined && (this.parent.type === type || this.parent.isInside(type));
  }
}
