import ts from "typescript";
import { describe, expect, it } from "vitest";
import { scriptOf } from "../../src/cli/checking/components.js";

const codeIn = (component) => scriptOf("A.vue", component).text.slice(0, component.length).replace(/\s+/g, "");

describe("the script that the command takes from a component", () => {
  it("keeps every position and line", () => {
    const component = "<p>🙂\u2028ü</p>\r\n<script>\r\nfirst()\r\n</script>";
    const { text } = scriptOf("A.svelte", component);
    expect(text.indexOf("first")).toBe(component.indexOf("first"));
    expect(text.slice(0, component.length).match(/\r\n|\u2028/g)).toEqual(component.match(/\r\n|\u2028/g));
  });

  it.each([
    ["two scripts, which do not run together", "<script>a</script><script setup>(b)</script>", ";a;(b)"],
    ["a `>` in an attribute", '<script generic="T extends Set<Date>" lang="ts">a</script>', ";a"],
    [
      "tags in the script's own text",
      '<script>a("<template><!--")</script><script>b</script>',
      ';a("<template><!--");b',
    ],
    ["a script in a comment", "<!-- <script>old</script> --><script>a</script>", ";a"],
    [
      "a script in a template",
      "<template><template/><template></template><script>x</script></template><script>a</script>",
      ";a",
    ],
    ["a script for the page's head", "<svelte:head><script>x</script></svelte:head><script>a</script>", ";a"],
    ["a script in a string of the markup", "{@html `<script>x</script>`}<script>a</script>", ";a"],
    ["a script of data", '<script type="application/ld+json">{}</script><script>a</script>', ";a"],
    ["a script from another file", '<script src="./a.ts" /><style>p {}</style>', ""],
    ["a component with a similar name", "<script-list>x</script-list><Script>y</Script>", ""],
    ["a script that is never closed", "<script>a", ";a"],
  ])("is right about %s", (_, component, code) => {
    expect(codeIn(component)).toBe(code);
  });

  it.each([
    ["<script></script>", "JS"],
    ["<script lang=ts></script><script></script>", "TS"],
    ["<script setup lang='tsx'></script>", "TSX"],
    ['<script type="text/typescript"></script>', "TS"],
    ['<script lang="coffee"></script>', "Unknown"],
  ])("reads %s as %s", (component, kind) => {
    expect(scriptOf("A.vue", component).kind).toBe(ts.ScriptKind[kind]);
  });
});
