import type { Doubt } from "../utils/findings.js";
import { wordsOf } from "../utils/text.js";

/** A guess from what words usually mean. docs/conventions.md is generated from these. */
interface Convention {
  readonly name: string;
  /** `recognises` says what a declaration is. `doubts` makes a finding potential. */
  readonly role: "recognises" | "doubts";
  /** One sentence, for users. */
  readonly reason: string;
  /** Names or comments that it applies to. A test holds it to them. */
  readonly examples: readonly string[];
  /** For a doubt, two unrelated projects whose code needs it: ids of the corpus, or repositories as `owner/name`. */
  readonly neededBy?: readonly [string, string];
  /** Whether it applies to a name or a comment. */
  readonly appliesTo: (text: string) => boolean;
}

type Description = Pick<Convention, "name" | "reason" | "examples" | "neededBy">;

/** The words of a name or of a doc comment, in lower case with a space between them: `is same url` for `isSameURL`. */
export type Phrase = string;

const registry: Convention[] = [];
const turnedOff = new Set<string>();

/** The conventions of the modules that are loaded. Loading the rules loads them all. */
export function allConventions(): readonly Convention[] {
  return registry;
}

/** For the corpus script, which shows what a convention changes. Call it before any rule runs. */
export function turnOff(name: string): void {
  if (!registry.some((each) => each.name === name)) throw new Error(`'${name}' is not a convention.`);
  turnedOff.add(name);
}

/** Registers a convention that gives a declared name or a doc comment a meaning. */
export function recognising<Meaning>(
  description: Description & { readonly read: (phrase: Phrase, text: string) => Meaning | false | undefined },
): (text: string | undefined) => Meaning | undefined {
  return register("recognises", description, description.read);
}

/** Registers a convention that doubts a finding, if its pattern matches the words of a declared name or a doc comment. */
export function doubting(
  description: Description & {
    readonly matches: (phrase: Phrase, text: string) => boolean;
    /** Completes the sentence "This is a bug unless …". */
    readonly unless: (text: string) => string;
    readonly neededBy: readonly [string, string];
  },
): (text: string | undefined) => Doubt | undefined {
  const { name, matches, unless } = description;
  return register(
    "doubts",
    description,
    (phrase, text) => matches(phrase, text) && { unless: unless(text), convention: name },
  );
}

/** An editor meets new names for as long as it runs. */
const MOST_REMEMBERED = 50_000;

function register<Result>(
  role: Convention["role"],
  { name, reason, examples, neededBy }: Description,
  read: (phrase: Phrase, text: string) => Result | false | undefined,
): (text: string | undefined) => Result | undefined {
  const results = new Map<string, Result | false>();
  const apply = (text: string | undefined): Result | undefined => {
    if (text === undefined || turnedOff.has(name)) return undefined;
    if (results.size > MOST_REMEMBERED) results.clear();
    let result = results.get(text);
    if (result === undefined) results.set(text, (result = read(wordsOf(text).join(" "), text) ?? false));
    return result === false ? undefined : result;
  };
  registry.push({ name, role, reason, examples, neededBy, appliesTo: (text) => apply(text) !== undefined });
  return apply;
}
