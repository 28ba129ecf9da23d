import ts from "typescript";
import { COLLECTION_METHODS } from "../libraries/collection-methods.js";
import { cached } from "../utils/caches.js";
import { rootOf } from "../utils/expressions.js";
import { inSourceOrder, syntaxIndexOf } from "../utils/syntax-index.js";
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
} from "../utils/syntax.js";
import { isDescribedAccessor, memberDescribedBy } from "./classes/descriptors.js";
import { definitionInFileOf, dottedNameOf } from "./classes/namespaces.js";
import { isPrototypeAccess } from "./classes/owners.js";

/** A function under a name. Syntax alone finds these, so they outlive edits to other files. */
export interface NamedFunction {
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

const MOST_PARAMETERS = 6;

export const namedFunctionsIn = cached((file: ts.SourceFile): readonly NamedFunction[] => {
  const { functions, assignments } = syntaxIndexOf(file);
  const sources = inSourceOrder<FunctionWithBody | ts.BinaryExpression>(
    functions,
    assignments.filter(isPrototypeAlias),
  );
  return sources.flatMap((node): NamedFunction | [] => {
    if (ts.isBinaryExpression(node)) return boundCandidate(node.right) ?? [];
    return (node.parameters.length <= MOST_PARAMETERS && (describedCandidate(node) ?? candidateOf(node))) || [];
  });
});

/** `Point.prototype.equals = pointEquals`. */
function isPrototypeAlias({ left, right }: ts.BinaryExpression): boolean {
  return ts.isIdentifier(right) && isAccess(left) && isPrototypeAccess(left.expression);
}

/** The `value` of a descriptor goes by the name of the member that it describes. */
function describedCandidate(fn: FunctionWithBody): NamedFunction | undefined {
  const part = ts.isMethodDeclaration(fn) ? fn : fn.parent;
  const described = ts.isObjectLiteralElement(part) ? memberDescribedBy(part.parent) : undefined;
  return described && !isDescribedAccessor(fn) ? named(described.nameNode, part, fn) : undefined;
}

function candidateOf(fn: FunctionWithBody): NamedFunction | undefined {
  const own = fn.name && named(fn.name, fn, fn);
  if (!ts.isFunctionExpression(fn) && !ts.isArrowFunction(fn)) return own;
  const { parent } = withWrappers(fn);
  const value = ts.isCallExpression(parent) && wrapsFunction(parent) ? parent : fn;
  return boundCandidate(value) ?? own ?? factoryCandidate(value);
}

/** `memoize(f)`, `Order.make(f)` or `_.memoize(f)`, as opposed to `items.some(f)`, whose receiver is a value. */
function wrapsFunction(call: ts.CallExpression): boolean {
  if (!ts.isPropertyAccessExpression(call.expression)) return ts.isIdentifier(call.expression);
  const { expression: receiver, name } = call.expression;
  if (COLLECTION_METHODS.has(name.text) || dottedNameOf(receiver) === undefined) return false;
  const holder = definitionInFileOf(rootOf(receiver));
  return !holder || ts.isClassLike(holder) || (ts.isCallExpression(holder) && calleeName(holder) === "require");
}

function boundCandidate(value: ts.Expression): NamedFunction | undefined {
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

function factoryCandidate(value: ts.Expression): NamedFunction | undefined {
  // A callback among several arguments is not what the call gives back.
  if (ts.isCallExpression(value) && value.arguments.length > 2) return undefined;
  const { parent } = withWrappers(value);
  const factory = ts.isReturnStatement(parent) ? ts.findAncestor(parent, isFunctionWithBody) : parent;
  if (!factory || !isFunctionWithBody(factory)) return undefined;
  const outer = candidateOf(factory);
  return outer && { ...outer, value, fromFactory: true, typeName: annotatedNameOf(returnAnnotationOf(factory)) };
}

function named(nameNode: ts.Node, binding: ts.Node, value: NamedFunction["value"], type?: ts.TypeNode): NamedFunction {
  return { name: nameText(nameNode), nameNode, binding, value, fromFactory: false, typeName: annotatedNameOf(type) };
}

/** `Trie` for `TR.Trie<V>`. */
export function annotatedNameOf(type: ts.TypeNode | undefined): string | undefined {
  if (type && ts.isJSDocNonNullableType(type)) return annotatedNameOf(type.type);
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  return ts.isIdentifier(type.typeName) ? type.typeName.text : type.typeName.right.text;
}
