import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, it } from "vitest";
import { CHECKOUT, DATE_FAULT, DATE_RULE, projectWith, run } from "../support/disk.js";
import { useConsumer } from "./consumer.js";

const tarball = inject("tarball");
const FOUND = { status: 1, stdout: expect.stringContaining(DATE_RULE) };

describe("the tarball", () => {
  it.each([
    ["publint", "--strict"],
    ["attw", "--profile", "esm-only"],
  ])("passes %s", (tool, ...flags) => {
    const { status, stdout, stderr } = run(CHECKOUT, "npx", ["--no", "--", tool, tarball, ...flags]);
    expect(status, stdout + stderr).toBe(0);
  });

  it("checks a project that installs nothing", () => {
    const root = projectWith({ "due.ts": DATE_FAULT });
    const args = ["--yes", "--cache", path.join(root, ".cache"), "--package", tarball, "eslint-plugin-comparison"];
    expect(run(root, "npx", args)).toMatchObject(FOUND);
  });
});

describe("installed from a git URL", () => {
  const { folder, npx } = useConsumer(`git+${pathToFileURL(CHECKOUT).href}`);

  it("builds itself and reports", () => {
    expect(npx(["eslint-plugin-comparison"])).toMatchObject(FOUND);
  });

  it("ships the page that each rule links to", () => {
    const script = 'Object.values(require("eslint-plugin-comparison").rules).map((r) => r.meta.docs.url).join("\\n")';
    const urls = run(folder, process.execPath, ["--print", script]).stdout.trim().split("\n");
    const isShipped = (url) => url.startsWith(pathToFileURL(folder).href) && fs.existsSync(new URL(url));
    expect(urls.filter((url) => !isShipped(url))).toEqual([]);
  });
});

describe("under TypeScript 7", () => {
  const { npx, write, install } = useConsumer("--legacy-peer-deps", tarball, "eslint", "typescript@7");

  it("the plugin and the command give one sentence, whose install makes them work beside it", () => {
    write({
      "eslint.config.mjs": 'import plugin from "eslint-plugin-comparison"; export default [plugin.configs.strict];',
    });
    const [command, eslint] = [npx(["eslint-plugin-comparison"]), npx(["eslint"])];
    expect(command).toMatchObject({ status: 2, stderr: expect.stringMatching(/^[^\n]*TypeScript 7[^\n]*\n$/) });
    expect(eslint).toMatchObject({ status: 2, stderr: expect.stringContaining(command.stderr) });
    expect(eslint.stderr).not.toMatch(/^\s+at /m);

    install(.../npm i -D (.*)/.exec(command.stderr)[1].split(" "));
    expect(npx(["eslint-plugin-comparison"])).toMatchObject(FOUND);
    expect(npx(["tsc", "--version"]).stdout).toMatch(/^Version 7\./);
  });
});
