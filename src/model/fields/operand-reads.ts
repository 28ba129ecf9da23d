import ts from "typescript";
import { operatorOf } from "../../utils/expressions.js";
import {
  accessedName,
  findAll,
  isAccess,
  isThis,
  nameText,
  parametersOf,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { reassignedNamesIn } from "../../analysis/classes/receiver.js";
import type { Relation } from "../relations/relations.js";

export type Side = "left" | "right";

/** One step from an operand towards a value: a field, an index, or a method that takes no argument. */
export interface Step {
  readonly name: string;
  /** The access or the binding element that takes the step. */
  readonly node: ts.Node;
  /** What the step is taken from. */
  readonly holder: ts.Node;
}

/** A value that comes from one operand of a relation, as `Math.abs(b.size.width)` comes from `b`. */
export interface Read {
  readonly side: Side;
  readonly steps: readonly Step[];
  /** What is then done to the value, such as `Math.abs()`. Two reads are alike only if this agrees. */
  readonly treatment: string;
}

const DEEPEST_READ = 24;

/** Traces expressions in a function of two operands back to those operands, through locals and destructuring. */
export class OperandReader {
  /** A name that is declared twice maps to nothing, since syntax alone cannot tell which one is meant. */
  private readonly declarations = new Map<string, ts.Node | undefined>();
  private readonly operands: readonly (ts.ParameterDeclaration | undefined)[];

  constructor(
    private readonly fn: FunctionWithBody,
    private readonly form: Relation["form"],
  ) {
    const parameters = parametersOf(fn);
    this.operands = form === "member" ? [undefined, parameters[0]] : parameters.slice(0, 2);
    for (const declaration of findAll(fn, declaresName)) {
      const name = nameText(declaration.name);
      this.declarations.set(name, this.declarations.has(name) ? undefined : declaration);
    }
  }

  read(expression: ts.Expression, depth = 0): Read | undefined {
    if (depth > DEEPEST_READ) return undefined;
    const node = unwrap(expression);
    const inner = (part: ts.Expression): Read | undefined => this.read(part, depth + 1);
    if (isThis(node)) return this.form === "member" ? operand("left") : undefined;
    if (ts.isIdentifier(node)) return this.readName(node.text, depth + 1);
    if (isAccess(node)) {
      const name = accessedName(node);
      const from = inner(node.expression);
      if (!name.startsWith("[")) return stepFrom(from, { name, node, holder: node.expression });
      // `rank[a.kind]` looks a field up, and `a.items[i]` picks from one.
      const key = from || !ts.isElementAccessExpression(node) ? undefined : inner(node.argumentExpression);
      return key ? treated(key, `${node.expression.getText()}[]`) : treated(from, name);
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const [first, ...others] = node.arguments ?? [];
      const method = isAccess(node.expression) ? inner(node.expression) : undefined;
      // `a.union(b)` comes from both operands.
      if (method && first && (inner(first)?.side ?? method.side) !== method.side) return undefined;
      if (method) return first ? treated(method, `(${textOf([first, ...others])})`) : method;
      return first && treated(inner(first), `${node.expression.getText()}(${textOf(others)})`);
    }
    if (ts.isPrefixUnaryExpression(node)) return treated(inner(node.operand), `${ts.tokenToString(node.operator)}`);
    return hasFallback(node) ? inner(node.left) : undefined;
  }

  /** The name under which the function takes an operand. */
  nameOf(side: Side): ts.Identifier | undefined {
    const name = this.operands[side === "left" ? 0 : 1]?.name;
    return name && ts.isIdentifier(name) ? name : undefined;
  }

  private readName(name: string, depth: number): Read | undefined {
    const declaration = this.declarations.get(name);
    if (!declaration) return undefined;
    // An operand that is converted in place, as in `other = toPoint(other)`, is still that operand.
    const isStale = !ts.isParameter(declaration) && reassignedNamesIn(this.fn).has(name);
    return isStale ? undefined : this.readDeclaration(declaration, depth);
  }

  private readDeclaration(node: ts.Node, depth: number): Read | undefined {
    if (ts.isVariableDeclaration(node)) return node.initializer && this.read(node.initializer, depth);
    if (ts.isParameter(node)) {
      const index = this.operands.indexOf(node);
      return index < 0 || node.dotDotDotToken ? undefined : operand(index === 0 ? "left" : "right");
    }
    if (!ts.isBindingElement(node) || node.dotDotDotToken || depth > DEEPEST_READ) return undefined;
    const pattern = node.parent;
    const name = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(node))
      : nameText(node.propertyName ?? node.name);
    const from = this.readDeclaration(pattern.parent, depth + 1);
    return name.startsWith("[") ? treated(from, name) : stepFrom(from, { name, node, holder: pattern });
  }
}

/** The fields of a read as one text: `size.width`, also for `getSize().width`. */
export function pathOf({ steps }: Read): string {
  return steps
    .map(({ name }) => name.replace(/^get(\p{Lu})/u, (_, initial: string) => initial.toLowerCase()))
    .join(".");
}

function operand(side: Side): Read {
  return { side, steps: [], treatment: "" };
}

function stepFrom(read: Read | undefined, step: Step): Read | undefined {
  if (read?.treatment) return treated(read, `.${step.name}`);
  return read && { ...read, steps: [...read.steps, step] };
}

function treated(read: Read | undefined, treatment: string): Read | undefined {
  return read && { ...read, treatment: read.treatment + treatment };
}

function textOf(nodes: readonly ts.Node[]): string {
  return nodes.map((node) => node.getText()).join();
}

/** `a.rank ?? 0`, with a constant on the right. */
function hasFallback(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node) || !/^(\?\?|\|\|)$/.test(operatorOf(node))) return false;
  return ts.isLiteralExpression(node.right) || /^(-?Infinity|-1|false|null)$/.test(node.right.getText());
}

function declaresName(node: ts.Node): node is ts.Node & { name: ts.Identifier } {
  const isBinding = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
  return isBinding && ts.isIdentifier(node.name);
}
