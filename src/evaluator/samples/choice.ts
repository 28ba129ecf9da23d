import { getOrCreate } from "../../utils/project.js";
import { machine, spend } from "../runtime/machine.js";
import { giveUp, Impossible, Thrown } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { Lazy, Obj, type Use, type Value } from "../runtime/values.js";
import { recipeKey, type Domain, type Made, type Option, type Site, type Style } from "./site.js";
import type { Shape } from "./shape.js";

const DEEPEST_NESTING = 8;

/** A value that was made, with what its making depended on. */
export interface Built extends Made {
  readonly trace: Trace;
}

/** A made-up value. It is decided when first used, from its recipe, and tells the search that it matters. */
export class Choice extends Lazy {
  private built: Built | undefined;
  private shape: Shape | undefined;
  private lastReader: Trace | undefined;
  private lastUse: Use | undefined;
  /** What making it depended on, also when that failed. */
  making: Trace | undefined;

  constructor(
    readonly site: Site,
    private readonly domain: Domain,
  ) {
    super();
  }

  get options(): readonly Option[] {
    return this.domain(this.site);
  }

  get option(): Option {
    const { recipe, path, world } = this.site;
    const [plainest] = world.optionsAt(this);
    return recipe.get(path) ?? plainest ?? giveUp("a type with no small values");
  }

  get isDecided(): boolean {
    return this.built !== undefined;
  }

  force(use?: Use): Value {
    if (use !== undefined && use !== this.lastUse) this.learn(use);
    const { trace } = machine;
    if (this.lastReader === trace && this.built) return this.built.value;
    trace.reads.push(this);
    if (this.site.isContext) this.site.world.noteContext(this);
    const built = (this.built ??= this.build());
    this.lastReader = trace;
    trace.inherit(built.trace);
    if (this.site.unknown && !(built.value instanceof Obj)) trace.assume(this.site.unknown);
    return built.value;
  }

  print(style: Style): string {
    this.force();
    return this.built?.print(style) ?? "";
  }

  private learn(use: Use): void {
    const { world } = this.site;
    this.lastUse = use;
    if ((this.shape ??= world.shapeOf(this.site)).learn(use, world.constructions > 0)) world.reconsider(this);
  }

  private build(): Built {
    const { option, site } = this;
    if (site.nesting > DEEPEST_NESTING) giveUp("deeply nested values");
    const inner = site.child(option.family ?? option.id, site.name);
    if (!option.isShared || !site.parent) return this.make(option, inner);

    const key = `${site.path}:${recipeKey(site.recipe, site.path)}`;
    inner.shareKey ??= key;
    site.world.noteShared(site.recipe, inner.shareKey);
    const built = getOrCreate(site.world.shared, key, () => this.make(option, inner));
    this.making = built.trace;
    const print = (style: Style): string =>
      style === "code" ? `shared(${JSON.stringify(key)}, () => (${built.print(style)}))` : built.print(style);
    return { ...built, print };
  }

  private make(option: Option, site: Site): Built {
    spend(2);
    const trace = (this.making = new Trace());
    site.world.constructions++;
    try {
      const made = machine.aside(trace, () => option.make(site));
      if (made.value instanceof Obj && !site.world.origins.has(made.value)) site.world.origins.set(made.value, site);
      return { ...made, trace };
    } catch (signal) {
      throw signal instanceof Thrown ? new Impossible() : signal;
    } finally {
      site.world.constructions--;
    }
  }
}
