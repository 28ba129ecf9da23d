import type ts from "typescript";
import { instanceTypeOf } from "../../analysis/classes/owners.js";
import { Trace } from "../runtime/trace.js";
import { Obj } from "../runtime/values.js";
import { COST, isBelow, isCopy, type Option } from "../samples/address.js";
import { Choice } from "../samples/choice.js";
import { firstContentOf } from "../samples/containers.js";
import { Editable } from "../samples/edits.js";
import { Struct } from "../samples/structs.js";
import type { Group } from "./pool.js";
import type { Probe } from "./probe.js";
import { alternativesOf, varied, type Sample } from "./sample.js";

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

/** The fields that can be varied in a sample. Its type is costly to find, and most searches do without. */
export function dataOf(
  group: Group,
  sample: Sample,
): { typeOf: () => ts.Type | undefined; fields: DataField[] } | undefined {
  const {
    owner,
    runner: { sandbox },
  } = sample;
  const instance = sample.root.isDecided && sandbox.machine.run(new Trace(), () => sample.root.force());
  if (!(instance instanceof Obj)) return undefined;
  const declared = instance instanceof Struct ? instance.type?.getProperties() : owner && [];
  if (!declared || declared.length > MOST_FIELDS) return undefined;
  for (const { name } of declared) instance.own(name);

  const fields = [...instance.props].flatMap(([key, slot]): DataField | [] => {
    const choice = slot instanceof Editable ? slot.edit : slot;
    if (!(choice instanceof Choice)) return [];
    const name = typeof key === "string" ? key : (key.description ?? "");
    const variants = (): Sample[] =>
      otherValuesAt(sample, choice).map((option) => group.sampleFor(varied(sample.recipe, choice, option)));
    return { name, path: choice.address.path, choice, isFixed: () => choice.options.length < 2, variants };
  });
  const typeOf = (): ts.Type | undefined =>
    instance instanceof Struct ? instance.type : owner && instanceTypeOf(sandbox.project, owner);
  return { typeOf, fields };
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
  return otherValuesAt(sample, content).map((option) => group.sampleFor(varied(sample.recipe, content, option)));
}
