import ts from "typescript";
import { constantValueOf } from "../../analysis/variables.js";
import { sortsByTime } from "../../libraries/date-patterns.js";
import { SORT_METHODS } from "../../libraries/sorting.js";
import { doubtFromUses, doubtInTest, haveFixedWidth } from "../../model/coercion/bare-sorts.js";
import { declaredOperand } from "../../model/coercion/operands.js";
import { isText } from "../../model/coercion/primitive-kinds.js";
import { asMethodCall, type MethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import type { FormattedText } from "./formatted-text.js";
import type { Ordering } from "./orderings.js";
import { textOriginsOf } from "./text-origins.js";

export interface MisorderedText extends Ordering {
  /** The formatters whose text does not sort. The first stands for all in a message. */
  readonly texts: readonly [FormattedText, ...FormattedText[]];
  /** Whether every operand is such text, and never anything else. */
  readonly isPure: boolean;
  readonly doubt?: Doubt;
}

export function misorderedTextAt(project: Project, ordering: Ordering): MisorderedText | undefined {
  const { node, operands, sort = sortAround(node), readsNumbers = false } = ordering;
  const isMisordered = (text: FormattedText): boolean =>
    text.of === "date"
      ? !sortsByTime(text.fields, readsNumbers)
      : !readsNumbers && !(text.value && haveFixedWidth(project, text.value));
  const sides = operands.map(({ value, path }) => {
    const { texts, isMixed } = textOriginsOf(project, value, path);
    const faulty = texts.filter(isMisordered);
    return { value, faulty, isPure: faulty.length > 0 && faulty.length === texts.length && !isMixed };
  });
  const [first, ...others] = sides.flatMap(({ faulty }) => faulty);
  if (!first) return undefined;

  const isSurelyText = ({ value }: { value: ts.Expression }): boolean => {
    const { parts } = declaredOperand(project, value);
    return ts.isCallExpression(node) || (parts.length > 0 && parts.every(isText));
  };
  // One formatted side is enough where the other is text too. Against a single character, the test is for a digit.
  const isDigit = ({ value }: { value: ts.Expression }): boolean => {
    const constant = constantValueOf(value);
    return ts.isStringLiteralLike(constant) && constant.text.length === 1;
  };
  if (sides.some(isDigit)) return undefined;
  // Text for a number is read as a number again if it meets one. Nothing makes up for a date's.
  const isCertain =
    sides.some(({ isPure }) => isPure) &&
    (first.of === "date" || sides.every((side) => side.isPure || isSurelyText(side)));
  const doubt =
    doubtInTest(project, node) ??
    ordering.doubt ??
    (isCertain ? undefined : { unless: "such text never meets other text here" }) ??
    (first.of === "number" && (ordering.breaksTies || first.isName)
      ? { unless: "any fixed order will do, as for names or ties" }
      : undefined) ??
    (sort && doubtFromUses(project, sort));
  return { ...ordering, texts: [first, ...others], isPure: sides.every(({ isPure }) => isPure), doubt };
}

/** The call of `sort` whose comparator is written around a node. */
function sortAround(node: ts.Node): MethodCall | undefined {
  const fn = ts.findAncestor(node, ts.isFunctionLike);
  const call = fn && asMethodCall(fn.parent);
  return call && SORT_METHODS.has(call.method) ? call : undefined;
}
