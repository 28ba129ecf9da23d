import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { keyOfElement } from "../../analysis/places.js";
import { referencesTo } from "../../analysis/references.js";
import type { EqualityCallback } from "../../model/relations/equality-callbacks.js";
import { isCallee, isEqualityTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { groupBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { isFunctionWithBody, parametersOf, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";

const MOST_WRAPPERS = 3;

/** A mention of one member of a parameter. Without a name, the parameter is used whole. */
interface Taken {
  readonly name: string | undefined;
  readonly node: ts.Node;
}

export interface UnseenProps {
  readonly names: readonly string[];
  /** Where the component uses the first. */
  readonly use: ts.Node;
  readonly doubt: Doubt | undefined;
}

/** The props that a memoized component uses and its comparer never reads. */
export function findUnseenProps(project: Project, { fn, call }: EqualityCallback): UnseenProps | undefined {
  const taken = parametersOf(fn).flatMap((parameter) => takenFrom(project, parameter));
  const compared = new Set(taken.map(({ name }) => name));
  const component =
    compared.size > 0 && !compared.has(undefined) ? componentOf(project, call.arguments?.[0]) : undefined;
  const props = component && parametersOf(component)[0];
  if (!props) return undefined;

  const uses = takenFrom(project, props).filter(({ name, node }) => !compared.has(name) && !ts.isBindingElement(node));
  const unseen = [...groupBy(uses, ({ name }) => name).values()];
  const shown = unseen.flatMap((each) => each.find(({ node }) => isRendered(project, node, component)) ?? []);
  const reported = shown.length > 0 ? shown : unseen.flatMap((each) => each.slice(0, 1));
  const [first] = reported;
  // Whoever leaves out most of the props has chosen the few that matter.
  const isCertain = shown.length > 0 && shown.length <= compared.size;
  const doubt = isCertain ? undefined : { unless: "what is left out never changes on its own" };
  return first && { names: reported.flatMap(({ name }) => name ?? []), use: first.node, doubt };
}

/** The function itself, or the one inside `forwardRef(…)`. */
function componentOf({ checker }: Project, given: ts.Expression | undefined): FunctionWithBody | undefined {
  for (let depth = 0, value = given; value && depth <= MOST_WRAPPERS; depth++) {
    const definition = definitionOf(checker, value);
    if (isFunctionWithBody(definition)) return definition;
    const isWrapper = ts.isCallExpression(definition) && !ts.isCallExpression(definition.expression);
    value = isWrapper && definition.arguments.length === 1 ? definition.arguments[0] : undefined;
  }
  return undefined;
}

function takenFrom(project: Project, binding: ts.ParameterDeclaration | ts.VariableDeclaration): Taken[] {
  const { checker } = project;
  if (!ts.isIdentifier(binding.name)) {
    return [...binding.name.elements].filter(ts.isBindingElement).flatMap((element) => {
      const mentions = ts.isIdentifier(element.name) ? referencesTo(checker, element) : [element.name];
      return [element, ...mentions].map((node) => ({ name: keyOfElement(element), node }));
    });
  }
  return referencesTo(checker, binding).flatMap((mention): Taken[] => {
    const { parent } = withWrappers(mention);
    if (ts.isPropertyAccessExpression(parent)) return [{ name: parent.name.text, node: parent }];
    if (ts.isVariableDeclaration(parent) && parent !== binding) return takenFrom(project, parent);
    return isEqualityTest(parent) ? [] : [{ name: undefined, node: mention }];
  });
}

/** It is data, and is read while the component renders. A callback or a handler's input does not change what is shown. */
function isRendered(project: Project, use: ts.Node, component: FunctionWithBody): boolean {
  const { checker } = project;
  const type = checker.getTypeAtLocation(use);
  const isHandedOn = ts.isJsxExpression(use.parent) && ts.isJsxAttribute(use.parent.parent);
  const mayBeFunction = tsutils.isIntrinsicAnyType(type)
    ? isCallee(use) || isHandedOn
    : declaredPartsOf(checker, type).every((part) => part.getCallSignatures().length > 0);
  const runsLater = (node: ts.Node): boolean => isFunctionWithBody(node) && !asCollectionCall(project, node.parent);
  return !mayBeFunction && ts.findAncestor(use, (node) => node === component || runsLater(node)) === component;
}
