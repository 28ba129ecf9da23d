import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { saysNothing, typesOf } from "../../analysis/origin-types.js";
import { ITEM, type Key } from "../../analysis/origins.js";
import { FLAWED_TEXTS, OPAQUE_AS_JSON } from "../../libraries/conversions.js";
import { tracedOperand } from "../../model/coercion/operands.js";
import { sortedBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { isAmbient, isBuiltIn } from "../../utils/symbols.js";
import { unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, fieldsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { textConversionOf } from "../../model/coercion/conversions.js";
import { hasFixedKeys, isSorted, unorderedSourceOf } from "./key-order.js";
import type { Serialization } from "./serializations.js";

const MOST_TYPES = 200;
const MOST_TRACES = 8;

/** From the gravest down. */
const KINDS = ["throws", "opaque", "milliseconds", "boundaries", "keyOrder", "insertionOrder"] as const;

/** How equal values can get different text, or different values the same. */
export interface Flaw {
  readonly kind: (typeof KINDS)[number];
  readonly type: ts.Type;
  /** From the serialised value to the part with the flaw, as in `.lines[0].tags`. */
  readonly path: string;
  /** Where the part gets its value, if it has no type of its own. */
  readonly origin?: ts.Node;
}

/** Such a flaw makes equal values differ. The others make different values match, or throw. */
export function isAboutOrder({ kind }: Flaw): boolean {
  return kind === "keyOrder" || kind === "insertionOrder";
}

/** With `anyShape`, fixed sets of keys and lists of strings count too, although they go wrong more rarely. */
export function flawOf(project: Project, serialization: Serialization, anyShape: boolean): Flaw | undefined {
  const { method, value } = serialization;

  const flaws =
    method === "JSON.stringify"
      ? jsonFlawsOf(project, value, anyShape)
      : textFlawsOf(project, tracedOperand(project, value).parts, serialization, anyShape);
  const unordered = unorderedSourceOf(project, value);
  if (unordered) flaws.push({ kind: "insertionOrder", type: unordered, path: "" });

  const rank = ({ kind, path, type: part }: Flaw): string =>
    `${KINDS.indexOf(kind)} ${String(path.length).padStart(4)} ${path} ${project.checker.typeToString(part)}`;
  const isRuledOut = (flaw: Flaw): boolean =>
    isAboutOrder(flaw) && (isSorted(project, value) || (flaw.path === "" && hasFixedKeys(project, value)));
  return sortedBy(
    flaws.filter((flaw) => !isRuledOut(flaw)),
    rank,
  )[0];
}

/** The way from a serialised value to a part of it, and where that part gets its type if it declares none. */
interface Part {
  readonly keys: readonly Key[];
  readonly origin?: ts.Node;
}

function jsonFlawsOf(project: Project, value: ts.Expression, anyShape: boolean): Flaw[] {
  const { checker } = project;
  const flaws: Flaw[] = [];
  const parts = new Map<ts.Type, Part>();
  let traces = 0;
  function visit(type: ts.Type, part: Part): void {
    if (!parts.has(type)) parts.set(type, part);
    if (part.origin || !saysNothing(checker, type) || ++traces > MOST_TRACES) return;
    const met = new Set<ts.Type>();
    const isWanted = (each: ts.Type): boolean => met.add(each).size <= MOST_TRACES;
    for (const found of typesOf(project, value, part.keys, isWanted).types)
      visit(found.type, { ...part, origin: found.origin.node });
  }
  visit(checker.getTypeAtLocation(value), { keys: [] });
  visit(checker.getTypeAtLocation(unwrap(value)), { keys: [] });
  for (const [whole, { keys, origin }] of parts) {
    if (parts.size > MOST_TYPES) break;
    const path = keys.map((key) => ("member" in key ? `.${key.member}` : "[…]")).join("");
    for (const type of declaredPartsOf(checker, whole)) {
      if (type.getProperty("toJSON")) continue;
      const kind = jsonFlawOf(project, type, anyShape);
      if (kind) flaws.push({ kind, type, path, origin });
      if (!isObjectPart(type) || kind === "opaque") continue;
      const element = type.getNumberIndexType() ?? type.getStringIndexType();
      if (element) visit(element, { keys: [...keys, ITEM], origin });
      if (checker.isArrayLikeType(type) || type.getProperty("BYTES_PER_ELEMENT")) continue;
      for (const field of writtenFieldsOf(type))
        visit(checker.getTypeOfSymbol(field), { keys: [...keys, { member: field.name }], origin });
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
    OPAQUE_AS_JSON.has(symbol?.name ?? "") && (symbol.declarations ?? []).some((each) => isBuiltIn(program, each));
  if (lineageOf(checker, type).some(isOpaque)) return "opaque";
  const fields = writtenFieldsOf(type);
  const declaration = type.symbol?.valueDeclaration;
  if (declaration && ts.isClassLike(declaration)) {
    // A constructor sets the fields in one order.
    const hidesState = fieldsOf(type).some(({ name }) => name.startsWith("#"));
    return hidesState && fields.length === 0 && !isAmbient(declaration) ? "opaque" : undefined;
  }
  const optional = fields.filter((field) => tsutils.isSymbolFlagSet(field, ts.SymbolFlags.Optional));
  return type.getStringIndexType() || (anyShape ? fields : optional).length > 1 ? "keyOrder" : undefined;
}

/** `unknown`, `object` or a bare type parameter. A test for null narrows these to `{}` and `T & {}`. */
function admitsAnyObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  const open = ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.TypeParameter;
  const isEmpty = (member: ts.Type): boolean =>
    tsutils.isObjectType(member) && !member.symbol?.declarations && saysNothing(checker, member);
  return tsutils
    .intersectionConstituents(type)
    .every((member) => tsutils.isTypeFlagSet(member, open) || isEmpty(member));
}

/** What `JSON.stringify` writes: no `#private` fields, and none under a symbol. */
function writtenFieldsOf(type: ts.Type): ts.Symbol[] {
  return fieldsOf(type).filter(({ name }) => !/^(#|__@)/.test(name));
}

function textFlawsOf(
  project: Project,
  parts: readonly ts.Type[],
  { method, separator = "," }: Serialization,
  anyShape: boolean,
): Flaw[] {
  const { checker } = project;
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
  const kind = FLAWED_TEXTS.get(libraryMatchOf(project, type)?.symbol ?? "");
  if (kind) return [{ kind, type, path }];
  return textConversionOf(project, type) === "constant" ? [{ kind: "opaque", type, path }] : [];
}
