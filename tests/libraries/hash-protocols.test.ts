import { createRequire } from "node:module";
import * as effect3 from "effect";
import * as effect4 from "effect4";
import immutable3 from "immutable3";
import immutable4 from "immutable4";
import * as immutable5 from "immutable";
import { describe, expect, it } from "vitest";
import { HASH_PROTOCOLS } from "../../src/libraries/hash-protocols.js";

const require = createRequire(import.meta.url);

// Immutable.js searches a small collection without hashing.
const OTHERS = [...Array(20).keys()].map(String);

const ofImmutable = (folder, { Set }) => ({
  folder,
  keys: ["equals", "hashCode"],
  finds: (stored, wanted) => Set([stored, ...OTHERS]).has(wanted),
});
const ofEffect = (folder, { Equal, Hash, HashSet }) => ({
  folder,
  keys: [Equal.symbol, Hash.symbol],
  finds: (stored, wanted) => HashSet.has(HashSet.make(stored), wanted),
});
const INSTALLED = {
  "immutable 3": ofImmutable("immutable3", immutable3),
  "immutable 4": ofImmutable("immutable4", immutable4),
  "immutable 5": ofImmutable("immutable", immutable5),
  "effect 3": ofEffect("effect", effect3),
  "effect 4": ofEffect("effect4", effect4),
};

describe.each(
  HASH_PROTOCOLS.flatMap((protocol) => protocol.majors.map((major) => [protocol.package, major, protocol])),
)("%s %i", (name, major, { fallback, conversion }) => {
  const { folder, keys, finds } = INSTALLED[`${name} ${major}`];
  const [equality, hash] = keys;
  const key = (members, fields) => Object.assign(Object.create(members), fields);
  const findsWith = (members, wanted = { n: 1 }) => finds(key(members, { n: 1 }), key(members, wanted));

  it("is the version that the table claims", () =>
    expect(Number.parseInt(require(`${folder}/package.json`).version)).toBe(major));

  it("finds an equal key that has both halves", () =>
    expect(findsWith({ [equality]: () => true, [hash]: () => 1 }, { n: 2 })).toBe(true));

  it("misses an equal key with other fields that has no hash", () =>
    expect(findsWith({ [equality]: () => true }, { n: 2 })).toBe(false));

  it(`falls back on ${fallback} for a missing half, and for plain arrays`, () => {
    const halves = [{ [equality]: () => true }, { [hash]: () => 1 }, {}];
    expect([...halves.map((each) => findsWith(each)), finds([1], [1])]).toEqual(
      Array(4).fill(fallback === "structure"),
    );
  });

  it("takes a primitive conversion for both halves only where the table says so", () =>
    expect(findsWith({ valueOf: () => 1 }, { n: 2 })).toBe(conversion === "valueOf"));
});
