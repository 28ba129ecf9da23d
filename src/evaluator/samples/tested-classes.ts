import { isClass, type Owner } from "../../analysis/classes/owners.js";
import { TYPED_ARRAYS } from "../builtins/typed-arrays.js";
import { RegExpObj } from "../runtime/objects.js";
import type { Fn } from "../runtime/values.js";
import { COST, type Address, type Domain, type Make, type Option } from "./address.js";
import { arrays, maps, sets, typedArrays } from "./containers.js";
import { instances } from "./instances.js";
import { opaqueValues } from "./opaque.js";
import { dates, strings, withCopy } from "./primitives.js";

/** The values for which `instanceof` holds with a class. `content` fills those that are collections. */
export function instancesOfClass(
  address: Address,
  { name, node, counterpart }: Fn,
  content: Domain,
): readonly Option[] | undefined {
  if (node) {
    const owner = node as Owner;
    // A constructor that takes an instance of its own class in place of its data also takes that data.
    const isUsable = isClass(address.sandbox.project, owner) && address.parent?.owner !== owner;
    return isUsable ? withCopy(instances(address, owner)) : undefined;
  }
  if (!counterpart) return opaqueValues(address, name, undefined);
  if (name === "Date") return dates(address);
  if (name === "Array") return arrays(address, content);
  if (name === "Set") return sets(address, content);
  if (name === "Map") return maps(address, strings, content);
  if (name === "RegExp") return REGULAR_EXPRESSIONS;
  return TYPED_ARRAYS.has(name) ? typedArrays(address, name) : undefined;
}

export const REGULAR_EXPRESSIONS = ["a/", "b/", "a/i"].map((text): Option => {
  const [source = "", flags = ""] = text.split("/");
  const make: Make = () => ({ value: new RegExpObj(source, flags), print: () => `/${text}` });
  return { id: text, cost: COST.first, isShared: true, make };
});
