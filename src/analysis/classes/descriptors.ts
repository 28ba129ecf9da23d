import ts from "typescript";
import { DESCRIPTOR_POSITIONS, PROTOTYPE_SETTERS } from "../../libraries/class-helpers.js";
import { calleeName, nameText } from "../../utils/syntax.js";
import { isCallOfObject } from "./class-calls.js";

/** A member that `Object.defineProperty` or one of its kin defines. */
interface DescribedMember {
  /** The object that gets it. For `Object.create`, that is the call itself. */
  readonly target: ts.Expression;
  readonly nameNode: ts.Node;
  /** The property that names it among several descriptors, or else the descriptor's `value`, `get` or `set`. */
  readonly declaration: ts.Declaration;
}

/** The call that takes a literal as its descriptor or descriptors, and the object that it defines them on. */
export function describedBy(literal: ts.Node): { target: ts.Expression; key: ts.Expression | undefined } | undefined {
  const call = literal.parent;
  if (!ts.isCallExpression(call) || !isCallOfObject(call)) return undefined;
  const name = calleeName(call) ?? "";
  const position = DESCRIPTOR_POSITIONS.get(name);
  const [target, key] = call.arguments;
  if (position === undefined || call.arguments[position] !== literal || !target) return undefined;
  return { target: PROTOTYPE_SETTERS.has(name) ? call : target, key: key === literal ? undefined : key };
}

/** The member that a literal is the descriptor of. */
export function memberDescribedBy(descriptor: ts.Node): DescribedMember | undefined {
  if (!ts.isObjectLiteralExpression(descriptor)) return undefined;
  const { parent } = descriptor;
  if (ts.isPropertyAssignment(parent)) {
    const all = describedBy(parent.parent);
    return all && !all.key ? { target: all.target, nameNode: parent.name, declaration: parent } : undefined;
  }
  const { target, key } = describedBy(descriptor) ?? {};
  const declaration = contentOf(descriptor);
  return target && key && declaration && ts.isStringLiteralLike(key)
    ? { target, nameNode: key, declaration }
    : undefined;
}

/** The part of a descriptor that says what the member holds. */
export function contentOf({ properties }: ts.ObjectLiteralExpression): ts.ObjectLiteralElementLike | undefined {
  return ["value", "get", "set"].flatMap((key) => properties.filter(({ name }) => name && nameText(name) === key))[0];
}

/** Whether a function is the `get` or the `set` of a descriptor. */
export function isDescribedAccessor(fn: ts.Node): boolean {
  const part = ts.isMethodDeclaration(fn) ? fn : fn.parent;
  const isPart = ts.isMethodDeclaration(part) || ts.isPropertyAssignment(part);
  return isPart && memberDescribedBy(part.parent) !== undefined && nameText(part.name) !== "value";
}
