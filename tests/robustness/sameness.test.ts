import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, it } from "vitest";
import { lintFiles, messagesIn, RULE_NAMES } from "./all-rules.js";

const EXAMPLES = path.join(import.meta.dirname, "../../examples/src");

/** The examples draw every rule's report. The other files share classes and a comparator. */
const FILES = {
  ...Object.fromEntries(
    fs.readdirSync(EXAMPLES).map((name) => [name, fs.readFileSync(path.join(EXAMPLES, name), "utf8")]),
  ),
  "point.ts": `export type Tone = "warm" | "cold" | 3 | null;
    export class Point {
      constructor(readonly x: number) {}
      equals(other: Point): boolean { return other instanceof Point && this.x === other.x; }
    }
    export const byX = (a: Point, b: Point) => (a.x > b.x ? 1 : 0);`,
  "tinted.ts": `import { byX, Point, type Tone } from "./point.js";
    export class Tinted extends Point {
      constructor(x: number, readonly tone: Tone) { super(x); }
      override equals(other: Point): boolean { return other instanceof Tinted && super.equals(other) && this.tone === other.tone; }
    }
    export const sorted = (all: Tinted[]) => all.sort(byX);`,
  "tones.ts": `import { byX, type Point } from "./point.js";
    export const sorted = (all: Point[]) => all.sort(byX);
    export const ranked = (all: { tone: 3 | "cold" | "warm" }[]) => all.sort((a, b) => (a.tone === b.tone ? 0 : 1));`,
  "ranks.ts": `export const ranked = (all: { tone: "warm" | "cold" }[]) => all.sort((a, b) => (a.tone === b.tone ? 0 : 1));`,
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** What a user sees of each report, and the code that each suggestion leaves. */
function outcomes(files, options) {
  return mapValues(lintFiles(files, options), (messages, name) => {
    const text = files[name].replace(/^\uFEFF/, "");
    return messages.map(({ ruleId, message, line, column, endLine, endColumn, suggestions = [] }) => ({
      ...{ ruleId, message, line, column, endLine, endColumn },
      suggestions: suggestions.map(({ desc, fix }) => [
        desc,
        text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]),
      ]),
    }));
  });
}

/** Applies a change to the texts within some outcomes. */
const rewritten = (value, change) =>
  JSON.parse(JSON.stringify(value), (_, each) => (typeof each === "string" ? change(each) : each));

let expected;
beforeAll(() => void (expected = outcomes(FILES)), 120_000);

it("has a report of every rule to compare", () => {
  const reporters = new Set(Object.values(expected).flatMap((reports) => reports.map(({ ruleId }) => ruleId)));
  expect(reporters).toEqual(new Set(RULE_NAMES.map((name) => `comparison/${name}`)));
});

it("reports the same when the files come in the opposite order", () => {
  expect(outcomes(Object.fromEntries(Object.entries(FILES).reverse()))).toEqual(expected);
});

it("reports the same for a file that is linted alone", () => {
  for (const name of Object.keys(FILES)) expect(outcomes(FILES, { order: [name] })[name]).toEqual(expected[name]);
});

it.each(RULE_NAMES)("reports the same with %s alone", (name) => {
  const own = mapValues(expected, (reports) => reports.filter(({ ruleId }) => ruleId === `comparison/${name}`));
  expect(outcomes(FILES, { ruleNames: [name] })).toEqual(own);
});

it("is not moved by a byte-order mark", () => {
  expect(outcomes(mapValues(FILES, (text) => `\uFEFF${text}`))).toEqual(expected);
});

it("keeps CRLF line endings, and reports the same with them", () => {
  const toCrlf = (text) => text.replaceAll("\n", "\r\n");
  expect(outcomes(mapValues(FILES, toCrlf))).toEqual(rewritten(expected, toCrlf));
});

it("reports the same on names outside ASCII", () => {
  // The names of classes, and of the fields that their constructors declare, get an accent on each "o".
  const declared = Object.values(FILES)
    .join()
    .matchAll(/(?:class|readonly) (\w*o\w*)/g);
  const names = new RegExp(`\\b(${[...declared].map(([, name]) => name).join("|")})\\b`, "g");
  const accented = mapValues(FILES, (text) => text.replace(names, (name) => name.replaceAll("o", "ö")));
  expect(accented).not.toEqual(FILES);
  expect(rewritten(outcomes(accented), (text) => text.replaceAll("ö", "o"))).toEqual(expected);
});

it("keeps users' text plain and on one line", () => {
  const text = String.raw`a\n\u001b[31m\u2028\u202e{{values}}`;
  const messages = messagesIn(`
    export const sorted = (all: { "${text}": "${text}" | "b" }[]) =>
      all.sort((a, b) => (a["${text}"] === "${text}" && b["${text}"] === "b" ? 1 : 0));
    export class Tag {
      constructor(readonly name: string) {}
      hashCode(): number { return this.name.length; }
      equals(other: unknown): boolean {
        if (!(other instanceof Tag)) throw new Error("${text}");
        return this.name === other.name;
      }
    }
    export const isSame = (dates: Record<string, Date>) => dates[\`one
      \u001b\u202etwo\`] === new Date(
        0);`);
  const texts = messages.flatMap(({ message, suggestions = [] }) => [message, ...suggestions.map(({ desc }) => desc)]);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    ["consistent-comparator", "guarded-equals", "no-reference-equality"].map((name) => `comparison/${name}`),
  );
  for (const each of texts) expect(each).not.toMatch(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/u);
});
