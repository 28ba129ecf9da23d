import type ts from "typescript";
import { cached } from "./project.js";
import { packageOf } from "./symbols.js";

/** The packages whose files a program has loaded. */
export const packagesIn = cached((program: ts.Program): readonly string[] => [
  ...new Set(program.getSourceFiles().flatMap((file) => packageOf(file) ?? [])),
]);
