import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { rules } from "../../src/index.js";
import { CHECKOUT } from "../support/disk.js";
import { lint } from "../support/lint.js";
import { createProgram, typeErrorsIn } from "../support/programs.js";

const read = (file) => fs.readFileSync(path.join(CHECKOUT, file), "utf8");

/** The TypeScript and JavaScript blocks of one section of a page. */
function examplesUnder(heading, page) {
  const section = page.split(/^## /m).find((each) => each.startsWith(`${heading}\n`)) ?? "";
  return [...section.matchAll(/^```(tsx?|jsx?)\b.*\n([^]*?)^```$/gm)].map(([, extension, code]) => ({
    filename: `example.${extension}`,
    code,
    compilerOptions: { types: code.includes('"node:') ? ["node"] : [] },
  }));
}

describe.each(Object.keys(rules))("the page of %s", (name) => {
  const page = () => read(`docs/rules/${name}.md`);

  it.each([
    { heading: "Incorrect", isReported: true },
    { heading: "Correct", isReported: false },
  ])("is right about every example under $heading", ({ heading, isReported }) => {
    const examples = examplesUnder(heading, page());
    expect(examples).not.toEqual([]);
    for (const { filename, code, compilerOptions } of examples) {
      expect(typeErrorsIn(createProgram({ [filename]: code }, compilerOptions), filename), code).toEqual([]);
      const messages = lint({ [name]: rules[name] }, code, { filename, compilerOptions });
      expect(messages.length > 0, code).toBe(isReported);
    }
  });

  it("states the rule's limits, and when to turn it off", () => {
    expect(page().match(/^## .*/gm)).toEqual(expect.arrayContaining(["## Limits", "## When to turn it off"]));
  });
});

describe("the docs", () => {
  const pages = fs.readdirSync(path.join(CHECKOUT, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));

  it("link only to files that exist", () => {
    const broken = ["README.md", ...pages.map((page) => `docs/${page}`)].flatMap((page) => {
      const prose = read(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
      const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)].map(([, target]) => target);
      const missing = targets.filter((target) => !fs.existsSync(path.join(CHECKOUT, path.dirname(page), target)));
      return missing.map((target) => `${page}: ${target}`);
    });
    expect(broken).toEqual([]);
  });

  it("quote the real report for the README's example", () => {
    const [, code, quoted] = /```ts\n([^]*?)```\s+```text\n([^]*?)```/.exec(read("README.md"));
    const [{ line, column, message }] = lint({ "symmetric-equals": rules["symmetric-equals"] }, code);
    expect(quoted.replace(/\s+/g, " ")).toContain(`${line}:${column} error ${message.replace(/\.$/, "")}`);
  });
});
