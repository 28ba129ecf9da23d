import ts from "typescript";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { type Origin } from "../../analysis/origins.js";
import { constantValueOf } from "../../analysis/variables.js";
import { isHookName, SELECTOR_PLACES, type SelectorPlace } from "../../libraries/identity-places.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { calleeName, isFunctionWithBody, unwrap } from "../../utils/syntax.js";
import { functionsBehind, isNewOnEachCall, resultsOf } from "./new-values.js";

/** A selector that can give another object for the same state. */
interface UnstableSelector {
  readonly place: SelectorPlace;
  readonly selector: ts.Expression;
  readonly origin: Origin;
  readonly doubt: Doubt | undefined;
}

export function unstableSelectorsOf(project: Project, call: ts.CallExpression): UnstableSelector[] {
  const place = SELECTOR_PLACES.find(
    (each) => selectorsAt(call, each).some(mayBeFunction) && isLibraryFunction(project, call.expression, each),
  );
  return (place ? selectorsAt(call, place) : []).flatMap((selector) => {
    const [origin] = functionsBehind(project, selector).flatMap((fn) =>
      resultsOf(project, fn).filter((each) => isNewOnEachCall(project, fn, each)),
    );
    return place && origin ? [{ place, selector, origin, doubt: doubtAbout(project, call, place) }] : [];
  });
}

/** A store that comes from a context goes by any name: `const store = useCart(); store((state) => …)`. */
export function callsResultOfHook({ expression: callee, arguments: [selector] }: ts.CallExpression): boolean {
  if (!ts.isIdentifier(callee) || !selector || !isFunctionWithBody(selector) || isHookName(callee.text)) return false;
  const source = constantValueOf(callee);
  return ts.isCallExpression(source) && isHookName(calleeName(source) ?? "");
}

/** Computing a result again shows only if it is then another object. */
function doubtAbout(project: Project, call: ts.CallExpression, { position }: SelectorPlace): Doubt | undefined {
  const [combiner] = position === "inputs" ? functionsBehind(project, call.arguments.at(-1) ?? call) : [];
  const mayBeNew = (origin: Origin): boolean =>
    origin.kind === "parameter" || origin.kind === "call" || isNewOnEachCall(project, combiner ?? call, origin);
  return combiner && !resultsOf(project, combiner).some(mayBeNew)
    ? { unless: "the result is cheap to compute" }
    : undefined;
}

function selectorsAt(call: ts.CallExpression, { position, takesEquality }: SelectorPlace): readonly ts.Expression[] {
  const given = call.arguments.map(unwrap);
  if (position !== "inputs") return takesEquality && given[position + 1] ? [] : given.slice(position, position + 1);
  // Options can set another equality.
  if (given.some(ts.isObjectLiteralExpression)) return [];
  return given.slice(0, -1).flatMap((each) => (ts.isArrayLiteralExpression(each) ? each.elements : each));
}

function mayBeFunction(node: ts.Expression): boolean {
  return [isFunctionWithBody, ts.isIdentifier, ts.isPropertyAccessExpression, ts.isCallExpression].some((is) =>
    is(node),
  );
}
