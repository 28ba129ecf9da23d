import fc from "fast-check";

// Lawful relations over records of a few fields. In a template, A and B stand for one field of the two operands.

const BY_LESS = "(A < B ? -1 : A > B ? 1 : 0)";

const FIELD_KINDS = [
  {
    type: "number",
    values: ["-1", "0", "1", "2.5"],
    equals: ["A === B", "!(A < B) && !(A > B)", "A - B === 0"],
    hash: ["A", "Math.trunc(A)"],
    compare: ["(A - B)", "(B - A)", BY_LESS, "Math.sign(A - B)"],
  },
  {
    type: "string",
    values: ['""', '"a"', '"A"', '"bb"'],
    equals: ["A === B", "A.length === B.length && A.startsWith(B)"],
    hash: ["hashText(A)", "A.length"],
    compare: ["A.localeCompare(B)", BY_LESS, "(A === B ? 0 : A < B ? -1 : 1)"],
  },
  {
    type: "string",
    values: ['""', '"a"', '"A"', '"bb"'],
    equals: ["A.toLowerCase() === B.toLowerCase()"],
    hash: ["hashText(A.toLowerCase())"],
    compare: ["A.toLowerCase().localeCompare(B.toLowerCase())"],
  },
  {
    type: "boolean",
    values: ["false", "true"],
    equals: ["A === B", "(A ? B : !B)"],
    hash: ["(A ? 1 : 0)", "Number(A)"],
    compare: ["(Number(A) - Number(B))", "(A === B ? 0 : A ? -1 : 1)", "(A && !B ? -1 : !A && B ? 1 : 0)"],
  },
  {
    type: "number | undefined",
    values: ["undefined", "-1", "0", "1"],
    equals: ["A === B", "(A === undefined ? B === undefined : A === B)"],
    hash: ["(A ?? 0)"],
    compare: ["(A === B ? 0 : A === undefined ? 1 : B === undefined ? -1 : A - B)"],
  },
  {
    type: "string | null",
    values: ["null", '""', '"a"', '"b"'],
    equals: ["A === B", '(A ?? "") === (B ?? "") && (A === null) === (B === null)'],
    hash: ["(A === null ? 0 : hashText(A))"],
    compare: ["(A === null ? (B === null ? 0 : -1) : B === null ? 1 : A.localeCompare(B))"],
  },
  {
    type: "Date",
    values: ["new Date(0)", "new Date(1000)", "new Date(86400000)"],
    equals: ["A.getTime() === B.getTime()", "+A === +B"],
    hash: ["A.getTime()"],
    compare: ["(A.getTime() - B.getTime())", BY_LESS],
  },
  {
    type: "readonly number[]",
    values: ["[]", "[0]", "[1]", "[0, 1]"],
    equals: ["A.length === B.length && A.every((item, i) => item === B[i])", "A.join() === B.join()"],
    hash: ["A.reduce((sum, item) => sum * 31 + item, 1)", "A.length"],
    compare: ["(A.length - B.length || A.join().localeCompare(B.join()))"],
  },
  {
    type: '"low" | "mid" | "high"',
    values: ['"low"', '"mid"', '"high"'],
    equals: ["A === B", "RANKS[A] === RANKS[B]"],
    hash: ["RANKS[A]"],
    compare: ["(RANKS[A] - RANKS[B])", '(["low", "mid", "high"].indexOf(A) - ["low", "mid", "high"].indexOf(B))'],
  },
];

const NAMES = ["first", "second", "third"];

const HELPERS = `const RANKS = { low: 0, mid: 1, high: 2 };
function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return hash;
}`;

const GUARDS = [
  "if (!(other instanceof Item)) return false;",
  "if (this === other) return true;\nif (!(other instanceof Item)) return false;",
  'if (typeof other !== "object") return false;\nif (!(other instanceof Item)) return false;',
];

const CONJUNCTIONS = [
  (tests) => `return ${tests.join(" && ")};`,
  (tests) => `${tests.map((test) => `if (!(${test})) return false;`).join("\n")}\nreturn true;`,
  (tests) => `return [${tests.join(", ")}].every(Boolean);`,
  (tests) => `let same = true;\n${tests.map((test) => `same &&= ${test};`).join("\n")}\nreturn same;`,
];

const HASHES = [
  (parts) => `return ${parts.join(" ^ ")};`,
  (parts) => `let hash = 17;\n${parts.map((part) => `hash = (hash * 31 + ${part}) | 0;`).join("\n")}\nreturn hash;`,
  (parts) => `return [${parts.join(", ")}].reduce((hash, part) => Math.imul(hash, 31) + part, 1);`,
];

const CASCADES = [
  (keys) => `return ${keys.join(" || ")};`,
  (keys) => `${keys.map((key, i) => `const by${i} = ${key};\nif (by${i} !== 0) return by${i};`).join("\n")}\nreturn 0;`,
  (keys) => `for (const order of [${keys.join(", ")}]) {\nif (order !== 0) return order;\n}\nreturn 0;`,
];

/**
 * Where the relations stand. `members` go in the class and `after` follows it. `calls` names each relation for brute
 * force, as a function of `a` and `b`.
 */
const FORMS = [
  ({ equals, guard }) => ({
    members: `equals(other: unknown): boolean {\n${guard}\n${equals("this", "other")}\n}`,
    calls: { equals: "a.equals(b)" },
    takesAnything: true,
  }),
  ({ equals }) => ({
    after: `export function itemsEqual(a: Item, b: Item): boolean {\n${equals("a", "b")}\n}`,
    calls: { equals: "itemsEqual(a, b)" },
  }),
  ({ equals, hash }) => ({
    members: `equals(other: Item): boolean {\n${equals("this", "other")}\n}\nhashCode(): number {\n${hash}\n}`,
    calls: { equals: "a.equals(b)", hash: "a.hashCode()" },
  }),
  ({ compare }) => ({
    members: `compareTo(other: Item): number {\n${compare("this", "other")}\n}`,
    calls: { compare: "a.compareTo(b)" },
  }),
  ({ compare }) => ({
    after: `export function compareItems(a: Item, b: Item): number {\n${compare("a", "b")}\n}`,
    calls: { compare: "compareItems(a, b)" },
  }),
  ({ compare }) => ({
    after: `export const sorted = (items: Item[]) => items.sort((a, b) => {\n${compare("a", "b")}\n});`,
    calls: { compare: "sorted({ sort: (callback) => callback })(a, b)" },
  }),
];

const oneOf = (choices) => fc.constantFrom(...choices);

const styled = (kind) =>
  fc
    .record({ equals: oneOf(kind.equals), hash: oneOf(kind.hash), compare: oneOf(kind.compare) })
    .map((style) => ({ ...kind, ...style }));

/** Two fields often have one type, so that a mutation can swap them. */
const fieldLists = fc
  .tuple(oneOf(FIELD_KINDS), oneOf(FIELD_KINDS), oneOf([[0], [0, 1], [0, 0], [0, 0, 1], [1, 0, 0]]))
  .chain(([one, other, layout]) => fc.tuple(...layout.map((index) => styled([one, other][index]))))
  .map((fields) => fields.map((field, index) => ({ ...field, name: NAMES[index] })));

export const subjects = fc
  .tuple(fieldLists, oneOf(FORMS), oneOf(GUARDS), oneOf(CONJUNCTIONS), oneOf(HASHES), oneOf(CASCADES))
  .map(([fields, form, guard, conjunction, hash, cascade]) => {
    const parts = (relation, a, b) =>
      fields.map((field) => field[relation].replace(/\b[AB]\b/g, (side) => `${side === "A" ? a : b}.${field.name}`));
    const relations = {
      guard,
      equals: (a, b) => conjunction(parts("equals", a, b)),
      hash: hash(parts("hash", "this")),
      compare: (a, b) => cascade(parts("compare", a, b)),
    };
    return { fields, members: "", after: "", ...form(relations) };
  });

export function sourceOf({ fields, members, after }) {
  const parameters = fields.map(({ name, type }) => `readonly ${name}: ${type}`).join(", ");
  return `${HELPERS}\nexport class Item {\nconstructor(${parameters}) {}\n${members}\n}\n${after}\n`;
}
