import * as tsutils from "ts-api-utils";
import ts from "typescript";

const { TypeFlags } = ts;

export type PrimitiveKind = "number" | "bigint" | "string" | "boolean";

const KINDS: readonly (readonly [PrimitiveKind, ts.TypeFlags])[] = [
  ["number", TypeFlags.NumberLike],
  ["bigint", TypeFlags.BigIntLike],
  ["string", TypeFlags.StringLike],
  ["boolean", TypeFlags.BooleanLike],
];

/** What `typeof` gives for a type that is no union, if it is a primitive. A brand does not change it. */
export function primitiveKindOf(type: ts.Type): PrimitiveKind | undefined {
  const members = tsutils.intersectionConstituents(type);
  return KINDS.find(([, flags]) => members.some((member) => tsutils.isTypeFlagSet(member, flags)))?.[0];
}

/** A number or a bigint, which `<` and `==` compare by value. */
export function isNumeric(type: ts.Type): boolean {
  const kind = primitiveKindOf(type);
  return kind === "number" || kind === "bigint";
}

export function isText(type: ts.Type): boolean {
  return primitiveKindOf(type) === "string";
}

/** Whether the members of a union are of several kinds. All objects count as one. */
export function mixesKinds(parts: readonly ts.Type[]): boolean {
  return new Set(parts.map(primitiveKindOf)).size > 1;
}
