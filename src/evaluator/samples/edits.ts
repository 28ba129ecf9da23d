import ts from "typescript";
import type { Owner } from "../../analysis/classes/owners.js";
import { fieldEditsOf, type FieldEdit } from "../../model/instances/field-edits.js";
import type { Writer } from "../../model/instances/mutators.js";
import { parametersOf } from "../../utils/syntax.js";
import { evaluate, evaluateKey } from "../interpreter/detached.js";
import { callable, invoke, set } from "../runtime/properties.js";
import { Accessor, force, Lazy, type Key, type Obj, type Slot, type Use, type Value } from "../runtime/values.js";
import { COST, type Address, type Made, type Make, type Option, type Style } from "./address.js";
import { argumentsFor } from "./arguments.js";
import { Choice } from "./choice.js";
import { printKey, printObject } from "./containers.js";
import { domainOf } from "./domains.js";

interface Edited {
  readonly made: Made;
  /** Tells the search that a field which the instance lacks could be given a value. */
  readonly noteMissing: (key: Key) => void;
}

/** Fields that no argument decides are varied the way code can: by a few calls, or by assigning a public one. */
export function edited(address: Address, owner: Owner, made: Made & { readonly value: Obj }): Edited {
  const instance = (address.instance = made.value);
  const edits = (instance.isFrozen ? [] : fieldEditsOf(address.sandbox.project, owner))
    .map((edit) => ({ edit, key: evaluateKey(edit.name) }))
    .filter(({ key }) => !(instance.stored(key) instanceof Choice))
    .map(({ edit, key }) => {
      const isRequired = edit.isRequired && !isProvided(instance, key);
      const step = typeof key === "string" ? key : (key.description ?? "");
      const choice = new Choice(address.child(step), () => editOptions(key, edit, isRequired));
      return { key, choice, isRequired, isMade: isRequired || choice.address.recipe.has(choice.address.path) };
    });

  const applied = edits.filter(({ isMade }) => isMade).map(({ choice }) => choice);
  const assignments = applied.filter(({ option }) => option.id === ASSIGNED);
  const calls = applied.filter((each) => !assignments.includes(each));
  for (const choice of [...assignments, ...calls]) choice.force();
  for (const { key, choice } of edits) {
    const slot = instance.stored(key);
    if (instance.props.has(key) && !(slot instanceof Accessor)) instance.props.set(key, new Editable(choice, slot));
  }

  const print = (style: Style): string => {
    const members = assignments.map((choice) => choice.print(style)).filter((member) => member !== "");
    return members.length > 0 ? `Object.assign(${made.print(style)}, ${printObject(members)})` : made.print(style);
  };
  return {
    made: {
      value: instance,
      print,
      printCalls: (name, style) => calls.flatMap((each) => each.printCalls(name, style)),
    },
    noteMissing: (missing) => void edits.find(({ key }) => key === missing)?.choice.force(),
  };
}

/** A `declare` can also give a new type to a method or an accessor of a base. */
function isProvided(object: Obj | null, key: Key): boolean {
  return object !== null && (object.stored(key) !== undefined || isProvided(object.proto, key));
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

const ASSIGNED = "assigned";
const KEPT: Option = { id: "kept", cost: 0, make: { value: undefined, print: () => "" } };

function editOptions(key: Key, edit: FieldEdit, isRequired: boolean): Option[] {
  const { writers, remover } = edit;
  // A field without an initialiser that has a value by now was filled in by a helper, to fit the others.
  const type = edit.isRequired === isRequired ? edit.type : undefined;
  const assignments = type ? [assignment(key, type, isRequired)] : [];
  if (isRequired) return assignments;
  const sequences = writers.flatMap((writer) =>
    takesArguments(writer) && !ts.isSetAccessor(writer.node) ? [[writer], [writer, writer]] : [[writer]],
  );
  const [adder] = writers;
  // Taking out what was put in can leave a trace, such as an empty bucket or a hole.
  if (adder && remover) sequences.push([adder, remover]);
  return [KEPT, ...assignments, ...sequences.map(callsOf)];
}

function takesArguments({ node, isFree }: Writer): boolean {
  return parametersOf(node).length > Number(isFree);
}

function assignment(key: Key, type: ts.Type, isRequired: boolean): Option {
  const make: Make = (address) => {
    const choice = new Choice(address.child("=", address.name), domainOf(type));
    set(instanceAround(address), key, choice);
    const print = (style: Style): string =>
      choice.isDecided || !isRequired ? `${printKey(String(key))}: ${choice.print(style)}` : "";
    return { value: undefined, print };
  };
  return { id: ASSIGNED, cost: COST.first, make };
}

function callsOf(sequence: readonly Writer[]): Option {
  const make: Make = (address) => {
    const calls = sequence.map((writer, round) => callWriter(writer, address.element(round)));
    return { value: undefined, print: () => "", printCalls: (name, style) => calls.map((print) => print(name, style)) };
  };
  const names = sequence.map(({ name }) => name);
  return {
    id: names.join(),
    family: [...new Set(names)].join(),
    cost: sequence.length > 1 ? COST.rare : COST.first,
    make,
  };
}

/** Makes the call, and gives a way to print it. */
function callWriter({ node, name, isFree }: Writer, address: Address): (instance: string, style: Style) => string {
  const signature = address.sandbox.project.checker.getSignatureFromDeclaration(node);
  const { slots, print } = argumentsFor(address, signature, { givesAll: true, skipped: Number(isFree) });
  const self = instanceAround(address);
  if (ts.isSetAccessor(node)) {
    set(self, name, slots[0]);
    return (instance, style) => `${instance}.${name} = ${print(style)}`;
  }
  if (isFree) {
    callable(force(evaluate(node))).call(undefined, [self, ...slots]);
    return (instance, style) => `${name}(${slots.length > 0 ? `${instance}, ${print(style)}` : instance})`;
  }
  invoke(self, name, slots);
  return (instance, style) => `${instance}.${name}(${print(style)})`;
}

/** A recipe keeps an option and uses it on later instances, so the option cannot hold the instance itself. */
function instanceAround(address: Address | undefined): Obj | undefined {
  return address && (address.instance ?? instanceAround(address.parent));
}
