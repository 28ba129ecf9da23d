import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { callsWithin, rootOf } from "../../utils/expressions.js";
import {
  accessedName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInJavaScript,
  nameText,
  returnedExpressions,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { commentAbove } from "../visibility.js";
import { namedFunctionsIn, type NamedFunction } from "../../analysis/named-functions.js";
import { declaresApproximation, type NameMeaning } from "../../conventions/relation-names.js";

// What shows that a function with the name of a relation is not meant as one.

export function isNoEquivalence(meaning: NameMeaning, candidate: NamedFunction, fn: FunctionWithBody): boolean {
  return (
    isDeclaredApproximate(meaning, candidate) ||
    isAction(meaning, candidate, fn) ||
    joinsEndToStart(candidate, fn) ||
    asksForNeighbours(candidate, fn) ||
    testsMirrorImage(fn)
  );
}

/** Its comment says so, or it has an exact counterpart, as `equals` beside `exactEquals` does. */
function isDeclaredApproximate({ canonical }: NameMeaning, { name, binding }: NamedFunction): boolean {
  const hasCounterpart =
    /^equals?$/.test(name) && holdersOfExactEqualities(binding.getSourceFile()).has(binding.parent);
  // The protocol's own name promises more than a passing remark takes back.
  const says = canonical ? /\bapproximately\b/i : /\b(approximately|(almost|nearly) (equal|the same)|tolerance)\b/i;
  return hasCounterpart || says.test(commentAbove(binding));
}

const holdersOfExactEqualities = cached((file: ts.SourceFile): ReadonlySet<ts.Node> => {
  const exact = namedFunctionsIn(file).filter(({ name }) =>
    /^(exact|strict)(ly)?Equals?$|^equals?(Exact|Strict)(ly)?$/.test(name),
  );
  return new Set(exact.map(({ binding }) => binding.parent));
});

/** Its comment leaves the test of the lengths to its callers. */
export function assumesOneLength({ binding }: NamedFunction): boolean {
  return /(@param|\b(assum\w+|must|should|expect\w*))\b[^@]{0,80}\b(same|equal) (length|size)/i.test(
    commentAbove(binding),
  );
}

/** `addEquivalentNames(a, b)` and `replaceEqualParts(a, b)` do something, and do not answer a question. */
function isAction(
  { canonical }: NameMeaning,
  { name, value, fromFactory }: NamedFunction,
  fn: FunctionWithBody,
): boolean {
  const namesResult = value === fn && !fromFactory;
  const startsWithVerb =
    /^_?(replace|get|make|create|merge|remove|keep|pick|select|skip|drop|count|group|reuse)[A-Z]/.test(name);
  if (returnedExpressions(fn).length > 0) return !canonical && namesResult && startsWithVerb;
  // An assertion gives no answer either: it throws or carries on.
  const asserts = callsWithin(fn).some((call) => /^(assert|invariant|fail)/i.test(rootOf(call).getText()));
  return !canonical || asserts || (!alwaysThrows(fn) && findAll(fn, ts.isThrowStatement).length > 0);
}

/** Externs and abstract methods in JavaScript have an empty body. */
export function isStub(fn: FunctionWithBody): boolean {
  return isInJavaScript(fn) && ts.isBlock(fn.body) && fn.body.statements.length === 0;
}

/** `is(value): value is Promise` asks for a kind of value. An equality can narrow too, but to its own type. */
export function guardsType({ name, binding }: NamedFunction, { type }: FunctionWithBody): boolean {
  return name === "is" && type !== undefined && ts.isTypePredicateNode(type) && !ts.isClassLike(binding.parent);
}

/** The function that makes it has a parameter that declares approximation. */
export function takesTolerance({ fromFactory, value }: NamedFunction): boolean {
  const factory = fromFactory ? ts.findAncestor(value.parent, isFunctionWithBody) : undefined;
  return factory?.parameters.some(({ name }) => declaresApproximation(nameText(name))) ?? false;
}

/** `isOnSameLine(left, right)` holds where one operand ends against where the next begins, so their order matters. */
function joinsEndToStart({ name }: NamedFunction, fn: FunctionWithBody): boolean {
  if (!/\b(on|in|at) (the )?same\b/.test(wordsOf(name).join(" "))) return false;
  const bounds = findAll(fn, isAccess).flatMap(
    (access) => /^(start|end)(?![a-z])/.exec(accessedName(access))?.[0] ?? [],
  );
  return bounds.sort().join() === "end,start";
}

/** `sameDiagonal(a, b)` and `isSameGroup(previous, next)` ask how two things lie to each other. */
function asksForNeighbours({ name }: NamedFunction, { parameters: [first] }: FunctionWithBody): boolean {
  const subject = /\bsame (\w+)$/.exec(wordsOf(name).join(" "))?.[1];
  if (subject === undefined) return false;
  const isOfSequence =
    /^prev(ious)?/.test(first?.name.getText() ?? "") && /^(group|block|run|cluster|session)$/.test(subject);
  return isOfSequence || /^(diagonal|direction|side|way)$/.test(subject);
}

/** The helper inside `isSymmetric` holds one half of a tree against the other. */
function testsMirrorImage(fn: FunctionWithBody): boolean {
  const outer = ts.findAncestor(fn.parent, isFunctionWithBody);
  return outer !== undefined && /symmetric|mirror/i.test(declaredNameOf(outer) ?? "");
}
