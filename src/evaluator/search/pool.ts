import { getOrCreate } from "../../utils/caches.js";
import { COST, recipeKey, type Domain, type Option, type Recipe } from "../samples/address.js";
import type { Choice } from "../samples/choice.js";
import type { Sandbox } from "../samples/sandbox.js";
import { Restart } from "../samples/shape.js";
import { findAcceptedSample, type Attempt } from "./accepted-sample.js";
import { BUDGET } from "./budget.js";
import type { Call, Probe } from "./probe.js";
import { CallRunner, unbuiltIn, type Ledger } from "./runner.js";
import { alternativesOf, ROOT, Sample, varied } from "./sample.js";

/** Samples among which a law looks for a counterexample, plainest first. */
export interface Group {
  readonly samples: readonly Sample[];
  readonly isCore: boolean;
  /** The sample for any recipe, for a law that has a particular value in mind. */
  readonly sampleFor: (recipe: Recipe) => Sample;
}

interface Variation {
  readonly parent: Sample;
  readonly choice: Choice;
  readonly option: Option;
}

const SWEEPS_PER_SHAPE = 2;

/**
 * Grows samples from the plainest value by varying the places that the relations read, cheapest variation first.
 * The first ones form the core. Then each place is swept: tried alone with all of its options.
 */
export class Pool {
  private readonly runner: CallRunner;
  private readonly core: Sample[] = [];
  private readonly known = new Map<string, Sample>();
  /** Variations that wait to be tried, by cost. */
  private readonly queue: Variation[][] = [];
  /** The first sample in which each place was read. */
  private readonly anchors = new Map<string, Omit<Variation, "option">>();
  private retriesLeft: number = BUDGET.retries;
  private stepsInPairs = 0;
  private isGrowing = true;

  constructor(
    private readonly sandbox: Sandbox,
    operand: Domain,
    private readonly probes: readonly Probe[],
    private readonly ledger: Ledger,
  ) {
    this.runner = new CallRunner(sandbox, operand, ledger, (call) => this.learnFrom(call));
  }

  *groups(size: number, sweeps: boolean): Generator<Group> {
    this.grow(size);
    const { learned, context } = this.sandbox;
    if (this.core.length === 0 && learned.filters === "applied" && context.size === 0) {
      learned.filters = "ignored";
      throw new Restart();
    }
    if (this.core.length === 0) {
      this.ledger.gaveUp ??= `no value could be built: ${this.ledger.unbuilt ?? "its constructor rejects small values"}`;
      return;
    }
    yield this.groupOf(this.core);
    if (sweeps) yield* this.sweeps();
  }

  private *sweeps(): Generator<Group> {
    const swept = new Map<string, number>();
    const start = this.ledger.steps;
    for (const { parent, choice } of this.anchors.values()) {
      const { shapePath, nesting } = choice.address;
      const count = swept.get(shapePath) ?? 0;
      swept.set(shapePath, count + 1);
      // Once the search has cost much, it keeps to the value's own fields. Those of its parts have their own searches.
      const isWorthIt =
        nesting <= 1 ||
        (this.ledger.steps - start < BUDGET.stepsForDeepSweeps && parent.reads.has(choice.address.path));
      // A relative's fields are swept in its own search, which does not know the numbers that this code asks of them.
      const isLeftToRelative =
        parent.recipe.get(ROOT)?.isRelative &&
        !this.sandbox.shapeOf(choice.address).constants.some((each) => typeof each === "number");
      if (count >= SWEEPS_PER_SHAPE || isLeftToRelative || !isWorthIt || this.ledger.isSpent) continue;
      const format = parent.recipe.get(choice.address.path)?.format;
      const { isOnlyTested } = this.sandbox.shapeOf(choice.address);
      const addsNothing = ({ isArbitrary, cost }: Option): boolean =>
        isOnlyTested && choice.isPrimitive && isArbitrary === true && cost >= COST.rare;
      const options = alternativesOf(parent.recipe, choice, choice.options).filter((option) =>
        format ? option.format === format : option.cost < Infinity && !addsNothing(option),
      );
      const variants = options.map((option) => this.sampleFor(varied(parent.recipe, choice, option)));
      const samples = [...new Set([this.core[0] as Sample, ...this.otherUnits(), parent, ...variants])];
      if (!samples.every((sample) => this.core.includes(sample))) yield this.groupOf(samples);
    }
  }

  /** Where the code converts units, a value from one factory can equal a multiple from another. */
  private otherUnits(): Sample[] {
    const isOtherFactory = ({ recipe }: Sample): boolean => recipe.size === 1 && recipe.get(ROOT)?.owner !== undefined;
    return this.sandbox.learned.scales.length > 0 ? this.core.filter(isOtherFactory) : [];
  }

  private groupOf(samples: readonly Sample[]): Group {
    return { samples, isCore: samples === this.core, sampleFor: (recipe) => this.sampleFor(recipe) };
  }

  private sampleFor(recipe: Recipe, cost?: number): Sample {
    return getOrCreate(this.known, recipeKey(recipe), () => new Sample(this.runner, recipe, cost));
  }

  private grow(size: number): void {
    const start = this.ledger.steps;
    const hasRoom = (): boolean => {
      const { length } = this.core;
      // Comparing all with all costs about `length` times what comparing each with the first has.
      const isCostly = this.ledger.steps - start + this.stepsInPairs * length > BUDGET.stepsForCore;
      const takesAnything = size === BUDGET.core && this.core[0]?.root.takesAnything;
      return (
        length < (takesAnything ? BUDGET.coreOfAnything : isCostly ? BUDGET.leastCore : size) && !this.ledger.isSpent
      );
    };
    this.admit(new Map(), 0);
    while (hasRoom()) {
      const cost = this.queue.findIndex((bucket) => bucket?.length);
      const next = this.queue[cost]?.shift();
      if (!next) break;
      const recipe = varied(next.parent.recipe, next.choice, next.option);
      if (!this.known.has(recipeKey(recipe))) this.admit(recipe, cost, next);
    }
    this.isGrowing = false;
  }

  private admit(recipe: Recipe, cost: number, origin?: Variation): void {
    const first = this.attempt(recipe, cost);
    // A new value that a constructor refuses is just dropped. A new way to build something deserves fitting arguments.
    const isNewWay =
      !origin || unbuiltIn(first.failure?.trace).some(({ address }) => address.path === origin.choice.address.path);
    const retry = (each: Recipe): Attempt | undefined =>
      this.retriesLeft-- > 0 ? this.attempt(each, cost) : undefined;
    const sample = !first.failure ? first.sample : isNewWay ? findAcceptedSample(first, retry) : undefined;
    if (!sample || this.core.includes(sample)) return;
    this.core.push(sample);
    for (const probe of this.probes) {
      this.learnFrom(probe.on(sample));
      if (!probe.definition.isUnary) this.introduce(probe, sample, origin?.parent ?? sample);
    }
  }

  /** Calls on its nearest relations show most of what is read in a sample. The laws make the other calls. */
  private introduce(probe: Probe, sample: Sample, parent: Sample): void {
    const plainest = this.core[0] as Sample;
    for (const other of [parent, plainest]) probe.on(sample, other);
    const before = this.ledger.steps;
    probe.on(plainest, sample);
    this.stepsInPairs += this.ledger.steps - before;
    probe.on(parent, sample);
  }

  private attempt(recipe: Recipe, cost: number): Attempt {
    const sample = this.sampleFor(recipe, cost);
    const failure = this.probes.map((probe) => probe.on(sample)).find(({ trace }) => unbuiltIn(trace).length > 0);
    return { sample, failure };
  }

  private learnFrom({ operands, trace }: Call): void {
    for (const operand of operands) {
      const sample = operand.original ?? operand;
      // Until a sample is admitted, it may yet turn out not to exist.
      if (!this.isGrowing || this.core.includes(sample)) this.notePoints(sample, trace.reads as Choice[], 0);
    }
  }

  /** A place that only a constructor reads may not matter at all, so varying it costs more. */
  private notePoints(sample: Sample, reads: readonly Choice[], surcharge: number): void {
    let fresh: Choice[] | undefined;
    for (const choice of reads) {
      const { address } = choice;
      if (sample.reads.has(address.path) || !this.sandbox.isPartOf(address, sample.recipe)) continue;
      if (surcharge === 0) sample.reads.add(address.path);
      if (sample.points.has(address.path)) continue;
      sample.points.set(address.path, choice);
      if (!this.anchors.has(address.path)) this.anchors.set(address.path, { parent: sample, choice });
      if (this.isGrowing) this.enqueue(sample, choice, surcharge);
      (fresh ??= []).push(choice);
    }
    if (!fresh) return;
    for (const { making } of fresh) if (making) this.notePoints(sample, making.reads as Choice[], 1);
  }

  private enqueue(parent: Sample, choice: Choice, surcharge: number): void {
    // With enough cheaper variations waiting, the core is full before these get their turn.
    const cheaper = this.queue.reduce(
      (count, bucket, cost) => count + (cost < parent.cost + COST.first ? bucket.length : 0),
      0,
    );
    if (cheaper > BUDGET.coreOfAnything) return;
    for (const option of alternativesOf(parent.recipe, choice, this.sandbox.latestOptionsAt(choice))) {
      const cost = parent.cost + Math.max(option.cost, COST.first) + surcharge;
      if (cost < Infinity) (this.queue[cost] ??= []).push({ parent, choice, option });
    }
  }
}
