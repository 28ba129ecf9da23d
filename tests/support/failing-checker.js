/** Code of each kind that the rules look at. It stands on one line, and shares no declaration with what follows it. */
export const UNLUCKY_LINE = `namespace Unlucky {
  export class Crate {
    constructor(public depth: number, public sealed: Date) {}
    equals(other: Crate): boolean { return this.depth === other.depth && this.sealed === other.sealed; }
    hashCode(): number { return this.depth; }
    compareTo(other: Crate): number { return this.depth - other.depth; }
    deepen(): this { this.depth++; return this; }
  }
  export function cratesEqual(a: Crate, b: Crate): boolean { return JSON.stringify(a) === JSON.stringify(b); }
  export function stack(crates: Crate[], top: Crate): boolean {
    crates.sort((a, b) => a.depth - b.depth).slice();
    return crates.includes(top) || new Set(crates).has(top) || top.sealed < new Date() || top.compareTo(top) === 1;
  }
}`.replace(/\s+/g, " ");

/** Makes the checker throw when it is asked about a node in the body of a function of `UNLUCKY_LINE`. */
export function failOnUnluckyLine(ts, program) {
  const checker = program.getTypeChecker();
  const isUnlucky = (node) =>
    node?.getSourceFile?.()?.text.startsWith(UNLUCKY_LINE) &&
    node.end <= UNLUCKY_LINE.length &&
    ts.findAncestor(node, ts.isBlock);
  for (const [name, method] of Object.entries(checker)) {
    checker[name] = (...args) => {
      if (args.some(isUnlucky)) throw new Error("Debug Failure.");
      return method(...args);
    };
  }
  return program;
}
