import type { Linter } from "eslint";
import fs from "node:fs";
import type * as Sarif from "sarif";
import { NAMESPACE } from "../../configs.js";
import { rules } from "../../rules/index.js";
import { docsUrl, manifest } from "../../utils/manifest.js";
import { describeGaps, isFatal } from "../gaps.js";
import { repositoryPath } from "../paths.js";
import { isError } from "../results.js";
import type { Format } from "./format.js";

/** Code scanning needs a rule for every result, and ESLint gives none to a file that does not parse. */
const SYNTAX_ERROR: Sarif.ReportingDescriptor = {
  id: "syntax-error",
  shortDescription: { text: "The file does not parse" },
  help: { text: "A file is checked only once its syntax is valid." },
};

/** SARIF 2.1.0, with paths that are relative to the repository and each rule's page as its help. */
export const sarif: Format = (results, { gaps }) => {
  const descriptors = [...Object.entries(rules).map(([name, { meta }]) => descriptorOf(name, meta.docs)), SYNTAX_ERROR];
  const notification: Sarif.Notification = { level: "warning", message: messageOf(describeGaps(gaps)) };
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: manifest.name, version: manifest.version, rules: descriptors } },
        invocations: [
          {
            executionSuccessful: !gaps.some(isFatal),
            toolExecutionNotifications: gaps.length > 0 ? [notification] : [],
          },
        ],
        columnKind: "utf16CodeUnits",
        results: results.flatMap(({ filePath, messages }) => messages.map((each) => resultOf(filePath, each))),
      },
    ],
  };
  return JSON.stringify(log, undefined, 2);
};

function descriptorOf(name: string, docs: { description: string } | undefined): Sarif.ReportingDescriptor {
  const description = docs?.description ?? name;
  const page = new URL(docsUrl(`rules/${name}`));
  const help = fs.existsSync(page) ? standalone(fs.readFileSync(page, "utf8")) : description;
  return {
    id: `${NAMESPACE}/${name}`,
    name,
    shortDescription: { text: description },
    fullDescription: { text: description },
    help: { text: help, markdown: help },
  };
}

/** A page without its generated head, and without links to other pages, which would lead nowhere on a code host. */
function standalone(page: string): string {
  return page
    .replace(/^[^]*?<!-- end auto-generated rule header -->/, "")
    .replace(/\[([^\]]*)\]\([\w./-]+\.md(#[\w-]*)?\)/g, "$1")
    .trim();
}

function resultOf(filePath: string, report: Linter.LintMessage): Sarif.Result {
  const { ruleId, message, line, column, endLine, endColumn, suggestions = [] } = report;
  const artifactLocation = { uri: repositoryPath(filePath).split("/").map(encodeURIComponent).join("/") };
  const region = { startLine: line, startColumn: Math.max(column, 1), endLine, endColumn };
  const fixes = suggestions.map(({ desc, fix: { range, text } }): Sarif.Fix => {
    const deletedRegion = { charOffset: range[0], charLength: range[1] - range[0] };
    const replacements = [{ deletedRegion, insertedContent: { text } }];
    return { description: messageOf(desc), artifactChanges: [{ artifactLocation, replacements }] };
  });
  return {
    ruleId: ruleId ?? SYNTAX_ERROR.id,
    level: isError(report) ? "error" : "warning",
    message: messageOf(message),
    locations: [{ physicalLocation: { artifactLocation, region } }],
    ...(fixes.length > 0 && { fixes }),
  };
}

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` is a link. */
function messageOf(text: string): Sarif.Message {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}
