import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asCollectionCall, callersOf } from "../../analysis/callers.js";
import { memberOf } from "../../analysis/classes/members.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { namesFixedProp, namesHandler, namesKey, namesVersion } from "../../conventions/field-names.js";
import { isTestCode } from "../../conventions/test-code.js";
import { CLASS_COMPONENT, INITIALISING_HOOKS, RENDERING_HOOK } from "../../libraries/component-updates.js";
import type { EqualityCallback } from "../../model/relations/equality-callbacks.js";
import { isCallee } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import {
  accessedName,
  calleeName,
  findAll,
  isFunctionWithBody,
  isSuper,
  isThis,
  isAccess,
  nameText,
  parametersOf,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { propReadsFrom, type PropRead } from "./prop-reads.js";

const MOST_WRAPPERS = 3;
const NEVER_CHANGES: Doubt = { unless: "what is left out never changes on its own" };

export interface UnseenProps {
  /** The function that decides whether the component renders again. */
  readonly comparer: FunctionWithBody;
  readonly names: readonly string[];
  /** Where the component uses the first. */
  readonly use: ts.Node;
  readonly doubt: Doubt | undefined;
}

/** The props that a memoized component uses and its comparer never reads. */
export function findUnseenByMemo(project: Project, { fn, call }: EqualityCallback): UnseenProps | undefined {
  const component = componentOf(project, call.arguments?.[0]);
  const unseen = component && findUnseen(project, fn, parametersOf(fn), component, parametersOf(component).slice(0, 1));
  // `(_, next) => next.isLoading` holds nothing against the earlier props, and so has forgotten none.
  const freezes = unseen && propReadsFrom(project, parametersOf(fn).slice(0, 1), true).length === 0;
  return freezes ? { ...unseen, doubt: { unless: "it is meant to hold every update back for a while" } } : unseen;
}

/** The same for a class with a `shouldComponentUpdate`. */
export function findUnseenByClass(project: Project, owner: ts.ClassLikeDeclaration): UnseenProps | undefined {
  if (!owner.members.some(({ name }) => name && nameText(name) === CLASS_COMPONENT.comparer)) return undefined;
  const [comparer, render] = [CLASS_COMPONENT.comparer, CLASS_COMPONENT.render].map(
    (name) => memberOf(project, owner, name)?.fn,
  );
  if (!comparer || !render) return undefined;
  const handsOver = (node: ts.Node): boolean => isSuper(node) || (isThis(node) && !isAccess(node.parent));
  const props = accessesOfThis(render).filter((access) => accessedName(access) === CLASS_COMPONENT.props);
  if (findAll(comparer, handsOver).length > 0) return undefined;
  const unseen = findUnseen(project, comparer, parametersOf(comparer).slice(0, 1), render, props);
  // Such a method is mostly written to pick the few props that change.
  return unseen && { ...unseen, doubt: NEVER_CHANGES };
}

function findUnseen(
  project: Project,
  comparer: FunctionWithBody,
  comparedProps: readonly ts.Node[],
  component: FunctionWithBody,
  usedProps: readonly ts.Node[],
): UnseenProps | undefined {
  const compared = propReadsFrom(project, comparedProps, true).map(({ path }) => path);
  if (compared.length === 0) return undefined;
  const uses = propReadsFrom(project, usedProps, false).filter(
    ({ path }) => path.length > 0 && !compared.some((each) => sharedLength(each, path) === each.length),
  );
  const shown = uses.filter(
    (use) =>
      isRendered(project, use, component) &&
      !namesFixedProp(use.path[0]) &&
      !isVouchedFor(use, compared) &&
      !isConstantProp(project, use, component),
  );
  const reported = shown.length > 0 ? shown : uses;
  const nameOf = ({ path }: PropRead): string =>
    path.slice(0, Math.max(...compared.map((each) => sharedLength(each, path))) + 1).join(".");
  const names = [...new Set(reported.map(nameOf))];
  // Whoever compares a key and leaves out the most has chosen what matters.
  const isChoice = compared.every((path) => namesKey(path.at(-1)));
  const isByVersion = compared.every((path) => namesVersion(path.at(-1)));
  const isCertain =
    shown.length > 0 && !isByVersion && !(isChoice && names.length > new Set(compared.map(String)).size);
  const doubt = isCertain ? undefined : NEVER_CHANGES;
  return reported[0] && { comparer, names, use: reported[0].node, doubt };
}

function sharedLength(first: readonly string[], second: readonly string[]): number {
  const index = first.findIndex((step, position) => step !== second[position]);
  return index < 0 ? first.length : index;
}

/** A prop of which a part is compared: its version, only its id, or just what the code that it is handed to may need. */
function isVouchedFor({ path }: PropRead, compared: readonly (readonly string[])[]): boolean {
  const parts = compared.filter(([prop]) => prop === path[0]);
  const names = parts.map((each) => each.at(-1));
  const isHandedOn = parts.some((each) => sharedLength(path, each) === path.length && each.at(-1) !== "length");
  return (
    parts.length > 0 &&
    (isHandedOn || names.some(namesVersion) || names.every(namesKey) || namesKey(path.at(-1)) === true)
  );
}

/** Outside tests, every element that is made of the component gives the prop as a literal, or not at all. */
function isConstantProp(project: Project, { path: [prop] }: PropRead, component: FunctionWithBody): boolean {
  const isConstant = (attribute: ts.JsxAttributeLike): boolean => {
    if (!ts.isJsxAttribute(attribute)) return false;
    const { name, initializer } = attribute;
    const value = initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
    return (
      !ts.isIdentifier(name) ||
      name.text !== prop ||
      !value ||
      ts.isLiteralExpression(value) ||
      tsutils.isBooleanLiteral(value)
    );
  };
  const calls = callersOf(project, component).calls.filter((call) => !isTestCode(project.program, call));
  const hasChildren = (call: ts.Node): boolean => prop === "children" && ts.isJsxOpeningElement(call);
  return (
    calls.length > 0 &&
    calls.every(
      (call) => ts.isJsxOpeningLikeElement(call) && !hasChildren(call) && call.attributes.properties.every(isConstant),
    )
  );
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

/** It is data, and is read in each render. A callback, a handler's input and a first state do not change what is shown. */
function isRendered(project: Project, { node: use, path }: PropRead, component: FunctionWithBody): boolean {
  const { checker } = project;
  const type = checker.getTypeAtLocation(use).getNonNullableType();
  const mayBeFunction = tsutils.isIntrinsicAnyType(type)
    ? isCallee(use) || namesHandler(path.at(-1))
    : declaredPartsOf(checker, type).every((part) => part.getCallSignatures().length > 0);
  const hookOf = (node: ts.Node): string => (ts.isCallExpression(node) && calleeName(node)) || "";
  const isElement = (node: ts.Node): boolean => ts.isJsxOpeningLikeElement(node);
  const runsLater = (node: ts.Node): boolean =>
    isFunctionWithBody(node) &&
    !asCollectionCall(project, node.parent) &&
    hookOf(node.parent) !== RENDERING_HOOK &&
    findAll(node, isElement).length === 0;
  // A list of dependencies says when a function is made again, and the function says what the prop is for.
  const isDependency =
    ts.isArrayLiteralExpression(use.parent) &&
    ts.isCallExpression(use.parent.parent) &&
    use.parent.parent.arguments[0] !== use.parent;
  const isAside = (node: ts.Node): boolean => runsLater(node) || INITIALISING_HOOKS.has(hookOf(node));
  return (
    !mayBeFunction && !isDependency && ts.findAncestor(use, (node) => node === component || isAside(node)) === component
  );
}
