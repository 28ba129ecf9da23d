import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  annotationOf,
  calleeName,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  nameText,
  returnAnnotationOf,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isPrototypeAccess } from "../owners.js";
import { isSortCall } from "./sort-calls.js";

/** A function under a name. Syntax alone finds these, so they outlive edits to other files. */
export interface Candidate {
  readonly name: string;
  readonly nameNode: ts.Node;
  /** What gives the name: a function, method, variable, property or assignment. */
  readonly binding: ts.Node;
  /** What the name is bound to: the function, a call that wraps it, or another name for it. */
  readonly value: FunctionWithBody | ts.Expression;
  /** The function is what the named function returns, as in `byKey = (key) => (a, b) => …`. */
  readonly fromFactory: boolean;
  /** The name of its declared type, as in `const ranking: Comparator<Task>`. */
  readonly typeName: string | undefined;
}

export interface FileCandidates {
  readonly named: readonly Candidate[];
  readonly sorts: readonly ts.CallExpression[];
}

const MOST_PARAMETERS = 6;

export const candidatesIn = cached((file: ts.SourceFile): FileCandidates => {
  const { functions, assignments, calls } = syntaxIndexOf(file);
  const sources = inSourceOrder<FunctionWithBody | ts.BinaryExpression>(
    functions,
    assignments.filter(isPrototypeAlias),
  );
  const named = sources.flatMap((node): Candidate | [] => {
    if (ts.isBinaryExpression(node)) return boundCandidate(node.right) ?? [];
    return (node.parameters.length <= MOST_PARAMETERS && candidateOf(node)) || [];
  });
  return { named, sorts: calls.filter(isSortCall) };
});

/** `Point.prototype.equals = pointEquals`. */
function isPrototypeAlias({ left, right }: ts.BinaryExpression): boolean {
  return ts.isIdentifier(right) && isAccess(left) && isPrototypeAccess(left.expression);
}

function candidateOf(fn: FunctionWithBody): Candidate | undefined {
  const own = fn.name && named(fn.name, fn, fn);
  if (!ts.isFunctionExpression(fn) && !ts.isArrowFunction(fn)) return own;
  const { parent } = withWrappers(fn);
  const value = ts.isCallExpression(parent) && wrapsFunction(parent) ? parent : fn;
  return boundCandidate(value) ?? own ?? factoryCandidate(value);
}

/** `memoize(f)` or `Order.make(f)`, as opposed to `items.some(f)`. */
function wrapsFunction(call: ts.CallExpression): boolean {
  if (!ts.isPropertyAccessExpression(call.expression)) return ts.isIdentifier(call.expression);
  return /^(make|create|from|of|memo|once|curry|dual|wrap|use)/.test(calleeName(call) ?? "");
}

function boundCandidate(value: ts.Expression): Candidate | undefined {
  const { parent } = withWrappers(value);
  if (ts.isVariableDeclaration(parent)) return named(parent.name, parent, value, annotationOf(parent));
  if (ts.isPropertyDeclaration(parent)) return named(parent.name, parent, value, parent.type);
  if (ts.isPropertyAssignment(parent)) return named(parent.name, parent, value);
  if (!isAssignment(parent)) return undefined;
  const { left } = parent;
  if (ts.isIdentifier(left)) return named(left, parent, value);
  if (!isAccess(left)) return undefined;
  const nameNode = ts.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
  return { ...named(nameNode, parent, value), name: accessedName(left) };
}

function factoryCandidate(value: ts.Expression): Candidate | undefined {
  // A callback among several arguments is not what the call gives back.
  if (ts.isCallExpression(value) && value.arguments.length > 2) return undefined;
  const { parent } = withWrappers(value);
  const factory = ts.isReturnStatement(parent) ? ts.findAncestor(parent, isFunctionWithBody) : parent;
  if (!factory || !isFunctionWithBody(factory)) return undefined;
  const outer = candidateOf(factory);
  return outer && { ...outer, value, fromFactory: true, typeName: typeNameOf(returnAnnotationOf(factory)) };
}

function named(nameNode: ts.Node, binding: ts.Node, value: Candidate["value"], type?: ts.TypeNode): Candidate {
  return { name: nameText(nameNode), nameNode, binding, value, fromFactory: false, typeName: typeNameOf(type) };
}

function typeNameOf(type: ts.TypeNode | undefined): string | undefined {
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  return ts.isIdentifier(type.typeName) ? type.typeName.text : type.typeName.right.text;
}
