const LONGEST_EXCERPT = 60;

/** Users' text as it may stand in a message: plain, on one line, and cut where it is long. */
export function excerpt(text: string, longest: number = LONGEST_EXCERPT): string {
  const line = text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").replaceAll("`", "'");
  const characters = [...line.trim()];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : characters.join("");
}

/** The lower-case words of a name in any casing: `isSameURLPath` gives is, same, url, path. */
export function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** By code units, so that no locale changes the order. */
export function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
