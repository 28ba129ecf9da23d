import ts from "typescript";
import { asMethodCall, isEqualityTest } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { accessedName, findAll, isSuper, isThis, returnedExpressions } from "../../utils/syntax.js";
import { constantValueOf } from "../../analysis/variables.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { mainRelationOf, relationsIn, type Relation } from "../../model/relations/relations.js";

/** The usual multipliers and shifts. A hash without them may pack its fields so that no two values share it. */
const MIXES = /\*=?(17|31|33|37|397|16777619)\b|\b(17|31|33|37|397)\*|<<5\b|\bimul\(/;

/** The equalities that read nothing but a hash which can collide, each with that hash. */
export function equalitiesByHashIn(project: Project, file: ts.SourceFile): { equality: Relation; hash: Relation }[] {
  return relationsIn(project, file).flatMap((equality) => {
    const { kind, canonical, form, owner, fn } = equality;
    const hash =
      kind === "equality" && canonical && form === "member" && owner && mainRelationOf(project, owner, "hash");
    if (!hash || !MIXES.test(bareTextOf(hash.fn.body)) || !combinesSeveral(hash)) return [];
    const reads = accessesOfThis(fn)
      .map(accessedName)
      .filter((name) => name !== "constructor");
    const isHash = (side: ts.Expression): boolean => asMethodCall(side)?.method === hash.name;
    const comparesHashes = (answer: ts.Expression): boolean =>
      findAll(answer.parent, isEqualityTest).some((test) => isHash(test.left) && isHash(test.right));
    const handsThisOn =
      findAll(fn, isThis).some(({ parent }) => ts.isCallExpression(parent)) || findAll(fn, isSuper).length > 0;
    return !handsThisOn &&
      reads.every((name) => name === hash.name) &&
      returnedExpressions(fn).map(constantValueOf).some(comparesHashes)
      ? { equality, hash }
      : [];
  });
}

/** One number times a constant is still one of a kind. */
function combinesSeveral({ fn }: Relation): boolean {
  const repeats = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) || asMethodCall(node)?.method === "reduce";
  return new Set(accessesOfThis(fn).map(accessedName)).size > 1 || findAll(fn, repeats).length > 0;
}
