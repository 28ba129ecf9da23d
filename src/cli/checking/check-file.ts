import type { ESLint } from "eslint";
import path from "node:path";
import ts from "typescript";
import { NAMESPACE } from "../../configs.js";
import { rules } from "../../rules/index.js";
import { getOrCreate } from "../../utils/caches.js";
import type { Rule } from "../../utils/create-rule.js";
import { runCheck, type Finding } from "../../utils/findings.js";
import { lineOf } from "../../utils/layout.js";
import { projectOf } from "../../utils/project.js";
import type { RuleSetup } from "../discovery/rule-setup.js";
import { isComponent } from "../file-kinds.js";
import type { Gap } from "../gaps.js";
import { displayPath } from "../paths.js";
import { resultOf } from "../results.js";
import { replay } from "./replay.js";
import { syntaxErrorIn } from "./syntax-errors.js";
import { unresolvedImportsIn } from "./unresolved-imports.js";

export interface Outcome {
  readonly results: readonly ESLint.LintResult[];
  readonly gaps: readonly Gap[];
}

const RULES: Readonly<Record<string, Pick<Rule<[], string>, "check">>> = rules;

/** Asks the rules directly. ESLint is called in only for a file with a finding, or with a directive about the rules. */
export function checkFile(program: ts.Program, sourceFile: ts.SourceFile, setup: RuleSetup): Outcome {
  const file = path.resolve(sourceFile.fileName);
  const text = (isComponent(file) ? ts.sys.readFile(file) : undefined) ?? sourceFile.text;
  // This binds the program, which gives each node its parent.
  const project = projectOf(program, setup.settings);

  const syntaxError = syntaxErrorIn(sourceFile);
  if (syntaxError) return { results: [resultOf(file, text, { messages: [syntaxError] })], gaps: [] };

  const gaps = unresolvedImportsIn(sourceFile, project.checker).map((specifier): Gap => ({
    kind: "import",
    name: specifier.startsWith(".") ? `${specifier} in ${displayPath(file)}` : specifier,
  }));

  const known = new Map<string, readonly Finding[]>();
  const findingsOf = (name: string, options: readonly unknown[]): readonly Finding[] =>
    getOrCreate(known, name, () => {
      const { findings, failures } = runCheck(
        (RULES[name] as Rule<[], string>).check,
        { project, sourceFile },
        options,
      );
      for (const { node } of failures) {
        const place = `${displayPath(node.getSourceFile().fileName)}:${lineOf(node)}`;
        gaps.push({ kind: "failure", name: `${NAMESPACE}/${name} at ${place}` });
      }
      return findings;
    });

  // A directive can turn a rule on or change its options, so then ESLint decides what is asked.
  const mayHaveDirective = text.includes(`${NAMESPACE}/`) && text.includes("eslint");
  const needsESLint =
    mayHaveDirective ||
    Object.entries(setup.rules).some(([name, [, ...options]]) => findingsOf(name, options).length > 0);
  const messages = needsESLint ? replay({ sourceFile, text, findingsOf }, setup) : {};
  return { results: [resultOf(file, text, messages)], gaps };
}
