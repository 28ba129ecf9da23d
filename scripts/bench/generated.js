import fs from "node:fs";
import path from "node:path";
import { CORPUS } from "../corpus/install.js";

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Fifty lines: a lawful value class with all three relations, and ordinary code that uses it. */
export function valueClass(n) {
  return `export class Item${n} {
  constructor(
    readonly name: string,
    readonly rank: number,
    readonly tags: readonly string[],
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Item${n})) return false;
    if (this.tags.length !== other.tags.length) return false;
    return this.name === other.name && this.rank === other.rank && this.tags.every((tag, i) => tag === other.tags[i]);
  }

  hashCode(): number {
    return (this.name.length * 31 + this.rank) | 0;
  }

  compareTo(other: Item${n}): number {
    return this.rank - other.rank || this.name.localeCompare(other.name);
  }

  withRank(rank: number): Item${n} {
    return new Item${n}(this.name, rank, this.tags);
  }
}

export class Shelf${n} {
  private items: Item${n}[] = [];
  private readonly names = new Set<string>();

  add(item: Item${n}): this {
    if (this.names.has(item.name)) return this;
    this.names.add(item.name);
    this.items.push(item.withRank(this.items.length));
    return this;
  }

  holds(item: Item${n}): boolean {
    return this.items.some((each) => each.equals(item));
  }

  tagged(tag: string): Item${n}[] {
    return this.items.filter((item) => item.tags.includes(tag) && item.rank > 0);
  }

  best(): Item${n} | undefined {
    return [...this.items].sort((a, b) => b.rank - a.rank)[0];
  }
}

`;
}

export const BASE_CLASS = `export class Shape {
  constructor(readonly id: number) {}
  equals(other: unknown): boolean {
    return other instanceof Shape && other.constructor === this.constructor && other.id === this.id;
  }
  hashCode(): number {
    return this.id | 0;
  }
}
`;

export function subclass(n) {
  return `export class Shape${n} extends Shape {
  constructor(id: number, readonly size${n}: number) {
    super(id);
  }
  override equals(other: unknown): boolean {
    return super.equals(other) && other instanceof Shape${n} && other.size${n} === this.size${n};
  }
}
`;
}

/** Untyped functions that each compare their arguments and hand them on, so that every one has to ask its callers. */
export function callChain(length) {
  const link = (n) => `function step${n + 1}(a: any, b: any): any {
  if (a === b || [a].includes(b)) return a;
  return step${n}(a, b);
}
`;
  return `const step0 = (a: any, b: any) => [a, b];\n${times(length, link).join("")}step${length}(1, 2);\nexport {};\n`;
}

/** One generic helper that searches by identity, and callers that each use its result. */
export function helperWithCallers(count) {
  const caller = (n) =>
    `export const isNew${n} = (all: any[], item: any) => findIn(all, item) === item && item < ${n};\n`;
  return `function findIn<T>(all: T[], item: T): any {
  return all[all.indexOf(item)];
}
${times(count, caller).join("")}`;
}

/** Writes files, given by name, as a TypeScript project, and returns its folder. */
export function writeProject(files) {
  const folder = path.join(CORPUS, "bench-generated");
  const tsconfig = { compilerOptions: { strict: true, target: "es2023", lib: ["es2023"], types: [], noEmit: true } };
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ ...files, "tsconfig.json": JSON.stringify(tsconfig) })) {
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}
