import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isAccess, isAssignment, unwrap } from "../../utils/syntax.js";
import { iterate } from "../runtime/iteration.js";
import { machine } from "../runtime/machine.js";
import { ArrayObj, raise } from "../runtime/objects.js";
import { enumerableKeys, get, isNullish, set } from "../runtime/properties.js";
import { Fn, force, plainObject, type Key, type Slot, type Use } from "../runtime/values.js";
import { compileAccessKey, useOfAccess } from "./calls.js";
import { compileExpression, compileValue, unsupported } from "./expressions.js";
import { compileKey } from "./literals.js";
import type { Code, Scope } from "./scope.js";
import { compileRead, compileWrite, type Store } from "./variables.js";

interface Place {
  read(): Slot;
  write(slot: Slot): void;
}

/** The left side of an assignment, with its object and key evaluated once. */
export function compileTarget(project: Project, expression: ts.Expression): Code<Place> {
  const node = unwrap(expression);
  if (isAccess(node)) {
    const base = compileValue(project, node.expression, useOfAccess(node));
    const name = compileAccessKey(project, node);
    return (scope) => {
      const [object, key] = [base(scope), name(scope)];
      const write = (slot: Slot): void => {
        if (object instanceof Fn && typeof slot === "number") machine.trace.drawsIdentity = true;
        set(object, key, slot);
      };
      return { read: () => get(object, key), write };
    };
  }
  const read = ts.isIdentifier(node) ? compileRead(project, node) : unsupported(node);
  const write = compileStore(project, node);
  return (scope) => ({ read: () => read(scope), write: (slot) => write(scope, slot) });
}

export function compileUpdate(
  project: Project,
  left: ts.Expression,
  next: (scope: Scope, read: () => Slot) => Slot,
): Code {
  const target = compileTarget(project, left);
  return (scope) => {
    const place = target(scope);
    const slot = next(scope, () => place.read());
    place.write(slot);
    return slot;
  };
}

/** Stores into a name, a property or a pattern, in a declaration and in an assignment alike. */
export function compileStore(project: Project, node: ts.Node): Store {
  if (ts.isIdentifier(node)) return compileWrite(project, node);
  if (ts.isOmittedExpression(node)) return () => undefined;
  if (ts.isBindingElement(node) || ts.isParameter(node)) return withDefault(project, node.name, node.initializer);
  if (isAssignment(node)) return withDefault(project, node.left, node.right);
  if (ts.isShorthandPropertyAssignment(node)) return withDefault(project, node.name, node.objectAssignmentInitializer);
  if (ts.isPropertyAssignment(node)) return compileStore(project, node.initializer);
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return compileStore(project, node.expression);
  if (ts.isArrayBindingPattern(node) || ts.isArrayLiteralExpression(node)) return compileItems(project, node.elements);
  if (ts.isObjectBindingPattern(node)) return compileProperties(project, node.elements);
  if (ts.isObjectLiteralExpression(node)) return compileProperties(project, node.properties);
  if (!isAccess(node)) return unsupported(node);
  const target = compileTarget(project, node);
  return (scope, slot) => target(scope).write(slot);
}

function withDefault(project: Project, target: ts.Node, initializer: ts.Expression | undefined): Store {
  const store = compileStore(project, target);
  if (!initializer) return store;
  const fallback = compileExpression(project, initializer);
  return (scope, slot) => store(scope, force(slot) === undefined ? fallback(scope) : slot);
}

function isRest(node: ts.Node): boolean {
  return ts.isBindingElement(node) ? !!node.dotDotDotToken : ts.isSpreadElement(node) || ts.isSpreadAssignment(node);
}

function compileItems(project: Project, elements: readonly ts.Node[]): Store {
  const parts = elements.map((element) => ({ store: compileStore(project, element), isRest: isRest(element) }));
  const hasRest = parts.some((part) => part.isRest);
  return (scope, slot) => {
    const source = force(slot, "iteration");
    // Reading by index lets a made-up array grow to the length that the pattern expects.
    if (source instanceof ArrayObj && !hasRest) {
      const items = parts.map((_, index) => get(source, String(index)));
      parts.forEach(({ store }, index) => store(scope, items[index]));
      return;
    }
    const items = iterate(source);
    for (const part of parts) part.store(scope, part.isRest ? new ArrayObj([...items]) : (items.next().value as Slot));
  };
}

function compileProperties(
  project: Project,
  elements: readonly (ts.BindingElement | ts.ObjectLiteralElementLike)[],
): Store {
  const names = elements.map((element) => {
    if (isRest(element)) return undefined;
    return (ts.isBindingElement(element) ? (element.propertyName ?? element.name) : element.name) as ts.PropertyName;
  });
  const use: Use = names[0] && ts.isIdentifier(names[0]) ? { member: names[0].text } : "enumeration";
  const keys = names.map((name) => name && compileKey(project, name));
  const stores = elements.map((element) => compileStore(project, element));
  return (scope, slot) => {
    const source = force(slot, use);
    if (isNullish(source)) raise("TypeError", `cannot destructure ${source}`);
    const taken: Key[] = [];
    stores.forEach((store, index) => {
      const key = keys[index]?.(scope);
      if (key === undefined) {
        const others = enumerableKeys(source).filter((each) => !taken.includes(each));
        store(scope, plainObject(others.map((each) => [each, get(source, each)])));
      } else {
        taken.push(key);
        store(scope, get(source, key));
      }
    });
  };
}
