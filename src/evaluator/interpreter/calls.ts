import ts from "typescript";
import { namespaceDefinitionOf } from "../../analysis/classes/namespaces.js";
import { scopeOf } from "../../analysis/references.js";
import type { Project } from "../../utils/project.js";
import { requiredBy } from "../../utils/symbols.js";
import { calleeName, isAccess, isSuper, unwrap, type Access } from "../../utils/syntax.js";
import { noticeTexts } from "../builtins/string.js";
import { toKey } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, raise } from "../runtime/objects.js";
import { callable, construct, get, isNullish, isPrivateKey } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { ABSENT, force, Obj, type Absent, type Slot, type Value } from "../runtime/values.js";
import { readsClosedTable } from "./absences.js";
import { readDefinition } from "./attachments.js";
import { compileClassCall } from "./class-helpers.js";
import { compileExpression, compileValue, readOuter, unsupported } from "./compilers.js";
import { compileAccessKey, compileList, forceKey, privateKeyOf, useOfAccess } from "./literals.js";
import type { Code, Scope } from "./scope.js";

/** Part of a chain of accesses and calls. It gives `ABSENT` once a `?.` has cut the chain short. */
type Link = Code<Slot | Absent>;

export function compileChain(project: Project, node: Access | ts.CallExpression): Code {
  const link = ts.isCallExpression(node) ? compileCall(project, node) : compileAccess(project, node);
  if (!ts.isOptionalChain(node)) return link as Code;
  return (scope) => {
    const result = link(scope);
    return result === ABSENT ? undefined : (result as Slot);
  };
}

function compileLink(project: Project, node: ts.Expression): Link {
  if (!ts.isOptionalChain(node)) return compileExpression(project, node);
  if (ts.isNonNullExpression(node)) return compileLink(project, node.expression);
  return ts.isCallExpression(node) ? compileCall(project, node) : compileAccess(project, node);
}

interface Member {
  readonly receiver: Code<Value | Absent>;
  readonly read: (scope: Scope, receiver: Value) => Slot;
}

function compileMember(project: Project, node: Access): Member {
  if (isSuper(node.expression)) {
    const key = compileAccessKey(project, node);
    return {
      receiver: ({ frame }) => force(frame.self),
      read: (scope, self) => get(scope.frame.home?.proto ?? giveUp("`super` outside its class"), key(scope), self),
    };
  }
  const base = compileLink(project, node.expression);
  const use = useOfAccess(node);
  const isOptional = node.questionDotToken !== undefined;
  const receiver = (scope: Scope): Value | Absent => {
    const slot = base(scope);
    if (slot === ABSENT || (isOptional && isNullish(force(slot as Slot, "fallback")))) return ABSENT;
    return force(slot as Slot, use);
  };
  return { receiver, read: ts.isElementAccessExpression(node) ? compileElement(project, node) : compileProperty(node) };
}

function compileProperty({ name }: ts.PropertyAccessExpression): Member["read"] {
  const key = ts.isPrivateIdentifier(name) ? privateKeyOf(name) : name.text;
  if (!isPrivateKey(key)) return (_, receiver) => get(receiver, key);
  return (_, receiver) => {
    let holder = receiver instanceof Obj ? receiver : null;
    while (holder && !holder.hasOwn(key)) holder = holder.proto;
    return holder ? get(receiver, key) : raise("TypeError", `cannot read ${name.text} of an object of another class`);
  };
}

function compileElement(project: Project, node: ts.ElementAccessExpression): Member["read"] {
  const argument = compileExpression(project, node.argumentExpression);
  const isFixed = ts.isLiteralExpression(node.argumentExpression);
  return (scope, receiver) => {
    const key = forceKey(argument(scope), receiver);
    const item =
      receiver instanceof ArrayObj && typeof key === "number" && key === key >>> 0 ? receiver.at(key) : ABSENT;
    if (item !== ABSENT) return item as Slot;
    const { missed } = machine.trace;
    const slot = get(receiver, toKey(key));
    if (slot === undefined && receiver instanceof Obj) {
      if (isFixed) machine.trace.missed = true;
      else if (!receiver.onMissing && readsClosedTable(project, node)) machine.trace.missed = missed;
      else if (typeof key === "string" && !receiver.onMissing) noticeTexts(receiver.ownKeys());
    }
    return slot;
  };
}

/** `a.b`, which is most of what code does, and gets a shorter path. */
function isPlainProperty(node: Access): node is ts.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || ts.isOptionalChain(node)) return false;
  return ts.isIdentifier(node.name) && !isSuper(node.expression);
}

/** A function on a namespace is read from its definition, since the namespace is often set up out of view. */
function compileDefinition(project: Project, node: ts.Expression, otherwise: Link): Link | undefined {
  const definition = namespaceDefinitionOf(project, node);
  if (!definition) return undefined;
  const home = scopeOf(definition);
  return (scope) => (scope.find(home) ? otherwise(scope) : readDefinition(definition));
}

function compileAccess(project: Project, node: Access): Link {
  if (isPlainProperty(node)) {
    const [base, use, key] = [compileExpression(project, node.expression), useOfAccess(node), node.name.text];
    const read: Link = (scope) => get(force(base(scope), use), key);
    return compileDefinition(project, node, read) ?? read;
  }
  const { receiver, read } = compileMember(project, node);
  return (scope) => {
    const base = receiver(scope);
    return base === ABSENT ? ABSENT : read(scope, base as Value);
  };
}

function compileCall(project: Project, node: ts.CallExpression): Link {
  const required = requiredBy(project.checker, node);
  if (required?.valueDeclaration) return () => readOuter(required, node);
  const plain = compilePlainCall(project, node);
  const making = compileClassCall(project, node);
  const home = making && scopeOf(node);
  return making && home ? (scope) => (scope.find(home) ? plain(scope) : making(scope)) : plain;
}

function compilePlainCall(project: Project, node: ts.CallExpression): Link {
  const args = compileList(project, node.arguments);
  if (isSuper(node.expression)) {
    return (scope) => void (scope.frame.callSuper ?? giveUp("`super` outside its class"))(args(scope), scope);
  }
  const name = calleeName(node);
  const isOptional = node.questionDotToken !== undefined;
  const call = (scope: Scope, self: Slot, slot: Slot | Absent): Slot | Absent => {
    if (slot === ABSENT) return ABSENT;
    const fn = force(slot as Slot, "call");
    spend();
    if (isOptional && isNullish(fn)) return ABSENT;
    const list = args(scope);
    return callable(fn, name).call(self, list, node);
  };
  const callee = unwrap(node.expression);
  // Parentheses end an optional chain.
  if (ts.isOptionalChain(callee) && !ts.isOptionalChain(node)) return unsupported(node);
  if (!isAccess(callee)) {
    const fn = compileLink(project, node.expression);
    return (scope) => call(scope, undefined, fn(scope));
  }
  if (namespaceDefinitionOf(project, callee)) {
    const [holder, fn] = [compileExpression(project, callee.expression), compileAccess(project, callee)];
    return (scope) => call(scope, holder(scope), fn(scope));
  }
  if (isPlainProperty(callee)) {
    const [base, use, key] = [compileExpression(project, callee.expression), useOfAccess(callee), callee.name.text];
    return (scope) => {
      const self = force(base(scope), use);
      return call(scope, self, get(self, key));
    };
  }
  const { receiver, read } = compileMember(project, callee);
  return (scope) => {
    const self = receiver(scope);
    return self === ABSENT ? ABSENT : call(scope, self as Value, read(scope, self as Value));
  };
}

export function compileNew(project: Project, node: ts.NewExpression): Code {
  const constructor = compileValue(project, node.expression, "call");
  const args = compileList(project, node.arguments ?? []);
  return (scope) => construct(constructor(scope), args(scope));
}
