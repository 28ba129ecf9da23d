import type ts from "typescript";
import { cached } from "./caches.js";
import { packageOf } from "./symbols.js";

/** The packages whose files a program has loaded. */
export const packagesIn = cached((program: ts.Program): readonly string[] => [
  ...new Set(program.getSourceFiles().flatMap((file) => packageOf(file) ?? [])),
]);

/** The name of the file around a node, under which Effect's modules are imported: `HashMap` for `HashMap.d.ts`. */
export function moduleNameOf(node: ts.Node): string {
  return /([^/.]+)[^/]*$/.exec(node.getSourceFile().fileName)?.[1] ?? "";
}
