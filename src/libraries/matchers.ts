/** A matcher of a test library that compares two values. */
export interface Matcher {
  /** Set where it goes by identity: what to write in its place to compare by structure. */
  readonly structural?: string;
  /** Which of the two is a collection whose items are compared. */
  readonly lists?: "actual" | "expected" | "both";
  readonly isNegated?: true;
}

type Matchers = ReadonlyMap<string, Matcher>;

const matchers = (rows: Record<string, Matcher>): Matchers => new Map(Object.entries(rows));
const deep = (name: string, lists?: Matcher["lists"]): Record<string, Matcher> => ({
  [name]: { structural: `deep.${name}`, lists },
});

/** A way to write `expect(actual).….matcher(expected)`, with the words that may stand before the matcher. */
interface ChainStyle {
  readonly matchers: Matchers;
  readonly words: ReadonlySet<string>;
  /** The packages that teach these matchers to compare their own values. */
  readonly overriddenBy: readonly string[];
}

export const CHAIN_STYLES: readonly ChainStyle[] = [
  // Jest, Vitest, Jasmine and Playwright.
  {
    matchers: matchers({
      toBe: { structural: "toEqual" },
      toContain: { structural: "toContainEqual", lists: "actual" },
      toEqual: {},
      toMatchObject: {},
      toStrictEqual: {},
    }),
    words: new Set(["not", "resolves"]),
    overriddenBy: [],
  },
  // Chai.
  {
    matchers: matchers({
      ...deep("eq"),
      ...deep("equal"),
      ...deep("equals"),
      ...deep("contain", "actual"),
      ...deep("contains", "actual"),
      ...deep("include", "actual"),
      ...deep("includes", "actual"),
      ...deep("members", "both"),
      ...deep("oneOf", "expected"),
      eql: {},
    }),
    words: new Set(
      "also and at be been but deep does has have include is not of ordered same still that to which with".split(" "),
    ),
    overriddenBy: [
      "chai-immutable",
      "@ethereum-waffle/chai",
      "@nomicfoundation/hardhat-chai-matchers",
      "@nomicfoundation/hardhat-ethers-chai-matchers",
    ],
  },
];

/** The words of a chain that change what it asserts, or that start it. */
export const CHAIN_WORDS = { negates: "not", deepens: "deep", startsOnValue: "should", starts: ["expect", "soft"] };

const SHARED_ASSERTS: Record<string, Matcher> = {
  deepEqual: {},
  deepStrictEqual: {},
  equal: { structural: "deepEqual" },
  notEqual: { structural: "notDeepEqual", isNegated: true },
};

const NODE_ASSERTS = matchers({
  ...SHARED_ASSERTS,
  strictEqual: { structural: "deepStrictEqual" },
  notStrictEqual: { structural: "notDeepStrictEqual", isNegated: true },
});

const CHAI_ASSERTS = matchers({
  ...SHARED_ASSERTS,
  strictEqual: { structural: "deepEqual" },
  notStrictEqual: { structural: "notDeepEqual", isNegated: true },
  include: { structural: "deepInclude", lists: "actual" },
  notInclude: { structural: "notDeepInclude", lists: "actual", isNegated: true },
  includeMembers: { structural: "includeDeepMembers", lists: "both" },
  sameMembers: { structural: "sameDeepMembers", lists: "both" },
});

/** The functions of `assert.matcher(actual, expected)`, by the module that they come from. A global `assert` is under "". */
export const ASSERT_MODULES: ReadonlyMap<string, Matchers> = new Map([
  ...["", "assert", "assert/strict", "node:assert", "node:assert/strict"].map((name) => [name, NODE_ASSERTS] as const),
  ...["chai", "vitest"].map((name) => [name, CHAI_ASSERTS] as const),
]);

/** The methods of the object that AVA, tap and tape give to a test. */
export const CONTEXT_ASSERTS: Matchers = matchers({
  deepEqual: {},
  same: {},
  strictSame: {},
  is: { structural: "deepEqual" },
  not: { structural: "notDeepEqual", isNegated: true },
});
