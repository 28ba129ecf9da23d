import type { ESLint } from "eslint";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { NAMESPACE } from "../../configs.js";
import { rules } from "../../index.js";
import { SetupError } from "../../utils/setup-error.js";
import { createESLint } from "../dependencies.js";
import { printable } from "../wording.js";
import type { Format } from "./format.js";
import { github } from "./github.js";
import { sarif } from "./sarif.js";

export async function loadFormat(name: string): Promise<Format> {
  switch (name) {
    case "frames":
      return (await import("./frames.js")).frames;
    case "github":
      return github;
    case "sarif":
      return sarif;
    case "json":
      return (results) => JSON.stringify(results);
    case "stylish":
      return stylish;
    default: {
      const formatter = await loadFormatter(name);
      return (results) => formatter.format(results);
    }
  }
}

/** ESLint's own, which prints nothing for a clean run and so need not be loaded for one. */
const stylish: Format = async (results, { terminal }) => {
  const reported = results.filter(({ messages }) => messages.length > 0);
  if (reported.length === 0) return "";
  const formatter = await loadFormatter("stylish");
  const output = await formatter.format(reported.map((each) => ({ ...each, filePath: printable(each.filePath) })));
  // It takes its colours from standard output, even if the text goes to a file.
  return process.stdout.isTTY && !terminal ? stripVTControlCharacters(output) : output;
};

async function loadFormatter(name: string): Promise<ESLint.Formatter> {
  // This ESLint linted nothing, so it cannot know the rules behind the results.
  const eslint = Object.assign(await createESLint({ overrideConfigFile: true }), { getRulesMetaForResults });
  try {
    return await eslint.loadFormatter(name.startsWith(".") ? path.resolve(name) : name);
  } catch (error) {
    const { message } = error as Error;
    const advice =
      "Use frames, stylish, github, sarif, json, html, an installed formatter package or the path of a file.";
    const isMissing = /Cannot find (module|package)/.test(message);
    throw new SetupError(`--format ${name} cannot be loaded. ${isMissing ? advice : message}`);
  }
}

function getRulesMetaForResults(results: readonly ESLint.LintResult[]): Record<string, unknown> {
  const messages = results.flatMap((result) => [...result.messages, ...result.suppressedMessages]);
  const entries = messages.flatMap(({ ruleId }): [string, unknown][] => {
    const rule = rules[ruleId?.replace(`${NAMESPACE}/`, "") ?? ""];
    return ruleId && rule ? [[ruleId, rule.meta]] : [];
  });
  return Object.fromEntries(entries);
}
