import path from "node:path";
import ts from "typescript";

/** The code of a Vue or Svelte component, as TypeScript is to read it. */
interface ComponentScript {
  /** The component with all but its scripts blanked out, so that every position stays where it is. */
  readonly text: string;
  /** `Unknown` if a script is in a language that TypeScript cannot read. */
  readonly kind: ts.ScriptKind;
}

const ATTRIBUTES = String.raw`(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'<>])*`;
const COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
// After a quote, the tag is part of a string in an expression of the markup.
const RAW_TEXT = String.raw`(?<!["'\x60])<(?<raw>script|style)(?<attributes>${ATTRIBUTES})(?:(?<=/)>|>(?<content>[^]*?)(?:</\k<raw>\s*>|$))`;
// A script inside these is markup for the page, and no code of the component.
const CONTAINER = String.raw`<(?<closing>/?)(?:template|svelte:head)${ATTRIBUTES}>`;
const TOKEN = new RegExp([COMMENT, RAW_TEXT, CONTAINER].join("|"), "gd");

const { JS, JSX, TS, TSX, Unknown } = ts.ScriptKind;

/** Where two scripts differ, the later language here reads both. */
const KINDS = new Map([
  ["js", JS],
  ["javascript", JS],
  ["module", JS],
  ["babel", JSX],
  ["jsx", JSX],
  ["ts", TS],
  ["typescript", TS],
  ["tsx", TSX],
]);

export function scriptOf(file: string, component: string): ComponentScript {
  const scripts = scriptsIn(component);
  const languages = scripts.map(({ language }) => language);
  const widest = [...KINDS].findLast(([language]) => languages.includes(language))?.[1] ?? JS;

  let text = "";
  for (const { start, end } of scripts) {
    // The semicolon takes the place of `>`, so that one script's last statement cannot run on into the next.
    text += `${blank(component.slice(text.length, start - 1))};${component.slice(start, end)}`;
  }
  // The import makes the file a module, and declares `defineProps`, `$state` and the like.
  text += `${blank(component.slice(text.length))}\nimport {} from "${path.extname(file).slice(1)}";`;
  return { text, kind: languages.every((language) => KINDS.has(language)) ? widest : Unknown };
}

function scriptsIn(component: string): { start: number; end: number; language: string }[] {
  const scripts = [];
  let depth = 0;
  for (const { 0: tag, groups = {}, indices } of component.matchAll(TOKEN)) {
    const { raw, attributes = "", closing } = groups;
    if (closing !== undefined && !tag.endsWith("/>")) depth = Math.max(0, depth + (closing ? -1 : 1));
    const range = indices?.groups?.content;
    if (raw !== "script" || depth > 0 || !range) continue;
    const type = valueOf("type", attributes)?.replace(/^.*\//, "");
    // Any other type marks data, such as JSON or a shader.
    if (type === undefined || KINDS.has(type)) {
      scripts.push({ start: range[0], end: range[1], language: valueOf("lang", attributes) ?? type ?? "js" });
    }
  }
  return scripts;
}

function valueOf(name: string, attributes: string): string | undefined {
  const pairs = [...attributes.matchAll(/([^\s=]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S+))?/g)];
  return pairs
    .find(([, key]) => key === name)?.[2]
    ?.replace(/["']/g, "")
    .toLowerCase();
}

function blank(markup: string): string {
  return markup.replace(/.+/g, (line) => " ".repeat(line.length));
}
