import ts from "typescript";
import { cached, getOrCreate, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { calleeName, findAll, isAssignment, isFunctionWithBody, unwrap, withWrappers } from "../../utils/syntax.js";
import { sourceFilesOf } from "../hierarchy.js";
import { memberOf, type Method } from "../members.js";
import { declaredNameOf } from "../owners.js";

type MethodCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

/** A call anywhere in the project that takes a method's result for an object like its receiver. */
export function findUseOfResult(project: Project, method: Method): ts.CallExpression | undefined {
  const isOwnMember = (name: string): boolean => memberOf(project, method.owner, name) !== undefined;
  return usedCallsByName(project)
    .get(method.name)
    ?.find(
      (call) =>
        (replacesReceiver(call) || deliversFreshReceiver(call) || membersReadFrom(call).some(isOwnMember)) &&
        functionOf(project.checker, call.expression) === method.fn,
    );
}

const usedCallsByName = cached((project: Project): ReadonlyMap<string, readonly MethodCall[]> => {
  const byName = new Map<string, MethodCall[]>();
  for (const call of sourceFilesOf(project).flatMap(usedCallsIn)) {
    getOrCreate(byName, call.expression.name.text, () => []).push(call);
  }
  return byName;
});

const usedCallsIn = cached((file: ts.SourceFile): readonly MethodCall[] =>
  findAll(
    file,
    (node): node is MethodCall =>
      ts.isCallExpression(node) &&
      ts.isPropertyAccessExpression(node.expression) &&
      !ts.isExpressionStatement(node.parent),
  ),
);

/** `total = total.add(part)`. */
function replacesReceiver(call: MethodCall): boolean {
  const { parent } = withWrappers(call);
  return isAssignment(parent) && parent.left.getText() === call.expression.expression.getText();
}

/** `return new Path().copy(this)`: only the result can give the new object to anyone. */
function deliversFreshReceiver(call: MethodCall): boolean {
  const receiver = unwrap(call.expression.expression);
  const isFresh = ts.isNewExpression(receiver) || (ts.isCallExpression(receiver) && calleeName(receiver) === "clone");
  if (!isFresh) return false;
  const { parent } = withWrappers(call);
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) {
    return ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || isAssignment(parent);
  }
  // Other functions may return a call only to end with it.
  const fn = ts.findAncestor(parent, isFunctionWithBody);
  const isFactory = /^(clone|copy|from|of|create|make|with)(?![a-z])/.test((fn && declaredNameOf(fn)) ?? "");
  return isFactory || ts.isCallExpression(receiver);
}

/** The members that are read from a call's result without `?.`, at once or through a constant. */
function membersReadFrom(call: MethodCall): string[] {
  const { parent } = withWrappers(call);
  if (ts.isPropertyAccessExpression(parent)) return parent.questionDotToken ? [] : [parent.name.text];
  if (!ts.isVariableDeclaration(parent) || !(parent.parent.flags & ts.NodeFlags.Const)) return [];
  const { name } = parent;
  if (!ts.isIdentifier(name)) return name.elements.map((element) => element.getText());
  const uses = namesIn(parent.parent.parent.parent).get(name.text) ?? [];
  const reads = uses.filter((use) => use !== name).map((use) => use.parent);
  // Any other first use may be a test for an absent result.
  const isSureRead = (read: ts.Node): read is ts.PropertyAccessExpression =>
    ts.isPropertyAccessExpression(read) && !read.questionDotToken;
  const [first] = reads;
  return first && isSureRead(first) ? [first.name.text] : [];
}

const namesIn = cached((scope: ts.Node): ReadonlyMap<string, readonly ts.Identifier[]> => {
  const byText = new Map<string, ts.Identifier[]>();
  for (const name of findAll(scope, ts.isIdentifier)) {
    const isMemberName = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
    if (!isMemberName) getOrCreate(byText, name.text, () => []).push(name);
  }
  return byText;
});
