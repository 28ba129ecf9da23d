import type { Linter } from "eslint";
import { NAMESPACE } from "../../configs.js";
import { configs, rules } from "../../index.js";
import { parseSettings, type Settings } from "../../utils/settings.js";

/** How one file is to be checked. */
export interface RuleSetup {
  /** The rules that are on, by their names without the namespace. */
  readonly rules: Readonly<Record<string, RuleEntry>>;
  readonly settings: Settings;
  readonly allowsDirectives: boolean;
}

/** A severity as ESLint numbers it, then the rule's options. */
type RuleEntry = readonly [severity: number, ...options: unknown[]];

const SEVERITIES: readonly unknown[] = ["off", "warn", "error"];

/**
 * The `recommended` preset, changed by what the user's config says of a file.
 * `--strict` comes last, as a flag does in ESLint, but leaves off what the config turns off.
 */
export function ruleSetupOf(isStrict: boolean, given: Linter.Config = {}): RuleSetup {
  const entries = Object.keys(rules).flatMap((name): [string, RuleEntry][] => {
    const id = `${NAMESPACE}/${name}`;
    const own = entryOf(given.rules?.[id]);
    if (own?.[0] === 0) return [];
    const preset = entryOf((isStrict ? configs.strict : configs.recommended).rules[id]);
    const entry = isStrict ? merged(own, preset) : (own ?? preset);
    return entry ? [[name, entry]] : [];
  });
  const strictSettings = isStrict ? (configs.strict.settings?.[NAMESPACE] as Partial<Settings>) : {};
  return {
    rules: Object.fromEntries(entries),
    settings: { ...parseSettings(given.settings?.[NAMESPACE]), ...strictSettings },
    allowsDirectives: !given.linterOptions?.noInlineConfig,
  };
}

function entryOf(given: Linter.RuleEntry | undefined): RuleEntry | undefined {
  if (given === undefined) return undefined;
  const [severity, ...options] = Array.isArray(given) ? (given as unknown[]) : [given];
  return [typeof severity === "number" ? severity : SEVERITIES.indexOf(severity), ...options];
}

/** A rule has at most one object of options. */
function merged(under: RuleEntry | undefined, over: RuleEntry | undefined): RuleEntry | undefined {
  if (!over || !under?.[1]) return over ?? under;
  return [over[0], { ...under[1], ...(over[1] as object | undefined) }];
}
