import { execFileSync } from "node:child_process";
import path from "node:path";
import { CHECKOUT, createFolder, removeFolder } from "../support/disk.js";

/** Packs the plugin once for all the consumer tests. */
export default function setup(project) {
  const folder = createFolder();
  const output = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: CHECKOUT });
  project.provide("tarball", path.join(folder, output.toString().trim()));
  return () => removeFolder(folder);
}
