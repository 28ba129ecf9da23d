import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { findFiles } from "../../src/cli/discovery/files.js";
import { ignorePatternsAt } from "../../src/cli/discovery/git-ignore.js";
import { TsConfigs } from "../../src/cli/discovery/tsconfigs.js";
import { projectWith } from "../support/disk.js";

const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

function found(root, ...paths) {
  const starts = (paths.length > 0 ? paths : ["."]).map((each) => path.join(root, each));
  return namesIn(root, findFiles(starts, new TsConfigs()));
}

function namesIn(root, files) {
  return files.filter(({ skipped }) => !skipped).map(({ file }) => path.relative(root, file));
}

describe("the command's choice of files", () => {
  it("takes every extension of a script or a component, and nothing else", () => {
    const sources = ["a.cjs", "b.cts", "c.js", "d.jsx", "e.mjs", "f.mts", "g.ts", "h.tsx", "i.vue", "j.svelte"];
    expect(found(projectWith(empty(...sources, "a.json", "a.css")))).toEqual(sources);
  });

  it("skips dependencies, hidden folders and bundles", () => {
    const root = projectWith(empty("a.ts", "node_modules/x/a.js", "web/vendor/a.js", ".next/a.js", "a.min.js"));
    expect(found(root)).toEqual(["a.ts"]);
  });

  it("takes from a hidden or vendored folder what a tsconfig includes", () => {
    const root = projectWith({
      "tsconfig.json": { include: ["src", ".storybook/*"] },
      ...empty("src/vendor/a.ts", "src/vendor/b.js", "src/.well-known/a.ts", "src/.cache/a.ts", ".storybook/a.ts"),
    });
    expect(found(root)).toEqual([".storybook/a.ts", "src/.well-known/a.ts", "src/vendor/a.ts"]);
  });

  it("knows a minified file by its content, and takes a written file with a long line of data", () => {
    const root = projectWith({
      "app-4f3a2b.js": `/*! licence */\n${"a=f(b);".repeat(200)}`,
      "logo.js": `export const logo = atob("${"QUJD".repeat(9000)}");`,
      "table.js": `export const table = [${"{x:1},".repeat(900)}];`,
    });
    expect(found(root)).toEqual(["logo.js", "table.js"]);
  });

  it("says why it skips code, naming a folder once", () => {
    const root = projectWith(
      empty("A.TS", "a.astro", "a.min.js", "dist/a.js", "dist/b.js", "out/a.d.ts", "vendor/a.php"),
    );
    expect(findFiles([root], new TsConfigs()).map(({ skipped }) => skipped)).toEqual([
      { kind: "language", path: path.join(root, "A.TS") },
      { kind: "language", path: path.join(root, "a.astro") },
      { kind: "generated", path: path.join(root, "a.min.js") },
      { kind: "generated", path: path.join(root, "dist/") },
    ]);
  });

  it.each([
    [["*.test.ts"], ["a.ts", "old/a.ts", "src/old/a.ts"]],
    [["old"], ["a.ts", "src/a.test.ts"]],
    [["./old/**"], ["a.ts", "src/a.test.ts", "src/old/a.ts"]],
    [
      ["{old,src}/**/*.ts", "!**/*.test.ts"],
      ["a.ts", "src/a.test.ts"],
    ],
  ])("leaves out what %j matches", (patterns, kept) => {
    const root = projectWith(empty("a.ts", "old/a.ts", "src/a.test.ts", "src/old/a.ts"));
    expect(namesIn(root, findFiles([root], new TsConfigs(), ignorePatternsAt(root, patterns)))).toEqual(kept);
  });

  it("skips an output folder at a package's root, but not a feature called build", () => {
    const root = projectWith(empty("dist/a.js", "app/package.json", "app/build/a.js", "app/src/build/a.js"));
    expect(found(root)).toEqual(["app/src/build/a.js"]);
  });

  it("skips JavaScript that was compiled beside its source", () => {
    const root = projectWith(empty("a.ts", "a.js", "b.mts", "b.mjs", "c.tsx", "c.js"));
    expect(found(root)).toEqual(["a.ts", "b.mts", "c.tsx"]);
  });

  it("skips the tsconfig's outDir", () => {
    const root = projectWith({ "tsconfig.json": { compilerOptions: { outDir: "lib" } }, ...empty("a.ts", "lib/a.js") });
    expect(found(root)).toEqual(["a.ts"]);
  });

  it("keeps a folder called build that holds the project's TypeScript", () => {
    const root = projectWith({ "tsconfig.json": {}, ...empty("build/a.ts", "dist/a.js", "dist/a.d.ts") });
    expect(found(root)).toEqual(["build/a.ts"]);
  });

  it("follows nested .gitignore files, the innermost first", () => {
    const root = projectWith({
      ".gitignore": "\uFEFF*.gen.ts\r\n/cache/\r\n",
      "api/.gitignore": "!kept.gen.ts",
      ...empty("a.gen.ts", "cache/a.ts", "api/cache/a.ts", "api/kept.gen.ts", "api/lost.gen.ts"),
    });
    expect(found(root)).toEqual(["api/cache/a.ts", "api/kept.gen.ts"]);
  });

  it("applies what the repository ignores to a folder inside it", () => {
    const files = { ".git/info/exclude": "mine.ts", ".gitignore": "*.gen.ts" };
    const root = projectWith({ ...files, ...empty("src/a.ts", "src/a.gen.ts", "src/mine.ts") });
    expect(found(root, "src")).toEqual(["src/a.ts"]);
  });

  it("checks a path that is named, even if it would be skipped", () => {
    const root = projectWith({ ".gitignore": "tmp", ...empty(".git/HEAD", "tmp/x/a.ts", "dist/a.js") });
    expect(found(root, "tmp/x", "dist/a.js")).toEqual(["dist/a.js", "tmp/x/a.ts"]);
  });

  it("lists a file once, however many paths and links reach it", () => {
    const root = projectWith(empty("src/a.ts"));
    fs.symlinkSync(root, path.join(root, "src/loop"));
    expect(found(root, ".", "src/a.ts", "src/loop")).toEqual(["src/a.ts"]);
  });
});
