import { wordsOf } from "../../utils/text.js";

// What the name of a place says about its values, where its type says less.

function endsIn(name: string, noun: RegExp): boolean {
  return noun.test(wordsOf(name).at(-1) ?? "");
}

/** One of a few known values. */
export function isCategory(name: string): boolean {
  return endsIn(
    name,
    /^(type|kind|status|state|role|category|level|priority|severity|mode|tag|group|direction|dir|order)$/,
  );
}

/** Whole numbers that are not negative. */
export function holdsNaturals(name: string): boolean {
  return endsIn(name, /^(bits|mask|flags|index|idx|count|length|size|id|major|minor|patch|year|month|day|depth|port)$/);
}

export function holdsWords(name: string): boolean {
  return endsIn(name, /^(name|surname|title|email|city|country)$/);
}
