import ts from "typescript";
import { isSameExpression, keyOfElement } from "../../analysis/places.js";
import { declarationOf, isReassigned } from "../../analysis/variables.js";
import { fieldBehind } from "../../conventions/field-names.js";
import { isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { accessedName, isAccess, isThis, parametersOf, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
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

/** Something that is done to a value, such as a call or a look-up, with whatever else goes into it. */
interface Treatment {
  readonly kind: string;
  readonly inputs: readonly ts.Expression[];
}

/** A value that comes from one operand of a relation, as `Math.abs(b.size.width)` comes from `b`. */
export interface Read {
  readonly side: Side;
  readonly steps: readonly Step[];
  /** What is then done to the value. Two reads are alike only if these agree. */
  readonly treatments: readonly Treatment[];
}

const DEEPEST_READ = 24;

/** Traces expressions in a function of two operands back to those operands, through locals and destructuring. */
export class OperandReader {
  private readonly operands: readonly (ts.ParameterDeclaration | undefined)[];

  constructor(
    fn: FunctionWithBody,
    private readonly form: Relation["form"],
    /** A field of `this` that is the left operand in its place, as `props` is in a component. */
    private readonly ownField?: string,
  ) {
    const parameters = parametersOf(fn);
    this.operands = form === "member" ? [undefined, parameters[0]] : parameters.slice(0, 2);
  }

  read(expression: ts.Expression, depth = 0): Read | undefined {
    if (depth > DEEPEST_READ) return undefined;
    const node = unwrap(expression);
    const inner = (part: ts.Expression): Read | undefined => this.read(part, depth + 1);
    if (isThis(node)) return this.form === "member" && !this.ownField ? operand("left") : undefined;
    if (isAccess(node) && isThis(node.expression) && accessedName(node) === this.ownField) return operand("left");
    if (ts.isIdentifier(node)) {
      const declaration = declarationOf(node);
      // An operand that is converted in place, as in `other = toPoint(other)`, is still that operand.
      const isStale = !declaration || (!ts.isParameter(declaration) && isReassigned(declaration));
      return isStale ? undefined : this.readDeclaration(declaration, depth + 1);
    }
    if (isAccess(node)) {
      const from = inner(node.expression);
      if (ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(node.argumentExpression))
        return stepFrom(from, { name: accessedName(node), node, holder: node.expression });
      // `a.items[i]` picks from a field, and `rank[a.kind]` looks one up.
      return from
        ? treated(from, "pick", [node.argumentExpression])
        : treated(inner(node.argumentExpression), "look up", [node.expression]);
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const [first, ...others] = node.arguments ?? [];
      const method = isAccess(node.expression) ? inner(node.expression) : undefined;
      // `a.union(b)` comes from both operands.
      if (method && first && (inner(first)?.side ?? method.side) !== method.side) return undefined;
      if (method) return first ? treated(method, "call", [first, ...others]) : method;
      return first && treated(inner(first), "pass", [node.expression, ...others]);
    }
    if (ts.isPrefixUnaryExpression(node)) return treated(inner(node.operand), `${ts.tokenToString(node.operator)}`);
    return hasFallback(node) ? inner(node.left) : undefined;
  }

  /** The name under which the function takes an operand. */
  nameOf(side: Side): ts.Identifier | undefined {
    const name = this.operands[side === "left" ? 0 : 1]?.name;
    return name && ts.isIdentifier(name) ? name : undefined;
  }

  private readDeclaration(node: ts.Node, depth: number): Read | undefined {
    if (ts.isVariableDeclaration(node)) return node.initializer && this.read(node.initializer, depth);
    if (ts.isParameter(node)) {
      const index = this.operands.indexOf(node);
      return index < 0 || node.dotDotDotToken ? undefined : operand(index === 0 ? "left" : "right");
    }
    const name = ts.isBindingElement(node) && depth <= DEEPEST_READ ? keyOfElement(node) : undefined;
    const pattern = node.parent;
    if (name === undefined || name.startsWith("[")) return undefined;
    return stepFrom(this.readDeclaration(pattern.parent, depth + 1), { name, node, holder: pattern });
  }
}

/** The field that a step reads, whether by its own name or through an accessor. */
export function fieldOf({ name }: Step): string {
  return fieldBehind(name) ?? name;
}

/** The fields of a read as one text: `size.width`, also for `getSize()._width`. */
export function pathOf({ steps }: Read): string {
  return steps.map(fieldOf).join(".");
}

export function areTreatedAlike(project: Project, first: Read, second: Read): boolean {
  const isLike = ({ kind, inputs }: Treatment, other: Treatment | undefined): boolean =>
    kind === other?.kind &&
    inputs.length === other.inputs.length &&
    inputs.every((input, index) => isSameExpression(project, input, other.inputs[index] as ts.Expression));
  return (
    first.treatments.length === second.treatments.length &&
    first.treatments.every((treatment, index) => isLike(treatment, second.treatments[index]))
  );
}

function operand(side: Side): Read {
  return { side, steps: [], treatments: [] };
}

function stepFrom(read: Read | undefined, step: Step): Read | undefined {
  if (read?.treatments.length) return treated(read, `.${step.name}`);
  return read && { ...read, steps: [...read.steps, step] };
}

function treated(read: Read | undefined, kind: string, inputs: readonly ts.Expression[] = []): Read | undefined {
  return read && { ...read, treatments: [...read.treatments, { kind, inputs }] };
}

/** `a.rank ?? 0`, with a constant on the right. */
function hasFallback(node: ts.Node): node is ts.BinaryExpression {
  if (!isJoinedBy(node, ts.SyntaxKind.QuestionQuestionToken) && !isJoinedBy(node, ts.SyntaxKind.BarBarToken))
    return false;
  const { right } = node;
  const value = ts.isPrefixUnaryExpression(right) ? right.operand : right;
  return value.kind <= ts.SyntaxKind.LastToken && !isThis(value) && !(ts.isIdentifier(value) && declarationOf(value));
}
