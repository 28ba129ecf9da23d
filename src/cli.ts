#!/usr/bin/env node
import { EXIT_CODES, HELP, parseOptions } from "./cli/options.js";
import { manifest } from "./utils/manifest.js";
import { SetupError } from "./utils/setup-error.js";

async function main(args: string[]): Promise<number> {
  const options = parseOptions(args);
  if (options.help || options.version) {
    console.log(options.help ? HELP : manifest.version);
    return EXIT_CODES.clean;
  }
  // TypeScript takes half a second to load, which `--help` and a mistyped flag need not wait for.
  await import("./utils/require-compiler-api.js");
  const { run } = await import("./cli/run.js");
  return run(options);
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  // A system error, such as a folder that cannot be read, names its cause and path. Only a bug needs its stack.
  const isExplained = error instanceof SetupError || (error instanceof Error && "syscall" in error);
  console.error(isExplained ? error.message : error);
  process.exitCode = EXIT_CODES.incomplete;
}
