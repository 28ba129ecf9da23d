import fc from "fast-check";
import { expect, it } from "vitest";
import { compareWithNode, sampling } from "./differential.js";

const ATOMS = String.raw`a b A 1 . \d \w \s \W [ab] [^a] [a-z1] \. 😀`.split(" ");
const QUANTIFIERS = ["", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}?"];

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((parts) => parts.join("|")),
  sequence: fc.array(tie("term"), { maxLength: 3 }).map((parts) => parts.join("")),
  term: fc
    .oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...QUANTIFIERS)) },
      fc.tuple(fc.constantFrom("^", "$", "\\b", "\\B", "(?<=a)", "(?<!b+)", "(a|b)?\\1")),
      fc.tuple(fc.constantFrom("(", "(?:"), tie("pattern"), fc.constant(")"), fc.constantFrom(...QUANTIFIERS)),
      fc.tuple(fc.constantFrom("(?=", "(?!"), tie("pattern"), fc.constant(")")),
    )
    .map((parts) => parts.join("")),
}));

const USES = [
  "[r.exec(t), r.lastIndex, r.exec(t)?.index, r.test(t), r.lastIndex]",
  "[t.match(r), t.search(r), r.lastIndex]",
  "[t.split(r), t.split(r, 2)]",
  't.replace(r, "<$1|$&>")',
  "t.replace(r, (...parts) => parts.length + parts[0])",
  "[...t.matchAll(r)].map((match) => [match.index, ...match])",
];

it("matches generated regular expressions as Node does", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aaabbA1 .\n"), maxLength: 7 });
  const flags = fc.constantFrom("", "", "g", "g", "i", "gi", "y", "gm", "su", "gu");
  const bodies = fc
    .sample(fc.tuple(pattern, flags, text, fc.constantFrom(...USES)), sampling(500))
    .map(
      ([source, letters, t, use]) =>
        `const r = /${source || "(?:)"}/${letters}, t = ${JSON.stringify(t)}; return ${use};`,
    );
  const { differences, givenUp } = compareWithNode(bodies);
  expect(differences).toEqual([]);
  expect(givenUp.length / bodies.length).toBeLessThan(0.02);
});

it("follows everyday expressions to the end", () => {
  const bodies = [
    String.raw`return ["a", "1.5 millis"].map((t) => /^(-?\d+(?:\.\d+)?)\s+(nanos?|micros?|millis?|seconds?)$/.exec(t));`,
    String.raw`return "2020-01".replace(/(?<year>\d+)-(?<month>\d+)/, "$<month>/$<year>");`,
    String.raw`return "2020-01".replace(/(?<year>\d+)/, (...parts) => parts.at(-1).year + 1);`,
    String.raw`return [/(?<n>\p{L})/u.exec("1é").groups, "a😀".split(/(?:)/u), /^.$/u.test("😀"), /^.$/.test("😀")];`,
    String.raw`return [new RegExp("/", "ig") + "", new RegExp().source, "a.b".match("."), /a/ig.flags, /a/g.global];`,
    `return new RegExp("(");`,
    `return "a".replaceAll(/a/, "");`,
  ];
  expect(compareWithNode(bodies)).toEqual({ differences: [], givenUp: [] });
});

it.each(["/(a+)+$/", "/(a|a)*$/", "/(?:a?){40}a{40}$/", "/(?:(?:|){99}){99}c/", "/a*a*a*a*a*a*a*c/"])(
  "gives up on the backtracking of %s",
  (literal) => {
    const { givenUp } = compareWithNode([`return ${literal}.test("a".repeat(40) + "b");`]);
    expect(givenUp).toMatchObject([{ gaveUp: expect.stringMatching(/^budget/) }]);
  },
);
