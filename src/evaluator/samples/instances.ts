import ts from "typescript";
import { constructorBodyOf, declaredNameOf, isClass, type Owner } from "../../analysis/classes/owners.js";
import { makersOf, type Maker } from "../../model/instances/makers.js";
import { neverHas, recordCopiedBy } from "../../model/instances/models.js";
import { ownRelationsOf } from "../../model/relations/relations.js";
import { cachedFact } from "../../utils/project.js";
import {
  hasModifier,
  isAccess,
  isAssignment,
  isInJavaScript,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { evaluate, evaluateKey, receiverOf, valueOfOwner } from "../interpreter/detached.js";
import { machine } from "../runtime/machine.js";
import {
  callable,
  construct,
  enumerableNames,
  getValue,
  inherits,
  instancePrototype,
  invoke,
  methodOf,
} from "../runtime/properties.js";
import { Impossible } from "../runtime/signals.js";
import { force, Obj, type Accessor, type Slot, type Value } from "../runtime/values.js";
import { COST, ELIDED, type Address, type Made, type Option, type Style } from "./address.js";
import { argumentsFor } from "./arguments.js";
import { learnCopiedKey } from "./copied-records.js";
import { edited } from "./edits.js";

/** The instances of a class or literal that code can make: through its constructor, factories and constants. */
export function instances({ sandbox }: Address, owner: Owner): readonly Option[] {
  return optionsOf(sandbox.project, owner);
}

const optionsOf = cachedFact((project, owner: Owner): readonly Option[] =>
  makersOf(project, owner).map((maker, index) => ({
    id: `${declaredNameOf(owner)}#${index} ${maker.label}`.replaceAll("/", ""),
    cost: index < 3 ? COST.first : COST.second,
    owner,
    isShared: true,
    make: (address) => makeInstance(Object.assign(address, { owner }), owner, maker),
  })),
);

function makeInstance(address: Address, owner: Owner, maker: Maker): Made {
  if (maker.kind === "constant")
    return { value: checked(force(evaluate(maker.node)), owner), print: () => maker.label };
  if (maker.kind === "growth") return grow(address, owner, maker);
  const { project, origins } = address.sandbox;
  const signature =
    maker.kind === "factory" ? project.checker.getSignatureFromDeclaration(maker.node) : maker.signature;
  const copied = signature && recordCopiedBy(project, owner, signature);
  const args = argumentsFor(address, signature, { copied });
  const result =
    maker.kind === "factory" ? callFactory(maker.node, args.slots) : construct(valueOfOwner(owner), args.slots);
  const key = maker.kind === "factory" && maker.wraps ? keyOfInstanceIn(result, owner) : undefined;
  const value =
    maker.kind === "factory" ? checked(key === undefined ? result : getValue(result, key), owner) : (result as Obj);
  const print = (style: Style): string => {
    const call = printCall(owner, maker, args.print(style));
    // Each kind of result has its own way to hand out its content.
    return key === undefined ? call : style === "code" ? `(${call} as any).${key}` : `${call}${ELIDED}`;
  };
  // A factory may hand out one object to all its callers, and a constructor may return its argument.
  if (origins.has(value) || value.counterpart) return { value, print };

  const { made, noteMissing } = edited(address, owner, { value, print });
  const record = copied && args.slots[copied.position]?.address;
  const isUntyped = isInJavaScript(owner);
  const onMissing: Obj["onMissing"] = (key) => {
    noteMissing(key);
    if (record && isUntyped && typeof key === "string") learnCopiedKey(record, key);
    if (typeof key === "string" && !hasUnseenMembers(value) && neverHas(project, owner, key))
      machine.trace.lackedMember ??= key;
    else machine.trace.missed = true;
  };
  if (!value.onMissing) value.onMissing = onMissing;
  return made;
}

function grow(address: Address, owner: Owner, { start, method, name }: Maker & { kind: "growth" }): Made {
  const before = makeInstance(Object.assign(address.child("before", address.name), { owner }), owner, start);
  const args = argumentsFor(address, address.sandbox.project.checker.getSignatureFromDeclaration(method));
  const value = checked(force(invoke(before.value, name, args.slots)), owner);
  return { value, print: (style) => `${before.print(style)}.${name}(${args.print(style)})` };
}

function keyOfInstanceIn(wrapper: Value, owner: Owner): string | undefined {
  const holds = (slot: Slot | Accessor): boolean => slot instanceof Obj && isInstance(slot, owner);
  return wrapper instanceof Obj ? enumerableNames(wrapper).find((key) => holds(wrapper.stored(key))) : undefined;
}

function callFactory(factory: FunctionWithBody, args: readonly Slot[]): Value {
  const { parent } = withWrappers(factory);
  const isAssigned = isAssignment(parent) && isAccess(parent.left);
  const self = ts.isClassLike(parent) ? receiverOf(factory) : isAssigned ? evaluate(parent.left.expression) : undefined;
  return force(callable(force(evaluate(factory))).call(self, args));
}

/** An abstract class that the project never extends stands for its subclasses elsewhere. */
function printCall(owner: Owner, { kind, label }: Maker, args: string): string {
  if (kind !== "constructor" || !hasModifier(owner, ts.ModifierFlags.Abstract)) return `${label}(${args})`;
  const constructor = constructorBodyOf(owner);
  const typeArguments = ts.isClassLike(owner) ? owner.typeParameters?.map(() => "any").join(", ") : undefined;
  const heir = `class extends ${declaredNameOf(owner)}${typeArguments ? `<${typeArguments}>` : ""}`;
  return constructor && hasModifier(constructor, ts.ModifierFlags.Protected)
    ? `new (${heir} { constructor() { super(${args}); } })()`
    : `new (${heir} {})(${args})`;
}

function hasUnseenMembers({ isPartial, proto }: Obj): boolean {
  return isPartial === true || (proto !== null && hasUnseenMembers(proto));
}

/** A factory can give something else for some arguments. */
function checked(value: Value, owner: Owner): Obj {
  if (value instanceof Obj && isInstance(value, owner)) return value;
  throw new Impossible();
}

function isInstance(value: Obj, owner: Owner): boolean {
  return ts.isObjectLiteralExpression(owner) && !isClass(machine.project, owner)
    ? hasMethodOf(value, owner)
    : inherits(value, instancePrototype(callable(valueOfOwner(owner))));
}

function hasMethodOf(value: Value, literal: ts.ObjectLiteralExpression): boolean {
  return ownRelationsOf(machine.project, literal).some(
    ({ nameNode, fn }) => methodOf(value, evaluateKey(nameNode))?.node === fn,
  );
}
