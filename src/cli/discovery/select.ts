import type { Linter } from "eslint";
import { cached } from "../../utils/caches.js";
import type { Gap } from "../gaps.js";
import type { Options } from "../options.js";
import { displayPath } from "../paths.js";
import { planBatches, type Batch } from "./batches.js";
import { loadESLintConfig } from "./eslint-config.js";
import { findFiles } from "./files.js";
import { ignorePatternsAt } from "./git-ignore.js";
import { ruleSetupOf, type RuleSetup } from "./rule-setup.js";
import { TsConfigs } from "./tsconfigs.js";

/** A batch, with the rules for each of its files. */
export interface Task {
  readonly batch: Batch;
  readonly setups: ReadonlyMap<string, RuleSetup>;
}

interface Selection {
  readonly tasks: readonly Task[];
  readonly gaps: readonly Gap[];
  /** What is wrong with each broken tsconfig. */
  readonly faults: readonly string[];
}

const NO_CONFIG: Linter.Config = {};

/** Decides which files are checked, with which types and which rules. */
export async function select({ paths, strict, config, ignorePatterns }: Options): Promise<Selection> {
  const tsConfigs = new TsConfigs();
  const found = findFiles(paths, tsConfigs, ignorePatternsAt(process.cwd(), ignorePatterns));
  const configOf = config === undefined ? undefined : await loadESLintConfig(config, paths);
  const setupOf = cached((given: Linter.Config) => ruleSetupOf(strict, given));

  const setups = new Map<string, RuleSetup>();
  const gaps: Gap[] = [];
  for (const { file, skipped } of found) {
    const given = configOf ? await configOf(file) : NO_CONFIG;
    if (!given) continue;
    if (skipped) gaps.push({ kind: skipped.kind, name: displayPath(skipped.path) });
    else if (Object.keys(setupOf(given).rules).length > 0) setups.set(file, setupOf(given));
  }

  const { batches, broken } = planBatches([...setups.keys()], tsConfigs);
  const setupsIn = ({ files }: Batch): Task["setups"] =>
    new Map(files.map((file) => [file, setups.get(file) as RuleSetup]));
  return {
    tasks: batches.map((batch) => ({ batch, setups: setupsIn(batch) })),
    gaps: [...gaps, ...broken.map(({ file }): Gap => ({ kind: "project", name: displayPath(file) }))],
    faults: broken.flatMap(({ fault }) => fault ?? []),
  };
}
