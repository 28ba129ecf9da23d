import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { membersByName, type Method } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { namesInformalHash } from "../../conventions/hash-names.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { fieldUsesOf } from "./hashed-fields.js";

const { NumberLike, StringLike, BigIntLike, Any } = ts.TypeFlags;

/** A method or getter, such as `get hash()`, that gives a primitive made from the fields and is no protocol's hash. */
export const informalHashOf = cachedFact((project, owner: Owner): Method | undefined =>
  [...membersByName(project, owner).values()].find((member): member is Method => {
    const { name, fn } = member;
    if (!fn || !namesInformalHash(name) || parametersOf(fn).length > 0) return false;
    return gives(project, fn, NumberLike | StringLike | BigIntLike | Any) && fieldUsesOf(project, owner, fn).length > 0;
  }),
);

/** Whether all that a function can return has one of some type flags. */
export function gives({ checker }: Project, fn: FunctionWithBody, flags: ts.TypeFlags): boolean {
  const type = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  return type !== undefined && tsutils.unionConstituents(type).every((part) => tsutils.isTypeFlagSet(part, flags));
}
