import { keyOf } from "./verdicts.js";

const SEARCH_LINE = /^(?<relation>.+?:\d+ .*?): (?:complete|gave up: (?<reason>.*))$/s;

/** Counts of verdicts for each level, first by rule and then over all rules. */
export function precisionOf(reports, verdicts) {
  const row = (level, rule, members) => {
    const count = (verdict) => members.filter((report) => verdicts.get(keyOf(report))?.verdict === verdict).length;
    const counts = { true: count("true"), deliberate: count("deliberate"), false: count("false") };
    return { level, rule, reports: members.length, ...counts, unlabelled: count(undefined) };
  };
  return ["error", "warning"].flatMap((level) => {
    const atLevel = reports.filter((report) => report.level === level);
    const rules = [...new Set(atLevel.map(({ rule }) => rule))].sort();
    const byRule = rules.map((rule) =>
      row(
        level,
        rule,
        atLevel.filter((report) => report.rule === rule),
      ),
    );
    return [...byRule, row(level, "all", atLevel)];
  });
}

/** For each convention, the findings that it made potential and the packages that they are in. */
export function doubtsOf(potential) {
  const names = new Set(potential.flatMap(({ doubt }) => doubt.convention ?? []));
  return [...names].sort().map((convention) => {
    const ids = potential.filter(({ doubt }) => doubt.convention === convention).map(({ id }) => id);
    return { convention, count: ids.length, ids: [...new Set(ids)] };
  });
}

/** Each known fault of the packages, with the rules that report inside its lines. */
export function knownFaultsOf(packages, reports, verdicts) {
  // None of the known faults is a missing hash method, which many of the same classes also have.
  const telling = reports.filter(
    (report) => report.rule !== "require-hash" && verdicts.get(keyOf(report))?.verdict !== "false",
  );
  return packages.flatMap(({ id, faults = [] }) =>
    faults.map(({ file, lines: [first, last], fault }) => {
      const inside = telling.filter((at) => at.id === id && at.file === file && at.line >= first && at.line <= last);
      return { place: `${id} ${file}:${first}`, fault, rules: [...new Set(inside.map(({ rule }) => rule))] };
    }),
  );
}

/** How many relations were searched to the end by every search, and how many each reason for giving up stopped. */
export function coverageOf(searchLog) {
  const reasonsByRelation = new Map();
  for (const line of searchLog) {
    const { relation, reason } = SEARCH_LINE.exec(line)?.groups ?? {};
    if (relation === undefined) continue;
    if (!reasonsByRelation.has(relation)) reasonsByRelation.set(relation, new Set());
    if (reason !== undefined) reasonsByRelation.get(relation).add(reason);
  }
  const stopped = new Map();
  for (const [relation, reasons] of reasonsByRelation) {
    for (const reason of reasons) stopped.set(reason, [...(stopped.get(reason) ?? []), relation]);
  }
  return {
    relations: reasonsByRelation.size,
    complete: [...reasonsByRelation.values()].filter((reasons) => reasons.size === 0).length,
    reasons: [...stopped]
      .map(([reason, relations]) => ({ reason, count: relations.length, example: relations[0] }))
      .sort((a, b) => b.count - a.count),
  };
}
