import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { builtInNamed, FIELD_COPIERS, sharesMemory } from "../../libraries/built-in-effects.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall, isObjectLiteral } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import {
  bindsThis,
  calleeName,
  findAll,
  isAssignment,
  isSuper,
  isThis,
  nameText,
  parametersOf,
  unwrap,
} from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { storesNamed } from "../namesakes.js";
import { originsOf, wasKept, type Origin } from "../origins.js";
import { scopeOf } from "../references.js";
import { declarationOf, isWritten, valuesOfName } from "../variables.js";
import { inputOf, isLocalTo, RECEIVER, type Effects, type Holder, type Invocation, type Routine } from "./summary.js";

const { SyntaxKind: Kind } = ts;
const MOST_SOURCES = 200;

/** The code whose effects are being judged. Without a routine, every name stands for something shared. */
export interface Frame {
  readonly project: Project;
  readonly routine: Routine | undefined;
  readonly effectsOfCallee: (call: Invocation) => Effects | undefined;
}

/** Who can hold the object that an expression yields. Unlike its origins, the answer is the same for every caller. */
export function holdersOf(frame: Frame, expression: ts.Expression): Holder[] {
  const holders = new Set<Holder>();
  const sources = new Set([expression]);
  for (const source of sources) {
    if (sources.size > MOST_SOURCES) return ["shared"];
    for (const step of stepBack(frame, unwrap(source))) {
      if (typeof step === "object") sources.add(step);
      else holders.add(step);
    }
  }
  return [...holders];
}

function stepBack(frame: Frame, value: ts.Expression): readonly (Holder | ts.Expression)[] {
  if (isView(frame.project, value)) return ["shared"];
  if (isObjectLiteral(value) || ts.isNewExpression(value) || ts.isFunctionLike(value) || isAbsent(value))
    return ["new"];
  if (isThis(value) || isSuper(value)) return [isOwnThis(frame, value) ? RECEIVER : "shared"];
  if (ts.isIdentifier(value)) return sourcesOfName(frame, value);
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse];
  if (ts.isPropertyAccessExpression(value)) {
    const field = symbolAt(frame.project.checker, value)?.valueDeclaration;
    return [field && holdsOnlyNewObjects(frame.project, field) ? value.expression : "shared"];
  }
  if (ts.isCallExpression(value)) {
    const returns = frame.effectsOfCallee(value)?.returns ?? ["shared"];
    return returns.flatMap((holder) => (typeof holder === "number" ? (inputOf(value, holder) ?? []) : holder));
  }
  if (!ts.isBinaryExpression(value)) return ["shared"];
  if (value.operatorToken.kind === Kind.EqualsToken) return [value.left, value.right];
  const choosesOperand = [Kind.BarBarToken, Kind.QuestionQuestionToken].includes(value.operatorToken.kind);
  return choosesOperand ? [value.left, value.right] : ["shared"];
}

function sourcesOfName({ routine }: Frame, name: ts.Identifier): readonly (Holder | ts.Expression)[] {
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

function isRoutineItself(routine: Routine | undefined, node: ts.Node): boolean {
  const isPartOfConstruction = ts.isConstructorDeclaration(node) || ts.isPropertyDeclaration(node);
  return (isPartOfConstruction ? node.parent : node) === routine;
}

/** An arrow function that initialises a field has the instance as its `this`. */
function isOwnThis({ routine }: Frame, node: ts.Node): boolean {
  const binder = ts.findAncestor(node, bindsThis);
  return binder !== undefined && (isRoutineItself(routine, binder) || binder === routine?.parent);
}

/** A typed array over a buffer, and a slice of Node's `Buffer`, write through to memory that others hold. */
function isView({ checker }: Project, value: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(value)) return false;
  const source = ts.isNewExpression(value) ? value.arguments?.[0] : asMethodCall(value)?.receiver;
  return sharesMemory(calleeName(value) ?? "", () => {
    const type = source && checker.getTypeAtLocation(source);
    if (type && tsutils.isIntrinsicAnyType(type)) return undefined;
    return (type && declaredPartsOf(checker, type)[0]?.symbol?.name) ?? "";
  });
}

function isAbsent(value: ts.Expression): boolean {
  return value.kind === Kind.NullKeyword || (ts.isIdentifier(value) && value.text === "undefined");
}

/** A field that only ever gets newly made objects is as new as its holder, which is what copying methods rely on. */
const holdsOnlyNewObjects = cachedFact((project, field: ts.Declaration): boolean => {
  const owner = ts.findAncestor(field, ts.isClassLike);
  const name = ts.getNameOfDeclaration(field);
  const isField = ts.isPropertyDeclaration(field) || isAssignment(field);
  if (!owner || !name || !isField || sharesFields(owner)) return false;
  const assigned = storesNamed(project, nameText(name))
    .filter((store) => store.getSourceFile() === owner.getSourceFile())
    .map(({ right }) => right);
  const values = ts.isPropertyDeclaration(field) && field.initializer ? [field.initializer, ...assigned] : assigned;
  return values.length > 0 && values.every((value) => originsOf(project, value).every((each) => isNewAt(each, value)));
});

function isNewAt(origin: Origin, value: ts.Expression): boolean {
  const { kind, node, trail } = origin;
  const name = ts.isCallExpression(node) ? (calleeName(node) ?? "") : "";
  const isCopy = (builtInNamed("Array", name) ?? builtInNamed("ArrayConstructor", name))?.returns === "new";
  const isHandedOn = wasKept(origin, scopeOf(value)) || trail.some((step) => step.kind === "argument");
  return (kind === "made" || (kind === "call" && isCopy)) && !isHandedOn;
}

const sharesFields = cached((owner: ts.ClassLikeDeclaration): boolean => findAll(owner, copiesFields).length > 0);

/** `Object.assign`, a spread of `this` and `copy[key] = …` share the objects in fields without naming them. */
function copiesFields(node: ts.Node): boolean {
  if (ts.isSpreadAssignment(node)) return isThis(unwrap(node.expression));
  if (ts.isCallExpression(node)) return FIELD_COPIERS.has(calleeName(node) ?? "");
  const source = isAssignment(node) ? unwrap(node.right) : node;
  return source !== node && ts.isElementAccessExpression(source) && isThis(unwrap(source.expression));
}
