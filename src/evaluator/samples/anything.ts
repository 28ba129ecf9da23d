import type { Doubt } from "../../utils/findings.js";
import { plainObject } from "../runtime/values.js";
import { COST, PLAINEST_OF_ANYTHING, type Address, type Domain, type Option } from "./address.js";
import { arrays, dictionary, maps, sets } from "./containers.js";
import { constant, date, dates, ranked } from "./primitives.js";
import { instancesOfClass } from "./tested-classes.js";

function costing(cost: number, options: readonly Option[]): Option[] {
  return options.map((option) => ({ ...option, cost, isShared: true }));
}

/** They come early where the code shows that it thinks of them. */
function specialNumbers({ sandbox }: Address): Option[] {
  const cost = sandbox.learned.seesNaNTest || sandbox.learned.triesNaN ? COST.first : COST.rare;
  return [constant(NaN, cost), constant(-0, COST.rare)];
}

/** It lapses where the code asks whether a key is an object's own. */
export const INHERITS_NO_KEY: Doubt = { unless: "no object inherits a key" };

/** Objects with a key that a plain object has without owning it. */
function withInheritedKeys(entry: Domain): Option[] {
  const heir = (code: string, own: readonly string[]): Option => ({
    id: code,
    cost: COST.rare,
    isShared: true,
    doubt: INHERITS_NO_KEY,
    make() {
      const value = Object.assign(plainObject(own.map((key) => [key, 1])), { proto: plainObject([["a", 1]]) });
      return { value, print: () => code };
    },
  });
  const shadowing = dictionary(["constructor"], entry, COST.rare, () => plainObject());
  return [
    heir("Object.create({ a: 1 })", []),
    heir("Object.assign(Object.create({ a: 1 }), { b: 1 })", ["b"]),
    { ...shadowing, family: undefined, isShared: true, doubt: { unless: "no object has a key called `constructor`" } },
  ];
}

/** What the code has a branch for, beyond the kinds that are always tried. A made-up library object would decide nothing. */
function ofTestedClasses(address: Address, content: Domain): Option[] {
  return address.sandbox.shapeOf(address).classTests.flatMap((tested) => {
    // An entry that holds `undefined` reads like a missing one.
    if (tested.name === "Map")
      return maps(
        address,
        () => [constant("b")],
        () => [constant(undefined)],
      )
        .slice(0, 1)
        .map((option) => ({ ...option, id: "map of undefined", family: undefined }));
    const isNew = tested.node !== undefined || (tested.counterpart !== undefined && !ALWAYS_TRIED.has(tested.name));
    return (isNew && instancesOfClass(address, tested, content)?.slice(0, 1)) || [];
  });
}

const ALWAYS_TRIED = new Set(["Array", "Date", "Set"]);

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
        constant("a", COST.rare),
        constant("1", COST.rare),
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
      ...costing(COST.second, ofTestedClasses(address, inner)),
      date(NaN, COST.rare),
      ...withInheritedKeys(inner),
    ];
  };
}

/** The values of `unknown`, for equalities that take anything: every kind of value, nested two deep. */
export const ANYTHING: Domain = anything(2);
