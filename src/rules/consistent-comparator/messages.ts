const SHOWN = "With {{values}}, {{evidence}}.";
const THREE_WAYS = "a negative number, zero or a positive number";
const USE_DIFFERENCE = "Return the difference as it is.";

export const MESSAGES = {
  bothWays: `{{subject}} gives the same sign in both directions, so the order depends on the input and the engine. ${SHOWN} Treat both items alike, and let a later key decide only where the earlier ones tie.`,
  undirected: `{{subject}} gives the same sign in both directions for every pair, so it puts nothing in order. ${SHOWN} Take the key of each item, and compare the two keys.`,
  skippedKey: `{{subject}} answers before it has compared {{key}}, so two such items can come out in either order. ${SHOWN} Give that answer only where its test holds for just one of the two.`,
  tie: `{{subject}} puts each of two equal values on the same side of the other. ${SHOWN} Return 0 for ties.`,
  oneSided: `{{subject}} sees a difference in one direction and a tie in the other, so the order depends on the engine. ${SHOWN} Return opposite signs.`,
  cycle: `{{subject}} puts three values in a circle, so no order satisfies it. ${SHOWN} Compare every pair by the same keys.`,
  brokenTie: `{{subject}} lets one value tie with two that differ, so these can stay out of order. ${SHOWN} {{advice}}`,
  boolean: `{{subject}} returns a boolean, which is never negative, so the order depends on the engine. ${SHOWN} Return ${THREE_WAYS}.`,
  noNumber: `{{subject}} returns no usable number, which a sort takes for a tie. ${SHOWN} Return a number on every path.`,
  truncated: `{{subject}} drops the fraction of a difference with \`{{operation}}\`, so values that are close tie. ${SHOWN} ${USE_DIFFERENCE}`,
  overflow: `{{subject}} cuts a difference to 32 bits with \`{{operation}}\`, so a large one overflows and changes its sign. ${SHOWN} ${USE_DIFFERENCE}`,
  unsigned: `{{subject}} makes a difference unsigned with \`{{operation}}\`, so it is never negative. ${SHOWN} ${USE_DIFFERENCE}`,
  oneSign: `{{subject}} can only return {{results}}, so a sort never gets opposite signs from it. Return ${THREE_WAYS}.`,
  unreadItem:
    "{{subject}} never reads its {{position}} item, so it gives one answer for an item whatever that is compared with, and the order depends on the engine. Take the key of each item, and compare the two keys.",
  subtraction:
    "{{subject}} subtracts {{what}} in `{{difference}}`. That gives NaN, which a sort takes for a tie. {{advice}}",
  looseFallback:
    "{{subject}} returns `{{key}}` itself and not a difference, because `-` binds tighter than `{{operator}}`. Put each key and its fallback in parentheses.",
  booleanBranch: `{{subject}} returns the boolean \`{{test}}\`, which is never negative, so the order depends on the engine. Return ${THREE_WAYS}.`,
  repeatedTest:
    "{{subject}} tests `{{test}}` again after it was false, so that branch never runs and the opposite case is missed. Turn the second test around.",
  deadKey: "{{subject}} never gets to `{{next}}`, because `{{key}}` is never 0. Let the earlier key give 0 for ties.",
  identity: `{{subject}} tests two dates for identity in \`{{test}}\`, so equal dates count as different and never reach the next key. ${SHOWN} Compare their \`getTime()\`.`,
  random:
    "{{subject}} answers at random, so it is no order, and a shuffle made with it is biased. Use a Fisher–Yates shuffle, or sort by a random key drawn once for each item.",
  noComparator: `{{subject}} is no comparator: it {{behaviour}}, so the items come out in no particular order. Pass a function that returns ${THREE_WAYS} for two items.`,
};

export const SUGGESTIONS = { keepDifference: "Remove `{{operation}}`." };

export type MessageId = keyof typeof MESSAGES;
