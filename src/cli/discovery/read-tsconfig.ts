import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { COMPONENT_EXTENSIONS } from "../file-kinds.js";
import { displayPath } from "../paths.js";
import { printable } from "../wording.js";

export interface TsConfig {
  readonly file: string;
  readonly files: ReadonlySet<string>;
  readonly options: ts.CompilerOptions;
  readonly references: readonly ts.ProjectReference[];
  /** Why it is broken. Its options decide what the types are, so a run with it would miss faults without saying so. */
  readonly fault: string | undefined;
}

/** TypeScript 6 no longer loads every installed `@types` package unless it is asked to. */
export const ALL_TYPES: ts.CompilerOptions = Number.parseInt(ts.versionMajorMinor) >= 6 ? { types: ["*"] } : {};

const HARMLESS_CODES = new Set([
  // The config has no inputs, which is true of one that is only extended, or only refers on.
  18002, 18003,
  // An option is unknown, which a later TypeScript may have added.
  5023, 5025,
]);
const UNKNOWN_VALUE = 6046;
const MISSING_BASE = 6053;

/** One slip in the syntax can draw a hundred errors. */
const MOST_CAUSES = 5;

const COMPONENTS = COMPONENT_EXTENSIONS.map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

export function readTsConfig(file: string): TsConfig {
  const diagnostics: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault: ts.Diagnostic) => diagnostics.push(fault) };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, host, undefined, undefined, COMPONENTS);
  if (parsed) diagnostics.push(...ts.getConfigFileParsingDiagnostics(parsed));

  const options = { ...(isOnOldTypeScript(file) && ALL_TYPES), ...parsed?.options };
  const faults: ts.Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    const newest = newestInPlaceOf(diagnostic, options);
    if (newest) Object.assign(options, newest);
    else if (!HARMLESS_CODES.has(diagnostic.code)) faults.push(diagnostic);
  }
  return {
    file,
    files: new Set(parsed?.fileNames.map((name) => path.resolve(name))),
    options,
    references: parsed?.projectReferences ?? [],
    fault:
      faults.length > 0
        ? [`${displayPath(file)} is broken:`, ...faults.slice(0, MOST_CAUSES).map(explain)].map(printable).join("\n")
        : undefined,
  };
}

/** Run through `npx`, the command has a TypeScript of its own, whose defaults may not be the project's. */
function isOnOldTypeScript(file: string): boolean {
  try {
    return Number.parseInt((createRequire(file)("typescript/package.json") as { version: string }).version) < 6;
  } catch {
    return false;
  }
}

/** For an edition that only a later TypeScript knows, such as `es2026`: the newest one that this TypeScript has. */
function newestInPlaceOf(diagnostic: ts.Diagnostic, { lib = [] }: ts.CompilerOptions): ts.CompilerOptions | undefined {
  const { code, file, start = 0, length = 0 } = diagnostic;
  const value = code === UNKNOWN_VALUE ? file?.text.slice(start, start + length) : undefined;
  const family = /^"(es(?=20\d\d|next\.)|node(?=\d\d))/i.exec(value ?? "")?.[1]?.toLowerCase();
  if (!family) return undefined;
  switch (/--(\w+)/.exec(textOf(diagnostic))?.[1]) {
    case "target":
      return { target: ts.ScriptTarget.ESNext };
    case "lib":
      return { lib: [...lib.filter(Boolean), "lib.esnext.d.ts"] };
    case "module":
      return { module: family === "node" ? ts.ModuleKind.NodeNext : ts.ModuleKind.ESNext };
    case "moduleResolution":
      return { moduleResolution: ts.ModuleResolutionKind.NodeNext };
    default:
      return undefined;
  }
}

function explain(diagnostic: ts.Diagnostic): string {
  const formatted = ts.formatDiagnostic(diagnostic, {
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name) => name,
    getNewLine: () => " ",
  });
  const base = diagnostic.code === MISSING_BASE ? /'((?:@[^/']+\/)?\w[^/':]*)[/']/.exec(textOf(diagnostic)) : null;
  return base ? `${formatted}Is the package ${base[1]} installed?` : formatted.trimEnd();
}

function textOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, " ");
}
