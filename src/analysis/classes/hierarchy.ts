import ts from "typescript";
import { COPYING_FUNCTIONS, PROTOTYPE_SETTERS } from "../../libraries/class-helpers.js";
import { cached } from "../../utils/caches.js";
import { callsWithin } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf, symbolAt } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { baseExpressionOf, calleeName, isThis, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { asClassLiteral, inheritanceBy, prototypeFilledBy } from "./class-calls.js";
import { definitionInFileOf, definitionThroughNamespaces, dottedNameOf, isPrototypeAccess } from "./namespaces.js";
import { classAt, ownerOfPrototype, type Owner } from "./owners.js";

const MOST_MIXINS = 8;

/** The class or constructor function that an owner extends. It may be in a declaration file. */
export const baseOf = cachedFact((project, owner: Owner): Owner | undefined => {
  if (ts.isClassLike(owner)) {
    const expression = baseExpressionOf(owner);
    return expression && (constructorOf(project, expression) ?? mixedInto(project, expression)[0]);
  }
  return linkedTo(project, owner, false)[0];
});

/** What an owner gets members from directly, in the order in which they take precedence. */
const parentsOf = cachedFact((project, owner: Owner): readonly Owner[] => {
  const expression = baseExpressionOf(owner);
  const applied = expression ? mixedInto(project, expression) : [];
  return [...new Set([...linkedTo(project, owner, true).reverse(), baseOf(project, owner) ?? [], ...applied].flat())];
});

function linkedTo(project: Project, owner: Owner, isMixin: boolean): Owner[] {
  return prototypeLinksIn(owner.getSourceFile())
    .filter((link) => link.isMixin === isMixin && constructorOf(project, link.derived) === owner)
    .flatMap(({ base }) => (isMixin ? ownerOfPrototype(project, base) : constructorOf(project, base)) ?? []);
}

/** For `Tagged(Dated(Base))`, the classes that the two functions return, and then `Base`. */
function mixedInto(project: Project, expression: ts.Expression, depth: number = 0): Owner[] {
  const call = definitionThroughNamespaces(project, expression);
  if (!ts.isCallExpression(call) || depth > MOST_MIXINS) return [constructorOf(project, expression) ?? []].flat();
  // `Tag("a")<A>()` and `schema.extend({}).class()` are costly to type, and are no mixins.
  const factory = callsWithin(call.expression).length === 0 ? functionOf(project.checker, call.expression) : undefined;
  const [result, ...others] = factory ? returnedExpressions(factory) : [];
  const made = result && others.length === 0 ? (definitionInFileOf(result) ?? unwrap(result)) : undefined;
  if (!factory || !made || !ts.isClassLike(made)) return [];
  const base = baseExpressionOf(made);
  const position = factory.parameters.findIndex((parameter) => base && definitionInFileOf(base) === parameter);
  const argument = call.arguments[position];
  return argument ? [made, ...mixedInto(project, argument, depth + 1)] : [made];
}

/** The bases and mixins of an owner, nearest first. */
export const ancestorsOf = cachedFact((project, owner: Owner): readonly Owner[] => {
  const lineage = new Set([owner]);
  for (const each of lineage) for (const parent of parentsOf(project, each)) lineage.add(parent);
  return [...lineage].slice(1);
});

/** The base, the mixins and the interfaces that a class or an interface names directly. */
export function supertypesOf(project: Project, type: Owner | ts.InterfaceDeclaration): ts.Node[] {
  const isInterface = ts.isInterfaceDeclaration(type);
  const keyword = isInterface ? ts.SyntaxKind.ExtendsKeyword : ts.SyntaxKind.ImplementsKeyword;
  const names = isInterface || ts.isClassLike(type) ? heritageOf(type, keyword) : [];
  const contracts = names.flatMap((name) => symbolAt(project.checker, name)?.declarations?.[0] ?? []);
  return isInterface ? contracts : [...parentsOf(project, type), ...contracts];
}

function heritageOf(type: ts.ClassLikeDeclaration | ts.InterfaceDeclaration, keyword: ts.SyntaxKind): ts.Expression[] {
  return type.heritageClauses?.find(({ token }) => token === keyword)?.types.map(({ expression }) => expression) ?? [];
}

/** The owner that a class's name or its prototype stands for. */
export function constructorOf(project: Project, expression: ts.Expression): Owner | undefined {
  return classAt(project, isPrototypeAccess(expression) ? expression.expression : expression);
}

interface PrototypeLink {
  readonly derived: ts.Expression;
  readonly base: ts.Expression;
  /** The members are copied, and `instanceof` knows nothing of it. */
  readonly isMixin: boolean;
}

/** Inheritance without `extends`: `B.prototype = Object.create(A.prototype)`, helpers, class factories and mixins. */
export const prototypeLinksIn = cached((file: ts.SourceFile): readonly PrototypeLink[] => {
  const { assignments, calls } = syntaxIndexOf(file);
  const assigned = assignments.filter(({ left }) => isPrototypeAccess(left));
  return [
    ...assigned.flatMap(({ left, right }) => linksFromValue(left, unwrap(right))),
    ...calls.flatMap(linksFromCall),
  ];
});

function linksFromValue(derived: ts.Expression, value: ts.Expression): PrototypeLink[] {
  if (ts.isNewExpression(value)) return [{ derived, base: value.expression, isMixin: false }];
  if (!ts.isCallExpression(value)) return [];
  const [first, ...others] = value.arguments;
  const name = calleeName(value) ?? "";
  if (first && COPYING_FUNCTIONS.has(name)) return [...linksFromValue(derived, first), ...mixins(derived, others)];
  return first && PROTOTYPE_SETTERS.has(name) ? [{ derived, base: first, isMixin: false }] : [];
}

function linksFromCall(call: ts.CallExpression): PrototypeLink[] {
  const links = (derived: ts.Expression | undefined, bases: readonly (ts.Expression | undefined)[]): PrototypeLink[] =>
    bases.flatMap((base) => (derived && base ? { derived, base, isMixin: false } : []));
  const [first, second] = call.arguments;
  if (!first) return [];
  const inheritance = inheritanceBy(call);
  if (inheritance) return links(inheritance.derived, [inheritance.base]);
  if (calleeName(call) === "setPrototypeOf") return links(isThis(first) ? undefined : first, [second]);
  const prototype = prototypeFilledBy(call);
  if (prototype) return mixins(prototype, call.arguments.slice(1));
  return links(
    call,
    call.arguments.flatMap((each) => asClassLiteral(each)?.bases ?? []),
  );
}

function mixins(derived: ts.Expression, sources: readonly ts.Expression[]): PrototypeLink[] {
  return sources.filter((each) => dottedNameOf(each) !== undefined).map((base) => ({ derived, base, isMixin: true }));
}
