import * as tsutils from "ts-api-utils";
import type ts from "typescript";
import { saysNothing } from "../../analysis/origin-types.js";
import { ORDERING_OPERATORS, type OrderingKind } from "../../conventions/relation-names.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";
import { comparableOf, orderingTemplateOf } from "../../model/values/value-types.js";
import { fillTemplate, fixWith, insertion, replaceWithTemplate, type Fix } from "../../utils/code-templates.js";
import { operatorOf, type MethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isInJavaScript } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import type { MisorderedOperand } from "./misorderings.js";

const KINDS = new Map(Object.entries(ORDERING_OPERATORS).map(([kind, operator]) => [operator, kind as OrderingKind]));

/** The type's own ordering in place of an operator. It is false where an operand is absent. */
export function operatorFix(
  project: Project,
  comparison: ts.BinaryExpression,
  found: MisorderedOperand,
): Fix | undefined {
  const { checker } = project;
  const { left, right } = comparison;
  const own = comparableOf(project, found.type);
  const kind = KINDS.get(operatorOf(comparison));
  const test = own && kind && orderingTemplateOf(own, kind);
  const types = [left, right].map((side) => checker.getTypeAtLocation(side));
  if (!test || types.some((type) => comparableOf(project, type)?.name !== own.name)) return undefined;
  const guards = ["$a", "$b"].filter((_, index) => isNullable(checker, types[index])).map((name) => `${name} != null`);
  const template = [...guards, test].join(" && ");
  return isInScope(checker, comparison, test) ? fixWith(checker, comparison, template, left, right) : undefined;
}

/** A comparator for a bare `sort()`. It puts absent items last. */
export function sortFix(
  project: Project,
  { call, receiver, method }: MethodCall,
  found: MisorderedOperand,
): Fix | undefined {
  const { checker } = project;
  const templates = new Set(found.operand.parts.map((part) => comparatorOf(project, part)));
  const [compare] = templates;
  if (!compare || templates.size > 1 || !isInScope(checker, call, compare)) return undefined;
  const list = checker.getTypeAtLocation(receiver).getNonNullableType();
  const item = list.getNumberIndexType();
  // A comparator for what today's callers pass would not compile for `T` or `unknown`.
  if (item && !tsutils.isIntrinsicAnyType(item) && saysNothing(checker, item)) return undefined;
  const difference = fillTemplate(compare, "a", "b");
  const body = isNullable(checker, item)
    ? `(a == null || b == null ? Number(a == null) - Number(b == null) : ${difference})`
    : difference;
  const comparator = `${parametersFor(call, list)} => ${body}`;
  return { code: `${method}(${comparator})`, edit: insertion(call.end - ")".length, comparator) };
}

/** Whether the file has the names, such as `Buffer`, that a template needs. */
function isInScope(checker: ts.TypeChecker, place: ts.Expression, template: string): boolean {
  return replaceWithTemplate(checker, place, template, "a", "b") !== undefined;
}

/** An untyped list gives its callback's parameters no type, and TypeScript asks for one. */
function parametersFor(call: ts.Node, list: ts.Type): string {
  return tsutils.isIntrinsicAnyType(list) && !isInJavaScript(call) ? "(a: any, b: any)" : "(a, b)";
}

function comparatorOf(project: Project, type: ts.Type): string | undefined {
  const kind = primitiveKindOf(type);
  if (kind === "bigint") return "Number($a - $b)";
  return kind === "number" ? "$a - $b" : comparableOf(project, type)?.compare;
}

function isNullable(checker: ts.TypeChecker, type: ts.Type | undefined): boolean {
  return type !== undefined && partsOf(checker, type).some(isNullishType);
}
