import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isAccess, isAssignment, unwrap } from "../../utils/syntax.js";
import { iterate } from "../runtime/iteration.js";
import { machine } from "../runtime/machine.js";
import { ArrayObj, raise } from "../runtime/objects.js";
import { enumerableKeys, get, isNullish, set } from "../runtime/properties.js";
import {
  ABSENT,
  Fn,
  force,
  plainObject,
  type Absent,
  type Key,
  type Slot,
  type Use,
  type Value,
} from "../runtime/values.js";
import { compileExpression, compileValue, unsupported } from "./compilers.js";
import { compileAccessKey, compileKey, useOfAccess } from "./literals.js";
import type { Code, Scope, Statement } from "./scope.js";
import { compileRead, compileWrite, type Store } from "./variables.js";

/** Gives what to store in a place, or `ABSENT` to leave it as it is. */
type Change = (scope: Scope, old: Slot) => Slot | Absent;

/** Changes a variable or property, with its object and key evaluated once, and gives what it holds then. */
export function compileUpdate(project: Project, target: ts.Expression, change: Change, readsOld: boolean = true): Code {
  const node = unwrap(target);
  if (!isAccess(node)) {
    const read = !readsOld ? undefined : ts.isIdentifier(node) ? compileRead(project, node) : unsupported(node);
    const write = compileStore(project, node);
    return (scope) => {
      const old = read?.(scope);
      const slot = change(scope, old);
      if (slot === ABSENT) return old;
      write(scope, slot as Slot);
      return slot as Slot;
    };
  }
  const base = compileValue(project, node.expression, useOfAccess(node));
  const name = compileAccessKey(project, node);
  return (scope) => {
    const object = base(scope);
    const key = name(scope, object);
    const old = readsOld ? get(object, key) : undefined;
    const slot = change(scope, old);
    if (slot === ABSENT) return old;
    writeProperty(object, key, slot as Slot);
    return slot as Slot;
  };
}

function writeProperty(object: Value, key: Key, slot: Slot): void {
  if (object instanceof Fn && typeof slot === "number") machine.trace.drawsIdentity = true;
  set(object, key, slot);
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
  const base = compileValue(project, node.expression, useOfAccess(node));
  const key = compileAccessKey(project, node);
  return (scope, slot) => writeProperty(base(scope), key(scope), slot);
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
    items.return();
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

export function compileDeclarations(project: Project, list: ts.VariableDeclarationList): Statement {
  // `let x` sets the variable, but `var x` leaves it as it is.
  const absent = list.flags & ts.NodeFlags.BlockScoped ? () => undefined : undefined;
  const bindings = list.declarations.flatMap(({ name, initializer }) => {
    const value = initializer ? compileExpression(project, initializer) : absent;
    return value ? compileBinding(project, name, value) : [];
  });
  if (bindings.length === 1) return bindings[0] as Statement;
  return (scope) => {
    for (const bind of bindings) bind(scope);
    return undefined;
  };
}

export function compileBinding(project: Project, name: ts.Node | undefined, value: Code): Statement {
  const store = name && compileStore(project, name);
  return (scope) => void store?.(scope, value(scope));
}
