import { parseArgs } from "node:util";
import { SetupError } from "../utils/setup-error.js";

export interface Options {
  readonly paths: readonly string[];
  readonly strict: boolean;
  readonly format: string;
  readonly quiet: boolean;
  readonly maxWarnings: number;
  readonly help: boolean;
  readonly version: boolean;
}

export const DEFAULT_FORMAT = "stylish";

export const HELP = `Usage: eslint-plugin-comparison [options] [paths]

Finds broken equality, hashing and ordering in TypeScript and JavaScript. Needs no ESLint config.
Paths are files or folders; the default is the current folder.

Options:
  --strict              Make every rule an error and turn on the wider options
  -f, --format NAME     An ESLint formatter: stylish (default), json, html, a package or a file
  --quiet               Show errors only
  --max-warnings N      Fail if there are more than N warnings
  -h, --help            Show this text
  -v, --version         Show the version

Exit code: 0 with no errors, 1 with errors or too many warnings, 2 if the check could not run.`;

const FLAGS = {
  strict: { type: "boolean", default: false },
  format: { type: "string", short: "f", default: DEFAULT_FORMAT },
  quiet: { type: "boolean", default: false },
  "max-warnings": { type: "string" },
  help: { type: "boolean", short: "h", default: false },
  version: { type: "boolean", short: "v", default: false },
} as const;

export function parseOptions(args: string[]): Options {
  try {
    const { values, positionals } = parseArgs({ args: withoutNoLimit(args), options: FLAGS, allowPositionals: true });
    const { "max-warnings": limit, ...flags } = values;
    return { ...flags, paths: positionals.length > 0 ? positionals : ["."], maxWarnings: parseLimit(limit) };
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
