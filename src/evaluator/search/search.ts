import createDebug from "debug";
import type ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isInJavaScript } from "../../utils/syntax.js";
import { COST, recipeKey, type Domain, type Recipe } from "../samples/address.js";
import { LearnedInputs } from "../samples/learned-inputs.js";
import { Sandbox } from "../samples/sandbox.js";
import { Restart } from "../samples/shape.js";
import { BUDGET } from "./budget.js";
import { confirm, isTrustworthy, type Counterexample, type Violation } from "./counterexample.js";
import { doubtAboutValues, isImplausible } from "./plausibility.js";
import { Pool, type Group } from "./pool.js";
import type { Probe } from "./probe.js";
import { Ledger } from "./runner.js";
import { alternativesOf, varied } from "./sample.js";

const debug = createDebug("comparison:search");
const debugCost = createDebug("comparison:cost");

/** A law gives the violations among a group of samples, plainest first. */
export type Law<Kind extends string = string> = (group: Group) => Iterable<Violation<Kind>>;

interface Subject {
  /** What is searched, for the log. */
  readonly label: string;
  readonly node: ts.Node;
  readonly operand: Domain;
  /** The relations whose reads decide which samples are made. */
  readonly probes: readonly Probe[];
  readonly isEquality: boolean;
  readonly triesNaN?: boolean;
  /** For a search that needs only the plainest value and its neighbours. */
  readonly isBrief?: boolean;
  /** Its syntax proves that it keeps the laws, so no value is built. */
  readonly isLawfulByConstruction?: boolean;
}

export type Findings<Laws> = {
  [Name in keyof Laws]?: Laws[Name] extends Law<infer Kind> ? Counterexample<Kind> : never;
};

/** Looks for a counterexample to each law, on one set of samples and one budget. */
export function search<Laws extends Record<string, Law>>(
  project: Project,
  subject: Subject,
  laws: Laws,
): Findings<Laws> {
  const run = new Search(project, subject, laws);
  if (!subject.isLawfulByConstruction) run.throughContexts();
  if (debug.enabled || debugCost.enabled) {
    const file = subject.node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(subject.node.getStart());
    const { gaveUp } = run.ledger;
    debug("%s", `${file.fileName}:${line + 1} ${subject.label}: ${gaveUp ? `gave up: ${gaveUp}` : "complete"}`);
    debugCost("%s", `${file.fileName}:${line + 1} ${subject.label}: ${run.ledger.steps} steps`);
  }
  return Object.fromEntries(run.found) as Findings<Laws>;
}

class Search {
  readonly ledger = new Ledger();
  readonly found = new Map<string, Counterexample>();
  private readonly learned: LearnedInputs;
  private readonly confirmations = new Map<string, number>();

  constructor(
    private readonly project: Project,
    private readonly subject: Subject,
    private readonly laws: Readonly<Record<string, Law>>,
  ) {
    const { isEquality, triesNaN = false, probes } = subject;
    this.learned = new LearnedInputs(
      isEquality,
      triesNaN,
      isEquality || probes.length > 1,
      !isInJavaScript(subject.node),
    );
  }

  /** Searches with the plainest surroundings, and then with other values for each captured variable that was read. */
  throughContexts(): void {
    const contexts = new Map<string, Recipe>([["", new Map()]]);
    let searched = 0;
    for (const context of contexts.values()) {
      const isDone = Object.keys(this.laws).every((name) => this.isSettled(name));
      if (searched++ > BUDGET.contexts || this.ledger.isSpent || isDone) return;
      const sandbox = this.withRestarts(context);
      for (const next of contextsNear(sandbox)) contexts.set(recipeKey(next), contexts.get(recipeKey(next)) ?? next);
    }
  }

  private withRestarts(context: Recipe): Sandbox {
    for (let sandbox = new Sandbox(this.project, this.learned, context); ; sandbox = sandbox.successor()) {
      try {
        this.within(sandbox);
        return sandbox;
      } catch (signal) {
        if (!(signal instanceof Restart)) throw signal;
        // What went wrong with values of the wrong shape says nothing about the code.
        if (context.size === 0) this.forget();
      }
    }
  }

  private forget(): void {
    this.ledger.gaveUp = this.ledger.unbuilt = undefined;
    this.found.clear();
  }

  private within(sandbox: Sandbox): void {
    const { operand, probes, isBrief } = this.subject;
    const isFull = sandbox.context.size === 0 && !isBrief;
    const size = !isFull
      ? BUDGET.leastCore
      : probes.filter(({ definition }) => !definition.isUnary).length > 1
        ? BUDGET.coreOfSeveral
        : BUDGET.core;
    for (const group of new Pool(sandbox, operand, probes, this.ledger).groups(size, isFull)) {
      for (const [name, law] of Object.entries(this.laws)) if (!this.isSettled(name)) this.check(name, law(group));
    }
  }

  private isSettled(name: string): boolean {
    const counterexample = this.found.get(name);
    return counterexample !== undefined && !counterexample.doubt;
  }

  private check(name: string, violations: Iterable<Violation>): void {
    for (const suspected of violations) {
      if (suspected.calls.some(({ trace }) => trace.restsOnUnresolved)) {
        this.ledger.gaveUp ??= "an import that does not resolve";
        continue;
      }
      const violation = { ...suspected, doubt: suspected.doubt ?? doubtAboutValues(suspected.calls) };
      if (violation.doubt && this.found.has(name)) continue;
      if (!isTrustworthy(violation) || violation.calls.some(({ operands }) => operands.some(isImplausible))) continue;
      // Doubted violations have an allowance of their own, so that they cannot use up that of the others.
      const allowance = violation.doubt ? `${name}?` : name;
      const count = this.confirmations.get(allowance) ?? 0;
      if (count >= BUDGET.confirmations && violation.doubt) continue;
      if (count >= BUDGET.confirmations) return;
      this.confirmations.set(allowance, count + 1);
      const counterexample = confirm(violation, this.ledger);
      if (counterexample) this.found.set(name, counterexample);
      if (this.isSettled(name)) return;
    }
  }
}

/** Flags and the members of unions first: they choose between branches, which other numbers and texts seldom do. */
function contextsNear({ context, contextReads }: Sandbox): Recipe[] {
  const variations = [...contextReads.values()].flatMap((choice) => {
    const { options, isOpenEnded } = choice;
    return alternativesOf(context, choice, options)
      .filter(({ cost }) => cost <= COST.first)
      .map((option) => ({ recipe: varied(context, choice, option), isOpenEnded }));
  });
  return variations.sort((a, b) => Number(a.isOpenEnded) - Number(b.isOpenEnded)).map(({ recipe }) => recipe);
}
