import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { hidesNull } from "../../analysis/compiler-checks.js";
import type { Template } from "../../libraries/value-types/entry.js";
import { isRepeatable, negateTemplate, type Operand } from "../../utils/code-templates.js";
import { chainOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isAmbient, isBuiltIn } from "../../utils/symbols.js";
import { isThis, unwrap } from "../../utils/syntax.js";
import { partsOf } from "../../utils/type-parts.js";
import { valueTypeOf, valueTypesIn, type Comparable } from "./value-types.js";

// Templates that throw on nothing that the operator accepted.

interface TypedOperand {
  readonly operand: Operand;
  readonly type: ts.Type;
}

export function withType({ checker }: Project, operand: ts.Expression): TypedOperand {
  return { operand, type: checker.getTypeAtLocation(operand) };
}

interface TestOptions {
  readonly negated?: boolean;
  /** For `==`, which matches `null` with `undefined`. */
  readonly loose?: boolean;
  /** The type to compare as, where the declared types do not show it. */
  readonly value?: Comparable;
}

/** How to test two operands for equal values. Where one is absent or of another type, it answers as `===` or `==` did. */
export function equalityTemplateFor(
  project: Project,
  a: TypedOperand,
  b: TypedOperand,
  options: TestOptions = {},
): Template | undefined {
  const { negated = false, loose = false } = options;
  const [first, second] = [valueTypeOf(project, a.type), valueTypeOf(project, b.type)];
  const value = first ?? second ?? options.value ?? valueTypesIn(project, a.type)[0];
  if (!value?.equals || (first && second && !accepts(project, first, second))) return undefined;
  const test = negated ? negateTemplate(value.equals) : value.equals;
  const identity = `$a ${negated ? "!" : "="}${loose ? "=" : "=="} $b`;
  const [absentA, absentB] = [absencesOf(project, a), absencesOf(project, b)];

  if (!first || !second) {
    const guardA = !first || absentA.length > 0;
    const guardB = !second || absentB.length > 0;
    if (!isRuntimeClass(project, value) || (guardA && !canBeNarrowed(a)) || (guardB && !canBeNarrowed(b)))
      return undefined;
    if (guardA && guardB) return `$a instanceof ${value.name} && $b instanceof ${value.name} ? ${test} : ${identity}`;
    const guard = `${guardA ? "$a" : "$b"} instanceof ${value.name}`;
    return negated ? `!(${guard}) || ${test}` : `${guard} && ${test}`;
  }

  if (absentA.length + absentB.length === 0) return test;
  const areBothAbsent = absentA.length > 0 && absentB.length > 0;
  const mixesAbsences = areBothAbsent && new Set([...absentA, ...absentB]).size > 1 && !hidesNull(project);
  if (value.key && value.equals.startsWith(`${value.key} ===`) && (loose || !mixesAbsences))
    return test.replace("$a.", absentA.length > 0 ? "$a?." : "$a.").replace("$b.", absentB.length > 0 ? "$b?." : "$b.");
  if (areBothAbsent) return canBeNarrowed(a) && canBeNarrowed(b) ? `$a && $b ? ${test} : ${identity}` : undefined;

  const [absent, name, absences] = absentA.length > 0 ? [a, "$a", absentA] : [b, "$b", absentB];
  if (!canBeNarrowed(absent)) return optionalCallOf(value.equals, name, negated);
  const [sign, against] = absences.length > 1 ? ["=", "null"] : ["==", absences.join()];
  return negated ? `${name} =${sign} ${against} || ${test}` : `${name} !${sign} ${against} && ${test}`;
}

/** `$a?.equals($b) === true`, which evaluates the operand that may be absent only once. */
function optionalCallOf(equals: Template, absent: string, negated: boolean): Template | undefined {
  const method = /^\$a\.(\w+)\(\$b\)$/.exec(equals)?.[1];
  const call = method && `${absent}?.${method}(${absent === "$a" ? "$b" : "$a"})`;
  return call && (negated ? `!${call}` : `${call} === true`);
}

/** The primitive that stands for an operand as a key: `$a?.getTime()`. */
export function keyTemplateFor(project: Project, { key }: Comparable, operand: TypedOperand): Template | undefined {
  return key && absencesOf(project, operand).length > 0 ? key.replace("$a.", "$a?.") : key;
}

/** Which of `null` and `undefined` an operand can be. Without `strictNullChecks` no type rules them out. */
export function absencesOf(project: Project, { operand, type }: TypedOperand): string[] {
  const isPresent = typeof operand !== "string" && (ts.isNewExpression(unwrap(operand)) || isThis(operand));
  if (hidesNull(project)) return isPresent ? [] : ["null", "undefined"];
  const parts = partsOf(project.checker, type);
  return [
    ...(parts.some(tsutils.isIntrinsicNullType) ? ["null"] : []),
    ...(parts.some(tsutils.isIntrinsicUndefinedType) ? ["undefined"] : []),
  ];
}

/** Whether a guard on an operand holds for its next mention. The checker narrows an element only in newer versions. */
function canBeNarrowed({ operand }: TypedOperand): boolean {
  return typeof operand === "string" || (isRepeatable(operand) && !chainOf(operand).some(ts.isElementAccessExpression));
}

function accepts({ checker }: Project, first: Comparable, second: Comparable): boolean {
  if (first.equals !== second.equals) return false;
  if (first.type.symbol === second.type.symbol) return true;
  return first.library ? first.library === second.library : checker.isTypeAssignableTo(second.type, first.type);
}

/** A package can declare a class that it does not export at run time, as Day.js does. */
function isRuntimeClass({ program }: Project, { type }: Comparable): boolean {
  const declaration = type.symbol?.valueDeclaration;
  return declaration !== undefined && (!isAmbient(declaration) || isBuiltIn(program, declaration));
}
