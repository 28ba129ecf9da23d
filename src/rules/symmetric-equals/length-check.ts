import ts from "typescript";
import { placeOf, type Place } from "../../analysis/places.js";
import { declarationOf } from "../../analysis/variables.js";
import type { Relation } from "../../model/relations/relations.js";
import { insertion, type Edit } from "../../utils/code-templates.js";
import { chainOf, isJoinedBy, rootOf } from "../../utils/expressions.js";
import { indentationAt, lineBreakOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { findAll, withWrappers } from "../../utils/syntax.js";

interface LengthCheck {
  /** The test that is missing. */
  readonly check: string;
  readonly edit: Edit;
}

/** The length check that an equality lacks, if it walks one operand's array and never measures the other's. */
export function missingLengthCheck(project: Project, { fn }: Relation): LengthCheck | undefined {
  const accesses = findAll(fn, ts.isPropertyAccessExpression);
  const placesBefore = (member: string): (Place | undefined)[] =>
    accesses.filter(({ name }) => name.text === member).map(({ expression }) => placeOf(project, expression));
  const measured = placesBefore("length");
  const unmeasured = findAll(fn, ts.isElementAccessExpression).filter(({ expression, questionDotToken }) => {
    const place = questionDotToken || !isAlwaysThere(expression) ? undefined : placeOf(project, expression);
    return place && !measured.some((each) => each?.root === place.root && haveOnePath(each, place));
  });

  for (const { expression: walked, name, parent } of accesses) {
    const own = name.text === "every" || name.text === "length" ? placeOf(project, walked) : undefined;
    const other = unmeasured.find(({ expression }) => {
      const place = placeOf(project, expression);
      return own && place && place.root !== own.root && haveOnePath(own, place) && isDeclaredBefore(expression, walked);
    });
    if (!own || !other || ts.isVariableDeclaration(own.root) || !isAlwaysThere(walked)) continue;
    const lengths = [walked, other.expression].map((list) => `${list.getText()}.length`);
    const edit = name.text === "every" ? beforeEvery(parent, lengths) : beforeLoop(parent, lengths);
    if (edit) return { check: lengths.join(" === "), edit };
  }
  return undefined;
}

function haveOnePath(one: Place, other: Place): boolean {
  return one.path.length === other.path.length && one.path.every((key, index) => key === other.path[index]);
}

function isAlwaysThere(list: ts.Expression): boolean {
  return !ts.isNonNullExpression(list) && !chainOf(list).some(ts.isOptionalChain);
}

function isDeclaredBefore(list: ts.Expression, place: ts.Node): boolean {
  const root = rootOf(list);
  return !ts.isIdentifier(root) || (declarationOf(root)?.end ?? Infinity) <= place.pos;
}

function beforeEvery(call: ts.Node, lengths: readonly string[]): Edit | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  const { parent } = withWrappers(call);
  const fits =
    isJoinedBy(parent, ts.SyntaxKind.AmpersandAmpersandToken) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent);
  return fits ? insertion(call.getStart(), `${lengths.join(" === ")} && `) : undefined;
}

function beforeLoop(condition: ts.Node, lengths: readonly string[]): Edit | undefined {
  const loop = condition.parent;
  if (!ts.isForStatement(loop) || !ts.isBlock(loop.parent)) return undefined;
  const file = loop.getSourceFile();
  const indentation = indentationAt(file, loop.getStart());
  const gap = indentation === undefined ? " " : lineBreakOf(file) + indentation;
  return insertion(loop.getStart(), `if (${lengths.join(" !== ")}) return false;${gap}`);
}
