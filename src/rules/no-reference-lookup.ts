import ts from "typescript";
import { originsOf } from "../analysis/origins.js";
import { placeOf, type Place } from "../analysis/places.js";
import { isSameAlias } from "../model/identity/aliases.js";
import { helperCallFinder, type HelperCall } from "../model/identity/helper-calls.js";
import { doubtAboutTest } from "../model/identity/identity-tests.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Finding } from "../utils/findings.js";
import type { Project } from "../utils/project.js";
import { calleeName, unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { faultOfHelperCall, faultOfMerge, faultOfSearch } from "./no-reference-lookup/faults.js";
import type { Keys } from "./no-reference-lookup/keys.js";
import { adviceFor, keyAdviceFor } from "./no-reference-lookup/lookup-fixes.js";
import { sitesIn, type Site } from "./no-reference-lookup/sites.js";

type MessageId = "byIdentity" | "fresh" | "sealed" | "duplicates" | "throughHelper" | "searchByValue";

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
      byIdentity: "`{{method}}` matches {{objects}} by identity, so it misses an equal one. {{advice}}.",
      fresh: "`{{key}}` is a new object, so `{{method}}` never finds it. {{advice}}.",
      sealed:
        "`{{method}}` never finds this key: it matches by identity, and the objects that it looks through exist nowhere else ({{location}}). {{advice}}.",
      duplicates: "`{{method}}` tells {{objects}} apart by identity, so equal ones stay separate. {{advice}}.",
      throughHelper:
        "`{{method}}` matches {{objects}} by identity, with `{{inner}}` ({{location}}), so it misses equal ones. {{advice}}.",
    },
    suggestions: {
      searchByValue: "Search by value.",
    },
  },
  check({ project, sourceFile, each, report, locationOf }) {
    /** A `Set` or `Map` has one cause and one cure, however often it is used, so its findings share a place. */
    const found: { finding: Finding<MessageId>; place: Place | undefined }[] = [];

    function describe({ held, maker }: Keys): object {
      const source = held ? held.source : maker;
      const objects = held ? `\`${held.value.name}\` objects` : kindOfNew(maker);
      return { objects: source ? `${objects} (from ${locationOf(source)})` : objects };
    }

    function checkSite(site: Site): void {
      const { node, method, collection, key } = site;
      const fault = site.kind === "search" ? faultOfSearch(project, site) : faultOfMerge(project, site);
      if (!fault) return;
      const { kind: messageId, keys } = fault;
      const { advice, edit } = adviceFor(project, site, fault);
      const location = locationOf(keys.maker ?? key);
      const data = { method, key: excerpt(key.getText()), location, advice, ...describe(keys) };
      const doubt = doubtAboutTest(project, node) ?? fault.doubt;
      const isKeyed = site.kind === "store" || (site.kind === "search" && fault.collection !== "array");
      found.push({
        finding: { node, messageId, data, suggest: suggestion("searchByValue", edit), doubt },
        place: isKeyed ? homeOf(project, collection) : undefined,
      });
    }

    function checkHelperCall(helperCall: HelperCall<Site>): void {
      const { call, name, site } = helperCall;
      const fault = faultOfHelperCall(project, helperCall);
      if (!fault) return;
      const { advice } = keyAdviceFor(project, fault, fault.keys.held);
      const data = {
        method: excerpt(name),
        inner: site.method,
        location: locationOf(site.node),
        advice,
        ...describe(fault.keys),
      };
      const callee = unwrap(call.expression);
      const isCache = ts.isPropertyAccessExpression(callee) && fault.path.length === 0;
      found.push({
        finding: {
          node: fault.key,
          messageId: "throughHelper",
          data,
          doubt: doubtAboutTest(project, call) ?? fault.doubt,
        },
        place: isCache ? homeOf(project, callee.expression) : undefined,
      });
    }

    each(sitesIn(sourceFile), checkSite);
    each(helperCallsIn(project, sourceFile), checkHelperCall);

    const reported: typeof found = [];
    for (const entry of found.toSorted((a, b) => Number(Boolean(a.finding.doubt)) - Number(Boolean(b.finding.doubt)))) {
      const { finding, place } = entry;
      if (
        reported.some(
          (other) => other.finding.node === finding.node || (place && other.place && isSameAlias(place, other.place)),
        )
      )
        continue;
      reported.push(entry);
      report(finding);
    }
  },
});

const helperCallsIn = helperCallFinder(sitesIn);

/** Where a collection is made, or else the place that holds it. */
function homeOf(project: Project, collection: ts.Expression): Place | undefined {
  const made = originsOf(project, collection).find(({ kind }) => kind === "made");
  return made ? { root: made.node, path: [] } : placeOf(project, collection);
}

function kindOfNew(maker: ts.Expression): string {
  if (ts.isNewExpression(maker)) return `new \`${excerpt(calleeName(maker) ?? "Object")}\` objects`;
  return ts.isArrayLiteralExpression(maker) ? "new arrays" : "new objects";
}
