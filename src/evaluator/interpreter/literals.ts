import ts from "typescript";
import { dottedNameOf } from "../../analysis/classes/namespaces.js";
import { cached } from "../../utils/caches.js";
import type { Project } from "../../utils/project.js";
import type { Access } from "../../utils/syntax.js";
import { checkText, toKey, toText } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { LIMITS } from "../runtime/limits.js";
import { spend } from "../runtime/machine.js";
import { ArrayObj, checkSize, HOLE, RegExpObj } from "../runtime/objects.js";
import { checkBigint } from "../runtime/operators.js";
import { copyProperties, setPrototype } from "../runtime/properties.js";
import {
  force,
  Obj,
  plainObject,
  PROTOTYPES,
  type Key,
  type Primitive,
  type Slot,
  type Use,
  type Value,
} from "../runtime/values.js";
import { compileExpression, compileMethod, compileValue } from "./compilers.js";
import type { Code, Definition, Scope } from "./scope.js";

/** The value of a literal primitive, boxed so that `undefined` can be one. */
export function constantOf(node: ts.Node): { readonly value: Primitive } | undefined {
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (ts.isIdentifier(node)) return node.text === "undefined" ? { value: undefined } : undefined;
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  return node.kind === ts.SyntaxKind.FalseKeyword ? { value: false } : undefined;
}

export function compileLiteral(project: Project, node: ts.Expression): Code | undefined {
  const constant = constantOf(node);
  if (ts.isStringLiteralLike(node) && node.text.length > LIMITS.stringLength) return () => checkText(node.text);
  if (constant) return () => constant.value;
  if (ts.isOmittedExpression(node)) return () => HOLE;
  if (ts.isBigIntLiteral(node)) return () => checkBigint(BigInt(checkText(node.text).slice(0, -1)));
  if (ts.isTemplateExpression(node)) return compileTemplate(project, node);
  if (ts.isObjectLiteralExpression(node)) return compileObject(project, node);
  if (ts.isArrayLiteralExpression(node)) {
    const elements = compileList(project, node.elements);
    return (scope) => new ArrayObj(elements(scope));
  }
  if (!ts.isRegularExpressionLiteral(node)) return undefined;
  const end = node.text.lastIndexOf("/");
  return () => new RegExpObj(node.text.slice(1, end), node.text.slice(end + 1));
}

/** Array elements or arguments, with their spreads. */
export function compileList(project: Project, nodes: readonly ts.Expression[]): Code<Slot[]> {
  const parts = nodes.map((node) => compileExpression(project, ts.isSpreadElement(node) ? node.expression : node));
  const spreads = nodes.map((node) => ts.isSpreadElement(node));
  const [first, second] = parts;
  // Most calls have two arguments or fewer, and a list that is pushed to takes room for 17.
  if (parts.length <= 2 && !spreads.includes(true)) {
    if (!first) return () => [];
    return second ? (scope) => [first(scope), second(scope)] : (scope) => [first(scope)];
  }
  const cost = nodes.length >> 3;
  return (scope) => {
    spend(cost);
    const list: Slot[] = [];
    for (let index = 0; index < parts.length; index++) {
      const slot = (parts[index] as Code)(scope);
      if (spreads[index]) checkSize(list.push(...toList(slot)));
      else list.push(slot);
    }
    return list;
  };
}

function compileTemplate(project: Project, node: ts.TemplateExpression): Code {
  const spans = node.templateSpans.map(({ expression, literal }) => ({
    value: compileValue(project, expression),
    after: literal.text,
  }));
  return (scope) => {
    spend(spans.length >> 1);
    let text = node.head.text;
    for (const { value, after } of spans) text = checkText(text + toText(value(scope)) + after);
    return text;
  };
}

function compileObject(project: Project, node: ts.ObjectLiteralExpression): Code {
  const definitions = node.properties.map((property) => compileProperty(project, property));
  return (scope) => {
    spend(definitions.length >> 1);
    const object = plainObject();
    for (const define of definitions) define(scope, object);
    return object;
  };
}

function compileProperty(project: Project, property: ts.ObjectLiteralElementLike): Definition {
  if (ts.isSpreadAssignment(property)) {
    const source = compileExpression(project, property.expression);
    return (scope, target) => copyProperties(target, source(scope), (key, slot) => target.define(key, slot));
  }
  if (ts.isMethodDeclaration(property) || ts.isAccessor(property)) return compileMethod(project, property);
  const key = compileKey(project, property.name);
  const value = compileExpression(project, ts.isPropertyAssignment(property) ? property.initializer : property.name);
  if (ts.isPropertyAssignment(property) && "text" in property.name && property.name.text === "__proto__") {
    return (scope, target) => setPrototype(target, force(value(scope)));
  }
  return (scope, target) => target.define(key(scope), value(scope));
}

export function compileKey(project: Project, name: ts.PropertyName): Code<Key> {
  if (ts.isComputedPropertyName(name)) {
    const key = compileValue(project, name.expression);
    return (scope) => toKey(key(scope));
  }
  const key = ts.isPrivateIdentifier(name) ? privateKeyOf(name) : name.text;
  return () => key;
}

/** `#x` is a different key in each class that declares it. */
export function privateKeyOf(name: ts.PrivateIdentifier): symbol {
  for (let node: ts.Node | undefined = name; node; node = node.parent) {
    const members = ts.isClassLike(node) ? node.members : [];
    const member = members.find(
      (each) => each.name && ts.isPrivateIdentifier(each.name) && each.name.text === name.text,
    );
    if (member?.name) return symbolFor(member.name as ts.PrivateIdentifier);
  }
  return symbolFor(name);
}

const symbolFor = cached((declared: ts.PrivateIdentifier): symbol => Symbol(declared.text));

export function useOfAccess(node: Access): Use {
  if (ts.isPropertyAccessExpression(node)) return { member: node.name.text };
  const key = node.argumentExpression;
  if (ts.isPropertyAccessExpression(key) && dottedNameOf(key.expression) === "Symbol") return "symbol-test";
  return ts.isStringLiteralLike(key) ? { member: key.text } : "indexing";
}

/** What indexes a plain object is a name, and what indexes anything else mostly a number. */
export function forceKey(key: Slot, holder: Value): Value {
  return force(
    key,
    holder instanceof Obj && holder.proto === PROTOTYPES.object && !holder.onMissing ? "key" : undefined,
  );
}

export function compileAccessKey(project: Project, node: Access): (scope: Scope, holder?: Value) => Key {
  if (ts.isElementAccessExpression(node)) {
    const argument = compileExpression(project, node.argumentExpression);
    return (scope, holder) => toKey(forceKey(argument(scope), holder));
  }
  const key = ts.isPrivateIdentifier(node.name) ? privateKeyOf(node.name) : node.name.text;
  return () => key;
}
