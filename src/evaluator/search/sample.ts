import type { Owner } from "../../analysis/classes/owners.js";
import type { Trace } from "../runtime/trace.js";
import type { Slot, Value } from "../runtime/values.js";
import { Choice } from "../samples/choice.js";
import { isBelow, Address, type Domain, type Option, type Recipe } from "../samples/address.js";
import type { Sandbox } from "../samples/sandbox.js";

export const ROOT = "$";

/** Whoever makes the calls on a sample and pays for them. */
export interface Runner {
  readonly sandbox: Sandbox;
  readonly operand: Domain;
  nextId(): number;
  perform(probe: Probe, operands: readonly Sample[]): Call;
}

/** One value to try relations on. */
export class Sample {
  readonly id: number;
  readonly root: Choice;
  /** The places in it that some call has read, by path. */
  readonly points = new Map<string, Choice>();
  /** The paths of those that a relation read itself, and not just a constructor. */
  readonly reads = new Set<string>();
  private form: Option | undefined = undefined;
  private copy: Sample | undefined = undefined;

  constructor(
    readonly runner: Runner,
    readonly recipe: Recipe,
    readonly cost: number = 0,
    /** The sample that this is the twin of. */
    readonly original?: Sample,
  ) {
    this.id = runner.nextId();
    this.root = new Choice(new Address(runner.sandbox, recipe, ROOT, ""), runner.operand);
  }

  /** Another object that is built from the same arguments. */
  get twin(): Sample {
    return (this.copy ??= new Sample(this.runner, this.recipe, this.cost, this));
  }

  /** Whether some place in it takes an option of a kind, in place of its default. */
  chooses(isOfKind: (option: Option) => boolean): boolean {
    return [...this.recipe.values()].some(isOfKind);
  }

  /** The collections in it that were read and do not have their default size. */
  get resized(): Choice[] {
    return [...(this.original ?? this).points.values()].filter(
      ({ address }) => this.recipe.get(address.path)?.size !== undefined,
    );
  }

  /** The class or literal that it is an instance of. */
  get owner(): Owner | undefined {
    return (this.form ??= this.recipe.get(ROOT) ?? this.runner.sandbox.optionsAt(this.root)[0])?.owner;
  }
}

/** A recipe with another option at one place. What was chosen inside the old option goes, unless the new one has it too. */
export function varied(recipe: Recipe, choice: Choice, option: Option): Recipe {
  const { path, sandbox } = choice.address;
  const inside = `${path}/${option.family ?? option.id}`;
  // The step after the family is an element's position, as in `[1]`.
  const positionOf = (each: string): number => Number.parseInt(each.slice(inside.length + "/[".length));
  const isKept = (each: string): boolean =>
    isBelow(each, inside) && (option.size === undefined || positionOf(each) < option.size);
  const result = new Map([...recipe].filter(([each]) => !isBelow(each, path) || isKept(each)));
  if (option.id === sandbox.optionsAt(choice)[0]?.id) result.delete(path);
  else result.set(path, option);
  return result;
}

export function alternativesOf(recipe: Recipe, choice: Choice, options: readonly Option[]): Option[] {
  const current = recipe.get(choice.address.path) ?? options[0];
  return options.filter(({ id }) => id !== current?.id);
}

/** A relation applied to samples, and what came of it. */
export interface Call {
  readonly probe: Probe;
  readonly operands: readonly Sample[];
  /** `unknown` covers giving up, a spent budget, operands that cannot exist and ones that the signature rules out. */
  readonly outcome: "returned" | "threw" | "unknown";
  readonly value: Value;
  /** The language threw, and no `throw` statement. */
  readonly isAccident: boolean;
  readonly trace: Trace;
}

export interface Definition {
  readonly isUnary: boolean;
  readonly invoke: (first: Slot, second: Slot) => Slot;
  /** The call as source text, for operands with these names. */
  readonly describe: (first: string, second: string) => string;
  readonly admits?: (first: Sample, second: Sample) => boolean;
}

/** A relation that laws can ask about samples. Each question is put to the interpreter once. */
export class Probe {
  /** By the ids of the operands. */
  private readonly calls: (Call | undefined)[][] = [];

  constructor(readonly definition: Definition) {}

  /** A sample is set against its twin, not against itself, since `a === b` ends most comparisons at once. */
  on(first: Sample, second: Sample = first): Call {
    return ((this.calls[first.id] ??= [])[second.id] ??= first.runner.perform(
      this,
      this.definition.isUnary ? [first] : [first, second === first ? first.twin : second],
    ));
  }

  /** The call with its operands exchanged. Twins can differ too, by a serial number or by identity. */
  reversed(first: Sample, second: Sample): Call {
    return first === second ? this.on(first.twin, first) : this.on(second, first);
  }

  /** The call with one and the same object on both sides. */
  onItself(sample: Sample): Call {
    return sample.runner.perform(this, [sample, sample]);
  }
}
