import rule from "../../src/rules/no-discarded-result.js";
import { testRule } from "../support/rule-tester.js";

const JS = { filename: "file.js" };
const VITEST = 'import { bench, expect, it } from "vitest";\n';
const HALVED = "const halved = (xs: number[]) => xs.map((x) => x / 2);\n";

const reported = (name, code, messageId, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });

/** `«…»` marks what the suggestion adds. */
const suggested = (name, marked, messageId, suggestion, rest = {}) => ({
  name,
  code: marked.replace(/«[^»]*»/g, ""),
  errors: [{ messageId, suggestions: [{ messageId: suggestion, output: marked.replace(/[«»]/g, "") }] }],
  ...rest,
});

// Values without a type.
testRule("no-discarded-result", rule, {
  ruledOut: [
    {
      name: "an untyped value that only holds a mutable date",
      code: 'import moment from "moment"; function next(day: any) { day.add(1, "day"); } next(moment());',
    },
    { name: "a router's replace", code: "export function go(history) { history.replace('/'); }", ...JS },
    {
      name: "a list that a method makes and keeps",
      code: "class Index { all = new Map<string, number[]>(); open(key: string) { const list: number[] = []; this.all.set(key, list); return list; } }\nconst index = new Index(); index.open('a').push(1);",
    },
  ],
  potential: [
    {
      name: "a trim of unknown origin",
      code: "export function f(node) { node.trim(); }",
      ...JS,
      unless: "works in place",
    },
  ],
  invalid: [
    {
      name: "a parameter that is given an immutable date",
      code: 'import dayjs from "dayjs";\nfunction next(day: any) { day.add(1, "day"); return day; }\nnext(dayjs());',
      errors: [
        {
          messageId: "newValue",
          data: { name: "add", subject: "day", origin: " It is given a value of type `Dayjs` at line 3." },
          suggestions: [
            {
              messageId: "assign",
              output:
                'import dayjs from "dayjs";\nfunction next(day: any) { day = day.add(1, "day"); return day; }\nnext(dayjs());',
            },
          ],
        },
      ],
    },
    suggested(
      "a field that only holds arrays",
      "export class Feed { private rows: any = []; load(more: number[]) { «this.rows = »this.rows.concat(more); } }",
      "newValue",
      "assign",
    ),
    suggested(
      "a parameter that is given the project's own value",
      "class Sum { constructor(n) { this.n = n; } plus(k) { return new Sum(this.n + k); } }\nfunction bump(sum) { «sum = »sum.plus(1); return sum; }\nbump(new Sum(0));",
      "newValue",
      "assign",
      JS,
    ),
    reported("a concat of unknown origin", "export function f(all, more) { all.concat(more); }", "result", JS),
    reported("a replace with a pattern", "export function f(text) { text.replace(/ /g, ''); }", "result", JS),
    reported(
      "a push onto the copy that a method returns",
      "export class Team { private all: string[] = []; names() { return [...this.all]; } }\nnew Team().names().push('a');",
      "changedCopy",
    ),
  ],
});

// Tests and hooks.
testRule("no-discarded-result", rule, {
  ruledOut: [
    {
      name: "assertions with matchers",
      code: `${VITEST}it("works", async () => { expect(1).toBe(1); expect(true).to.be.true; await expect(Promise.resolve(1)).resolves.toBe(1); });`,
    },
    {
      name: "a parser's expect",
      code: "export function parse(tokens: string[], lexer: any) { const expect = (token: string) => { if (tokens.shift() !== token) throw new Error(); }; expect('('); lexer.expect(')'); }",
    },
  ],
  potential: [
    {
      name: "a call that a test is about",
      code: `${VITEST}${HALVED}it("leaves its input alone", () => { const xs = [2]; halved(xs); expect(xs).toEqual([2]); });`,
      unless: "test",
    },
    { name: "a benchmark", code: `${VITEST}${HALVED}bench("halved", () => { halved([2]); });`, unless: "test" },
    {
      name: "an expect of a query that throws",
      code: `${VITEST}declare function getByText(text: string): Element; it("shows it", () => { expect(getByText("Saved")); });`,
      unless: "not to throw",
    },
    {
      name: "a method that a subclass overrides",
      code: "class Step { apply(n: number) { return n > 0; } run() { this.apply(1); } }\nexport class Even extends Step { apply(n: number) { return n % 2 === 0; } }",
      unless: "subclass",
    },
  ],
  invalid: [
    suggested(
      "a condition without a matcher",
      `${VITEST}it("is", () => { expect(Date.now() > 0)«.to.equal(true)»; });`,
      "noMatcher",
      "finish",
    ),
    suggested(
      "a matcher that is not called",
      `${VITEST}it("is", () => { expect(1).not.toBeNull«()»; });`,
      "uncalledMatcher",
      "finish",
    ),
    reported(
      "an expected value as second argument",
      `${VITEST}it("is", () => { expect([1].length, "1"); });`,
      "noMatcher",
    ),
    reported("a global expect without types", "it('is', () => { const a = 1; expect(a === 2); });", "noMatcher", JS),
    reported(
      "a comparison that stands alone in a test",
      `${VITEST}class Id { constructor(readonly n: number) {} equals(o: Id) { return this.n === o.n; } }\nit("is", () => { new Id(1).equals(new Id(1)); });`,
      "comparison",
    ),
  ],
});
