import ts from "typescript";
import { isPrototypeAccess } from "../../analysis/classes/owners.js";
import type { Origin, Step } from "../../analysis/origins.js";
import { wasKept } from "../../analysis/origins.js";
import { scopeOf } from "../../analysis/references.js";
import { constantValueOf, isReassigned, isUnderConst } from "../../analysis/variables.js";
import { namesNumber } from "../../conventions/identity-names.js";
import { COMPONENT_FILE } from "../../libraries/update-hooks.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { functionOf, isAmbient, isNamespaceOrClass, symbolAt } from "../../utils/symbols.js";
import { hasModifier, isAccess, isInside, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import type { Comparable } from "../values/value-types.js";
import { computesValue } from "./fresh-objects.js";

const DEEPEST_TABLE = 3;

/** Whether an expression names one object for the whole run: a module's constant, a static field, or an entry of either. */
export function namesConstant(project: Project, expression: ts.Expression, depth = 0): boolean {
  const { checker } = project;
  const node = unwrap(expression);
  const isConstant = (inner: ts.Expression): boolean =>
    depth < DEEPEST_TABLE && namesConstant(project, inner, depth + 1);
  if (ts.isCallExpression(node)) {
    if (node.arguments.length > 0) return false;
    const fn = functionOf(checker, node.expression);
    // `Option.none()` and `Long.zero()`.
    if (!fn) return isAccess(node.expression) && isNamespaceOrClass(checker, node.expression.expression);
    return returnedExpressions(fn).every(isConstant);
  }
  if (isAccess(node)) {
    const holder = unwrap(node.expression);
    const holderType = checker.getTypeAtLocation(holder);
    if (
      isPrototypeAccess(node) ||
      isNamespaceOrClass(checker, holder) ||
      holderType.getConstructSignatures().length > 0
    )
      return true;
    const member = symbolAt(checker, node)?.valueDeclaration;
    const isDeclaredOnce = member && (ts.isVariableDeclaration(member) || hasModifier(member, ts.ModifierFlags.Static));
    const isEntry =
      holderType.symbol?.valueDeclaration && ts.isObjectLiteralExpression(holderType.symbol.valueDeclaration);
    return Boolean(isDeclaredOnce) || (Boolean(isEntry) && isConstant(holder));
  }
  const declaration = ts.isIdentifier(node) ? symbolAt(checker, node)?.valueDeclaration : undefined;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))) return false;
  if (!ts.isSourceFile(scopeOf(declaration)))
    return constantValueOf(node) !== node && isConstant(constantValueOf(node));
  if (isAmbient(declaration)) return declaration.getSourceFile().isDeclarationFile;
  // At the top of a Vue or Svelte component, these are the props and the state of one instance.
  if (
    COMPONENT_FILE.test(declaration.getSourceFile().fileName) &&
    (ts.isBindingElement(declaration) || !isUnderConst(declaration))
  )
    return false;
  return !isReassigned(declaration) || !declaration.initializer;
}

/**
 * Code may tell a constant from equal values on purpose, as a marker. That is not so for an id, of which other copies arrive
 * from outside the program, for a number that arithmetic can also give, or where the other operand is always made on the spot.
 */
export function doubtAboutConstant(
  project: Project,
  constant: ts.Expression,
  value: Comparable,
  others: readonly Origin[],
): Doubt | undefined {
  if (value.library?.looseEquality === "canonical-text" || !namesConstant(project, constant)) return undefined;
  const symbol = symbolAt(project.checker, unwrap(constant));
  if (symbol?.valueDeclaration && !isAmbient(symbol.valueDeclaration) && namesNumber(symbol.name)) return undefined;
  if (others.length > 0 && others.every(({ kind, trail }) => kind === "made" && trail.every(isInFunction)))
    return undefined;
  return { unless: `\`${excerpt(constant.getText())}\` is a marker that is passed on as it is` };
}

/** Whether each run of a function works out the value anew. */
export function isMadeOnTheSpot(project: Project, origins: readonly Origin[], fn: ts.Node): boolean {
  const isNew = ({ kind, node }: Origin): boolean =>
    kind === "made" || (kind === "call" && ts.isCallExpression(node) && computesValue(project, node));
  return origins.every((origin) => isNew(origin) && isInside(origin.node, fn) && !wasKept(origin, fn));
}

function isInFunction({ kind, node }: Step): boolean {
  return kind !== "field" && kind !== "element" && kind !== "member" && ts.isFunctionLike(scopeOf(node));
}
