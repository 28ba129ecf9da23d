function sibling(name, { fields }) {
  const { type } = fields.find((field) => field.name === name);
  return fields.find((field) => field.type === type && field.name !== name)?.name ?? name;
}

/** Slips of the pen: what each one looks for, and what it writes there. */
const MUTATIONS = {
  "swap a field": [/(?<=\.)(first|second|third)\b/g, sibling],
  "swap an operand": [/\b(other|b)(?=\.)/g, (name) => (name === "b" ? "a" : "this")],
  "drop a guard": [/^if \(.*\) return .*;$/gm, () => ""],
  "drop a case": [/[\w.]+ === [\w.]+ \? -?\d : /g, () => ""],
  "drop a condition": [/[\w.]+ === [\w.]+ && | && ![\w.]+/g, () => ""],
  "drop a conversion": [/\.toLowerCase\(\)|\.getTime\(\)(?= ===)/g, () => ""],
  "flip a sign": [/(?<=[?:] )-?1\b/g, (one) => String(-one)],
  "add for subtract": [/ - /g, () => " + "],
  "compare for subtract": [/ - /g, () => " > "],
  "break a tie": [/(?<=[?:] |return )0\b/g, () => "1"],
  "admit equals": [/ [<>](?= )/g, (operator) => `${operator}=`],
  "order for equality": [/ === /g, () => " <= "],
  negate: [/ === /g, () => " !== "],
  "or for and": [/ && /g, () => " || "],
  "and for or": [/ \|\| /g, () => " && "],
  "some for every": [/\.every\(/g, () => ".some("],
};

/** Every subject that one slip in the relations makes of this one, grouped by the kind of slip. */
export function mutantsOf(subject) {
  const part = subject.members ? "members" : "after";
  const text = subject[part];
  const groups = Object.entries(MUTATIONS).map(([mutation, [pattern, rewrite]]) =>
    [...text.matchAll(pattern)]
      .map(({ 0: found, index }) => text.slice(0, index) + rewrite(found, subject) + text.slice(index + found.length))
      .filter((mutated) => mutated !== text)
      .map((mutated) => ({ ...subject, [part]: mutated, mutation })),
  );
  return groups.filter((group) => group.length > 0);
}
