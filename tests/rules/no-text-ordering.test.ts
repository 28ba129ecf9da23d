import rule from "../../src/rules/no-text-ordering.js";
import { marked } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

const IMPORTS = {
  _: 'import _ from "lodash";',
  dayjs: 'import dayjs from "dayjs";',
  moment: 'import moment from "moment";',
  format: 'import { format } from "date-fns/format";',
  DateTime: 'import { DateTime } from "luxon";',
  Decimal: 'import Decimal from "decimal.js";',
};
const importsFor = (code) =>
  Object.keys(IMPORTS)
    .filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(code))
    .map((name) => IMPORTS[name])
    .join("");
const over = (type) => (body) =>
  `${importsFor(`${type} ${body}`)}\nexport function f(a: ${type}, b: ${type}, list: ${type}[]) { ${body} }`;
const [numbers, dates] = [over("number"), over("Date")];
/** `$` stands for each of the two operands in turn. */
const ordered = (text) => `return «${text.replaceAll("$", "a")} < ${text.replaceAll("$", "b")}»;`;
const plain = (code) => code.replace(/[«»]/g, "");
const js = { filename: "file.js" };

const silent = (name, code, rest = {}) => ({ name, code: plain(code), ...rest });
const doubted = (name, unless, code, rest = {}) => silent(name, code, { unless, ...rest });
const misdated = (name, code, rest) => marked(name, code, "date", {}, rest);
const column = (options) =>
  `export const column = { accessorFn: (row: { at: Date }) => row.at.toUTCString(), ${options} };`;
const BY_NUMBER = { useOrder: "sort((a, b) => Number(a) - Number(b))" };

testRule("no-text-ordering", rule, {
  ruledOut: [
    silent("a column that cannot be sorted", column("enableSorting: false")),
    silent("a column with an order of its own", column("sortingFn: () => 0")),
    silent(
      "rows that a later step of a chain formats",
      "export const f = (loading) => loading.then((rows) => rows.sort((x, y) => x.day.localeCompare(y.day))).then((rows) => ({ day: rows[0].at.toDateString() }));",
      js,
    ),
    silent(
      "a helper that parses by a pattern",
      "declare function toIso(text: string, pattern: string): string;" +
        over("string")(ordered('toIso($, "DD/MM/YYYY")')),
    ),
    ...[
      "$.toISOString()",
      '$.toLocaleDateString("sv-SE")',
      '$.toLocaleTimeString("en-GB")',
      "String($.getFullYear())",
      "dayjs($).format()",
      'dayjs($).format("YYYY-MM-DD HH:mm")',
      'format($, "HH:mm")',
    ].map((text) => silent(`${text}, which sorts by time`, dates(ordered(text)))),
    silent("padded numbers", numbers(ordered('String($).padStart(6, "0")'))),
    silent("a numeric collation", numbers('return String(a).localeCompare(String(b), "en", { numeric: true });')),
    silent("a collation that asks for equality", numbers("return String(a).localeCompare(String(b)) === 0;")),
    silent("text against a number", "export const f = (a) => a.toFixed(1) > 5;", js),
    silent("a test for a digit", numbers('return String(a) <= "9";')),
    silent("values of any kind", over("unknown")("return String(a).localeCompare(String(b));")),
    silent("formatting after the sort", dates("return list.sort((x, y) => +x - +y).map((day) => day.toDateString());")),
    silent(
      "rows that are formatted from rows of their own type",
      `interface Row { day: string }
      export const byDay = (a: Row, b: Row) => a.day.localeCompare(b.day);
      export const shown = (row: Row): Row => ({ day: new Date(row.day).toDateString() });`,
    ),
  ],
  potential: [
    doubted("a column that may be sorted", "never sorted", column("")),
    doubted(
      "a comparator for a key",
      "any fixed order",
      numbers("return list.map(String).sort((x, y) => x.localeCompare(y)).join();"),
    ),
    doubted("generated names", "any fixed order", numbers('return list.map((n) => "row-" + n).sort();')),
    doubted(
      "numbers that a branch pads",
      "never meets other text",
      numbers('function two(n: number) { return n < 10 ? "0" + n : "" + n; } return two(a) < two(b);'),
    ),
    doubted(
      "an operand that may be a number",
      "never meets other text",
      "export const f = (a, b) => a.toFixed(1) > b;",
      js,
    ),
    doubted("a tie-break", "any fixed order", numbers("return a % 2 - b % 2 || String(a).localeCompare(String(b));")),
    doubted("a key", "any fixed order", numbers("return list.map(String).sort().join();")),
    doubted("a test", "the test passes", numbers(ordered("$.toFixed(1)")), { filename: "file.test.ts" }),
  ],
  invalid: [
    misdated(
      "a column in a project whose tables sort",
      `${column("")} declare function getSortedRowModel(): void; getSortedRowModel();`,
    ),
    misdated("a sortable column", column("enableSorting: true")),
    marked("toFixed", numbers(ordered("$.toFixed(2)")), "number", {
      useOrder: "Number(a.toFixed(2)) < Number(b.toFixed(2))",
    }),
    marked("localeCompare", numbers("return «a.toString().localeCompare(b.toString())»;"), "number", {
      useOrder: "Number(a.toString()) - Number(b.toString())",
    }),
    marked("a list of texts", numbers("return list.map(String).«sort()»;"), "number", BY_NUMBER),
    marked("numeric keys", over("Record<number, string>")("return Object.keys(a).«sort()»;"), "number", BY_NUMBER),
    marked(
      "variables that are overwritten with their text",
      "export function f(a, b) { a = a.toFixed(1); b = b.toFixed(1); return «a < b»; }",
      "number",
      { useOrder: "Number(a) < Number(b)" },
      js,
    ),
    marked("a locale's digits, which Number cannot read", numbers(ordered("$.toLocaleString()")), "number"),
    marked("decimals, which Number would round", over("Decimal")(ordered("$.toString()")), "number"),
    marked(
      "a comparator with two tests, once",
      numbers(
        'function price(n: number) { return "€" + n.toFixed(2); } return price(a) < price(b) ? -1 : price(a) > price(b) ? 1 : 0;',
      ),
      "number",
    ),
    marked(
      "a member that a table's sorter reads",
      `interface Row { total: string }
      export const rowOf = (total: number): Row => ({ total: total.toLocaleString() });
      export const column = { sorter: (a: Row, b: Row) => a.total.localeCompare(b.total) };`,
      "number",
    ),
    ...[
      "$.toDateString()",
      '[$.getDate(), $.getMonth() + 1].join(".")',
      "$.toLocaleDateString()",
      "$.toUTCString().slice(0, 16)",
      '$.toLocaleString().split(",")[0]',
      'new Intl.DateTimeFormat("de").format($)',
      '$.getFullYear() + "-" + ($.getMonth() + 1)',
      'moment($).format("L")',
      "dayjs($).toString()",
    ].map((text) => misdated(text, dates(ordered(text)))),
    ...[
      ['dayjs($).format("#")', "DD/MM/YYYY", "YYYY-MM-DD"],
      ['format($, "#")', "MMM yyyy", "yyyy-MM"],
      ['DateTime.fromJSDate($).toFormat("#")', "h:mm a", "HH:mm"],
    ].map(([text, before, after]) => {
      const codeWith = (pattern) => plain(dates(ordered(text.replace("#", pattern))));
      const suggestions = [{ messageId: "useOrder", output: codeWith(after) }];
      return { name: `the pattern ${before}`, code: codeWith(before), errors: [{ messageId: "date", suggestions }] };
    }),
    misdated("a date against an untyped value", "export const f = (due) => due < new Date().toDateString();", js),
    misdated(
      "a helper that is given a pattern",
      dates(
        `const write = (at: Date, pattern: string) => dayjs(at).format(pattern); ${ordered('write($, "MM/DD/YYYY")')}`,
      ),
    ),
    marked(
      "untyped values whose callers pass numbers",
      "const byCount = (a: any, b: any) => «String(a).localeCompare(String(b))»; [10, 9].sort(byCount);",
      "number",
      { useOrder: "Number(String(a)) - Number(String(b))" },
    ),
    misdated(
      "rows from an earlier step of a chain",
      "export const f = (stream) => stream.pipe(map((at) => ({ day: at.toDateString() })), toArray(), map((rows) => rows.sort((x, y) => x.day.localeCompare(y.day))));",
      js,
    ),
    misdated(
      "a member of rows",
      dates("return list.map((at) => ({ day: at.toDateString() })).sort((x, y) => x.day.localeCompare(y.day));"),
    ),
    misdated("a key of orderBy", dates('return _.orderBy(list.map((at) => ({ day: at.toDateString() })), ["day"]);')),
    misdated("a key in a chain", dates("return _(list).sortBy((at) => at.toDateString()).value();")),
    misdated("the keys of groupBy", dates("return Object.keys(_.groupBy(list, (at) => at.toDateString())).sort();")),
    misdated(
      "the keys of a record",
      dates(
        "const seen: Record<string, Date> = {}; for (const at of list) seen[at.toDateString()] = at; return Object.keys(seen).sort();",
      ),
    ),
    misdated(
      "the entries of a Map",
      dates(
        "const seen = new Map<string, Date>(); seen.set(a.toDateString(), a); return [...seen].sort(([x], [y]) => x.localeCompare(y));",
      ),
    ),
  ],
});
