import ts from "typescript";
import { getOrCreate } from "../utils/caches.js";
import { isDeclarationFile } from "./files.js";
import type { TsConfig, TsConfigs } from "./tsconfigs.js";

/** Files that are linted with one program. It is made on demand, so that only one is in memory at a time. */
export interface Batch {
  readonly files: readonly string[];
  readonly createProgram: () => ts.Program;
}

/** For code with no tsconfig: the widest syntax and resolution, with null told apart. */
const DEFAULT_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
  // `preserve` arrived in TypeScript 5.4, and resolves `require` as well as `import`.
  module: "Preserve" in ts.ModuleKind ? ts.ModuleKind.Preserve : ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  resolveJsonModule: true,
  // TypeScript 6 no longer loads every installed `@types` package unless it is asked to.
  ...(Number.parseInt(ts.versionMajorMinor) >= 6 && { types: ["*"] }),
};

const STRAY_OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  // Unrelated scripts would share one global scope, and their classes of one name would merge.
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** Groups files by the tsconfig that includes them. The rest borrow the options of a neighbour, or the defaults. */
export function planBatches(files: readonly string[], configs: TsConfigs): Batch[] {
  const owned = new Map<TsConfig, string[]>();
  const strays = new Map<TsConfig | undefined, string[]>();
  for (const file of files) {
    const owner = configs.ownerOf(file);
    if (owner) getOrCreate(owned, owner, () => []).push(file);
    else getOrCreate(strays, configs.neighbourOf(file), () => []).push(file);
  }
  return [
    ...[...owned].map(([config, members]) => batchOf(members, config, [...config.files], config.options)),
    ...[...strays].map(([config, members]) => {
      const ambient = [...(config?.files ?? [])].filter(isDeclarationFile);
      const options = { ...(config?.options ?? DEFAULT_OPTIONS), ...STRAY_OPTIONS };
      return batchOf(members, config, [...members, ...ambient], options);
    }),
  ].filter((batch) => batch.files.length > 0);
}

function batchOf(
  members: readonly string[],
  config: TsConfig | undefined,
  rootNames: readonly string[],
  options: ts.CompilerOptions,
): Batch {
  const files = members.filter((file) => !isDeclarationFile(file));
  return {
    files,
    createProgram() {
      // As in an editor, a referenced project is read from its sources and need not have been built.
      const host = Object.assign(ts.createCompilerHost(options, true), {
        useSourceOfProjectReferenceRedirect: () => true,
      });
      return ts.createProgram({ rootNames, options, projectReferences: config?.references, host });
    },
  };
}
