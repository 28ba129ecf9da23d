import { Trace } from "../runtime/trace.js";
import { Obj } from "../runtime/values.js";
import { Choice } from "../samples/choice.js";
import { Editable } from "../samples/edits.js";
import { COST, type Option } from "../samples/site.js";
import type { Group } from "./pool.js";
import { alternativesOf, varied, type Sample } from "./sample.js";

/** A field whose content code outside the class decides, through an argument or an assignment. */
export interface DataField {
  readonly name: string;
  readonly path: string;
  /** Samples that differ from the given one in this field alone, or in its parts that were read. */
  readonly variants: () => Sample[];
}

export function dataFieldsOf(group: Group, sample: Sample): DataField[] {
  const { machine } = sample.bench.world;
  const instance = sample.root.isDecided && machine.run(new Trace(), () => sample.root.force());
  if (!(instance instanceof Obj)) return [];
  return [...instance.props].flatMap(([key, slot]): DataField | [] => {
    const choice = slot instanceof Editable ? slot.edit : slot;
    if (!(choice instanceof Choice)) return [];
    return {
      name: typeof key === "string" ? key : (key.description ?? ""),
      path: choice.site.path,
      variants: () => variantsAt(group, sample, choice),
    };
  });
}

/** The plainest other values at a place. An assignment is tried with two, as the first may be what the field holds. */
function variantsAt(group: Group, sample: Sample, choice: Choice): Sample[] {
  const isOtherValue = ({ cost, id }: Option): boolean => cost <= COST.second && !id.endsWith("copy");
  const options = alternativesOf(sample.recipe, choice, choice.options).filter(isOtherValue);
  return options.slice(0, 2).map((option) => group.sampleFor(varied(sample.recipe, choice, option)));
}
