import path from "node:path";
import { describe, expect, it } from "vitest";
import { loadProgram } from "../../src/cli/checking/programs.js";
import { planBatches } from "../../src/cli/discovery/batches.js";
import { findFiles } from "../../src/cli/discovery/files.js";
import { TsConfigs } from "../../src/cli/discovery/tsconfigs.js";
import { projectWith } from "../support/disk.js";

const OPTIONS = { lib: ["es5"], types: [], module: "esnext", moduleResolution: "bundler" };
const config = (fields, options = {}) => ({ compilerOptions: { ...OPTIONS, ...options }, ...fields });
const PRICE = "export const price = new Date();";

/** The type that the command sees for the first variable in a file. */
function typeSeenIn(name, files) {
  const root = projectWith(files);
  const [file, configs] = [path.join(root, name), new TsConfigs()];
  const found = findFiles([root], configs).map((each) => each.file);
  const { program } = loadProgram(planBatches(found, configs).batches.find((each) => each.files.includes(file)));
  const { declarationList } = program.getSourceFile(file).statements.find((statement) => statement.declarationList);
  const checker = program.getTypeChecker();
  return checker.typeToString(checker.getTypeAtLocation(declarationList.declarations[0]));
}

describe("the command's choice of types", () => {
  const aliased = 'import { price } from "@/price"; const seen = price;';
  const paths = { paths: { "@/*": ["./src/*"] } };

  it("uses the nearest tsconfig of each package in a monorepo", () => {
    const files = { "tsconfig.json": config(), "app/tsconfig.json": config({}, paths), "app/src/price.ts": PRICE };
    expect(typeSeenIn("app/src/a.ts", { ...files, "app/src/a.ts": aliased })).toBe("Date");
  });

  it("follows the references of a tsconfig that has no files", () => {
    const files = {
      "tsconfig.json": { files: [], references: [{ path: "./configs/app.json" }] },
      "configs/app.json": config({ include: ["../src"] }, { paths: { "@/*": ["../src/*"] } }),
    };
    expect(typeSeenIn("src/a.ts", { ...files, "src/price.ts": PRICE, "src/a.ts": aliased })).toBe("Date");
  });

  it("reads a referenced project that has not been built", () => {
    const files = {
      "core/tsconfig.json": config({}, { composite: true, outDir: "dist" }),
      "core/price.ts": PRICE,
      "app/tsconfig.json": config({ references: [{ path: "../core" }] }),
      "app/a.ts": 'import { price } from "../core/price"; const seen = price;',
    };
    expect(typeSeenIn("app/a.ts", files)).toBe("Date");
  });

  it("finds a variant such as tsconfig.test.json, and passes over a broken one", () => {
    const files = {
      "tsconfig.json": config({ include: ["src"] }),
      "tsconfig.old.json": "{ broken",
      "tsconfig.test.json": config({ include: ["test"] }, paths),
    };
    expect(typeSeenIn("test/a.ts", { ...files, "src/price.ts": PRICE, "test/a.ts": aliased })).toBe("Date");
  });

  it("lends a project's options to a script that it does not include", () => {
    const files = { "tsconfig.json": config({ include: ["src"] }, paths), "src/price.ts": PRICE };
    expect(typeSeenIn("tools/a.js", { ...files, "tools/a.js": aliased })).toBe("Date");
  });

  it("resolves require where there is no tsconfig", () => {
    const files = { "price.js": "exports.price = new Date();", "a.js": 'const seen = require("./price").price;' };
    expect(typeSeenIn("a.js", files)).toBe("Date");
  });

  it("keeps unrelated scripts apart", () => {
    expect(typeSeenIn("b.js", { "a.js": "var seen = 1;", "b.js": "var seen = new Date();" })).toBe("Date");
  });

  it("resolves a component through the tsconfig's paths, in either kind of module", () => {
    const component = `<script lang="ts">${PRICE}</script>`;
    const files = { "src/Price.vue": component, "src/a.mts": aliased.replace("@/price", "@/Price.vue") };
    const nodeNext = { module: "nodenext", moduleResolution: "nodenext" };
    for (const options of [paths, { ...paths, ...nodeNext }]) {
      expect(typeSeenIn("src/a.mts", { ...files, "tsconfig.json": config({}, options) })).toBe("Date");
    }
  });

  it("tells a Svelte component from the module of the same name", () => {
    const files = {
      "Price.svelte": `<script module lang="ts">${PRICE}</script>`,
      "Price.svelte.ts": "export const price = /./;",
    };
    const importing = (name) => ({ ...files, "a.ts": aliased.replace("@/price", name) });
    expect(typeSeenIn("a.ts", importing("./Price.svelte"))).toBe("Date");
    expect(typeSeenIn("a.ts", importing("./Price.svelte.js"))).toBe("RegExp");
  });

  it("takes the newest library for an edition that only a later TypeScript knows", () => {
    const files = { "tsconfig.json": config({}, { lib: ["es2031"] }), "a.ts": "const seen = [1].toSorted();" };
    expect(typeSeenIn("a.ts", files)).toBe("number[]");
  });

  it("loads every installed `@types` package for a project whose own TypeScript would", () => {
    const files = {
      "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
      "node_modules/@types/shop/index.d.ts": "declare const opening: Date;",
      "a.ts": "const seen = opening;",
    };
    const withVersion = (version) => ({ ...files, "node_modules/typescript/package.json": { version } });
    expect(typeSeenIn("a.ts", withVersion("5.9.3"))).toBe("Date");
    expect(typeSeenIn("a.ts", withVersion("7.0.2"))).toBe("any");
  });

  it("ends on references that form a cycle", () => {
    const files = {
      "a/tsconfig.json": config({ references: [{ path: "../b" }] }, { composite: true }),
      "b/tsconfig.json": config({ references: [{ path: "../a" }] }, { composite: true }),
    };
    expect(typeSeenIn("a/a.ts", { ...files, "a/a.ts": PRICE, "b/b.ts": PRICE })).toBe("Date");
  });
});
