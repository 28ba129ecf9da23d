import { execFileSync } from "node:child_process";
import path from "node:path";
import { CHECKOUT, createFolder, removeFolder, writeFiles } from "../support/disk.js";

/** Packs the plugin once for all the consumer tests, and installs it once, with nothing else, for those of the command. */
export default function setup(project) {
  const folder = createFolder();
  const output = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: CHECKOUT });
  const tarball = path.join(folder, output.toString().trim());
  writeFiles(folder, { "package.json": { private: true } });
  execFileSync("npm", ["install", "--no-audit", "--no-fund", tarball], { cwd: folder });
  project.provide("tarball", tarball);
  project.provide("packages", path.join(folder, "node_modules"));
  return () => removeFolder(folder);
}
