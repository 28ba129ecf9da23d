// Compiles src into dist, then replaces the entry points with bundles that load faster.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { build } from "rolldown";

const ROOT = path.join(import.meta.dirname, "..");
const DIST = path.join(ROOT, "dist");
const BRIDGE = "\0bridge:";
const CONSTANTS = "constants:";
const require = createRequire(import.meta.url);

/** Takes 200 ms to load, for a function that is called only when the settings list types. */
const ON_FIRST_CALL = { "@typescript-eslint/type-utils": ["typeMatchesSomeSpecifier"] };

/** These are ES modules, and are imported as they are. */
const MODULES = ["fast-string-width", "fast-wrap-ansi"];

/**
 * Loads each dependency with `require`. To `import` a CommonJS file, Node scans all of its text for export names,
 * even if the file is loaded already. For TypeScript's 9 MB, that costs half a second and 60 MB in every ESLint process.
 */
const requireDependencies = {
  name: "require-dependencies",
  resolveId(id, importer) {
    if (id.startsWith(".") || id.startsWith("\0") || path.isAbsolute(id) || isBuiltin(id)) return null;
    return importer?.startsWith(BRIDGE) || MODULES.includes(id) ? { id, external: true } : BRIDGE + id;
  },
  load(id) {
    if (!id.startsWith(BRIDGE)) return null;
    const dependency = id.slice(BRIDGE.length);
    const required = `require("${dependency}")`;
    const forwarders = ON_FIRST_CALL[dependency]?.map(
      (name) => `export const ${name} = (...args) => ${required}.${name}(...args);`,
    );
    return forwarders?.join("\n") ?? `module.exports = ${required};`;
  },
};

/**
 * Turns each `ts.name` and `tsutils.name` into a constant that is read as the plugin loads. Both packages export through
 * getters, which the engine cannot inline, and the rules call them for nearly every node.
 */
const readExportsOnce = {
  name: "read-exports-once",
  transform(code, id) {
    // It asks the module itself what it has.
    if (id.endsWith("require-compiler-api.js")) return null;
    return code.replace(
      /^import (?:\* as )?(\w+) from "(typescript|ts-api-utils)";$/gm,
      `import * as $1 from "${CONSTANTS}$2";`,
    );
  },
  resolveId: (id) => (id.startsWith(CONSTANTS) ? `\0${id}` : null),
  load(id) {
    if (!id.startsWith(`\0${CONSTANTS}`)) return null;
    const dependency = id.slice(CONSTANTS.length + 1);
    const names = Object.keys(require(dependency)).filter((name) => compiledWords.has(name));
    return `export const { ${names.join(", ")} } = require("${dependency}");`;
  },
};

fs.rmSync(DIST, { recursive: true, force: true });
const tsc = require.resolve("typescript/bin/tsc");
const { status } = spawnSync(process.execPath, [tsc, "-p", ROOT], { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

const compiledWords = new Set(
  fs
    .readdirSync(DIST, { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) => fs.readFileSync(path.join(DIST, file), "utf8").match(/\w+/g) ?? []),
);

await build({
  input: {
    index: path.join(DIST, "index.js"),
    cli: path.join(DIST, "cli.js"),
    // The command looks for it beside the chunk that starts it.
    "bundle/worker": path.join(DIST, "cli/checking/worker.js"),
  },
  platform: "node",
  plugins: [readExportsOnce, requireDependencies],
  output: { dir: DIST, chunkFileNames: "bundle/[name].js" },
});
fs.chmodSync(path.join(DIST, "cli.js"), 0o755);
