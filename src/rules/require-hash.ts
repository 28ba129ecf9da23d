import { findLooserThanInheritedHash } from "../laws/hash-findings.js";
import { show } from "../laws/wording.js";
import { isAskedForHash } from "./require-hash/hash-demand.js";
import { declaresHalf, findGap, isEffectName, type Gap } from "../model/hashing/hash-protocol.js";
import { addedHash, getterAsMethod } from "./require-hash/hash-fixes.js";
import { PROTOCOLS } from "../model/hashing/key-gaps.js";
import { ancestorsOf } from "../analysis/classes/hierarchy.js";
import { membersIn, ownerLabel } from "../analysis/classes/members.js";
import { isConstructible, type Owner } from "../analysis/classes/owners.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { sourceFilesOf } from "../utils/project.js";
import { excerpt } from "../utils/text.js";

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
        "`{{owner}}` compares by value in `{{present}}` but has no `{{hash}}`, so a hashed collection " +
        "takes equal values for different keys. Add one that reads the same fields.",
      noEquality:
        "`{{owner}}` hashes by value in `{{present}}` but has no `{{equality}}`, so a hashed collection " +
        "still compares it by identity. Add one that compares the same fields.",
      hashIsProperty:
        "The hash of `{{owner}}` is a property, but hashed collections look for a method, " +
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
  check({ project, sourceFile, report }, [{ when }]) {
    function reportableGapOf(owner: Owner): Gap | undefined {
      const gap = isConstructible(owner) ? findGap(project, owner) : undefined;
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
      const protocol = PROTOCOLS[isEffectName(relation.name) ? "effect" : "immutable"];
      const data = { ...protocol, owner: ownerLabel(owner), present: excerpt(relation.name) };
      if (gap.kind === "hashIsProperty") {
        const suggest = suggestion("makeMethod", getterAsMethod(project, gap.member));
        report({ node: gap.member.nameNode, messageId: gap.kind, data, suggest });
      } else {
        const suggest = gap.kind === "noHash" ? suggestion("addHash", addedHash(project, owner, relation), data) : [];
        report({ node: relation.nameNode, messageId: gap.kind, data, suggest });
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
      report({ node: relation.nameNode, messageId: "looserThanHash", data });
    }

    for (const owner of membersIn(project, sourceFile).keys()) {
      check(owner);
      checkInheritedHash(owner);
    }
  },
});
