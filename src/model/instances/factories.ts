import ts from "typescript";
import {
  calleeName,
  hasModifier,
  isAssignment,
  isFunctionWithBody,
  isInside,
  isThis,
  nameText,
  returnAnnotationOf,
  returnedExpressions,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredNameOf, type Owner } from "../../analysis/classes/owners.js";
import { namedFunctionsIn } from "../../analysis/named-functions.js";
import { usesOfName } from "../../analysis/variable-writes.js";
import { isExported, isInternal } from "../visibility.js";

/** A function that returns an instance, or a constant that holds one. */
export type Source =
  | { readonly kind: "factory"; readonly label: string; readonly node: FunctionWithBody }
  | { readonly kind: "constant"; readonly label: string; readonly node: ts.Expression };

/** The static methods and constants of a class that give instances of it. */
export function staticSourcesOf(owner: Owner, name: string): Source[] {
  const makes = (expression: ts.Expression): boolean => {
    const value = unwrap(expression);
    if (ts.isNewExpression(value)) return isThis(value.expression) || calleeName(value) === name;
    return ts.isCallExpression(value) && calleeName(value) === "freeze" && value.arguments.some(makes);
  };
  const members = ts.isClassLike(owner) ? owner.members : [];
  const declared = members.flatMap((member): Source | [] => {
    if (!member.name || !hasModifier(member, ts.ModifierFlags.Static) || isInternal(member)) return [];
    const label = `${name}.${nameText(member.name)}`;
    if (ts.isPropertyDeclaration(member)) {
      return member.initializer && makes(member.initializer)
        ? { kind: "constant", label, node: member.initializer }
        : [];
    }
    if (!ts.isMethodDeclaration(member) || !isFunctionWithBody(member)) return [];
    const isFactory = returnedTypeName(member) === name || returnedExpressions(member).some(makes);
    return isFactory && !takes(member, name) ? { kind: "factory", label, node: member } : [];
  });
  const assigned = usesOfName(owner, name).flatMap(({ parent: access }): Source | [] => {
    const { parent } = access;
    const isConstant =
      ts.isPropertyAccessExpression(access) && isAssignment(parent) && parent.left === access && makes(parent.right);
    return isConstant && !isScratch(access.name.text)
      ? { kind: "constant", label: access.getText(), node: access }
      : [];
  });
  return [...declared, ...assigned];
}

/** Without `private` or `readonly`, only its name tells a shared working object from a constant. */
function isScratch(name: string): boolean {
  return /^(_|te?mp|scratch)|^\p{Ll}+[A-C\d]$/u.test(name);
}

/** The top-level function or constant whose result is made by a use of a class or prototype. */
export function sourceAround(use: ts.Node): Source | undefined {
  const fn = ts.findAncestor(use, isFunctionWithBody);
  const holder = ts.findAncestor(use, (node) => node === fn || ts.isVariableDeclaration(node) || ts.isClassLike(node));
  const variable = holder && ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name : undefined;
  const isPart = (node: ts.Node): boolean => ts.isArrayLiteralExpression(node) || ts.isPropertyAssignment(node);
  if (!fn)
    return variable && !ts.findAncestor(use, isPart)
      ? { kind: "constant", label: variable.text, node: variable }
      : undefined;

  const label = declaredNameOf(fn);
  if (!label || !isAtTopLevel(fn)) return undefined;
  const made =
    (ts.isNewExpression(use.parent) || ts.isCallExpression(use.parent)) && use.parent.expression === use
      ? withWrappers(use.parent)
      : undefined;
  const isResult = (result: ts.Expression): boolean =>
    (made ? made === result : isInside(use, result)) ||
    (unwrap(result).getText() === variable?.text && (!made || made.parent === holder));
  return returnedExpressions(fn).some(isResult) ? { kind: "factory", label, node: fn } : undefined;
}

/**
 * What a module exports in place of a private factory. That one takes a raw representation, such as a tree with its
 * size, which only the exported ones are sure to get right.
 */
export function exportedInPlaceOf(source: Source): Source[] {
  if (source.kind === "constant" || isExported(source.node)) return [source];
  const typeName = returnedTypeName(source.node)?.replace(/Impl$/, "");
  const callers = usesOfName(source.node, source.label)
    .filter(({ parent }) => ts.isCallExpression(parent))
    .flatMap((use) => sourceAround(use) ?? []);
  const alike = namedFunctionsIn(source.node.getSourceFile()).flatMap(({ name, value, fromFactory }): Source | [] => {
    const isAlike = typeName && !fromFactory && isFunctionWithBody(value) && returnedTypeName(value) === typeName;
    return isAlike && isAtTopLevel(value) ? { kind: "factory", label: name, node: value } : [];
  });
  const exported = [...callers, ...alike].filter(
    ({ kind, node }) => isExported(node) && (kind === "constant" || !typeName || !takes(node, typeName)),
  );
  return exported.length > 0 ? exported : [source];
}

function isAtTopLevel({ parent }: ts.Node): boolean {
  return !ts.findAncestor(parent, (node) => ts.isFunctionLike(node) || ts.isClassLike(node));
}

/** `Trie` for `TR.Trie<V>`. */
function returnedTypeName(fn: FunctionWithBody): string | undefined {
  return returnAnnotationOf(fn)
    ?.getText()
    .replace(/^!|<.*/s, "")
    .split(".")
    .at(-1);
}

/** `add(a, b)` combines instances, and makes no new kind of them. */
function takes(fn: FunctionWithBody, typeName: string): boolean {
  return fn.parameters.some(({ type }) => type?.getText().split(/\W+/).includes(typeName));
}
