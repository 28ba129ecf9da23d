import ts from "typescript";
import { spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  accessedName,
  calleeName,
  isAccess,
  isAccessOfThis,
  isSuper,
  isThis,
  returnedExpressions,
  returnStatementsOf,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import { isMethod, memberOf, type Member, type Method } from "../../analysis/classes/members.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { localValueOf } from "../../analysis/classes/receiver.js";
import { statedResultOf } from "./stated-results.js";

/** What a method hands back: its receiver, a new object of its kind, or anything else. */
export type Result = "receiver" | "copy" | "other";

const MOST_STEPS = 200;

/** The `return;` statements of a function. */
export function bareReturnsOf(fn: FunctionWithBody): ts.ReturnStatement[] {
  return returnStatementsOf(fn).filter(({ expression }) => !expression);
}

/** The kinds of value that a method returns, following its calls to other methods of its owner. */
export function resultsOf(project: Project, method: Method): ReadonlySet<Result> {
  const reader = new ResultReader(project);
  return new Set(returnedExpressions(method.fn).flatMap((value) => reader.ofExpression(method, value)));
}

/** Whether a method returns values, and all are of one kind. */
export function returnsOnly(project: Project, method: Method, result: Result): boolean {
  const results = resultsOf(project, method);
  return results.size === 1 && results.has(result);
}

/** The member that `this.name(…)` or `super.name(…)` calls. */
export function delegateOf(project: Project, { owner }: Method, value: ts.Expression): Member | undefined {
  const call = unwrap(value);
  if (!ts.isCallExpression(call) || !isAccess(call.expression)) return undefined;
  const target = unwrap(call.expression.expression);
  const holder = isSuper(target) ? baseOf(project, owner) : isThis(target) ? owner : undefined;
  return holder && memberOf(project, holder, accessedName(call.expression));
}

class ResultReader {
  private steps = 0;
  private readonly entered = new Set<Member>();

  constructor(private readonly project: Project) {}

  ofExpression(method: Method, expression: ts.Expression): Result[] {
    if (++this.steps > MOST_STEPS) return ["other"];
    const value = unwrap(expression);
    if (isThis(value)) return [hasOwnThis(method) ? "receiver" : "other"];
    if (ts.isConditionalExpression(value)) {
      return [value.whenTrue, value.whenFalse].flatMap((branch) => this.ofExpression(method, branch));
    }
    if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.CommaToken) {
      return this.ofExpression(method, value.right);
    }
    if (ts.isIdentifier(value)) {
      const constant = localValueOf(method.fn, value);
      if (constant) return this.ofExpression(method, constant);
      return [ts.isObjectLiteralExpression(method.owner) && namesOwner(method, value) ? "receiver" : "other"];
    }
    if (ts.isCallExpression(value)) return this.ofCall(method, value);
    return [makesCopy(method, value) ? "copy" : "other"];
  }

  private ofCall(method: Method, call: ts.CallExpression): Result[] {
    const callee = unwrap(call.expression);
    if (!isAccess(callee)) return ["other"];
    const [first] = call.arguments;
    if (first && spellingOf(callee) === "Object.assign") return this.ofExpression(method, first);

    const isFactory =
      /^(of|from|create|make)/.test(accessedName(callee)) && !ts.isObjectLiteralExpression(method.owner);
    if (isFactory && namesOwner(method, callee.expression)) return ["copy"];

    const isOnBase = isSuper(callee.expression);
    const targets: Result[] = isOnBase ? ["receiver"] : this.ofExpression(method, callee.expression);
    if (targets.includes("other")) return ["other"];
    if (calleeName(call) === "clone") return ["copy"];
    const { project } = this;
    const member = isOnBase ? delegateOf(project, method, call) : memberOf(project, method.owner, accessedName(callee));
    return this.ofMember(member).flatMap((result) => (result === "receiver" ? targets : [result]));
  }

  private ofMember(member: Member | undefined): Result[] {
    if (!member) return ["other"];
    if (!isMethod(member) || returnedExpressions(member.fn).length === 0) {
      return [statedResultOf(member) === "receiver" ? "receiver" : "other"];
    }
    // A recursive call adds no result of its own.
    if (this.entered.has(member)) return [];
    this.entered.add(member);
    const results = returnedExpressions(member.fn).flatMap((value) => this.ofExpression(member, value));
    this.entered.delete(member);
    return [...new Set(results)];
  }
}

/** An arrow function has its owner as `this` only where a class or a constructor creates it. */
export function hasOwnThis({ fn, declaration }: Method): boolean {
  if (!ts.isArrowFunction(fn) || ts.isPropertyDeclaration(declaration)) return true;
  return ts.isBinaryExpression(declaration) && isAccessOfThis(declaration.left);
}

function namesOwner({ owner }: Method, expression: ts.Expression): boolean {
  return ts.isIdentifier(expression) && expression.text === declaredNameOf(owner);
}

function makesCopy(method: Method, value: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(value)) {
    return value.properties.some((each) => ts.isSpreadAssignment(each) && isThis(each.expression));
  }
  if (!ts.isNewExpression(value)) return false;
  const kind = unwrap(value.expression);
  return namesOwner(method, kind) || (isAccess(kind) && accessedName(kind) === "constructor");
}
