import type ts from "typescript";
import { isInsideTest } from "../analysis/tests.js";
import { recognising } from "./convention.js";

const testFile = recognising({
  name: "test-file",
  reason: "A file with `test` or `spec` before its extension, or in a folder of tests, holds test code.",
  examples: ["/src/cart.test.ts", "/src/__tests__/cart.ts", "/test/helpers.js"],
  read: (_, path) => /[._-](test|spec|bench)\.\w+$|\/(__tests__|tests?|specs?)\//.test(path),
});

/** Whether a node is in a test file, a test or an assertion. */
export function isTestCode(program: ts.Program, node: ts.Node): boolean {
  const projectRoot = program.getCurrentDirectory();
  const { fileName } = node.getSourceFile();
  // The folders above the project say nothing about it.
  const path = fileName.startsWith(projectRoot) ? fileName.slice(projectRoot.length) : fileName;
  return testFile(path) ?? isInsideTest(node);
}
