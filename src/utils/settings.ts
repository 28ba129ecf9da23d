import type { TypeOrValueSpecifier } from "@typescript-eslint/type-utils";
import { SetupError } from "./setup-error.js";

/** `settings.comparison`: which findings are shown, and what is added to the built-in names and types. */
export interface Settings {
  readonly report: "certain" | "potential";
  readonly equalityNames: readonly string[];
  readonly hashNames: readonly string[];
  readonly comparatorNames: readonly string[];
  readonly valueTypes: readonly TypeOrValueSpecifier[];
  readonly identityTypes: readonly TypeOrValueSpecifier[];
}

interface Setting {
  readonly accepts: (value: unknown) => boolean;
  readonly takes: string;
}

const NAMES: Setting = {
  accepts: listOf(isName),
  takes: 'an array of function or method names, such as ["sameValue"]',
};
const TYPES: Setting = {
  accepts: listOf(isTypeSpecifier),
  takes:
    'an array of type specifiers: "Name", { from: "file", name, path? }, { from: "lib", name } ' +
    'or { from: "package", name, package }',
};

const KEYS: Record<keyof Settings, Setting> = {
  report: { accepts: (value) => value === "certain" || value === "potential", takes: '"certain" or "potential"' },
  equalityNames: NAMES,
  hashNames: NAMES,
  comparatorNames: NAMES,
  valueTypes: TYPES,
  identityTypes: TYPES,
};

export const DEFAULT_SETTINGS: Settings = {
  report: "certain",
  equalityNames: [],
  hashNames: [],
  comparatorNames: [],
  valueTypes: [],
  identityTypes: [],
};

/** Checks `settings.comparison`, which ESLint passes on without a schema. */
export function parseSettings(given: unknown): Settings {
  if (given === undefined) return DEFAULT_SETTINGS;
  const known = Object.keys(KEYS).join(", ");
  if (!isRecord(given)) throw new SetupError(`settings.comparison takes an object with any of these keys: ${known}.`);

  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(KEYS, key)) throw new SetupError(`settings.comparison.${key} is not a setting. Use: ${known}.`);
    const { accepts, takes } = KEYS[key as keyof Settings];
    if (!accepts(value)) throw new SetupError(`settings.comparison.${key} takes ${takes}.`);
  }
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(entries) };
}

function listOf(isItem: (item: unknown) => boolean): Setting["accepts"] {
  return (value) => Array.isArray(value) && value.every(isItem);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isName(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

function isTypeSpecifier(value: unknown): boolean {
  if (!isRecord(value)) return isName(value);
  const { from, name, ...rest } = value;
  const hasOnly = (key?: string): boolean => Object.keys(rest).every((each) => each === key);
  if (!(Array.isArray(name) ? name.length > 0 && name.every(isName) : isName(name))) return false;
  if (from === "file") return hasOnly("path") && (rest.path === undefined || isName(rest.path));
  if (from === "package") return hasOnly("package") && isName(rest.package);
  return from === "lib" && hasOnly();
}
