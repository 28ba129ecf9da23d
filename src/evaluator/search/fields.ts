import type ts from "typescript";
import { instanceTypeOf } from "../../analysis/classes/owners.js";
import { fieldBehind } from "../../conventions/field-names.js";
import { ArrayObj } from "../runtime/objects.js";
import { GaveUp, Impossible, Thrown } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { Lazy, Obj, type Key } from "../runtime/values.js";
import { COST, isBelow, isCopy, type Option } from "../samples/address.js";
import { Choice } from "../samples/choice.js";
import { firstContentOf } from "../samples/containers.js";
import { Editable } from "../samples/edits.js";
import { Struct } from "../samples/structs.js";
import type { Group } from "./pool.js";
import type { Probe } from "./probe.js";
import { alternativesOf, varied, type Sample } from "./sample.js";

/** The fields of an object that can be varied. */
export interface Data {
  /** It is costly to find, and most searches do without. */
  readonly typeOf: () => ts.Type | undefined;
  readonly fields: readonly DataField[];
}

/** A field whose content code outside the class decides, through an argument or an assignment. */
export interface DataField {
  readonly name: string;
  readonly path: string;
  readonly choice: Choice;
  /** It has one value only, as a tag does. */
  readonly isFixed: () => boolean;
  /** Samples that differ from the given one in this field alone. */
  readonly variants: () => Sample[];
}

const MOST_FIELDS = 24;
const MOST_LEAVES = 3;
const DEEPEST_VARIATION = 3;

/** The data of a sample, or of the object at some place in it. */
export function dataOf(group: Group, sample: Sample, holder: Choice = sample.root): Data | undefined {
  const { sandbox } = sample.runner;
  const object = holder !== sample.root || holder.isDecided ? objectAt(sample, holder) : undefined;
  if (!object) return undefined;
  const owner = holder === sample.root ? sample.owner : holder.option.owner;
  const isTuple = object instanceof ArrayObj && object.constructor === ArrayObj && holder.option.size === undefined;
  const declared = object instanceof Struct ? object.type?.getProperties() : owner || isTuple ? [] : undefined;
  if (!declared || declared.length > MOST_FIELDS) return undefined;
  for (const { name } of declared) object.own(name);

  const held = (isTuple ? [...object.items.entries()] : [...object.props]).flatMap(([key, slot]) => {
    const choice = slot instanceof Editable ? slot.edit : slot;
    return choice instanceof Choice ? { name: nameOf(key), choice } : [];
  });
  const converted = owner && holder === sample.root ? convertedArguments(group, sample, object, held) : [];
  const fields = [...held, ...converted].map(({ name, choice }): DataField => ({
    name,
    path: choice.address.path,
    choice,
    isFixed: () => choice.options.length < 2,
    variants: () => variantsAt(group, sample, choice),
  }));
  const typeOf = (): ts.Type | undefined => {
    if (object instanceof Struct) return object.type;
    return owner ? instanceTypeOf(sandbox.project, owner) : sandbox.origins.get(object)?.type;
  };
  return { typeOf, fields };
}

type Held = Pick<DataField, "name" | "choice">;

/** Arguments that a constructor copies, converts or defaults before it stores each in one field. */
function convertedArguments(group: Group, sample: Sample, instance: Obj, held: readonly Held[]): Held[] {
  const computed = [...instance.props].filter(([, slot]) => !(slot instanceof Lazy));
  const inputs = [...new Set(computed.length > 0 ? (sample.root.making?.reads as Choice[] | undefined) : [])].filter(
    (input) => !held.some(({ choice }) => choice === input || isBelow(input.address.path, choice.address.path)),
  );
  const fieldFor = (input: Choice): Key | undefined => {
    const [variant] = variantsAt(group, sample, input);
    const other = variant && objectAt(variant, variant.root);
    if (!other) return undefined;
    const isNamesake = (key: Key): boolean => fieldBehind(nameOf(key)) === fieldBehind(input.address.name);
    const changed = computed.filter(([key, slot]) =>
      slot instanceof Obj ? isNamesake(key) : !Object.is(slot, other.stored(key)),
    );
    return changed.length === 1 ? changed[0]?.[0] : undefined;
  };
  // The innermost input is the field's own, as `options.size` is where `options` is read first.
  const byField = new Map(inputs.slice(0, MOST_FIELDS).map((input) => [fieldFor(input), input]));
  return [...byField].flatMap(([key, choice]) => (key === undefined ? [] : { name: nameOf(key), choice }));
}

function nameOf(key: Key | number): string {
  return typeof key === "symbol" ? (key.description ?? "") : String(key);
}

/** The object at a place, if it holds one that can be built. */
function objectAt({ runner }: Sample, choice: Choice): Obj | undefined {
  try {
    const value = runner.sandbox.machine.run(new Trace(), () => choice.force());
    return value instanceof Obj ? value : undefined;
  } catch (signal) {
    if (signal instanceof Impossible || signal instanceof GaveUp || signal instanceof Thrown) return undefined;
    throw signal;
  }
}

/** Samples with another value at a place. Where its type has only one form, a field inside it is varied. */
function variantsAt(group: Group, sample: Sample, choice: Choice): Sample[] {
  const others = otherValuesAt(sample, choice).map((option) => group.sampleFor(varied(sample.recipe, choice, option)));
  if (others.length > 0 || choice.address.nesting >= DEEPEST_VARIATION) return others;
  const inner = dataOf(group, sample, choice)?.fields.slice(0, MOST_LEAVES) ?? [];
  return inner.flatMap(({ variants }) => variants().slice(0, 1));
}

function otherValuesAt({ recipe }: Sample, choice: Choice): Option[] {
  const isOtherValue = (option: Option): boolean => option.cost <= COST.second && !isCopy(option);
  return alternativesOf(recipe, choice, choice.options).filter(isOtherValue).slice(0, 2);
}

/** A sample with two elements in some collection, and samples that differ from it in just one of the two. */
interface ElementVariants {
  readonly original: Sample;
  readonly variants: readonly Sample[];
}

/** For each collection of which `probe` reads an element, and for each of two positions in it. */
export function* elementVariantsOf(group: Group, sample: Sample, probe: Probe): Generator<ElementVariants> {
  for (const collection of [...sample.points.values()]) {
    const pair = collection.options.find(({ id, family }) => id === `${family}2`);
    if (!pair || !sample.reads.has(collection.address.path)) continue;
    const original = group.sampleFor(varied(sample.recipe, collection, pair));
    probe.on(original);
    const inside = `${collection.address.path}/${pair.family}`;
    const leaves = [...original.points.values()].filter(
      (each) => isBelow(each.address.path, inside) && each.isPrimitive,
    );
    for (const position of ["0", "1"]) {
      // What is read in one element shows what there is to vary in the other.
      const changes = leaves.flatMap((leaf) => {
        const path = inside + leaf.address.path.slice(inside.length).replace(/\d/, position);
        return otherValuesAt(original, leaf)
          .slice(0, 1)
          .map((option): [string, Option] => [path, option]);
      });
      // The keys of a Map and the members of a Set start different, so one of them could be changed into the other.
      const usable = [...new Map(changes)].filter(
        ([path]) => (pair.family !== "map" && pair.family !== "set") || path[inside.length + 1] === "(",
      );
      const variants = usable
        .slice(0, MOST_LEAVES)
        .map((change) => group.sampleFor(new Map([...original.recipe, change])));
      if (variants.length > 0) yield { original, variants };
    }
  }
}

/** Samples that differ from the given one in what a collection holds, where no relation has read any of that. */
export function unreadContentsOf(group: Group, sample: Sample, collection: Choice): Sample[] {
  const content = firstContentOf(collection);
  const isRead = ({ points }: Sample): boolean =>
    [...points.values()].some(({ address }) => address.shapePath === content?.address.shapePath);
  if (!content || group.samples.some(isRead)) return [];
  return variantsAt(group, sample, content);
}
