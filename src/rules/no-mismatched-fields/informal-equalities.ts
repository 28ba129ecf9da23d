import ts from "typescript";
import { cached } from "../../utils/caches.js";
import type { Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, isFunctionWithBody, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import { namedFunctionsIn } from "../../analysis/named-functions.js";
import { relationOf } from "../../model/relations/relations.js";
import { hasTwoPeers, takesTwoOperands } from "../../model/relations/signatures.js";

const AS_EQUALITY = { kind: "equality", canonical: false } as const;
const NAMES_DIFFERENCE_OR_MATCH = /[cC]hanged|[dD]iffer(s|ent)|[cC]ompare|[mM]atch(es)?$/;
const TAKES_EQUALITY = /^(distinct|uniq|dedupe|union|intersection|difference|xor|memo)/;

/**
 * Functions of two peers that test for sameness or change without an equality's name: `hasChanged(prev, next)`, or the
 * callback of `distinctUntilChanged`. They may be lenient on purpose, so they are not held to the laws.
 */
export function informalEqualitiesIn(project: Project, file: ts.SourceFile): FunctionWithBody[] {
  return suspectsIn(file).filter((fn) => takesTwoOperands(project, fn, AS_EQUALITY) && !relationOf(project, fn));
}

const suspectsIn = cached((file: ts.SourceFile): readonly FunctionWithBody[] => {
  const named = namedFunctionsIn(file).filter(({ name }) => NAMES_DIFFERENCE_OR_MATCH.test(name));
  const isCallback = (fn: ts.Node): boolean => {
    const { parent } = withWrappers(fn);
    return ts.isCallExpression(parent) && TAKES_EQUALITY.test(calleeName(parent) ?? "");
  };
  const callbacks = syntaxIndexOf(file).functions.filter((fn) => fn.parameters.length === 2 && isCallback(fn));
  return [...new Set([...named.map(({ value }) => value), ...callbacks])]
    .filter((fn) => isFunctionWithBody(fn))
    .filter(hasTwoPeers);
});
