import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import {
  accessedName,
  bindsThis,
  calleeName,
  findAll,
  isAccess,
  isAssignment,
  isSuper,
  isThis,
  nameText,
  parametersOf,
  unwrap,
} from "../../utils/syntax.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { declarationOf, isWritten, valuesOfName } from "../../analysis/variables.js";
import { builtInNamed } from "../../libraries/built-in-effects.js";
import { RECEIVER, type Origin, type Routine, type InputIndex, type Summary } from "./summary.js";

const { SyntaxKind: Kind } = ts;
const MOST_SOURCES = 200;

export type Invocation = ts.CallExpression | ts.NewExpression;

/** The code whose effects are being judged. Without a routine, every name stands for something shared. */
export interface Frame {
  readonly project: Project;
  readonly routine: Routine | undefined;
  readonly summaryOf: (call: Invocation) => Summary | undefined;
}

/** Every place that the object an expression yields can come from, whatever the order of the statements. */
export function originsOf(frame: Frame, expression: ts.Expression): Origin[] {
  const origins = new Set<Origin>();
  const sources = new Set([expression]);
  for (const source of sources) {
    if (sources.size > MOST_SOURCES) return ["shared"];
    for (const step of stepBack(frame, unwrap(source))) {
      if (typeof step === "object") sources.add(step);
      else origins.add(step);
    }
  }
  return [...origins];
}

function stepBack(frame: Frame, value: ts.Expression): readonly (Origin | ts.Expression)[] {
  if (isView(frame.project, value)) return ["shared"];
  if (isCreation(value) || isEmptyValue(value)) return ["new"];
  if (isThis(value) || isSuper(value)) return [isOwnThis(frame, value) ? RECEIVER : "shared"];
  if (ts.isIdentifier(value)) return sourcesOfName(frame, value);
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse];
  if (ts.isPropertyAccessExpression(value)) return [isOwnedField(frame.project, value) ? value.expression : "shared"];
  if (ts.isCallExpression(value)) {
    const returns = frame.summaryOf(value)?.returns ?? ["shared"];
    return returns.flatMap((origin) => (typeof origin === "number" ? (inputOf(value, origin) ?? []) : origin));
  }
  if (!ts.isBinaryExpression(value)) return ["shared"];
  if (value.operatorToken.kind === Kind.EqualsToken) return [value.right];
  const choosesOperand = [Kind.BarBarToken, Kind.QuestionQuestionToken].includes(value.operatorToken.kind);
  return choosesOperand ? [value.left, value.right] : ["shared"];
}

/** What a call passes in a index. A spread stands for itself, and so counts as shared. */
export function inputOf(call: Invocation, index: InputIndex): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  if (index === RECEIVER) return isAccess(callee) ? callee.expression : callee;
  return call.arguments?.slice(0, index + 1).find(ts.isSpreadElement) ?? call.arguments?.[index];
}

function sourcesOfName({ routine }: Frame, name: ts.Identifier): readonly (Origin | ts.Expression)[] {
  const declaration = declarationOf(name);
  if (!declaration || !isLocalTo(routine, declaration)) return ["shared"];
  // A write through a pattern stands for the name itself, and can bring any object.
  const values = valuesOfName(name).map((value) => (isWritten(value) ? "shared" : value));
  if (ts.isVariableDeclaration(declaration)) {
    const isBoundByStatement = !ts.isVariableStatement(declaration.parent.parent) && !declaration.initializer;
    return isBoundByStatement ? ["shared"] : values;
  }
  if (ts.isFunctionDeclaration(declaration)) return ["new"];
  if (!ts.isParameter(declaration) || !isRoutineItself(routine, declaration.parent)) return ["shared"];
  if (declaration.dotDotDotToken) return ["new", ...values];
  const fallback = declaration.initializer ? [declaration.initializer] : [];
  return [parametersOf(declaration.parent).indexOf(declaration), ...fallback, ...values];
}

export function isLocalTo(routine: Routine | undefined, node: ts.Node): boolean {
  return ts.findAncestor(node.parent, (ancestor) => ancestor === routine) !== undefined;
}

function isRoutineItself(routine: Routine | undefined, node: ts.Node): boolean {
  const isPartOfConstruction = ts.isConstructorDeclaration(node) || ts.isPropertyDeclaration(node);
  return (isPartOfConstruction ? node.parent : node) === routine;
}

/** An arrow function that initialises a field has the instance as its `this`. */
function isOwnThis({ routine }: Frame, node: ts.Node): boolean {
  const binder = ts.findAncestor(node, bindsThis);
  return binder !== undefined && (isRoutineItself(routine, binder) || binder === routine?.parent);
}

function isCreation(value: ts.Expression): boolean {
  const isLiteral = ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value);
  return isLiteral || ts.isNewExpression(value) || ts.isArrowFunction(value) || ts.isFunctionExpression(value);
}

/** A typed array over a buffer, and a slice of Node's `Buffer`, write through to memory that others hold. */
function isView({ checker }: Project, value: ts.Expression): boolean {
  const typeNameOf = (node: ts.Node): string => checker.getTypeAtLocation(node).symbol?.name ?? "";
  const { method, receiver } = asMethodCall(value) ?? {};
  if (receiver) return method === "slice" && typeNameOf(receiver) === "Buffer";
  const source =
    ts.isNewExpression(value) && /\d\w*Array$/.test(calleeName(value) ?? "") ? value.arguments?.[0] : undefined;
  return source !== undefined && (/buffer$/i.test(source.getText()) || typeNameOf(source).endsWith("ArrayBuffer"));
}

function isEmptyValue(value: ts.Expression): boolean {
  return value.kind === Kind.NullKeyword || (ts.isIdentifier(value) && value.text === "undefined");
}

/** A field that only ever gets newly made objects is as new as its holder, which is what `clone` methods rely on. */
function isOwnedField(project: Project, access: ts.PropertyAccessExpression): boolean {
  const field = symbolAt(project.checker, access)?.valueDeclaration;
  return field !== undefined && holdsOnlyNewObjects(project, field);
}

const holdsOnlyNewObjects = cachedFact((_project, field: ts.Declaration): boolean => {
  const owner = ts.findAncestor(field, ts.isClassLike);
  const name = ts.getNameOfDeclaration(field);
  const isField = ts.isPropertyDeclaration(field) || isAssignment(field);
  if (!owner || !name || !isField || sharesFields(owner)) return false;
  const assigned = syntaxIndexOf(owner.getSourceFile())
    .assignments.filter(({ left }) => isAccess(left) && accessedName(left) === nameText(name))
    .map(({ right }) => right);
  const values = ts.isPropertyDeclaration(field) && field.initializer ? [field.initializer, ...assigned] : assigned;
  return values.length > 0 && values.map(unwrap).every((value) => isCreation(value) || isCopy(value));
});

const sharesFields = cached((owner: ts.ClassLikeDeclaration): boolean => findAll(owner, copiesFields).length > 0);

function isCopy(value: ts.Expression): boolean {
  const name = ts.isCallExpression(value) ? (calleeName(value) ?? "") : "";
  return /^(clone|from)$/.test(name) || builtInNamed("Array", name)?.returns === "new";
}

/** `Object.assign`, a spread of `this` and `copy[key] = …` share the objects in fields without naming them. */
function copiesFields(node: ts.Node): boolean {
  if (ts.isSpreadAssignment(node)) return isThis(unwrap(node.expression));
  if (ts.isCallExpression(node)) return /^(assign|create)$/.test(calleeName(node) ?? "");
  const source = isAssignment(node) ? unwrap(node.right) : node;
  return source !== node && ts.isElementAccessExpression(source) && isThis(unwrap(source.expression));
}
