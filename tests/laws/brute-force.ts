import vm from "node:vm";
import ts from "typescript";
import { sourceOf } from "./subjects.js";

const THREW = Symbol("threw");

function load(subject) {
  const argumentLists = subject.fields.reduce(
    (lists, { values }) => lists.flatMap((list) => values.map((value) => [...list, value])),
    [[]],
  );
  const calls = Object.entries(subject.calls).map(([name, call]) => `${name}: (a, b) => ${call}`);
  const code = ts.transpile(sourceOf(subject).replaceAll("export ", ""), { target: ts.ScriptTarget.ES2022 });
  const items = argumentLists.map((list) => `new Item(${list})`);
  return vm.compileFunction(`${code}\nreturn { makeItems: () => [${items}], ${calls} };`)();
}

function attempt(relation, a, b) {
  try {
    return relation(a, b);
  } catch {
    return THREW;
  }
}

/** The laws that a subject breaks in Node, on every combination of its fields' values. */
export function brokenLaws(subject) {
  const { makeItems, equals, hash, compare } = load(subject);
  const [items, twins] = [makeItems(), makeItems()];
  const results = items.map((a) => twins.map((b) => attempt(equals ?? compare, a, b)));
  const indices = [...items.keys()];
  const somePair = (test) => indices.some((i) => indices.some((j) => test(i, j)));
  const someTriple = (test) => somePair((i, j) => indices.some((k) => test(i, j, k)));

  if (compare) {
    // A call that throws gives NaN, which passes no test. A sort takes a NaN that is returned for a tie.
    const sign = results.map((row) => row.map((result) => (result === THREW ? NaN : Math.sign(result) || 0)));
    return namesOf({
      antisymmetry: somePair((i, j) => Math.abs(sign[i][j] + sign[j][i]) > 0),
      transitivity: someTriple((i, j, k) => sign[i][j] <= 0 && sign[j][k] <= 0 && sign[i][k] > 0),
    });
  }
  const holds = (i, j) => results[i][j] !== THREW && Boolean(results[i][j]);
  const fails = (i, j) => !results[i][j];
  return namesOf({
    reflexivity: indices.some((i) => fails(i, i)),
    symmetry: somePair((i, j) => holds(i, j) && fails(j, i)),
    transitivity: someTriple((i, j, k) => holds(i, j) && holds(j, k) && fails(i, k)),
    totality:
      subject.takesAnything && items.some((a) => [null, undefined, {}].some((b) => attempt(equals, a, b) === THREW)),
    hashing: hash && somePair((i, j) => holds(i, j) && !Object.is(attempt(hash, items[i]), attempt(hash, twins[j]))),
  });
}

function namesOf(verdicts) {
  return Object.keys(verdicts).filter((law) => verdicts[law]);
}

/** Whether an instance of `Part` takes part in a broken law, among instances of it, of its `Base`, and strangers. */
export function subclassBreaksLaw(source) {
  const code = ts.transpile(source.replaceAll("export ", ""), { target: ts.ScriptTarget.ES2022 });
  const [Base, Part] = vm.compileFunction(`${code}\nreturn [Base, Part];`)();
  const parts = [0, 1].flatMap((id) => [0, 0, 1].map((size) => Object.assign(new Part(id), { size })));
  const all = [...parts, new Base(0), new Base(1)];
  const ask = (a, b) => attempt(() => a.equals(b));
  return parts.some(
    (a) =>
      ask(a, a) !== true ||
      [null, undefined, {}, 0, { ...a }].some((stranger) => ask(a, stranger) !== false) ||
      all.some((b) => ask(a, b) !== ask(b, a) || all.some((c) => ask(a, b) && ask(b, c) && !ask(a, c))),
  );
}
