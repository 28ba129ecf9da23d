import type ts from "typescript";
import { cached } from "./caches.js";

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
  const name = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(fileName)?.[1];
  if (!name?.startsWith("@types/")) return name;
  const typed = name.slice("@types/".length);
  return typed.includes("__") ? `@${typed.replace("__", "/")}` : typed;
});
