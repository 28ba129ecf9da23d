import { describe, expect, it } from "vitest";
import { changesBy, effectsOf, effectsOfPureCall, readsBy, RECEIVER } from "../../src/analysis/effects.js";
import { syntaxIndexOf } from "../../src/utils/syntax-index.js";
import { checkedFileOf } from "../support/findings.js";
import { marksIn } from "./marks.js";

/** Asks about the method `op` of a class with a few fields. */
function ask(question, members, before = "") {
  const code = `${before}\nclass Box { size = 0; items: number[] = []; kids: Box[] = []; inner = { depth: 0 }; ${members} }`;
  const { project, sourceFile } = checkedFileOf({ code });
  return question(
    project,
    syntaxIndexOf(sourceFile).functions.find(({ name }) => name?.text === "op"),
  );
}

const labelsOf = (parts) => [
  ...new Set(
    parts.map(
      ({ input, path, isCertain }) =>
        [input === RECEIVER ? "this" : `$${input}`, ...path].join(".") + (isCertain ? "" : "?"),
    ),
  ),
];

describe("changesBy", () => {
  it.each([
    ["assignments", "op(o: Box) { this.size++; o.inner.depth = 1; }", ["this.size", "$0.inner.depth"]],
    [
      "an alias and a pattern",
      "op() { const me = this; const { inner } = me; inner.depth = 1; }",
      ["this.inner.depth"],
    ],
    [
      "elements, up to their collection",
      "op() { for (const kid of this.kids) kid.size = 0; this.items[0] = 1; }",
      ["this.kids", "this.items"],
    ],
    ["a callback's item", "op() { this.kids.forEach((kid) => { kid.size = 0; }); }", ["this.kids"]],
    [
      "built-in mutators",
      "op(o: Box) { const last = this.items.pop(); Object.assign(o, { size: last }); }",
      ["this.items", "$0"],
    ],
    [
      "helpers",
      "grow(b: Box) { b.size++; this.items.push(1); } op(o: Box) { o.grow(this); }",
      ["this.size", "$0.items"],
    ],
    ["a command without a body, as uncertain", "log: any; op() { this.log.flush(); }", ["this.log?"]],
    ["nothing in a copy", "op() { const all = [...this.items]; all.push(1); this.items.slice().sort(); }", []],
    ["nothing through another `this`", "op() { return { n: 0, bump() { this.n++; } }; }", []],
    ["the end of a recursion", "op(n: number) { this.size = n; if (n) this.op(n - 1); }", ["this.size"]],
  ])("lists %s", (_, members, expected) => expect(labelsOf(ask(changesBy, members))).toEqual(expected));
});

describe("readsBy", () => {
  it.each([
    ["members, and not what is only assigned", "op(o: Box) { this.size = o.inner.depth; }", ["$0.inner.depth"]],
    ["the receiver of a built-in", "op() { return this.items.includes(1); }", ["this.items"]],
    [
      "patterns and helpers",
      "twice() { return this.size * 2; } op({ items }: Box) { return [items, this.twice()]; }",
      ["$0.items", "this.size"],
    ],
  ])("lists %s", (_, members, expected) => expect(labelsOf(ask(readsBy, members))).toEqual(expected));
});

describe("effectsOf", () => {
  it.each([
    ["a mutator", "op(n: number) { this.size = n; return this; }", { mutates: [RECEIVER], returns: [RECEIVER] }],
    ["an output parameter", "op(out: Box) { out.size = this.size; return out; }", { mutates: [0], returns: [0] }],
    [
      "a new object that is filled in",
      "op() { const b = new Box(); b.items.push(1); return b; }",
      { mutates: [], returns: ["new"] },
    ],
    ["a callback", "op(f: (n: number) => number) { return this.items.map(f); }", { mutates: [], invokes: [0] }],
    ["a check", "op(n: number) { if (n < 0) throw new RangeError(); return n; }", { mayThrow: true, isAssumed: false }],
    ["a guess about an untyped value", "op(text: any) { return text.trim(); }", { mutates: [], isAssumed: true }],
  ])("describes %s", (_, members, expected) => expect(ask(effectsOf, members)).toMatchObject(expected));

  it.each([
    ["a write to an outer variable", "op() { return count++; }", "let count = 0;"],
    ["a call without a body", "op() { return next(); }", "declare function next(): number;"],
    ["a change to an element that others may hold", "op() { for (const kid of this.kids) kid.size = 0; }", ""],
  ])("has no answer for %s", (_, members, before) => expect(ask(effectsOf, members, before)).toBeUndefined());
});

describe("effectsOfPureCall", () => {
  it("tells a change to a new object from a change to a kept one", () => {
    const { project, nodes } = marksIn("declare const xs: number[]; «[...xs].sort()»; «xs.sort()»;");
    expect(nodes.map((call) => effectsOfPureCall(project, call)?.returns)).toEqual([["new"], undefined]);
  });
});
