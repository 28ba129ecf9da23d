import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { annotationOf, hasModifier, parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { canBeMade } from "../instances/concrete-types.js";
import { memberOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { operandUsesOf } from "./operand-checks.js";

/** The class of a static method without types that reads only that class's members from its parameters. */
export function impliedClassOf(project: Project, fn: FunctionWithBody): Owner | undefined {
  const [parameter] = parametersOf(fn);
  const member = ts.isPropertyDeclaration(fn.parent) ? fn.parent : fn;
  const owner = member.parent;
  if (!parameter || annotationOf(parameter) || !ts.isClassLike(owner) || !hasModifier(member, ts.ModifierFlags.Static))
    return undefined;
  const read = operandUsesOf(project, parameter).flatMap(({ parent }) =>
    ts.isPropertyAccessExpression(parent) ? parent.name.text : [],
  );
  const fits = read.length > 0 && read.every((name) => memberOf(project, owner, name) !== undefined);
  return fits && canBeMade(project, owner) ? owner : undefined;
}
