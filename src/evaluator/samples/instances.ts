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
import { callable, construct, inherits, instancePrototype, methodOf } from "../runtime/properties.js";
import { Impossible } from "../runtime/signals.js";
import { force, Obj, type Slot, type Value } from "../runtime/values.js";
import { COST, type Address, type Made, type Option, type Style } from "./address.js";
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
  const { project, origins } = address.sandbox;
  const signature =
    maker.kind === "factory" ? project.checker.getSignatureFromDeclaration(maker.node) : maker.signature;
  const copied = signature && recordCopiedBy(project, owner, signature);
  const args = argumentsFor(address, signature, { copied });
  const value =
    maker.kind === "factory"
      ? checked(callFactory(maker.node, args.slots), owner)
      : construct(valueOfOwner(owner), args.slots);
  const print = (style: Style): string => printCall(owner, maker, args.print(style));
  // A factory may hand out one object to all its callers, and a constructor may return its argument.
  if (origins.has(value) || value.counterpart) return { value, print };

  const { made, noteMissing } = edited(address, owner, { value, print });
  const record = copied && args.slots[copied.position]?.address;
  const isUntyped = isInJavaScript(owner);
  value.onMissing ??= (key) => {
    noteMissing(key);
    if (record && isUntyped && typeof key === "string") learnCopiedKey(record, key);
    if (typeof key === "string" && !hasUnseenMembers(value) && neverHas(project, owner, key))
      machine.trace.lackedMember ??= key;
    else machine.trace.missed = true;
  };
  return made;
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
  const isInstance =
    ts.isObjectLiteralExpression(owner) && !isClass(machine.project, owner)
      ? hasMethodOf(value, owner)
      : inherits(value, instancePrototype(callable(valueOfOwner(owner))));
  if (value instanceof Obj && isInstance) return value;
  throw new Impossible();
}

function hasMethodOf(value: Value, literal: ts.ObjectLiteralExpression): boolean {
  return ownRelationsOf(machine.project, literal).some(
    ({ nameNode, fn }) => methodOf(value, evaluateKey(nameNode))?.node === fn,
  );
}
