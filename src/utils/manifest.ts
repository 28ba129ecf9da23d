import { readFileSync } from "node:fs";

/** This package's own `package.json`. */
export const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
  readonly name: string;
  readonly version: string;
};
