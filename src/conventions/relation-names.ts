import type { OrderingKind } from "../libraries/value-types/entry.js";
import type { Settings } from "../utils/settings.js";
import { wordsOf } from "../utils/text.js";
import { recognising } from "./convention.js";

export type { OrderingKind };
export type RelationKind = "equality" | "inequality" | "hash" | "comparator" | OrderingKind;

export const ORDERING_OPERATORS: Record<OrderingKind, string> = { lt: "<", lte: "<=", gt: ">", gte: ">=" };

export interface NameMeaning {
  readonly kind: RelationKind;
  /** True for the protocol's own name (`equals`), false for one that only mentions it (`isSameDay`, `pathsEqual`). */
  readonly canonical: boolean;
}

const CANONICAL: readonly (readonly [RelationKind, RegExp])[] = [
  [
    "equality",
    /^(fantasy land )?(is )?(equals?|eq)( to)?( symbol| sym)?$|^(is|(is )?same (value |identity )?as|is same|symbol equals?)$/,
  ],
  ["inequality", /^((is )?not equals?( to)?|neq?|(is )?unequal( to)?)$/],
  ["hash", /^(get )?hash code$/],
  ["comparator", /^(compare|compared? (to|with)|cmp|comp)( symbol)?$/],
  ["lt", /^(lt|(is )?(less|smaller)( than)?|is before)$/],
  ["lte", /^(lte|leq?|(is )?(less|smaller) (than )?(or )?equals?( to)?|is (same|equal|on) or before)$/],
  ["gt", /^(gt|(is )?(greater|larger)( than)?|is after)$/],
  ["gte", /^(gte|geq?|(is )?(greater|larger) (than )?(or )?equals?( to)?|is (same|equal|on) or after)$/],
];

const protocolName = recognising<NameMeaning>({
  name: "relation-name",
  reason: "A function with the usual name of an equality, a hash, a comparator or an ordering test is one.",
  examples: ["equals", "isEqual", "hashCode", "[Hash.symbol]", "compareTo", "lessThan"],
  read(phrase, name) {
    // A method called `hash` is a digest or a cache key. Under a symbol it is a protocol's hash.
    const isHash = name.startsWith("[") && /^(symbol )?hash( code)?( symbol| sym)?$/.test(phrase);
    const kind = isHash ? "hash" : CANONICAL.find(([, pattern]) => pattern.test(phrase))?.[0];
    return kind && { kind, canonical: true };
  },
});

const NOT_A_PLAIN_EQUALITY =
  /\b(not|or|less|greater|higher|lower$|lower (?!case)\w+|larger|smaller|newer|older|truncated|\w+ing same \w+|assert|expect|ensure|require|should|must|verify|validate|partial|partially|subset|prefix|reversed?|inverse|opposite|negated?|contains|has|if|when|filter|find|where|set$|to (be|equal)|equal to \w+)\b/;
const MENTIONS_EQUALITY = /\b(equals?|equality|eq|eql|same|identical|equivalent|equivalence)\b/;
const MENTIONS_ORDER =
  /\b(compare|comparator|comparer|comparison|cmp|sorter|sort|sorting|ordering|order$|ascending|descending)\b|^by /;

const mentionedRelation = recognising<NameMeaning>({
  name: "relation-word",
  reason: "A function of two like values whose name speaks of equality or of order is an equality or a comparator.",
  examples: ["pathsEqual", "isSameDay", "compareUsers", "byRank"],
  read(phrase) {
    if (!MENTIONS_EQUALITY.test(phrase)) return MENTIONS_ORDER.test(phrase) && { kind: "comparator", canonical: false };
    return !NOT_A_PLAIN_EQUALITY.test(phrase) && { kind: "equality", canonical: false };
  },
});

const approximation = recognising({
  name: "approximate-test",
  reason: "A function whose name or parameter speaks of a tolerance tests for nearness, which is no equality.",
  examples: ["almostEqual", "equalsEpsilon", "tolerance"],
  read: (phrase) =>
    /\b(approx\w*|eps|epsilon|tol|tolerance|precision|delta|threshold|margin|ulps?|digits|close|near|nearly|almost|about|around|fuzzy|rough|roughly|similar|within|loose|loosely|non strict|enough|ish)\b/.test(
      phrase,
    ),
});

/** It spares nearly all names the rest. */
const MAY_NAME_RELATION =
  /eq|same|hash|comp|cmp|less|small|great|large|before|after|sort|order|ending|ident|^[\W_]*(by|(is|ne|[lg]te?|[lg]e)[\W_]*$)/i;

/** What a function's name says that it is. Its signature has to agree before it counts as a relation. */
export function meaningOfName(name: string, settings: Settings): NameMeaning | undefined {
  if (settings.equalityNames.includes(name)) return { kind: "equality", canonical: true };
  if (settings.hashNames.includes(name)) return { kind: "hash", canonical: true };
  if (settings.comparatorNames.includes(name)) return { kind: "comparator", canonical: true };
  if (!MAY_NAME_RELATION.test(name)) return undefined;
  return protocolName(name) ?? (approximation(name) ? undefined : mentionedRelation(name));
}

/** Whether the name of a function or of its parameter says that the comparison is approximate. */
export function declaresApproximation(name: string): boolean {
  return approximation(name) ?? false;
}

export const namesMainRelation = recognising({
  name: "main-relation",
  reason: "Of several relations of one kind on a class, the one with Java's name for it is the main one.",
  examples: ["equals", "hashCode", "compareTo"],
  read: (phrase) => /^(equals|hash code|compare to)$/.test(phrase),
});

/** How much the name of an equality says. `isSameLocal(a, b)` can well mean "both are locals, and the same one". */
export const scopeOfEqualityName = recognising({
  name: "equality-scope",
  reason:
    "A name with `equal` promises an equivalence, and one with `deep` or `shallow` too takes any values. `is` and `eq` can ask other things.",
  examples: ["pathsEqual", "deepEqual", "eq", "is"],
  read(phrase) {
    const isEqual = /\b(equals?|eq)\b/.test(phrase);
    const scope = {
      isEqual,
      isDeep: /\bdeep(ly)?\b/.test(phrase),
      takesAnyValues: /^(is )?(deep|shallow) ?equals?$/.test(phrase),
      isBare: /^(is )?equals?$/.test(phrase),
      isTerse: /^(is|eq)$/.test(phrase),
      mayAskForKind: phrase === "is",
    };
    return Object.values(scope).includes(true) && scope;
  },
});

const sameThingName = recognising({
  name: "same-thing",
  reason: "`isSame` followed by the name of its operands' type, or by nothing, asks whether two values are one thing.",
  examples: ["isSameGuest", "sameAs"],
  read: (phrase) => /^(?:is |are )?(?:the )?same ?(?:as$)?(?<thing>.*)$/.exec(phrase)?.groups,
});

export function asksForSameThing(name: string, typeName: string): boolean {
  const thing = sameThingName(name)?.thing;
  return thing === "" || thing === wordsOf(typeName).join(" ");
}

export const namesComparison = recognising({
  name: "yes-or-no-comparison",
  reason:
    "A function named `compare…` that returns a boolean, and never asks which value is greater, tests for equality.",
  examples: ["compareRows", "compareWith"],
  read: (phrase) => /\bcompare\b/.test(phrase) && !NOT_A_PLAIN_EQUALITY.test(phrase),
});

export const namesAction = recognising({
  name: "action-on-equal-values",
  reason: "A function whose name starts with a verb such as `merge` acts on equal values, and does not test them.",
  examples: ["replaceEqualParts", "countSame"],
  read: (phrase) =>
    /^(replace|get|make|create|merge|remove|keep|pick|select|skip|drop|count|group|reuse) /.test(phrase),
});

const PEER_WORDS =
  /^(\w|\d+|left|right|lhs|rhs|first|second|one|two|self|that|this|other|another|prev|previous|next|old|new|current|before|after|was|now|mine|ours|theirs|actual|expected|got|want|wanted|received)$/;

function stemOf(name: string): string {
  return wordsOf(name)
    .filter((word) => !PEER_WORDS.test(word))
    .join(" ");
}

const peers = recognising({
  name: "peer-parameters",
  reason:
    "Parameters whose names differ only by a letter, a number or a word such as `old` take two values of one kind.",
  examples: ["a, b", "oldItem, newItem", "point, other"],
  read(_, names) {
    const [first = "", second = ""] = names.split(", ");
    return stemOf(first) === stemOf(second) || /^(other|that|another)$/.test(second);
  },
});

/** Whether two parameters are named as two of a kind (`a, b`, `oldItem, newItem`) and not by role (`text, pattern`). */
export function arePeerNames(first: string, second: string): boolean {
  return peers(`${first}, ${second}`) ?? false;
}

/** Takes the names of the first three parameters, joined by commas. */
export const namesThirdOperand = recognising({
  name: "third-operand",
  reason:
    "A function whose third parameter is named as one of the two things compared is no relation of its first two.",
  examples: ["schema, a, b", "first1, last1, first2"],
  read: (_, names) => /, a, b$|^(\w*\D)1, \w+, \1[2]$/.test(names),
});

export const roleOfParameter = recognising<"side" | "part" | "setting">({
  name: "parameter-role",
  reason:
    "A parameter such as `pattern` or `offset` makes a function a search or a test of a part. One such as `direction` does not.",
  examples: ["superset", "byteOffset", "direction"],
  read(phrase) {
    if (/\b(container|containee|(sub|super)set|pattern|needle|haystack|partial|desired)$/.test(phrase)) return "side";
    if (/\b(offset|start|length|count)\b/.test(phrase)) return "part";
    return /\b(dir|direction|order|sign|depth)\b/.test(phrase) && "setting";
  },
});
