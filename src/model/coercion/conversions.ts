import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { NUMERIC_MEMBERS } from "../../libraries/built-in-results.js";
import {
  CONVERSION_METHODS,
  OPAQUE_AS_TEXT,
  PADDING_METHODS,
  PRINTING_METHODS,
  printsIsoText,
  TO_PRIMITIVE,
} from "../../libraries/conversions.js";
import { asMethodCall } from "../../utils/expressions.js";
import { packageOf } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient, isBuiltIn } from "../../utils/symbols.js";
import {
  baseExpressionOf,
  calleeName,
  findAll,
  isThis,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import { subtypesOf, targetsOfDeclaration } from "../../analysis/call-targets.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import type { LessThan } from "../../libraries/value-types/entry.js";
import { ownMembersOf } from "../../analysis/classes/members.js";
import { isConstructible, overloadsOperators, type Owner } from "../../analysis/classes/owners.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { comparableOf } from "../values/value-types.js";

/** What an operator makes of an object. */
export type Conversion =
  | "number"
  /** Text that sorts as the values do, or that may. */
  | "sortable-text"
  /** Text that sorts differently: "10" comes before "9". */
  | "text"
  /** The same text for every value, such as "[object Object]". */
  | "constant"
  | "function"
  | "throws";

const BY_LESS_THAN: Record<LessThan, Conversion> = {
  correct: "number",
  "sortable-text": "sortable-text",
  text: "text",
  "always-false": "constant",
  throws: "throws",
};

/** What `<` and `Math.max` make of a type that is no union, or nothing where its declarations do not tell. */
export const conversionOf = cachedFact((project, type: ts.Type): Conversion | undefined => {
  if (!isObjectPart(type) || type.symbol?.declarations?.some(overloadsOperators)) return undefined;
  if (project.checker.isTupleType(type)) return "text";
  const entry = libraryMatchOf(project, type)?.entry;
  const method = conversionMethodOf(project, type);
  if (entry && !method?.declarations?.some((each) => !isAmbient(each))) {
    const isText = method?.name === "valueOf" && resultsOf(project, method).every(isString);
    return entry.lessThan === "correct" && isText ? "sortable-text" : BY_LESS_THAN[entry.lessThan];
  }
  return method ? conversionBy(project, type, method) : defaultConversionOf(project, type);
});

/** What `String(value)`, `join` and a bare `sort()` make of it. They ask `toString` and never `valueOf`. */
export const textConversionOf = cachedFact((project, type: ts.Type): Conversion | undefined => {
  if (!isObjectPart(type)) return undefined;
  if (project.checker.isTupleType(type)) return "text";
  const entry = libraryMatchOf(project, type)?.entry;
  if (entry?.lessThan === "always-false") return "constant";
  if (entry) {
    const isSortable = entry.lessThan === "sortable-text" || printsIsoText(entry, type.symbol?.name ?? "");
    return isSortable ? "sortable-text" : "text";
  }
  if (ownMethodOf(project, type, TO_PRIMITIVE)) return undefined;
  const method = ownMethodOf(project, type, "toString");
  return method ? conversionBy(project, type, method) : defaultConversionOf(project, type);
});

/** The method that an operator asks for a primitive. */
export function conversionMethodOf(project: Project, type: ts.Type): ts.Symbol | undefined {
  return CONVERSION_METHODS.map((name) => ownMethodOf(project, type, name)).find(Boolean);
}

/** A conversion method other than those of `Object`. */
function ownMethodOf({ checker }: Project, type: ts.Type, name: string): ts.Symbol | undefined {
  const isNamed = (member: ts.Symbol): boolean =>
    name === TO_PRIMITIVE ? member.name.startsWith("__@toPrimitive") : member.name === name;
  const method = checker.getPropertiesOfType(type).find(isNamed);
  const home = method?.declarations?.[0]?.parent;
  return home && ts.isInterfaceDeclaration(home) && home.name.text === "Object" ? undefined : method;
}

function conversionBy(project: Project, type: ts.Type, method: ts.Symbol): Conversion | undefined {
  const bodies = method.valueDeclaration && targetsOfDeclaration(project, method.valueDeclaration);
  const results = resultsOf(project, method);
  if (bodies ? bodies.every(alwaysThrows) : results.every(tsutils.isIntrinsicNeverType)) return "throws";
  if (results.some((result) => tsutils.isTypeFlagSet(result, ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike))) {
    return "number";
  }
  if (results.length === 0 || !results.every(isString)) return undefined;
  const printer =
    method.name === "valueOf" && bodies?.some(callsOwnToString) ? ownMethodOf(project, type, "toString") : undefined;
  if (printer) return conversionBy(project, type, printer);
  const isMisordered = bodies ? bodies.some((body) => printsBareNumber(project, body)) : declaresOrder(project, type);
  return isMisordered ? "text" : "sortable-text";
}

function callsOwnToString(fn: FunctionWithBody): boolean {
  const calls = returnedExpressions(fn).flatMap((result) => asMethodCall(unwrap(result)) ?? []);
  return calls.some(({ receiver, method }) => isThis(receiver) && method === "toString");
}

function resultsOf({ checker }: Project, method: ts.Symbol): ts.Type[] {
  const signatures = checker.getTypeOfSymbol(method).getCallSignatures();
  return signatures.flatMap((signature) => declaredPartsOf(checker, signature.getReturnType()));
}

/** Whether the text holds a number that is not padded to a fixed width. */
function printsBareNumber({ checker }: Project, fn: FunctionWithBody): boolean {
  if (findAll(fn, ts.isCallExpression).some((call) => PADDING_METHODS.has(calleeName(call) ?? ""))) return false;
  const isNumber = (type: ts.Type): boolean =>
    tsutils.isTypeFlagSet(type.getNumberIndexType() ?? type, ts.TypeFlags.Number | ts.TypeFlags.BigInt);
  return findAll(fn, () => true)
    .flatMap(printedPartsOf)
    .some((part) => isNumber(checker.getTypeAtLocation(part)));
}

function printedPartsOf(node: ts.Node): readonly ts.Expression[] {
  if (ts.isTemplateSpan(node)) return [node.expression];
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return [node.left, node.right].some(ts.isStringLiteralLike) ? [node.left, node.right] : [];
  }
  if (!ts.isCallExpression(node)) return [];
  // A function that is handed the text may well pad it.
  if (ts.isCallExpression(node.parent)) return [];
  if (globalCalledBy(node) === "String") return node.arguments;
  const call = asMethodCall(node);
  return call && PRINTING_METHODS.has(call.method) ? [call.receiver] : [];
}

/** A type that offers `lt` or `compareTo` does so because the operators do not work on it. */
function declaresOrder(project: Project, type: ts.Type): boolean {
  const { compare, predicates } = comparableOf(project, type) ?? {};
  return compare !== undefined || predicates?.lt !== undefined;
}

/** For a type that declares no conversion. A library's types and a loose interface can hide one. */
function defaultConversionOf(project: Project, type: ts.Type): Conversion | undefined {
  const { checker, program } = project;
  if (type.getCallSignatures().length > 0) return type.getProperties().length === 0 ? "function" : undefined;
  const declarations = lineageOf(checker, type)
    .filter(({ aliasSymbol }) => aliasSymbol?.name !== "Readonly")
    .flatMap(({ symbol }) => symbol?.declarations ?? []);

  // JSDoc names an `@enum` by its object, and a declaration file by a namespace, where one of its members is meant.
  if (type.symbol && type.symbol.flags & ts.SymbolFlags.Module) return undefined;
  if (OPAQUE_AS_TEXT.has(type.symbol?.name ?? "") && declarations.some((each) => isBuiltIn(program, each)))
    return "constant";
  const isOwn = (node: ts.Node): boolean =>
    ts.isMappedTypeNode(node) || (!isBuiltIn(program, node) && !packageOf(node));
  if (declarations.length === 0 || !declarations.every(isOwn)) return undefined;
  if (declarations.some((each) => mayGainConversion(project, each))) return undefined;

  // A type that has only a fixed tag is a brand, which mostly hides a number.
  const isData = (member: ts.Symbol): boolean => {
    const held = checker.getTypeOfSymbol(member);
    const isTag = tsutils.isTypeFlagSet(held, ts.TypeFlags.Unit | ts.TypeFlags.Never | ts.TypeFlags.Void);
    return !isTag && !NUMERIC_MEMBERS.has(member.name) && held.getCallSignatures().length === 0;
  };
  const isConcrete =
    declarations.some(ts.isClassLike) || type.getProperties().some(isData) || type.getStringIndexType() !== undefined;
  return isConcrete || declaresOrder(project, type) ? "constant" : undefined;
}

/** From a base that cannot be read, by assignment, or in a subtype. */
function mayGainConversion(project: Project, declaration: ts.Declaration): boolean {
  if (ts.isClassLike(declaration)) {
    if (isAmbient(declaration) || (baseExpressionOf(declaration) && !baseOf(project, declaration))) return true;
  }
  // The checker does not see what `Object.assign` or an alias of the prototype adds.
  const converts = (owner: Owner): boolean =>
    ownMembersOf(project, owner).some(
      ({ name, declaration: { parent } }) => parent !== declaration && CONVERSION_METHODS.includes(name),
    );
  return [declaration, ...subtypesOf(project, declaration)].filter(isConstructible).some(converts);
}

function isString(type: ts.Type): boolean {
  return tsutils.isTypeFlagSet(type, ts.TypeFlags.StringLike);
}
