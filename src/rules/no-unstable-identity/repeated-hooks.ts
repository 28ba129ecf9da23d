import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { argumentsOf, callersOf, type Call } from "../../analysis/callers.js";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { keyOfElement } from "../../analysis/places.js";
import { LISTENER_REMOVERS, STATE_HOOKS } from "../../libraries/identity-places.js";
import { callsWithin } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import {
  calleeName,
  isFunctionWithBody,
  isInside,
  parametersOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import type { UnstableDependency } from "./dependencies.js";
import { needsItems } from "./empty-lists.js";
import { functionsBehind, isNewOnEachCall, resultsOf } from "./new-values.js";

/** Whether it matters that a hook runs on every render. */
export function doubtAbout(project: Project, unstable: UnstableDependency): Doubt | undefined {
  const { call, hook, component, dependency, origin, isAlwaysNew, defaultOf } = unstable;
  const use = defaultOf && useOfDefault(project, component, defaultOf);
  if (use === "never") return { unless: "every caller gives a value, as those in view do" };
  const [effect] = hook.repeats === "effect" && call.arguments[0] ? functionsBehind(project, call.arguments[0]) : [];
  const isLeftOut = use === "always" || use === "public";
  const isEmpty = ts.isArrayLiteralExpression(origin.node) && origin.node.elements.length === 0;
  const calls = effect
    ? callsWithin(effect.body).filter((each) => !isEmpty || !needsItems(project, each, dependency))
    : [];
  const matters = effect
    ? setsNewState(project, component, calls) ||
      ((isAlwaysNew || isLeftOut) && startsWork(project, effect, calls)) ||
      (isLeftOut && callsOut(project, component, calls))
    : use === "public" || (use === "always" && hook.repeats !== "function" && !ts.isFunctionLike(origin.node));
  return matters ? undefined : { unless: "what is repeated is cheap and changes nothing" };
}

/** When the default of a parameter applies, going by the callers. `public` means that none is in view. */
function useOfDefault(
  project: Project,
  component: FunctionWithBody,
  variable: ts.Declaration,
): "public" | "always" | "sometimes" | "never" {
  const parameter = ts.findAncestor(variable, ts.isParameter);
  if (!parameter) return "sometimes";
  // React always gives a component its props.
  if (parameter === variable && returnedExpressions(component).map(unwrap).some(isJsx)) return "never";
  const position = parametersOf(component).indexOf(parameter);
  const given = callersOf(project, component).calls.map((call) => typeGivenBy(project, call, position, variable));
  if (given.length === 0) return "public";
  if (given.includes(undefined)) return "always";
  const mayBeAbsent = (part: ts.Type): boolean => isNullishType(part) || tsutils.isIntrinsicAnyType(part);
  return given.some((type) => type && partsOf(project.checker, type).some(mayBeAbsent)) ? "sometimes" : "never";
}

function typeGivenBy({ checker }: Project, call: Call, position: number, variable: ts.Node): ts.Type | undefined {
  const argument = argumentsOf(call)[position];
  const type = argument && checker.getTypeAtLocation(argument);
  if (!ts.isBindingElement(variable)) return type;
  const key = keyOfElement(variable);
  if (argument && ts.isJsxAttributes(argument) && !argument.properties.some(ts.isJsxSpreadAttribute)) {
    const attribute = argument.properties.find(({ name }) => name && ts.isIdentifier(name) && name.text === key);
    return attribute && checker.getTypeAtLocation(attribute);
  }
  const member = type?.getProperty(key ?? "");
  return type && tsutils.isIntrinsicAnyType(type) ? type : member && checker.getTypeOfSymbol(member);
}

/** Such an effect causes the render that runs it again. */
function setsNewState(project: Project, component: FunctionWithBody, calls: readonly ts.CallExpression[]): boolean {
  const isSetter = (callee: ts.Expression): boolean =>
    ts.isIdentifier(callee) &&
    originsOf(project, callee, { within: component }).some(
      ({ kind, node }) =>
        kind === "part" && ts.isCallExpression(node) && isLibraryFunction(project, node.expression, STATE_HOOKS),
    );
  const isNew = (state: ts.Expression): boolean =>
    (isFunctionWithBody(state) ? resultsOf(project, state) : originsOf(project, state, { within: component })).some(
      (origin) => isNewOnEachCall(project, component, origin),
    );
  return calls.some(({ expression, arguments: [state] }) => state && isSetter(expression) && isNew(state));
}

/** What a callback of the props or a library's function does with the news is not in view, and often it sets state. */
function callsOut(project: Project, component: FunctionWithBody, calls: readonly ts.CallExpression[]): boolean {
  const isForeign = ({ kind, node }: Origin): boolean =>
    ts.isParameter(node) || ((kind === "call" || kind === "part") && isInside(node, component));
  return calls.some(
    ({ expression }) =>
      ts.isIdentifier(expression) && originsOf(project, expression, { within: component }).some(isForeign),
  );
}

function isJsx(node: ts.Node): boolean {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

/** A request, a timer or a subscription: something that is awaited, or that has to be cleaned up. */
function startsWork({ checker }: Project, effect: FunctionWithBody, calls: readonly ts.CallExpression[]): boolean {
  // A listener that is taken off and put back at once misses nothing.
  const onlyStopsListening = (cleanUp: ts.Expression): boolean =>
    callsWithin(cleanUp).some((call) => LISTENER_REMOVERS.has(calleeName(call) ?? ""));
  const cleansUp = returnedExpressions(effect).some(
    (result) => checker.getTypeAtLocation(result).getCallSignatures()[0] && !onlyStopsListening(result),
  );
  return cleansUp || calls.some((call) => tsutils.isThenableType(checker, call));
}
