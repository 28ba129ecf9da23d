import ts from "typescript";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { scopeOf } from "../../analysis/references.js";
import { isAssertion } from "../../analysis/tests.js";
import { isTestCode } from "../../conventions/test-code.js";
import { STOPWATCHES } from "../../libraries/built-in-effects.js";
import { TRACKING_FUNCTIONS } from "../../libraries/library-effects.js";
import { asMethodCall, callsWithin, rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import {
  baseExpressionOf,
  calleeName,
  isAccess,
  accessedName,
  isFunctionWithBody,
  returnedExpressions,
  withWrappers,
} from "../../utils/syntax.js";
import type { PureOperation } from "./pure-operations.js";

/** Why dropping a result may be meant. `drop` is where it is dropped, which can be in a callback's caller. */
export function doubtAbout(project: Project, operation: PureOperation, drop: ts.Node): Doubt | undefined {
  const { call, kind, subject, effects } = operation;
  if (isExercisedByTest(project, operation, drop)) return { unless: "the test is about making the call" };
  if ([call, drop].some(isTried)) return { unless: "the call is made to see whether it throws" };
  if ([call, drop].some(isTimed)) return { unless: "the call is made to be timed" };
  if (isTracked(call)) return { unless: "the call is made so that the effect tracks what it reads" };
  if (isHook(project, operation)) return { unless: "the call is there for a subclass that overrides the method" };
  if (isUnusedConstruction(operation)) return { unless: "the object is simply not needed" };
  if (effects?.mayThrow && operation.bodies.length > 0 && kind === "operator" && subject === call.arguments[0])
    return { unless: "the call is made as a check, since it can throw" };
  return effects?.isAssumed && kind !== "operator"
    ? { unless: "an untyped value has a method of its own that works in place" }
    : undefined;
}

/** A test exercises the project's functions. A comparison that stands alone in one has lost its assertion. */
function isExercisedByTest({ program }: Project, { call, kind, bodies }: PureOperation, drop: ts.Node): boolean {
  if (!isTestCode(program, call)) return false;
  const isHandedOver = drop !== call || ts.findAncestor(call.parent, isAssertion) !== undefined;
  return isHandedOver || (bodies.length > 0 && kind !== "comparison");
}

/** A factory's object replaces none that the code goes on to use. At the end of a block, `return` may be missing. */
function isUnusedConstruction({ call, kind, subject, bodies }: PureOperation): boolean {
  const { parent: statement } = call;
  if (kind !== "other" || subject || !ts.isIdentifier(call.expression) || !ts.isExpressionStatement(statement))
    return false;
  const results = bodies.flatMap(returnedExpressions);
  const isLast = !ts.isBlock(statement.parent) || statement.parent.statements.at(-1) === statement;
  return !isLast && results.length > 0 && results.every(ts.isNewExpression);
}

/** `try { value.plus(0); return true; } catch { return false; }` */
function isTried(node: ts.Node): boolean {
  const block = ts.findAncestor(node, ts.isStatement)?.parent;
  if (!block || !ts.isBlock(block) || !ts.isTryStatement(block.parent)) return false;
  return block.parent.tryBlock === block && block.parent.catchClause !== undefined && block.statements.length <= 2;
}

/** The statement, or the loop that repeats it, comes straight after the start of a stopwatch. */
function isTimed(node: ts.Node): boolean {
  const startsStopwatch = (call: ts.CallExpression): boolean => {
    const { receiver = call, method } = asMethodCall(call) ?? {};
    const holder = isAccess(receiver) ? accessedName(receiver) : ts.isIdentifier(receiver) ? receiver.text : "";
    return STOPWATCHES.has(`${holder}.${method}`);
  };
  const followsStart = (statement: ts.Node): boolean => {
    const siblings: readonly ts.Node[] = (statement.parent as Partial<ts.Block> | undefined)?.statements ?? [];
    const previous = siblings[siblings.indexOf(statement) - 1];
    return previous !== undefined && callsWithin(previous).some(startsStopwatch);
  };
  const scope = scopeOf(node);
  return ts.findAncestor(node, (each) => (each === scope ? "quit" : followsStart(each))) !== undefined;
}

function isTracked(call: ts.CallExpression): boolean {
  const callback = ts.findAncestor(call, isFunctionWithBody);
  const effect = callback && withWrappers(callback).parent;
  if (!effect || !ts.isCallExpression(effect)) return false;
  const root = rootOf(effect);
  return (
    TRACKING_FUNCTIONS.has(calleeName(effect) ?? "") || (ts.isIdentifier(root) && TRACKING_FUNCTIONS.has(root.text))
  );
}

/** Overrides in view have no effect, but they show that others may. An operator is known by its result. */
function isHook(project: Project, { call, kind, subject, bodies }: PureOperation): boolean {
  const owner = bodies[0]?.parent;
  if (!owner || !ts.isClassLike(owner)) return false;
  const overrides = functionsNamed(project, calleeName(call) ?? "").flatMap(({ binding: { parent } }) =>
    ts.isClassLike(parent) && parent !== owner && baseExpressionOf(parent) ? parent : [],
  );
  const makesItsLike = kind === "comparison" || (kind === "operator" && subject !== call.arguments[0]);
  const isRead = (heir: ts.Node): boolean => bodies.some(({ parent }) => parent === heir);
  return overrides.some((heir) => ancestorsOf(project, heir).includes(owner) && !(makesItsLike && isRead(heir)));
}
