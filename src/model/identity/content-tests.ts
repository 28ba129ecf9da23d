import ts from "typescript";
import { callersOf } from "../../analysis/callers.js";
import { typesOf } from "../../analysis/origin-types.js";
import { placeOf } from "../../analysis/places.js";
import { namesIdentity, namesOffset } from "../../conventions/identity-names.js";
import { NATIVE_COLLECTIONS } from "../../libraries/identity-searches.js";
import { HOOK_TAKERS } from "../../libraries/update-hooks.js";
import { fixWith, unusedName, type Edit } from "../../utils/code-templates.js";
import type { Doubt } from "../../utils/findings.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient, isBuiltIn } from "../../utils/symbols.js";
import { calleeName, findAll, parametersOf } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import type { Relation } from "../relations/relations.js";
import { absencesOf, withType } from "../values/value-fixes.js";
import { fallsBackToEquality } from "./fallbacks.js";
import { asIdentityTest, isNegated, type IdentityTest } from "./identity-tests.js";
import { isUntyped, mayBeObject, valueHeldBy, valueTypeIn } from "./operands.js";

// Arrays, sets and records have no equality of their own, so `===` on them is a fault only inside a function that promises one.

/** An equality's test of one field of its two operands, which holds a collection or a record. */
interface FieldTest extends ContentsFix {
  readonly node: ts.Node;
  readonly field: string;
  readonly operator: string;
  readonly doubt: Doubt | undefined;
}

export const fieldsComparedByIdentity = cachedFact((project, relation: Relation): readonly FieldTest[] => {
  const tests = namesIdentity(relation.name) ? [] : fieldTestsIn(project, relation);
  const isNumber = ({ left }: IdentityTest): boolean =>
    isUntyped(project, left) || (project.checker.getTypeAtLocation(left).flags & ts.TypeFlags.NumberLike) !== 0;
  return tests.flatMap((test) => {
    const contents = mayBeObject(test.left) && (contentsOf(project, test.left) ?? contentsOf(project, test.right));
    if (!contents || fallsBackToEquality(project, test)) return [];
    const offset = tests.find((each) => each !== test && namesOffset(each.field) && isNumber(each));
    const doubt =
      doubtAboutPurpose(project, relation) ??
      (offset && { unless: `\`${offset.field}\` is a position in one shared collection` });
    const { node, field, operator } = test;
    return [{ node, field: excerpt(field), operator, doubt, ...contentsFixFor(project, test, contents) }];
  });
});

/** Whether an equality compares some field by identity, be that a collection or a value. It has a report of its own there. */
export function comparesByIdentity(project: Project, relation: Relation): boolean {
  const isOfValues = (test: IdentityTest): boolean =>
    valueHeldBy(project, test.left) !== undefined && !fallsBackToEquality(project, test);
  return fieldsComparedByIdentity(project, relation).length > 0 || fieldTestsIn(project, relation).some(isOfValues);
}

/** The tests in an equality that set a field of one operand against the same field of the other. */
export const fieldTestsIn = cachedFact(
  (project, { fn, form, kind }: Relation): readonly (IdentityTest & { field: string })[] => {
    if (kind !== "equality" && kind !== "inequality") return [];
    const operands: ts.Node[] = parametersOf(fn).slice(0, form === "member" ? 1 : 2);
    const isOperand = (root: ts.Node): boolean =>
      operands.includes(root) || (form === "member" && ts.findAncestor(fn, (each) => each === root) !== undefined);
    return findAll(fn, (node) => asIdentityTest(node) !== undefined).flatMap((node) => {
      const test = asIdentityTest(node);
      const [a, b] = test ? [placeOf(project, test.left), placeOf(project, test.right)] : [];
      if (!test || !a || !b || a.root === b.root || !isOperand(a.root) || !isOperand(b.root)) return [];
      const field = a.path.at(-1);
      return typeof field === "string" && a.path.length === b.path.length && field === b.path.at(-1)
        ? [{ ...test, field }]
        : [];
    });
  },
);

/** A comparer for a framework's memoisation goes by identity, as the framework does. */
export function doubtAboutPurpose(project: Project, { fn, form }: Relation): Doubt | undefined {
  const isComparer =
    form === "free" && callersOf(project, fn).handOvers.some((call) => HOOK_TAKERS.has(calleeName(call) ?? ""));
  return isComparer ? { unless: "a new object should count as a change" } : undefined;
}

export interface Contents {
  readonly kind: "array" | "Set" | "Map" | "record";
  /** The type of an array's or a set's items. */
  readonly item?: ts.Type;
}

/** What an expression holds, if it is always plain data: a native collection, a typed array or a record. */
export function contentsOf(project: Project, node: ts.Expression): Contents | undefined {
  const contentsIn = (type: ts.Type): (Contents | undefined)[] =>
    declaredPartsOf(project.checker, type).map((part) =>
      valueTypeIn(project, part) ? undefined : contentsOfType(project, part),
    );
  const all = typesOf(project, node, [], (type) => !contentsIn(type).includes(undefined)).types.flatMap(({ type }) =>
    contentsIn(type),
  );
  return all.includes(undefined) ? undefined : all[0];
}

function contentsOfType({ checker, program }: Project, type: ts.Type): Contents | undefined {
  if (!isObjectPart(type)) return undefined;
  const declaration = type.symbol?.declarations?.[0];
  const isNative = declaration !== undefined && isBuiltIn(program, declaration);
  const item = type.getNumberIndexType();
  if (checker.isTupleType(type) || (isNative && item && type.getProperty("every"))) return { kind: "array", item };
  const kind = isNative ? NATIVE_COLLECTIONS.get(type.symbol.name) : undefined;
  if (kind && kind !== "weak") return { kind, item: checker.getTypeArguments(type as ts.TypeReference)[0] };
  if (type.isClass() || type.getCallSignatures().length + type.getConstructSignatures().length > 0) return undefined;
  const members = type.getProperties();
  if (members.length === 0) return type.getStringIndexType() && { kind: "record" };
  const isPrimitive = (member: ts.Symbol): boolean =>
    declaredPartsOf(checker, checker.getTypeOfSymbol(member)).every((part) => part.flags & PRIMITIVE);
  return declaration && !isAmbient(declaration) && members.every(isPrimitive) ? { kind: "record" } : undefined;
}

const PRIMITIVE =
  ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.BigIntLike;

interface ContentsFix {
  /** A sentence without its full stop. */
  readonly advice: string;
  /** The code that `advice` quotes and `edit` writes. */
  readonly code?: string;
  readonly edit?: Edit;
}

/** Code for arrays and sets of primitives, and advice in words for the rest. */
export function contentsFixFor(project: Project, test: IdentityTest, { kind, item }: Contents): ContentsFix {
  const { node, left, right } = test;
  const inWords = { advice: kind === "array" || kind === "Set" ? "Compare the items" : "Compare the entries" };
  const isPresent = (side: ts.Expression): boolean =>
    !isUntyped(project, side) && absencesOf(project, withType(project, side)).length === 0;
  if (!item || kind === "Map" || !isPresent(left) || !isPresent(right)) return inWords;

  const [each, index] = [unusedName("item", [right]), unusedName("index", [right])];
  const isPrimitive = declaredPartsOf(project.checker, item).every((part) => part.flags & PRIMITIVE);
  if (!isPrimitive || each === index) return inWords;
  const same =
    kind === "Set"
      ? `$a.size === $b.size && [...$a].every((${each}) => $b.has(${each}))`
      : `$a.length === $b.length && $a.every((${each}, ${index}) => ${each} === $b[${index}])`;
  const fix = fixWith(project.checker, node, isNegated(test) ? `!(${same})` : same, left, right);
  return { advice: `Write \`${fix.code}\``, ...fix };
}
