import { groupBy } from "../utils/lists.js";
import { compareTexts } from "../utils/text.js";
import { plural, printable } from "./wording.js";

/** Something that a run did not check. */
export interface Gap {
  readonly kind: keyof typeof KINDS;
  readonly name: string;
}

interface Kind {
  readonly count: (count: number) => string;
  readonly advice: string;
  /** Whether it makes the exit code 2. */
  readonly isFatal?: true;
}

const MOST_NAMES = 8;

const KINDS = {
  project: {
    count: (count) => `${plural(count, "project")} that could not be loaded`,
    advice: "Mend the cause, or leave the folder out with --ignore-pattern",
    isFatal: true,
  },
  refused: {
    count: (count) => plural(count, "refused file"),
    advice: "Change the file, or leave it out with --ignore-pattern",
    isFatal: true,
  },
  failure: {
    count: (count) => `${plural(count, "place")} where a rule failed`,
    advice: "That is a fault of the plugin, so please report it",
  },
  import: {
    count: (count) => `the uses of ${plural(count, "unresolved import")}`,
    advice: "Install the packages and their types, or mend the paths",
  },
  language: {
    count: (count) => `${plural(count, "file")} of a kind that cannot be read`,
    advice: "Move the logic to a TypeScript or JavaScript file to check it",
  },
  generated: {
    count: (count) => `${plural(count, "generated or vendored path")}`,
    advice: "Name a path to check it",
  },
} satisfies Record<string, Kind>;

export function isFatal({ kind }: Gap): boolean {
  return "isFatal" in KINDS[kind];
}

/** One line that counts and names the gaps, and says what to do about each kind. */
export function describeGaps(gaps: readonly Gap[]): string {
  const byKind = groupBy<Gap, string>(gaps, ({ kind }) => kind);
  const parts = Object.entries<Kind>(KINDS).flatMap(([kind, { count, advice, isFatal }]) => {
    const names = [...new Set(byKind.get(kind)?.map(({ name }) => name))].sort(compareTexts);
    const shown = isFatal ? names : names.slice(0, MOST_NAMES);
    const rest = names.length > shown.length ? ` and ${names.length - shown.length} more` : "";
    return names.length === 0 ? [] : `${count(names.length)} (${shown.join(", ")}${rest}). ${advice}.`;
  });
  return printable(`Not checked: ${parts.join(" Also ")}`);
}
