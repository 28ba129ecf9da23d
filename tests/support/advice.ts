import ts from "typescript";
import { expect, it } from "vitest";
import { findAll } from "../../src/utils/syntax.js";
import { findingsIn } from "./findings.js";
import { createProgram, typeErrorsIn } from "./programs.js";

/** The code that a reference rule's message quotes is that of its suggestion, and compiles even where there is none. */
export function testAdvice(rule, invalid) {
  it.each(invalid)("gives advice that compiles: $name", (test) => {
    const { code, filename = "file.ts", files, compilerOptions } = test;
    const typeErrors = (text) => typeErrorsIn(createProgram({ ...files, [filename]: text }, compilerOptions), filename);
    const findings = findingsIn(rule, test).findings.filter(({ doubt }) => !doubt);
    expect(findings).toHaveLength(test.errors.length);
    for (const { node, data, suggest = [] } of findings) {
      const [, verb, advice] =
        /^(Write|Assert on|Key by|Pass keys|.* with) [^`]*`(.+)`( instead)?$/.exec(data?.advice) ?? [];
      if (!advice) continue;
      const edits = suggest.flatMap(({ edits }) => edits.map(({ text }) => text));
      // The rule tester type-checks what a suggestion writes.
      if (edits.some((text) => text.includes(advice))) continue;
      expect(suggest.filter(({ messageId }) => messageId !== "compareIdentity")).toEqual([]);
      const [target, text] = useOfAdvice(node, verb, advice);
      const before = typeErrors(code);
      const after = typeErrors(code.slice(0, target.getStart()) + text + code.slice(target.end));
      // Advice may name a namespace that the file has yet to import.
      expect(after.filter((error) => !before.includes(error) && !/^Cannot find name '[A-Z]/.test(error))).toEqual([]);
    }
  });
}

/** An expression, and what to put in its place so that the advice is evaluated there. */
function useOfAdvice(node, verb, advice) {
  const beside = (target, text) => [target, `(void (${text}), ${target.getText()})`];
  if (verb.endsWith("with")) {
    const list = ts.isCallOrNewExpression(node) && !ts.isCallOrNewExpression(node.parent) ? node.arguments[0] : node;
    return beside(list, `Array.from(${list.getText()}).map(${advice})`);
  }
  if (verb === "Write") return beside(node, advice);
  const operands = [node, ...findAll(node, ts.isExpression)].filter((each) => advice.startsWith(each.getText()));
  return beside(operands.toSorted((a, b) => b.getWidth() - a.getWidth())[0] ?? node, advice);
}
