import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

// By name and not by a relative path, which bundling would break.
const require = createRequire(import.meta.url);
const MANIFEST_FILE = require.resolve("eslint-plugin-comparison/package.json");

/** This package's own `package.json`. */
export const manifest = require(MANIFEST_FILE) as { readonly name: string; readonly version: string };

/** A page of the documentation, which ships in the package. */
export function docsUrl(page: string): string {
  return new URL(`docs/${page}.md`, pathToFileURL(MANIFEST_FILE)).href;
}
