import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { cached, getOrCreate } from "../../utils/caches.js";
import { foldersUpFrom, isInFolder } from "../paths.js";
import { readTsConfig, type TsConfig } from "./read-tsconfig.js";

export const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const VARIANT_NAME = /^tsconfig\..+\.json$/;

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
    const mayHaveSources = ({ files, fault }: TsConfig): boolean => files.size > 0 || fault !== undefined;
    return this.#nearest(file, (config) => mayHaveSources(config) && isInFolder(path.dirname(config.file), file));
  }

  /** The broken configs that were meant to say something about the file. */
  brokenAround(file: string): TsConfig[] {
    return this.#around(file).filter(({ fault }) => fault !== undefined);
  }

  /** Whether a config above includes the file, or any file in the folder. */
  includes(entry: string): boolean {
    return this.#nearest(entry, (config) => config.files.has(entry) || foldersOf(config).has(entry)) !== undefined;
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
      const config = getOrCreate(this.#byFile, file, () => readTsConfig(file));
      if (found.has(config)) return;
      found.add(config);
      for (const reference of config.references) visit(path.resolve(ts.resolveProjectReferencePath(reference)));
    };
    const [main] = CONFIG_NAMES.map((name) => path.join(folder, name)).filter((file) => fs.existsSync(file));
    if (main === undefined) return [];
    visit(main);
    const inUse = new Set(found);
    for (const name of fs.readdirSync(folder).sort()) if (VARIANT_NAME.test(name)) visit(path.join(folder, name));
    // A broken variant that nothing refers to is a leftover, and no reason to fail.
    return [...found].filter((config) => inUse.has(config) || config.fault === undefined);
  }
}

const foldersOf = cached(({ files }: TsConfig): ReadonlySet<string> => {
  const parents = new Set([...files].map((file) => path.dirname(file)));
  return new Set([...parents].flatMap(foldersUpFrom));
});
