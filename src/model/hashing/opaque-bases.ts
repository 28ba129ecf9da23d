import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { EFFECT } from "../../libraries/hash-protocols.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { baseExpressionOf, unwrap } from "../../utils/syntax.js";
import { ancestorsOf, baseOf } from "../../analysis/classes/hierarchy.js";
import type { Owner } from "../../analysis/classes/owners.js";

/** An unresolved base may have anything, and the types of Effect's base classes hide the protocol that they have. */
export function hasOpaqueBase(project: Project, owner: Owner, needsSymbol: boolean): boolean {
  const top = ancestorsOf(project, owner).at(-1) ?? owner;
  if (top !== owner && packageOf(top) === EFFECT.package) return true;
  const base = baseExpressionOf(top);
  if (!base || baseOf(project, top)) return false;
  return (
    needsSymbol || isFromEffect(project, base) || tsutils.isIntrinsicAnyType(project.checker.getTypeAtLocation(base))
  );
}

function isFromEffect({ checker }: Project, base: ts.Expression): boolean {
  let maker = unwrap(base);
  while (ts.isCallExpression(maker)) maker = maker.expression;
  return symbolAt(checker, maker)?.declarations?.some((each) => packageOf(each) === EFFECT.package) ?? false;
}
