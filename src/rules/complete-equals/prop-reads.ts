import ts from "typescript";
import { parametersGiven } from "../../analysis/callers.js";
import { originsOf } from "../../analysis/origins.js";
import { keyOfElement } from "../../analysis/places.js";
import { referencesTo } from "../../analysis/references.js";
import { isCallee, isEqualityTest } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isAccess, withWrappers, type Access } from "../../utils/syntax.js";

/** A place where code takes a part of the props as it is. With an empty path it takes them all. */
export interface PropRead {
  readonly path: readonly string[];
  readonly node: ts.Node;
}

type Binding = ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement;

const MOST_BINDINGS = 100;

/** What is read through some parameters and expressions that hold props. `entersHelpers` follows them into calls. */
export function propReadsFrom(project: Project, holders: readonly ts.Node[], entersHelpers: boolean): PropRead[] {
  const entered = new Set<Binding>();

  function bind(binding: Binding, path: readonly string[]): PropRead[] {
    if (entered.has(binding)) return [];
    if (entered.add(binding).size > MOST_BINDINGS || ts.isArrayBindingPattern(binding.name))
      return [{ path, node: binding }];
    if (ts.isIdentifier(binding.name))
      return referencesTo(project.checker, binding).flatMap((each) => follow(each, path));
    return binding.name.elements.flatMap((element) => {
      const key = keyOfElement(element);
      return key === undefined ? { path, node: element } : bind(element, [...path, key]);
    });
  }

  function follow(node: ts.Node, path: readonly string[]): PropRead[] {
    const value = withWrappers(node);
    const { parent } = value;
    // A method of a prop works on all of it, but a prop can be a function too.
    const keys =
      isAccess(parent) && parent.expression === value && (path.length === 0 || !isCallee(parent)) && keysOf(parent);
    if (keys) return keys.flatMap((key) => follow(parent, [...path, key]));
    if (ts.isVariableDeclaration(parent) && parent.initializer === value) return bind(parent, path);
    if (path.length > 0) return [{ path, node }];
    if (isEqualityTest(parent)) return [];
    const parameters =
      entersHelpers && ts.isCallExpression(parent) && parametersGiven(project, parent, value as ts.Expression);
    return parameters ? parameters.flatMap((parameter) => bind(parameter, path)) : [{ path, node }];
  }

  /** A computed key can come from a list of names. */
  function keysOf(access: Access): string[] | undefined {
    if (ts.isPropertyAccessExpression(access)) return [access.name.text];
    const keys = originsOf(project, access.argumentExpression).map(({ node }) => node);
    return keys.every(ts.isStringLiteralLike) ? keys.map(({ text }) => text) : undefined;
  }

  return holders.flatMap((holder) => (ts.isParameter(holder) ? bind(holder, []) : follow(holder, [])));
}
