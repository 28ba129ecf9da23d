// `npm start` shows every rule on the examples. `npm start -- ARGS` runs the command.
import { spawnSync } from "node:child_process";
import path from "node:path";

const ROOT = path.join(import.meta.dirname, "..");

function runCommand(args, cwd) {
  return spawnSync(process.execPath, [path.join(ROOT, "dist/cli.js"), ...args], { cwd, stdio: "inherit" }).status ?? 2;
}

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm moves to the package's root, but a path is meant from where it was typed.
  process.exitCode = runCommand(args, process.env.INIT_CWD);
} else {
  // The examples are faulty on purpose, so finding errors (exit code 1) is the success.
  process.exitCode = runCommand(["--strict", "examples"], ROOT) === 1 ? 0 : 1;
}
