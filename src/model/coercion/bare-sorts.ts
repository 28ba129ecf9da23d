import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf, type Key } from "../../analysis/origins.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { declarationOf } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { isTestCode } from "../../conventions/test-code.js";
import { FIXED_WIDTH_RESULTS } from "../../libraries/built-in-results.js";
import { SORT_METHODS } from "../../libraries/sorting.js";
import { asMethodCall, isEqualityTest, type MethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { accessedName, calleeName, isAccess, parametersOf, unwrap, withWrappers } from "../../utils/syntax.js";

const LONGEST_CHAIN = 4;

/** The calls of `sort` and `toSorted` without a comparator, which order by text. */
export function bareSortsIn(file: ts.SourceFile): MethodCall[] {
  const calls = callsNamed(file, (name) => SORT_METHODS.has(name));
  return calls.flatMap((call) => (call.arguments.length === 0 && asMethodCall(call)) || []);
}

/** A doubt for a node in a test, which fails at once where the order matters. */
export function doubtInTest({ program }: Project, node: ts.Node): Doubt | undefined {
  return isTestCode(program, node) ? { unless: "the test passes with the values that it uses" } : undefined;
}

/** A list that is sorted only to be compared, or to become a key, needs one order and not the right one. */
export function doubtFromUses(project: Project, sort: MethodCall): Doubt | undefined {
  const uses = holdersOf(project, sort).flatMap((holder) => usesOf(project, holder));
  const telling = uses.filter(({ kind }) => kind !== "dropped");
  const isAnyOrderGood = telling.length > 0 && telling.every((use) => acceptsAnyOrder(project, use, 0));
  return isAnyOrderGood ? { unless: "any fixed order will do, as for a key or a comparison" } : undefined;
}

/** The call, and the later mentions of a variable that it sorts in place. */
export function holdersOf(project: Project, { call, receiver }: MethodCall): ts.Node[] {
  const list = unwrap(receiver);
  const variable = ts.isIdentifier(list) && ts.isExpressionStatement(call.parent) ? declarationOf(list) : undefined;
  return variable ? mentionsOf(project, variable).nodes.filter(({ pos }) => pos >= call.end) : [call];
}

function acceptsAnyOrder(project: Project, { kind, node, value }: Use, depth: number): boolean {
  // What a comparison does with its operands is its own matter.
  if (isInsideEquality(project, value)) return true;
  if (kind === "asserted" || kind === "tested" || kind === "compared") return true;
  if (kind === "read" && isAccess(node)) return accessedName(node) === "length" || isMatchedByPosition(node);
  if (!ts.isCallExpression(node)) return false;
  if (kind === "passed") return globalCalledBy(node) === "JSON.stringify" || namesEquality(project, calleeName(node));
  if (calleeName(node) === "join" || calleeName(node) === "toString") return isKeyText(project, node);
  const method = asCollectionCall(project, node);
  if (!method || method.gives || depth > LONGEST_CHAIN) return false;
  if (method.searches)
    return !isPosition(project, node) || usesOf(project, node).every((use) => use.kind === "compared");
  if (method.callbackResult === "tested") return !countsPositions(project, node);
  const keepsOrder = method.callbackResult === "filters" || method.callbackResult === "collected";
  return keepsOrder && usesOf(project, node).every((use) => acceptsAnyOrder(project, use, depth + 1));
}

function isPosition({ checker }: Project, node: ts.Node): boolean {
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.NumberLike) !== 0;
}

/** Whether a callback calculates with the position of an item, as `(card, i) => card === first + i` does. */
function countsPositions(project: Project, { arguments: [callback] }: ts.CallExpression): boolean {
  const fn = callback && functionOf(project.checker, callback);
  const position = fn && parametersOf(fn)[1];
  return (
    position !== undefined && mentionsOf(project, position).nodes.some(({ parent }) => ts.isBinaryExpression(parent))
  );
}

function isInsideEquality(project: Project, node: ts.Node): boolean {
  const isEquality = (each: ts.Node): boolean =>
    ts.isFunctionLike(each) && namesEquality(project, ts.getNameOfDeclaration(each)?.getText());
  return ts.findAncestor(node, isEquality) !== undefined;
}

function namesEquality({ settings }: Project, name: string | undefined): boolean {
  return name !== undefined && meaningOfName(name, settings)?.kind === "equality";
}

/** `mine[i] === theirs[i]`. */
function isMatchedByPosition(access: ts.Expression): boolean {
  const isByVariable = ts.isElementAccessExpression(access) && ts.isIdentifier(access.argumentExpression);
  return isByVariable && isEqualityTest(withWrappers(access).parent);
}

/** Text for people has white space between its items, and is neither compared nor looked up. */
function isKeyText(project: Project, call: ts.CallExpression): boolean {
  const [separator] = call.arguments;
  if (!separator || !ts.isStringLiteralLike(separator) || !/\s/.test(separator.text)) return true;
  return usesOf(project, call).some(({ kind }) => kind === "compared" || kind === "sought");
}

/** Whether numbers are years, times, weekdays or mostly digits that are written out, which have one width and so sort as text too. */
export function haveFixedWidth(project: Project, value: ts.Expression, path: readonly Key[] = []): boolean {
  const isFixed = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && FIXED_WIDTH_RESULTS.has(calleeName(node) ?? "");
  const origins = originsOf(project, value, { path, stopAt: isFixed });
  // What callers pass shows nothing, since a test with small numbers is how the fault gets by.
  const written = origins.flatMap(({ node, trail }) =>
    ts.isNumericLiteral(node) && !trail.some(({ kind }) => kind === "argument") ? node.text : [],
  );
  const areDigits =
    written.length > 1 && written.length * 2 > origins.length && written.every((text) => text.length === 1);
  return areDigits || origins.some(({ node }) => isFixed(node));
}
