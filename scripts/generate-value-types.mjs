// Writes docs/value-types.md from the library table. Run it after a build.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { code, formatPage, isMain, table } from "./pages.js";

export const PAGE = fileURLToPath(new URL("../docs/value-types.md", import.meta.url));

const IDENTITY = {
  accidental: "wrong",
  "tracks-change": "detects change",
  interned: "right",
  meaningful: "not reported",
};
const LESS_THAN = {
  correct: "right",
  "sortable-text": "right, by text",
  text: "wrong, by text",
  "always-false": "always false",
  throws: "throws",
};
const LOOSE_EQUALITY = {
  "canonical-text": "matches its text",
  "exact-text": "matches one spelling",
  never: "false",
  throws: "throws",
};
const STRUCTURE = { hidden: "can pass for different values", unstable: "can fail for equal values" };

const codeOf = (template) => (template ? code(template.replace(/\$([ab])/g, "$1")) : "none");
const list = (names) => names.map(code).join(", ");

const typesOf = ({ symbols, major }) => list(symbols) + (major ? ` (version ${major})` : "");

function methodsOf({ returnsNew, mutable }) {
  const others = mutable ? "; others can mutate" : "";
  if (returnsNew.allBut) return returnsNew.allBut.length > 0 ? `all but ${list(returnsNew.allBut)}` : "all";
  return `${list(returnsNew.only) || "none"}${others}`;
}

function section(library, entries, majors) {
  const packages = [...new Set(entries.flatMap((entry) => entry.packages))];
  const templates = entries.map((entry) => [
    typesOf(entry),
    codeOf(entry.equals),
    codeOf(entry.compare),
    codeOf(entry.key),
  ]);
  const behaviour = entries.map((entry) => [
    typesOf(entry),
    IDENTITY[entry.identity],
    LESS_THAN[entry.lessThan],
    LOOSE_EQUALITY[entry.looseEquality],
    STRUCTURE[entry.structure] ?? "works",
    methodsOf(entry),
  ]);
  const notes = entries.filter(({ note }) => note).map(({ symbols, note }) => `- ${list(symbols)}: ${note}`);
  return [
    `## ${library}`,
    `Declared in ${packages.map((name) => code(name) + (majors[name] ? ` ${majors[name].join(" and ")}` : "")).join(", ")}.`,
    table(["Type", "Equality", "Comparator", "Key"], templates),
    table(["Type", "`a === b`", "`a < b`", '`a == "…"`', "`toEqual`", "Methods that return a new value"], behaviour),
    notes.join("\n"),
  ].join("\n\n");
}

const INTRODUCTION = `# Value types

<!-- Generated from src/libraries/value-types by scripts/generate-value-types.mjs. -->

A value type is one whose equal values can be separate objects. The rules know the types on this page, each with its
right comparison. "Key" is a primitive that can stand for the value in a native \`Set\` or \`Map\`.

A type is matched by the package and the name that declare it, so re-exports, aliases, subclasses, \`@types\` packages and
pnpm's folder layout all work. \`typescript\` stands for TypeScript's own library files. 

The tests run each library in the major versions that this page names, except VS Code's types, which exist only inside the
editor. An older major is taken to behave like the oldest one named. A newer one is still reported, but its advice names no method.

## Other types

Any other class or interface is a value type if it has a public equality such as \`equals\`, \`isEqual\` or \`eq\`, as a member
or as a static method, in source or in a declaration file. So is a class whose fields are read-only primitives, if its
\`toString\` prints them all and a method returns a new instance.

These are not value types:

- a class whose equality only tests \`this === other\`, a counter or a random id;
- a class with a private constructor that only makes constants or fills a pool.

[Settings](settings.md) add method names and value types, and mark types as compared by identity.

## Adding a library

Add an entry to a file in \`src/libraries/value-types\`, and a sample to \`tests/support/library-samples.ts\`. Name the
major version that you ran in \`versions.ts\`, then run \`npm run docs\`.`;

export function renderPage(entries, majors) {
  const libraries = [...new Set(entries.map(({ library }) => library))];
  const sections = libraries.map((name) =>
    section(
      name,
      entries.filter(({ library }) => library === name),
      majors,
    ),
  );
  return formatPage(PAGE, [INTRODUCTION, ...sections]);
}

if (isMain(import.meta.url)) {
  const { LIBRARY_TYPES } = await import("../dist/libraries/value-types/index.js");
  const { CHECKED_MAJORS } = await import("../dist/libraries/value-types/versions.js");
  writeFileSync(PAGE, await renderPage(LIBRARY_TYPES, CHECKED_MAJORS));
}
