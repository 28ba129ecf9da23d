import ts from "typescript";
import { callsWithin } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import { calleeName, findAll } from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { answerNodesOf } from "./answers.js";
import type { Relation } from "./relations.js";

export { answerNodesOf };
export { promisesEquivalence } from "./relations.js";

/** All boards of a game have one size, and so has every `mat4`. */
export function comparesFixedShapes({ name }: Relation): boolean {
  return /^(are |is )?(same )?(boards?|grids?|(mat|vec) ?\d)( are)?( equals?)?$/.test(wordsOf(name).join(" "));
}

/** It has a loop, and cuts no part out on purpose. */
export function loopsOverWhole({ fn }: Relation): boolean {
  const loops = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) ||
    (ts.isCallExpression(node) && /^(every|some|forEach|reduce)$/.test(calleeName(node) ?? ""));
  return (
    findAll(fn, loops).length > 0 &&
    !callsWithin(fn).some((call) => calleeName(call) === "slice" && call.arguments.length > 0)
  );
}

export function answersOf(fn: Relation["fn"]): string[] {
  return answerNodesOf(fn).map(bareTextOf);
}

/** `equals` and `pointsEqual` on a `Point` speak of the whole value. `isSameDay` on a `Moment` speaks of a part. */
export function claimsWholeValue({ name, canonical }: Relation, type: ts.Type): boolean {
  const subject = wordsOf(name).filter((word) => !/^(is|are|equals?|eq|same|deep)$/.test(word));
  const typeName = wordsOf((type.aliasSymbol ?? type.getSymbol())?.name ?? "").join("");
  return canonical || (typeName !== "" && [typeName, `${typeName}s`, `${typeName}es`].includes(subject.join("")));
}
