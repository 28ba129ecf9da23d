import ts from "typescript";

const TEST_FILE = /[._-](test|spec|bench)\.\w+$|\/(__tests__|tests?|specs?)\//;
const TEST_CALL = /^(it|test|describe|suite|bench|expect|assert|console\.assert|fc\.\w+)\b/;

/** Whether a node is in a test file, a test or an assertion. */
export function isTestCode(program: ts.Program, node: ts.Node): boolean {
  const projectRoot = program.getCurrentDirectory();
  const { fileName } = node.getSourceFile();
  // The folders above the project say nothing about it.
  const path = fileName.startsWith(projectRoot) ? fileName.slice(projectRoot.length) : fileName;
  const isTestCall = (each: ts.Node): boolean => ts.isCallExpression(each) && TEST_CALL.test(each.expression.getText());
  return TEST_FILE.test(path) || ts.findAncestor(node.parent, isTestCall) !== undefined;
}
