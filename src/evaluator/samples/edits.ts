import ts from "typescript";
import { fieldEditsOf, type FieldEdit } from "../../model/instances/field-edits.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { evaluateKey } from "../interpreter/detached.js";
import { callable, get, set } from "../runtime/properties.js";
import { Accessor, force, Lazy, Obj, type Key, type Slot, type Use, type Value } from "../runtime/values.js";
import { argumentsFor, type Arguments } from "./arguments.js";
import { Choice } from "./choice.js";
import { printKey } from "./containers.js";
import { domainOf } from "./domains.js";
import { COST, type Made, type Option, type Address, type Style } from "./address.js";

/** Fields that no argument decides are varied the way code can: by a method, or by assigning a public one. */
export function edited(address: Address, owner: Owner, made: Made): Made {
  const instance = made.value;
  // A factory may hand out one object to all its callers.
  if (!(instance instanceof Obj) || instance.isFrozen || address.sandbox.origins.has(instance)) return made;
  address.instance = instance;
  const edits = fieldEditsOf(address.sandbox.project, owner)
    .map((edit) => ({ edit, key: evaluateKey(edit.name) }))
    .filter(
      ({ edit, key }) =>
        !(instance.props.get(key) instanceof Choice) && !(edit.isRequired && instance.props.get(key) !== undefined),
    )
    .map(({ edit, key }) => {
      const step = typeof key === "string" ? key : (key.description ?? "");
      const choice = new Choice(address.child(step), () => editOptions(key, edit));
      return { key, choice, isMade: choice.address.recipe.has(choice.address.path) || edit.isRequired };
    });
  for (const { choice, isMade } of edits) if (isMade) choice.force();
  for (const { key, choice } of edits) {
    const slot = instance.props.get(key);
    if (instance.props.has(key) && !(slot instanceof Accessor)) instance.props.set(key, new Editable(choice, slot));
  }
  const applied = edits.filter(({ isMade }) => isMade);
  const print = (style: Style): string => {
    const changes = applied.map(({ choice }) => choice.print(style)).filter((change) => change !== "");
    return printChanged(made.print(style), changes, style);
  };
  return { value: instance, print };
}

/** A value and the statements on `it` that followed its making. */
export function printChanged(made: string, changes: readonly string[], style: Style): string {
  if (changes.length === 0) return made;
  return style === "code"
    ? `tap(${made}, (it) => { ${changes.join("; ")} })`
    : `${made} after ${changes.join(", ").replaceAll(/(^|, |; )it\./g, "$1.")}`;
}

/** A field's content, which when read tells the search that the field could be changed. */
export class Editable extends Lazy {
  constructor(
    readonly edit: Choice,
    readonly slot: Slot,
  ) {
    super();
  }

  force(use?: Use): Value {
    this.edit.force();
    return force(this.slot, use);
  }
}

function editOptions(key: Key, { type, methods, isRequired }: FieldEdit): Option[] {
  const keep: Option = { id: "kept", cost: 0, make: { value: undefined, print: () => "" } };
  const assignments = (type ? [type] : []).map((fieldType): Option => ({
    id: "assigned",
    cost: COST.first,
    make(address) {
      const choice = new Choice(address.child("=", address.name), domainOf(fieldType));
      set(instanceAround(address), key, choice);
      return {
        value: undefined,
        print: (style) =>
          choice.isDecided || !isRequired ? `it.${printKey(String(key))} = ${choice.print(style)}` : "",
      };
    },
  }));
  const calls = methods.flatMap(({ node, name, signature }) =>
    [1, 2].slice(0, ts.isSetAccessor(node) ? 1 : 2).map((times): Option => ({
      id: `${name}×${times}`,
      family: name,
      cost: times === 1 ? COST.first : COST.rare,
      make(address) {
        const rounds = Array.from({ length: times }, (_, round) =>
          argumentsFor(address.element(round), signature, true),
        );
        const self = instanceAround(address);
        for (const { slots } of rounds) {
          if (ts.isSetAccessor(node)) set(self, name, slots[0]);
          else callable(force(get(self, name))).call(self, slots);
        }
        const printRound = (args: Arguments, style: Style): string =>
          ts.isSetAccessor(node) ? `it.${name} = ${args.print(style)}` : `it.${name}(${args.print(style)})`;
        return { value: undefined, print: (style) => rounds.map((args) => printRound(args, style)).join("; ") };
      },
    })),
  );
  return isRequired ? assignments : [keep, ...assignments, ...calls];
}

/** A recipe keeps an option and uses it on later instances, so the option cannot hold the instance itself. */
function instanceAround(address: Address | undefined): Obj | undefined {
  return address && (address.instance ?? instanceAround(address.parent));
}
