import ts from "typescript";
import { cached } from "../../utils/caches.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, isAmbient, isBuiltIn, symbolAt } from "../../utils/symbols.js";
import {
  baseExpressionOf,
  isAccess,
  isFunctionWithBody,
  isSuper,
  isThis,
  returnedExpressions,
  unwrap,
} from "../../utils/syntax.js";
import { declarationOf } from "../../analysis/variables.js";
import { subtypesOf, targetsOf, targetsOfDeclaration } from "../../analysis/call-targets.js";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import { memberOf } from "../../analysis/classes/members.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import type { NamedFunction } from "../../analysis/named-functions.js";
import { arePeerNames } from "../../conventions/relation-names.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import { builtInNamed } from "../../libraries/built-in-effects.js";
import { foreignSummaryOf, isForeignName, isUntypedMethod } from "./foreign-calls.js";
import { inputOf, isLocalTo, originsOf, type Frame, type Invocation } from "./origins.js";
import { stepsOf } from "./steps.js";
import {
  mergeSummaries,
  ONLY_READS,
  RECEIVER,
  type Origin,
  type Routine,
  type InputIndex,
  type Summary,
} from "./summary.js";

const TALLEST_CHAIN = 12;

/** The summary of a call that changes nothing which existed before it. */
export function pureSummaryOf(project: Project, call: ts.CallExpression): Summary | undefined {
  const effects = new Effects(project, undefined);
  return effects.call(call) ? effects.summary([]) : undefined;
}

interface Progress {
  readonly known: Map<Routine, Summary | undefined>;
  readonly running: Set<Routine>;
  isCutShort: boolean;
}

const progressOf = cached((_: Project): Progress => ({ known: new Map(), running: new Set(), isCutShort: false }));

/** What a routine does. Mutual recursion and tall chains of calls have no summary, whichever end is asked first. */
export function summaryOfRoutine(project: Project, routine: Routine): Summary | undefined {
  const progress = progressOf(project);
  const { known, running } = progress;
  if (known.has(routine) || running.has(routine)) return known.get(routine);
  progress.isCutShort = running.size > TALLEST_CHAIN || (progress.isCutShort && running.size > 0);
  if (progress.isCutShort) return undefined;

  running.add(routine);
  const found = summarise(project, routine);
  running.delete(routine);
  const summary = found && found.height <= TALLEST_CHAIN ? found : undefined;
  // A routine that was cut short halfway down a tall chain may be short enough on its own.
  if (!progress.isCutShort || running.size === 0) known.set(routine, summary);
  return summary;
}

function summarise(project: Project, routine: Routine): Summary | undefined {
  const steps = stepsOf(routine);
  if (!steps?.calls.every((call) => mayBeKnown(project, call))) return undefined;
  const effects = new Effects(project, routine);
  const isUnderstood =
    steps.writes.every((target) => effects.write(target)) &&
    steps.calls.every((call) => effects.call(call)) &&
    steps.iterated.every((iterable) => ts.isCallExpression(iterable) || !isIterator(project, iterable)) &&
    steps.accesses.every((access) => effects.access(access)) &&
    (!ts.isClassLike(routine) || routine.members.some(ts.isConstructorDeclaration) || effects.inherit(routine));
  if (!isUnderstood) return undefined;
  const results = ts.isClassLike(routine) ? [] : returnedExpressions(routine);
  const summary = effects.summary(results.flatMap((result) => originsOf(effects, result)));
  return summary && { ...summary, checks: summary.checks || steps.throws };
}

/** Judges by its name alone whether a method can have a summary, which spares the checker most routines. */
function mayBeKnown(project: Project, call: Invocation): boolean {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return true;
  const { text: name } = call.expression.name;
  const hasSteps = ({ value }: NamedFunction): boolean => !isFunctionWithBody(value) || stepsOf(value) !== undefined;
  return isForeignName(project, name) || functionsNamed(project, name).some(hasSteps);
}

/** Going through an iterator uses it up. */
export function isIterator({ checker }: Project, iterable: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(iterable);
  return type.getProperty("next") !== undefined && type.getProperty("return") !== undefined;
}

/** Gathers what the steps of one routine do to its inputs. Each method tells whether that is all that a step does. */
class Effects implements Frame {
  private readonly mutates = new Set<InputIndex>();
  private readonly invokes = new Set<InputIndex>();
  private readonly callees: Summary[] = [];
  private isRecursive = false;

  constructor(
    readonly project: Project,
    readonly routine: Routine | undefined,
  ) {}

  summary(returns: readonly Origin[]): Summary | undefined {
    // A call of the routine itself was taken to do nothing, which holds only if the rest does nothing.
    if (this.isRecursive && this.mutates.size + this.invokes.size > 0) return undefined;
    const { checks, height } = mergeSummaries(this.callees);
    return { mutates: [...this.mutates], invokes: [...this.invokes], returns, checks, height: height + 1 };
  }

  write(target: ts.Expression): boolean {
    return this.record(this.mutates, target);
  }

  call(call: Invocation): boolean {
    const callee = unwrap(call.expression);
    if (ts.isCallExpression(call) && this.isLocalFunction(callee)) return this.record(this.invokes, callee);
    return this.apply(this.summaryOf(call), (index) => inputOf(call, index));
  }

  /** Reading or assigning a property can run an accessor. */
  access(access: ts.PropertyAccessExpression): boolean {
    const { checker, program } = this.project;
    const accessors = symbolAt(checker, access)?.declarations?.filter(ts.isAccessor) ?? [];
    const isAssigned = stepsOf(this.routine!)?.writes.includes(access.expression);
    return accessors
      .filter((accessor) => isAssigned || ts.isGetAccessor(accessor))
      .every((accessor) =>
        isFunctionWithBody(accessor)
          ? this.apply(this.summaryOfAll([accessor]), (index) => (index === RECEIVER ? access.expression : access))
          : isBuiltIn(program, accessor) ||
            libraryTypeOf(this.project, checker.getTypeAtLocation(access.expression)) !== undefined,
      );
  }

  /** A class without a constructor passes its arguments on to its base. */
  inherit(owner: ts.ClassLikeDeclaration): boolean {
    const summary = this.summaryOfBase(owner);
    if (!summary) return false;
    this.callees.push(summary);
    for (const index of summary.mutates) this.mutates.add(index);
    for (const index of summary.invokes) this.invokes.add(index);
    return true;
  }

  summaryOf(call: Invocation): Summary | undefined {
    const callee = unwrap(call.expression);
    if (isSuper(callee)) return this.summaryOfBase(ts.findAncestor(call, ts.isClassLike));
    const routines = ts.isNewExpression(call)
      ? classesOf(this.project, callee)
      : (targetsOf(this.project, callee) ?? this.targetsOnPeer(callee));
    if (!routines) return foreignSummaryOf(this.project, call);
    if (this.routine && routines.includes(this.routine) && callsThroughInterface(this.project, callee))
      return undefined;
    const summary = this.summaryOfAll(routines);
    if (!summary || ts.isCallExpression(call)) return summary;
    return { ...summary, mutates: summary.mutates.filter((index) => index !== RECEIVER), returns: ["new"] };
  }

  /** In an untyped `minus(other)`, `other.negated()` is the method that the class itself has under that name. */
  private targetsOnPeer(callee: ts.Expression): readonly Routine[] | undefined {
    const owner = this.routine?.parent;
    if (!owner || !ts.isClassLike(owner) || !isUntypedMethod(this.project, callee)) return undefined;
    const isOther = ts.isIdentifier(callee.expression) && arePeerNames("this", callee.expression.text);
    const method = isOther ? memberOf(this.project, owner, callee.name.text) : undefined;
    return method && targetsOfDeclaration(this.project, method.declaration);
  }

  private summaryOfAll(routines: readonly Routine[]): Summary | undefined {
    const summaries: Summary[] = [];
    for (const routine of routines) {
      this.isRecursive ||= routine === this.routine;
      const summary = routine === this.routine ? ONLY_READS : summaryOfRoutine(this.project, routine);
      if (!summary) return undefined;
      summaries.push(summary);
    }
    return mergeSummaries(summaries);
  }

  private summaryOfBase(owner: ts.ClassLikeDeclaration | undefined): Summary | undefined {
    const written = owner && baseExpressionOf(owner);
    if (!written) return ONLY_READS;
    const base = baseOf(this.project, owner);
    if (!base) return builtInNamed("", written.getText()) && ONLY_READS;
    return isRoutine(base) ? this.summaryOfAll([base]) : undefined;
  }

  private apply(summary: Summary | undefined, inputAt: (index: InputIndex) => ts.Expression | undefined): boolean {
    if (!summary) return false;
    this.callees.push(summary);
    const inputs = (indexes: readonly InputIndex[]): ts.Expression[] =>
      indexes.flatMap((index) => inputAt(index) ?? []);
    return (
      inputs(summary.mutates).every((input) => this.write(input)) &&
      inputs(summary.invokes).every((input) => this.callBack(unwrap(input)))
    );
  }

  private callBack(callback: ts.Expression): boolean {
    if (this.isLocalFunction(callback)) return this.record(this.invokes, callback);
    if (ts.isIdentifier(callback) && /^(Boolean|Number|String)$/.test(callback.text)) return true;
    const targets = targetsOf(this.project, callback);
    const summary = targets && this.summaryOfAll(targets);
    if (summary) this.callees.push(summary);
    return summary !== undefined && summary.mutates.length + summary.invokes.length === 0;
  }

  /** A parameter, or a function written inside the routine, whose steps count among the routine's own. */
  private isLocalFunction(value: ts.Expression): boolean {
    const declaration = ts.isIdentifier(value) ? declarationOf(value) : isFunctionWithBody(value) ? value : undefined;
    return declaration !== undefined && isLocalTo(this.routine, declaration);
  }

  private record(indexes: Set<InputIndex>, value: ts.Expression): boolean {
    const origins = originsOf(this, value);
    for (const origin of origins) if (typeof origin === "number") indexes.add(origin);
    // A function that a call returned is new, but its steps have not been seen.
    const isUnseen = indexes === this.invokes && origins.includes("new") && !isWrittenOut(value);
    return !origins.includes("shared") && !isUnseen;
  }
}

/** A method that hands on to its own interface is a wrapper, and what it wraps may come from anywhere. */
function callsThroughInterface({ checker }: Project, callee: ts.Expression): boolean {
  return symbolAt(checker, callee)?.declarations?.some(ts.isMethodSignature) ?? false;
}

function isWrittenOut(value: ts.Expression): boolean {
  const declaration = ts.isIdentifier(value) ? declarationOf(value) : value;
  const written = (declaration as Partial<ts.VariableDeclaration> | undefined)?.initializer ?? declaration;
  return written !== undefined && isFunctionWithBody(written);
}

/** The classes that `new` can construct. `new this.constructor()` and a static `new this()` reach every subclass. */
function classesOf(project: Project, callee: ts.Expression): Routine[] | undefined {
  const definition = definitionOf(project.checker, callee);
  if (isRoutine(definition)) return [definition];
  const isOwnClass = isThis(callee) || (isAccess(callee) && /^this\.constructor$/.test(callee.getText()));
  const owner = isOwnClass ? ts.findAncestor(callee, ts.isClassLike) : undefined;
  return owner && [owner, ...subtypesOf(project, owner)].filter(isRoutine);
}

function isRoutine(node: ts.Node): node is Routine {
  return isFunctionWithBody(node) || (ts.isClassLike(node) && !isAmbient(node));
}
