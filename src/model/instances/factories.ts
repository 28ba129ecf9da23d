import ts from "typescript";
import { isCallOfObject } from "../../analysis/classes/class-calls.js";
import { dottedNameOf, isNamespaceDefinition } from "../../analysis/classes/namespaces.js";
import { declaredNameOf, ownerOfConstructorThis, type Owner } from "../../analysis/classes/owners.js";
import { annotatedNameOf, namedFunctionsIn } from "../../analysis/named-functions.js";
import { usesOfName } from "../../analysis/variable-writes.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { isWorkingObject } from "../../conventions/instance-names.js";
import { cached } from "../../utils/caches.js";
import { groupBy } from "../../utils/lists.js";
import { initializerOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  annotationOf,
  calleeName,
  findAll,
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
  type Access,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isExported, isInternal } from "../visibility.js";

/** A function that returns an instance, or a constant that holds one. `label` is the code that refers to it. */
export type Source = { readonly name: string; readonly label: string } & (
  | {
      readonly kind: "factory";
      readonly node: FunctionWithBody;
      /** It gives the instance inside another object, such as a `Result`. */
      readonly wraps?: boolean;
    }
  | { readonly kind: "constant"; readonly node: ts.Expression }
);

/** The static methods and constants of a class that give instances of it. */
export function staticSourcesOf(owner: Owner, className: string): Source[] {
  const ownName = declaredNameOf(owner);
  const makes = (expression: ts.Expression): boolean => {
    const value = constantValueOf(expression);
    if (ts.isNewExpression(value)) return isThis(value.expression) || calleeName(value) === ownName;
    return ts.isCallExpression(value) && isCallOfObject(value) && value.arguments.some(makes);
  };
  return staticsOf(owner, className).flatMap(({ name, value, access }): Source | [] => {
    const label = `${className}.${name}`;
    if (!isFunctionWithBody(value)) {
      return makes(value) && !isWorkingObject(name) ? { kind: "constant", name, label, node: access ?? value } : [];
    }
    const isFactory = annotatedNameOf(returnAnnotationOf(value)) === ownName || returnedExpressions(value).some(makes);
    const wraps = !isFactory && returnedExpressions(value).some((result) => partsOfWrapper(result).some(makes));
    const isUsable = (isFactory || wraps) && !takes(value, ownName) && !hasModifier(value, ts.ModifierFlags.Async);
    return isUsable ? { kind: "factory", name, label, node: value, wraps } : [];
  });
}

/** `email` in `Result.ok(email)`, `new Right(email)` and `{ ok: true, value: email }`. */
function partsOfWrapper(expression: ts.Expression): readonly ts.Expression[] {
  const value = unwrap(expression);
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse].flatMap(partsOfWrapper);
  if (ts.isCallExpression(value) || ts.isNewExpression(value)) return value.arguments ?? [];
  if (!ts.isObjectLiteralExpression(value)) return [];
  return value.properties.flatMap((each) =>
    ts.isShorthandPropertyAssignment(each) ? each.name : (initializerOf(each) ?? []),
  );
}

interface Static {
  readonly name: string;
  readonly value: FunctionWithBody | ts.Expression;
  /** The left side, if an assignment declares it. */
  readonly access?: ts.Expression;
}

function staticsOf(owner: Owner, className: string): Static[] {
  const declared = (ts.isClassLike(owner) ? owner.members : []).flatMap((member): Static | [] => {
    if (!member.name || !hasModifier(member, ts.ModifierFlags.Static) || isInternal(member)) return [];
    const value = ts.isMethodDeclaration(member) && isFunctionWithBody(member) ? member : initializerOf(member);
    return value ? { name: nameText(member.name), value } : [];
  });
  const assigned = (assignmentsByTarget(owner.getSourceFile()).get(className) ?? [])
    .map(({ left, right }) => ({ name: accessedName(left as Access), value: unwrap(right), access: left }))
    .filter(({ name, access }) => name !== "prototype" && !isInternal(access as Access));
  return [...declared, ...assigned];
}

const assignmentsByTarget = cached((file: ts.SourceFile) =>
  groupBy(syntaxIndexOf(file).assignments, ({ left }) =>
    ts.isPropertyAccessExpression(left) ? dottedNameOf(left.expression) : undefined,
  ),
);

/** The top-level function or constant whose result is made by a use of a class or prototype. */
export function sourceAround(use: ts.Node): Source | undefined {
  const fn = ts.findAncestor(use, isFunctionWithBody);
  const holder = ts.findAncestor(use, (node) => node === fn || ts.isVariableDeclaration(node) || ts.isClassLike(node));
  const variable = holder && ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name) ? holder.name : undefined;
  const isPart = (node: ts.Node): boolean => ts.isArrayLiteralExpression(node) || ts.isPropertyAssignment(node);
  if (!fn) {
    if (!variable || ts.findAncestor(use, isPart)) return undefined;
    return { kind: "constant", name: variable.text, label: variable.text, node: variable };
  }

  const name = declaredNameOf(fn);
  if (!name || !isAtTopLevel(fn) || ownerOfConstructorThis(fn.body)) return undefined;
  const made =
    (ts.isNewExpression(use.parent) || ts.isCallExpression(use.parent)) && use.parent.expression === use
      ? withWrappers(use.parent)
      : undefined;
  const isVariable = (result: ts.Expression): boolean => ts.isIdentifier(result) && declarationOf(result) === holder;
  const isResult = (result: ts.Expression): boolean =>
    (made ? made === result : isInside(use, result)) ||
    (isVariable(unwrap(result)) && (!made || made.parent === holder));
  const label = labelOf(fn, name);
  return label && returnedExpressions(fn).some(isResult) ? { kind: "factory", name, label, node: fn } : undefined;
}

/** A method of a prototype has none, since it needs an instance to be called on. */
function labelOf(fn: FunctionWithBody, name: string): string | undefined {
  const { parent } = withWrappers(fn);
  if (!isAssignment(parent)) return name;
  return isNamespaceDefinition(parent) ? dottedNameOf(parent.left) : undefined;
}

/**
 * What a module exports in place of a private factory. That one takes a raw representation, such as a tree with its
 * size, which only the exported ones are sure to get right.
 */
export function exportedInPlaceOf(source: Source): Source[] {
  if (source.kind === "constant" || isExported(source.node)) return [source];
  const file = source.node.getSourceFile();
  const typeNames = namesOfType(file, annotatedNameOf(returnAnnotationOf(source.node)));
  const callers = usesOfName(source.node, source.name)
    .filter(({ parent }) => ts.isCallExpression(parent))
    .flatMap((use) => sourceAround(use) ?? []);
  const alike = namedFunctionsIn(file).flatMap(({ name, value, fromFactory }): Source | [] => {
    if (fromFactory || !isFunctionWithBody(value) || !isAtTopLevel(value)) return [];
    return typeNames.includes(annotatedNameOf(returnAnnotationOf(value)) ?? "")
      ? { kind: "factory", name, label: name, node: value }
      : [];
  });
  const exported = [...callers, ...alike].filter(
    ({ kind, node }) => isExported(node) && (kind === "constant" || !typeNames.some((name) => takes(node, name))),
  );
  return exported.length > 0 ? exported : [source];
}

/** A type's name, and that of the public interface which it extends with the representation. */
function namesOfType(file: ts.SourceFile, name: string | undefined): string[] {
  const declaration = file.statements.filter(ts.isInterfaceDeclaration).find((each) => each.name.text === name);
  const base = declaration?.heritageClauses?.[0]?.types[0]?.expression;
  return [name, base && dottedNameOf(base)?.split(".").at(-1)].filter((each) => each !== undefined);
}

function isAtTopLevel({ parent }: ts.Node): boolean {
  return !ts.findAncestor(parent, (node) => ts.isFunctionLike(node) || ts.isClassLike(node));
}

/** `add(a, b)` combines instances, and makes no new kind of them. */
export function takes(fn: FunctionWithBody, typeName: string | undefined): boolean {
  return fn.parameters.some((parameter) => {
    const type = annotationOf(parameter);
    return (
      type && [type, ...findAll(type, ts.isTypeNode)].some((part) => typeName && annotatedNameOf(part) === typeName)
    );
  });
}
