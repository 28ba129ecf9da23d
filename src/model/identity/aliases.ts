import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { originsOf, type Key, type Origin } from "../../analysis/origins.js";
import { isWithin, placeOf, type Place } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { isTestCode } from "../../conventions/test-code.js";
import { asMethodCall, chainOf, inputsOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { calleeName, isInside, withWrappers } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { computesValue } from "./fresh-objects.js";

// Whether two expressions can hold the very same object, because it flows from one place to both.

/** In an alias's path, any item, key or value of a collection. */
const ELEMENT = "[]";

/** Where a value has been. */
export interface History {
  /** The places that held it on its way, such as `order.days[]`. */
  readonly aliases: readonly Place[];
  readonly origins: readonly Origin[];
  /** Whether the code goes on to store the other operand here, so that the next comparison meets it again. */
  readonly storesOther: boolean;
}

export interface Comparison {
  /** The test or the search. */
  readonly node: ts.Node;
  /** What the value is compared with. Its history is left out from where it is stored after the comparison. */
  readonly other: ts.Expression;
}

export function historyOf(project: Project, value: ts.Node, path: readonly Key[], comparison?: Comparison): History {
  const aliases: Place[] = [];
  const helpers: ts.Node[] = [];
  const other = comparison && aliasAt(project, comparison.other, []);
  const isInTest = isTestCode(project.program, value);
  let storesOther = false;

  function visit(node: ts.Node, keys: readonly Key[]): boolean {
    // A test that passes one object twice says nothing about the callers that matter.
    if (!isInTest && isTestCode(project.program, node)) return true;
    if (ts.isCallExpression(node)) helpers.push(...(targetsOf(project, node.expression) ?? []));
    const alias = aliasAt(project, node, keys);
    if (alias && other && isSameAlias(alias, other) && isStoredAfter(node, comparison.node))
      return (storesOther = true);
    if (alias) aliases.push(alias);
    return false;
  }

  const origins = originsOf(project, value, { path, stopAt: visit });
  // Each call of a helper has variables of its own.
  const lasts = ({ root }: Place): boolean => !helpers.some((fn) => isInside(root, fn) && !isInside(value, fn));
  return { aliases: aliases.filter(lasts), origins, storesOther };
}

/** A callback that is declared further down may well run first. */
function isStoredAfter(mention: ts.Node, comparison: ts.Node): boolean {
  return withWrappers(mention).parent.end > comparison.end && scopeOf(mention) === scopeOf(comparison);
}

export function aliasAt(project: Project, node: ts.Node, keys: readonly Key[]): Place | undefined {
  // The second parameter of `forEach` is a map's key.
  const loop =
    ts.isParameter(node) && node.parent.parameters[1] === node ? asMethodCall(node.parent.parent) : undefined;
  if (loop?.method === "forEach") return aliasAt(project, loop.receiver, [{ content: "key" }, ...keys]);
  const place = ts.isExpression(node) ? placeOf(project, node) : undefined;
  if (!place) return undefined;
  const read = keys.map((key) => ("member" in key && Number.isNaN(Number(key.member)) ? key.member : ELEMENT));
  // A map's key is also the first item of one of its entries.
  const path = read.filter((key, index) => key !== ELEMENT || read[index - 1] !== ELEMENT);
  return { root: place.root, path: [...place.path, ...path] };
}

export function isSameAlias(a: Place, b: Place): boolean {
  return a.path.length === b.path.length && isWithin(a, b);
}

export function isElement({ path }: Place): boolean {
  return path.at(-1) === ELEMENT;
}

export function isPartOfElement({ path }: Place): boolean {
  return path.includes(ELEMENT);
}

/** Whether an expression is one of the objects at some places on every way, on some way, or on none. */
export function comesFrom(
  project: Project,
  value: ts.Expression,
  places: readonly Place[],
): "always" | "sometimes" | "never" {
  if (places.length === 0) return "never";
  const isThere = (node: ts.Node, keys: readonly Key[]): boolean => {
    const alias = aliasAt(project, node, keys);
    return alias !== undefined && places.some((place) => isSameAlias(place, alias));
  };
  const objects = originsOf(project, value, { stopAt: isThere }).filter(({ kind }) => kind !== "primitive");
  const found = objects.filter(({ node, path }) => isThere(node, path));
  return found.length === 0 ? "never" : found.length === objects.length ? "always" : "sometimes";
}

export function sharedAliases(a: History, b: History): Place[] {
  return a.aliases.filter((alias) => b.aliases.some((other) => isSameAlias(alias, other)));
}

/** A call without a body may hand back what it was given: the other operand, or an item of the same collection. */
export function doubtAboutCalls(project: Project, { origins }: History, other: History): Doubt | undefined {
  const [own] = other.aliases;
  const leadsToOther = (input: ts.Expression): boolean => {
    const [whole, elements] = [aliasAt(project, input, []), aliasAt(project, input, [{ content: "item" }])];
    if (!whole || !elements) return false;
    return (own !== undefined && isSameAlias(whole, own)) || other.aliases.some((each) => isWithin(each, elements));
  };
  const mayPick = (call: ts.CallExpression): boolean =>
    !ts.isAwaitExpression(call.parent) &&
    inputsOf(call)
      .map((input) => (ts.isSpreadElement(input) ? input.expression : input))
      .some((input) => (ts.isCallExpression(input) ? chainOf(input) : [input]).some(leadsToOther)) &&
    !computesValue(project, call);
  const call = origins
    .flatMap(({ kind, node }) => (kind === "call" && ts.isCallExpression(node) ? [node] : []))
    .find(mayPick);
  return call && { unless: `\`${excerpt(calleeName(call) ?? "the call")}\` returns the very object that it was given` };
}
