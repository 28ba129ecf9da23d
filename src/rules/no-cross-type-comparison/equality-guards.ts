import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { eitherWay } from "../../analysis/conditions.js";
import { isEqualityTest, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { calleeName, isAccess, isThis, parametersOf, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { constantValueOf, declarationOf, valuesOfName } from "../../analysis/variables.js";
import { subtypesOf, targetsOf } from "../../analysis/call-targets.js";
import { primitiveKindOf } from "../../model/coercion/coercions.js";
import { areUnrelated, isNominal } from "./unrelated-types.js";

const { SyntaxKind: Kind } = ts;
const DEEPEST_CONDITION = 40;

/** What is known of a condition or a body: nothing, where it is `undefined`. */
type Truth = boolean | undefined;
type Outcome = "rejects" | "may-accept" | "continues";

/** Whether a method returns `false` or throws for every argument of a type, as its guards show. */
export function alwaysRejects(project: Project, fn: FunctionWithBody, receiver: ts.Type, argument: ts.Type): boolean {
  return new GuardReader(project, fn, receiver, argument, 0).rejects();
}

class GuardReader {
  private readonly parameter: ts.ParameterDeclaration | undefined;

  constructor(
    private readonly project: Project,
    private readonly fn: FunctionWithBody,
    private readonly receiver: ts.Type,
    private readonly argument: ts.Type,
    private depth: number,
  ) {
    [this.parameter] = parametersOf(fn);
  }

  rejects(): boolean {
    const { body } = this.fn;
    return ts.isBlock(body) ? this.run(body) === "rejects" : this.truthOf(body) === false;
  }

  private run(statement: ts.Statement | undefined): Outcome {
    if (!statement || ts.isVariableStatement(statement) || ts.isExpressionStatement(statement)) return "continues";
    if (ts.isThrowStatement(statement)) return "rejects";
    if (ts.isReturnStatement(statement)) {
      return statement.expression && this.truthOf(statement.expression) === false ? "rejects" : "may-accept";
    }
    if (ts.isBlock(statement)) {
      const step = (outcome: Outcome, next: ts.Statement): Outcome =>
        outcome === "continues" ? this.run(next) : outcome;
      return statement.statements.reduce(step, "continues");
    }
    if (!ts.isIfStatement(statement)) return "may-accept";
    const truth = this.truthOf(statement.expression);
    if (truth !== undefined) return this.run(truth ? statement.thenStatement : statement.elseStatement);
    const outcomes = [this.run(statement.thenStatement), this.run(statement.elseStatement)];
    return outcomes.includes("may-accept") ? "may-accept" : outcomes.includes("continues") ? "continues" : "rejects";
  }

  private truthOf(expression: ts.Expression): Truth {
    if (this.depth > DEEPEST_CONDITION) return undefined;
    this.depth++;
    const truth = this.truthOfNode(this.isOperand(expression) ? unwrap(expression) : constantValueOf(expression));
    this.depth--;
    return truth;
  }

  private truthOfNode(node: ts.Expression): Truth {
    if (node.kind === Kind.FalseKeyword) return false;
    if (this.isOperand(node)) return isObjectPart(this.argument) || undefined;
    if (ts.isPrefixUnaryExpression(node))
      return node.operator === Kind.ExclamationToken ? not(this.truthOf(node.operand)) : undefined;
    if (ts.isCallExpression(node)) return this.mayHold(node) ? undefined : false;
    if (ts.isConditionalExpression(node)) {
      const truth = this.truthOf(node.condition);
      return truth === undefined ? undefined : this.truthOf(truth ? node.whenTrue : node.whenFalse);
    }
    if (!ts.isBinaryExpression(node)) return undefined;
    const { left, right } = node;
    const operator = operatorOf(node);
    if (operator === "&&" || operator === "||") {
      const decisive = operator === "||";
      const truths = [this.truthOf(left), this.truthOf(right)];
      return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
    }
    if (operator === "instanceof")
      return this.isOperand(left) && this.isForeignTo(this.instancesOf(right)) ? false : undefined;
    const differs = isEqualityTest(node) && eitherWay(node, (probed, other) => this.differ(probed, other));
    return differs ? operator.startsWith("!") : undefined;
  }

  /** A type guard for another class, or a base's method that rejects the argument too. */
  private mayHold(call: ts.CallExpression): boolean {
    const { checker } = this.project;
    const [first] = call.arguments;
    if (!first || !this.isOperand(first)) return true;
    const signature = checker.getResolvedSignature(call);
    const guarded = signature && checker.getTypePredicateOfSignature(signature)?.type;
    if (guarded) return !this.isForeignTo(guarded) || checker.isTypeAssignableTo(this.argument, guarded);
    const isOnSelf = isAccess(call.expression) && /^(this|super)$/.test(call.expression.expression.getText());
    const targets =
      isOnSelf && /eq/i.test(calleeName(call) ?? "") ? targetsOf(this.project, call.expression) : undefined;
    const others = targets?.filter((fn) => fn !== this.fn) ?? [];
    const rejects = (fn: FunctionWithBody): boolean =>
      new GuardReader(this.project, fn, this.receiver, this.argument, this.depth + DEEPEST_CONDITION / 4).rejects();
    return others.length === 0 || !others.every(rejects);
  }

  /** Whether `probed`, which is about the argument, cannot be the same as `other`. */
  private differ(probed: ts.Expression, other: ts.Expression): boolean {
    const { checker } = this.project;
    if (this.isOperand(probed))
      return isThis(other) ? this.isForeignTo(this.receiver) : /^(null|undefined)$/.test(other.getText());
    if (ts.isTypeOfExpression(probed) && this.isOperand(probed.expression) && ts.isStringLiteralLike(other)) {
      const kind = primitiveKindOf(this.argument) ?? "object";
      return other.text !== kind && !(kind === "number" && other.text === "bigint") && other.text !== "function";
    }
    if (!ts.isPropertyAccessExpression(probed) || !this.isOperand(probed.expression)) return false;
    const { text: name } = probed.name;
    if (name === "constructor")
      return this.isForeignTo(other.getText() === "this.constructor" ? this.receiver : this.instancesOf(other));
    const member = checker.getApparentType(this.argument).getProperty(name);
    const isOwnField = ts.isPropertyAccessExpression(other) && isThis(other.expression);
    const expected = isOwnField ? this.typeOfMember(this.receiver, other.name.text) : checker.getTypeAtLocation(other);
    if (!expected || tsutils.unionConstituents(expected).some(tsutils.isIntrinsicUndefinedType)) return false;
    if (!member) return (isOwnField || expected.isLiteral()) && this.hasNoSubclass();
    const actual = checker.getTypeOfSymbol(member);
    return actual.isLiteral() && expected.isLiteral() && actual.value !== expected.value;
  }

  private hasNoSubclass(): boolean {
    const declaration = this.argument.symbol?.valueDeclaration;
    if (primitiveKindOf(this.argument)) return true;
    return (
      declaration !== undefined &&
      isNominal(this.project, this.argument) &&
      subtypesOf(this.project, declaration).size === 0
    );
  }

  private typeOfMember(type: ts.Type, name: string): ts.Type | undefined {
    const member = type.getProperty(name);
    return member && this.project.checker.getTypeOfSymbol(member);
  }

  private instancesOf(constructor: ts.Expression): ts.Type | undefined {
    const type = this.project.checker.getTypeAtLocation(constructor);
    const hasOwnTest = type.getProperties().some(({ name }) => name.startsWith("__@hasInstance"));
    return hasOwnTest || constructor.getText() === "Object" ? undefined : this.typeOfMember(type, "prototype");
  }

  private isForeignTo(type: ts.Type | undefined): boolean {
    const parts = type ? declaredPartsOf(this.project.checker, type) : [];
    return parts.length > 0 && parts.every((part) => areUnrelated(this.project, this.argument, part));
  }

  /** The parameter, as long as nothing converts it, or a constant that only casts it. */
  private isOperand(expression: ts.Expression): boolean {
    const name = unwrap(expression);
    if (!ts.isIdentifier(name)) return false;
    const [value, ...others] = valuesOfName(name).map(unwrap);
    if (declarationOf(name) === this.parameter) return value === undefined;
    const isCast =
      value !== undefined && others.length === 0 && ts.isIdentifier(value) && declarationOf(value) === this.parameter;
    return isCast && this.isOperand(value);
  }
}

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}
