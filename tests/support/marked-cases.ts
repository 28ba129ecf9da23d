/**
 * An invalid case whose code marks, between « and », the text that its suggestions replace.
 * `repairs` gives that text's replacement for each suggestion, by message id.
 */
export function marked(name, code, messageId, repairs = {}, { data, ...rest } = {}) {
  const suggestions = Object.entries(repairs).map(([id, text]) => ({
    messageId: id,
    output: code.replace(/«[^]*»/, () => text),
  }));
  return {
    name,
    code: code.replace(/[«»]/g, ""),
    errors: [{ messageId, ...(data && { data }), suggestions }],
    ...rest,
  };
}

export const MONEY = `
class Money {
  static readonly NOT_LOADED = new Money(0);
  static of(cents: number): Money { return new Money(cents); }
  static none(): Money { return Money.NOT_LOADED; }
  constructor(readonly cents: number) {}
  plus(other: Money): Money { return new Money(this.cents + other.cents); }
  equals(other: unknown): boolean { return other instanceof Money && this.cents === other.cents; }
}
`;

export const VECTOR = `
class Vector {
  constructor(public x: number) {}
  copy(from: Vector): this { this.x = from.x; return this; }
  equals(other: Vector): boolean { return this.x === other.x; }
}
`;

export const TREE = `
class Tree {
  constructor(readonly label: string, readonly children: Tree[], readonly parent?: Tree) {}
  equals(other: Tree): boolean { return this.label === other.label; }
}
`;
