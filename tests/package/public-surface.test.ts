import { describe, expect, it } from "vitest";
import { HELP } from "../../src/cli/options.js";
import * as entry from "../../src/index.js";
import { manifest } from "../../src/utils/manifest.js";
import { DEFAULT_SETTINGS } from "../../src/utils/settings.js";

const plugin = entry.default;
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

describe("the public surface", () => {
  // docs/versioning.md says which version a change here needs. `npx vitest run public-surface -u` records it.
  it("changes only on purpose", async () => {
    const surface = {
      exports: Object.keys(entry).sort(),
      package: { exports: manifest.exports, bin: manifest.bin, engines: manifest.engines },
      peers: manifest.peerDependencies,
      flags: [...new Set(HELP.match(/(?<= )--?[a-z][a-z-]*/g))],
      settings: Object.keys(DEFAULT_SETTINGS),
      rules: mapValues(plugin.rules, ({ meta }) => ({ schema: meta.schema, defaults: meta.defaultOptions })),
      presets: mapValues(plugin.configs, (preset) => preset.rules),
      presetSettings: mapValues(plugin.configs, (preset) => preset.settings),
    };
    const withoutProse = (key, value) => (key === "description" ? undefined : value);
    await expect(`${JSON.stringify(surface, withoutProse, 2)}\n`).toMatchFileSnapshot("public-surface.snap");
  });

  it("has presets that set the plugin, its rules and its settings only", () => {
    for (const [name, preset] of Object.entries(plugin.configs)) {
      const isLegacy = name.endsWith("-legacy");
      const settings = name.startsWith("strict") ? ["settings"] : [];
      expect(Object.keys(preset)).toEqual([...(isLegacy ? [] : ["name"]), "plugins", "rules", ...settings]);
      expect(isLegacy ? preset.plugins[0] : preset.plugins.comparison).toBe(isLegacy ? "comparison" : plugin);
    }
  });

  it("has no rule that fixes code by itself", () => {
    expect(Object.keys(plugin.rules).filter((name) => plugin.rules[name].meta.fixable)).toEqual([]);
  });
});
