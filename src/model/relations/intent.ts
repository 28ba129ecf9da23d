import ts from "typescript";
import {
  asksForDifference,
  eitherWay,
  guardedBy,
  isNegation,
  isTestedForPresence,
  useOf,
  wholeConditionOf,
} from "../../analysis/conditions.js";
import { callsWithin, isEqualityTest, isJoinedBy, operatorOf } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import {
  accessedName,
  annotationOf,
  calleeName,
  findAll,
  isAccess,
  isInJavaScript,
  isInside,
  parametersOf,
  returnedExpressions,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { constantValueOf } from "../../analysis/variables.js";
import { isOwnId } from "../fields/field-roles.js";
import { usesOfName } from "../../analysis/variable-writes.js";
import type { Relation } from "./relations.js";
import { usesOf } from "./signatures.js";

// What the text of a relation shows about its author's intent, where its behaviour alone would look like a fault.

function mentions({ fn }: Relation, word: RegExp): boolean {
  return findAll(fn.body, isName).some(
    ({ text }) => word.test(text.replace("NaN", "Nan")) || wordsOf(text).some((each) => word.test(each)),
  );
}

function isName(node: ts.Node): node is ts.MemberName | ts.StringLiteral {
  return ts.isMemberName(node) || (ts.isStringLiteral(node) && ts.isElementAccessExpression(node.parent));
}

/** It asks whether an operand is valid, loaded, saved or of the right length, so it has a rule of its own for those that are not. */
export function testsValidity(relation: Relation): boolean {
  return (
    mentions(relation, /^(valid|invalid|isNan|finite|transient|persisted|disposed)$/) ||
    refusesMissingId(relation) ||
    findAll(relation.fn.body, isEqualityTest).some(refusesOtherLengths)
  );
}

function refusesOtherLengths(test: ts.BinaryExpression): boolean {
  const isLengthAgainstSize = (length: ts.Expression, size: ts.Expression): boolean =>
    isAccess(length) && /^(byteL|l)ength$/.test(accessedName(length)) && ts.isNumericLiteral(size) && size.text !== "0";
  return asksForDifference(test) && eitherWay(test, isLengthAgainstSize);
}

/** Entities that have no id yet are equal to nothing. */
function refusesMissingId({ fn }: Relation): boolean {
  const isId = (name: string): boolean => isOwnId(name) || /\wId$|[iI]dentifier$/.test(name);
  return findAll(fn.body, isAccess).some((access) => isId(accessedName(access)) && isTestedForPresence(access));
}

/** In JavaScript, `if (!a.field || !b.field) return false` says that a value without it is none to compare. */
export function refusesBlank({ fn }: Relation, field: string): boolean {
  return (
    isInJavaScript(fn) && refusedIfBlank(fn).filter((each) => isAccess(each) && accessedName(each) === field).length > 1
  );
}

/** `if (!a || !b) return false`, or `Boolean(a && b && …)`. */
export function guardsAgainstBlanks({ fn }: Relation): boolean {
  const required = returnedExpressions(fn)
    .flatMap((result) => findAll(result, ts.isIdentifier))
    .filter(isConjunct);
  return [...refusedIfBlank(fn), ...required].filter(ts.isIdentifier).length > 1;
}

/** `a` in `a && …` or `!!a && …`. */
function isConjunct(value: ts.Node): boolean {
  const { parent } = withWrappers(value);
  if (isNegation(parent)) return isNegation(parent.parent) && isConjunct(parent.parent);
  return isJoinedBy(parent, ts.SyntaxKind.AmpersandAmpersandToken);
}

/** Each `x` of an `if (!x) return false` or a `!x ? false : …`. */
function refusedIfBlank(fn: FunctionWithBody): ts.Expression[] {
  const refuses = (test: ts.Node): boolean => {
    const { parent } = useOf(wholeConditionOf(test));
    const branch = ts.isConditionalExpression(parent) ? parent.whenTrue : guardedBy(test);
    return branch !== undefined && /^false$|return false/.test(bareTextOf(branch));
  };
  return findAll(fn, isNegation)
    .filter(refuses)
    .map(({ operand }) => unwrap(operand));
}

/** It matches text against a pattern or catches a parser's error, and so has an answer of its own for malformed text. */
export function validatesText(fn: ts.Node): boolean {
  const isPattern = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && /^(test|exec|match)$/.test(calleeName(node) ?? "");
  return findAll(fn, (node) => ts.isCatchClause(node) || isPattern(node)).length > 0;
}

/** All boards of a game have one size, and so has every `mat4`. */
export function comparesFixedShapes({ name }: Relation): boolean {
  return /^(are |is )?(same )?(boards?|grids?|(mat|vec) ?\d)( are)?( equals?)?$/.test(wordsOf(name).join(" "));
}

/** Cursors and slices are equal when they point into one and the same array. */
export function comparesViewsOfOneArray(relation: Relation): boolean {
  return mentions(relation, /^(index|offset|position|pos|cursor|start|begin)$/);
}

/** It has a loop, and cuts no part out on purpose. */
export function loopsOverWhole({ fn }: Relation): boolean {
  const loops = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) ||
    (ts.isCallExpression(node) && /^(every|some|forEach|reduce)$/.test(calleeName(node) ?? ""));
  return (
    findAll(fn, loops).length > 0 &&
    !callsWithin(fn).some((call) => calleeName(call) === "slice" && call.arguments.length > 0)
  );
}

/** It casts its argument and never checks its class, its tag or its members. */
export function castsUnchecked(relation: Relation): boolean {
  const { fn } = relation;
  const [parameter] = parametersOf(fn);
  const uses = parameter ? usesOf(fn, parameter) : [];
  const isCheck = (node: ts.Node): boolean => {
    if (ts.isTypeOfExpression(node)) return !uses.includes(node.expression);
    if (ts.isCallExpression(node))
      return node.arguments.some((argument) => uses.includes(argument) && ts.isIdentifier(argument));
    return ts.isBinaryExpression(node) && /^(in|instanceof)$/.test(operatorOf(node));
  };
  const isCast = (use: ts.Node): boolean =>
    ts.isAssertionExpression(ts.isParenthesizedExpression(use) ? use.expression : use);
  return (
    uses.some(isCast) &&
    findAll(fn.body, isCheck).length === 0 &&
    !mentions(relation, /^(type|kind|tag|brand|constructor)$/)
  );
}

/** On some path its whole answer is `this === other`. */
export function fallsBackOnIdentity({ fn }: Relation): boolean {
  return answersOf(fn).some((answer) => /^(this===?\w+|\w+===?this)$/.test(answer));
}

export function answersOf(fn: Relation["fn"]): string[] {
  return answerNodesOf(fn).map(bareTextOf);
}

/** What a function returns, with each branch of a conditional on its own. */
export function answerNodesOf(fn: Relation["fn"]): ts.Expression[] {
  // A constant that is declared elsewhere is an answer by its name.
  const localResultOf = (result: ts.Expression): ts.Expression => {
    const value = constantValueOf(result);
    return isInside(value, fn) && useOf(value) === withWrappers(result) ? value : unwrap(result);
  };
  const answers = returnedExpressions(fn).map(localResultOf);
  for (const answer of answers) {
    if (ts.isConditionalExpression(answer))
      answers.push(localResultOf(answer.whenTrue), localResultOf(answer.whenFalse));
  }
  return answers.filter((answer) => !ts.isConditionalExpression(answer));
}

/** `equals` and `pointsEqual` on a `Point` speak of the whole value. `isSameDay` on a `Moment` speaks of a part. */
export function claimsWholeValue({ name, canonical }: Relation, type: ts.Type): boolean {
  const subject = wordsOf(name).filter((word) => !/^(is|are|equals?|eq|same|deep)$/.test(word));
  const typeName = wordsOf((type.aliasSymbol ?? type.getSymbol())?.name ?? "").join("");
  return canonical || (typeName !== "" && [typeName, `${typeName}s`, `${typeName}es`].includes(subject.join("")));
}

/** `isSameLocal(a, b)` can well mean "both are locals, and the same one". A name with "equal" in it cannot. */
export function promisesEquivalence({ canonical, name }: Relation): boolean {
  return canonical || wordsOf(name).some((word) => /^(equals?|eq)$/.test(word));
}

/** A function without types promises to take `null` only if it asks itself what kind of value it has. */
export function admitsAbsence({ fn }: Relation): boolean {
  const isTyped = parametersOf(fn).some((parameter) => annotationOf(parameter) ?? parameter.questionToken);
  return isTyped || /\b(typeof|instanceof|null|undefined|is[A-Z]\w*(?<!Equal)\()/.test(bareTextOf(fn.body));
}

/** It says whether work can be skipped, and not whether two values are equal: it always says no, or is a test of props. */
export function decidesUpdate(relation: Relation): boolean {
  const answers = answerNodesOf(relation.fn);
  // One that only lists differences has the meaning of `shouldComponentUpdate` under the opposite name.
  const isInverted = answers.length === 1 && answers.every(listsDifferences);
  return answers.map(bareTextOf).join() === "false" || (comparesProps(relation) && !isInverted);
}

function listsDifferences(answer: ts.Expression): boolean {
  let rest = answer;
  const isDifference = (test: ts.Expression): boolean => isEqualityTest(test) && asksForDifference(test);
  while (isJoinedBy(rest, ts.SyntaxKind.BarBarToken) && isDifference(unwrap(rest.right))) rest = unwrap(rest.left);
  return isDifference(rest);
}

function comparesProps({ fn, form, name }: Relation): boolean {
  if (form !== "free") return false;
  // React hands over the previous props first, and Redux the next.
  const isVersion = (operand: string): boolean =>
    /^(next|new)Props$/.test(operand) || (operand === "next" && /props/i.test(name));
  if (
    parametersOf(fn)
      .slice(0, 2)
      .some((parameter) => isVersion(parameter.name.getText()))
  )
    return true;
  const isGivenToMemo = ({ parent }: ts.Node): boolean => ts.isCallExpression(parent) && calleeName(parent) === "memo";
  return usesOfName(fn, name).some(isGivenToMemo);
}
