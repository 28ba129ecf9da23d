import "./utils/require-compiler-api.js";
import type { Rule } from "eslint";
import { createConfigs, NAMESPACE, type Configs } from "./configs.js";
import { rules as typedRules } from "./rules/index.js";
import { manifest } from "./utils/manifest.js";

export const meta = { name: manifest.name, version: manifest.version, namespace: NAMESPACE };

// ESLint's `defineConfig` rejects typescript-eslint's type for a rule, though the objects are the same.
export const rules = typedRules as unknown as Record<string, Rule.RuleModule>;

const plugin = { meta, rules, configs: {} as Configs };
plugin.configs = createConfigs(plugin);

export const configs: Configs = plugin.configs;

export default plugin;

/**
 * What `require` returns: the object that the presets name, or ESLint would see two plugins under one name.
 * @internal TypeScript before 5.6 cannot read this line in a declaration file.
 */
export { plugin as "module.exports" };
