import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { bareTextOf } from "../../utils/layout.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import {
  findAll,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  isThis,
  nameText,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { isWritten } from "../../analysis/variables.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { ownerOfConstructorThis, type Owner } from "../../analysis/classes/owners.js";
import { relationOf } from "../relations/relations.js";
import { isMutatorCall } from "../../analysis/variable-writes.js";
import { commentAbove, isInternal } from "../visibility.js";

export interface Mutator {
  readonly node: FunctionWithBody;
  readonly name: string;
  readonly signature: ts.Signature | undefined;
}

/** How code outside a class can change one of its fields. */
export interface FieldEdit {
  readonly name: ts.PropertyName;
  /** The field's type, if it can be assigned without breaking what the class maintains. */
  readonly type: ts.Type | undefined;
  /** It has no value until it is assigned, as in an entity that a library fills in. */
  readonly isRequired: boolean;
  readonly methods: readonly Mutator[];
}

const MOST_METHODS = 2;
const CACHE = /cache|hash|memo|dirty|version|needsUpdate/i;

interface Field {
  readonly declaration: ts.PropertyDeclaration | ts.BinaryExpression;
  readonly name: ts.PropertyName;
  readonly starts: ts.Expression[];
}

export const fieldEditsOf = cachedFact((project, owner: Owner): readonly FieldEdit[] => {
  const lineage = [owner, ...ancestorsOf(project, owner)].filter((each) => !isAmbient(each));
  const fields = new Map<string, Field>();
  for (const { declaration, name, starts } of lineage.flatMap(fieldsDeclaredBy)) {
    getOrCreate(fields, nameText(name), () => ({ declaration, name, starts: [] })).starts.push(...starts);
  }
  const writers = lineage.flatMap((each) => writersIn(project, each));
  return [...fields].flatMap(([key, field]): FieldEdit | [] => {
    if (CACHE.test(key) || field.starts.some(takesArgument)) return [];
    const methods = writers.filter(({ written }) => written.has(key)).map(({ node }) => node);
    // What a relation itself writes is a cache too.
    if (methods.some((method) => relationOf(project, method))) return [];
    const isAssignable = methods.length === 0 && isOpen(field) && field.starts.every(isBlank) && !isTag(key, field);
    const usable = methods.filter((method) => isPublicMutator(project, method));
    if (!isAssignable && usable.length === 0) return [];
    // Asking for types is costly, and most fields are never read.
    return lazyEdit(project, field, isAssignable, usable);
  });
});

function lazyEdit(
  { checker }: Project,
  field: Field,
  isAssignable: boolean,
  methods: readonly FunctionWithBody[],
): FieldEdit {
  const { declaration, name, starts } = field;
  const mayBeAbsent = (): boolean => partsOf(checker, checker.getTypeAtLocation(name)).some(isNullishType);
  const isBare = ts.isPropertyDeclaration(declaration) && starts.length === 0 && !declaration.questionToken;
  return {
    name,
    isRequired: isAssignable && isBare && !mayBeAbsent(),
    get type() {
      const type = isAssignable ? checker.getTypeAtLocation(name) : undefined;
      // A guess from its use could make a field that starts as a Map into something else.
      const isLost = type && tsutils.isIntrinsicAnyType(type) && starts.some(ts.isNewExpression);
      return isLost ? undefined : type;
    },
    get methods() {
      return plainestFirst(methods)
        .slice(0, MOST_METHODS)
        .map((node) => ({
          node,
          name: node.name ? nameText(node.name) : "",
          signature: checker.getSignatureFromDeclaration(node),
        }));
    },
  };
}

function plainestFirst(methods: readonly FunctionWithBody[]): FunctionWithBody[] {
  const weight = (method: FunctionWithBody): number => {
    const isPlain =
      ts.isSetAccessor(method) || /^(set|add|push|append|put|insert)$/.test(method.name ? nameText(method.name) : "");
    return (isPlain ? 0 : 100_000) + method.body.getWidth();
  };
  return methods.toSorted((a, b) => weight(a) - weight(b));
}

function fieldsDeclaredBy(owner: Owner): Field[] {
  if (ts.isObjectLiteralExpression(owner)) return [];
  const members: readonly ts.ClassElement[] = ts.isClassLike(owner) ? owner.members : [];
  const declared = members
    .filter(ts.isPropertyDeclaration)
    .filter(
      (member) =>
        !hasModifier(member, ts.ModifierFlags.Static | ts.ModifierFlags.Abstract | ts.ModifierFlags.Ambient) &&
        !ts.isComputedPropertyName(member.name),
    )
    .map((member) => ({
      declaration: member,
      name: member.name,
      starts: member.initializer ? [member.initializer] : [],
    }));
  const constructors = ts.isClassLike(owner) ? members.filter(ts.isConstructorDeclaration) : [owner];
  const assigned = constructors
    .flatMap((constructor) => findAll(constructor, isAssignment))
    .flatMap((assignment) => {
      const { left, right } = assignment;
      const isField = ts.isPropertyAccessExpression(left) && isThis(left.expression);
      return isField ? { declaration: assignment, name: left.name, starts: [right] } : [];
    });
  return [...declared, ...assigned];
}

/** A field that takes a constructor's argument is varied through that. */
function takesArgument(start: ts.Expression): boolean {
  const parameters = ts.findAncestor(start, ts.isFunctionLike)?.parameters ?? [];
  return ts.isIdentifier(start) && parameters.some(({ name }) => nameText(name) === start.text);
}

/** A compiled enum member, as in `this.kind = 2`, or `this.isSmall = false` where another constructor sets `true`. */
function isTag(name: string, { declaration, starts }: Field): boolean {
  const setsFlag = ({ left, right }: ts.BinaryExpression): boolean =>
    right.kind === ts.SyntaxKind.TrueKeyword &&
    left.getText() === `this.${name}` &&
    ownerOfConstructorThis(left) !== undefined;
  if (/^is\p{Lu}/u.test(name)) return syntaxIndexOf(declaration.getSourceFile()).assignments.some(setsFlag);
  return /(^t|T)(ype|ag)$|(^k|K)ind$/.test(name) && starts.some(ts.isNumericLiteral);
}

function isOpen({ declaration, name, starts }: Field): boolean {
  if (ts.isPropertyDeclaration(declaration)) {
    const isFilledIn = starts.length === 0 && declaration.exclamationToken !== undefined;
    return !isInternal(declaration) && (isFilledIn || !hasModifier(declaration, ts.ModifierFlags.Readonly));
  }
  return !isInternal(declaration) && !/^[_#]/.test(nameText(name)) && !commentAbove(declaration).includes("@readonly");
}

/** A starting value that waits to be replaced, which a tag such as `"circle"` or `true` does not. */
function isBlank(expression: ts.Expression): boolean {
  return /^(-?[\d.]+n?|""|''|false|null|undefined|\[\]|\{\}|new (Map|Set)(<.*>)?\(\))$/s.test(
    bareTextOf(unwrap(expression)),
  );
}

const writersIn = cachedFact((_, owner: Owner) => {
  const members = ts.isClassLike(owner) ? owner.members : [];
  return members
    .filter((member) => !ts.isConstructorDeclaration(member))
    .filter((member) => isFunctionWithBody(member))
    .map((node) => ({
      node,
      written: new Set(findAll(node, isWrittenField).map(({ name }) => name.text)),
    }));
});

function isWrittenField(node: ts.Node): node is ts.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || !isThis(node.expression)) return false;
  const { parent } = node;
  return (
    isWritten(node) || (isAccess(parent) && parent.expression === node && (isWritten(parent) || isMutatorCall(parent)))
  );
}

function isPublicMutator(project: Project, method: FunctionWithBody): boolean {
  const isCallable =
    method.name !== undefined && ts.isIdentifier(method.name) && (method.parameters.length > 0 || onlyCounts(method));
  const isOrdinary = !hasModifier(method, ts.ModifierFlags.Static | ts.ModifierFlags.Async) && !method.asteriskToken;
  // One that takes another object, as `copy` does, reaches no state that its argument could not be given directly.
  const takesObject = /^(copy|from[A-Z]|setFrom|apply|lerp|multiply)/.test(method.name ? nameText(method.name) : "");
  return isCallable && isOrdinary && !takesObject && !isInternal(method) && !relationOf(project, method);
}

/** Other methods without arguments mostly reset or dispose, and leave a value that nobody compares. */
function onlyCounts({ body }: FunctionWithBody): boolean {
  return /^\{(\+\+this\.#?\w+|this\.#?\w+(\+\+|\+=1))[; ]?(return this;?)?\}$/.test(bareTextOf(body));
}
