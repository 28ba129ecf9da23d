import type ts from "typescript";
import { isFresh } from "../model/identity/fresh-objects.js";
import { keyPassedToHelper, possibleHelperCallsIn } from "./no-reference-lookup/keyed-helpers.js";
import { itemNameFor, searchByValue, SEARCHES_BY_TEST } from "./no-reference-lookup/lookup-fixes.js";
import {
  collectsInstances,
  findsStoredObject,
  guardsRecursion,
  hasOwnIdentity,
  lookupsIn,
  repeatsLookup,
  tracksAnyValue,
  type Lookup,
} from "../model/identity/lookups.js";
import { keysMergedBy, possibleMergesIn } from "./no-reference-lookup/merged-keys.js";
import { holdsValues, isEvidentlyOther, nativeCollectionOf } from "../model/identity/native-collections.js";
import { isPooled } from "../model/identity/provenance.js";
import { isSentinel } from "../model/identity/sentinels.js";
import { mayBeObject, valueHeldBy } from "../model/identity/operands.js";
import { cheaperFirst } from "../analysis/typing-costs.js";
import { adviceFor } from "../model/values/value-fixes.js";
import type { Comparable } from "../model/values/value-types.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { fillTemplate } from "../utils/code-templates.js";
import { calleeName, isThis, unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "no-reference-lookup",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow value objects and new objects as keys of `includes`, `indexOf`, `Set` and `Map`",
      recommended: "error",
    },
    schema: [],
    messages: {
      byIdentity: "`{{method}}` matches `{{type}}` objects by identity, so it misses an equal one. {{advice}}.",
      fresh: "`{{key}}` is a new object, so `{{method}}` never finds it. {{advice}}.",
      duplicates: "`{{method}}` tells `{{type}}` objects apart by identity, so equal ones stay separate. {{advice}}.",
      throughHelper:
        "`{{method}}` uses this `{{type}}` as the key of a native collection, so an equal one misses. {{advice}}.",
    },
    suggestions: {
      searchByValue: "Search by value with `{{search}}`.",
    },
  },
  check({ project, sourceFile, report }) {
    const mayBeKey = (key: ts.Expression): boolean => mayBeObject(key) && !isThis(unwrap(key));
    const valueOf = (key: ts.Expression): Comparable | undefined =>
      valueHeldBy(project, project.checker.getTypeAtLocation(key));

    function meansIdentity(lookup: Lookup, value: Comparable): boolean {
      return (
        isSentinel(project, lookup.key, value) ||
        findsStoredObject(project, lookup) ||
        isPooled(project, lookup.key) ||
        guardsRecursion(lookup) ||
        tracksAnyValue(project, lookup) ||
        collectsInstances(project, lookup, value)
      );
    }

    /** Where the key is the cheaper to type, it mostly spares typing the collection. */
    function isCheaplyCleared({ key, receiver }: Lookup): boolean {
      if (isEvidentlyOther(receiver)) return true;
      return cheaperFirst(receiver, key)[0] === key && !valueOf(key) && !isFresh(project, key);
    }

    function checkSearch(lookup: Lookup): void {
      const { call, key, method } = lookup;
      const kind = mayBeKey(key) && !isCheaplyCleared(lookup) && nativeCollectionOf(project, lookup);
      if (!kind) return;
      const [value, fresh] = [holdsValues(project, lookup.receiver) ? valueOf(key) : undefined, isFresh(project, key)];
      if ((!fresh && (!value || meansIdentity(lookup, value))) || repeatsLookup(lookup)) return;

      const search = SEARCHES_BY_TEST[method];
      const item = itemNameFor(key);
      const test = value && adviceFor(value, item, key);
      const searchAdvice = test
        ? `Use \`${search}((${item}) => ${test})\``
        : `Use \`${search}\` and compare the contents`;
      const edit = kind === "array" ? searchByValue(project, lookup) : undefined;
      report({
        node: call,
        messageId: fresh ? "fresh" : "byIdentity",
        data: {
          method,
          type: value?.name,
          key: excerpt(key.getText()),
          advice: kind === "array" ? searchAdvice : keyAdvice(value),
        },
        suggest: suggestion("searchByValue", edit, { search }),
      });
    }

    function checkMerge(node: ts.CallExpression | ts.NewExpression): void {
      const merge = keysMergedBy(project, node);
      if (!merge) return;
      const { method, value, literal = "Array" } = merge;
      const data = { method, type: value?.name ?? literal, advice: keyAdvice(value) };
      report({ node, messageId: "duplicates", data });
    }

    function checkHelper(call: ts.CallExpression): void {
      const { key, type } = keyPassedToHelper(project, call) ?? {};
      const value = type && valueHeldBy(project, type);
      if (!key || !value || hasOwnIdentity(project, value) || isSentinel(project, key, value)) return;
      const data = { method: excerpt(calleeName(call) ?? ""), type: value.name, advice: keyAdvice(value) };
      report({ node: key, messageId: "throughHelper", data });
    }

    lookupsIn(sourceFile).forEach(checkSearch);
    possibleMergesIn(sourceFile).forEach(checkMerge);
    possibleHelperCallsIn(project, sourceFile).forEach(checkHelper);
  },
});

function keyAdvice(value: Comparable | undefined): string {
  return value?.key
    ? `Key by \`${fillTemplate(value.key, "key")}\``
    : "Key by a string or number made from the contents";
}
