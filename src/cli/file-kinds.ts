import fs from "node:fs";
import path from "node:path";

export const COMPONENT_EXTENSIONS = [".vue", ".svelte"];
const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ...COMPONENT_EXTENSIONS];

/** Files that hold a project's code in a syntax that the command cannot read. */
const OTHER_LANGUAGES = [".astro", ".civet", ".coffee", ".ets", ".gjs", ".gts", ".imba", ".marko", ".riot"];

const DECLARATIONS = /\.d\.([cm]?ts|[^.]+\.ts)$/;
const BUNDLE_NAME = /[.-](min|bundle)\.[cm]?js$/;
const LONGEST_WRITTEN_LINE = 500;
const FEWEST_MINIFIED_MARKS = 100;

export function isSourceFile(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file));
}

export function isComponent(file: string): boolean {
  return COMPONENT_EXTENSIONS.includes(path.extname(file));
}

/** TypeScript reads no file whose extension is in capitals, such as `Cart.TS`. */
export function isInOtherLanguage(file: string): boolean {
  const lowered = file.toLowerCase();
  return OTHER_LANGUAGES.includes(path.extname(lowered)) || (isSourceFile(lowered) && !isSourceFile(file));
}

export function isDeclarationFile(file: string): boolean {
  return DECLARATIONS.test(path.basename(file));
}

/** JavaScript that a bundler or a minifier wrote, by its name or by its content. */
export function isBundle(file: string): boolean {
  return /\.[cm]?js$/.test(file) && (BUNDLE_NAME.test(file) || isMinified(textOf(file)));
}

/** Most calls and statements stand in very long lines. One long line of data in a written file does not count. */
function isMinified(text: string): boolean {
  const marksIn = (code: string): number => code.match(/[;(]/g)?.length ?? 0;
  const longLines = text.split(/[\r\n]/).filter((line) => line.length > LONGEST_WRITTEN_LINE);
  const crowded = marksIn(longLines.join(""));
  return crowded >= FEWEST_MINIFIED_MARKS && crowded > marksIn(text) / 2;
}

/** A file that cannot be read is named when its turn comes to be checked. */
function textOf(file: string): string {
  try {
    return fs.readFileSync(file, "latin1");
  } catch {
    return "";
  }
}

export function sizeOf(file: string): number {
  return fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}
