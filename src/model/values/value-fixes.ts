import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { chainOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { fillTemplate, negateTemplate, type Operand } from "../../utils/code-templates.js";
import { excerpt } from "../../utils/text.js";
import { partsOf } from "../../utils/type-parts.js";
import type { Template } from "../../libraries/value-types/entry.js";
import { valueTypeOf, type Comparable } from "./value-types.js";

const LONGEST_OPERAND = 24;

export interface TypedOperand {
  readonly operand: Operand;
  readonly type: ts.Type;
}

/** How to test two operands for equal values. Where one is absent, it answers as `===` or `==` did. */
export function equalityTemplateFor(
  project: Project,
  a: TypedOperand,
  b: TypedOperand,
  { negated = false, loose = false }: { negated?: boolean; loose?: boolean } = {},
): Template | undefined {
  const [first, second] = [valueTypeOf(project, a.type), valueTypeOf(project, b.type)];
  if (!first?.equals || first.equals !== second?.equals || !accepts(project, first, second)) return undefined;
  const test = negated ? negateTemplate(first.equals) : first.equals;
  const [absentA, absentB] = [absencesOf(project, a.type), absencesOf(project, b.type)];
  if (absentA.length + absentB.length === 0) return test;

  const comparesKeys = first.key !== undefined && first.equals.startsWith(`${first.key} ===`);
  const keepsAbsencesApart =
    loose || !absentA.length || !absentB.length || new Set([...absentA, ...absentB]).size === 1;
  if (comparesKeys && keepsAbsencesApart) {
    return test.replace("$a.", absentA.length ? "$a?." : "$a.").replace("$b.", absentB.length ? "$b?." : "$b.");
  }
  if (!canBeNarrowed(a.operand, absentA) || !canBeNarrowed(b.operand, absentB)) return undefined;
  if (absentA.length && absentB.length) return `$a && $b ? ${test} : $a ${negated ? "!" : "="}${loose ? "=" : "=="} $b`;
  const [name, absences] = absentA.length ? ["$a", absentA] : ["$b", absentB];
  const [sign, against] = absences.length > 1 ? ["=", "null"] : ["==", absences.join()];
  return negated ? `${name} =${sign} ${against} || ${test}` : `${name} !${sign} ${against} && ${test}`;
}

/** The type's own equality on two operands, to be quoted in a message. */
export function adviceFor(
  { equals }: Comparable,
  a: Operand,
  b: Operand,
  negated: boolean = false,
): string | undefined {
  const template = equals && negated ? negateTemplate(equals) : equals;
  const isShort = [a, b].every((each) => typeof each === "string" || each.getWidth() <= LONGEST_OPERAND);
  return (
    template && excerpt(isShort ? fillTemplate(template, a, b) : fillTemplate(template, "a", "b"), 4 * LONGEST_OPERAND)
  );
}

function accepts({ checker }: Project, first: Comparable, second: Comparable): boolean {
  if (first.type.symbol === second.type.symbol) return true;
  return first.library ? first.library === second.library : checker.isTypeAssignableTo(second.type, first.type);
}

function absencesOf({ checker }: Project, type: ts.Type): string[] {
  const parts = partsOf(checker, type);
  return [
    ...(parts.some(tsutils.isIntrinsicNullType) ? ["null"] : []),
    ...(parts.some(tsutils.isIntrinsicUndefinedType) ? ["undefined"] : []),
  ];
}

/** The checker narrows names and their properties, but an element only in newer versions. */
function canBeNarrowed(operand: Operand, absences: readonly string[]): boolean {
  return absences.length === 0 || typeof operand === "string" || !chainOf(operand).some(ts.isElementAccessExpression);
}

export function withType({ checker }: Project, operand: ts.Expression): TypedOperand {
  return { operand, type: checker.getTypeAtLocation(operand) };
}
