import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { CHECKOUT } from "../support/disk.js";

/** For each file of some folders, what it imports from the source and what it exports. */
function modulesIn(...folders) {
  const files = folders.flatMap((folder) =>
    fs.readdirSync(path.join(CHECKOUT, folder), { recursive: true }).map((file) => path.join(folder, file)),
  );
  return files
    .filter((file) => /\.m?[jt]s$/.test(file))
    .map((file) => {
      const text = fs.readFileSync(path.join(CHECKOUT, file), "utf8");
      const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
      const imports = ts
        .preProcessFile(text)
        .importedFiles.map(({ fileName }) => path.join(path.dirname(file), fileName))
        .map((target) => target.replace(/^dist\b/, "src").replace(/\.js$/, ".ts"));
      const exports = statements
        .filter((each) => each.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
        .flatMap((each) => each.declarationList?.declarations ?? each)
        .flatMap(({ name }) => name?.text ?? []);
      return { file, imports, exports, words: new Set(text.match(/\w+/g)) };
    });
}

describe("the source", () => {
  const source = modulesIn("src");

  it("has no cycle of imports, not even of types", () => {
    const importsOf = new Map(source.map(({ file, imports }) => [file, imports]));
    const cycles = [];
    const done = new Set();
    const visit = (file, way) => {
      if (way.includes(file)) cycles.push([...way.slice(way.indexOf(file)), file].join(" > "));
      else if (!done.has(file)) for (const next of importsOf.get(file) ?? []) visit(next, [...way, file]);
      done.add(file);
    };
    for (const { file } of source) visit(file, []);
    expect(cycles).toEqual([]);
  });

  it("exports only what another file uses", () => {
    const all = [...source, ...modulesIn("tests", "scripts")];
    const unused = source
      .filter(({ file }) => file !== path.join("src", "index.ts"))
      .flatMap(({ file, exports }) =>
        exports
          .filter((name) => !all.some((other) => other.file !== file && other.words.has(name)))
          .map((name) => `${file}: ${name}`),
      );
    expect(unused).toEqual([]);
  });
});
