import ts from "typescript";
import { isPrototypeAccess } from "../../analysis/classes/owners.js";
import { cached, getOrCreate } from "../../utils/caches.js";
import { resolveAlias } from "../../utils/symbols.js";
import { calleeName, findAll, isAccess, isAssignment, unwrap } from "../../utils/syntax.js";
import { machine } from "../runtime/machine.js";
import { set } from "../runtime/properties.js";
import { giveUp, isDeadEnd } from "../runtime/signals.js";
import { Deferred, Fn, force, Obj } from "../runtime/values.js";
import { compileAccessKey } from "./calls.js";
import { detachedScope, evaluate } from "./detached.js";
import { readOuter } from "./outer-variables.js";

const DEFINING_CALL = /^(assign|defineProperty|defineProperties|setPrototypeOf|inherits)$/;

/**
 * Gives a function, class or object what the statements beside its declaration add to it:
 * `Point.prototype.equals = …`, `Point.ORIGIN = …`, `Object.assign(Point.prototype, …)`, a merged namespace.
 */
export function attachMembers(symbol: ts.Symbol, target: Obj): void {
  const declaration = symbol.valueDeclaration;
  const block = ts.findAncestor(declaration?.parent, (node) => "statements" in node) as ts.Block | undefined;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  // Built-ins are shared by all searches, so an alias of one adds nothing to it.
  if (target.counterpart || !block || !name || !ts.isIdentifier(name)) return;

  for (const expression of attachmentsIn(block).get(name.text) ?? []) {
    try {
      if (isAssignment(expression)) assignLazily(expression, new Deferred(() => evaluate(assignedValue(expression))));
      else evaluate(expression);
    } catch (signal) {
      if (!isDeadEnd(signal)) throw signal;
      // Some members are missing now, so a read that finds nothing proves nothing.
      target.onMissing = () => giveUp("an object that was only partly defined");
    }
  }
  if (target instanceof Fn) attachLateStatics(symbol, name, target);
}

function assignedValue(assignment: ts.BinaryExpression): ts.Expression {
  return isAssignment(assignment.right) ? assignedValue(assignment.right) : assignment.right;
}

/** Assigns along `a.x = a.y = value`. */
function assignLazily(assignment: ts.BinaryExpression, value: Deferred): void {
  const { left, right } = assignment;
  if (isAccess(left)) {
    set(force(evaluate(left.expression)), compileAccessKey(machine.project, left)(detachedScope(left)), value);
  }
  if (isAssignment(right)) assignLazily(right, value);
}

/** The exports of a merged namespace, and constants that a set-up function assigns to get around an import cycle. */
function attachLateStatics(symbol: ts.Symbol, name: ts.Identifier, target: Fn): void {
  symbol.exports?.forEach((member) => {
    const declaration = member.valueDeclaration;
    if (!declaration || target.hasOwn(member.name) || !ts.findAncestor(declaration, ts.isModuleBlock)) return;
    if (ts.isClassElement(declaration)) return;
    target.define(member.name, readOuter(resolveAlias(machine.project.checker, member), declaration));
  });
  for (const { left, right } of lateAssignmentsIn(name.getSourceFile()).get(name.text) ?? []) {
    const key = (left as ts.PropertyAccessExpression).name.text;
    if (/^\p{Lu}/u.test(key) && !target.hasOwn(key)) target.define(key, new Deferred(() => evaluate(right)));
  }
}

const lateAssignmentsIn = cached((file: ts.SourceFile): ReadonlyMap<string, readonly ts.BinaryExpression[]> => {
  const byName = new Map<string, ts.BinaryExpression[]>();
  const setUps = file.statements.filter((each) => ts.isFunctionDeclaration(each) && each.parameters.length === 0);
  for (const assignment of setUps.flatMap((each) => findAll(each, isAssignment))) {
    const { left } = assignment;
    if (ts.isPropertyAccessExpression(left) && ts.isIdentifier(left.expression)) {
      getOrCreate(byName, left.expression.text, () => []).push(assignment);
    }
  }
  return byName;
});

/** The statements of a block that add members, by the variable that they add them to. */
const attachmentsIn = cached((block: ts.Block): ReadonlyMap<string, readonly ts.Expression[]> => {
  const byName = new Map<string, ts.Expression[]>();
  const aliases = new Map<string, string>();
  const add = (expression: ts.Expression): void => {
    const root = rootNameOf(changedBy(expression));
    if (root) getOrCreate(byName, aliases.get(root) ?? root, () => []).push(expression);
  };
  for (const statement of block.statements) {
    if (ts.isExpressionStatement(statement)) add(unwrap(statement.expression));
    const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    for (const { name, initializer } of declarations) {
      const prototype = initializer && (isAssignment(initializer) ? initializer.left : initializer);
      const root = prototype && isPrototypeAccess(prototype) ? rootNameOf(prototype) : undefined;
      if (root && ts.isIdentifier(name)) aliases.set(name.text, root);
    }
  }
  return byName;
});

function changedBy(expression: ts.Expression): ts.Expression | undefined {
  if (isAssignment(expression)) return isAccess(expression.left) ? expression.left : undefined;
  const isDefining = ts.isCallExpression(expression) && DEFINING_CALL.test(calleeName(expression) ?? "");
  return isDefining ? expression.arguments[0] : undefined;
}

function rootNameOf(expression: ts.Expression | undefined): string | undefined {
  let node = expression && unwrap(expression);
  while (node && isAccess(node)) node = unwrap(node.expression);
  return node && ts.isIdentifier(node) ? node.text : undefined;
}
