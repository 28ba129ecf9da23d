import ts from "typescript";
import { COLLECTION_METHODS, type CollectionMethod } from "../libraries/collection-methods.js";
import { FUNCTION_WRAPPERS } from "../libraries/function-wrappers.js";
import { asMethodCall } from "../utils/expressions.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isAmbient, symbolAt } from "../utils/symbols.js";
import { calleeName, isAssignment, parametersOf, withWrappers, type FunctionWithBody } from "../utils/syntax.js";
import { targetsOf } from "./call-targets.js";
import { constructorOf } from "./classes/hierarchy.js";
import { directSubtypesOf } from "./classes/subtypes.js";
import { isLibraryFunction } from "./library-calls.js";
import { mentionsOf } from "./mentions.js";

/** How many variables and parameters a function is followed through on its way to a call. */
const MOST_HAND_OVERS = 3;

export type Call = ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;

export interface Callers {
  readonly calls: readonly Call[];
  /** The calls that hand the function to code without a body, as `items.map(fn)` does. */
  readonly handOvers: readonly ts.CallExpression[];
  /** False if the function can also be called from somewhere that is not in view. */
  readonly isComplete: boolean;
}

/** Where a function is called: by name in any file, or through the variables and parameters that it is given to. */
export const callersOf = cachedFact((project, fn: FunctionWithBody): Callers => {
  const calls = new Set<Call>();
  const handOvers = new Set<ts.CallExpression>();
  const followed = new Set<ts.Node>();
  let isComplete = true;

  function followName(declaration: ts.Declaration | undefined, depth: number): void {
    if (!declaration || depth > MOST_HAND_OVERS) return void (isComplete = false);
    if (followed.has(declaration)) return;
    followed.add(declaration);
    const mentions = mentionsOf(project, declaration);
    isComplete &&= mentions.isComplete;
    for (const mention of mentions.nodes) followValue(mention, depth + 1);
  }

  function followValue(value: ts.Node, depth: number): void {
    const node = withWrappers(value);
    const { parent } = node;
    if (calleeOf(parent) === node) calls.add(parent as Call);
    else if (ts.isCallExpression(parent)) followArgument(parent, node as ts.Expression, depth);
    else if (isBinding(parent) && parent.initializer === node) followName(parent, depth);
    else if (ts.isExportAssignment(parent)) followName(parent, depth);
    else if (isAssignment(parent) && parent.right === node && ts.isPropertyAccessExpression(parent.left))
      followName(symbolAt(project.checker, parent.left)?.valueDeclaration, depth);
    else if (!ts.isJsxClosingElement(parent) && !ts.isTypeNode(parent)) isComplete = false;
  }

  function followArgument(call: ts.CallExpression, argument: ts.Expression, depth: number): void {
    const parameters = parametersGiven(project, call, argument);
    if (parameters) for (const parameter of parameters) followName(parameter, depth);
    else if (argument === call.arguments[0] && wrapsFunction(project, call)) followValue(call, depth);
    else handOvers.add(call);
  }

  if (ts.isConstructorDeclaration(fn)) {
    followName(fn.parent, 0);
    isComplete &&= directSubtypesOf(project, fn.parent).length === 0;
  } else if (ts.isFunctionExpression(fn) || ts.isArrowFunction(fn)) {
    followValue(fn, 0);
    if (fn.name) followName(fn, 0);
  } else followName(fn, 0);
  return { calls: [...calls], handOvers: [...handOvers], isComplete };
});

function wrapsFunction(project: Project, call: ts.CallExpression): boolean {
  const name = calleeName(call) ?? "";
  return FUNCTION_WRAPPERS.some(
    (each) => each.names.includes(name) && isLibraryFunction(project, call.expression, each),
  );
}

function isBinding(node: ts.Node): node is ts.VariableDeclaration | ts.PropertyAssignment | ts.PropertyDeclaration {
  return ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node);
}

function calleeOf(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression;
  return ts.isJsxOpeningLikeElement(node) ? node.tagName : undefined;
}

/** The functions with a body that a call or `new` can run, or nothing where one has none. */
function functionsRunBy(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
): readonly FunctionWithBody[] | undefined {
  if (ts.isCallExpression(call)) return targetsOf(project, call.expression);
  const owner = constructorOf(project, call.expression);
  const fn = owner && ts.isClassLike(owner) ? owner.members.findLast(ts.isConstructorDeclaration) : owner;
  return fn && "body" in fn && fn.body ? [fn as FunctionWithBody] : undefined;
}

/** The parameters that receive an argument, or nothing where the callee has no body or the position is unclear. */
export function parametersGiven(
  project: Project,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Expression,
): ts.ParameterDeclaration[] | undefined {
  const position = call.arguments?.indexOf(argument) ?? -1;
  if (position < 0 || call.arguments?.slice(0, position).some(ts.isSpreadElement)) return undefined;
  const parameters = functionsRunBy(project, call)?.map((fn) => parametersOf(fn)[position]);
  const isPlain = (each: ts.ParameterDeclaration | undefined): each is ts.ParameterDeclaration =>
    each !== undefined && !each.dotDotDotToken;
  return parameters?.every(isPlain) ? parameters : undefined;
}

/** What a call passes. A JSX element passes its attributes as one object. */
export function argumentsOf(call: Call): readonly ts.Expression[] {
  return ts.isJsxOpeningLikeElement(call) ? [call.attributes] : (call.arguments ?? []);
}

/** A call of a collection's method, as opposed to one of the project's own that has the same name. */
export interface CollectionCall extends CollectionMethod {
  readonly call: ts.CallExpression;
  readonly receiver: ts.Expression;
}

export function asCollectionCall({ checker }: Project, node: ts.Node): CollectionCall | undefined {
  const found = asMethodCall(node);
  const method = found && COLLECTION_METHODS.get(found.method);
  if (!found || !method) return undefined;
  const declaration = symbolAt(checker, found.call.expression)?.declarations?.[0];
  // The functions of a namespace such as lodash's take the collection as an argument.
  const isOnCollection = !declaration || (isAmbient(declaration) && isIterable(checker, found.receiver));
  return isOnCollection ? { ...method, call: found.call, receiver: found.receiver } : undefined;
}

function isIterable(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  return isCollection(checker.getApparentType(checker.getTypeAtLocation(expression).getNonNullableType()));
}

export function isCollection(type: ts.Type): boolean {
  const isOfCollection = ({ name }: ts.Symbol): boolean =>
    name.startsWith("__@iterator") || name.startsWith("__@toStringTag");
  return type.getNumberIndexType() !== undefined || type.getProperties().some(isOfCollection);
}
