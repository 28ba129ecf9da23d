import type { ESLint } from "eslint";
import type { Gap } from "../gaps.js";

interface FormatContext {
  /** Where the output goes, if that is a terminal. */
  readonly terminal: Pick<NodeJS.WriteStream, "columns" | "hasColors"> | undefined;
  readonly gaps: readonly Gap[];
}

export type Format = (results: ESLint.LintResult[], context: FormatContext) => string | Promise<string>;
