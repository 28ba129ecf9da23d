import ts from "typescript";
import { COLLECTION_CLASSES, CONTENT_KEEPERS } from "../../libraries/collection-methods.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { functionOf, implementationOf, initializerOf, isAmbient, symbolAt } from "../../utils/symbols.js";
import {
  accessedName,
  findAll,
  isAccess,
  isAccessOfThis,
  isAssignment,
  isFunctionWithBody,
  isThis,
  nameText,
  returnedExpressions,
  unwrap,
  type Access,
} from "../../utils/syntax.js";
import { targetsOf } from "../call-targets.js";
import { asCollectionCall, type CollectionCall } from "../callers.js";
import { constantValueOf, declarationOf } from "../variables.js";
import { sourceOfListed } from "./entries.js";
import {
  awaitedBy,
  enter,
  functionsPassedAs,
  isField,
  isVariable,
  sourcesOfField,
  sourcesSinceOverwrite,
} from "./holders.js";
import { end, goTo, ITEM, readFrom, reads, type Trace } from "./trace.js";

const { SyntaxKind: Kind } = ts;

/** One step back from an expression: to the expressions and declarations that its value can come from. */
export function sourcesOfExpression(project: Project, trace: Trace, node: ts.Expression): Trace[] {
  const inner = ts.isAwaitExpression(node) ? node.expression : unwrap(node);
  if (inner !== node) return [goTo(trace, inner)];
  const listed = sourceOfListed(project, trace, node);
  if (listed) return [listed];
  if (ts.isIdentifier(node)) return sourcesOfName(project, trace, node);
  if (isAccess(node)) return sourcesOfAccess(project, trace, node);
  if (ts.isCallExpression(node)) return sourcesOfCall(project, trace, node);
  const branches = branchesOf(node);
  if (branches) return branches.map((branch) => goTo(trace, branch));
  return (trace.path.length > 0 && partsOf(project, trace, node)) || [end(trace)];
}

/** The operands that an operator can give as they are. */
function branchesOf(node: ts.Expression): ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return undefined;
  switch (node.operatorToken.kind) {
    case Kind.BarBarToken:
    case Kind.QuestionQuestionToken:
    case Kind.BarBarEqualsToken:
    case Kind.QuestionQuestionEqualsToken:
      return [node.left, node.right];
    // The left side of `&&` comes through only if it is falsy.
    case Kind.AmpersandAmpersandToken:
    case Kind.EqualsToken:
    case Kind.CommaToken:
      return [node.right];
  }
  return undefined;
}

function sourcesOfName(project: Project, trace: Trace, name: ts.Identifier): Trace[] {
  const local = declarationOf(name);
  const latest = local && sourcesSinceOverwrite(project, trace, name, local);
  if (latest) return latest;
  const symbol = local ? undefined : symbolAt(project.checker, name);
  return sourcesOfDeclaration(trace, local ?? (symbol && implementationOf(symbol)));
}

function sourcesOfDeclaration(trace: Trace, declaration: ts.Declaration | undefined): Trace[] {
  if (declaration && ts.isExportAssignment(declaration)) return [goTo(trace, declaration.expression)];
  if (!declaration || ts.isSourceFile(declaration) || isAmbient(declaration)) return [end(trace)];
  const next = goTo(trace, declaration, { kind: "variable", node: declaration });
  return [isVariable(declaration) ? next : end(next)];
}

function sourcesOfAccess(project: Project, trace: Trace, access: Access): Trace[] {
  if (ts.isElementAccessExpression(access)) {
    const key = constantValueOf(access.argumentExpression);
    const isFixed = ts.isStringLiteralLike(key) || ts.isNumericLiteral(key);
    return [readFrom(trace, access.expression, isFixed ? { member: key.text } : ITEM)];
  }
  const declaration = symbolAt(project.checker, access)?.valueDeclaration;
  if (declaration && ts.isVariableDeclaration(declaration)) return sourcesOfDeclaration(trace, declaration);
  const ofMember = declaration && sourcesOfMember(project, trace, declaration);
  return ofMember ?? [readFrom(trace, access.expression, { member: access.name.text })];
}

function sourcesOfMember(project: Project, trace: Trace, member: ts.Declaration): Trace[] | undefined {
  if (isAmbient(member)) return undefined;
  if (isField(member)) return sourcesOfField(project, trace, member);
  const getter = ts.isGetAccessor(member) && isFunctionWithBody(member) ? member : undefined;
  return getter && returnedExpressions(getter).map((result) => goTo(trace, result));
}

function sourcesOfCall(project: Project, trace: Trace, call: ts.CallExpression): Trace[] {
  const method = asCollectionCall(project, call);
  if (method) return sourcesOfCollectionCall(project, trace, method);
  const [first, ...others] = call.arguments;
  if (first && others.length === 0 && trace.path.length > 0 && keepsContents(call)) return [goTo(trace, first)];
  const callback = awaitedBy(call)?.callback;
  const continuation = callback && functionOf(project.checker, callback);
  if (continuation)
    return returnedExpressions(continuation).map((result) => goTo(trace, result, { kind: "result", node: call }));
  const targets = targetsOf(project, call.expression) ?? functionsPassedAs(project, trace, call.expression);
  if (!targets || targets.some(({ asteriskToken }) => asteriskToken)) return [end(trace)];
  const receiver = asMethodCall(call)?.receiver;
  return targets.flatMap((fn) =>
    returnedExpressions(fn).map((result) =>
      receiver && isThis(unwrap(result)) ? goTo(trace, receiver) : enter(trace, call, fn, result),
    ),
  );
}

function keepsContents(call: ts.CallExpression): boolean {
  const { receiver, method } = asMethodCall(call) ?? {};
  return receiver !== undefined && ts.isIdentifier(receiver) && CONTENT_KEEPERS.has(`${receiver.text}.${method}`);
}

function sourcesOfCollectionCall({ checker }: Project, from: Trace, method: CollectionCall): Trace[] {
  const { call, receiver, gives, lists, callbackResult } = method;
  const [callback] = call.arguments;
  const isFiltered = callback && callbackResult === "filters";
  const trace = isFiltered ? goTo(from, call, { kind: "filter", node: callback }) : from;
  if (gives) return [readFrom(trace, receiver, { content: gives })];
  if (method.givesReceiver) return [goTo(trace, receiver)];
  const [key, ...rest] = trace.path;
  if (!reads(key, "item")) return [end(from)];
  if (lists) {
    const joined = method.joins ? call.arguments : [];
    const isList = (argument: ts.Expression): boolean => checker.isArrayLikeType(checker.getTypeAtLocation(argument));
    return [
      goTo(trace, receiver, { kind: "element", node: receiver }, [{ content: lists }, ...rest]),
      ...joined.map((argument) => goTo(trace, argument, undefined, isList(argument) ? [ITEM, ...rest] : rest)),
    ];
  }
  const isMapped = callbackResult === "collected" || callbackResult === "flattened";
  const fn = isMapped && callback ? functionOf(checker, callback) : undefined;
  const path = callbackResult === "flattened" ? [ITEM, ...rest] : rest;
  if (!fn) return [end(trace)];
  return returnedExpressions(fn).map((result) => goTo(trace, result, { kind: "result", node: call }, path));
}

/** The parts of a literal or a new object that the next key reads. */
function partsOf(project: Project, trace: Trace, node: ts.Expression): Trace[] | undefined {
  const [key, ...rest] = trace.path;
  if (!key) return undefined;
  if (ts.isArrayLiteralExpression(node) && reads(key, "item")) {
    const isPicked = "member" in key && !node.elements.some(ts.isSpreadElement);
    return (isPicked ? node.elements.slice(Number(key.member)).slice(0, 1) : node.elements).map((element) =>
      ts.isSpreadElement(element)
        ? goTo(trace, element.expression, { kind: "element", node: element.expression }, [ITEM, ...rest])
        : goTo(trace, element, undefined, rest),
    );
  }
  if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) return propertiesOf(trace, node.properties);
  if (!ts.isNewExpression(node)) return undefined;
  if ("member" in key) {
    const member = project.checker.getTypeAtLocation(node).getProperty(key.member)?.valueDeclaration;
    return member && sourcesOfMember(project, { ...trace, node: member, path: rest }, member);
  }
  if (!ts.isIdentifier(node.expression) || !COLLECTION_CLASSES.has(node.expression.text)) return undefined;
  const isMap = node.expression.text.endsWith("Map");
  if (isMap && key.content === "item") return undefined;
  const path = isMap ? [ITEM, { member: key.content === "key" ? "0" : "1" }, ...rest] : [ITEM, ...rest];
  return (node.arguments ?? []).map((argument) => goTo(trace, argument, { kind: "element", node: argument }, path));
}

/** Of a named member, the last property that surely gives it and any spread after that. Otherwise, every property. */
function propertiesOf(
  trace: Trace,
  properties: readonly (ts.ObjectLiteralElementLike | ts.JsxAttributeLike)[],
): Trace[] {
  const [key, ...rest] = trace.path;
  const wanted = key && "member" in key ? key.member : undefined;
  const found: Trace[] = [];
  for (const property of properties.toReversed()) {
    if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property))
      found.push(goTo(trace, property.expression));
    else if (wanted === undefined || (property.name && nameText(property.name) === wanted)) {
      const value = ts.isJsxAttribute(property) ? valueOfAttribute(property) : initializerOf(property);
      found.push(value ? goTo(trace, value, undefined, rest) : end(goTo(trace, property, undefined, rest)));
      if (wanted !== undefined)
        return [...found, ...storesOnThis(property.parent, wanted).map((each) => goTo(trace, each, undefined, rest))];
    }
  }
  return found;
}

/** What the methods of an object literal assign to one of its properties. */
function storesOnThis(literal: ts.Node, name: string): ts.Expression[] {
  const isStore = (node: ts.Node): node is ts.BinaryExpression =>
    isAssignment(node) && isAccessOfThis(node.left) && accessedName(node.left) === name;
  const methods = ts.isObjectLiteralExpression(literal)
    ? literal.properties.map((each) => initializerOf(each) ?? each)
    : [];
  return methods
    .filter((each) => isFunctionWithBody(each) && !ts.isArrowFunction(each))
    .flatMap((method) => findAll(method, isStore).map(({ right }) => right));
}

function valueOfAttribute({ initializer }: ts.JsxAttribute): ts.Expression | undefined {
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}
