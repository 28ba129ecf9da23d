import { getOrCreate } from "../../utils/caches.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj } from "../runtime/objects.js";
import { GaveUp, giveUp, Impossible, Thrown } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { Lazy, Obj, type Use, type Value } from "../runtime/values.js";
import {
  ELIDED,
  isBelow,
  makeAt,
  PLAINEST_OF_ANYTHING,
  recipeKey,
  type Address,
  type Built,
  type Domain,
  type Failed,
  type Made,
  type Option,
  type Style,
} from "./address.js";
import type { Shape } from "./shape.js";

const DEEPEST_NESTING = 8;
const STEPS_TO_MAKE = 8;
const LONGEST_KEPT = 9;

/** A made-up value. It is decided when first used, from its recipe, and tells the search that it matters. */
export class Choice extends Lazy {
  private built: Made | undefined = undefined;
  private isBeingBuilt = false;
  private failed: Failed | undefined = undefined;
  private shape: Shape | undefined = undefined;
  private lastReader: Trace | undefined = undefined;
  private lastUse: Use | undefined | null = null;
  /** What making it depended on, also when that failed. */
  making: Trace | undefined = undefined;

  constructor(
    readonly address: Address,
    private readonly domain: Domain,
  ) {
    super();
  }

  get options(): readonly Option[] {
    return this.domain(this.address);
  }

  get option(): Option {
    const { recipe, path, sandbox } = this.address;
    const plainest = sandbox.optionsAt(this)[0];
    return recipe.get(path) ?? plainest ?? giveUp("a type with no small values");
  }

  /** It holds any number or text, as opposed to one of a few listed values. */
  get isOpenEnded(): boolean {
    return this.address.sandbox.optionsAt(this).some(({ isArbitrary }) => isArbitrary);
  }

  /** Its options are those of `unknown`. */
  get takesAnything(): boolean {
    return this.address.sandbox.optionsAt(this).some(({ id }) => id === PLAINEST_OF_ANYTHING);
  }

  get isPrimitive(): boolean {
    return this.built !== undefined && !(this.built.value instanceof Obj);
  }

  get decidedValue(): Value {
    return this.built?.value;
  }

  get isDecided(): boolean {
    return this.built !== undefined;
  }

  force(use?: Use): Value {
    if (use !== this.lastUse) this.learn(use);
    const { trace } = machine;
    if (this.lastReader === trace && this.built) return this.built.value;
    trace.reads.push(this);
    if (this.address.isContext) this.address.sandbox.noteContext(this);
    const built = this.built ?? this.decide();
    this.lastReader = trace;
    if (this.making) trace.inherit(this.making);
    if (this.shape?.isStale) trace.isDoubtful = true;
    if (this.address.unknown && (!(built.value instanceof Obj) || built.value instanceof ArrayObj))
      trace.assume(this.address.unknown);
    return built.value;
  }

  print(style: Style): string {
    this.force();
    const text = this.built ? printWithCalls(this.built, style, !this.address.parent) : "";
    return style === "brief" && text.length > LONGEST_KEPT && this.address.parent && !this.differs ? ELIDED : text;
  }

  /** For an operand: the calls that follow its making. */
  printCalls(name: string, style: Style): string[] {
    return this.built?.printCalls?.(name, style) ?? [];
  }

  /** Whether the values of the counterexample being printed differ here. */
  get differs(): boolean {
    const { path, sandbox } = this.address;
    return sandbox.differing.some((each) => each === path || isBelow(each, path));
  }

  private learn(use: Use | undefined): void {
    const { sandbox } = this.address;
    this.lastUse = use;
    this.shape ??= sandbox.shapeOf(this.address);
    this.shape.learn(use, sandbox.constructions > 0);
    if (use !== undefined) sandbox.reconsider(this, this.shape);
  }

  private decide(): Made {
    if (this.isBeingBuilt) giveUp("a value that is made of itself");
    this.isBeingBuilt = true;
    try {
      return (this.built = this.build());
    } finally {
      this.isBeingBuilt = false;
    }
  }

  private build(): Made {
    const { option, address } = this;
    if (address.nesting > DEEPEST_NESTING) giveUp("deeply nested values");
    if (typeof option.make === "function") return this.buildInside(option);
    spend(STEPS_TO_MAKE);
    return option.make;
  }

  private buildInside(option: Option): Built {
    const { address } = this;
    const inner = address.child(option.family ?? option.id, address.name);
    const key =
      option.isShared && address.parent ? `${address.path}:${recipeKey(address.recipe, address.path)}` : undefined;
    if (key) address.sandbox.noteShared(address.recipe, (inner.shareKey ??= key));

    const attempt = (): Built | Failed => tryToMake(option, inner);
    const outcome = this.failed ?? (key ? getOrCreate(address.sandbox.shared, key, attempt) : attempt());
    this.making = outcome.trace;
    if ("signal" in outcome) {
      this.failed = outcome;
      throw outcome.signal;
    }
    if (!key) return outcome;
    const print = (style: Style): string =>
      style === "code"
        ? `shared(${JSON.stringify(key)}, () => (${printWithCalls(outcome, style, false)}))`
        : printWithCalls(outcome, style, false);
    return { value: outcome.value, trace: outcome.trace, print };
  }
}

/** A message lists the calls on an operand after the values. Those on a part of one stand beside that part. */
function printWithCalls({ print, printCalls }: Made, style: Style, isOperand: boolean): string {
  const calls = printCalls?.("it", style) ?? [];
  if (calls.length === 0) return print(style);
  if (style === "code") return `tap(${print(style)}, (it) => { ${calls.join("; ")} })`;
  return isOperand ? print(style) : `${print(style)} /* after ${calls.join(", ")} */`;
}

function tryToMake(option: Option, address: Address): Built | Failed {
  spend(STEPS_TO_MAKE);
  const { sandbox } = address;
  const trace = new Trace();
  sandbox.constructions++;
  try {
    const { value, print, printCalls } = machine.aside(trace, () => makeAt(option, address));
    if (value instanceof Obj && !sandbox.origins.has(value)) sandbox.origins.set(value, address);
    return { value, print, printCalls, trace };
  } catch (signal) {
    if (signal instanceof Thrown || signal instanceof Impossible) return { signal: new Impossible(), trace };
    if (signal instanceof GaveUp) return { signal, trace };
    throw signal;
  } finally {
    sandbox.constructions--;
  }
}
