import fc from "fast-check";

// Grammars are lists of templates. In a template, `#name` stands for a piece of the kind with that name.

const lines = (text) => text.trim().split(/\s*(?:\n| ¦ )\s*/);

const LEAVES = {
  num: lines("0 ¦ 1 ¦ 2 ¦ 3 ¦ (-1) ¦ (-0) ¦ 0.5 ¦ (-2.5) ¦ 10 ¦ 255 ¦ NaN ¦ Infinity ¦ 4294967296 ¦ x ¦ y"),
  str: lines(`"" ¦ "a" ¦ "b" ¦ "Ab" ¦ "a,b" ¦ "10" ¦ "2" ¦ " 1 " ¦ "0x1f" ¦ "1.5" ¦ "é😀" ¦ "length" ¦ s`),
  big: lines("0n ¦ 1n ¦ 7n ¦ (-3n) ¦ 9007199254740993n"),
  list: lines(`[] ¦ [1] ¦ [3, 1, 2] ¦ [10, 9, 1] ¦ ["b", "a"] ¦ [NaN, -0, undefined, null] ¦ [[1], [2, [3]]] ¦ l`),
  obj: lines(
    `({}) ¦ ({ a: 1 }) ¦ ({ b: 2, a: undefined, 1: 0 }) ¦ ({ valueOf: () => 2 }) ¦ ({ toString: () => "3" }) ¦ o`,
  ),
  set: lines("new Set() ¦ new Set([1, 2]) ¦ new Set([-0, NaN])"),
  map: lines(`new Map() ¦ new Map([["a", 1], [2, "b"]])`),
  date: lines(`new Date(0) ¦ new Date(NaN) ¦ new Date("2020-02-29") ¦ new Date(1700000000123)`),
  bytes: lines("new Uint8Array([1, 2, 255, 4]) ¦ new Int16Array(2) ¦ Float64Array.of(0.5, NaN, -0) ¦ u"),
  any: lines("null ¦ undefined ¦ true ¦ false ¦ #num ¦ #num ¦ #str ¦ #str ¦ #big ¦ #list ¦ #obj ¦ #date ¦ v"),
  key: lines(`"a" ¦ "b" ¦ 0 ¦ 1 ¦ "length" ¦ "01" ¦ 1700000000 ¦ -1`),
  fn: lines(`
    (e) => e ¦ (e, i) => i ¦ (e) => e > 1 ¦ (e, i) => e + i ¦ (e) => [e, e] ¦ (p, q) => p - q ¦ (p, q) => (p < q ? 1 : -1)
    String ¦ Boolean ¦ (e) => (log.push(e), x++)`),
  op: lines("+ ¦ + ¦ - ¦ * ¦ / ¦ % ¦ ** ¦ & ¦ | ¦ ^ ¦ << ¦ >> ¦ >>> ¦ && ¦ || ¦ ??"),
  test: lines("< ¦ <= ¦ > ¦ >= ¦ == ¦ != ¦ === ¦ !=="),
  place: lines("v ¦ o.a ¦ o.c ¦ l[0] ¦ l[1] ¦ u[1]"),
  statement: lines("log.push(#any); ¦ x++; ¦ v = #any; ¦ y += x;"),
  exit: lines("break; ¦ continue; ¦ break outer; ¦ continue outer; ¦ return [log, #any]; ¦ throw #num;"),
};

const BRANCHES = {
  num: lines(`
    (#num #op #num) ¦ (+#any) ¦ (-#num) ¦ (~#num) ¦ Number(#any) ¦ parseInt(#any) ¦ parseFloat(#any) ¦ (x++) ¦ (--y)
    Math.max(#any, #any) ¦ Math.min(...#list) ¦ Math.abs(#any) ¦ Math.round(#num) ¦ Math.sign(#any) ¦ Math.imul(#num, #num)
    #str.length ¦ #str.indexOf(#str, #num) ¦ #str.charCodeAt(#num) ¦ #str.localeCompare(#str, "en") ¦ #list.length
    #list.indexOf(#any) ¦ #list.lastIndexOf(#any, #num) ¦ #list.findIndex(#fn) ¦ #list.findLastIndex(#fn) ¦ #list.push(#any)
    #list.unshift(#any) ¦ #set.size ¦ #map.size ¦ #date.getTime() ¦ #date.getUTCDay() ¦ #date.setUTCMonth(#num)
    Date.UTC(#num, #num) ¦ (#date - #date) ¦ #bytes.byteLength ¦ #bytes.byteOffset ¦ new DataView(#bytes.buffer).getInt16(#num, #any)`),
  str: lines(`
    (#str + #any) ¦ \`<\${#any}>\` ¦ String(#any) ¦ (typeof #any) ¦ #str.slice(#num, #num) ¦ #str.substring(#num) ¦ #str.trim()
    #str.toUpperCase() ¦ #str.padStart(4, #str) ¦ #str.repeat(2) ¦ #str.replace(#str, #str) ¦ #str.replaceAll(#str, #fn)
    #str.normalize("NFD") ¦ #list.join(#any) ¦ (#num).toFixed(1) ¦ (#num).toString(2) ¦ #date.toISOString() ¦ #bytes.join()
    String(JSON.stringify(#any)) ¦ JSON.stringify(#obj, ["b", "a"]) ¦ JSON.stringify(#list, (k, e) => e ?? k)
    Object.prototype.toString.call(#any) ¦ encodeURIComponent(#any) ¦ #date.toDateString()`),
  big: lines("(#big #op #big) ¦ (-#big) ¦ BigInt(#any) ¦ BigInt.asUintN(8, #big)"),
  list: lines(`
    [#any, #any] ¦ [...#list, #any] ¦ [...#str] ¦ [...#set] ¦ [...#map] ¦ [...#bytes] ¦ #list.map(#fn) ¦ #list.filter(#fn)
    #list.flatMap(#fn) ¦ #list.flat(#num) ¦ #list.slice(#any, #num) ¦ #list.concat(#any) ¦ #list.sort() ¦ #list.sort(#fn)
    #list.toSorted(#fn) ¦ #list.reverse() ¦ #list.toReversed() ¦ #list.splice(#num, #any, #any) ¦ #list.toSpliced(#num)
    #list.with(#num, #any) ¦ #list.fill(#num, #num) ¦ [...#list.entries()] ¦ Array.from(#any, #fn) ¦ Array.from({ length: #key })
    #str.split(#str) ¦ Object.keys(#any) ¦ Object.values(#obj) ¦ Object.entries(#any) ¦ Reflect.ownKeys(#list) ¦ [...#map.keys()]`),
  obj: lines(`
    ({ a: #any, [#key]: #any }) ¦ ({ ...#any, b: #any }) ¦ ({ get a() { return #num; } }) ¦ Object.assign(#obj, #any)
    Object.fromEntries(#map) ¦ Object.freeze(#obj) ¦ Object.create(#obj) ¦ ({ [Symbol.toPrimitive]: (hint) => hint + #num })`),
  set: lines("new Set(#list) ¦ new Set(#str) ¦ #set.add(#any)"),
  map: lines("new Map(Object.entries(#obj)) ¦ new Map(#list) ¦ #map.set(#any, #any)"),
  date: lines("new Date(#num) ¦ new Date(#date) ¦ new Date(2020, #num, #num) ¦ new Date(String(#date))"),
  bytes: lines(`
    Uint8Array.from(#list) ¦ #bytes.subarray(#num) ¦ #bytes.slice(#num) ¦ #bytes.map(#fn) ¦ #bytes.sort() ¦ #bytes.fill(#num)
    #bytes.reverse() ¦ new Uint8Array(#bytes.buffer)`),
  any: lines(`
    #num ¦ #str ¦ #list ¦ #obj ¦ #big ¦ #date ¦ #set ¦ #map ¦ #bytes ¦ (#any #op #any) ¦ (#any #op #any) ¦ (#any #test #any)
    (#any #test #any) ¦ (!#any) ¦ (#any ? #any : #any) ¦ (#any, #any) ¦ (#any)[#key] ¦ (#any)?.[#key] ¦ (#any)?.a?.b.c ¦ #obj.f?.(#any)
    (#place = #any) ¦ (#place #op= #any) ¦ (#place++) ¦ (delete #obj[#key]) ¦ (#key in #obj) ¦ (#key in #list) ¦ (#any instanceof Array)
    Object.is(#any, #any) ¦ Object.hasOwn(#any, #key) ¦ Array.isArray(#any) ¦ Number.isInteger(#any) ¦ isNaN(#any) ¦ #str.at(#num)
    #str.startsWith(#str) ¦ #list.at(#any) ¦ #list.includes(#any) ¦ #list.every(#fn) ¦ #list.some(#fn) ¦ #list.find(#fn) ¦ #list.pop()
    #list.shift() ¦ #list.reduce(#fn) ¦ #list.reduceRight(#fn, #any) ¦ #set.has(#any) ¦ #set.delete(#any) ¦ #map.get(#any)
    JSON.parse(#str) ¦ structuredClone(#any) ¦ ((p = #any, ...r) => [p, r])(...#list) ¦ (#fn).call(null, #any, #any)`),
  statement: lines(`
    #statement #statement ¦ log.push(#any); ¦ if (#any) { #statement } else { #statement } ¦ { let x = #num; #statement }
    for (let i = 0; i < 3; i++) { later.push(() => i); #statement if (i #test #num) #exit log.push(i); }
    for (const e of #list.slice()) { if (e #test #any) #exit #statement log.push(e); }
    for (const k in #obj) { log.push(k); #statement }
    { let n = 0; while (n++ < 2) { try { #statement if (#any) #exit } finally { log.push(n); } } }
    { let n = 0; do { switch (n) { case #num: #statement default: log.push("d"); case 1: #exit case 2: #statement } } while (++n < 3); }
    try { #statement } catch (e) { log.push(e instanceof Error ? e.name : e); }
    try { throw #num; } catch { #statement } finally { #statement }
    { const [p, q = #any, ...r] = #list; log.push(p, q, r); } ¦ { const [p, , q] = #str; log.push(p, q); }
    { const { a = #any, [#key]: p, ...r } = #obj; log.push(a, p, r); } ¦ [#place, v] = [v, #any]; ¦ ({ a: #place = #any } = #obj);
    { const f = function g(n) { return n > 0 ? [g(n - 1), #any] : arguments.length; }; log.push(f(2)); }
    { function* g(n) { for (let i = 0; i < n; i++) yield i; yield* [n]; } for (const e of g(2)) { log.push(e); #statement } }
    { class A { §p = #any; q = #num; get p() { return this.§p; } set p(e) { this.§p = [e]; } m(e) { return [this.q, e]; } static has(e) { return §p in e; } } class B extends A { constructor() { super(); this.p = #any; } m(e) { return [super.m(e), super.p, #any]; } } log.push(new B().m(#any), A.has(new B()), A.has(#obj), new B()); }`),
};

const known = new Map();

/** Source text of one kind, with at most `depth` levels of branches. */
function piece(kind, depth) {
  const id = `${kind} ${depth}`;
  if (!known.has(id)) {
    const pick = (templates, inner) => fc.constantFrom(...templates).chain((template) => filled(template, inner));
    const leaf = pick(LEAVES[kind], 0);
    const branch = depth > 0 && BRANCHES[kind] && pick(BRANCHES[kind], depth - 1);
    known.set(id, branch ? fc.oneof(leaf, { weight: 4, arbitrary: branch }) : leaf);
  }
  return known.get(id);
}

function filled(template, depth) {
  const parts = template.split(/#(\w+)/).map((part, index) => (index % 2 ? piece(part, depth) : fc.constant(part)));
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

const VARIABLES = `let x = 1, y = 2.5, s = "b1", v = null; const l = [2, 1], o = { a: 2, b: "c" }, u = Uint8Array.of(1, 2), log = [], later = [];`;
const STATE = "x, y, v, l, o, u, log, later.map((f) => f())";

/** `§` stands for the `#` of a private name. */
const body = (template, depth) => filled(template, depth).map((text) => `${VARIABLES} ${text.replaceAll("§", "#")}`);

export const expressions = (kind) => body(`return [#${kind}, ${STATE}];`, 2);
export const statements = body(`outer: for (const round of [1, 2]) { #statement } return [${STATE}];`, 2);
