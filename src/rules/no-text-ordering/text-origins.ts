import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { ITEM, originsOf, type Key, type Origin } from "../../analysis/origins.js";
import { memberReadBy } from "../../analysis/places.js";
import { declarationOf, isReassigned, isWritten } from "../../analysis/variables.js";
import { BUILT_IN_FORMATTERS, DATE_FORMATTERS, keepsStartOfText } from "../../libraries/formatters.js";
import { isOpenEnd, tracedOperand } from "../../model/coercion/operands.js";
import { asMethodCall, isZero } from "../../utils/expressions.js";
import { projectIndex } from "../../utils/project-index.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { findAll, isAssignment, isInside, nameText, unwrap, withWrappers } from "../../utils/syntax.js";
import { formattedTextOf, patternedTextOf, plainTextOf, textOfTypes, type FormattedText } from "./formatted-text.js";
import { keysOf, listedRecordOf } from "./record-keys.js";

const MOST_HOPS = 4;

/** `undefined` stands for an origin that is no formatter. */
type Found = FormattedText | undefined;

interface TextOrigins {
  readonly texts: readonly FormattedText[];
  /** Whether the value can also be something else, apart from a constant that stands in for a missing one. */
  readonly isMixed: boolean;
}

/** The formatters that a value, or a part of it, can come from. */
export function textOriginsOf(project: Project, value: ts.Expression, path: readonly Key[]): TextOrigins {
  const found = textsBehind(project, value, path, 0);
  const texts = found.filter((text) => text !== undefined);
  return { texts, isMixed: texts.length < found.length };
}

function textsBehind(project: Project, value: ts.Expression, path: readonly Key[], hops: number): Found[] {
  if (hops > MOST_HOPS) return [undefined];
  const source = (path.length === 0 && lastAssignedTo(project, value)) || value;
  // A helper that is given a pattern hands it on, and further in it is no constant.
  const stopAt = (node: ts.Node, keys: readonly Key[]): boolean =>
    keys.length === 0 && !!patternedTextOf(project, node);
  const origins = originsOf(project, source, { path, stopAt }).filter(({ node }) => !isPlaceholder(node));
  const found = origins
    .filter((origin) => !isOpenEnd(project, origin))
    .flatMap((origin) => textsAt(project, origin, hops + 1));
  if (found.some(Boolean) || !origins.every(({ kind }) => kind === "part")) return found;
  return (
    textsFromEarlierStep(project, value, path) ??
    (path.length === 0 ? textsOfMember(project, value) : undefined) ??
    found
  );
}

function isPlaceholder(node: ts.Node): boolean {
  return ts.isStringLiteralLike(node) || evidentKindOf(node as ts.Expression) === "nullish";
}

/** The value in `price = price.toFixed(2)`, if that is the last write among the statements before a mention. */
function lastAssignedTo(project: Project, mention: ts.Expression): ts.Expression | undefined {
  const variable = ts.isIdentifier(mention) ? declarationOf(mention) : undefined;
  const statement = variable && isReassigned(variable) ? ts.findAncestor(mention, ts.isStatement) : undefined;
  if (
    !variable ||
    !statement ||
    ts.findAncestor(mention, ts.isFunctionLike) !== ts.findAncestor(statement, ts.isFunctionLike)
  )
    return undefined;
  const writes = mentionsOf(project, variable).nodes.filter((each) => each.end <= statement.pos && isWritten(each));
  const assignment = writes.at(-1)?.parent;
  return assignment && isAssignment(assignment) && assignment.parent.parent === statement.parent
    ? assignment.right
    : undefined;
}

function textsAt(project: Project, origin: Origin, hops: number): Found[] {
  const { node, path } = origin;
  const whole = cutFrom(origin);
  if (whole) {
    const texts = textsBehind(project, whole, [], hops);
    return texts.map((text) =>
      text?.of === "number"
        ? { ...text, isPlain: false }
        : text && { node: text.node, of: "date", fields: text.fields.slice(0, 1) },
    );
  }
  if (path.length === 0) return [formattedTextOf(project, node)];
  const record = listedRecordOf(origin);
  return record ? textsOfKeys(project, node as ts.Expression, record, hops) : [mappedTextOf(project, origin)];
}

/** The text that an origin is the start of, perhaps in another case. */
function cutFrom({ node, path: [part, further] }: Origin): ts.Expression | undefined {
  const { call, receiver, method = "" } = asMethodCall(node) ?? {};
  if (!call || further) return undefined;
  const [first] = call.arguments;
  const isFirstPiece = method === "split" && part !== undefined && "member" in part && part.member === "0";
  return isFirstPiece || (!part && keepsStartOfText(method, first !== undefined && isZero(first)))
    ? receiver
    : undefined;
}

/** An item of `numbers.map(String)`. */
function mappedTextOf(project: Project, { node, path }: Origin): Found {
  const { call, receiver, method } = asMethodCall(node) ?? {};
  const [callback] = call?.arguments ?? [];
  const isString = method === "map" && callback && ts.isIdentifier(callback) && callback.text === "String";
  return call && receiver && isString && path.length === 1
    ? textOfTypes(project, call, tracedOperand(project, receiver, [ITEM]).parts)
    : undefined;
}

/** A number becomes text when it is used as a key. */
function textsOfKeys(project: Project, listing: ts.Expression, record: ts.Expression, hops: number): Found[] {
  const keys = keysOf(project, record);
  if (keys.length > 0)
    return keys.flatMap((key) => plainTextOf(project, key, key) ?? textsBehind(project, key, [], hops));
  const { checker } = project;
  const type = checker.getTypeAtLocation(record);
  const isByNumber = !type.getStringIndexType() && type.getNumberIndexType() !== undefined;
  return [isByNumber ? { node: listing, of: "number", isPlain: true } : undefined];
}

const FORMATTER_NAMES = new Set([...BUILT_IN_FORMATTERS.keys(), ...DATE_FORMATTERS.flatMap(({ names }) => names)]);

/** The properties of the project's object literals that a formatter fills. */
const formattedPropertiesNamed = projectIndex(
  (file) =>
    callsNamed(file, (name) => FORMATTER_NAMES.has(name))
      .map((call) => withWrappers(call).parent)
      .filter(ts.isPropertyAssignment),
  ({ name }) => nameText(name),
);

/** In a chain of promises, streams or lodash calls, a later step gets the rows that an earlier step has built. */
function textsFromEarlierStep(project: Project, value: ts.Expression, path: readonly Key[]): Found[] | undefined {
  const last = path.at(-1);
  const name = last ? "member" in last && last.member : memberReadBy(value);
  const isInEarlierStep = (property: ts.Node): boolean => {
    const chain = ts.findAncestor(property, (each) => isInside(value, each));
    return chain !== undefined && ts.isCallExpression(chain) && property.end <= value.pos;
  };
  const fillers = name ? formattedPropertiesNamed(project, name).filter(isInEarlierStep) : [];
  return fillers.length > 0
    ? fillers.map(({ initializer }) => formattedTextOf(project, unwrap(initializer)))
    : undefined;
}

/** A table hands its rows to a sorter out of view. The literals of the rows' type then show what a member holds. */
function textsOfMember(project: Project, value: ts.Expression): Found[] | undefined {
  const { checker } = project;
  const access = unwrap(value);
  const properties = ts.isPropertyAccessExpression(access) ? formattedPropertiesNamed(project, access.name.text) : [];
  const member = properties.length > 0 ? symbolAt(checker, access)?.valueDeclaration : undefined;
  if (!member) return undefined;
  const fills = ({ parent, name }: ts.PropertyAssignment): boolean =>
    checker.getContextualType(parent)?.getNonNullableType().getProperty(nameText(name))?.valueDeclaration === member;
  // Rows that are formatted from rows of the same type hold other text before that.
  const rewrites = (property: ts.PropertyAssignment): boolean =>
    findAll(property, ts.isPropertyAccessExpression).some(
      (each) => symbolAt(checker, each)?.valueDeclaration === member,
    );
  const fillers = properties.filter(fills);
  return fillers.length === 0 || fillers.some(rewrites)
    ? undefined
    : fillers.map(({ initializer }) => formattedTextOf(project, unwrap(initializer)));
}
