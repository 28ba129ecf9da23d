import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { argumentsOf, callersOf, type Call } from "../../analysis/callers.js";
import { guardsAt } from "../../analysis/guards.js";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { isSamePlace, keyOfElement } from "../../analysis/places.js";
import { declarationOf } from "../../analysis/variables.js";
import { LISTENER_REMOVERS, STATE_HOOKS } from "../../libraries/identity-places.js";
import { callsWithin } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import {
  calleeName,
  findAll,
  isAssignment,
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
    ? callsOnEachRun(project, effect).filter((each) => !isEmpty || !needsItems(project, each, dependency))
    : [];
  // Where a default applies, a call of it runs that function, and nothing of the parent's.
  const otherCalls = calls.filter(({ expression }) => !isSamePlace(project, expression, dependency));
  const matters = effect
    ? setsNewState(project, component, calls) ||
      ((isAlwaysNew || isLeftOut) && startsWork(project, effect, calls)) ||
      (isLeftOut && callsOut(project, component, otherCalls))
    : (use === "public" && !isHandedOn(project, component)) ||
      (isLeftOut && hook.repeats !== "function" && buildsInstance(project, call));
  return matters ? undefined : { unless: "what is repeated is cheap and changes nothing" };
}

/** A listener that the effect takes off again runs on its events, however often the effect does. */
function callsOnEachRun(project: Project, effect: FunctionWithBody): ts.CallExpression[] {
  const calls = callsWithin(effect.body);
  const listeners = calls
    .filter((call) => LISTENER_REMOVERS.has(calleeName(call) ?? ""))
    .flatMap((call) => call.arguments.flatMap((argument) => functionsBehind(project, argument)));
  const isCalled = (fn: FunctionWithBody): boolean => callersOf(project, fn).calls.length > 0;
  const waiting = listeners.filter((fn) => !isCalled(fn));
  return calls.filter((call) => !waiting.some((fn) => isInside(call, fn)) && !runsOnce(project, effect, call));
}

/** `if (done.current) return; done.current = true`, with a flag that the effect never takes back. */
function runsOnce(project: Project, effect: FunctionWithBody, call: ts.CallExpression): boolean {
  return guardsAt(call).some(({ condition, holds }) => {
    if (holds || !ts.isPropertyAccessExpression(condition)) return false;
    const writes = findAll(effect, isAssignment).filter(({ left }) => isSamePlace(project, left, condition));
    return writes.length > 0 && writes.every(({ right }) => right.kind === ts.SyntaxKind.TrueKeyword);
  });
}

/** The project uses it through a table or a wrapper, so no stranger relies on what it memoizes. */
function isHandedOn(project: Project, component: FunctionWithBody): boolean {
  const declaration = ts.findAncestor(component, (node) => ts.isVariableDeclaration(node) || ts.isStatement(node));
  return mentionsOf(project, (declaration ?? component) as ts.Declaration).nodes.some(
    (mention) => mention.getSourceFile() !== component.getSourceFile() && !ts.isExportSpecifier(mention.parent),
  );
}

/** An instance of a class has state, which is lost each time that the memo makes another. */
function buildsInstance({ checker, program }: Project, memo: ts.CallExpression): boolean {
  return findAll(memo, ts.isNewExpression).some(({ expression }) => {
    const declaration = symbolAt(checker, expression)?.valueDeclaration;
    return !declaration || !isBuiltIn(program, declaration);
  });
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
  const hookOf = (name: ts.Expression): ts.Node | undefined =>
    ts.isIdentifier(name)
      ? originsOf(project, name, { within: component }).find(
          ({ kind, node }) =>
            kind === "part" && ts.isCallExpression(node) && isLibraryFunction(project, node.expression, STATE_HOOKS),
        )?.node
      : undefined;
  // `if (!isEqual(next, rows)) setRows(next)` comes to rest after one render.
  const comparesContents = (call: ts.CallExpression, hook: ts.Node): boolean =>
    guardsAt(call).some(({ condition }) => {
      const inputs = callsWithin(condition).flatMap((test) => [...test.arguments]);
      const isState = (input: ts.Expression): boolean =>
        ts.isIdentifier(input) && ts.findAncestor(declarationOf(input), ts.isVariableDeclaration) === hook.parent;
      return inputs.length > 1 && inputs.some(isState);
    });
  const isNew = (state: ts.Expression): boolean =>
    (isFunctionWithBody(state) ? resultsOf(project, state) : originsOf(project, state, { within: component })).some(
      (origin) => isNewOnEachCall(project, component, origin),
    );
  return calls.some((call) => {
    const [state] = call.arguments;
    const hook = state && hookOf(call.expression);
    return state && hook && isNew(state) && !comparesContents(call, hook);
  });
}

/** What a callback of the props or a library's function does with the news is not in view, and often it sets state. */
function callsOut(project: Project, component: FunctionWithBody, calls: readonly ts.CallExpression[]): boolean {
  const isOwnState = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && isLibraryFunction(project, node.expression, STATE_HOOKS);
  const isForeign = ({ kind, node }: Origin): boolean =>
    ts.isParameter(node) || ((kind === "call" || kind === "part") && isInside(node, component) && !isOwnState(node));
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
