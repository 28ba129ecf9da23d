// Writes docs/conventions.md from the registry. Run it after a build.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { code, formatPage, isMain, table } from "./pages.js";

export const PAGE = fileURLToPath(new URL("../docs/conventions.md", import.meta.url));

const INTRODUCTION = `# Conventions

<!-- Generated from src/conventions by scripts/generate-conventions.mjs. -->

The rules judge by facts: types, the flow of values, and what the code returns when it is interpreted. This page lists every
place where they go by what words usually mean instead.

A convention reads whole words of a declared name, such as that of a function, a type or a field, or of a doc comment. It never
reads the name of a local variable or a comment inside a function.`;

const SECTIONS = {
  recognises: `## Conventions that recognise

These say what a declaration is. [Settings](settings.md) add your own names for equalities, hashes and comparators.`,
  doubts: `## Conventions that doubt

These make a finding [potential](settings.md#report), and never remove it. Each is kept only while real code in two unrelated
projects needs it.`,
};

export function renderPage(conventions) {
  const sections = Object.entries(SECTIONS).map(([role, introduction]) => {
    const rows = conventions
      .filter((each) => each.role === role)
      .sort((a, b) => a.name.localeCompare(b.name, "en"))
      .map(({ name, reason, examples }) => [code(name), reason, examples.map(code).join(", ")]);
    return `${introduction}\n\n${table(["Name", "Reason", "Examples"], rows)}`;
  });
  return formatPage(PAGE, [INTRODUCTION, ...sections]);
}

if (isMain(import.meta.url)) {
  await import("../dist/rules/index.js");
  const { allConventions } = await import("../dist/conventions/convention.js");
  writeFileSync(PAGE, await renderPage(allConventions()));
}
