import ts from "typescript";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { type Origin } from "../../analysis/origins.js";
import { SELECTOR_PLACES, type SelectorPlace } from "../../libraries/identity-places.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody, unwrap } from "../../utils/syntax.js";
import { functionsBehind, isNewOnEachCall, resultsOf } from "./new-values.js";

/** A selector that can give another object for the same state. */
export interface UnstableSelector {
  readonly place: SelectorPlace;
  readonly selector: ts.Expression;
  readonly origin: Origin;
}

export function unstableSelectorsOf(project: Project, call: ts.CallExpression): UnstableSelector[] {
  const place = SELECTOR_PLACES.find(
    (each) => selectorsAt(call, each).some(mayBeFunction) && isLibraryFunction(project, call.expression, each),
  );
  return (place ? selectorsAt(call, place) : []).flatMap((selector) => {
    const [origin] = functionsBehind(project, selector).flatMap((fn) =>
      resultsOf(project, fn).filter((each) => isNewOnEachCall(project, fn, each)),
    );
    return place && origin ? [{ place, selector, origin }] : [];
  });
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
