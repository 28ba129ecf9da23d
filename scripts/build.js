// Compiles src into dist, then replaces the two entry points with bundles that load faster.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { build } from "rolldown";

const ROOT = path.join(import.meta.dirname, "..");
const DIST = path.join(ROOT, "dist");
const BRIDGE = "\0bridge:";

/** Takes 200 ms to load, for a function that is called only when the settings list types. */
const ON_FIRST_CALL = { "@typescript-eslint/type-utils": ["typeMatchesSomeSpecifier"] };

/**
 * Loads each dependency with `require`. To `import` a CommonJS file, Node scans all of its text for export names,
 * even if the file is loaded already. For TypeScript's 9 MB, that costs half a second and 60 MB in every ESLint process.
 */
const requireDependencies = {
  name: "require-dependencies",
  resolveId(id, importer) {
    if (id.startsWith(".") || id.startsWith("\0") || path.isAbsolute(id) || isBuiltin(id)) return null;
    return importer?.startsWith(BRIDGE) ? { id, external: true } : BRIDGE + id;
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

fs.rmSync(DIST, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { status } = spawnSync(process.execPath, [tsc, "-p", ROOT], { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

await build({
  input: { index: path.join(DIST, "index.js"), cli: path.join(DIST, "cli.js") },
  platform: "node",
  plugins: [requireDependencies],
  output: { dir: DIST, chunkFileNames: "bundle/[name].js" },
});
fs.chmodSync(path.join(DIST, "cli.js"), 0o755);
