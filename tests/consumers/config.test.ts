import path from "node:path";
import { describe, expect, it } from "vitest";
import { DATE_FAULT, DATE_RULE, HASHLESS, reportsOf } from "../support/disk.js";
import { blocksIn, PACKED_PLUGIN, runPacked, typedProject } from "./packed.js";

const SEATS = `interface Seat { row: number }
export const clash = (a: { seat: Seat }, b: { seat: Seat }) => a.seat === b.seat;
`;

/** A dropped result is no fault if the call is made to see whether it throws. */
const POTENTIAL = `export function isPrecision(digits: number): boolean {
  try { Math.PI.toFixed(digits); return true; } catch { return false; }
}`;

const configWith = (...entries) => `import comparison from "${PACKED_PLUGIN}";
export default [comparison.configs.recommended, ...${JSON.stringify(entries)}];`;

function severitiesOf({ stdout }) {
  const reported = JSON.parse(stdout).filter(({ messages }) => messages.length > 0);
  return Object.fromEntries(reported.map(({ filePath, messages }) => [path.basename(filePath), messages[0].severity]));
}

describe("the packed command's --config", () => {
  const teamProject = () =>
    typedProject({
      "eslint.config.mjs": configWith(
        { ignores: ["legacy/", "*.mjs"] },
        { settings: { comparison: { valueTypes: ["Seat"] } }, rules: { "no-var": "error" } },
        { files: ["**/mild.ts"], rules: { [DATE_RULE]: "warn" } },
        { files: ["**/exempt.ts"], rules: { [DATE_RULE]: "off" } },
      ),
      "legacy/old.ts": DATE_FAULT,
      "src/exempt.ts": DATE_FAULT,
      "src/mild.ts": DATE_FAULT,
      "src/seats.ts": `var unused; ${SEATS}`,
    });

  it("takes the ignores, the settings and each file's severities, from any folder", () => {
    const root = teamProject();
    const result = runPacked(root, "--config", "eslint.config.mjs", "-f", "json");
    expect(severitiesOf(result)).toEqual({ "mild.ts": 1, "seats.ts": 2 });
    expect(result.stderr).toBe("");
    const below = runPacked(path.join(root, "src"), "-c", "../eslint.config.mjs", "-f", "json", "..");
    expect(below.stdout).toBe(result.stdout);
  });

  it("lets --strict raise every rule that the config has not turned off", () => {
    const result = runPacked(teamProject(), "--config", "eslint.config.mjs", "--strict", "-f", "json");
    expect(severitiesOf(result)).toEqual({ "mild.ts": 2, "seats.ts": 2 });
  });

  it("takes a rule's options", () => {
    const rule = "comparison/require-hash";
    const root = typedProject({
      "eslint.config.mjs": configWith({ files: ["lenient.ts"], rules: { [rule]: ["warn", { when: "hashed" }] } }),
      "plain.ts": HASHLESS,
      "lenient.ts": HASHLESS,
    });
    expect(severitiesOf(runPacked(root, "-c", "eslint.config.mjs", "-f", "json"))).toEqual({ "plain.ts": 1 });
  });

  it("shows potential findings with the config in the docs, as --strict does", () => {
    const [config] = blocksIn("docs/command.md", "js", "Using an ESLint config");
    const root = typedProject({ "potential.mjs": config, "a.ts": POTENTIAL });
    expect(runPacked(root).stdout).toBe("");
    expect(runPacked(root, "--config", "potential.mjs").stdout).toContain("This is a bug unless");
    expect(runPacked(root, "--strict").stdout).toContain("This is a bug unless");
  });

  it("is mentioned in one line when a config names the plugin, and that config is not run", () => {
    const root = typedProject({
      "eslint.config.js": 'throw new Error("eslint-plugin-comparison");',
      "a.ts": DATE_FAULT,
    });
    const hint = "To use your ESLint config's settings, add --config eslint.config.js\n";
    expect(runPacked(root)).toMatchObject({ status: 1, stderr: hint });
  });

  it.each([
    ["throws", 'throw new Error("no such preset");', "--config c.mjs cannot be loaded. no such preset"],
    ["has a wrong option", configWith({ rules: { [DATE_RULE]: ["error", { wide: 1 }] } }), DATE_RULE],
    ["has a wrong setting", configWith({ settings: { comparison: { report: "all" } } }), "settings.comparison.report"],
  ])("names the cause if the config %s, and exits 2", (_, config, cause) => {
    const { status, stderr } = runPacked(typedProject({ "c.mjs": config, "a.ts": "" }), "--config", "c.mjs");
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(cause) });
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("the packed command's --ignore-pattern", () => {
  it("can be repeated, and also leaves out a file that is named", () => {
    const root = typedProject({ "a.ts": DATE_FAULT, "a.test.ts": DATE_FAULT, "old/b.ts": DATE_FAULT });
    const patterns = ["--ignore-pattern", "**/*.test.ts", "--ignore-pattern", "old/"];
    expect(reportsOf(runPacked(root, ...patterns, "-f", "json", ".", "old/b.ts"), root)).toEqual([
      `a.ts:2 ${DATE_RULE}`,
    ]);
  });
});
