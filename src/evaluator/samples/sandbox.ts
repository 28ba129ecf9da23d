import type ts from "typescript";
import { relationOf } from "../../model/relations/relations.js";
import { getOrCreate } from "../../utils/caches.js";
import type { Project } from "../../utils/project.js";
import { COMPILERS } from "../interpreter/index.js";
import { Machine, type Surroundings } from "../runtime/machine.js";
import { force, type Fn, type Obj, type Slot } from "../runtime/values.js";
import { Address, type Built, type Decision, type Failed, type Option, type Recipe, type Supplier } from "./address.js";
import { Choice } from "./choice.js";
import { domainOf } from "./domains.js";
import { external } from "./externals.js";
import { GUESSED } from "./guesses.js";
import { lawfulAnswer } from "./lawful.js";
import type { LearnedInputs } from "./learned-inputs.js";
import { Restart, Shape } from "./shape.js";
import { Struct } from "./structs.js";
import { optionsOfType } from "./type-options.js";
import { UnknownFunction } from "./unknown-functions.js";

const MOST_TEXTS = 8;
const LONGEST_TEXT = 24;
const MOST_LOSSY_OPERATIONS = 4;
const MOST_THRESHOLDS = 2;
const MOST_SCALES = 2;
const MOST_RESTARTS = 16;
const LATEST_RESTART = 12_000;

const newShape = (): Shape => new Shape();

/** The options of a place, and how much was known about it when they were listed. */
interface Filled {
  readonly options: readonly Option[];
  readonly lessons: number;
  readonly hints: number;
}

/** An interpreted program together with the values that are made up for it, under one choice of surroundings. */
export class Sandbox implements Surroundings, Supplier {
  readonly machine: Machine;
  readonly compilers = COMPILERS;
  readonly shared = new Map<string, Built | Failed>();
  readonly origins = new Map<Obj, Address>();
  /** The results of unknown functions, by the object that they were called on. */
  readonly results = new Map<Address, Map<string, Choice>>();
  /** Those of them that do not show when the object is printed. */
  readonly outsideResults: { readonly name: string; readonly choice: Choice }[] = [];
  /** The parts of the surroundings that were read, by path. */
  readonly contextReads = new Map<string, Choice>();
  /** For printing: the places where the values of a counterexample differ, and those that were read in any of them. */
  readonly differing: string[] = [];
  readonly revealed: string[] = [];
  /** How many made-up values are being built right now. */
  constructions = 0;
  private readonly filled = new Map<string, Filled>();
  private readonly contextNames: string[] = [];
  private readonly shareKeys = new Map<Recipe, Set<string>>();

  constructor(
    readonly project: Project,
    readonly learned: LearnedInputs,
    readonly context: Recipe,
  ) {
    this.machine = new Machine(project, this);
  }

  optionsOf(type: ts.Type | undefined, address: Address): readonly Option[] {
    return type ? optionsOfType(type, address) : GUESSED(address);
  }

  unknownFunction(name: string, type: ts.Type | undefined): Fn {
    return new UnknownFunction(name, type);
  }

  shapeOf({ shapePath }: Address): Shape {
    return getOrCreate(this.learned.shapes, shapePath, newShape);
  }

  /** The options that a place had when it was first filled. */
  optionsAt(choice: Decision): readonly Option[] {
    const known = this.filled.get(choice.address.path);
    if (known) return known.options;
    const { options } = choice;
    this.filled.set(choice.address.path, {
      options,
      lessons: this.shapeOf(choice.address).lessons,
      hints: this.learned.hints,
    });
    return options;
  }

  /** The same, with the texts and scales that the code has shown since. They add options and change none. */
  latestOptionsAt(choice: Choice): readonly Option[] {
    const known = this.filled.get(choice.address.path);
    if (known && known.hints !== this.learned.hints && choice.isOpenEnded) {
      this.filled.set(choice.address.path, { ...known, options: choice.options, hints: this.learned.hints });
    }
    return this.optionsAt(choice);
  }

  /** After news about a place: starts again if values made so far would no longer be made. */
  reconsider(choice: Decision, shape: Shape): void {
    const filled = shape.lessons > 0 ? this.filled.get(choice.address.path) : undefined;
    if (!filled || filled.lessons === shape.lessons) return;
    const before = filled.options;
    this.filled.delete(choice.address.path);
    if (!onlyAdds(before, this.optionsAt(choice))) this.restart(choice.address);
  }

  /** Late in a search it costs too much to start again, and the place is distrusted instead. */
  restart(address: Address): void {
    const isEarly = this.machine.steps < LATEST_RESTART && this.learned.restarts < MOST_RESTARTS;
    if (isEarly) {
      this.learned.restarts++;
      throw new Restart();
    }
    this.shapeOf(address).isStale = true;
    this.machine.trace.isDoubtful = true;
  }

  /** The sandbox for a restart. It keeps the modules that have been set up, unless they hold made-up values. */
  successor(): Sandbox {
    const next = new Sandbox(this.project, this.learned, this.context);
    if (this.contextNames.length === 0) for (const [key, slot] of this.machine.outer) next.machine.outer.set(key, slot);
    return next;
  }

  noteContext(choice: Choice): void {
    getOrCreate(this.contextReads, choice.address.path, () => choice);
  }

  noteShared(recipe: Recipe, key: string): void {
    getOrCreate(this.shareKeys, recipe, () => new Set<string>()).add(key);
  }

  isPartOf({ recipe, shareKey }: Address, whole: Recipe): boolean {
    return recipe === whole || (shareKey !== undefined && this.shareKeys.get(whole)?.has(shareKey) === true);
  }

  makeUp(name: string, type: ts.Type, isLocal: boolean = false): Slot {
    return new Choice(Object.assign(this.contextAddress(name), { isLocal }), domainOf(type));
  }

  makeUpInstance(type: ts.Type, prototype: Obj): Slot {
    return new Struct(this.contextAddress("this").child("{}", "this"), type, prototype);
  }

  external(name: string, type: ts.Type): Slot {
    return external(name, type);
  }

  standIn(fn: ts.Node, self: Slot, args: readonly Slot[]): Slot | undefined {
    const relation = relationOf(this.project, fn);
    if (!relation) return undefined;
    const [first, second] = relation.form === "member" ? [self, ...args] : args;
    this.machine.trace.assume(relation.label);
    return lawfulAnswer(relation.kind, force(first), force(second));
  }

  noticeText(text: string): void {
    const { texts } = this.learned;
    if (texts.length < MOST_TEXTS && text.length <= LONGEST_TEXT && !texts.includes(text)) texts.push(text);
  }

  noticeSynonyms(operation: string, find: () => readonly (string | number)[]): void {
    const { triesSynonyms, lossyOperations, synonyms } = this.learned;
    if (!triesSynonyms || lossyOperations.has(operation) || lossyOperations.size >= MOST_LOSSY_OPERATIONS) return;
    lossyOperations.add(operation);
    synonyms.push(...find().filter((value) => String(value).length <= LONGEST_TEXT));
  }

  noticeThreshold(threshold: number): void {
    const { thresholds } = this.learned;
    const isNews = this.constructions === 0 && threshold !== 1 && threshold !== 2 && !thresholds.includes(threshold);
    if (isNews && thresholds.length < MOST_THRESHOLDS) thresholds.push(threshold);
  }

  noticeScale(scale: number): void {
    const { scales } = this.learned;
    if (this.constructions > 0 || scales.length >= MOST_SCALES || scales.includes(scale)) return;
    // Products in a hash can be multiples of ten too, but they are not as round as 1000 or 86,400.
    if (scale > 10 && /^\d{1,3}0{0,9}$/.test(String(scale))) scales.push(scale);
  }

  noticeNaNTest(): void {
    if (this.constructions === 0) this.learned.seesNaNTest = true;
  }

  noticeOwnKeyTest(): void {
    if (this.constructions === 0) this.learned.seesOwnKeyTest = true;
  }

  noticeFloatBits(): void {
    if (this.constructions === 0) this.learned.seesFloatBits = true;
  }

  /** Two variables can have one name, and each needs a path of its own. */
  private contextAddress(name: string): Address {
    const earlier = this.contextNames.filter((each) => each === name).length;
    this.contextNames.push(name);
    return new Address(this, this.context, `@${name}${"'".repeat(earlier)}`, name);
  }
}

/** Whether a new list of options keeps the default and all the others. */
function onlyAdds(before: readonly Option[], after: readonly Option[]): boolean {
  const ids = after.map(({ id }) => id);
  return before[0]?.id === ids[0] && before.every(({ id }) => ids.includes(id));
}
