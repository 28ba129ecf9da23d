import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { getOrCreate } from "../utils/caches.js";
import { SetupError } from "../utils/setup-error.js";
import { displayPath, foldersUpFrom, isInFolder } from "./paths.js";

export const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const VARIANT_NAME = /^tsconfig\..+\.json$/;

/** "No inputs were found" and "the files list is empty": true of a config that is only extended, or only refers on. */
const EMPTY_PROJECT_CODES = [18002, 18003];

export interface TsConfig {
  readonly file: string;
  readonly files: ReadonlySet<string>;
  readonly options: ts.CompilerOptions;
  readonly references: readonly ts.ProjectReference[];
  readonly faults: readonly ts.Diagnostic[];
}

/** The tsconfig files on disk, each read at most once. */
export class TsConfigs {
  readonly #byFile = new Map<string, TsConfig>();
  readonly #byFolder = new Map<string, TsConfig[]>();

  /** The nearest config that includes the file. */
  ownerOf(file: string): TsConfig | undefined {
    return this.#nearest(file, (config) => config.files.has(file));
  }

  /** For a file that no config includes: the nearest one with sources, whose paths and strictness probably apply. */
  neighbourOf(file: string): TsConfig | undefined {
    return this.#nearest(file, (config) => config.files.size > 0 && isInFolder(path.dirname(config.file), file));
  }

  isOutDir(folder: string): boolean {
    return this.#around(folder).some(({ options: { outDir } }) => outDir && path.resolve(outDir) === folder);
  }

  /** Whether a project takes TypeScript sources from the folder, which a compiler would not have written there. */
  isSourceFolder(folder: string): boolean {
    const isSource = (file: string): boolean => /(?<!\.d)\.[cm]?tsx?$/.test(file) && file.startsWith(folder + path.sep);
    return this.#around(folder).some(({ files }) => [...files].some(isSource));
  }

  /** The configs of the nearest folder above the entry that has any. */
  #around(entry: string): TsConfig[] {
    const nearest = foldersUpFrom(path.dirname(entry)).find((folder) => this.#in(folder).length > 0);
    return nearest === undefined ? [] : this.#in(nearest);
  }

  #in(folder: string): TsConfig[] {
    return getOrCreate(this.#byFolder, folder, () => this.#reachableFrom(folder));
  }

  #nearest(entry: string, matches: (config: TsConfig) => boolean): TsConfig | undefined {
    for (const folder of foldersUpFrom(path.dirname(entry))) {
      const config = this.#in(folder).find(matches);
      if (config) return config;
    }
    return undefined;
  }

  /** In an editor's order: a folder's main config, then its references. Variants such as `tsconfig.test.json` follow. */
  #reachableFrom(folder: string): TsConfig[] {
    const found = new Set<TsConfig>();
    const visit = (file: string): void => {
      const config = getOrCreate(this.#byFile, file, () => readConfig(file));
      if (found.has(config)) return;
      found.add(config);
      for (const reference of config.references) visit(path.resolve(ts.resolveProjectReferencePath(reference)));
    };
    const [main] = CONFIG_NAMES.map((name) => path.join(folder, name)).filter((file) => fs.existsSync(file));
    if (main === undefined) return [];
    visit(main);
    found.forEach(assertSound);
    for (const name of fs.readdirSync(folder).sort()) if (VARIANT_NAME.test(name)) visit(path.join(folder, name));
    // A broken variant that nothing refers to is a leftover, and no reason to stop.
    return [...found].filter(({ faults }) => faults.length === 0);
  }
}

/** A config's options decide what the types are, so a run with a broken one would miss faults without saying so. */
function assertSound({ file, faults }: TsConfig): void {
  if (faults.length === 0) return;
  const details = ts.formatDiagnostics(faults, {
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name) => name,
    getNewLine: () => "\n",
  });
  throw new SetupError(`${displayPath(file)} is broken:\n${details.trimEnd()}`);
}

function readConfig(file: string): TsConfig {
  const faults: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault: ts.Diagnostic) => faults.push(fault) };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
  if (parsed) faults.push(...ts.getConfigFileParsingDiagnostics(parsed));
  return {
    file,
    files: new Set(parsed?.fileNames.map((name) => path.resolve(name))),
    options: parsed?.options ?? {},
    references: parsed?.projectReferences ?? [],
    faults: faults.filter(({ code }) => !EMPTY_PROJECT_CODES.includes(code)),
  };
}
