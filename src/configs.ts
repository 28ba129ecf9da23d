import type { ESLint, Linter } from "eslint";
import type { RuleDocs } from "./utils/create-rule.js";

export const NAMESPACE = "comparison";

/** The presets: three for flat config, and the same three for eslintrc. */
export type Configs = Record<"recommended" | "strict" | "disableTypeChecked", FlatPreset> &
  Record<"recommended-legacy" | "strict-legacy" | "disable-type-checked-legacy", LegacyPreset>;

interface FlatPreset {
  name: string;
  plugins: Record<string, ESLint.Plugin>;
  settings?: Record<string, unknown>;
  rules: Linter.RulesRecord;
}

interface LegacyPreset {
  plugins: string[];
  settings?: Record<string, unknown>;
  rules: Linter.RulesRecord;
}

/** Derives the presets from what each rule says of itself. They leave the parser and the choice of files to the user. */
export function createConfigs(plugin: ESLint.Plugin): Configs {
  const rules = Object.entries(plugin.rules ?? {}) as unknown as [string, { meta: { docs: RuleDocs } }][];
  const entries = (entryOf: (docs: RuleDocs) => Linter.RuleEntry): Linter.RulesRecord =>
    Object.fromEntries(rules.map(([name, { meta }]) => [`${NAMESPACE}/${name}`, entryOf(meta.docs)]));

  // A rule that is not recommended is left out, so that the preset does not undo a user's earlier choice.
  const recommended = withoutOff(entries((docs) => docs.recommended));
  const strict = entries(({ strictOptions }) => (strictOptions ? ["error", ...strictOptions] : "error"));
  const disabled = entries(() => "off");

  const flat = (name: string, rules: Linter.RulesRecord): FlatPreset => ({
    name: `${NAMESPACE}/${name}`,
    plugins: { [NAMESPACE]: plugin },
    rules,
  });
  const legacy = (rules: Linter.RulesRecord): LegacyPreset => ({ plugins: [NAMESPACE], rules });
  const settings = { [NAMESPACE]: { report: "potential" } };
  return {
    recommended: flat("recommended", recommended),
    strict: { ...flat("strict", strict), settings },
    disableTypeChecked: flat("disable-type-checked", disabled),
    "recommended-legacy": legacy(recommended),
    "strict-legacy": { ...legacy(strict), settings },
    "disable-type-checked-legacy": legacy(disabled),
  };
}

function withoutOff(rules: Linter.RulesRecord): Linter.RulesRecord {
  return Object.fromEntries(Object.entries(rules).filter(([, entry]) => entry !== "off"));
}
