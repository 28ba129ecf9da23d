import ts from "typescript";
import { inheritanceBy, isCallOfObject, prototypeFilledBy } from "../../analysis/classes/class-calls.js";
import {
  assignedValueOf,
  dottedNameOf,
  isNamespaceDefinition,
  isPrototypeAccess,
  namespaceDefinitionOf,
} from "../../analysis/classes/namespaces.js";
import { COPYING_FUNCTIONS } from "../../libraries/class-helpers.js";
import { cached, getOrCreate } from "../../utils/caches.js";
import { chainOf } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { resolveAlias } from "../../utils/symbols.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isAssignment,
  unwrap,
  withWrappers,
  type Access,
} from "../../utils/syntax.js";
import { Deferred } from "../runtime/deferred.js";
import { machine } from "../runtime/machine.js";
import { set } from "../runtime/properties.js";
import { giveUp, isDeadEnd } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { Fn, force, Obj, type Slot } from "../runtime/values.js";
import { runDefiningCall } from "./class-helpers.js";
import { readOuter } from "./compilers.js";
import { detachedScope, evaluate } from "./detached.js";
import { compileAccessKey } from "./literals.js";

/**
 * Gives a function, class or object what the statements beside its declaration add to it:
 * `Point.prototype.equals = …`, `Point.ORIGIN = …`, `Object.assign(Point.prototype, …)`, `inherits(Point, Shape)`.
 */
export function attachMembers(name: ts.Expression, target: Obj): void {
  const block = ts.findAncestor(name, (node) => "statements" in node) as ts.Block | undefined;
  // Built-ins are shared by all searches, so an alias of one adds nothing to it.
  if (target.counterpart || !block) return;
  for (const expression of attachmentsIn(block).get(dottedNameOf(name) ?? "") ?? []) {
    try {
      if (isAssignment(expression)) assignLazily(expression, lazyValueOf(expression));
      else runDefiningCall(expression as ts.CallExpression);
    } catch (signal) {
      if (!isDeadEnd(signal)) throw signal;
      // Some members are missing now, so a read that finds nothing proves nothing.
      target.onMissing = () => giveUp("an object that was only partly defined");
      const prototype = target instanceof Fn ? force(target.stored("prototype") as Slot) : undefined;
      if (prototype instanceof Obj && !prototype.counterpart) prototype.isPartial = true;
    }
  }
}

function lazyValueOf(assignment: ts.BinaryExpression): Slot {
  const isShared = namespaceDefinitionOf(machine.project, assignment.left) === assignment;
  return isShared ? readDefinition(assignment) : new Deferred(() => evaluate(assignedValueOf(assignment)));
}

/** What `app.style.Icon = …` defines: the same function, however code reaches it. */
export function readDefinition(definition: ts.BinaryExpression): Slot {
  const [{ left }, { parent }] = [definition, withWrappers(definition)];
  if (ts.isVariableDeclaration(parent)) return evaluate(parent.name);
  const value = assignedValueOf(definition);
  const define = (): Slot => {
    const slot = evaluate(value);
    machine.outer.set(value, slot);
    const defined = ts.isIdentifier(value) ? force(slot) : slot;
    if (defined instanceof Obj) attachMembers(left, defined);
    return slot;
  };
  return getOrCreate(machine.outer, value, () => new Deferred(() => machine.aside(new Trace(), define)));
}

/** Assigns along `a.x = a.y = value`. */
function assignLazily(assignment: ts.BinaryExpression, value: Slot): void {
  const { left, right } = assignment;
  if (isAccess(left)) {
    set(force(evaluate(left.expression)), compileAccessKey(machine.project, left)(detachedScope(left)), value);
  }
  if (isAssignment(right)) assignLazily(right, value);
}

/** The exports of a merged namespace, and constants that a set-up function assigns to get around an import cycle. */
export function attachLateStatics(symbol: ts.Symbol, name: ts.Identifier, target: Fn): void {
  symbol.exports?.forEach((member) => {
    const declaration = member.valueDeclaration;
    if (!declaration || target.hasOwn(member.name) || !ts.findAncestor(declaration, ts.isModuleBlock)) return;
    if (ts.isClassElement(declaration)) return;
    target.define(member.name, readOuter(resolveAlias(machine.project.checker, member), declaration));
  });
  const assignments = lateAssignmentsIn(name.getSourceFile()).get(name.text) ?? [];
  for (const [key, [only, ...others]] of groupBy(assignments, ({ left }) => accessedName(left as Access))) {
    if (only && others.length === 0 && !target.hasOwn(key))
      target.define(key, new Deferred(() => evaluate(only.right)));
  }
}

const lateAssignmentsIn = cached((file: ts.SourceFile): ReadonlyMap<string, readonly ts.BinaryExpression[]> => {
  const setUps = file.statements.filter((each) => ts.isFunctionDeclaration(each) && each.parameters.length === 0);
  return groupBy(
    setUps.flatMap((each) => findAll(each, isAssignment)),
    ({ left }) => (ts.isPropertyAccessExpression(left) ? dottedNameOf(left.expression) : undefined),
  );
});

/** The statements of a block that add members, by the variable or the member of a namespace that they add them to. */
const attachmentsIn = cached((block: ts.Block): ReadonlyMap<string, readonly ts.Expression[]> => {
  const byName = new Map<string, ts.Expression[]>();
  /** For each name that stands for a function or its prototype, the name under which that function is set up. */
  const holders = new Map<string, string>();
  const holderOf = (expression: ts.Expression): string | undefined => {
    const names = chainOf(expression).flatMap((link) => dottedNameOf(link) ?? []);
    return names.map((name) => holders.get(name)).find(Boolean) ?? names.at(-1);
  };

  for (const expression of block.statements.flatMap(expressionsOf)) {
    const changed = changedBy(expression);
    const holder = changed && holderOf(changed);
    const { parent } = withWrappers(expression);
    const variable = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? parent.name.text : undefined;
    if (holder && !(variable && isNamespaceDefinition(expression)))
      getOrCreate(byName, holder, () => []).push(expression);

    const target = isAssignment(expression) ? expression.left : expression;
    if (variable && isPrototypeAccess(target)) holders.set(variable, holderOf(target) ?? variable);
    const name = isNamespaceDefinition(expression) ? dottedNameOf(target) : undefined;
    if (name) holders.set(name, variable ?? name);
  }
  return byName;
});

function expressionsOf(statement: ts.Statement): ts.Expression[] {
  if (ts.isVariableStatement(statement)) {
    const values = statement.declarationList.declarations.flatMap(({ initializer }) => initializer ?? []).map(unwrap);
    return values.filter(
      (value) => !isAssignment(value) || isPrototypeAccess(value.left) || isNamespaceDefinition(value),
    );
  }
  const isOwn =
    ts.isExpressionStatement(statement) || ts.isReturnStatement(statement) || ts.isExportAssignment(statement);
  if (!isOwn || !statement.expression) return [];
  const [expression, value] = [unwrap(statement.expression), assignedValueOf(statement.expression)];
  return expression !== value && ts.isCallExpression(value) && inheritanceBy(value)
    ? [value, expression]
    : [expression];
}

function changedBy(expression: ts.Expression): ts.Expression | undefined {
  const isStatement = ts.isExpressionStatement(withWrappers(expression).parent);
  if (isAssignment(expression))
    return isStatement && isAccess(expression.left) ? expression.left.expression : undefined;
  if (!ts.isCallExpression(expression)) return undefined;
  const name = calleeName(expression) ?? "";
  const isDefining = isStatement && (isCallOfObject(expression) ? name !== "freeze" : COPYING_FUNCTIONS.has(name));
  return (
    inheritanceBy(expression)?.derived ??
    prototypeFilledBy(expression) ??
    (isDefining ? expression.arguments[0] : undefined)
  );
}
