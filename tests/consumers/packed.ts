import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { inject } from "vitest";
import { CHECKOUT, projectWith, run, TSCONFIG } from "../support/disk.js";

export const PACKED_COMMAND = path.join(inject("packages"), ".bin/eslint-plugin-comparison");
export const PACKED_PLUGIN = pathToFileURL(
  path.join(inject("packages"), "eslint-plugin-comparison/dist/index.js"),
).href;

/** Runs the command as the tarball installed it. */
export function runPacked(cwd, ...args) {
  return run(cwd, PACKED_COMMAND, args);
}

export function typedProject(files) {
  return projectWith({ "tsconfig.json": TSCONFIG, ...files });
}

/** The code blocks in one language, of a page or of one of its sections. */
export function blocksIn(page, language, heading) {
  const text = fs.readFileSync(path.join(CHECKOUT, page), "utf8");
  const section = heading ? text.split(/^## /m).find((each) => each.startsWith(`${heading}\n`)) : text;
  const blocks = [...section.matchAll(/^```(\w+)\n([^]*?)^```$/gm)];
  return blocks.filter((block) => block[1] === language).map((block) => block[2]);
}
