import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import { isMethod, memberOf, type Member, type Method } from "../../analysis/classes/members.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { argumentReturnedBy, rewrapsThis } from "../../analysis/returned-arguments.js";
import { constantValueOf, declarationOf, isReassigned } from "../../analysis/variables.js";
import { arithmeticName, cloneName, inPlaceName } from "../../conventions/operator-names.js";
import { builtInNamed, DEEP_COPIER } from "../../libraries/built-in-effects.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import {
  accessedName,
  hasModifier,
  isAccess,
  isAccessOfThis,
  isInside,
  isSuper,
  isThis,
  returnedExpressions,
  returnStatementsOf,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { statedResultOf } from "./stated-results.js";

/** What a method hands back. A `copy` is a new object of its kind, and `nothing` the result of a function that has none. */
type ResultKind = "receiver" | "copy" | "argument" | "nothing" | "other";

export interface Result {
  readonly kind: ResultKind;
  /** The returned expression. */
  readonly node: ts.Expression;
}

const MOST_STEPS = 200;

/** What a method returns, following its calls to the other methods of its owner. */
export const resultsOf = cachedFact((project, method: Method): readonly Result[] => {
  const reader = new ResultReader(project, method);
  return returnedExpressions(method.fn).flatMap((node) =>
    reader.ofExpression(method, node).map((kind) => ({ kind, node })),
  );
});

/** Whether a method returns values, and all are of one kind. */
export function returnsOnly(project: Project, method: Method, wanted: ResultKind): boolean {
  const results = resultsOf(project, method);
  return results.length > 0 && results.every(({ kind }) => kind === wanted);
}

/** The `return;` statements of a function. */
export function bareReturnsOf(fn: FunctionWithBody): ts.ReturnStatement[] {
  return returnStatementsOf(fn).filter(({ expression }) => !expression);
}

/** The member that `this.name(…)` or `super.name(…)` calls. */
export function delegateOf(project: Project, { owner }: Method, value: ts.Expression): Member | undefined {
  const call = unwrap(value);
  if (!ts.isCallExpression(call) || !isAccess(call.expression)) return undefined;
  const target = unwrap(call.expression.expression);
  const holder = isSuper(target) ? baseOf(project, owner) : isThis(target) ? owner : undefined;
  return holder && memberOf(project, holder, accessedName(call.expression));
}

/** An arrow function has its owner as `this` only where a class or a constructor creates it. */
export function hasOwnThis({ fn, declaration }: Method): boolean {
  if (!ts.isArrowFunction(fn) || ts.isPropertyDeclaration(declaration)) return true;
  return ts.isBinaryExpression(declaration) && isAccessOfThis(declaration.left);
}

class ResultReader {
  private steps = 0;
  private readonly entered = new Set<Member>();

  constructor(
    private readonly project: Project,
    private readonly asked: Method,
  ) {}

  ofExpression(method: Method, expression: ts.Expression): ResultKind[] {
    if (++this.steps > MOST_STEPS) return ["other"];
    const value = unwrap(expression);
    if (isThis(value) || rewrapsThis(value)) return [hasOwnThis(method) ? "receiver" : "other"];
    if (ts.isConditionalExpression(value))
      return [value.whenTrue, value.whenFalse].flatMap((branch) => this.ofExpression(method, branch));
    if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.CommaToken)
      return this.ofExpression(method, value.right);
    if (ts.isIdentifier(value)) return this.ofName(method, value);
    if (ts.isCallExpression(value)) return this.ofCall(method, value);
    return [makesCopy(method, value) ? "copy" : "other"];
  }

  private ofName(method: Method, name: ts.Identifier): ResultKind[] {
    const declaration = declarationOf(name);
    if (declaration?.parent === this.asked.fn) return [isReassigned(declaration) ? "other" : "argument"];
    if (ts.isObjectLiteralExpression(method.owner) && namesOwner(method, name)) return ["receiver"];
    const constant = constantValueOf(name);
    return constant !== name && isInside(constant, method.fn) ? this.ofExpression(method, constant) : ["other"];
  }

  private ofCall(method: Method, call: ts.CallExpression): ResultKind[] {
    const { project } = this;
    const callee = unwrap(call.expression);
    const [argument] = call.arguments;
    if (ts.isIdentifier(callee) && callee.text === DEEP_COPIER && argument && isThis(argument)) return ["copy"];
    if (!isAccess(callee)) return [this.ofForeignCall(method, call)];
    const [holder, name, [first]] = [callee.expression, accessedName(callee), call.arguments];
    if (first && ts.isIdentifier(holder) && builtInNamed(`${holder.text}Constructor`, name)?.returns === "target")
      return this.ofExpression(method, first);

    const isOnBase = isSuper(holder);
    const targets: ResultKind[] = isOnBase ? ["receiver"] : this.ofExpression(method, holder);
    if (targets.some((kind) => kind === "other" || kind === "nothing")) return [this.ofForeignCall(method, call)];
    if (cloneName(name)) return [targets.includes("argument") ? "other" : "copy"];
    const member = isOnBase ? delegateOf(project, method, call) : memberOf(project, method.owner, name);
    // The class of an argument is not known.
    if (targets.includes("argument") && !inPlaceName(name)) return [this.ofForeignCall(method, call)];
    return this.ofMember(member).flatMap((kind) => (kind === "receiver" ? targets : [kind]));
  }

  private ofMember(member: Member | undefined): ResultKind[] {
    if (!member) return ["other"];
    if (!isMethod(member) || returnedExpressions(member.fn).length === 0) {
      if (statedResultOf(member) === "receiver") return ["receiver"];
      return [isMethod(member) && returnsNothing(member.fn) ? "nothing" : "other"];
    }
    // A recursive call adds no result of its own.
    if (this.entered.has(member)) return [];
    this.entered.add(member);
    const kinds = returnedExpressions(member.fn).flatMap((value) => this.ofExpression(member, value));
    this.entered.delete(member);
    return [...new Set(kinds)];
  }

  /** A static factory, or a function without a result. It takes the checker, so it is asked only of operators. */
  private ofForeignCall(method: Method, call: ts.CallExpression): ResultKind {
    const { checker } = this.project;
    const { asked } = this;
    if (!(inPlaceName(asked.name) ?? arithmeticName(asked.name)) && statedResultOf(asked) !== "receiver")
      return "other";
    const fn = functionOf(checker, call.expression);
    if (!fn) return tsutils.isIntrinsicVoidType(checker.getTypeAtLocation(call)) ? "nothing" : "other";
    const handedBack = argumentReturnedBy(fn, call);
    if (handedBack && isThis(handedBack)) return "receiver";
    const results = returnedExpressions(fn).map(constantValueOf);
    if (results.length === 0) return returnsNothing(fn) ? "nothing" : "other";
    return results.every((value) => ts.isNewExpression(value) && namesOwner(method, value.expression))
      ? "copy"
      : "other";
  }
}

/** For a function without results. An empty one stands in for an abstract method. */
function returnsNothing(fn: FunctionWithBody): boolean {
  const isEmpty = ts.isBlock(fn.body) && fn.body.statements.length === 0;
  return !isEmpty && !fn.asteriskToken && !hasModifier(fn, ts.ModifierFlags.Async) && !alwaysThrows(fn);
}

function namesOwner({ owner }: Method, expression: ts.Expression): boolean {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(name) && name.text === declaredNameOf(owner);
}

function makesCopy(method: Method, value: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(value))
    return value.properties.some((each) => ts.isSpreadAssignment(each) && isThis(each.expression));
  if (!ts.isNewExpression(value)) return false;
  const kind = unwrap(value.expression);
  return namesOwner(method, kind) || (isAccess(kind) && accessedName(kind) === "constructor");
}
