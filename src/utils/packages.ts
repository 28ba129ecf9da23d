import fs from "node:fs";
import type ts from "typescript";
import { cached, getOrCreate } from "./caches.js";

const PACKAGE_FOLDER = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//;

/** The packages whose files a program has loaded. */
export const packagesIn = cached((program: ts.Program): readonly string[] => [
  ...new Set(program.getSourceFiles().flatMap((file) => packageOf(file) ?? [])),
]);

/** The name of the file around a node, under which Effect's modules are imported: `HashMap` for `HashMap.d.ts`. */
export function moduleNameOf(node: ts.Node): string {
  return /([^/.]+)[^/]*$/.exec(node.getSourceFile().fileName)?.[1] ?? "";
}

/** The npm package that declares a node, with `@types/x` counted as `x`. The last `node_modules` decides, as in pnpm. */
export function packageOf(node: ts.Node): string | undefined {
  return packageOfFile(node.getSourceFile());
}

const packageOfFile = cached(({ fileName }: ts.SourceFile): string | undefined => {
  const [folder, folderName] = PACKAGE_FOLDER.exec(fileName) ?? [];
  // A package can be installed under another name, as when two of its versions stand side by side.
  const declared = folder && manifestAt(folder).name;
  const name = typeof declared === "string" ? declared : folderName;
  if (!name?.startsWith("@types/")) return name;
  const typed = name.slice("@types/".length);
  return typed.includes("__") ? `@${typed.replace("__", "/")}` : typed;
});

/** The major version of the package that declares a node, where its `package.json` can be read. */
export function majorVersionOf(node: ts.Node): number | undefined {
  const folder = PACKAGE_FOLDER.exec(node.getSourceFile().fileName)?.[0];
  const version = folder && manifestAt(folder).version;
  return typeof version === "string" ? Number.parseInt(version) : undefined;
}

interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
}

const manifests = new Map<string, Manifest>();

function manifestAt(folder: string): Manifest {
  return getOrCreate(manifests, folder, () => {
    try {
      return { ...(JSON.parse(fs.readFileSync(`${folder}package.json`, "utf8")) as object) };
    } catch {
      return {};
    }
  });
}
