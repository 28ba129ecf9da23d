import ts from "typescript";
import { saysNothing } from "../../analysis/origin-types.js";
import type { Key } from "../../analysis/origins.js";
import { keyTypeOf } from "../../model/identity/collections.js";
import { isUntyped, valueHeldBy, valueTypeIn, type HeldValue } from "../../model/identity/operands.js";
import type { Project } from "../../utils/project.js";
import { makerOfKeys } from "./new-keys.js";
import type { Site } from "./sites.js";

/** Objects that identity does not match as the code expects: values, or objects that are each made anew. */
export type Keys =
  | { readonly held: HeldValue; readonly maker?: undefined }
  | { readonly held?: undefined; readonly maker: ts.Expression };

export function keysAt(
  project: Project,
  key: ts.Expression,
  path: readonly Key[],
  held: HeldValue | undefined,
): Keys | undefined {
  const maker = held ? undefined : makerOfKeys(project, key, path);
  return held ? { held } : maker && { maker };
}

/** The value type of a site's key. A collection of `object` or `unknown` tracks instances of anything. */
export function valueOfKey(project: Project, { kind, collection, key, path }: Site): HeldValue | undefined {
  const { checker } = project;
  const held = valueHeldBy(project, key, path);
  const isUnknown = !held && kind === "search" && isUntyped(project, key);
  const declared =
    (held || isUnknown) && (kind === "search" || kind === "store") ? keyTypeOf(project, collection) : undefined;
  if (!declared) return held;
  const value = valueTypeIn(project, declared);
  // Untyped data is seldom the very object that a library made.
  const isCopy = isUnknown && value?.library?.identity === "accidental" && !declared.isUnion();
  if (value) return isCopy ? { value, type: checker.getAnyType() } : held;
  const symbol = checker.getSymbolAtLocation(key);
  const isNarrowed = symbol && !isUntyped(project, key) && saysNothing(checker, checker.getTypeOfSymbol(symbol));
  return declared.flags & ts.TypeFlags.Any && !isNarrowed ? held : undefined;
}
