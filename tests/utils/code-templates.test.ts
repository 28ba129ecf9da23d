import ts from "typescript";
import { expect, it } from "vitest";
import { negateTemplate, replaceWithTemplate } from "../../src/utils/code-templates.js";
import { findAll } from "../../src/utils/syntax.js";
import { createProgram, ROOT } from "../support/programs.js";

/** The code with its `===` replaced by a template, or nothing if that is unsafe. */
function rewrite(code, template) {
  const program = createProgram({ "file.ts": code });
  const binaries = findAll(program.getSourceFile(`${ROOT}/file.ts`), ts.isBinaryExpression);
  const target = binaries.find(({ operatorToken }) => operatorToken.getText() === "===");
  const edit = replaceWithTemplate(program.getTypeChecker(), target, template, target.left, target.right);
  return edit && code.slice(0, edit.range[0]) + edit.text + code.slice(edit.range[1]);
}

it.each([
  ["wraps a receiver that binds loosely", "f(new A === b)", "$a.eq($b)", "f((new A).eq(b))"],
  ["wraps code that binds more loosely than its place", "x && a === b", "$a || $b", "x && (a || b)"],
  ["wraps `||` beside `??`", "a === b ?? x", "$a || $b", "(a || b) ?? x"],
  ["wraps a conditional that is a condition", "a === b ? 1 : 2", "$a ? $b : 0", "(a ? b : 0) ? 1 : 2"],
  ["adds no needless parentheses", "x || a === b", "$a.n < $b.n", "x || a.n < b.n"],
  ["keeps a statement apart from the one before", "x\nawait a === b", "$a.eq($b)", "x\n;(await a).eq(b)"],
  ["takes no operand's text for a placeholder", "f($b === $a)", "$a.eq($b)", "f($b.eq($a))"],
  ["refuses to evaluate a call twice", "a() === b", "$a && $a.eq($b)", undefined],
  ["refuses to swap two calls", "a() === b()", "$b.eq($a)", undefined],
  ["refuses a name that is not in scope", "a === b", "Equal.equals($a, $b)", undefined],
])("%s", (_name, code, template, expected) => {
  expect(rewrite(code, template)).toBe(expected);
});

it.each([
  ["$a.eq($b)", "!$a.eq($b)"],
  ["$a.cmp($b) === 0", "$a.cmp($b) !== 0"],
  ["$a.cmp($b) < 0", "!($a.cmp($b) < 0)"],
])("negates %s", (template, expected) => {
  expect(negateTemplate(template)).toBe(expected);
});
