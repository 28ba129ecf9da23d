// Compiles src into dist, then routes the imports of CommonJS dependencies through `require`.
//
// To `import` a CommonJS file, Node scans all of its text for export names, even if the file is loaded already.
// For TypeScript's 9 MB that costs more than half a second and 60 MB in every ESLint process.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const ROOT = path.join(import.meta.dirname, "..");
const DIST = path.join(ROOT, "dist");

// The ES build of ts-api-utils imports TypeScript itself. The parser has already loaded its CommonJS build.
const AT_ONCE = ["typescript", "ts-api-utils"];
// Takes 200 ms to load, for functions that are called only when the settings list types.
const ON_FIRST_CALL = ["@typescript-eslint/type-utils"];
const REQUIRED = [...AT_ONCE, ...ON_FIRST_CALL];
const IMPORT = new RegExp(`^import ([^;"]+) from "(${REQUIRED.join("|")})";$`, "gm");

const require = createRequire(import.meta.url);
const bridgeOf = (dependency) => path.join(DIST, "commonjs", `${dependency}.js`);

function compile() {
  fs.rmSync(DIST, { recursive: true, force: true });
  const { status } = spawnSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", ROOT], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Points a file's imports at the bridges, and adds the names that it imports to those they must export. */
function redirectImports(file, namesByDependency) {
  const code = fs.readFileSync(file, "utf8").replace(IMPORT, (_statement, clause, dependency) => {
    const named = /\{(.*)\}/s.exec(clause)?.[1] ?? "";
    for (const [, name] of named.matchAll(/(\w+)(?: as \w+)?/g)) namesByDependency.get(dependency).add(name);
    const bridge = path.relative(path.dirname(file), bridgeOf(dependency)).replaceAll(path.sep, "/");
    return `import ${clause.replace("* as ", "")} from "./${bridge}";`;
  });
  fs.writeFileSync(file, code);
}

function writeBridge(dependency, names) {
  const exports = AT_ONCE.includes(dependency)
    ? ["export default load();", `export const { ${[...names].join(", ")} } = load();`]
    : [...names].map((name) => `export const ${name} = (...args) => load().${name}(...args);`);
  const lines = [
    'import { createRequire } from "node:module";',
    "let dependency;",
    `const load = () => (dependency ??= createRequire(import.meta.url)("${dependency}"));`,
    ...exports,
  ];
  fs.mkdirSync(path.dirname(bridgeOf(dependency)), { recursive: true });
  fs.writeFileSync(bridgeOf(dependency), `${lines.join("\n")}\n`);
}

compile();
const namesByDependency = new Map(REQUIRED.map((dependency) => [dependency, new Set()]));
for (const file of fs.readdirSync(DIST, { recursive: true })) {
  if (file.endsWith(".js")) redirectImports(path.join(DIST, file), namesByDependency);
}
for (const [dependency, names] of namesByDependency) writeBridge(dependency, names);
fs.chmodSync(path.join(DIST, "cli.js"), 0o755);
