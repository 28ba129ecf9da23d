import ts from "typescript";
import { ancestorsOf } from "../analysis/classes/hierarchy.js";
import { membersIn, ownerLabel } from "../analysis/classes/members.js";
import { declaredNameOf, isConstructible, type Owner } from "../analysis/classes/owners.js";
import { useOf } from "../analysis/conditions.js";
import { findLooserThanInheritedHash } from "../laws/hash-findings.js";
import { show } from "../laws/wording.js";
import { doubtAboutStructure } from "../model/hashing/key-uses.js";
import { createRule } from "../utils/create-rule.js";
import { asMethodCall } from "../utils/expressions.js";
import { suggestion } from "../utils/findings.js";
import { sourceFilesOf } from "../utils/project.js";
import { isFunctionWithBody } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { declaresHalf, findGap, protocolOf, type Gap } from "./require-hash/gaps.js";
import { isAskedForHash } from "./require-hash/hash-demand.js";
import { addedHash, getterAsMethod } from "./require-hash/hash-fixes.js";

type Options = [{ when: "always" | "hashed" }];
type MessageId = Gap["kind"] | "looserThanHash";

type SuggestionId = "addHash" | "makeMethod";

export default createRule<Options, MessageId, SuggestionId>({
  name: "require-hash",
  meta: {
    type: "suggestion",
    docs: { description: "Require value equality and a hash method to come together", recommended: "warn" },
    schema: [
      {
        type: "object",
        properties: {
          when: {
            type: "string",
            enum: ["always", "hashed"],
            description: "Check every class, or only those that a base, an interface or a collection asks for a hash.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ when: "always" }],
    messages: {
      noHash:
        "`{{owner}}` compares by value in `{{present}}` but has no `{{hash}}`. {{library}} and other hashed collections " +
        "call both, and take equal values for different keys; a native `Map` calls neither. " +
        "Add `{{hash}}` over the same fields.",
      noEquality:
        "`{{owner}}` hashes by value in `{{present}}` but has no `{{equality}}`, so {{library}} and other hashed " +
        "collections still compare it by identity. Add `{{equality}}` over the same fields.",
      hashIsProperty:
        "The hash of `{{owner}}` is a property, but {{library}} and other hashed collections look for a method, " +
        "so they take equal values for different keys. Make it a method.",
      looserThanHash:
        "`{{owner}}` overrides its equality but keeps `{{hash}}`, which tells equal values apart. " +
        "With {{values}}, {{equal}} is true but their hashes differ. Override the hash too.",
    },
    suggestions: {
      addHash: "Add `{{hash}}` over the fields that `{{present}}` compares.",
      makeMethod: "Turn the getter into a method.",
    },
  },
  check({ project, sourceFile, each, report }, [{ when }]) {
    function reportableGapOf(owner: Owner): Gap | undefined {
      const gap = isConstructible(owner) || factoryOf(owner) ? findGap(project, owner) : undefined;
      return gap && (when === "always" || isAskedForHash(project, owner, gap)) ? gap : undefined;
    }

    /** The fix belongs in the base, and serves this class too. The root is asked first, so a deep chain stays cheap. */
    function isReportedOnBase(owner: Owner): boolean {
      const isLinted = (base: Owner): boolean => sourceFilesOf(project).includes(base.getSourceFile());
      return ancestorsOf(project, owner)
        .toReversed()
        .some((base) => isLinted(base) && reportableGapOf(base));
    }

    function check(owner: Owner): void {
      const gap = declaresHalf(project, owner) && !isReportedOnBase(owner) && reportableGapOf(owner);
      if (!gap) return;
      const { relation } = gap;
      const protocol = protocolOf(project, relation);
      const { equality, hash, label: library } = protocol;
      const data = { equality, hash, library, owner: labelOf(owner), present: excerpt(relation.name) };
      if (gap.kind === "hashIsProperty") {
        const suggest = suggestion("makeMethod", getterAsMethod(project, gap.member));
        report({ node: gap.member.nameNode, messageId: gap.kind, data, suggest });
      } else {
        const suggest = gap.kind === "noHash" ? suggestion("addHash", addedHash(project, owner, relation), data) : [];
        const doubt = relation.doubt ?? doubtAboutStructure(protocol);
        report({ node: relation.nameNode, messageId: gap.kind, data, suggest, doubt });
      }
    }

    function checkInheritedHash(owner: Owner): void {
      const fault = declaresHalf(project, owner) ? findLooserThanInheritedHash(project, owner) : undefined;
      if (!fault) return;
      const { relation, hash, counterexample } = fault;
      const data = {
        owner: ownerLabel(owner),
        hash: hash.label,
        equal: counterexample.evidence[0]?.call,
        ...show(counterexample),
      };
      report({ node: relation.nameNode, messageId: "looserThanHash", data, doubt: relation.doubt });
    }

    const owners = [...membersIn(project, sourceFile).keys()];
    each(owners, check);
    each(owners, checkInheritedHash);
  },
});

/** The named function that returns a literal, frozen or not, and so makes many like it as a class would. */
function factoryOf(literal: Owner): ts.Node | undefined {
  const use = useOf(literal);
  const { parent } = asMethodCall(use.parent)?.method === "freeze" ? useOf(use.parent) : use;
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const fn =
    isResult && ts.isObjectLiteralExpression(literal) ? ts.findAncestor(parent, isFunctionWithBody) : undefined;
  return fn && declaredNameOf(fn) ? fn : undefined;
}

function labelOf(owner: Owner): string {
  const factory = factoryOf(owner);
  return factory ? excerpt(`${declaredNameOf(factory)}(…)`) : ownerLabel(owner);
}
