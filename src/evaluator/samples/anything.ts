import { plainObject } from "../runtime/values.js";
import { arrays, dictionary, maps, sets } from "./containers.js";
import { constant, dates, ranked } from "./primitives.js";
import { COST, PLAINEST_OF_ANYTHING, type Domain, type Option, type Address } from "./address.js";

function costing(cost: number, options: readonly Option[]): Option[] {
  return options.map((option) => ({ ...option, cost, isShared: true }));
}

function specialNumbers({ sandbox }: Address): Option[] {
  return sandbox.learned.seesNaNTest || sandbox.learned.triesNaN ? [constant(NaN), constant(-0, COST.rare)] : [];
}

function anything(levelsLeft: number): Domain {
  return (address) => {
    const absent = [constant(undefined), constant(null)];
    if (levelsLeft === 0) return [...ranked([1, 2]), ...absent];
    const inner = anything(levelsLeft - 1);
    const object = (keys: readonly string[], cost: number): Option => ({
      ...dictionary(keys, inner, cost, () => plainObject()),
      isShared: true,
    });
    const lists = arrays(address, inner).slice(0, 3);
    if (levelsLeft === 1) {
      const nested = costing(COST.rare, [object(["a"], 0), ...lists]);
      return [
        constant(1),
        ...absent,
        constant(2, COST.second),
        object([], COST.second),
        ...specialNumbers(address),
        ...nested,
      ];
    }
    const key: Domain = () => ranked(["a", "b"]);
    return [
      { ...constant(1), id: PLAINEST_OF_ANYTHING },
      ...absent,
      ...[[], ["a"], ["b"], ["a", "b"]].map((keys) => object(keys, COST.first)),
      ...costing(COST.first, lists),
      ...specialNumbers(address),
      ...[0, "a", "", "0", "1", true, false].map((value) => constant(value, COST.second)),
      ...costing(COST.second, [object(["0"], 0), object(["b", "a"], 0), ...dates(address).slice(0, 2)]),
      ...costing(COST.second, [...sets(address, inner).slice(0, 3), ...maps(address, key, inner).slice(0, 3)]),
    ];
  };
}

/** The values of `unknown`, for equalities that take anything: every kind of value, nested two deep. */
export const ANYTHING: Domain = anything(2);
