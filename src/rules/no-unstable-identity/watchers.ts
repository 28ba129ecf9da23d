import ts from "typescript";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { originsOf } from "../../analysis/origins.js";
import { declarationOf, isReassigned } from "../../analysis/variables.js";
import { WATCHERS } from "../../libraries/identity-places.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody, isInside, nameText, returnedExpressions, unwrap } from "../../utils/syntax.js";

/** A getter that gives one container for ever, where its contents are meant. */
interface ConstantGetter {
  readonly container: ts.Identifier;
  readonly kind: "ref" | "reactive";
}

export function constantGettersOf(project: Project, watch: ts.CallExpression): ConstantGetter[] {
  const [source, , options] = watch.arguments.map(unwrap);
  if (!source || (options && mayBeDeep(options))) return [];
  const sources: readonly ts.Node[] = itemsOf(source);
  const results = sources.filter(isFunctionWithBody).flatMap((getter) => {
    const isFixed = (result: ts.Expression): result is ts.Identifier => {
      const declaration = ts.isIdentifier(result) ? declarationOf(result) : undefined;
      return ts.isIdentifier(result) && (!declaration || !(isInside(declaration, getter) || isReassigned(declaration)));
    };
    const [result, ...others] = returnedExpressions(getter);
    return result && others.length === 0 ? itemsOf(unwrap(result)).filter(isFixed) : [];
  });
  if (results.length === 0 || !isLibraryFunction(project, watch.expression, WATCHERS.watch)) return [];
  return results.flatMap((container) => {
    const kind = kindOf(project, container);
    return kind ? [{ container, kind }] : [];
  });
}

function itemsOf(value: ts.Expression): ts.Expression[] {
  return ts.isArrayLiteralExpression(value) ? value.elements.map(unwrap) : [value];
}

function mayBeDeep(options: ts.Expression): boolean {
  return (
    !ts.isObjectLiteralExpression(options) ||
    options.properties.some(({ name }) => !name || nameText(name) === WATCHERS.deepOption)
  );
}

function kindOf(project: Project, name: ts.Identifier): ConstantGetter["kind"] | undefined {
  const type = project.checker.getTypeAtLocation(name);
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const home = symbol?.declarations?.[0] && packageOf(symbol.declarations[0]);
  if (home && WATCHERS.refTypes.packages.includes(home) && WATCHERS.refTypes.names.includes(symbol.name)) return "ref";
  const isMadeBy = (makers: typeof WATCHERS.makesRef): boolean =>
    originsOf(project, name).every(
      ({ kind, node }) => kind === "call" && isLibraryFunction(project, (node as ts.CallExpression).expression, makers),
    );
  return isMadeBy(WATCHERS.makesRef) ? "ref" : isMadeBy(WATCHERS.makesReactive) ? "reactive" : undefined;
}
