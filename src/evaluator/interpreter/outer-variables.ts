import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { classLiteralOf } from "../../analysis/classes/class-calls.js";
import { assignedValueOf, dottedNameOf, namespaceDefinitionOf } from "../../analysis/classes/namespaces.js";
import { isConstructible } from "../../analysis/classes/owners.js";
import { isReplaced, mutationOf, setUpValueOf } from "../../analysis/variable-writes.js";
import { isReassigned } from "../../analysis/variables.js";
import { STATE_HOLDERS } from "../../libraries/frameworks.js";
import { getOrCreate } from "../../utils/caches.js";
import { isCallee } from "../../utils/expressions.js";
import { implementationOf, isAmbient, resolveAlias } from "../../utils/symbols.js";
import { calleeName, findAll, isAssignment, isFunctionWithBody, nameText } from "../../utils/syntax.js";
import { isNullishType } from "../../utils/type-parts.js";
import { builtinFor } from "../builtins/index.js";
import { Deferred } from "../runtime/deferred.js";
import { machine } from "../runtime/machine.js";
import { giveUp, isDeadEnd } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import {
  ABSENT,
  Fn,
  force,
  Obj,
  plainObject,
  PROTOTYPES,
  type Absent,
  type Accessor,
  type Key,
  type Slot,
} from "../runtime/values.js";
import { attachLateStatics, attachMembers, readDefinition } from "./attachments.js";
import { detachedScope, evaluate } from "./detached.js";
import { containerOf } from "./scope.js";
import { compileStore } from "./targets.js";

/** Reads a variable that no running function holds, and initialises it the first time. */
export function outerReader(symbol: ts.Symbol | undefined, use: ts.Node): () => Slot {
  const key = symbol?.valueDeclaration ?? use;
  const declare = (): Slot => new Deferred(() => machine.aside(new Trace(), () => initialise(symbol, use)));
  return () => machine.outer.get(key) ?? getOrCreate(machine.outer, key, declare);
}

function initialise(symbol: ts.Symbol | undefined, use: ts.Node): Slot {
  const { checker } = machine.project;
  const declaration = symbol && implementationOf(symbol);
  const isDeclaredOnly = !declaration || isAmbient(declaration);
  const name =
    declaration && symbol.name !== "default" ? symbol.name : (dottedNameOf(use as ts.Expression) ?? "a module");
  const isUnresolvedImport = symbol !== undefined && !declaration && name !== "globalThis";
  const builtin = isDeclaredOnly && !isUnresolvedImport ? builtinFor(name, declaration) : ABSENT;
  if (builtin !== ABSENT) return builtin as Slot;

  if (symbol && declaration && (ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration))) {
    return new Namespace(symbol, use);
  }
  if (declaration && ts.isEnumDeclaration(declaration)) return enumOf(declaration);
  if (!symbol || !declaration || isDeclaredOnly) {
    const type = symbol && declaration ? checker.getTypeOfSymbol(symbol) : checker.getAnyType();
    return machine.surroundings.external(name, type);
  }

  const slot = definedValue(declaration, use);
  // The base that a mixin is given is like a library's class: it can be extended, and nothing is known of its members.
  if (slot === ABSENT && ts.isExpressionWithTypeArguments(use.parent))
    return machine.surroundings.external(name, checker.getAnyType());
  if (slot === ABSENT)
    return machine.surroundings.makeUp(
      name,
      typeOfVariable(symbol, use),
      isLocal(declaration) && !ts.isParameter(declaration),
    );
  machine.outer.set(symbol.valueDeclaration ?? use, slot as Slot);
  const declared = ts.getNameOfDeclaration(symbol.valueDeclaration);
  if (slot instanceof Obj && declared && ts.isIdentifier(declared)) {
    attachMembers(declared, slot);
    if (slot instanceof Fn && !slot.counterpart) attachLateStatics(symbol, declared, slot);
  }
  return slot as Slot;
}

/** At its use, a captured variable has the type that the code before has narrowed it to. */
function typeOfVariable(symbol: ts.Symbol, use: ts.Node): ts.Type {
  const { checker } = machine.project;
  return isLocal(symbol.valueDeclaration) ? checker.getTypeAtLocation(use) : checker.getTypeOfSymbol(symbol);
}

/** A function that is called where it is written runs once, as a module does. */
function isLocal(declaration: ts.Node | undefined): boolean {
  const runsAgain = (node: ts.Node): boolean => ts.isFunctionLike(node) && !isCallee(node);
  return declaration !== undefined && ts.findAncestor(containerOf(declaration), runsAgain) !== undefined;
}

/** The value that a declaration gives, if the variable is sure to hold it. */
function definedValue(declaration: ts.Declaration, use: ts.Node): Slot | Absent {
  if (isFunctionWithBody(declaration) || ts.isClassLike(declaration)) return evaluate(declaration);
  if (ts.isExportAssignment(declaration)) return evaluate(declaration.expression);
  const assignment = [declaration, declaration.parent].find(isAssignment);
  if (assignment && (assignment === declaration || assignment.left === (declaration as ts.Node))) {
    const isShared = namespaceDefinitionOf(machine.project, assignment.left) === assignment;
    return isShared ? readDefinition(assignment) : evaluate(assignment.right);
  }
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (!ts.isVariableDeclaration(root) || ts.isForOfStatement(root.parent.parent)) return ABSENT;

  // A module's caches and counters start as declared. A setting, or a table that its function fills, could be anything.
  const variable = declaration as ts.VariableDeclaration | ts.BindingElement;
  const made = root === declaration && root.initializer && assignedValueOf(root.initializer);
  if (made && (isConstructible(made) || classLiteralOf(machine.project, made)) && !isReassigned(root))
    return evaluate(made);
  if (isLocal(root) ? mutationOf(variable) !== "none" || isNarrowed(variable, use) : isReplaced(variable))
    return ABSENT;
  const initializer = root.initializer ?? setUpValueOf(root);
  if (!initializer) return isLocal(root) ? ABSENT : undefined;
  if (holdsState(initializer)) return ABSENT;
  try {
    const slot = evaluate(initializer);
    const result = root === declaration ? slot : destructured(root, declaration, slot);
    const isDefinition = result instanceof Fn || ts.isObjectLiteralExpression(initializer);
    if (machine.trace.restsOnUnresolved && !isDefinition)
      return machine.surroundings.external(nameText(variable.name), machine.project.checker.getAnyType());
    const isKnown = machine.trace.unknowns.length === 0 && !(result === undefined && machine.trace.missed);
    return isKnown || isDefinition ? result : ABSENT;
  } catch (signal) {
    if (isDeadEnd(signal)) return ABSENT;
    throw signal;
  }
}

/** `ref("asc")` and its kin hold a setting that can be anything by the time that it is read. */
function holdsState(initializer: ts.Expression): boolean {
  return ts.isCallExpression(initializer) && STATE_HOLDERS.has(calleeName(initializer) ?? "");
}

/** One name of a pattern. The store sets all of them, but each has to be judged for itself when it is read. */
function destructured(root: ts.VariableDeclaration, element: ts.Declaration, whole: Slot): Slot {
  const { outer } = machine;
  const before = findAll(root.name, ts.isBindingElement).map(
    (each) => [each, outer.has(each), outer.get(each)] as const,
  );
  try {
    compileStore(machine.project, root.name)(detachedScope(root), whole);
    return outer.get(element);
  } finally {
    for (const [each, wasRead, slot] of before) {
      if (wasRead) outer.set(each, slot);
      else outer.delete(each);
    }
  }
}

/** The code before a use has ruled out the variable's absence, which its initialiser alone would not show. */
function isNarrowed(declaration: ts.Declaration, use: ts.Node): boolean {
  const mayBeAbsent = (node: ts.Node): boolean =>
    tsutils.unionConstituents(machine.project.checker.getTypeAtLocation(node)).some(isNullishType);
  return mayBeAbsent(declaration) && !mayBeAbsent(use);
}

function enumOf(declaration: ts.EnumDeclaration): Obj {
  const object = plainObject();
  for (const member of declaration.members) {
    const name = machine.project.checker.getSymbolAtLocation(member.name)?.name ?? "";
    const value = machine.project.checker.getConstantValue(member);
    object.define(name, value ?? new Deferred(() => force(evaluate(member.initializer ?? member))));
    if (typeof value === "number") object.define(String(value), name);
  }
  return object;
}

/** A module or namespace, whose exports are initialised as they are read. */
class Namespace extends Obj {
  constructor(
    private readonly symbol: ts.Symbol,
    private readonly use: ts.Node,
  ) {
    super(PROTOTYPES.object);
  }

  override own(key: Key): Slot | Accessor | Absent {
    return typeof key === "string" ? (this.exports.get(key) ?? this.addExport(key))() : ABSENT;
  }

  private addExport(name: string): () => Slot | Absent {
    const { checker } = machine.project;
    const exported = checker.tryGetMemberInModuleExports(name, this.symbol);
    const target = exported && resolveAlias(checker, exported);
    const read = target ? outerReader(target, target.valueDeclaration ?? this.use) : () => ABSENT;
    this.exports.set(name, read);
    return read;
  }

  override ownKeys(): never {
    return giveUp("the keys of a module");
  }

  private readonly exports = new Map<string, () => Slot | Absent>();
}
