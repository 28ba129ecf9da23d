import type { OrderingKind } from "../libraries/value-types/entry.js";
import { getOrCreate } from "../utils/caches.js";
import type { Settings } from "../utils/settings.js";
import { wordsOf } from "../utils/text.js";

export type { OrderingKind };
export type RelationKind = "equality" | "inequality" | "hash" | "comparator" | OrderingKind;

export const ORDERING_OPERATORS: Record<OrderingKind, string> = { lt: "<", lte: "<=", gt: ">", gte: ">=" };

export interface NameMeaning {
  readonly kind: RelationKind;
  /** True for the protocol's own name (`equals`), false for one that only mentions it (`isSameDay`, `pathsEqual`). */
  readonly canonical: boolean;
}

/** Matched against a name's words joined by spaces, so that casing and symbol brackets do not matter. */
const CANONICAL: readonly (readonly [RelationKind, RegExp])[] = [
  ["equality", /^(fantasy land )?(is )?(equals?|eq)( to)?( symbol| sym)?$|^(is|(is )?same as|is same|symbol equals?)$/],
  ["inequality", /^((is )?not equals?( to)?|neq?|(is )?unequal( to)?)$/],
  ["hash", /^(get )?hash code$/],
  ["comparator", /^(compare|compared? (to|with)|cmp|comp)( symbol)?$/],
  ["lt", /^(lt|(is )?(less|smaller)( than)?|is before)$/],
  ["lte", /^(lte|leq?|(is )?(less|smaller) (than )?(or )?equals?( to)?|is (same|equal|on) or before)$/],
  ["gt", /^(gt|(is )?(greater|larger)( than)?|is after)$/],
  ["gte", /^(gte|geq?|(is )?(greater|larger) (than )?(or )?equals?( to)?|is (same|equal|on) or after)$/],
];

const APPROXIMATE =
  /\b(approx\w*|eps|epsilon|tol|tolerance|precision|delta|threshold|margin|ulps?|digits|close|near|nearly|almost|about|around|fuzzy|rough|roughly|similar|within|loose|loosely|non strict|enough|ish)\b/;
const NOT_A_PLAIN_EQUALITY =
  /\b(not|or|less|greater|higher|lower$|lower (?!case)\w+|larger|smaller|newer|older|truncated|\w+ing same \w+|assert|expect|ensure|require|should|must|verify|validate|partial|partially|subset|prefix|reversed?|inverse|opposite|negated?|contains|has|if|when|filter|find|where|set$|to (be|equal)|equal to \w+)\b/;
const MENTIONS_EQUALITY = /\b(equals?|equality|eq|eql|same|identical|equivalent|equivalence)\b/;
const MENTIONS_ORDER =
  /\b(compare|comparator|comparer|comparison|cmp|sorter|sort|sorting|ordering|order$|ascending|descending)\b|^by /;

/** It spares nearly all names the rest. */
const MAY_NAME_RELATION =
  /eq|same|hash|comp|cmp|less|small|great|large|before|after|sort|order|ending|ident|^[\W_]*(by|(is|ne|[lg]te?|[lg]e)[\W_]*$)/i;

/** What a function's name says that it is. Its signature has to agree before it counts as a relation. */
export function meaningOfName(name: string, settings: Settings): NameMeaning | undefined {
  if (settings.equalityNames.includes(name)) return { kind: "equality", canonical: true };
  if (settings.hashNames.includes(name)) return { kind: "hash", canonical: true };
  if (settings.comparatorNames.includes(name)) return { kind: "comparator", canonical: true };
  return MAY_NAME_RELATION.test(name) ? getOrCreate(meanings, name, readName) : undefined;
}

const meanings = new Map<string, NameMeaning | undefined>();

function readName(name: string): NameMeaning | undefined {
  const phrase = wordsOf(name).join(" ");
  // A method called `hash` is a digest or a cache key. Under a symbol it is a protocol's hash.
  if (name.startsWith("[") && /^(symbol )?hash( code)?( symbol| sym)?$/.test(phrase)) {
    return { kind: "hash", canonical: true };
  }
  const kind = CANONICAL.find(([, pattern]) => pattern.test(phrase))?.[0];
  if (kind) return { kind, canonical: true };
  if (APPROXIMATE.test(phrase)) return undefined;
  if (MENTIONS_EQUALITY.test(phrase)) {
    return NOT_A_PLAIN_EQUALITY.test(phrase) ? undefined : { kind: "equality", canonical: false };
  }
  return MENTIONS_ORDER.test(phrase) ? { kind: "comparator", canonical: false } : undefined;
}

/** Whether a parameter's name says that the comparison is approximate. */
export function declaresApproximation(name: string): boolean {
  return APPROXIMATE.test(wordsOf(name).join(" "));
}

const PEER_WORDS =
  /^(\w|\d+|left|right|lhs|rhs|first|second|one|two|self|that|this|other|another|prev|previous|next|old|new|current|before|after|was|now|mine|ours|theirs|actual|expected|got|want|wanted|received)$/;

/** Whether two parameters are named as two of a kind (`a, b`, `oldItem, newItem`) and not by role (`text, pattern`). */
export function arePeerNames(first: string, second: string): boolean {
  const stem = (name: string): string =>
    wordsOf(name)
      .filter((word) => !PEER_WORDS.test(word))
      .join(" ");
  return stem(first) === stem(second) || /^(other|that|another)$/.test(second);
}

/** A parameter that the other operand is held against in one direction only. */
export function namesRole(name: string): boolean {
  return /^(container|containee|(sub|super)set|pattern|needle|haystack|partial|desired)$/.test(
    wordsOf(name).at(-1) ?? "",
  );
}
