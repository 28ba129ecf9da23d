import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** Ignored by git. Each package has a folder of its own here, with its sources, dependencies and tsconfig. */
export const CORPUS = path.join(import.meta.dirname, "../../.corpus");

export const PACKAGES = readJson(path.join(import.meta.dirname, "packages.json"));

const NODE_TYPES = { "@types/node": "20.19.43" };
const TESTS = /\.(test|spec)\.|__tests__/;
const SOURCES = { js: /\.js$/, ts: /\.([jt]sx?|json)$/ };

const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["esnext", "dom", "dom.iterable"],
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "react-jsx",
  types: ["node"],
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  disableSizeLimit: true,
};

export function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/** The packages that the names stand for: ids, the names of groups, or `all`. */
export function selectPackages(names) {
  const isNamed = (entry, name) => [entry.id, entry.group, "all"].includes(name);
  const unknown = names.find((name) => !PACKAGES.some((entry) => isNamed(entry, name)));
  if (unknown !== undefined) {
    const known = new Set(["all", ...PACKAGES.map(({ group }) => group), ...PACKAGES.map(({ id }) => id)]);
    throw new Error(`'${unknown}' is not a package or a group. Use: ${[...known].join(", ")}.`);
  }
  return PACKAGES.filter((entry) => names.some((name) => isNamed(entry, name)));
}

/** Installs a package of the list, unless that is done, and returns its folder. */
export function installPackage(entry) {
  const { package: name, version, language, sources, skip, dependencies, compilerOptions } = entry;
  const recipe = { name, version, language, sources, skip, dependencies, compilerOptions, COMPILER_OPTIONS };
  return installOnce(entry.id, recipe, (folder) => {
    const unpacked = unpack(`${name}@${version}`, path.join(folder, ".download"));
    if (entry.sourceMaps) restoreSources(entry, unpacked);
    copySources(entry, unpacked, folder);
    const needed = dependencies ?? readJson(path.join(unpacked, "package.json")).dependencies;
    fs.rmSync(unpacked, { recursive: true });
    installDependencies(folder, { ...needed, ...NODE_TYPES });
    writeJson(path.join(folder, "tsconfig.json"), {
      compilerOptions: { ...COMPILER_OPTIONS, allowJs: language === "js", ...compilerOptions },
    });
  });
}

/** Fills a folder afresh if its recipe has changed or an earlier attempt was cut short. */
export function installOnce(id, recipe, fill) {
  const folder = path.join(CORPUS, id);
  const stamp = path.join(folder, ".installed");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === JSON.stringify(recipe)) return folder;
  console.error(`${id}: installing`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fill(folder);
  fs.writeFileSync(stamp, JSON.stringify(recipe));
  return folder;
}

export function installDependencies(folder, dependencies) {
  writeJson(path.join(folder, "package.json"), { private: true, dependencies });
  npm(folder, "install", "--legacy-peer-deps", "--omit=optional", "--no-audit", "--no-fund");
}

function unpack(specifier, folder) {
  fs.mkdirSync(folder);
  const tarball = npm(folder, "pack", specifier, "--pack-destination", ".").trim();
  execFileSync("tar", ["-xzf", tarball, "--strip-components=1"], { cwd: folder });
  return folder;
}

/** For a package that ships its source only inside source maps. These lack the files that hold nothing but types. */
function restoreSources({ sourceMaps, declarations }, root) {
  fs.cpSync(path.join(root, declarations), root, { recursive: true });
  for (const map of fs.readdirSync(root, { recursive: true }).filter((file) => new RegExp(sourceMaps).test(file))) {
    const { sources, sourcesContent } = readJson(path.join(root, map));
    for (const [index, source] of sources.entries()) {
      const file = path.join(root, path.dirname(map), source);
      if (!file.startsWith(root + path.sep)) continue;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, sourcesContent[index]);
      fs.rmSync(file.replace(/\.ts$/, "") + ".d.ts", { force: true });
    }
  }
}

/** Out of `node_modules`, the sources count as the project's own code and not as a library. */
function copySources({ sources, language, skip }, from, to) {
  const isWanted = (file) =>
    SOURCES[language].test(file) && !TESTS.test(file) && !(skip && new RegExp(skip).test(file));
  const isInSources = (file) => sources.some((source) => source === "." || `${file}/`.startsWith(`${source}/`));
  for (const entry of fs.readdirSync(from, { recursive: true })) {
    const file = entry.replaceAll(path.sep, "/");
    if (isInSources(file) && isWanted(file) && fs.statSync(path.join(from, file)).isFile()) {
      fs.cpSync(path.join(from, file), path.join(to, file));
    }
  }
}

function npm(cwd, ...args) {
  const flags = ["--ignore-scripts", "--loglevel=error", "--prefix", "."];
  return execFileSync("npm", [...args, ...flags], { cwd, encoding: "utf8", shell: process.platform === "win32" });
}

function writeJson(file, value) {
  fs.writeFileSync(file, JSON.stringify(value, undefined, 2));
}
