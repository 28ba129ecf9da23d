import ts from "typescript";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { DEPENDENCY_HOOKS, type DependencyHook } from "../../libraries/identity-places.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody, isInside, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { isNewOnEachCall } from "./new-values.js";

const MOST_MEMOS = 2;

/** A dependency of a hook that can be another object on each render. */
export interface UnstableDependency {
  readonly call: ts.CallExpression;
  readonly hook: DependencyHook;
  readonly component: FunctionWithBody;
  readonly dependency: ts.Expression;
  readonly origin: Origin;
  /** Whether it is new on every render, and not only while some other value is absent. */
  readonly isAlwaysNew: boolean;
  /** The variable that the new object is the default of. */
  readonly defaultOf: ts.Declaration | undefined;
}

export function unstableDependenciesOf(project: Project, call: ts.CallExpression, depth = 0): UnstableDependency[] {
  const component = ts.findAncestor(call, isFunctionWithBody);
  const listAt = ({ position }: DependencyHook): readonly ts.Expression[] => {
    const list = call.arguments[position] && unwrap(call.arguments[position]);
    return list && ts.isArrayLiteralExpression(list) ? list.elements : [];
  };
  const hook = DEPENDENCY_HOOKS.find(
    (each) => listAt(each).length > 0 && isLibraryFunction(project, call.expression, each),
  );
  if (!component || !hook) return [];

  /** A memo that depends on a new object gives a new one itself. */
  const throughMemo = ({ kind, node }: Origin): UnstableDependency[] => {
    if (kind !== "call" || depth >= MOST_MEMOS || !isInside(node, component)) return [];
    const givesObject = project.checker.getTypeAtLocation(node).getNonNullableType().flags & ts.TypeFlags.Object;
    const causes = givesObject ? unstableDependenciesOf(project, node as ts.CallExpression, depth + 1) : [];
    return causes.map((cause) => ({ ...cause, call, hook }));
  };

  return listAt(hook).flatMap((dependency) => {
    const origins = originsOf(project, dependency, { within: component });
    const made = origins.filter((each) => isNewOnEachCall(project, component, each));
    const origin = made.find((each) => !isSeenByHooksLint(each));
    if (!origin) return origins.flatMap(throughMemo);
    const last = origin.trail.at(-1);
    const defaultOf = last?.kind === "default" && isInside(last.node, component) ? last.node : undefined;
    return { call, hook, component, dependency, origin, isAlwaysNew: made.length === origins.length, defaultOf };
  });
}

/** `react-hooks/exhaustive-deps` reports a literal, `new` or function that is a dependency or the first value of one. */
function isSeenByHooksLint({ kind, trail }: Origin): boolean {
  return kind === "made" && trail.length <= 1 && trail.every((step) => step.kind === "variable");
}
