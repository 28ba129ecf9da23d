import type ts from "typescript";
import { spellMember } from "../../analysis/classes/members.js";
import type { Relation } from "../../model/relations/relations.js";
import { getOrCreate } from "../../utils/caches.js";
import { nameText, parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { evaluate, evaluateKey, receiverOf } from "../interpreter/detached.js";
import { Deferred } from "../runtime/deferred.js";
import { machine, type Machine } from "../runtime/machine.js";
import { raise } from "../runtime/objects.js";
import { callable, get, methodOf } from "../runtime/properties.js";
import { giveUp, isDeadEnd } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { Fn, force, Lazy, Obj, type Key, type Slot, type Use } from "../runtime/values.js";
import type { Choice } from "../samples/choice.js";
import { UnknownFunction } from "../samples/unknown-functions.js";
import { Probe, type Call, type Definition } from "./sample.js";

export { Probe, type Call };

/** The made-up values that a call used, in order. Only calls on a sample and its twin are sure to keep them. */
export function choicesReadBy({ trace }: Call): readonly Choice[] {
  return trace.reads as Choice[];
}

/** Computes something once for each machine that asks. */
function perMachine<Result extends Slot>(compute: () => Result): () => Result {
  let last: { readonly machine: Machine; readonly result: Result } | undefined;
  const key = {};
  return () => {
    if (last?.machine !== machine) last = { machine, result: getOrCreate(machine.outer, key, compute) as Result };
    return last.result;
  };
}

/** An untyped parameter that code calculates with, such as a limit, is one that callers do pass. */
const LEFT_OUT = new (class extends Lazy {
  force(use?: Use): undefined {
    if (use === "arithmetic" || use === "bits") machine.trace.isDoubtful = true;
    return undefined;
  }
})();

/** Parameters after the operands: the optional ones are left out, and the others are part of the surroundings. */
function extraArguments(fn: FunctionWithBody, operandCount: number): (operands: Slot[]) => Slot[] {
  const required = parametersOf(fn)
    .slice(operandCount)
    .filter(({ initializer, questionToken, dotDotDotToken }) => !initializer && !questionToken && !dotDotDotToken);
  const values = required.map((parameter) =>
    perMachine(() => {
      const type = machine.project.checker.getTypeAtLocation(parameter);
      const isUntyped = machine.project.checker.getAnyType() === type;
      return isUntyped ? LEFT_OUT : machine.surroundings.makeUp(nameText(parameter.name), type);
    }),
  );
  return (operands) => (values.length > 0 ? [...operands, ...values.map((value) => value())] : operands);
}

export function probeOf(relation: Relation, admits?: Definition["admits"]): Probe {
  const { form, fn, label, wrapper, kind } = relation;
  return form === "member" ? memberProbe(relation, admits) : functionProbe(fn, label, wrapper, kind === "hash");
}

/** Calls whatever the first operand has under the relation's name, as the language does. */
function memberProbe({ name, nameNode, kind, fn }: Relation, admits: Definition["admits"]): Probe {
  const isUnary = kind === "hash";
  const key = perMachine((): Key => evaluateKey(nameNode));
  const extras = extraArguments(fn, isUnary ? 0 : 1);
  const member = excerpt(spellMember(name));
  return new Probe({
    isUnary,
    admits,
    invoke(first, second) {
      const self = force(first);
      const method = force(get(self, key()));
      const isShadowed = !(method instanceof Fn) && self instanceof Obj && methodOf(self.proto, key()) !== undefined;
      if (isShadowed) raise("TypeError", `${name} is not a function`);
      if (!(method instanceof Fn) || method instanceof UnknownFunction) giveUp("an instance without the method");
      return method.call(self, isUnary ? [] : extras([second]));
    },
    describe: (first, second) => `${first}${member}(${isUnary ? "" : second})`,
  });
}

/** `wrapper` is used in place of the bare function where it can be interpreted. */
export function functionProbe(
  fn: FunctionWithBody,
  label: string,
  wrapper?: ts.Expression,
  isUnary: boolean = false,
): Probe {
  const target = perMachine((): Fn => (wrapper && interpreted(wrapper)) ?? callable(force(evaluate(fn))));
  const self = perMachine(() => new Deferred(() => receiverOf(fn)));
  const extras = extraArguments(fn, 2);
  return new Probe({
    isUnary,
    invoke: (first, second) => target().call(self(), isUnary ? [first] : extras([first, second])),
    describe: (first, second) => `${label}(${isUnary ? first : `${first}, ${second}`})`,
  });
}

/** The function that an expression such as `byKey("rank")` gives. */
export function expressionProbe(expression: ts.Expression, label: string): Probe {
  const target = perMachine((): Fn => interpreted(expression) ?? giveUp("a callback without a body"));
  return new Probe({
    isUnary: false,
    invoke: (first, second) => target().call(undefined, [first, second]),
    describe: (first, second) => `${label}(${first}, ${second})`,
  });
}

function interpreted(expression: ts.Expression): Fn | undefined {
  try {
    const value = machine.aside(new Trace(), () => force(evaluate(expression), "call"));
    return value instanceof Fn && !(value instanceof UnknownFunction) ? value : undefined;
  } catch (signal) {
    if (isDeadEnd(signal)) return undefined;
    throw signal;
  }
}
