import ts from "typescript";
import { isJoinedBy } from "../../utils/expressions.js";
import { calleeName, findAll, nameText, parametersOf, unwrap, withWrappers } from "../../utils/syntax.js";
import type { Relation } from "../../model/relations/relations.js";

export interface Insertion {
  readonly at: number;
  readonly text: string;
  /** The test that is added, for a suggestion's description. */
  readonly check: string;
}

/** The length check that an equality lacks, if it walks one operand's array and never measures the other's. */
export function missingLengthCheck({ fn, form }: Relation): Insertion | undefined {
  const names = parametersOf(fn).map(({ name }) => nameText(name));
  const [mine, theirs] = form === "member" ? ["this", names[0]] : names;
  const accesses = findAll(fn.body.parent, ts.isPropertyAccessExpression);
  const indexed = findAll(fn, ts.isElementAccessExpression).map(({ expression }) => expression.getText());

  for (const { expression, name, parent } of accesses.filter((each) => /^(every|length)$/.test(each.name.text))) {
    const [, root, rest] = /^([^.]+)((?:\.[^.()[\]?!]+)*)$/.exec(expression.getText()) ?? [];
    const other = `${root === mine ? theirs : mine}${rest}`;
    if ((root !== mine && root !== theirs) || !indexed.includes(other) || fn.getText().includes(`${other}.length`))
      continue;
    const lengths = [`${expression.getText()}.length`, `${other}.length`];
    const insertion = name.text === "every" ? beforeEvery(parent, lengths) : beforeLoop(parent, lengths);
    if (insertion) return insertion;
  }
  return undefined;
}

function beforeEvery(call: ts.Node, lengths: readonly string[]): Insertion | undefined {
  if (!ts.isCallExpression(call) || calleeName(call) !== "every") return undefined;
  const { parent } = withWrappers(call);
  const isConjunct = isJoinedBy(parent, ts.SyntaxKind.AmpersandAmpersandToken);
  const check = lengths.join(" === ");
  const fits = isConjunct || ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  return fits ? { at: unwrap(call).getStart(), text: `${check} && `, check } : undefined;
}

function beforeLoop(condition: ts.Node, lengths: readonly string[]): Insertion | undefined {
  const loop = condition.parent;
  if (!ts.isForStatement(loop) || !ts.isBlock(loop.parent)) return undefined;
  const lead = /(\r?\n[ \t]*|\s?)$/.exec(loop.getFullText().slice(0, loop.getLeadingTriviaWidth()))?.[0] ?? " ";
  return {
    at: loop.getStart(),
    text: `if (${lengths.join(" !== ")}) return false;${lead || " "}`,
    check: lengths.join(" === "),
  };
}
