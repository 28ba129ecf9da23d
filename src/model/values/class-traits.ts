import ts from "typescript";
import { DISPOSING_METHODS, FREEING_METHOD, LISTENING_METHODS } from "../../libraries/lifecycles.js";
import { asMethodCall, isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  calleeName,
  findAll,
  hasModifier,
  isAssignment,
  isFunctionWithBody,
  isThis,
  nameText,
  returnedExpressions,
  unwrap,
} from "../../utils/syntax.js";
import { isTestCode } from "../../conventions/test-code.js";
import { fieldsOf, isObjectPart, partsOf } from "../../utils/type-parts.js";
import { declarationOf, valuesOfName } from "../../analysis/variables.js";
import { constructionsNamed } from "../../analysis/namesakes.js";

/** Whether equal instances are one object: the class alone can construct and keeps what it makes, or one pool does it all. */
export function internsInstances(project: Project, declaration: ts.ClassLikeDeclaration): boolean {
  const constructor = declaration.members.find(ts.isConstructorDeclaration);
  if (!constructor || !hasModifier(constructor, ts.ModifierFlags.Private))
    return isMadeOnlyByPool(project, declaration);
  const constructions = findAll(declaration, (node) => constructs(declaration, node));
  return constructions.length > 0 && constructions.every(isKeptForReuse);
}

function isMadeOnlyByPool(project: Project, { name }: ts.ClassLikeDeclaration): boolean {
  const all = name ? constructionsNamed(project, name.text) : [];
  const constructions = all.filter((each) => !isTestCode(project.program, each));
  return constructions.length > 0 && constructions.every((each) => fillsMiss(each) && isKeptForReuse(each));
}

/** `let found = pool.get(key)`, then `found = new Thing()`, and in the end `return found`. */
function fillsMiss({ parent }: ts.NewExpression): boolean {
  const variable = isAssignment(parent) ? parent.left : undefined;
  const fn = ts.findAncestor(parent, isFunctionWithBody);
  if (!fn || !variable || !ts.isIdentifier(variable)) return false;
  const [first] = valuesOfName(variable);
  const isLookedUp =
    first !== undefined && (ts.isElementAccessExpression(first) || asMethodCall(first)?.method === "get");
  const isVariable = (result: ts.Expression): boolean =>
    ts.isIdentifier(result) && declarationOf(result) === declarationOf(variable);
  return isLookedUp && returnedExpressions(fn).map(unwrap).every(isVariable);
}

function isKeptForReuse(construction: ts.Node): boolean {
  const fn = ts.findAncestor(construction, (node) => ts.isClassLike(node) || isFunctionWithBody(node));
  if (!fn || !isFunctionWithBody(fn)) return true;
  const stores = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && calleeName(node) === "set" && node.arguments.length === 2) ||
    (isAssignment(node) && ts.isElementAccessExpression(node.left)) ||
    isJoinedBy(node, ts.SyntaxKind.QuestionQuestionEqualsToken) ||
    isJoinedBy(node, ts.SyntaxKind.BarBarEqualsToken);
  return findAll(fn, stores).length > 0;
}

/**
 * Whether a class without an equality is a value all the same, as URI and path classes often are:
 * its fields are read-only primitives, `toString` prints each of them, and a method returns an altered copy.
 */
export function isPrintableValue({ checker }: Project, declaration: ts.ClassLikeDeclaration, type: ts.Type): boolean {
  const methods = declaration.members
    .filter((member) => ts.isMethodDeclaration(member) && !hasModifier(member, ts.ModifierFlags.Static))
    .filter((member) => isFunctionWithBody(member));
  const toString = methods.find(({ name }) => name !== undefined && nameText(name) === "toString");
  const returnsCopy = methods.some((method) =>
    returnedExpressions(method).some((value) => constructs(declaration, unwrap(value))),
  );
  if (!toString || !returnsCopy) return false;

  const accesses = findAll(toString, ts.isPropertyAccessExpression).filter(({ expression }) => isThis(expression));
  const printed = new Set(accesses.map(({ name }) => name.text));
  const fields = fieldsOf(type);
  const isPrintedConstant = (field: ts.Symbol): boolean =>
    printed.has(field.name) &&
    field.valueDeclaration !== undefined &&
    hasModifier(field.valueDeclaration, ts.ModifierFlags.Readonly) &&
    !partsOf(checker, checker.getTypeOfSymbol(field)).some(isObjectPart);
  return fields.length > 0 && fields.every(isPrintedConstant);
}

function constructs(declaration: ts.ClassLikeDeclaration, node: ts.Node): boolean {
  return ts.isNewExpression(node) && (isThis(node.expression) || calleeName(node) === declaration.name?.text);
}

/** Whether a type's objects emit events or have to be disposed of. */
export function hasLifecycle({ checker }: Project, type: ts.Type): boolean {
  const hasMethod = (holder: ts.Type, name: string): boolean => {
    const member = holder.getProperty(name);
    return member !== undefined && checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
  };
  const emits = (holder: ts.Type): boolean => LISTENING_METHODS.some((name) => hasMethod(holder, name));
  const isDisposed = DISPOSING_METHODS.some((name) => hasMethod(type, name)) && !hasMethod(type, FREEING_METHOD);
  return isDisposed || emits(type);
}
