import type { AST } from "@eslint-community/regexpp";
import { onHost } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import type { Native } from "./define.js";

// Inputs that differ and that an operation makes the same, as `replace(/-/g, "")` does with "a-b" and "ab".
// They show where code normalises one operand only, or where one relation does and another does not.

const LONGEST_EXAMPLE = 12;
const CHARACTERS = ["a", "1", " ", "-", "A"];
const SETS = { digit: ["1", "-"], space: [" ", "a"], word: ["a", "-"] } as const;

/** For an operation whose synonyms are always the same. */
export function noticeSynonyms(...values: readonly (string | number)[]): void {
  machine.surroundings.noticeSynonyms(values.join(), () => values);
}

/** A built-in that gives one result for these values, or for each of them and a plain one. */
export function merging(call: Native, ...values: readonly (string | number)[]): Native {
  const [operation, find] = [values.join(), (): typeof values => values];
  return (self, args) => {
    machine.surroundings.noticeSynonyms(operation, find);
    return call(self, args);
  };
}

/** Each is 1 when rounded, also to a few decimal places. */
export const NEARLY_ONE = [1.001, 0.9999999] as const;

/** Finds a text around `piece` that `replace` changes. */
export function noticeReplacement(key: string, pieceOf: () => string, replace: (text: string) => string): void {
  machine.surroundings.noticeSynonyms(key, () => {
    const piece = pieceOf();
    const texts = piece.length > LONGEST_EXAMPLE ? [] : [`a${piece}b`, `${piece}a`, `a${piece}`, piece];
    const text = texts.find((each) => replace(each) !== each);
    return text === undefined ? [] : [text, replace(text)];
  });
}

/** A short text that a part of a regular expression is likely to match. */
export function exampleOf(node: AST.Node, flags: string): string {
  spend();
  const joined = (parts: readonly AST.Node[]): string => parts.map((part) => exampleOf(part, flags)).join("");
  switch (node.type) {
    case "Character":
      return String.fromCodePoint(node.value);
    case "CharacterClassRange":
      return exampleOf(node.min, flags);
    case "CharacterSet":
      return node.kind === "any" || node.kind === "property" ? "a" : SETS[node.kind][node.negate ? 1 : 0];
    case "CharacterClass":
      return node.negate ? characterIn(node, flags) : joined(node.elements.slice(0, 1));
    case "Quantifier": {
      // One space is what `\s+` is replaced with, so two tell more.
      const count = Math.min(Math.max(node.min, Math.min(node.max, 2)), LONGEST_EXAMPLE);
      return exampleOf(node.element, flags).slice(0, LONGEST_EXAMPLE).repeat(count);
    }
    case "Alternative":
      return joined(node.elements);
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return joined(node.alternatives.slice(0, 1));
    default:
      return "";
  }
}

/** A class matches one character, so the host cannot backtrack in it. */
function characterIn({ raw }: AST.CharacterClass, flags: string): string {
  const members = onHost(() => new RegExp(raw, flags));
  return CHARACTERS.find((character) => members.test(character)) ?? "";
}
