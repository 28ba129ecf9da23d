import rule from "../../src/rules/no-exact-compare-result.js";
import { marked } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

const comparing = (body, returns = "number") => `class Version {
  constructor(readonly major: number, readonly tag: string) {}
  compareTo(other: Version): ${returns} { ${body} }
}
declare const a: Version, b: Version;
`;
const WIDE = comparing("return this.major - other.major;");
const TEXT = "declare const a: string, b: string;\n";

const repaired = (name, prefix, code, output, messageId = "returnsOthers") => ({
  name,
  code: prefix + code,
  errors: [
    {
      messageId,
      suggestions: [{ messageId: code.startsWith("switch") ? "switchOnSign" : "testSign", output: prefix + output }],
    },
  ],
});
const exact = (name, prefix) => ({ name, code: `${prefix}a.compareTo(b) === 1;` });
const wide = (name, prefix, messageId) =>
  repaired(name, prefix, "a.compareTo(b) === 1;", "a.compareTo(b) > 0;", messageId);

testRule("no-exact-compare-result", rule, {
  ruledOut: [
    {
      name: "a bound on a function that measures",
      code: "const compareDays = (a: number, b: number) => a - b; compareDays(3, 1) > 1;",
    },
    {
      name: "a difference that is returned only when it is zero",
      filename: "file.js",
      code: `function compare(a, b) { const difference = a.x - b.x; if (difference) return difference > 0 ? 1 : -1; return difference; }
export const isAfter = (a, b) => compare(a, b) === 1;`,
    },
    {
      name: "a difference that is returned only when it is 0",
      code: `function cmp(a: number, b: number) {
  const d = a - b;
  if (d > 0) return 1;
  if (d < 0) return -1;
  return d;
}
export const x = cmp(1, 2) === 1;`,
    },
    { name: "a test of the sign or of zero", code: `${WIDE}a.compareTo(b) > 0; a.compareTo(b) === 0;` },
    { name: "a result passed through Math.sign", code: `${WIDE}Math.sign(a.compareTo(b)) === 1;` },
    { name: "a switch on zero alone", code: `${WIDE}switch (a.compareTo(b)) { case 0: break; }` },
    exact("a declared type of -1, 0 and 1", comparing("return (this.major - other.major) as 0;", "-1 | 0 | 1")),
    exact(
      "a body that returns only -1, 0 and 1",
      comparing("return this.major < other.major ? -1 : this.major > other.major ? 1 : 0;"),
    ),
    exact("a body that takes the sign", comparing("return Math.sign(this.major - other.major);")),
    exact(
      "a difference of two booleans",
      comparing("return Number(this.major > other.major) - +(this.major < other.major);"),
    ),
    exact("a body that only calls itself", comparing("return -other.compareTo(this);")),
    exact(
      "an interface that documents -1",
      "interface Rank {\n/** Gives -1, 0 or 1. */ compareTo(o: Rank): number }\ndeclare const a: Rank, b: Rank;",
    ),
    {
      name: "a library that declares number and returns -1, 0 or 1",
      code: `import Decimal from "decimal.js"; import Long from "long";
        new Decimal(1).cmp(2) === 1; Long.ONE.compare(2) === -1;`,
    },
    {
      name: "a function that is named for sorting and compares nothing",
      code: `declare function sortDirection(column: string): number;
        function getSortOrder(name: string) { return name.length - 3; }
        sortDirection("a") === -1; getSortOrder("a") === 1;`,
    },
    { name: "a variable that is brought to a unit", code: `${WIDE}let c = a.compareTo(b); c = Math.sign(c); c === 1;` },
    {
      name: "the DOM's bit mask",
      code: `/// <reference lib="dom" />\ndocument.compareDocumentPosition(document) === 1;`,
    },
  ],
  invalid: [
    marked(
      "a difference of which only one sign is dealt with",
      `function compare(a, b) { const difference = a.x - b.x; if (difference > 0) return 1; return difference; }
export const isBefore = (a, b) => compare(a, b) «=== -1»;`,
      "returnsOthers",
      { testSign: "< 0" },
      { filename: "file.js" },
    ),
    wide("a difference", WIDE),
    repaired("a bound that leaves out 1", TEXT, "a.localeCompare(b) > 1;", "a.localeCompare(b) > 0;", "skipsUnit"),
    repaired("a bound that leaves out -1", WIDE, "a.compareTo(b) < -1;", "a.compareTo(b) < 0;", "skipsUnit"),
    repaired("-1", WIDE, "a.compareTo(b) == -1;", "a.compareTo(b) < 0;"),
    repaired("a negated 1", WIDE, "a.compareTo(b) !== /* up */ 1;", "a.compareTo(b) <= /* up */ 0;"),
    repaired("a negated -1", WIDE, "a.compareTo(b) !== -1;", "a.compareTo(b) >= 0;"),
    repaired("the constant first", WIDE, "1 === a.compareTo(b);", "0 < a.compareTo(b);"),
    repaired("the constant first, negated", WIDE, "-1 !== a.compareTo(b);", "0 <= a.compareTo(b);"),
    repaired(
      "a result kept in a constant",
      WIDE,
      "const c = a.compareTo(b); c === 1;",
      "const c = a.compareTo(b); c > 0;",
    ),
    repaired(
      "a named constant",
      `${WIDE}enum Order { Less = -1 }\n`,
      "a.compareTo(b) === Order.Less;",
      "a.compareTo(b) < 0;",
    ),
    repaired(
      "a switch",
      WIDE,
      "switch (a.compareTo(b)) { case -1: break; }",
      "switch (Math.sign(a.compareTo(b))) { case -1: break; }",
    ),
    wide(
      "a later key that is wide",
      comparing("if (this.major < other.major) return -1; return this.tag.localeCompare(other.tag);"),
    ),
    wide(
      "a wide helper",
      `const gap = (x: number, y: number) => x - y;\n${comparing("const d = gap(this.major, other.major); return d || 0;")}`,
    ),
    wide(
      "a wide override",
      `${comparing("return 0;")}class Build extends Version { compareTo(o: Version) { return this.major - o.major; } }\n`,
    ),
    wide(
      "an interface",
      "interface Rank { compareTo(o: Rank): number }\ndeclare const a: Rank, b: Rank;",
      "promisesSign",
    ),
    repaired("localeCompare", TEXT, "a.localeCompare(b) === -1;", "a.localeCompare(b) < 0;", "promisesSign"),
    repaired(
      "a collator",
      TEXT,
      "new Intl.Collator().compare(a, b) === 1;",
      "new Intl.Collator().compare(a, b) > 0;",
      "promisesSign",
    ),
    repaired(
      "a comparator that is passed in",
      "const isAfter = <T>(a: T, b: T, compare: (x: T, y: T) => number) => ",
      "compare(a, b) === 1;",
      "compare(a, b) > 0;",
      "promisesSign",
    ),
    repaired(
      "a library that documents only the sign",
      'import { CalendarDate } from "@internationalized/date";\ndeclare const a: CalendarDate, b: CalendarDate;',
      "a.compare(b) === 1;",
      "a.compare(b) > 0;",
      "promisesSign",
    ),
    wide(
      "js-joda",
      'import { LocalDate } from "@js-joda/core";\ndeclare const a: LocalDate, b: LocalDate;',
      "promisesSign",
    ),
    {
      ...repaired(
        "untyped JavaScript",
        "function byAge(a, b) { return a.age - b.age; }\n",
        "byAge(x, y) === 1;",
        "byAge(x, y) > 0;",
      ),
      filename: "file.js",
    },
    {
      name: "an optional call, which has no repair",
      code: `${WIDE}declare const c: Version | undefined; c?.compareTo(b) === 1;`,
      errors: [{ messageId: "returnsOthers", data: { name: "compareTo", result: "this.major - other.major" } }],
    },
  ],
});
