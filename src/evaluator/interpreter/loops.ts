import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { findAll } from "../../utils/syntax.js";
import { iterate } from "../runtime/iteration.js";
import { machine, spend } from "../runtime/machine.js";
import { enumerableNames, has, isNullish } from "../runtime/properties.js";
import { force, Obj, type Slot } from "../runtime/values.js";
import { compileExpression, compileStatement, compileValue, unsupported } from "./compilers.js";
import { stopEndless } from "./recursion.js";
import { type Jump, type Statement } from "./scope.js";
import { compileDeclarations, compileStore } from "./targets.js";

const BREAK: Jump = { kind: "break", label: undefined };

export function compileLoop(project: Project, node: ts.IterationStatement): Statement {
  const labels = labelsOf(node);
  const statement = compileStatement(project, node.statement);
  const body: Statement = (scope) => {
    spend();
    const jump = statement(scope);
    if (!jump || jump.kind === "return") return jump;
    if (jump.label !== undefined && !labels.includes(jump.label)) return jump;
    return jump.kind === "break" ? BREAK : undefined;
  };
  const loop = compileRepetition(project, node, body);
  return (scope) => {
    const jump = loop(scope);
    return jump === BREAK ? undefined : jump;
  };
}

function labelsOf({ parent }: ts.Statement): string[] {
  return ts.isLabeledStatement(parent) ? [parent.label.text, ...labelsOf(parent)] : [];
}

function compileRepetition(project: Project, node: ts.IterationStatement, body: Statement): Statement {
  if (ts.isForStatement(node)) return compileFor(project, node, body);
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return compileForEach(project, node, body);
  if (!ts.isWhileStatement(node) && !ts.isDoStatement(node)) return unsupported(node);
  const condition = compileValue(project, node.expression, "condition");
  const startsWithBody = ts.isDoStatement(node);
  return (scope) => {
    let jump = startsWithBody ? body(scope) : undefined;
    for (let { changes } = machine; !jump && condition(scope); changes = checkProgress(changes, jump))
      jump = body(scope);
    return jump;
  };
}

/** A round that changed nothing will be followed by the same round for ever. */
function checkProgress(changesBefore: number, jump?: Jump): number {
  if (!jump && machine.changes === changesBefore) stopEndless("Endless loop");
  return machine.changes;
}

function compileFor(project: Project, node: ts.ForStatement, body: Statement): Statement {
  const { initializer } = node;
  const start =
    initializer &&
    (ts.isVariableDeclarationList(initializer)
      ? compileDeclarations(project, initializer)
      : compileExpression(project, initializer));
  const condition = node.condition && compileValue(project, node.condition, "condition");
  const advance = node.incrementor && compileExpression(project, node.incrementor);
  // Each round has its own copy of the counter, which only a closure can tell.
  const hasClosure = findAll(node.statement, ts.isFunctionLike).length > 0;
  return (outer) => {
    let scope = outer.enter(node);
    start?.(scope);
    for (let { changes } = machine; !condition || condition(scope); changes = checkProgress(changes)) {
      const jump = body(scope);
      if (jump) return jump;
      if (hasClosure) scope = Object.assign(outer.enter(node), { slots: scope.slots.slice() });
      advance?.(scope);
    }
    return undefined;
  };
}

function compileForEach(project: Project, node: ts.ForInOrOfStatement, body: Statement): Statement {
  const { initializer } = node;
  const target = ts.isVariableDeclarationList(initializer) ? initializer.declarations[0]?.name : initializer;
  if (!target || (ts.isForOfStatement(node) && node.awaitModifier)) return unsupported(node);
  const store = compileStore(project, target);
  const source = compileExpression(project, node.expression);
  const itemsOf = ts.isForOfStatement(node) ? iterate : inheritedNames;
  return (outer) => {
    for (const item of itemsOf(source(outer))) {
      const scope = outer.enter(node);
      store(scope, item);
      const jump = body(scope);
      if (jump) return jump;
    }
    return undefined;
  };
}

function* inheritedNames(slot: Slot): Generator<string> {
  const names = new Set<string>();
  const source = force(slot, "enumeration");
  for (let holder = source; !isNullish(holder); holder = holder instanceof Obj ? holder.proto : null) {
    if (holder instanceof Obj && holder.counterpart) break;
    for (const name of enumerableNames(holder)) names.add(name);
  }
  // A key that the loop deletes before its turn gets none.
  for (const name of names) if (!(source instanceof Obj) || has(source, name)) yield name;
}
