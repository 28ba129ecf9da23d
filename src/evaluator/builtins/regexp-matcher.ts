import type { AST } from "@eslint-community/regexpp";
import { cached } from "../../utils/caches.js";
import { LIMITS } from "../runtime/limits.js";
import { spend } from "../runtime/machine.js";
import { giveUp, overBudget } from "../runtime/signals.js";

// The host's engine cannot be stopped while it backtracks. This one pays for every move, and leaves to the host only
// the question whether one character fits.

/** Matches the rest of the expression from a position. */
type Rest = (position: number) => boolean;
type Captures = ReadonlyMap<AST.CapturingGroup, string | undefined>;

const STEPS_PER_MOVE = 0.25;

export interface Match {
  readonly end: number;
  readonly captures: Captures;
}

/** The match that starts exactly at `start`. */
export function matchAt(literal: AST.RegExpLiteral, text: string, start: number): Match | undefined {
  const attempt = new Attempt(literal.flags, text);
  let end = start;
  const isFound = attempt.anyOf(literal.pattern.alternatives, start, (position) => {
    end = position;
    return true;
  });
  return isFound ? { end, captures: attempt.captures } : undefined;
}

/** The capturing groups in a part of an expression, in the order of their numbers. */
export const groupsIn = cached((node: AST.Node): readonly AST.CapturingGroup[] => {
  if (node.type === "Quantifier") return groupsIn(node.element);
  if (!("alternatives" in node) || node.type === "ClassStringDisjunction") return [];
  const inner = node.alternatives.flatMap(({ elements }) => elements.flatMap(groupsIn));
  return node.type === "CapturingGroup" ? [node, ...inner] : inner;
});

class Attempt {
  captures: Captures = new Map();
  private depth = 0;

  constructor(
    private readonly flags: AST.Flags,
    private readonly text: string,
  ) {}

  anyOf(alternatives: readonly AST.Alternative[], position: number, rest: Rest): boolean {
    return alternatives.some(({ elements }) => this.sequence(elements, 0, position, rest));
  }

  private sequence(elements: readonly AST.Element[], index: number, position: number, rest: Rest): boolean {
    spend(STEPS_PER_MOVE);
    const element = elements[index];
    if (!element) return rest(position);
    return this.element(element, position, (next) => this.sequence(elements, index + 1, next, rest));
  }

  private element(node: AST.Element, position: number, rest: Rest): boolean {
    spend(STEPS_PER_MOVE);
    if (++this.depth > LIMITS.regExpDepth) overBudget("a regular expression");
    const before = this.captures;
    const isFound = this.elementByKind(node, position, rest);
    if (!isFound) this.captures = before;
    this.depth--;
    return isFound;
  }

  private elementByKind(node: AST.Element, position: number, rest: Rest): boolean {
    if (node.type === "Quantifier") return this.repeat(node, 0, position, rest);
    if (node.type === "Backreference") return this.backreference(node, position, rest);
    if (node.type === "Assertion" && "alternatives" in node) return this.lookAround(node, position) && rest(position);
    if (node.type === "Group") {
      return node.modifiers ? giveUp("a modifier group") : this.anyOf(node.alternatives, position, rest);
    }
    if (node.type === "CapturingGroup") {
      return this.anyOf(node.alternatives, position, (end) =>
        this.capturing([node], this.text.slice(position, end), () => rest(end)),
      );
    }
    const atom = hostAtomOf(node);
    atom.lastIndex = position;
    return atom.test(this.text) && rest(atom.lastIndex);
  }

  private repeat(node: AST.Quantifier, rounds: number, position: number, rest: Rest): boolean {
    const mayStop = rounds >= node.min;
    // Each round starts with its groups empty, and an optional round has to use up some text.
    const again = (): boolean =>
      rounds < node.max &&
      this.capturing(groupsIn(node), undefined, () =>
        this.element(
          node.element,
          position,
          (end) => !(mayStop && end === position) && this.repeat(node, rounds + 1, end, rest),
        ),
      );
    if (!mayStop) return again();
    return node.greedy ? again() || rest(position) : rest(position) || again();
  }

  private capturing(groups: readonly AST.CapturingGroup[], text: string | undefined, proceed: () => boolean): boolean {
    if (groups.length === 0) return proceed();
    const before = this.captures;
    spend(STEPS_PER_MOVE * (before.size + groups.length));
    const after = new Map(before);
    for (const group of groups) after.set(group, text);
    this.captures = after;
    if (proceed()) return true;
    this.captures = before;
    return false;
  }

  private lookAround(node: AST.LookaroundAssertion, position: number): boolean {
    const before = this.captures;
    const isFound =
      node.kind === "lookahead" ? this.anyOf(node.alternatives, position, () => true) : this.endsAt(node, position);
    if (node.negate) this.captures = before;
    return isFound !== node.negate;
  }

  /** The language matches a look-behind backwards, which only groups and references can tell. */
  private endsAt(node: AST.LookaroundAssertion, position: number): boolean {
    if (groupsIn(node).length > 0 || /\\[1-9k]/.test(node.raw)) giveUp("a group in a look-behind");
    for (let start = position; start >= 0; start--) {
      if (this.anyOf(node.alternatives, start, (end) => end === position)) return true;
    }
    return false;
  }

  private backreference(node: AST.Backreference, position: number, rest: Rest): boolean {
    if (node.ambiguous || this.flags.ignoreCase) giveUp("this kind of backreference");
    const captured = this.captures.get(node.resolved) ?? "";
    return this.text.startsWith(captured, position) && rest(position + captured.length);
  }
}

/** A character, a class or a boundary, as a sticky expression of the host. */
const hostAtomOf = cached((node: AST.Element): RegExp => {
  let root: AST.Node = node;
  while (root.parent) root = root.parent;
  const { raw, unicode } = (root as AST.RegExpLiteral).flags;
  // A class can hold whole strings under this flag.
  if (raw.includes("v")) giveUp("the `v` flag");
  const digits = node.type === "Character" ? node.value.toString(16).padStart(4, "0") : undefined;
  const source = digits === undefined ? node.raw : unicode ? `\\u{${digits}}` : `\\u${digits}`;
  return new RegExp(source, `${raw.replace(/[dgy]/g, "")}y`);
});
