import ts from "typescript";
import { builtInNamed, isMutatingMethodName } from "../../libraries/built-in-effects.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { asMethodCall, isCallee } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf, isBuiltIn } from "../../utils/symbols.js";
import {
  findAll,
  isAccess,
  isAssignment,
  isThis,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { memberOf, membersIn } from "../classes/members.js";
import { isDiscarded } from "../discarded.js";
import { declarationOf, isWritten } from "../variables.js";
import { extended, reachOf } from "./reach.js";
import { inputOf, RECEIVER, type Input } from "./summary.js";

const DEEPEST_CALL = 3;
const MOST_PARTS = 200;

/** A function's receiver or argument, or what is reached from it: `this.lines[0].price`. */
export interface Part {
  readonly input: Input;
  /** The members on the way, up to the first element of a collection. */
  readonly path: readonly string[];
  /** The access or call in the function's own body. */
  readonly node: ts.Expression;
  /** False where a call without a readable body is made for its effect, and may have it on this part. */
  readonly isCertain: boolean;
}

type Question = (project: Project, fn: FunctionWithBody) => readonly Part[];

/** What a function changes in its inputs, through aliases, loops, built-in mutators and the functions that it calls. */
export const changesBy: Question = throughCalls((project, fn, below) =>
  findAll(fn, isAccessOrCall).flatMap((node) => {
    if (ts.isCallExpression(node)) return changesByCall(project, fn, node, below);
    return isWritten(node) ? partAt(fn, node, node) : [];
  }),
);

/** The members that a function reads from its inputs, itself or in the functions that it calls. */
export const readsBy: Question = throughCalls((project, fn, below) =>
  findAll(fn, (node) => isAccessOrCall(node) || ts.isIdentifier(node)).flatMap((node) => {
    if (ts.isCallExpression(node)) return partsBelow(project, fn, node, below) ?? [];
    const { parent } = withWrappers(node);
    const isWhole = !isCallee(node) && (!isAccess(parent) || (isCallee(parent) && parent.expression === node));
    const isRead = isWhole && (parent as ts.NamedDeclaration).name !== node && !isOverwritten(node);
    return isRead ? partAt(fn, node).filter(({ path }) => path.length > 0) : [];
  }),
);

/** Each depth has its own cache, so that no answer depends on which function was asked about first. */
function throughCalls(ask: (project: Project, fn: FunctionWithBody, below: Question) => Part[]): Question {
  let question: Question = () => [];
  for (let depth = 0; depth <= DEEPEST_CALL; depth++) {
    const below = question;
    question = cachedFact((project, fn: FunctionWithBody) => ask(project, fn, below).slice(0, MOST_PARTS));
  }
  return question;
}

function isAccessOrCall(node: ts.Node): node is ts.CallExpression | ts.PropertyAccessExpression {
  return isAccess(node) || ts.isCallExpression(node);
}

function isOverwritten(node: ts.Node): boolean {
  const { parent } = node;
  return isAssignment(parent) && parent.left === node;
}

function changesByCall(project: Project, fn: FunctionWithBody, call: ts.CallExpression, below: Question): Part[] {
  const callee = unwrap(call.expression);
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  const [first] = call.arguments;
  const isOnGlobal = receiver !== undefined && ts.isIdentifier(receiver) && !declarationOf(receiver);
  if (isOnGlobal && builtInNamed(`${receiver.text}Constructor`, method)?.mutates === "argument")
    return first ? partAt(fn, first, call) : [];
  if (isOnGlobal && receiver.text === "console") return [];

  const seen = partsBelow(project, fn, call, below);
  if (seen) return seen;
  const { parent } = withWrappers(call);
  const isCommand = isDiscarded(ts.isAwaitExpression(parent) ? parent : call);
  if (receiver && isMutatingMethodName(method) && !isThis(receiver)) {
    const changed = partAt(fn, receiver, call);
    if (changed.length > 0)
      return changed.map((part) => ({ ...part, isCertain: isCommand || isNative(project, receiver) }));
  }
  if (!isCommand || COLLECTION_METHODS.get(method)?.itemParameters) return [];
  // A function of a namespace takes what it changes first, as in `vec3.add(out, a, b)`.
  const target = isAccess(callee) && (!isOnGlobal || !first) ? callee.expression : first;
  return (target ? partAt(fn, target, call) : []).map((part) => ({ ...part, isCertain: false }));
}

function isNative({ checker, program }: Project, receiver: ts.Expression): boolean {
  const declaration = checker.getTypeAtLocation(receiver).getNonNullableType().symbol?.declarations?.[0];
  return declaration !== undefined && isBuiltIn(program, declaration);
}

/** The callee's parts in terms of the caller's inputs, or nothing where the callee has no body. */
function partsBelow(
  project: Project,
  fn: FunctionWithBody,
  call: ts.CallExpression,
  below: Question,
): Part[] | undefined {
  const values = [inputOf(call, RECEIVER), ...call.arguments];
  if (!values.some((value) => value && reachOf(fn, value))) return [];
  const target = functionOf(project.checker, call.expression) ?? ownMethodCalled(project, fn, call);
  if (!target) return undefined;
  return below(project, target).flatMap(({ input, path, isCertain }) => {
    const value = inputOf(call, input);
    const reach = value && reachOf(fn, value);
    return reach ? { input: reach.input, path: extended(reach, path).path, node: call, isCertain } : [];
  });
}

/** The checker does not know `this` in many of JavaScript's older forms of class. */
function ownMethodCalled(
  project: Project,
  fn: FunctionWithBody,
  call: ts.CallExpression,
): FunctionWithBody | undefined {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  if (!receiver || !isThis(receiver)) return undefined;
  const member = [...membersIn(project, fn.getSourceFile()).values()].flat().find((each) => each.fn === fn);
  return member && memberOf(project, member.owner, method)?.fn;
}

function partAt(fn: FunctionWithBody, value: ts.Expression, node = value): Part[] {
  const reach = reachOf(fn, value);
  return reach ? [{ input: reach.input, path: reach.path, node, isCertain: true }] : [];
}
