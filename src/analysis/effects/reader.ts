import ts from "typescript";
import { builtInNamed } from "../../libraries/built-in-effects.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { baseExpressionOf, isFunctionWithBody, isSuper, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { targetsOf } from "../call-targets.js";
import { baseOf } from "../classes/hierarchy.js";
import type { NamedFunction } from "../named-functions.js";
import { functionsNamed } from "../namesakes.js";
import { declarationOf } from "../variables.js";
import { bodiesOf, classesOf, isRoutine } from "./callees.js";
import { holdersOf, type Frame } from "./holders.js";
import { effectsOfLibraryCall, isIterator, isLibraryName } from "./library-calls.js";
import { stepsOf } from "./steps.js";
import {
  inputOf,
  isLocalTo,
  mergeEffects,
  ONLY_READS,
  RECEIVER,
  type Effects,
  type Holder,
  type Input,
  type Invocation,
  type Routine,
} from "./summary.js";

/** Gathers what the steps of one routine do to its inputs. Each private method tells whether that is all that a step does. */
export class EffectReader implements Frame {
  private readonly mutates = new Set<Input>();
  private readonly invokes = new Set<Input>();
  private readonly callees: Effects[] = [];
  private isRecursive = false;

  constructor(
    readonly project: Project,
    readonly routine: Routine | undefined,
    private readonly effectsOf: (project: Project, routine: Routine) => Effects | undefined,
  ) {}

  readCall(call: ts.CallExpression): Effects | undefined {
    return this.call(call) ? this.total(holdersOf(this, call)) : undefined;
  }

  readRoutine(routine: Routine): Effects | undefined {
    const { project } = this;
    const steps = stepsOf(routine);
    if (!steps?.calls.every((call) => mayBeKnown(project, call))) return undefined;
    const isUnderstood =
      steps.writes.every((target) => this.record(this.mutates, target)) &&
      steps.calls.every((call) => this.call(call)) &&
      steps.iterated.every((iterable) => ts.isCallExpression(iterable) || !isIterator(project, iterable)) &&
      steps.accesses.every((access) => this.access(access, steps.writes.includes(access.expression))) &&
      (!ts.isClassLike(routine) || routine.members.some(ts.isConstructorDeclaration) || this.inherit(routine));
    if (!isUnderstood) return undefined;
    const results = ts.isClassLike(routine) ? [] : returnedExpressions(routine);
    const effects = this.total(results.flatMap((result) => holdersOf(this, result)));
    return effects && { ...effects, mayThrow: effects.mayThrow || steps.throws };
  }

  effectsOfCallee(call: Invocation): Effects | undefined {
    const { project, routine } = this;
    const callee = unwrap(call.expression);
    if (isSuper(callee)) return this.effectsOfBase(ts.findAncestor(call, ts.isClassLike));
    const routines = ts.isNewExpression(call) ? classesOf(project, callee) : bodiesOf(project, callee);
    if (!routines) return effectsOfLibraryCall(project, call);
    if (routines.some((each) => each === routine) && callsThroughInterface(project, callee)) return undefined;
    const effects = this.effectsOfAny(routines);
    if (!effects || ts.isCallExpression(call)) return effects;
    return { ...effects, mutates: effects.mutates.filter((input) => input !== RECEIVER), returns: ["new"] };
  }

  private total(returns: readonly Holder[]): Effects | undefined {
    // A call of the routine itself was taken to do nothing, which holds only if the rest does nothing.
    if (this.isRecursive && this.mutates.size + this.invokes.size > 0) return undefined;
    const below = mergeEffects(this.callees);
    return { ...below, mutates: [...this.mutates], invokes: [...this.invokes], returns, height: below.height + 1 };
  }

  private call(call: Invocation): boolean {
    const callee = unwrap(call.expression);
    if (ts.isCallExpression(call) && this.isLocalFunction(callee)) return this.record(this.invokes, callee);
    return this.apply(this.effectsOfCallee(call), (input) => inputOf(call, input));
  }

  /** Reading or assigning a property can run an accessor. */
  private access(access: ts.PropertyAccessExpression, isAssigned: boolean): boolean {
    const { checker, program } = this.project;
    const accessors = symbolAt(checker, access)?.declarations?.filter(ts.isAccessor) ?? [];
    return accessors
      .filter((accessor) => isAssigned || ts.isGetAccessor(accessor))
      .every((accessor) =>
        isFunctionWithBody(accessor)
          ? this.apply(this.effectsOfAny([accessor]), (input) => (input === RECEIVER ? access.expression : access))
          : isBuiltIn(program, accessor) ||
            libraryTypeOf(this.project, checker.getTypeAtLocation(access.expression)) !== undefined,
      );
  }

  /** A class without a constructor passes its arguments on to its base. */
  private inherit(owner: ts.ClassLikeDeclaration): boolean {
    const effects = this.effectsOfBase(owner);
    if (!effects) return false;
    this.callees.push(effects);
    for (const input of effects.mutates) this.mutates.add(input);
    for (const input of effects.invokes) this.invokes.add(input);
    return true;
  }

  private effectsOfAny(routines: readonly Routine[]): Effects | undefined {
    const all: Effects[] = [];
    for (const routine of routines) {
      this.isRecursive ||= routine === this.routine;
      const effects = routine === this.routine ? ONLY_READS : this.effectsOf(this.project, routine);
      if (!effects) return undefined;
      all.push(effects);
    }
    return mergeEffects(all);
  }

  private effectsOfBase(owner: ts.ClassLikeDeclaration | undefined): Effects | undefined {
    const written = owner && baseExpressionOf(owner);
    if (!written) return ONLY_READS;
    const base = baseOf(this.project, owner);
    if (!base) return ts.isIdentifier(written) && builtInNamed("", written.text) ? ONLY_READS : undefined;
    return isRoutine(base) ? this.effectsOfAny([base]) : undefined;
  }

  private apply(effects: Effects | undefined, valueAt: (input: Input) => ts.Expression | undefined): boolean {
    if (!effects) return false;
    this.callees.push(effects);
    const valuesAt = (inputs: readonly Input[]): ts.Expression[] => inputs.flatMap((input) => valueAt(input) ?? []);
    return (
      valuesAt(effects.mutates).every((value) => this.record(this.mutates, value)) &&
      valuesAt(effects.invokes).every((value) => this.callBack(unwrap(value)))
    );
  }

  private callBack(callback: ts.Expression): boolean {
    if (this.isLocalFunction(callback)) return this.record(this.invokes, callback);
    const isGlobal = ts.isIdentifier(callback) && !declarationOf(callback);
    if (isGlobal && builtInNamed("", callback.text)?.isProbe === false) return true;
    const targets = targetsOf(this.project, callback);
    const effects = targets && this.effectsOfAny(targets);
    if (effects) this.callees.push(effects);
    return effects !== undefined && effects.mutates.length + effects.invokes.length === 0;
  }

  /** A parameter, or a function written inside the routine, whose steps count among the routine's own. */
  private isLocalFunction(value: ts.Expression): boolean {
    const declaration = ts.isIdentifier(value) ? declarationOf(value) : isFunctionWithBody(value) ? value : undefined;
    return declaration !== undefined && isLocalTo(this.routine, declaration);
  }

  private record(inputs: Set<Input>, value: ts.Expression): boolean {
    const holders = holdersOf(this, value);
    for (const holder of holders) if (typeof holder === "number") inputs.add(holder);
    // A function that a call returned is new, but its steps have not been seen.
    const isUnseen = inputs === this.invokes && holders.includes("new") && !isWrittenOut(value);
    return !holders.includes("shared") && !isUnseen;
  }
}

/** Judges by its name alone whether a method's effects can be known, which spares the checker most routines. */
function mayBeKnown(project: Project, call: Invocation): boolean {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return true;
  const { text: name } = call.expression.name;
  const hasSteps = ({ value }: NamedFunction): boolean => !isFunctionWithBody(value) || stepsOf(value) !== undefined;
  return isLibraryName(project, name) || functionsNamed(project, name).some(hasSteps);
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
