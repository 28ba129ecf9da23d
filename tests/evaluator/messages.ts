import { expect, it } from "vitest";
import { rules } from "../../src/rules/index.js";
import { messageOf } from "../../src/utils/findings.js";
import { findingsIn } from "../support/findings.js";

export const JS = { filename: "file.js" };

function outcomeOf(ruleName, code, extras) {
  const rule = rules[ruleName];
  const { findings, searches } = findingsIn(rule, { code, ...extras });
  const messagesOf = (list) => list.map((finding) => messageOf(rule.meta.messages, finding));
  return {
    certain: messagesOf(findings.filter(({ doubt }) => !doubt)),
    potential: messagesOf(findings.filter(({ doubt }) => doubt)),
    searches,
  };
}

/** A test that a rule reports for certain, with a message that contains `shown`. */
export function finds(name, ruleName, shown, code, extras = {}) {
  it(name, () => {
    const { certain, potential, searches } = outcomeOf(ruleName, code, extras);
    expect(certain.join("\n"), [...searches, ...potential].join("\n")).toContain(shown);
  });
}

/** A test that a rule's only findings are potential, with a message that contains `shown`. */
export function doubts(name, ruleName, shown, code, extras = {}) {
  it(name, () => {
    const { certain, potential, searches } = outcomeOf(ruleName, code, extras);
    expect(certain).toEqual([]);
    expect(potential.join("\n"), searches.join("\n")).toContain(shown);
  });
}

/** A test that a rule finds nothing, and that each of its searches ends with `ending`. */
export function spares(name, ruleName, code, { ending = "complete", ...extras } = {}) {
  it(name, () => {
    const { certain, potential, searches } = outcomeOf(ruleName, code, extras);
    expect([...certain, ...potential]).toEqual([]);
    expect(searches).not.toEqual([]);
    for (const line of searches) expect(line).toContain(ending);
  });
}
