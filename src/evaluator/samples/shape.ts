import type { Fn, Primitive, Use } from "../runtime/values.js";

const MOST_CONSTANTS = 6;
const MOST_CLASSES = 6;

/** Unwinds a search that has learned that its values had the wrong shape, so that it can start again. */
export class Restart {}

/** What a search has seen the code do with one place in its values. */
export class Shape {
  readonly uses = new Set<string>();
  readonly members = new Set<string>();
  readonly typeTests = new Set<string>();
  readonly constants: Primitive[] = [];
  /** The classes that the code tests for, in order. */
  readonly classTests: Fn[] = [];
  /** A relation, and not just a constructor, asks whether it is an object at all. */
  isInspected = false;
  /** Nothing is computed from it, so any two values that the code does not name are as good as any other two. */
  isOnlyTested = true;
  /** Values were made here before the search knew better. */
  isStale = false;
  /** For arrays: whether the code looks at the length, and the least length that it relies on if not. */
  isMeasured = false;
  leastLength = 0;
  /** For dictionaries: the keys that the code asks for. */
  readonly keys: string[] = [];

  /** How many different things have been learned. */
  lessons = 0;

  learn(use: Use | undefined, isConstructing: boolean): void {
    const isTest =
      typeof use === "object" ? !("member" in use) : use === "match" || use === "condition" || use === "fallback";
    this.isOnlyTested &&= isTest;
    if (use !== undefined && use !== "match" && this.note(use, isConstructing)) this.lessons++;
  }

  /** Returns whether that is news. */
  private note(use: Use, isConstructing: boolean): boolean {
    if (use === "bits") this.uses.add("arithmetic");
    if (typeof use === "string") return isAdded(this.uses, use);
    if ("member" in use) return isAdded(this.members, use.member);
    if ("equalTo" in use) {
      if (this.constants.length >= MOST_CONSTANTS || this.constants.includes(use.equalTo)) return false;
      this.constants.push(use.equalTo);
      return true;
    }
    const asksKind = "typeOf" in use ? use.typeOf === "object" : use.instanceOf.name === "Object";
    const isNews = asksKind && !isConstructing && !this.isInspected;
    this.isInspected ||= isNews;
    if ("typeOf" in use) return isAdded(this.typeTests, use.typeOf) || isNews;
    const { name, node } = use.instanceOf;
    // Each sandbox has classes of its own.
    const isKnown = this.classTests.some((each) => each.name === name && each.node === node);
    if (isKnown || this.classTests.length >= MOST_CLASSES) return isNews;
    this.classTests.push(use.instanceOf);
    return true;
  }

  get isTestedForAbsence(): boolean {
    return this.absences.length > 0 || this.uses.has("condition") || this.uses.has("fallback");
  }

  /** The ways of being absent that the code tests for. */
  get absences(): Primitive[] {
    return this.constants.filter((each) => each === null || each === undefined);
  }
}

function isAdded(set: Set<string>, item: string): boolean {
  return !set.has(item) && set.add(item).has(item);
}
