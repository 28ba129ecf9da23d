import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cachedFact, type Project } from "../../utils/project.js";
import { definitionOf, implementationOf, isAmbient } from "../../utils/symbols.js";
import {
  accessedName,
  isAccessOfThis,
  isFunctionWithBody,
  isThis,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { subtypesOf, targetsOf, targetsOfDeclaration } from "../call-targets.js";
import { typesOf, type OriginType } from "../origin-types.js";
import type { Routine } from "./summary.js";

/** A method that a call on an untyped receiver runs, going by one of the receiver's origins. */
interface UntypedMethod extends OriginType {
  readonly method: ts.Symbol;
}

/** Nothing where the receiver has a declared type, and an empty list where its origins show no such method. */
export const untypedMethodsOf = cachedFact((project, callee: ts.Expression): readonly UntypedMethod[] | undefined => {
  const { checker } = project;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  if (!tsutils.isIntrinsicAnyType(checker.getTypeAtLocation(callee.expression))) return undefined;
  return typesOf(project, callee.expression).types.flatMap(({ type, origin }) => {
    const method = checker.getApparentType(type.getNonNullableType()).getProperty(callee.name.text);
    return method ? { type, origin, method } : [];
  });
});

/** The functions that a callee can stand for, also on an untyped receiver, or nothing where one has no body. */
export function bodiesOf(project: Project, callee: ts.Expression): readonly FunctionWithBody[] | undefined {
  const methods = untypedMethodsOf(project, unwrap(callee));
  if (!methods) return targetsOf(project, callee);
  const bodies = new Set<FunctionWithBody>();
  for (const { method } of methods) {
    const declaration = implementationOf(method);
    const targets = declaration && targetsOfDeclaration(project, declaration);
    if (!targets) return undefined;
    for (const target of targets) bodies.add(target);
  }
  return bodies.size > 0 ? [...bodies] : undefined;
}

/** The classes that `new` can construct. `new this.constructor()` and a static `new this()` reach every subclass. */
export function classesOf(project: Project, callee: ts.Expression): Routine[] | undefined {
  const definition = definitionOf(project.checker, callee);
  if (isRoutine(definition)) return [definition];
  const isOwnClass = isThis(callee) || (isAccessOfThis(callee) && accessedName(callee) === "constructor");
  const owner = isOwnClass ? ts.findAncestor(callee, ts.isClassLike) : undefined;
  return owner && [owner, ...subtypesOf(project, owner)].filter(isRoutine);
}

export function isRoutine(node: ts.Node): node is Routine {
  return isFunctionWithBody(node) || (ts.isClassLike(node) && !isAmbient(node));
}
