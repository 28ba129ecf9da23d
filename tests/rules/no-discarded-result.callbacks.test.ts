import rule from "../../src/rules/no-discarded-result.js";
import { testRule } from "../support/rule-tester.js";

const JS = { filename: "file.js" };
const STORE =
  "class Store { items: number[] = []; update(change: (items: number[]) => unknown) { change(this.items); } }\n";

const reported =
  (messageId) =>
  (name, code, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });
const ignored = reported("ignoredResult");
const lost = reported("lostVerdict");

testRule("no-discarded-result", rule, {
  ruledOut: [
    { name: "a result that map collects", code: "export const f = (xs: string[]) => xs.map((x) => x.trim());" },
    {
      name: "a result that the callback's caller stores",
      code: `${STORE.replace("unknown) { change(this.items)", "number[]) { this.items = change(this.items)")}new Store().update((items) => items.concat(1));`,
    },
    {
      name: "a result that a library may use",
      code: "declare function keep<T>(make: () => T): void; export function f(xs: number[]) { keep(() => xs.concat(1)); }",
    },
    {
      name: "a result that the next step of a promise takes",
      code: "export function f(p: Promise<string>) { p.then((text) => text.trim()).then((text) => console.log(text)); return p.then((text) => text.trim()); }",
    },
    { name: "a callback that does nothing on purpose", code: "setTimeout(() => null); [1].forEach(() => ({}));" },
    {
      name: "a return that skips an item",
      code: "export function f(xs: number[], out: number[]) { xs.forEach((x) => { if (x < 0) return false; out.push(x); }); }",
    },
    {
      name: "a return that ends with a call",
      code: "export function f(xs: number[], out: number[]) { xs.forEach((x) => { if (x) return out.push(x); }); return true; }",
    },
    {
      name: "a forEach of the project that hands on the first answer",
      code: "const lists = { forEach(xs: number[], f: (x: number) => unknown) { for (const x of xs) if (f(x)) return true; } };\nexport const has = (xs: number[]) => lists.forEach(xs, (x) => { if (x) return true; });",
    },
  ],
  potential: [
    {
      name: "a callback whose type the project declares void",
      code: "export function f(on: (listener: (xs: number[]) => void) => void) { on((xs) => xs.concat(1)); }",
      unless: "its type is `void`",
    },
    {
      name: "a verdict that has work to skip",
      code: "export function f(xs: number[], out: number[]) { xs.forEach((x) => { if (x < 0) return false; out.push(x); }); return true; }",
      unless: "skip an item",
    },
    {
      name: "a verdict that a flag also carries",
      code: "export function f(xs: number[]) { let ok = true; xs.forEach((x) => { if (x < 0) { ok = false; return false; } }); console.log(ok); return true; }",
      unless: "skip an item",
    },
  ],
  invalid: [
    {
      name: "a result that the project's own function drops",
      code: `${STORE}new Store().update((items) => items.filter((item) => item > 0));`,
      errors: [
        {
          messageId: "ignoredResult",
          data: { result: "items.filter((item) => item > 0)", caller: "its caller at line 1" },
        },
      ],
    },
    ignored(
      "an untyped result that a function in another file drops",
      'import { edit } from "./edit.js"; edit((names) => { return names.concat("b"); });',
      { ...JS, files: { "edit.js": 'const names = ["a"]; export function edit(change) { change(names); }' } },
    ),
    ignored(
      "a result returned to forEach",
      "export function f(xs: string[]) { xs.forEach(function (x) { return x.trim(); }); }",
    ),
    ignored(
      "a changed copy returned to forEach",
      "export function f(xs: { done: boolean }[]) { xs.forEach((x) => ({ ...x, done: true })); }",
    ),
    ignored(
      "a comparison in place of an assignment",
      "export function f(xs: { done: boolean }[]) { xs.forEach((x) => x.done === true); }",
    ),
    ignored(
      "a result returned to a library's listener",
      'import type { Observable } from "rxjs"; export function f(pages: Observable<number[]>, all: number[]) { pages.subscribe((page) => all.concat(page)); }',
    ),
    ignored(
      "a result at the end of a chain of promises",
      "export function f(page: Promise<number[]>, all: number[]) { page.then((rows) => all.concat(rows)).catch(console.error); }",
    ),
    {
      name: "a verdict in a loop that does nothing else",
      code: "export function same(a: number[], b: number[]) { a.forEach((x, i) => { if (x !== b[i]) return false; }); return true; }",
      errors: [
        { messageId: "lostVerdict", data: { value: "false", outcome: ", so the function goes on to return `true`" } },
      ],
    },
    lost(
      "a verdict in nested loops over untyped values",
      "export function overlap(a, b) { a.forEach(function (x) { b.forEach(function (y) { if (x.meets(y)) return true; }); }); return false; }",
      JS,
    ),
    lost(
      "an item that is found",
      "export function find(users: Set<{ id: number }>, id: number) { users.forEach((user) => { if (user.id === id) return user; }); }",
    ),
    lost(
      "a verdict after a message",
      "export function valid(xs: number[]) { xs.forEach((x) => { if (x < 0) { console.warn(x); return false; } }); return true; }",
    ),
  ],
});
