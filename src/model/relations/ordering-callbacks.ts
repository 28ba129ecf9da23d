import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import { arePeerNames, meaningOfName } from "../../conventions/relation-names.js";
import type { Relation } from "./relations.js";
import { hasTwoPeers, takesTwoOperands } from "./signatures.js";
import { isSortCall } from "./sort-calls.js";

const AS_COMPARATOR = { kind: "comparator", canonical: false } as const;

/** It spares the checker the callbacks of `reduce`, `zipWith` and their like. A search may hold a point against ranges. */
const MAY_ORDER = /sort|order|heap|queue|tree|merge|insert|median|rank|^(min|max|top)/i;

/** Functions that are written as the comparator argument of something other than an array's sort, such as a heap. */
export const orderingCallbacksIn = cachedFact((project, file: ts.SourceFile): readonly Relation[] =>
  callbacksOnPeersIn(file)
    .filter((fn) => isTakenAsComparator(project, fn) && takesTwoOperands(project, fn, AS_COMPARATOR))
    .map((fn) => ({
      ...AS_COMPARATOR,
      name: "compare",
      label: "compare",
      nameNode: fn,
      fn,
      wrapper: undefined,
      form: "free",
      owner: undefined,
    })),
);

const callbacksOnPeersIn = cached((file: ts.SourceFile): readonly FunctionWithBody[] =>
  syntaxIndexOf(file).functions.filter((fn) => {
    if (fn.parameters.length !== 2) return false;
    const { parent } = withWrappers(fn);
    const mayOrder =
      ts.isNewExpression(parent) ||
      (ts.isCallExpression(parent) && MAY_ORDER.test(calleeName(parent) ?? "") && !isSortCall(parent));
    return mayOrder && hasTwoPeers(fn);
  }),
);

/** The parameter that receives it has the name or the named type of a comparator, and gives a number for two peers. */
function isTakenAsComparator({ checker, settings }: Project, fn: FunctionWithBody): boolean {
  const argument = withWrappers(fn) as ts.Expression;
  const call = argument.parent as ts.CallExpression | ts.NewExpression;
  const parameter = checker.getResolvedSignature(call)?.parameters[call.arguments?.indexOf(argument) ?? -1];
  if (!parameter) return false;
  const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
  const names = [parameter.name, (type.aliasSymbol ?? type.getSymbol())?.name ?? ""];
  const ordersPeers = (signature: ts.Signature): boolean => {
    const [first, second] = signature.parameters;
    const givesNumber = (signature.getReturnType().flags & ts.TypeFlags.Number) !== 0;
    return givesNumber && first !== undefined && second !== undefined && arePeerNames(first.name, second.name);
  };
  return (
    names.some((name) => meaningOfName(name, settings)?.kind === "comparator") &&
    type.getCallSignatures().some(ordersPeers)
  );
}
