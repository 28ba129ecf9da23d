import * as tsutils from "ts-api-utils";
import type ts from "typescript";
import { hidesNull } from "../../analysis/compiler-checks.js";
import { COST, type Address, type Domain, type Option } from "./address.js";
import { constant } from "./primitives.js";

/** The small values of a type. Without one, they are guessed from how the code uses them. */
export function domainOf(type: ts.Type | undefined): Domain {
  return (address) => address.sandbox.optionsOf(type, address);
}

/** The same for something that may be left out. */
export function optionalDomainOf(type: ts.Type, startsAbsent: boolean = false): Domain {
  return (address) => {
    const { sandbox } = address;
    const [plainest, ...others] = sandbox.optionsOf(type, address).filter(({ id }) => id !== "undefined");
    const present = plainest ? [{ ...plainest, cost: COST.first }, ...others] : [];
    // Without `strictNullChecks`, code that never tests an optional field knows that it is there.
    if (!startsAbsent && hidesNull(sandbox.project) && !sandbox.shapeOf(address).isTestedForAbsence) return present;
    return startsAbsent || isRecursive(type, address)
      ? [constant(undefined), ...present]
      : [...present, constant(undefined)];
  };
}

export function isRecursive(type: ts.Type, address: Address): boolean {
  return address.nesting > 3 || tsutils.unionConstituents(type).some((part) => address.isInside(part));
}

/** For a place whose type cannot show that it may be absent: the absent values that the code reckons with. */
export function absencesAt(address: Address): Option[] {
  const { absences, uses } = address.sandbox.shapeOf(address);
  if (absences.length > 0 || !uses.has("fallback")) return absences.map((value) => constant(value));
  // People write `?.` and `??` where nothing is ever absent.
  const subject = address.name ? `\`${address.name}\`` : "an operand";
  return [{ ...constant(undefined), doubt: { unless: `${subject} is never absent` } }];
}

export function literalOf(type: ts.Type): string | number | bigint | boolean | undefined {
  if (tsutils.isBooleanLiteralType(type)) return tsutils.isTrueLiteralType(type);
  if (tsutils.isBigIntLiteralType(type)) return BigInt(`${type.value.negative ? "-" : ""}${type.value.base10Value}`);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}
