import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { helperRoleOf } from "../../conventions/helper-names.js";
import { ARITHMETIC_METHODS } from "../../libraries/built-in-members.js";
import { COPYING_FUNCTIONS } from "../../libraries/class-helpers.js";
import { OBSERVING_FUNCTIONS } from "../../libraries/frameworks.js";
import { getOrCreate } from "../../utils/caches.js";
import { cachedFact } from "../../utils/project.js";
import { calleeName, isThis } from "../../utils/syntax.js";
import { ObjectConstructor } from "../builtins/object.js";
import { machine, spend } from "../runtime/machine.js";
import { raise } from "../runtime/objects.js";
import { invoke } from "../runtime/properties.js";
import { giveUp, Thrown } from "../runtime/signals.js";
import { ABSENT, Fn, force, Lazy, Obj, PROTOTYPES, type Slot, type Use, type Value } from "../runtime/values.js";
import {
  ELIDED,
  isAbsence,
  type Address,
  type Decision,
  type Domain,
  type Make,
  type Option,
  type Style,
} from "./address.js";
import { canonicalOf, rankOf } from "./canonical.js";
import { Choice } from "./choice.js";
import { comparedIn, takesOperandsLast } from "./compared-arguments.js";
import { currentSandbox } from "./current-sandbox.js";
import { domainOf } from "./domains.js";
import { modelOf } from "./library-functions.js";
import { derivedValue, Opaque } from "./opaque.js";
import { withCopy } from "./primitives.js";
import { isGuardOnInstance, testByName, testKind, testMembership } from "./unknown-guards.js";
import { answerAsRelation, answerForTwo, mayMixItems, relationKindOf } from "./unknown-relations.js";

const { TypeFlags } = ts;

/** A function without a body: some function of its arguments, the same at every call. */
export class UnknownFunction extends Fn {
  /** What it gave when called on the made-up object that it is a method of. */
  readonly results: Choice[] = [];

  constructor(
    name: string,
    readonly type: ts.Type | undefined,
    readonly address?: Address,
  ) {
    super(name, (self, args, call) => callUnknown(this, force(self), args, call));
  }
}

export function functions(type: ts.Type | undefined): Option[] {
  const make: Make = (address) => {
    const value = new UnknownFunction(address.name, type, address);
    const print = (style: Style): string => {
      const result = value.results.find(({ isDecided }) => isDecided)?.print(style);
      // Only its presence mattered, so any result that a message showed would be made up.
      if (result === undefined && style === "code" && relationKindOf(address.name, undefined, 2, true) === "equality")
        return "(function (this: unknown, other: unknown) { return this === other; }) as never";
      if (result === undefined) return style === "code" ? "(() => ({})) as never" : `() => ${ELIDED}`;
      return `() => ${result.startsWith("{") ? `(${result})` : result}`;
    };
    return { value, print };
  };
  const isMethod = !type || ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Method) !== 0;
  return isMethod ? [{ id: "method", cost: 0, make }] : withCopy([{ id: "function", cost: 0, isShared: true, make }]);
}

interface Result {
  readonly type: ts.Type | undefined;
  /** The type that a true result promises for the argument. */
  readonly predicate: ts.Type | undefined;
  readonly isAssertion: boolean;
}

const resultOf = cachedFact(({ checker }, source: ts.CallExpression | ts.Type): Result => {
  const signature = "kind" in source ? checker.getResolvedSignature(source) : source.getCallSignatures()[0];
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  const type = signature?.getReturnType();
  return {
    type: type && !tsutils.isTypeFlagSet(type, TypeFlags.Any) ? type : undefined,
    predicate: predicate?.type,
    isAssertion: predicate?.kind === ts.TypePredicateKind.AssertsIdentifier && !predicate.type,
  };
});

function callUnknown(
  fn: UnknownFunction,
  self: Value,
  slots: readonly Slot[],
  call: ts.CallExpression | undefined,
): Slot {
  spend(4);
  machine.changes++;
  // A generic helper that is handed the function knows less of its result than its own type does.
  const isHandedOn = call !== undefined && fn.address !== undefined && calleeName(call) !== fn.name;
  const source = fn.type && (call && !isHandedOn ? call : fn.type);
  const { type, predicate, isAssertion } = source ? resultOf(machine.project, source) : ({} as Partial<Result>);
  const model = call && !fn.address && !(self instanceof Opaque) ? modelOf(machine.project, call) : undefined;
  const modelled = model ? model(slots, type) : ABSENT;
  if (modelled !== ABSENT) return modelled as Slot;
  if (isAssertion || helperRoleOf(fn.name) === "asserts") {
    if (force(slots[0], "condition")) return undefined;
    throw new Thrown(new Obj(PROTOTYPES.error));
  }
  const target = fn.address ? undefined : slots[0];
  if (target !== undefined && OBSERVING_FUNCTIONS.has(fn.name)) return target;
  if (target !== undefined && COPYING_FUNCTIONS.has(fn.name) && call?.arguments[0] && isThis(call.arguments[0])) {
    return invoke(ObjectConstructor, "assign", slots);
  }
  if (type && tsutils.isTypeFlagSet(type, TypeFlags.Never)) raise("Error", `${fn.name} does not return`);
  if ((type && tsutils.isTypeFlagSet(type, TypeFlags.Void)) || (call && ts.isExpressionStatement(call.parent))) {
    return skipEffect(fn, slots);
  }

  const sandbox = currentSandbox();
  const isOperand = self instanceof Opaque || (self instanceof Obj && sandbox.origins.get(self)?.isContext === false);
  const args = slots.map((slot) => force(slot));
  const operands = isOperand ? [self, ...args] : args;
  const known = knownResultOf(fn, predicate, self, args);
  if (known !== undefined) return known;
  if (isGuardOnInstance(fn.name, type, predicate, operands, call)) giveUp("a type guard without a body");
  const pair = isOperand ? comparedIn(self, args, call) : args;
  const isMethod = pair[0] === self;
  const kind = relationKindOf(fn.name, type, pair.length, isMethod);
  if (operands.some((each) => each instanceof Obj && each.mayBePrimitive)) machine.trace.isDoubtful = true;
  if (kind && call && takesOperandsLast(slots, call)) giveUp("a relation without a body that takes another");
  if (kind) return answerAsRelation(fn.name, type, kind, pair, isMethod);
  const founded = (result: Slot): Slot => (fn.mayBePrimitive ? new Unfounded(result) : result);
  if (mayMixItems(pair, slots, call)) return founded(answerForTwo(fn, type, pair[0], pair[1]));
  if (operands.some((each) => each instanceof Obj && !(each instanceof Opaque))) machine.trace.guessesObject = true;
  // One that takes nothing and belongs to nothing may well give something new each time.
  if (operands.length === 0 && !fn.address) machine.trace.drawsIdentity = true;
  return founded(resultFor(fn, type, operands));
}

/** The result of an import that does not resolve. It can be stored and passed on, but no evidence may use it. */
class Unfounded extends Lazy {
  constructor(private readonly result: Slot) {
    super();
  }

  force(use?: Use): Value {
    machine.trace.restsOnUnresolved = true;
    return force(this.result, use);
  }
}

/** What follows from a function's name or its type predicate. */
function knownResultOf(
  { name, address }: UnknownFunction,
  predicate: ts.Type | undefined,
  self: Value,
  args: readonly Value[],
): Value {
  if (args.length === 0) return self instanceof Opaque ? self.calculate(name) : undefined;
  const [operand] = args;
  const isNumeric = typeof operand === "number" || typeof operand === "string" || operand instanceof Opaque;
  const calculated =
    self instanceof Opaque &&
    args.length === 1 &&
    isNumeric &&
    ARITHMETIC_METHODS.has(name) &&
    self.type?.getProperty("toNumber");
  if (calculated) return self.calculate(name, rankOf(args));
  const membership = address ? undefined : testMembership(name, args.length === 1 ? [self, ...args] : args);
  if (membership !== undefined || args.length > 1) return membership;
  return predicate ? testKind(args[0], predicate) : testByName(name, args[0]);
}

/** Logging changes nothing, but a check might have refused its arguments and a helper might have changed them. */
function skipEffect(fn: UnknownFunction, slots: readonly Slot[]): undefined {
  const isHarmless = helperRoleOf(fn.name) === "logs" || slots.length === 0;
  if (!isHarmless) machine.trace.assume(fn.name);
  if (!isHarmless && currentSandbox().constructions > 0) machine.trace.assume(`${fn.name} accepts`);
  return undefined;
}

/** What a function gives for one made-up object is part of that object, and the search varies it like a field. */
function resultFor(fn: UnknownFunction, type: ts.Type | undefined, operands: readonly Value[]): Slot {
  const sandbox = currentSandbox();
  const addressOf = (value: Value): Address | undefined => {
    const address = value instanceof Obj && !(value instanceof Opaque) ? sandbox.origins.get(value) : undefined;
    return address?.isContext === false && canonicalOf(value).toString().startsWith("<") ? address : undefined;
  };
  const holder = operands.find(addressOf);
  const place = holder === undefined ? (operands.length === 0 ? fn.address : undefined) : addressOf(holder);
  const others = operands.filter((each) => each !== holder);
  // The `get`s of two captured maps are two functions.
  const holderName = fn.address?.isContext ? fn.address.place.parent?.name : undefined;
  const label = holderName ? `${holderName}.${fn.name}` : fn.name;
  if (!place) {
    const [text] = operands.filter((each) => typeof each === "string");
    return derivedValue(label, type, rankOf(operands), operands.length === 1 ? text : undefined);
  }
  const step = `${label}(${others.map((each) => canonicalOf(each)).join()})`.replaceAll("/", "");
  const results = getOrCreate(sandbox.results, place, () => new Map<string, Decision>());
  return getOrCreate(results, step, () => {
    const address = Object.assign(place.child(step, fn.name, `${label}()`), { unknown: label, isUniform: true });
    const choice = new Choice(address, resultDomain(fn, type));
    if (fn.address && !fn.address.isContext) fn.results.push(choice);
    else sandbox.outsideResults.push({ name: label, choice });
    return choice;
  });
}

/** A look-up is taken to succeed, and another function to give nothing only if the code tests for that. */
function resultDomain(fn: UnknownFunction, type: ts.Type | undefined): Domain {
  return (address) => {
    const { absences, uses } = address.sandbox.shapeOf(address);
    const isTested = fn.name !== "get" && (absences.length > 0 || uses.has("fallback"));
    const options = domainOf(type)(address);
    return isTested ? options : options.filter((option) => !isAbsence(option));
  };
}
