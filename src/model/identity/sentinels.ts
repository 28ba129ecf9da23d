import ts from "typescript";
import { spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { identifiersNamed, scopeOf } from "../../analysis/references.js";
import { definitionOf, functionOf, isAmbient, symbolAt } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
  hasModifier,
  isAccess,
  isAssignment,
  nameText,
  returnedExpressions,
  unwrap,
  type Access,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { constantValueOf, isConstant, valuesOfName } from "../../analysis/variables.js";
import { isPrototypeAccess } from "../../analysis/classes/owners.js";
import type { Comparable } from "../values/value-types.js";
import { handoversOf, handsOver, isFresh } from "./fresh-objects.js";

const MARKER_WORD = /^(sentinel|empty|none|no|not|null|nil|unset|unknown|missing|invalid|never|default|placeholder)$/;

/** Whether an expression names one particular object, which code tells from equal ones on purpose. */
export function isSentinel(project: Project, expression: ts.Expression, value: Comparable): boolean {
  return namesConstant(project, expression, value) || isSharedByFactory(project, expression, value);
}

/** A call such as `Money.zero()` that gives the same object every time. */
export function isSharedByFactory(project: Project, expression: ts.Expression, value: Comparable): boolean {
  const node = unwrap(expression);
  if (!ts.isCallExpression(node) || node.arguments.length > 0) return false;
  const fn = functionOf(project.checker, node.expression);
  // `Option.none()` and Immutable's `Map()` give one shared object.
  if (!fn) return /^(none|empty|Map|Set|OrderedMap|OrderedSet|Stack)$/.test(calleeName(node) ?? "");
  return returnedExpressions(fn).every((result) => namesConstant(project, result, value));
}

/** `header ? Type.parse(header) : Type.TEXT` is a new object or that constant, and so never `Type.JSON`. */
export function excludesConstant(project: Project, operand: ts.Expression, constant: ts.Expression): boolean {
  const choice = constantValueOf(operand);
  const wanted = unwrap(constant);
  if (!ts.isConditionalExpression(choice) || !ts.isPropertyAccessExpression(wanted)) return false;
  const isSibling = (branch: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(branch) &&
    spellingOf(branch.expression) === spellingOf(wanted.expression) &&
    branch.name.text !== wanted.name.text &&
    ts.isNewExpression(definitionOf(project.checker, branch));
  const others = [choice.whenTrue, choice.whenFalse].map(unwrap).filter((branch) => !isSibling(branch));
  return (
    others.length === 1 &&
    others.every((branch) => isFresh(project, branch)) &&
    ts.isNewExpression(definitionOf(project.checker, wanted))
  );
}

function namesConstant(project: Project, expression: ts.Expression, value: Comparable): boolean {
  const node = unwrap(expression);
  const isMarker = (): boolean => wordsOf(node.getText()).some((word) => MARKER_WORD.test(word));
  // A constant id names something outside the program, and other copies of it arrive from there.
  if (value.library?.looseEquality === "canonical-text" && !isMarker()) return false;
  if (isAccess(node))
    return isConstantMember(project, node) || isPatternInTable(node) || isHandedOnDefault(project, node);
  const declaration = ts.isIdentifier(node) ? symbolAt(project.checker, node)?.valueDeclaration : undefined;
  if (!declaration || !ts.isSourceFile(scopeOf(declaration))) return false;
  if (ts.isBindingElement(declaration)) return /^\p{Lu}/u.test(node.getText());
  if (!ts.isVariableDeclaration(declaration)) return false;
  const name = declaration.name.getText();
  if (isAmbient(declaration)) return declaration.getSourceFile().isDeclarationFile || /^\p{Lu}/u.test(name);
  if (declaration.initializer && isPrototypeAccess(declaration.initializer)) return true;
  const isFixed = ts.isIdentifier(declaration.name) && valuesOfName(declaration.name).length === 1;
  // One that is set late, to get around an import cycle, is a constant in all but its keyword.
  if (!isFixed || !declaration.initializer) return /^\p{Lu}[\p{Lu}\d_]{2,}$/u.test(name);

  // A constant can mark something only if some code stores or returns it.
  const isImportedAndHandedOver =
    declaration.getSourceFile() !== node.getSourceFile() &&
    identifiersNamed(node.getSourceFile(), node.getText()).some(
      (mention) => !ts.isImportSpecifier(mention.parent) && handsOver(project, mention),
    );
  if (isImportedAndHandedOver || handoversOf(project, declaration).length > 0) return true;
  const isExported = hasModifier(declaration, ts.ModifierFlags.Export);
  return isExported && (!value.library || isMarker());
}

/** A static field, an export of a namespace, or an entry of a table of constants such as `Units.metre`. */
function isConstantMember({ checker }: Project, access: Access): boolean {
  const holder = unwrap(access.expression);
  const holderName = ts.isPropertyAccessExpression(holder) ? holder.name : holder;
  if (ts.isIdentifier(holderName) && /^\p{Lu}/u.test(holderName.text)) return true;
  if (!ts.isPropertyAccessExpression(access)) return false;
  if (/^[\p{Lu}_][\p{Lu}\d_]{2,}$/u.test(access.name.text) && !/^(URL|URI|UUID)$/.test(access.name.text)) return true;
  const declaration = symbolAt(checker, access)?.valueDeclaration;
  if (!declaration || isAssignment(declaration)) return false;
  return isConstant(declaration) || hasModifier(declaration, ts.ModifierFlags.Static);
}

/** `patterns.iso`, whatever the case of the table's name. */
function isPatternInTable(entry: Access): boolean {
  const table = constantValueOf(entry.expression);
  const entries = ts.isObjectLiteralExpression(table) ? table.properties.filter(ts.isPropertyAssignment) : [];
  return entries.some(
    ({ name, initializer }) => nameText(name) === accessedName(entry) && ts.isRegularExpressionLiteral(initializer),
  );
}

/** `this.defaultFilter`, where the file also stores it elsewhere or passes it on. */
function isHandedOnDefault(project: Project, field: Access): boolean {
  if (!/^(default|sentinel|placeholder)$/.test(wordsOf(accessedName(field))[0] ?? "")) return false;
  const { calls, assignments } = syntaxIndexOf(field.getSourceFile());
  const passed = [...calls.flatMap((call) => call.arguments), ...assignments.map(({ right }) => right)];
  return passed.some(
    (value) => isAccess(value) && accessedName(value) === accessedName(field) && handsOver(project, value),
  );
}
