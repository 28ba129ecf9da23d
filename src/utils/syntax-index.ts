import ts from "typescript";
import { cached } from "./caches.js";
import { isEqualityTest, isOrderingTest } from "./expressions.js";
import { groupBy } from "./lists.js";
import { calleeName, isAssignment, isFunctionWithBody, isInJavaScript, walk, type FunctionWithBody } from "./syntax.js";

const { CallExpression, NewExpression, BinaryExpression, ObjectLiteralExpression, SwitchStatement } = ts.SyntaxKind;
const { PropertyAccessExpression, ClassDeclaration, ClassExpression, FunctionDeclaration, FunctionExpression } =
  ts.SyntaxKind;
const { ArrowFunction, MethodDeclaration, InterfaceDeclaration, ImportDeclaration, FirstTypeNode, LastTypeNode } =
  ts.SyntaxKind;

/** The nodes of a file that analyses start from, each list in source order. */
export interface SyntaxIndex {
  readonly calls: readonly ts.CallExpression[];
  readonly accesses: readonly ts.PropertyAccessExpression[];
  readonly constructions: readonly ts.NewExpression[];
  readonly assignments: readonly ts.BinaryExpression[];
  /** `===`, `!==`, `==` and `!=`. */
  readonly equalityTests: readonly ts.BinaryExpression[];
  /** `<`, `<=`, `>` and `>=`. */
  readonly orderingTests: readonly ts.BinaryExpression[];
  readonly switches: readonly ts.SwitchStatement[];
  /** Functions and methods, but no constructors or accessors. */
  readonly functions: readonly FunctionWithBody[];
  readonly classes: readonly ts.ClassLikeDeclaration[];
  readonly objectLiterals: readonly ts.ObjectLiteralExpression[];
}

/** One walk serves every analysis and rule. A walk of the whole project costs about 1% of parsing it, and ESLint's listeners more. */
export const syntaxIndexOf = cached((file: ts.SourceFile): SyntaxIndex => {
  const index: { -readonly [List in keyof SyntaxIndex]: SyntaxIndex[List][number][] } = {
    calls: [],
    accesses: [],
    constructions: [],
    assignments: [],
    equalityTests: [],
    orderingTests: [],
    switches: [],
    functions: [],
    classes: [],
    objectLiterals: [],
  };
  let hasTypes = false;
  walk(file, (node) => {
    switch (node.kind) {
      case CallExpression:
        index.calls.push(node as ts.CallExpression);
        break;
      case PropertyAccessExpression:
        index.accesses.push(node as ts.PropertyAccessExpression);
        break;
      case NewExpression:
        index.constructions.push(node as ts.NewExpression);
        break;
      case BinaryExpression:
        if (isAssignment(node)) index.assignments.push(node);
        else if (isEqualityTest(node)) index.equalityTests.push(node);
        else if (isOrderingTest(node)) index.orderingTests.push(node as ts.BinaryExpression);
        break;
      case SwitchStatement:
        index.switches.push(node as ts.SwitchStatement);
        break;
      case FunctionDeclaration:
      case FunctionExpression:
      case ArrowFunction:
      case MethodDeclaration:
        if (isFunctionWithBody(node)) index.functions.push(node);
        break;
      case ClassDeclaration:
      case ClassExpression:
        index.classes.push(node as ts.ClassLikeDeclaration);
        break;
      case ObjectLiteralExpression:
        index.objectLiterals.push(node as ts.ObjectLiteralExpression);
        break;
      case InterfaceDeclaration:
      case ImportDeclaration:
        return false;
    }
    const isType = node.kind >= FirstTypeNode && node.kind <= LastTypeNode;
    hasTypes ||= isType;
    return !isType;
  });
  if (hasTypes && isInJavaScript(file))
    index.orderingTests = index.orderingTests.filter((test) => !mayBracketTypes(test));
  return index;
});

/** TypeScript reads Flow's `new Promise<void>(start)` in a JavaScript file as two comparisons. */
function mayBracketTypes({ left, operatorToken, right }: ts.BinaryExpression): boolean {
  return left.end === operatorToken.getStart() && operatorToken.end === right.getStart();
}

/** A file's calls of the names that pass a test, name by name. Each name is tested once, however often it is called. */
export function callsNamed(file: ts.SourceFile, test: (name: string) => unknown): ts.CallExpression[] {
  const found: ts.CallExpression[][] = [];
  callsByName(file).forEach((calls, name) => test(name) && found.push(calls));
  return found.flat();
}

const callsByName = cached((file: ts.SourceFile) => groupBy(syntaxIndexOf(file).calls, calleeName));

/** Merges lists of nodes. Of two that start together, the outer comes first. */
export function inSourceOrder<Found extends ts.Node>(...lists: (readonly Found[])[]): Found[] {
  return ([] as Found[]).concat(...lists).sort((a, b) => a.pos - b.pos || b.end - a.end);
}
