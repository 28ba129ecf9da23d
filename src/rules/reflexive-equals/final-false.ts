import ts from "typescript";
import { guardsAt } from "../../analysis/guards.js";
import { testsIdentity } from "../../laws/refusals.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import type { Project } from "../../utils/project.js";
import type { FunctionWithBody } from "../../utils/syntax.js";

/** The `false` that a function ends with, if it has no other answer but that of its test for one and the same object. */
export function finalFalseOf(project: Project, fn: FunctionWithBody): ts.Expression | undefined {
  const isShortcut = (answer: ts.Expression): boolean => {
    const [nearest] = guardsAt(answer);
    return answer.kind === ts.SyntaxKind.TrueKeyword && !!nearest && testsIdentity(project, nearest.condition);
  };
  const answers = answerNodesOf(fn).filter((answer) => !isShortcut(answer));
  const areAllFalse = answers.length > 1 && answers.every(({ kind }) => kind === ts.SyntaxKind.FalseKeyword);
  return areAllFalse ? answers.at(-1) : undefined;
}
