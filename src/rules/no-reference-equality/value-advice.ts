import type { Given } from "../../model/identity/helper-calls.js";
import { isLoose, isNegated, type IdentityTest } from "../../model/identity/identity-tests.js";
import { isUntyped } from "../../model/identity/operands.js";
import { equalityTemplateFor, keyTemplateFor, withType } from "../../model/values/value-fixes.js";
import type { Comparable } from "../../model/values/value-types.js";
import { fixWith, quoteTemplate, replaceWithTemplate } from "../../utils/code-templates.js";
import { suggestion, type Suggestion } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";

/** What to write for a test of two values: a sentence without its full stop, and the suggestion that writes the same code. */
export function valueAdviceFor(
  project: Project,
  test: IdentityTest,
  value: Comparable | undefined,
): { advice: string; suggest: Suggestion<"compareValues">[] } {
  const { node, left, right } = test;
  const options = { negated: isNegated(test), loose: isLoose(test), value };
  const template = equalityTemplateFor(project, withType(project, left), withType(project, right), options);
  if (template) {
    const { code, edit } = fixWith(project.checker, node, template, left, right);
    return {
      advice: `Write \`${code}\``,
      suggest: suggestion("compareValues", test.operator === "switch" ? undefined : edit, { code }),
    };
  }
  const unguarded = value?.equals && quoteTemplate(value.equals, left, right);
  return {
    advice: unguarded ? `Where both are \`${value.name}\` objects, test \`${unguarded}\`` : "Compare their contents",
    suggest: [],
  };
}

export function identitySuggestionFor({ checker }: Project, test: IdentityTest): Suggestion<"compareIdentity">[] {
  const { node, operator, left, right } = test;
  // `==` also matches `null` with `undefined`, which `Object.is` does not.
  if (isLoose(test) || operator === "switch") return [];
  return suggestion(
    "compareIdentity",
    replaceWithTemplate(checker, node, `${isNegated(test) ? "!" : ""}Object.is($a, $b)`, left, right),
  );
}

/** What to give a helper that compares by identity. */
export function argumentAdviceFor(project: Project, { argument, path }: Given, value: Comparable): string {
  const key =
    path.length === 0 && !isUntyped(project, argument) && keyTemplateFor(project, value, withType(project, argument));
  return key ? `Pass keys such as \`${quoteTemplate(key, argument)}\` instead` : "Compare them by value instead";
}
