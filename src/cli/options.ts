import { parseArgs } from "node:util";
import { SetupError } from "../utils/setup-error.js";

export interface Options {
  readonly paths: readonly string[];
  readonly strict: boolean;
  readonly config: string | undefined;
  readonly ignorePatterns: readonly string[];
  /** Without one, the format depends on where the output goes. */
  readonly format: string | undefined;
  readonly outputFile: string | undefined;
  readonly quiet: boolean;
  readonly maxWarnings: number;
  readonly concurrency: number | "auto";
  readonly help: boolean;
  readonly version: boolean;
}

export const EXIT_CODES = { clean: 0, problems: 1, incomplete: 2 } as const;

export const HELP = `Usage: eslint-plugin-comparison [options] [paths]

Finds broken equality, hashing and ordering in TypeScript, JavaScript, Vue and Svelte.
Needs no ESLint config. Paths are files or folders; the default is the current folder.

Options:
  --strict                  Make every rule an error, with its wider options and potential findings
  -c, --config FILE         Run this ESLint config, and take its ignores, settings and rules
  --ignore-pattern PATTERN  Skip what matches, as in .gitignore. Can be given more than once
  -f, --format NAME         frames (default on a terminal), stylish (default elsewhere), github,
                            sarif, json, html, or an ESLint formatter's package or file
  -o, --output-file FILE    Write the reports to a file
  --quiet                   Show errors only
  --max-warnings N          Fail if there are more than N warnings
  --concurrency N           Check up to N projects at once: a number, auto (default) or off
  -h, --help                Show this text
  -v, --version             Show the version

Exit code: 0 with no errors, 1 with errors or too many warnings, 2 if the check could not run
or had to leave out a project or a file.`;

const FLAGS = {
  strict: { type: "boolean", default: false },
  config: { type: "string", short: "c" },
  "ignore-pattern": { type: "string", multiple: true },
  format: { type: "string", short: "f" },
  "output-file": { type: "string", short: "o" },
  quiet: { type: "boolean", default: false },
  "max-warnings": { type: "string" },
  concurrency: { type: "string", default: "auto" },
  help: { type: "boolean", short: "h", default: false },
  version: { type: "boolean", short: "v", default: false },
} as const;

export function parseOptions(args: string[]): Options {
  try {
    const { values, positionals } = parseArgs({ args: withoutNoLimit(args), options: FLAGS, allowPositionals: true });
    return {
      paths: positionals.length > 0 ? positionals : ["."],
      strict: values.strict,
      config: values.config,
      ignorePatterns: values["ignore-pattern"] ?? [],
      format: values.format,
      outputFile: values["output-file"],
      quiet: values.quiet,
      maxWarnings: parseLimit(values["max-warnings"]),
      concurrency: parseConcurrency(values.concurrency),
      help: values.help,
      version: values.version,
    };
  } catch (error) {
    // After its first sentence, Node's message explains its own parser.
    const cause = (error as Error).message.replace(/\.(\s.*)?$/s, "");
    throw new SetupError(`${cause}. Run with --help to see the options.`);
  }
}

/** ESLint's way to say "no limit" is `--max-warnings -1`, which Node's parser would take for two flags. */
function withoutNoLimit(args: string[]): string[] {
  const at = args.findIndex((arg, index) => arg === "--max-warnings" && args[index + 1] === "-1");
  return at < 0 ? args : args.toSpliced(at, 2);
}

function parseLimit(limit: string | undefined): number {
  if (limit === undefined) return Infinity;
  if (!/^\d+$/.test(limit)) throw new Error(`--max-warnings takes a whole number, not '${limit}'`);
  return Number(limit);
}

function parseConcurrency(given: string): Options["concurrency"] {
  if (given === "auto") return given;
  if (given === "off") return 1;
  if (!/^[1-9]\d*$/.test(given)) throw new Error(`--concurrency takes auto, off or a number from 1, not '${given}'`);
  return Number(given);
}
