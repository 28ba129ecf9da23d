// What the generators of pages share.
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";

export const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;

export function table(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export async function formatPage(file, blocks) {
  return format(blocks.join("\n\n"), { ...(await resolveConfig(file)), filepath: file });
}

export const isMain = (url) => process.argv[1] === fileURLToPath(url);
