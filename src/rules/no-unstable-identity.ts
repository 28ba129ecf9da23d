import ts from "typescript";
import { isTestCode } from "../conventions/test-code.js";
import { isHookName, SELECTOR_PLACES, STREAMS, WATCHERS } from "../libraries/identity-places.js";
import { insertion } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Doubt, type Finding } from "../utils/findings.js";
import { callsNamed } from "../utils/syntax-index.js";
import { calleeName, isFunctionWithBody } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { unstableDependenciesOf } from "./no-unstable-identity/dependencies.js";
import { hoisting } from "./no-unstable-identity/hoisting.js";
import { doubtAbout } from "./no-unstable-identity/repeated-hooks.js";
import { callsResultOfHook, unstableSelectorsOf } from "./no-unstable-identity/selectors.js";
import { unstableStreamAt } from "./no-unstable-identity/streams.js";
import { constantGettersOf } from "./no-unstable-identity/watchers.js";

type MessageId = "default" | "dependency" | "selector" | "stream" | "ref" | "reactive";
type SuggestionId = "hoist" | "readValue";

const LONGEST_MAKER = 40;
const SHARE_IT = "Use one constant of the module for it";

export default createRule<[], MessageId, SuggestionId>({
  name: "no-unstable-identity",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a value that is always new, or never changes, where a framework compares by identity",
      recommended: "warn",
    },
    schema: [],
    messages: {
      default: `This default is a new object on every render, so \`{{callee}}\` on {{place}} runs again each time that \`{{name}}\` is left out. ${SHARE_IT}.`,
      dependency:
        "`{{name}}` is a new object on every render, made by `{{made}}` on {{place}}, so `{{callee}}` runs again each time. Wrap it in `useMemo`, or depend on what it is made from.",
      selector:
        "`{{made}}`{{where}} is a new object on every call, and `{{callee}}` compares its selector's results by identity, so {{consequence}}. {{remedy}}.",
      stream:
        "`{{callee}}` compares by identity, and `{{made}}` on {{place}} makes a new object for each value, so nothing is dropped. Give it a function that compares the contents.",
      ref: "This getter gives the ref `{{name}}` itself, which stays the same object, so a new value in it is never seen. Watch `{{name}}.value`.",
      reactive:
        "This getter gives `{{name}}`, which stays the same object, so a change in it is never seen. Watch `{{name}}` without a getter.",
    },
    suggestions: { hoist: "Move it into the constant `{{name}}`.", readValue: "Watch `{{name}}.value`." },
  },
  check({ project, sourceFile, syntax, each, report, locationOf }) {
    // One new object can reach several hooks, and is mended once. A certain finding speaks for it.
    const byCause = new Map<ts.Node, Finding<MessageId | SuggestionId>>();
    const textOf = (node: ts.Node): string => excerpt(node.getText(), LONGEST_MAKER);

    function note(cause: ts.Node, finding: Finding<MessageId | SuggestionId>): void {
      const inTest: Doubt = { unless: "this is only a test's set-up" };
      const doubt = finding.doubt ?? (isTestCode(project.program, finding.node) ? inTest : undefined);
      if (!byCause.has(cause) || (byCause.get(cause)?.doubt && !doubt)) byCause.set(cause, { ...finding, doubt });
    }

    function suggestHoisting(literal: ts.Node): Finding<SuggestionId>["suggest"] {
      const { name, edits } = hoisting(project, literal) ?? {};
      return suggestion("hoist", edits, { name });
    }

    function checkDependencies(call: ts.CallExpression, callee: string): void {
      for (const unstable of unstableDependenciesOf(project, call)) {
        const {
          dependency,
          origin: { node },
          defaultOf,
        } = unstable;
        const doubt = doubtAbout(project, unstable);
        if (defaultOf) {
          const data = { callee, place: locationOf(call), name: textOf(ts.getNameOfDeclaration(defaultOf) ?? node) };
          note(node, { node, messageId: "default", data, suggest: suggestHoisting(node), doubt });
        } else {
          const data = { callee, place: locationOf(node), name: textOf(dependency), made: textOf(node) };
          note(node, { node: dependency, messageId: "dependency", data, doubt });
        }
      }
    }

    function checkSelectors(call: ts.CallExpression, callee: string): void {
      for (const { place, selector, origin, doubt } of unstableSelectorsOf(project, call)) {
        const isHere = origin.node.getSourceFile() === sourceFile;
        const suggest = isHere ? suggestHoisting(origin.node) : [];
        const where = isHere ? "" : ` on ${locationOf(origin.node)}`;
        const remedy = suggest?.length ? SHARE_IT : place.remedy;
        const data = { callee, where, made: textOf(origin.node), consequence: place.consequence, remedy };
        note(origin.node, { node: isHere ? origin.node : selector, messageId: "selector", data, suggest, doubt });
      }
    }

    function checkStream(call: ts.CallExpression, callee: string): void {
      const { maker, doubt } = unstableStreamAt(project, call) ?? {};
      if (!maker) return;
      const data = { callee, made: textOf(maker), place: locationOf(maker) };
      note(call, { node: call, messageId: "stream", data, doubt });
    }

    function checkWatcher(call: ts.CallExpression): void {
      const callback = call.arguments[1];
      // A callback that takes the value would get another type.
      const isSafe = callback && isFunctionWithBody(callback) && callback.parameters.length === 0;
      for (const { container, kind } of constantGettersOf(project, call)) {
        const data = { name: textOf(container) };
        const edit = isSafe && kind === "ref" ? insertion(container.end, ".value") : undefined;
        note(container, { node: container, messageId: kind, data, suggest: suggestion("readValue", edit, data) });
      }
    }

    const eachCall = (isNamed: (name: string) => boolean, check: typeof checkStream): void =>
      each(callsNamed(sourceFile, isNamed), (call) => check(call, excerpt(calleeName(call) ?? "")));
    eachCall(isHookName, checkDependencies);
    eachCall((name) => isHookName(name) || SELECTOR_PLACES.some(({ names }) => names.includes(name)), checkSelectors);
    each(syntax.calls.filter(callsResultOfHook), (call) => checkSelectors(call, excerpt(calleeName(call) ?? "")));
    eachCall((name) => STREAMS.distinct.names.includes(name), checkStream);
    eachCall((name) => WATCHERS.watch.names.includes(name), checkWatcher);
    byCause.forEach(report);
  },
});
