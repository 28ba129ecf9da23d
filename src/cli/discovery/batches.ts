import ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { isDeclarationFile } from "../file-kinds.js";
import { ALL_TYPES, type TsConfig } from "./read-tsconfig.js";
import type { TsConfigs } from "./tsconfigs.js";

/** Files that are checked with one program. It is plain data, so that it can be sent to a worker. */
export interface Batch {
  readonly files: readonly string[];
  readonly configFile: string | undefined;
  readonly rootNames: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly references: readonly ts.ProjectReference[];
}

interface Plan {
  readonly batches: readonly Batch[];
  /** The broken configs around the files. Their own files are in no batch. */
  readonly broken: readonly TsConfig[];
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
  ...ALL_TYPES,
};

const STRAY_OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  // Unrelated scripts would share one global scope, and their classes of one name would merge.
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** Groups files by the tsconfig that includes them. The rest borrow the options of a neighbour, or the defaults. */
export function planBatches(files: readonly string[], configs: TsConfigs): Plan {
  const owned = new Map<TsConfig | undefined, string[]>();
  const strays = new Map<TsConfig | undefined, string[]>();
  const broken = new Set<TsConfig>();
  for (const file of files) {
    const owner = configs.ownerOf(file);
    const config = owner ?? configs.neighbourOf(file);
    if (config?.fault) broken.add(config);
    else getOrCreate(owner ? owned : strays, config, () => []).push(file);
    for (const each of configs.brokenAround(file)) broken.add(each);
  }
  const batches = [
    ...[...owned].map(([config, members]) => batchOf(members, config)),
    ...[...strays].map(([config, members]) => strayBatchOf(members, config)),
  ];
  return { batches: batches.filter((batch) => batch.files.length > 0), broken: [...broken] };
}

function batchOf(members: readonly string[], config: TsConfig | undefined): Batch {
  return {
    files: members.filter((file) => !isDeclarationFile(file)),
    configFile: config?.file,
    rootNames: [...(config?.files ?? [])],
    options: config?.options ?? DEFAULT_OPTIONS,
    references: config?.references ?? [],
  };
}

function strayBatchOf(members: readonly string[], neighbour: TsConfig | undefined): Batch {
  const batch = batchOf(members, neighbour);
  return {
    ...batch,
    rootNames: [...members, ...batch.rootNames.filter(isDeclarationFile)],
    options: { ...batch.options, ...STRAY_OPTIONS },
  };
}
