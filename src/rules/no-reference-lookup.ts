import ts from "typescript";
import { saysNothing } from "../analysis/origin-types.js";
import { placeOf, type Place } from "../analysis/places.js";
import { cheaperFirst } from "../analysis/typing-costs.js";
import { SEARCHES_BY_TEST } from "../libraries/identity-searches.js";
import { historyOf, isPartOfElement, isSameAlias, sharedAliases } from "../model/identity/aliases.js";
import { keyTypeOf, nativeCollectionOf } from "../model/identity/collections.js";
import { doubtAboutConstant } from "../model/identity/constants.js";
import { isFresh } from "../model/identity/fresh-objects.js";
import { helperCallFinder, valueGivenFor, type HelperCall } from "../model/identity/helper-calls.js";
import { admitsObjects, isUntyped, valueHeldBy, valueTypeIn, type HeldValue } from "../model/identity/operands.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Finding } from "../utils/findings.js";
import { calleeName, unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { functionAdviceFor, keyAdviceFor, searchAdviceFor } from "./no-reference-lookup/lookup-fixes.js";
import {
  fillsNativeCollection,
  isStamp,
  literalKeyOf,
  showsDuplicates,
  utilityPackageOf,
} from "./no-reference-lookup/merges.js";
import { doubtAboutKeys, judgeSearch, removesDuplicates } from "./no-reference-lookup/searches.js";
import { sitesIn, type Site } from "./no-reference-lookup/sites.js";

type MessageId = "byIdentity" | "fresh" | "duplicates" | "throughHelper" | "searchByValue";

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
      byIdentity:
        "`{{method}}` matches `{{type}}` objects{{source}} by identity, so it misses an equal one. {{advice}}.",
      fresh: "`{{key}}` is a new object, so `{{method}}` never finds it. {{advice}}.",
      duplicates:
        "`{{method}}` tells `{{type}}` objects{{source}} apart by identity, so equal ones stay separate. {{advice}}.",
      throughHelper:
        "`{{method}}` matches `{{type}}` objects by identity, with `{{inner}}` ({{location}}), so it misses equal ones. {{advice}}.",
    },
    suggestions: {
      searchByValue: "Search by value.",
    },
  },
  check({ project, sourceFile, each, report, locationOf }) {
    const { checker } = project;
    /** A `Set` or `Map` has one cause and one cure, however often it is used, so its findings share a place. */
    const found: { finding: Finding<MessageId>; place: Place | undefined }[] = [];
    const describe = ({ value, source }: HeldValue): object => ({
      type: value.name,
      source: source ? ` (from ${locationOf(source)})` : "",
    });

    /** The value type of a key. A collection of `object` or `unknown` tracks instances of anything. */
    function valueOfKey({ kind, collection, key, path }: Site): HeldValue | undefined {
      const held = valueHeldBy(project, key, path);
      const declared = held && (kind === "search" || kind === "store") ? keyTypeOf(project, collection) : undefined;
      if (!declared || valueTypeIn(project, declared)) return held;
      const symbol = checker.getSymbolAtLocation(key);
      const isNarrowed = symbol && !isUntyped(project, key) && saysNothing(checker, checker.getTypeOfSymbol(symbol));
      return declared.flags & ts.TypeFlags.Any && !isNarrowed ? held : undefined;
    }

    function checkSearch(site: Site): void {
      const { node, method, collection, key } = site;
      const [cheaper] = cheaperFirst(collection, key);
      const firstType = cheaper === key ? checker.getTypeAtLocation(key) : keyTypeOf(project, collection);
      if (firstType ? !admitsObjects(checker, firstType) : !isUntyped(project, collection)) return;
      const [held, isNew] = [valueOfKey(site), isFresh(project, key)];
      if (!held && !isNew) return;
      // Whatever an untyped receiver is, its `includes` does not find a literal record.
      const seeksRecord =
        SEARCHES_BY_TEST.has(method) && ts.isObjectLiteralExpression(key) && node.arguments?.length === 1;
      const kind =
        seeksRecord && isUntyped(project, collection) ? "array" : nativeCollectionOf(project, collection, method);
      const verdict = kind && (isNew ? { doubt: undefined } : held && judgeSearch(project, site, held.value));
      if (!verdict) return;
      const { advice, edit } =
        kind === "array" ? searchAdviceFor(project, site, held) : keyAdviceFor(project, site, held);
      const data = { method, key: excerpt(key.getText()), advice, ...(held && describe(held)) };
      found.push({
        finding: {
          node,
          messageId: isNew ? "fresh" : "byIdentity",
          data,
          suggest: suggestion("searchByValue", edit),
          ...verdict,
        },
        place: kind === "array" ? undefined : placeOf(project, collection),
      });
    }

    function matchesByIdentity(site: Site): boolean {
      if (site.kind === "function") return utilityPackageOf(project, site) !== undefined;
      if (site.kind === "fill") return fillsNativeCollection(project, site);
      return nativeCollectionOf(project, site.collection, site.method) !== undefined;
    }

    function checkMerge(site: Site): void {
      const { kind, node, method, collection, key } = site;
      if (kind === "store" ? isStamp(site) || !keyTypeOf(project, collection) : !matchesByIdentity(site)) return;
      const held = valueOfKey(site);
      const literal = held ? undefined : literalKeyOf(project, site);
      if (!(held ?? literal) || !matchesByIdentity(site) || !showsDuplicates(project, site, held?.value)) return;
      const packageName = kind === "function" && utilityPackageOf(project, site);
      const { advice } = packageName
        ? functionAdviceFor(project, site, held, packageName)
        : keyAdviceFor(project, site, held);
      const keys = held
        ? describe(held)
        : { type: literal && ts.isArrayLiteralExpression(literal) ? "Array" : "Object", source: "" };
      const doubt =
        held &&
        (doubtAboutKeys(project, held.value) ??
          (kind === "store" ? doubtAboutConstant(project, key, held.value, []) : undefined));
      found.push({
        finding: { node, messageId: "duplicates", data: { method, advice, ...keys }, doubt },
        place: kind === "store" ? placeOf(project, collection) : undefined,
      });
    }

    function checkHelperCall(helperCall: HelperCall<Site>): void {
      const { call, site } = helperCall;
      const given = site.kind === "store" ? undefined : valueGivenFor(project, helperCall, site.key, site.path);
      if (!given || !matchesByIdentity(site)) return;
      const { argument, path, value } = given;
      if (site.kind === "fill" && !showsDuplicates(project, site, value)) return;
      const list =
        site.kind === "search" && !removesDuplicates(project, site)
          ? valueGivenFor(project, helperCall, site.collection, [{ content: "key" }])
          : undefined;
      if (
        list &&
        sharedAliases(historyOf(project, argument, path), historyOf(project, list.argument, list.path)).some(
          isPartOfElement,
        )
      )
        return;
      const callee = unwrap(call.expression);
      const { advice } = keyAdviceFor(project, { key: argument, path }, given);
      const data = {
        method: excerpt(calleeName(call) ?? ""),
        inner: site.method,
        location: locationOf(site.node),
        type: value.name,
        advice,
      };
      const doubt = doubtAboutKeys(project, value) ?? doubtAboutConstant(project, argument, value, []);
      found.push({
        finding: { node: argument, messageId: "throughHelper", data, doubt },
        place:
          ts.isPropertyAccessExpression(callee) && path.length === 0 ? placeOf(project, callee.expression) : undefined,
      });
    }

    each(sitesIn(sourceFile), (site) => (site.kind === "search" ? checkSearch(site) : checkMerge(site)));
    each(helperCallsIn(project, sourceFile), checkHelperCall);

    const certainFirst = found.toSorted((a, b) => Number(Boolean(a.finding.doubt)) - Number(Boolean(b.finding.doubt)));
    for (const { finding, place } of certainFirst) {
      const first = certainFirst.find(
        (other) => other.finding.node === finding.node || (place && other.place && isSameAlias(place, other.place)),
      );
      if (first?.finding === finding) report(finding);
    }
  },
});

const helperCallsIn = helperCallFinder(sitesIn);
