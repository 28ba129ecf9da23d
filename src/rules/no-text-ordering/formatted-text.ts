import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { libraryFunctionOf } from "../../analysis/library-calls.js";
import { constantValueOf } from "../../analysis/variables.js";
import { DATE_GETTERS, dialectOf, fieldsOfPattern, type Dialect, type Field } from "../../libraries/date-patterns.js";
import {
  BUILT_IN_FORMATTERS,
  DATE_FORMATTERS,
  INTL_FORMATTERS,
  maySortInLocale,
  printedKindOf,
} from "../../libraries/formatters.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { declaredOperand, tracedOperand } from "../../model/coercion/operands.js";
import { isNumeric, isText } from "../../model/coercion/primitive-kinds.js";
import { asMethodCall, callsWithin, inputsOf, isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { calleeName, nameText, unwrap } from "../../utils/syntax.js";
import { isObjectPart } from "../../utils/type-parts.js";

/** An expression that writes a number or a date as text. */
export type FormattedText = { readonly node: ts.Expression } & (
  | {
      readonly of: "number";
      /** The number, where it is in sight. */
      readonly value?: ts.Expression;
      /** Whether `Number(text)` gives it back. */
      readonly isPlain: boolean;
      /** Whether the number ends a name, such as `row-7`. */
      readonly isName?: boolean;
    }
  | {
      readonly of: "date";
      readonly fields: readonly Field[];
      readonly pattern?: { readonly node: ts.Expression; readonly dialect: Dialect };
    }
);

const FOR_PEOPLE: readonly Field[] = [{ unit: "day", form: "other" }];

export function formattedTextOf(project: Project, node: ts.Node): FormattedText | undefined {
  if (ts.isTemplateExpression(node) || isJoinedBy(node, ts.SyntaxKind.PlusToken)) return assembledTextOf(project, node);
  if (!ts.isCallExpression(node)) return undefined;
  const [first] = node.arguments;
  if (first && calleeName(node) === "String" && globalCalledBy(node)) return plainTextOf(project, node, first);
  return (
    builtInTextOf(project, node) ??
    intlTextOf(project, node) ??
    libraryTextOf(project, node) ??
    patternedTextOf(project, node) ??
    joinedTextOf(node)
  );
}

/** What `String(value)` writes. */
export function plainTextOf(project: Project, node: ts.Expression, value: ts.Expression): FormattedText | undefined {
  const of = kindOf(project, value);
  return of === "number"
    ? { node, of, value, isPlain: declaredOperand(project, value).parts.every(isNumeric) }
    : of && { node, of, fields: FOR_PEOPLE };
}

/** What `String` writes for values of some types, which are not in sight. */
export function textOfTypes(
  project: Project,
  node: ts.Expression,
  parts: readonly ts.Type[],
): FormattedText | undefined {
  const of = kindOfTypes(project, parts);
  return of === "number" ? { node, of, isPlain: true } : of && { node, of, fields: FOR_PEOPLE };
}

function kindOf(project: Project, value: ts.Expression): "number" | "date" | undefined {
  const { parts } = tracedOperand(project, value, [], (part) => kindOfTypes(project, [part]) !== undefined);
  return parts.length === 0 && evidentKindOf(value) === "number" ? "number" : kindOfTypes(project, parts);
}

function kindOfTypes(project: Project, parts: readonly ts.Type[]): "number" | "date" | undefined {
  const [first, ...others] = parts.map((part) => {
    const match = libraryMatchOf(project, part);
    return isNumeric(part) ? "number" : match && printedKindOf(match.entry, match.symbol);
  });
  return others.every((other) => other === first) ? first : undefined;
}

function builtInTextOf(project: Project, node: ts.CallExpression): FormattedText | undefined {
  const { receiver, method = "" } = asMethodCall(node) ?? {};
  const [subject, style] = BUILT_IN_FORMATTERS.get(method) ?? [];
  // A radix is mostly there to make an id.
  if (!receiver || !subject || (method === "toString" && node.arguments.length > 0)) return undefined;
  const of = subject === "either" ? kindOf(project, receiver) : subject;
  // `Number` would drop the further digits of a library's decimal.
  const isPlain = style === "plain" && !declaredOperand(project, receiver).parts.some(isObjectPart);
  if (!of || of === "number") return of && { node, of, value: receiver, isPlain };
  return style === "local" && maySort(of, node.arguments) ? undefined : { node, of: "date", fields: FOR_PEOPLE };
}

/** `new Intl.DateTimeFormat(locale).format(date)`. */
function intlTextOf({ checker }: Project, node: ts.CallExpression): FormattedText | undefined {
  const call = asMethodCall(node);
  const maker = call?.method === "format" ? definitionOf(checker, call.receiver) : undefined;
  if (!maker || !ts.isCallOrNewExpression(maker)) return undefined;
  const of = INTL_FORMATTERS.get(calleeName(maker) ?? "");
  if (of !== "date") return of && { node, of, value: node.arguments[0], isPlain: false };
  return maySort(of, maker.arguments ?? []) ? undefined : { node, of, fields: FOR_PEOPLE };
}

/** Options that are not written out may be any. A locale that is not written out is the user's. */
function maySort(of: "date" | "time", given: readonly ts.Expression[]): boolean {
  const [locale, options] = given.map(constantValueOf);
  if (options && !ts.isObjectLiteralExpression(options)) return true;
  const names = options?.properties.flatMap(({ name }) => (name ? nameText(name) : [])) ?? [];
  return maySortInLocale(of, locale && ts.isStringLiteralLike(locale) ? locale.text : undefined, names);
}

function libraryTextOf(project: Project, node: ts.CallExpression): FormattedText | undefined {
  const mayBeFormatter =
    ts.isIdentifier(node.expression) || DATE_FORMATTERS.some(({ names }) => names.includes(calleeName(node) ?? ""));
  if (!mayBeFormatter) return undefined;
  const { package: home, name = calleeName(node) ?? "" } = libraryFunctionOf(project, node.expression) ?? {};

  for (const { packages, names, pattern } of DATE_FORMATTERS) {
    if (!names.includes(name) || !packages.includes(home ?? "")) continue;
    if (!pattern) return { node, of: "date", fields: FOR_PEOPLE };
    const argument = node.arguments[pattern.position];
    const text = argument && definitionOf(project.checker, argument);
    const fields = text && ts.isStringLiteralLike(text) ? fieldsOfPattern(text.text, pattern.dialect) : [];
    if (argument && fields.length > 0)
      return { node, of: "date", fields, pattern: { node: argument, dialect: pattern.dialect } };
  }
  return undefined;
}

/** A call of any function that is given a date's pattern and no text to parse, and that gives text. */
export function patternedTextOf(project: Project, node: ts.Node): FormattedText | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const [pattern, other] = node.arguments.map(constantValueOf).filter(ts.isStringLiteralLike);
  const dialect = pattern && !other ? dialectOf(pattern.text) : undefined;
  if (!pattern || !dialect) return undefined;
  const holdsText = (value: ts.Expression): boolean => declaredOperand(project, value).parts.some(isText);
  const isFormatter = DATE_FORMATTERS.some(({ names }) => names.includes(calleeName(node) ?? ""));
  const isWriter = isFormatter || (holdsText(node) && inputsOf(node).filter(holdsText).length === 1);
  return isWriter ? { node, of: "date", fields: fieldsOfPattern(pattern.text, dialect) } : undefined;
}

/** `[date.getMonth() + 1, date.getDate()].join("/")`. */
function joinedTextOf(node: ts.CallExpression): FormattedText | undefined {
  const call = asMethodCall(node);
  const list = call?.method === "join" ? constantValueOf(call.receiver) : undefined;
  return list && ts.isArrayLiteralExpression(list) ? dateFrom(node, list.elements) : undefined;
}

function dateFrom(node: ts.Expression, values: readonly ts.Expression[]): FormattedText | undefined {
  const fields = values.flatMap((value) => fieldOf(value) ?? []);
  return fields.length > 1 && fields.length === values.length ? { node, of: "date", fields } : undefined;
}

/** A template or a sum of texts: one value with a unit or a label, or the parts of a date. */
function assembledTextOf(
  project: Project,
  node: ts.TemplateExpression | ts.BinaryExpression,
): FormattedText | undefined {
  const pieces = ts.isTemplateExpression(node) ? node.templateSpans.map(({ expression }) => expression) : termsOf(node);
  const values = pieces.filter((piece) => !ts.isStringLiteralLike(piece));
  const [only, second] = values;
  if (!only || (ts.isBinaryExpression(node) && values.length === pieces.length)) return undefined;
  if (second) return dateFrom(node, values);
  const [first] = ts.isTemplateExpression(node) ? [node.head] : pieces;
  const prefix = first && (ts.isTemplateHead(first) || ts.isStringLiteralLike(first)) ? first.text : "";
  if (prefix.endsWith("0")) return undefined;
  const value = constantValueOf(only);
  const inner = (ts.isCallExpression(value) && formattedTextOf(project, value)) || plainTextOf(project, node, only);
  return inner?.of === "number"
    ? { ...inner, node, isPlain: false, isName: /^\p{L}\S*$/u.test(prefix) }
    : inner && { node, of: "date", fields: inner.fields };
}

function termsOf(sum: ts.Expression): ts.Expression[] {
  const terms: ts.Expression[] = [];
  let rest = sum;
  for (; isJoinedBy(rest, ts.SyntaxKind.PlusToken); rest = rest.left) terms.push(unwrap(rest.right));
  return [rest, ...terms.reverse()];
}

/** `date.getMonth() + 1`. Any further call is taken to pad it. */
function fieldOf(piece: ts.Expression): Field | undefined {
  const value = constantValueOf(piece);
  const names = callsWithin(value).map((call) => calleeName(call) ?? "");
  const unit = names.map((name) => DATE_GETTERS.get(name)).find(Boolean);
  const isPadded = unit === "year" || names.length > 1 || ts.isConditionalExpression(value);
  return unit && { unit, form: isPadded ? "padded" : "bare" };
}
