import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asMethodCall, isEqualityTest, isObjectLiteral, operatorOf } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { bindingOf, referencesTo, scopeOf } from "../../analysis/references.js";
import { definitionOf, functionOf, isAmbient, symbolAt } from "../../utils/symbols.js";
import {
  calleeName,
  findAll,
  hasModifier,
  isAccess,
  isFunctionWithBody,
  isNotFunction,
  isThis,
  returnedExpressions,
  returnStatementsOf,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { keepsItsValue } from "../../analysis/variables.js";
import { subtypesOf } from "../../analysis/call-targets.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { memberOf } from "../../analysis/classes/members.js";
import { isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import { valueTypeOf } from "../values/value-types.js";
import { nativeCollectionOf, SEARCHES } from "./native-collections.js";

const ARRAY_MAKERS = /^(map|filter|slice|concat|flat|flatMap|split|toSorted|toReversed|toSpliced|with)$/;
const STATIC_ARRAY_MAKERS = /^(Object\.(keys|values|entries)|Array\.(from|of))$/;
const IN_PLACE_ARRAY_METHODS = /^(sort|reverse|fill)$/;

/** Calls that look at an argument and do not keep it. */
const INSPECTORS = /^(stringify|log|expect|to(Be|Contain|Equal|StrictEqual)|(not)?(deep)?(strict)?equal)$/i;

/** Whether an expression gives an object that nothing else can hold yet, so that it is identical to no other. */
export function isFresh(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (!ts.isIdentifier(node)) return makesObject(project, node);
  return holdsUnshared(project, node, (initializer) => makesObject(project, initializer));
}

/** Whether a constant was made in a certain way, and cannot have been handed to anything by the time of this mention. */
export function holdsUnshared(
  project: Project,
  mention: ts.Identifier,
  isMade: (initializer: ts.Expression) => boolean,
): boolean {
  const declaration = bindingOf(project.checker, mention);
  if (!declaration || !keepsItsValue(declaration) || !declaration.initializer) return false;
  if (hasModifier(declaration, ts.ModifierFlags.Export) || declaration.getSourceFile() !== mention.getSourceFile()) {
    return false;
  }
  if (!isMade(unwrap(declaration.initializer))) return false;
  const handovers = handoversOf(project, declaration);
  const runsOnce = (node: ts.Node): boolean => repeaterOf(node) === repeaterOf(declaration);
  const comesLater = (handover: ts.Node): boolean =>
    (handover === mention || endOfUse(handover) > endOfUse(mention)) &&
    runsOnce(mention) &&
    scopeOf(handover) === scopeOf(mention);
  return handovers.every(comesLater);
}

/** Where the comparison, or the chain of calls, that takes a mention is complete. */
function endOfUse(mention: ts.Node): number {
  let use = withWrappers(mention).parent;
  while ((isAccess(use.parent) || ts.isCallExpression(use.parent)) && use.parent.expression === use) use = use.parent;
  return use.end;
}

/** The mentions of a variable that may let other code get hold of its object. */
export const handoversOf = cachedFact((project, declaration: ts.NamedDeclaration): readonly ts.Identifier[] =>
  referencesTo(project.checker, declaration).filter((reference) => handsOver(project, reference)),
);

export function handsOver(project: Project, reference: ts.Expression): boolean {
  const node = withWrappers(reference);
  const { parent } = node;
  if (isAccess(parent)) return parent.expression === node && mayKeepReceiver(project, parent);
  if (ts.isCallExpression(parent)) return !onlyInspects(project, parent);
  if (ts.isBinaryExpression(parent)) return !/^([!=]==?|[<>]=?|-)$/.test(operatorOf(parent));
  return ![ts.isCaseClause, ts.isSwitchStatement, ts.isTemplateSpan, ts.isSpreadElement].some((is) => is(parent));
}

function onlyInspects(project: Project, call: ts.CallExpression): boolean {
  const name = calleeName(call) ?? "";
  if (INSPECTORS.test(name) || meaningOfName(name, project.settings)?.canonical) return true;
  const method = asMethodCall(call);
  if (!method) return false;
  if (SEARCHES.test(name)) return nativeCollectionOf(project, method) !== undefined;
  const receiver = libraryTypeOf(project, project.checker.getTypeAtLocation(method.receiver));
  return receiver?.identity === "accidental" && !receiver.tracked && receiver.key !== undefined;
}

/** A method can return or register `this`. One without a body that gives a primitive is taken only to read it. */
function mayKeepReceiver(project: Project, access: ts.Expression): boolean {
  const { checker } = project;
  const call = access.parent;
  if (!ts.isCallExpression(call) || call.expression !== access) return false;
  const method = functionOf(checker, access);
  const primitive = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;
  if (method && findAll(method.body, givesThisAway).length > 0) return true;
  const makesAnother = method && returnedExpressions(method).some((result) => isConstruction(project, unwrap(result)));
  return !makesAnother && (checker.getTypeAtLocation(call).flags & primitive) === 0;
}

/** The nearest loop or function, whose body can run again after code that follows it. */
function repeaterOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isIterationStatement(each, false));
}

function makesObject(project: Project, node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return makesValueOnRead(project, node);
  if (!ts.isCallExpression(node)) return isConstruction(project, node);
  if (makesArray(project, node)) return true;
  const fn = functionOf(project.checker, node.expression);
  if (!fn || !alwaysConstructs(project, fn)) return false;
  // A member may be overridden to return a shared object, which matters little where the result is a value.
  return !isAccess(node.expression) || valueTypeOf(project, project.checker.getTypeAtLocation(node)) !== undefined;
}

/** A getter that builds its value anew, in every class that has it. */
function makesValueOnRead(project: Project, access: ts.PropertyAccessExpression): boolean {
  const getter = symbolAt(project.checker, access)?.declarations?.find(ts.isGetAccessor);
  if (!getter || !isFunctionWithBody(getter) || ts.isOptionalChain(access) || !alwaysConstructs(project, getter))
    return false;
  // MobX and decorators keep what a getter made.
  if (ts.getDecorators(getter) || /\bmake(Auto)?Observable\(/.test(getter.parent.getText())) return false;
  const isOverridden = [...subtypesOf(project, getter.parent)].some(
    (each) => memberOf(project, each as Owner, access.name.text)?.fn !== getter,
  );
  return !isOverridden && valueTypeOf(project, project.checker.getTypeAtLocation(access)) !== undefined;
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

const sharesInstance = cachedFact((_project, owner: ts.Node): boolean => {
  const constructors = ts.isClassLike(owner) ? owner.members.filter(ts.isConstructorDeclaration) : [owner];
  const shares = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) ? node.expression !== undefined : givesThisAway(node);
  return constructors.some((constructor) => findAll(constructor, shares, isNotFunction).length > 0);
});

function givesThisAway(node: ts.Node): boolean {
  const { parent } = withWrappers(node);
  return isThis(node) && !isAccess(parent) && !isEqualityTest(parent) && !isSealing(parent);
}

function isSealing(node: ts.Node): boolean {
  return ts.isCallExpression(node) && /^(freeze|seal|assign|defineProperty)$/.test(calleeName(node) ?? "");
}

const alwaysConstructs = cachedFact((project, fn: FunctionWithBody): boolean => {
  if (fn.asteriskToken || hasModifier(fn, ts.ModifierFlags.Async)) return false;
  const results = returnedExpressions(fn).map(unwrap);
  const endsInReturn = !ts.isBlock(fn.body) || fn.body.statements.slice(-1).some(ts.isReturnStatement);
  const hasBareReturn = returnStatementsOf(fn).some(({ expression }) => !expression);
  const constructs = (value: ts.Expression): boolean => isConstruction(project, value);
  const isBuilt = (result: ts.Expression): boolean =>
    ts.isIdentifier(result) &&
    scopeOf(bindingOf(project.checker, result) ?? fn) === fn &&
    holdsUnshared(project, result, constructs);
  return endsInReturn && !hasBareReturn && results.every((result) => constructs(result) || isBuilt(result));
});

function makesArray(project: Project, call: ts.CallExpression): boolean {
  let made = asMethodCall(call);
  while (made && IN_PLACE_ARRAY_METHODS.test(made.method)) {
    const receiver = unwrap(made.receiver);
    if (ts.isArrayLiteralExpression(receiver)) return true;
    made = asMethodCall(receiver);
  }
  if (!made) return false;
  const { receiver, method } = made;
  if (ts.isIdentifier(receiver) && STATIC_ARRAY_MAKERS.test(`${receiver.text}.${method}`)) return true;
  if (!ARRAY_MAKERS.test(method) || ts.isOptionalChain(made.call)) return false;
  const type = project.checker.getTypeAtLocation(receiver);
  if (method === "split") return (type.flags & ts.TypeFlags.StringLike) !== 0;
  return libraryTypeOf(project, type)?.symbols.some((symbol) => symbol.endsWith("Array")) ?? false;
}

/** `a.sort() === b.sort()` on arrays that are not new. Sorting first shows that their contents are meant. */
export function comparesSortedArrays(project: Project, { left, right }: ts.BinaryExpression): boolean {
  const [first, second] = [asMethodCall(unwrap(left)), asMethodCall(unwrap(right))];
  if (first?.method !== "sort" || second?.method !== "sort") return false;
  return [first, second].every(({ call, receiver }) => {
    const type = project.checker.getTypeAtLocation(receiver).getNonNullableType();
    return (project.checker.isArrayType(type) || tsutils.isIntrinsicAnyType(type)) && !isFresh(project, call);
  });
}
