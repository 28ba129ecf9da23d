import { cached } from "../../utils/caches.js";
import type { LibraryType } from "./entry.js";

/**
 * The major versions of each package that the tests run. An older one is taken to behave as the oldest here.
 * A platform is not listed, since it keeps its methods, nor is a package that only declares another's types again.
 */
export const CHECKED_MAJORS: Readonly<Record<string, readonly number[]>> = {
  "@ethersproject/bignumber": [5],
  "@firebase/firestore": [4],
  "@internationalized/date": [3],
  "@js-joda/core": [6],
  "@prisma/client-runtime-utils": [7],
  "@solana/web3.js": [1],
  "big.js": [7],
  "bignumber.js": [11],
  "bn.js": [5],
  bson: [7],
  "currency.js": [2],
  dayjs: [1],
  "decimal.js": [10],
  "dinero.js": [1, 2],
  effect: [3, 4],
  "fraction.js": [5],
  immutable: [5],
  long: [5],
  luxon: [3],
  moment: [2],
  semver: [7],
  "temporal-spec": [1],
  three: [0],
  "vscode-uri": [3],
};

/** Of the entries for one type, the one for an installed version. A newer version than any checked gets no templates. */
export function entryForVersion(
  entries: readonly LibraryType[],
  name: string,
  installed: number | undefined,
): LibraryType | undefined {
  const checked = CHECKED_MAJORS[name];
  if (!checked) return entries[0];
  const newest = Math.max(...checked);
  const nearest = checked.find((major) => major >= (installed ?? newest)) ?? newest;
  const entry = entries.find(({ major = nearest }) => major === nearest);
  return entry && (installed ?? newest) > newest ? withoutTemplates(entry) : entry;
}

const withoutTemplates = cached((entry: LibraryType): LibraryType => ({
  ...entry,
  equals: undefined,
  compare: undefined,
  predicates: undefined,
  key: undefined,
}));
