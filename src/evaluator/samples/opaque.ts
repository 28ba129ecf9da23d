import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { helperRoleOf } from "../../conventions/helper-names.js";
import { ARITHMETIC_METHODS, NUMBER_CLASSES, SIGN_METHODS } from "../../libraries/built-in-members.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { machine } from "../runtime/machine.js";
import { DateObj } from "../runtime/objects.js";
import { giveUp } from "../runtime/signals.js";
import {
  ABSENT,
  Lazy,
  Obj,
  PROTOTYPES,
  type Absent,
  type Accessor,
  type Key,
  type Slot,
  type Use,
  type Value,
} from "../runtime/values.js";
import { COST, type Address, type Option } from "./address.js";
import { currentSandbox } from "./current-sandbox.js";
import { literalOf } from "./domains.js";
import { stepsAround } from "./primitives.js";

/** A library's value, of which only its place among the values of its type is known. All its members follow from that. */
export class Opaque extends Obj {
  constructor(
    readonly name: string,
    readonly type: ts.Type | undefined,
    readonly rank: number,
  ) {
    super(PROTOTYPES.object);
  }

  override own(key: Key): Slot | Accessor | Absent {
    const known = super.own(key);
    if (known !== ABSENT || typeof key !== "string" || key === "constructor") return known;
    const property = this.type?.getProperty(key);
    if (this.type && !property && key !== "valueOf" && key !== "toString") return ABSENT;
    const type = property && machine.project.checker.getTypeOfSymbol(property);
    return derivedValue(key, type, this.rank);
  }

  /** What the methods of a number class give, which have to agree with the order of ranks. */
  calculate(method: string, operand?: number): Value {
    const result = (operand === undefined ? SIGN_METHODS : ARITHMETIC_METHODS).get(method)?.(this.rank, operand ?? 0);
    return typeof result === "number" ? new Opaque(this.name, this.type, result) : result;
  }

  override ownKeys(): Key[] {
    return giveUp("the fields of a library's object");
  }

  override onMissing(): void {
    machine.trace.missed = machine.trace.isDoubtful = true;
  }
}

export function opaqueValues({ sandbox }: Address, name: string, type: ts.Type | undefined): Option[] {
  const isNumber = type !== undefined && NUMBER_CLASSES.has(libraryMatchOf(sandbox.project, type)?.entry.library ?? "");
  const option = (rank: number, id: string, cost: number): Option => ({
    id: `${name} ${id}`,
    cost,
    isShared: true,
    make: () => ({
      value: new Opaque(name, type, rank),
      print: () => (isNumber ? `new ${name}(${rank})` : `<${name} ${rank}>`),
    }),
  });
  const near = sandbox.learned.thresholds
    .filter(Number.isInteger)
    .flatMap(stepsAround)
    .filter((rank) => rank > 2);
  return [
    option(1, "1", 0),
    option(2, "2", COST.first),
    option(0, "0", COST.second),
    option(1, "copy", COST.rare),
    ...near.map((rank) => option(rank, String(rank), COST.rare)),
  ];
}

/**
 * What an unknown function gives for the arguments that `rank` stands for. Different arguments give different results
 * and text stays as it is, so that no counterexample rests on a collision or on a conversion that does not come back.
 */
export function derivedValue(name: string, type: ts.Type | undefined, rank: number, text?: string): Slot {
  return new Derived(name, type, rank, text);
}

/** Differences and conversions, which `||` tests for zero. */
function givesAmount(name: string): boolean {
  return helperRoleOf(name) === "subtracts" || helperRoleOf(name) === "converts";
}

class Derived extends Lazy {
  private object: Obj | undefined;

  constructor(
    private readonly name: string,
    private readonly type: ts.Type | undefined,
    private readonly rank: number,
    private readonly text: string | undefined,
  ) {
    super();
  }

  force(use?: Use): Value {
    const parts = this.type ? declaredPartsOf(machine.project.checker, this.type) : [];
    const value = this.object ?? this.fromType(parts) ?? this.fromUse(use);
    if (value instanceof Obj) this.object = value;
    else if (parts.length !== 1 || literalOf(parts[0] as ts.Type) === undefined) machine.trace.assume(this.name);
    return value;
  }

  private fromType(parts: readonly ts.Type[]): Value {
    const { name, rank } = this;
    const has = (flags: ts.TypeFlags): boolean => parts.some((part) => tsutils.isTypeFlagSet(part, flags));
    const literals = parts.flatMap((part) => literalOf(part) ?? []).sort();
    if (literals.length === parts.length) return literals[Math.abs(Math.trunc(rank)) % literals.length];
    if (has(ts.TypeFlags.NumberLike)) return rank;
    if (has(ts.TypeFlags.StringLike)) return this.text ?? String(rank);
    if (has(ts.TypeFlags.BigIntLike)) return BigInt(Math.trunc(rank) || 0);
    const [object, ...others] = parts.filter(isObjectPart);
    if (!object) return undefined;
    if (others.length > 0) return new Opaque(name, this.type?.getNonNullableType(), rank);
    if (object.getCallSignatures().length > 0) return currentSandbox().unknownFunction(name, object);
    if (object.getSymbol()?.name === "Date") return new DateObj(rank);
    if (object.getNumberIndexType() && !object.isClass()) return giveUp("a list from a function without a body");
    return new Opaque(object.getSymbol()?.name ?? name, object, rank);
  }

  private fromUse(use: Use | undefined): Value {
    machine.trace.isGuessed = true;
    if (use === "call") return currentSandbox().unknownFunction(this.name, undefined);
    const isAgainstFlag = typeof use === "object" && "equalTo" in use && typeof use.equalTo === "boolean";
    if (use === "condition" || isAgainstFlag) return givesAmount(this.name) ? this.rank : this.rank % 2 === 1;
    if (use === "iteration" || use === "indexing" || use === "enumeration")
      giveUp("a list from a function without a body");
    if (typeof use === "object" && "instanceOf" in use && use.instanceOf.counterpart)
      giveUp("the class of an unknown result");
    const isObject = typeof use === "object" && ("member" in use || "instanceOf" in use);
    return isObject ? new Opaque(this.name, undefined, this.rank) : (this.text ?? this.rank);
  }
}
