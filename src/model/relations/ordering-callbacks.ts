import ts from "typescript";
import { mayKeepInOrder } from "../../conventions/orders.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import type { Relation } from "./relations.js";
import { isComparatorType, isSortCall } from "./sort-calls.js";

/** Functions that are written as the comparator argument of something other than an array's sort, such as a heap. */
export const orderingCallbacksIn = cachedFact((project, file: ts.SourceFile): readonly Relation[] =>
  syntaxIndexOf(file)
    .functions.filter((fn) => fn.parameters.length === 2 && isTakenAsComparator(project, fn))
    .map((fn) => ({
      kind: "comparator",
      canonical: false,
      name: "compare",
      label: "compare",
      nameNode: fn,
      fn,
      wrapper: undefined,
      form: "free",
      owner: undefined,
    })),
);

/** The parameter that receives it is named as a comparator, or its type is, and it has the signature of one. */
function isTakenAsComparator({ checker, settings }: Project, fn: FunctionWithBody): boolean {
  const argument = withWrappers(fn) as ts.Expression;
  const call = argument.parent;
  // This spares the checker the callbacks of `reduce` and its like. A search may hold a point against ranges.
  const mayOrder =
    ts.isNewExpression(call) || (ts.isCallExpression(call) && mayKeepInOrder(calleeName(call)) && !isSortCall(call));
  if (!mayOrder) return false;
  const parameter = checker.getResolvedSignature(call)?.parameters[call.arguments?.indexOf(argument) ?? -1];
  if (!parameter) return false;
  const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
  const names = [parameter.name, (type.aliasSymbol ?? type.getSymbol())?.name ?? ""];
  return names.some((name) => meaningOfName(name, settings)?.kind === "comparator") && isComparatorType(checker, type);
}
