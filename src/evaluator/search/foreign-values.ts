import type ts from "typescript";
import { ArrayObj } from "../runtime/objects.js";
import { force, Obj, plainObject } from "../runtime/values.js";
import { Address, ELIDED, makeAt, type Made, type Make, type Option } from "../samples/address.js";
import { Choice } from "../samples/choice.js";
import { printKey, printObject } from "../samples/containers.js";
import { Editable } from "../samples/edits.js";
import { constant, printPrimitive } from "../samples/primitives.js";
import { records } from "../samples/structs.js";
import type { Group } from "./pool.js";
import { ROOT, type Sample } from "./sample.js";

// Arguments that are no instance of the class at all.

function fixed(id: string, create: () => Obj): Option {
  return { id, cost: 0, make: () => ({ value: create(), print: () => id }) };
}

export const FOREIGN_VALUES = {
  null: constant(null),
  undefined: constant(undefined),
  object: fixed("{}", plainObject),
  array: fixed("[]", () => new ArrayObj([])),
  number: constant(0),
  text: constant("a"),
} as const;

/** An object that has what an interface asks for and no more. */
export function bareImplementation(type: ts.Type): Option {
  const [option] = records(type) as [Option];
  return {
    ...option,
    id: "implementation",
    make: (address) => ({
      ...makeAt(option, address),
      print: (style) => (style === "code" ? "partial({})" : `{ ${ELIDED} }`),
    }),
  };
}

/** A plain object with the data of `model`, but not the tags that its class gives to every instance. */
export function lookAlikeOf(model: Sample): Option {
  const make: Make = ({ sandbox }) => {
    const instance = new Choice(new Address(sandbox, new Map(model.recipe), ROOT, ""), model.runner.operand).force();
    const fields = instance instanceof Obj ? [...instance.props] : [];
    const data = fields.flatMap(([key, slot]) => {
      const isData = typeof key === "string" && (slot instanceof Choice || slot instanceof Editable);
      return isData ? [[key, slot] as const] : [];
    });
    const print: Made["print"] = (style) =>
      printObject(
        data.flatMap(([key, slot]) => {
          if (slot instanceof Choice) return slot.isDecided ? `${printKey(key)}: ${slot.print(style)}` : [];
          const value = force(slot);
          return value instanceof Obj ? [] : `${printKey(key)}: ${printPrimitive(value)}`;
        }),
      );
    return { value: plainObject(data), print };
  };
  return { id: "look-alike", cost: 0, make };
}

export function foreignValueIn(group: Group, option: Option): Sample {
  return group.sampleFor(new Map([[ROOT, option]]));
}
