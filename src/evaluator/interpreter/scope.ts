import ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import type { Fn, Obj, Slot } from "../runtime/values.js";

/** Linted code is turned into closures of this type once, and then run on many values. */
export type Code<Result = Slot> = (scope: Scope) => Result;

/** What a function that is not an arrow gives to the code inside it. */
interface Frame {
  self: Slot;
  readonly args: readonly Slot[];
  /** The object that the method is defined on. `super.x` starts at its prototype. */
  readonly home?: Obj | undefined;
  /** The code was lifted out of its function, which never ran. */
  readonly isDetached?: boolean;
  readonly newTarget?: Fn;
  readonly callSuper?: (args: readonly Slot[], scope: Scope) => void;
  readonly yielded?: Slot[] | undefined;
}

/** The variables of one function call or block. */
export class Scope {
  // An empty array would grow to 17 slots at its first store, and most scopes need two or three.
  slots = new Array<Slot>(4);

  constructor(
    readonly container: ts.Node | undefined,
    readonly parent: Scope | undefined,
    readonly frame: Frame,
  ) {}

  enter(container: ts.Node): Scope {
    return new Scope(container, this, this.frame);
  }

  /** The running scope of a function or block. There is none for one that the code was lifted out of. */
  find(container: ts.Node): Scope | undefined {
    if (this.container === container) return this;
    let scope = this.parent;
    while (scope && scope.container !== container) scope = scope.parent;
    return scope;
  }
}

interface Location {
  readonly container: ts.Node;
  readonly index: number;
}

const layoutOf = cachedFact((_, _container: ts.Node) => new Map<ts.Node, number>());

export function locationOf(project: Project, declaration: ts.Node): Location {
  const container = containerOf(declaration);
  const layout = layoutOf(project, container);
  return { container, index: getOrCreate(layout, declaration, () => layout.size) };
}

/** The function, block or file whose scope holds a declared name. */
export function containerOf(declaration: ts.Node): ts.Node {
  if (ts.isSourceFile(declaration)) return declaration;
  if (ts.isFunctionExpression(declaration) || ts.isClassExpression(declaration)) return declaration;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  const isVar = ts.isVariableDeclarationList(root.parent) && !(root.parent.flags & ts.NodeFlags.BlockScoped);
  const holds = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) || ts.isModuleBlock(node) || (!isVar && isBlockScope(node));
  return ts.findAncestor(root.parent, holds) ?? declaration.getSourceFile();
}

function isBlockScope(node: ts.Node): boolean {
  if (ts.isBlock(node)) return !ts.isFunctionLike(node.parent);
  return ts.isCaseBlock(node) || ts.isCatchClause(node) || ts.isIterationStatement(node, false);
}

/** Compiled code that gives a member to a class, an instance or an object literal. */
export type Definition = (scope: Scope, target: Obj) => void;

/** How a statement ended early. One that ends normally gives `undefined`. */
export type Jump =
  | { readonly kind: "return"; readonly slot: Slot }
  | { readonly kind: "break" | "continue"; readonly label: string | undefined };

export type Statement = Code<Jump | undefined>;
