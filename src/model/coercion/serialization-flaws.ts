import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { calleeName, findAll, isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import { constantValueOf, declarationOf } from "../../utils/variables.js";
import { textConversionOf } from "./conversions.js";
import { libraryMatchOf } from "../values/library-types.js";
import type { Serialization } from "./serializations.js";

const MOST_TYPES = 200;
const OPAQUE_TO_JSON =
  /^((Readonly|Weak)?(Map|Set)|RegExp|Promise|ArrayBuffer|Blob|File|URLSearchParams|Headers|FormData)$/;

/** From the gravest down. */
const KINDS = ["throws", "opaque", "milliseconds", "boundaries", "keyOrder", "insertionOrder"] as const;

/** How equal values can get different text, or different values the same. */
export interface Flaw {
  readonly kind: (typeof KINDS)[number];
  readonly type: ts.Type;
  /** From the serialised value to the part with the flaw, as in `.lines[0].tags`. */
  readonly path: string;
}

/** With `anyShape`, fixed sets of keys and lists of strings count too, although they go wrong more rarely. */
export function flawOf(project: Project, serialization: Serialization, anyShape: boolean): Flaw | undefined {
  const { method, value } = serialization;
  const type = project.checker.getTypeAtLocation(value);
  const flaws =
    method === "JSON.stringify"
      ? jsonFlawsOf(project, type, anyShape)
      : textFlawsOf(project, type, serialization, anyShape);
  const unordered = unorderedSourceOf(project, value);
  if (unordered) flaws.push({ kind: "insertionOrder", type: unordered, path: "" });

  const rank = ({ kind, path, type: part }: Flaw): string =>
    `${KINDS.indexOf(kind)} ${String(path.length).padStart(4)} ${path} ${project.checker.typeToString(part)}`;
  return flaws
    .filter(({ kind, path }) => !kind.endsWith("Order") || !(isSorted(value) || (path === "" && isWrittenOut(value))))
    .map((flaw) => ({ flaw, rank: rank(flaw) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))[0]?.flaw;
}

function jsonFlawsOf(project: Project, root: ts.Type, anyShape: boolean): Flaw[] {
  const { checker } = project;
  const flaws: Flaw[] = [];
  const paths = new Map([[root, ""]]);
  for (const [whole, path] of paths) {
    if (paths.size > MOST_TYPES) break;
    const visit = (inner: ts.Type, step: string): unknown => paths.has(inner) || paths.set(inner, path + step);
    for (const type of declaredPartsOf(checker, whole)) {
      if (type.getProperty("toJSON")) continue;
      const kind = jsonFlawOf(project, type, anyShape);
      if (kind) flaws.push({ kind, type, path });
      if (!isObjectPart(type) || kind === "opaque") continue;
      const element = type.getNumberIndexType() ?? type.getStringIndexType();
      if (element) visit(element, "[…]");
      if (checker.isArrayLikeType(type)) continue;
      for (const field of fieldsOf(project, type)) visit(checker.getTypeOfSymbol(field), `.${field.name}`);
    }
  }
  return flaws;
}

function jsonFlawOf(project: Project, type: ts.Type, anyShape: boolean): Flaw["kind"] | undefined {
  const { checker, program } = project;
  if (tsutils.isTypeFlagSet(type, ts.TypeFlags.BigIntLike)) return "throws";
  if (admitsAnyObject(checker, type)) return "keyOrder";
  if (!isObjectPart(type)) return anyShape && tsutils.isIntrinsicAnyType(type) ? "keyOrder" : undefined;
  if (checker.isArrayLikeType(type) || type.getCallSignatures().length > 0) return undefined;

  const isOpaque = ({ symbol }: ts.Type): boolean =>
    OPAQUE_TO_JSON.test(symbol?.name ?? "") &&
    (symbol.declarations ?? []).some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  if (lineageOf(checker, type).some(isOpaque)) return "opaque";
  const fields = fieldsOf(project, type);
  const declaration = type.symbol?.valueDeclaration;
  if (declaration && ts.isClassLike(declaration)) {
    // A constructor sets the fields in one order.
    const hidesState = type
      .getProperties()
      .some(({ name, flags }) => name.startsWith("#") && flags & ts.SymbolFlags.Property);
    return hidesState && fields.length === 0 && !isAmbient(declaration) ? "opaque" : undefined;
  }
  const optional = fields.filter((field) => tsutils.isSymbolFlagSet(field, ts.SymbolFlags.Optional));
  return type.getStringIndexType() || (anyShape ? fields : optional).length > 1 ? "keyOrder" : undefined;
}

/** `unknown`, `object` or a bare type parameter. A test for null narrows these to `{}` and `T & {}`. */
function admitsAnyObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  const open = ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.TypeParameter;
  const isEmpty = (member: ts.Type): boolean => !member.symbol?.declarations && checker.typeToString(member) === "{}";
  return tsutils
    .intersectionConstituents(type)
    .every((member) => tsutils.isTypeFlagSet(member, open) || isEmpty(member));
}

/** What `JSON.stringify` writes: not methods, accessors or `#private` fields. */
function fieldsOf({ checker }: Project, type: ts.Type): ts.Symbol[] {
  return checker
    .getPropertiesOfType(type)
    .filter(({ name, flags }) => flags & ts.SymbolFlags.Property && !/^(#|__@)/.test(name));
}

function textFlawsOf(
  project: Project,
  whole: ts.Type,
  { method, separator = "," }: Serialization,
  anyShape: boolean,
): Flaw[] {
  const { checker } = project;
  const parts = declaredPartsOf(checker, whole);
  const flaws = parts.flatMap((type): Flaw[] => {
    const element = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
    if (!element) return method === "join" ? [] : ownTextFlawsOf(project, type, "");
    return declaredPartsOf(checker, element).flatMap((part): Flaw[] => {
      const runsTogether =
        (tsutils.isTypeFlagSet(part, ts.TypeFlags.Number) && separator === "") ||
        (tsutils.isTypeFlagSet(part, ts.TypeFlags.String) && anyShape) ||
        (checker.isArrayType(part) && separator === ",");
      return runsTogether ? [{ kind: "boundaries", type, path: "" }] : ownTextFlawsOf(project, part, "[…]");
    });
  });
  // `String(id)` on `string | Document` is mostly there to bring ids to one form.
  return parts.every(isObjectPart) ? flaws : [];
}

function ownTextFlawsOf(project: Project, type: ts.Type, path: string): Flaw[] {
  const symbol = libraryMatchOf(project, type)?.symbol;
  if (symbol === "Date") return [{ kind: "milliseconds", type, path }];
  if (symbol === "URLSearchParams") return [{ kind: "keyOrder", type, path }];
  return textConversionOf(project, type) === "constant" ? [{ kind: "opaque", type, path }] : [];
}

/** The object, `Set` or `Map` behind `Object.keys(x)`, `[...x]` or `Array.from(x.values())`. */
function unorderedSourceOf({ checker }: Project, value: ts.Expression): ts.Type | undefined {
  const list = constantValueOf(value);
  const listed = ts.isCallExpression(list) ? list.arguments[0] : undefined;
  const lister = ts.isCallExpression(list) ? list.expression.getText() : "";
  if (listed && /^Object\.(keys|values|entries)$/.test(lister)) {
    const type = checker.getTypeAtLocation(listed);
    return type.getStringIndexType() && !checker.isArrayLikeType(type) ? type : undefined;
  }
  const [only, ...others] = ts.isArrayLiteralExpression(list) ? list.elements : [];
  const spread = only && others.length === 0 && ts.isSpreadElement(only) ? only.expression : undefined;
  const source = lister === "Array.from" ? listed : spread;
  if (!source) return undefined;
  const isView = ts.isCallExpression(source) && /^(keys|values|entries)$/.test(calleeName(source) ?? "");
  const type = checker.getTypeAtLocation(isView && isAccess(source.expression) ? source.expression.expression : source);
  return /^(Readonly)?(Map|Set)$/.test(type.symbol?.name ?? "") ? type : undefined;
}

/** The value comes from a function that sorts it, or was sorted in place. */
function isSorted(value: ts.Expression): boolean {
  const sorts = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && /sort|canonical|normali[sz]|stable|ordered|^order/i.test(calleeName(node) ?? "");
  const source = constantValueOf(value);
  if ([source, ...findAll(source, ts.isCallExpression)].some(sorts)) return true;
  const name = unwrap(value);
  const scope = ts.isIdentifier(name) && declarationOf(name) && ts.findAncestor(name, ts.isFunctionLike);
  const sortsName = (call: ts.CallExpression): boolean => call.expression.getText() === `${name.getText()}.sort`;
  return !!scope && findAll(scope, ts.isCallExpression).some(sortsName);
}

function isWrittenOut(value: ts.Expression): boolean {
  const source = constantValueOf(value);
  return (
    ts.isObjectLiteralExpression(source) &&
    source.properties.length > 0 &&
    !source.properties.some(ts.isSpreadAssignment)
  );
}
