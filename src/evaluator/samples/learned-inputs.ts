import type { Shape } from "./shape.js";

/** What a search has learned about its inputs. It outlives a restart. */
export class LearnedInputs {
  readonly shapes = new Map<string, Shape>();
  readonly texts: string[] = [];
  readonly lossyOperations = new Set<string>();
  readonly synonyms: (string | number)[] = [];
  readonly thresholds: number[] = [];
  readonly scales: number[] = [];
  seesNaNTest = false;
  seesFloatBits = false;
  seesOwnKeyTest = false;
  /** The `filter` calls before a sort. They are `ignored` once no small value has passed them. */
  filters: "none" | "applied" | "ignored" = "none";
  restarts = 0;
  private readonly paths = new Map<string, Map<string, string>>();

  constructor(
    /** The relation is an equality, so that `unknown` means values of every kind and not items of one kind. */
    readonly comparesAnything: boolean,
    readonly triesNaN: boolean,
    /** Not for a comparator alone, whose items are mostly of one format. */
    readonly triesSynonyms: boolean,
    /** The relation is in TypeScript, where `any` is written on purpose. */
    readonly isTyped: boolean = true,
  ) {}

  /** Gives the very same string each time, so that it is built and hashed once and not for every sample. */
  pathOf(parent: string, step: string): string {
    let children = this.paths.get(parent);
    if (!children) this.paths.set(parent, (children = new Map<string, string>()));
    let path = children.get(step);
    if (!path) children.set(step, (path = `${parent}/${step}`));
    return path;
  }

  get hints(): number {
    return this.texts.length + this.scales.length;
  }
}
