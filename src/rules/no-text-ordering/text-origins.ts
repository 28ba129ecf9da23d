import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf, type Key, type Origin } from "../../analysis/origins.js";
import { constantValueOf, declarationOf, isWritten } from "../../analysis/variables.js";
import { isOpenEnd } from "../../model/coercion/operands.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { parametersOf, unwrap } from "../../utils/syntax.js";
import { formattedTextOf, plainTextOf, type FormattedText } from "./formatted-text.js";

export interface TextOrigins {
  readonly texts: readonly FormattedText[];
  /** Whether the value can also be something else, apart from a constant that stands in for a missing one. */
  readonly isMixed: boolean;
}

/** The formatters that a value, or a part of it, can come from. */
export function textOriginsOf(project: Project, value: ts.Expression, path: readonly Key[] = []): TextOrigins {
  const found = originsOf(project, value, { path })
    .filter((origin) => !isPlaceholder(origin.node) && !isOpenEnd(project, origin))
    .flatMap((origin) => textsAt(project, origin));
  const texts = found.filter((text) => text !== undefined);
  return { texts, isMixed: texts.length < found.length };
}

function isPlaceholder(node: ts.Node): boolean {
  return ts.isStringLiteralLike(node) || evidentKindOf(node as ts.Expression) === "nullish";
}

function textsAt(project: Project, { node, path }: Origin): (FormattedText | undefined)[] {
  if (path.length === 0) return [formattedTextOf(project, node)];
  const keys = listsKeys(node, path) && node.arguments[0] ? keysWrittenTo(project, node.arguments[0]) : [];
  if (keys.length === 0) return [undefined];
  // A number becomes text when it is used as a key.
  return keys.flatMap((key) => plainTextOf(project, key, key) ?? textsOfKey(project, key));
}

function textsOfKey(project: Project, key: ts.Expression): (FormattedText | undefined)[] {
  return originsOf(project, key).map(({ node, path }) =>
    path.length === 0 ? formattedTextOf(project, node) : undefined,
  );
}

/** An item of `Object.keys(groups)`, or the first part of an item of `Object.entries(groups)`. */
function listsKeys(node: ts.Node, [, part, further]: readonly Key[]): node is ts.CallExpression {
  const lister = globalCalledBy(node);
  if (lister === "Object.keys") return part === undefined;
  return lister === "Object.entries" && !further && (!part || ("member" in part && part.member === "0"));
}

/** The keys in `groups[key] = …`, where `groups` is a variable or is built up by `reduce`. */
function keysWrittenTo(project: Project, record: ts.Expression): ts.Expression[] {
  const name = unwrap(record);
  const fold = asMethodCall(constantValueOf(name));
  const [callback] = fold?.method === "reduce" ? fold.call.arguments : [];
  const reducer = callback && functionOf(project.checker, callback);
  const holder = reducer ? parametersOf(reducer)[0] : ts.isIdentifier(name) ? declarationOf(name) : undefined;
  return (holder ? mentionsOf(project, holder).nodes : []).flatMap((mention) => {
    const { parent } = mention;
    const isKeyed = ts.isElementAccessExpression(parent) && parent.expression === mention && isWritten(parent);
    return isKeyed ? parent.argumentExpression : [];
  });
}
