import ts from "typescript";
import { subtypesOf, targetsOf } from "../../analysis/call-targets.js";
import { asCollectionCall } from "../../analysis/callers.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { isConstructible } from "../../analysis/classes/owners.js";
import { alwaysLeaves } from "../../analysis/guards.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { bindingOf, scopeOf } from "../../analysis/references.js";
import { isAssertion } from "../../analysis/tests.js";
import { keepsItsValue } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { OBJECT_MAKERS } from "../../libraries/collection-methods.js";
import {
  ARRAY_MAKERS,
  COPYING_FUNCTIONS,
  GETTER_CACHES,
  IN_PLACE_ARRAY_METHODS,
  INSPECTING_FUNCTIONS,
  PICKING_FUNCTIONS,
} from "../../libraries/identity-searches.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import {
  asMethodCall,
  callsWithin,
  isCallee,
  isEqualityTest,
  isObjectLiteral,
  isOrderingTest,
} from "../../utils/expressions.js";
import { packageOf } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { definitionOf, functionOf, isAmbient, isBuiltIn, symbolAt } from "../../utils/symbols.js";
import {
  calleeName,
  findAll,
  hasModifier,
  isAccess,
  isFunctionWithBody,
  isNotFunction,
  isThis,
  returnStatementsOf,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { valueTypeOf } from "../values/value-types.js";

const DEEPEST_MAKER = 5;

/** Whether an expression gives an object that nothing else can hold yet, so that it is identical to no other. */
export function isFresh(project: Project, expression: ts.Expression, depth = 0): boolean {
  const node = unwrap(expression);
  const isNew = (inner: ts.Expression): boolean => isFresh(project, inner, depth + 1);
  const returnsNew = (fn: FunctionWithBody): boolean => resultsOnEveryPath(fn)?.every(isNew) ?? false;
  if (depth > DEEPEST_MAKER) return false;
  if (ts.isIdentifier(node)) return holdsUnshared(project, node, isNew);
  if (ts.isPropertyAccessExpression(node)) {
    const getter = plainGetterOf(project, node);
    return getter !== undefined && returnsNew(getter) && isValue(project, node);
  }
  if (!ts.isCallExpression(node)) return isConstruction(project, node);
  if (ts.isOptionalChain(node)) return false;
  const name = ts.isIdentifier(node.expression) ? node.expression.text : qualifiedNameOf(node);
  if (OBJECT_MAKERS.has(name)) return true;
  if (COPYING_FUNCTIONS.has(name)) return project.checker.getTypeAtLocation(node).flags === ts.TypeFlags.Object;

  const { receiver, method = "" } = asMethodCall(node) ?? {};
  const isNative = (): boolean => {
    const declaration = symbolAt(project.checker, node.expression)?.declarations?.[0];
    return declaration !== undefined && (isBuiltIn(project.program, declaration) || packageOf(declaration) === "node");
  };
  if (ARRAY_MAKERS.has(method) && isNative())
    return project.checker.getTypeAtLocation(node).flags === ts.TypeFlags.Object;
  if (receiver && IN_PLACE_ARRAY_METHODS.has(method) && isNative()) return isNew(receiver);
  // A subclass that is not in view may return a shared object, which matters little where the result is a value.
  return (
    (targetsOf(project, node.expression)?.every(returnsNew) ?? false) &&
    (!receiver || isThis(receiver) || isValue(project, node))
  );
}

/** Whether a library's function or method works out a value. It may share that with others, but does not promise to. */
export function computesValue(project: Project, call: ts.CallExpression): boolean {
  const entry = libraryTypeOf(project, project.checker.getTypeAtLocation(call));
  if (entry?.identity !== "accidental" || PICKING_FUNCTIONS.has(calleeName(call) ?? "")) return false;
  const declaration = project.checker.getResolvedSignature(call)?.declaration;
  const home = declaration && !isBuiltIn(project.program, declaration) && packageOf(declaration);
  return [...entry.packages, ...(entry.toolkits ?? [])].some((name) => name === home);
}

/** Whether a constant was made in a certain way, and cannot have been handed to anything by the time of this mention. */
export function holdsUnshared(
  project: Project,
  mention: ts.Identifier,
  isMade: (initializer: ts.Expression) => boolean,
): boolean {
  const declaration = bindingOf(project.checker, mention);
  if (!declaration || !keepsItsValue(declaration) || !declaration.initializer) return false;
  if (!isMade(declaration.initializer)) return false;
  const { nodes, isComplete } = mentionsOf(project, declaration);
  const isOnce = repeaterOf(mention) === repeaterOf(declaration);
  const comesLater = (other: ts.Node): boolean =>
    isOnce && scopeOf(other) === scopeOf(mention) && (other === mention || endOfUse(other) > endOfUse(mention));
  const isExported = !isComplete && ts.isExternalModule(declaration.getSourceFile());
  return !isExported && nodes.every((other) => comesLater(other) || !handsOver(project, other));
}

/** A literal, or a `new` whose constructor neither returns another object nor gives `this` away. */
export function isConstruction(project: Project, node: ts.Expression): boolean {
  if (!ts.isNewExpression(node)) return isObjectLiteral(node);
  // `new Object(value)` gives the value itself if that is an object.
  if (calleeName(node) === "Object" && node.arguments?.length) return false;
  const definition = definitionOf(project.checker, node.expression);
  if (!isConstructible(definition) || isAmbient(definition)) return true;
  return ![definition, ...ancestorsOf(project, definition)].some((owner) => sharesInstance(project, owner));
}

/** Whether a mention may let other code get hold of its object. */
export function handsOver(project: Project, mention: ts.Node): boolean {
  const node = withWrappers(mention);
  const { parent } = node;
  if (isAccess(parent)) return parent.expression === node && isCallee(parent) && mayKeepReceiver(project, parent);
  if (ts.isCallExpression(parent)) return !onlyInspects(project, parent);
  if (ts.isBinaryExpression(parent))
    return !isEqualityTest(parent) && !isOrderingTest(parent) && parent.operatorToken.kind !== ts.SyntaxKind.MinusToken;
  return ![ts.isCaseClause, ts.isSwitchStatement, ts.isTemplateSpan, ts.isSpreadElement].some((is) => is(parent));
}

function onlyInspects(project: Project, call: ts.CallExpression): boolean {
  if (isAssertion(call) || INSPECTING_FUNCTIONS.has(qualifiedNameOf(call))) return true;
  return (
    meaningOfName(calleeName(call) ?? "", project.settings)?.canonical ??
    asCollectionCall(project, call)?.searches ??
    false
  );
}

/** A method can return or register `this`. One without a body that gives a primitive is taken only to read it. */
function mayKeepReceiver({ checker }: Project, callee: ts.Expression): boolean {
  const method = functionOf(checker, callee);
  if (method) return findAll(method.body, givesThisAway).length > 0;
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  return !(checker.getTypeAtLocation(withWrappers(callee).parent).flags & (StringLike | NumberLike | BooleanLike));
}

const sharesInstance = cachedFact((_project, owner: ts.Node): boolean => {
  const constructors = ts.isClassLike(owner) ? owner.members.filter(ts.isConstructorDeclaration) : [owner];
  const shares = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) ? node.expression !== undefined : givesThisAway(node);
  return constructors.some((constructor) => findAll(constructor, shares, isNotFunction).length > 0);
});

function givesThisAway(node: ts.Node): boolean {
  if (!isThis(node)) return false;
  const { parent } = withWrappers(node);
  const isInspected = ts.isCallExpression(parent) && INSPECTING_FUNCTIONS.has(qualifiedNameOf(parent));
  return !isAccess(parent) && !isEqualityTest(parent) && !isInspected;
}

/** The getter that an access runs, unless something may replace it or keep its result. */
function plainGetterOf(project: Project, access: ts.PropertyAccessExpression): FunctionWithBody | undefined {
  const getter = symbolAt(project.checker, access)?.declarations?.find(ts.isGetAccessor);
  if (!getter || !isFunctionWithBody(getter) || ts.isOptionalChain(access) || ts.getDecorators(getter))
    return undefined;
  return hasPlainGetters(project, getter.parent) ? getter : undefined;
}

const hasPlainGetters = cachedFact(
  (project, owner: ts.Node): boolean =>
    subtypesOf(project, owner).size === 0 &&
    !callsWithin(owner).some((call) => GETTER_CACHES.has(calleeName(call) ?? "")),
);

function resultsOnEveryPath(fn: FunctionWithBody): ts.Expression[] | undefined {
  if (fn.asteriskToken || hasModifier(fn, ts.ModifierFlags.Async)) return undefined;
  if (!ts.isBlock(fn.body)) return [fn.body];
  const results = returnStatementsOf(fn).map(({ expression }) => expression);
  return results.length > 0 && alwaysLeaves(fn.body) && results.every((each) => each !== undefined)
    ? results
    : undefined;
}

function isValue(project: Project, node: ts.Node): boolean {
  return valueTypeOf(project, project.checker.getTypeAtLocation(node)) !== undefined;
}

/** `Object.keys` for a call of that function. */
export function qualifiedNameOf(call: ts.Node): string {
  const { receiver, method } = asMethodCall(call) ?? {};
  return receiver && ts.isIdentifier(receiver) ? `${receiver.text}.${method}` : "";
}

/** Where the comparison, or the chain of calls, that takes a mention is complete. */
function endOfUse(mention: ts.Node): number {
  let use = withWrappers(mention).parent;
  while ((isAccess(use.parent) || ts.isCallExpression(use.parent)) && use.parent.expression === use) use = use.parent;
  return use.end;
}

/** The nearest loop or function, whose body can run again after code that follows it. */
export function repeaterOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isIterationStatement(each, false));
}
