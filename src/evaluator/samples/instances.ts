import ts from "typescript";
import { makersOf, type Maker } from "../../model/instances/makers.js";
import { declaredNameOf, type Owner } from "../../analysis/classes/owners.js";
import { ownRelationsOf } from "../../model/relations/relations.js";
import { cachedFact } from "../../utils/project.js";
import { evaluate, evaluateKey, receiverOf, valueOfOwner } from "../interpreter/detached.js";
import { machine } from "../runtime/machine.js";
import { callable, construct, inherits, instancePrototype, methodOf } from "../runtime/properties.js";
import { Impossible } from "../runtime/signals.js";
import { force, Obj, type Value } from "../runtime/values.js";
import { argumentsFor } from "./arguments.js";
import { edited } from "./edits.js";
import { COST, type Made, type Option, type Address, type Style } from "./address.js";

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
    make: (address) =>
      maker.kind === "constant"
        ? runMaker(address, owner, maker)
        : edited(address, owner, runMaker(address, owner, maker)),
  })),
);

function runMaker(address: Address, owner: Owner, maker: Maker): Made {
  if (maker.kind === "constant") {
    return { value: checked(force(evaluate(maker.node)), owner), print: () => maker.label };
  }
  const args = argumentsFor(
    address,
    maker.kind === "factory"
      ? address.sandbox.project.checker.getSignatureFromDeclaration(maker.node)
      : maker.signature,
  );
  const print = (style: Style): string => `${maker.label}(${args.print(style)})`;
  if (maker.kind === "constructor") return { value: construct(valueOfOwner(owner), args.slots), print };
  const self = ts.isClassLike(maker.node.parent) ? receiverOf(maker.node) : undefined;
  return { value: checked(force(callable(force(evaluate(maker.node))).call(self, args.slots)), owner), print };
}

/** A factory can give something else for some arguments. */
function checked(value: Value, owner: Owner): Obj {
  const isInstance = ts.isObjectLiteralExpression(owner)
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
