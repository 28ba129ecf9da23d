import ts from "typescript";
import { typesOf } from "../../analysis/origin-types.js";
import { ITEM, originsOf, type Origin } from "../../analysis/origins.js";
import { bareSortsIn, doubtFromUses, doubtInTest, haveFixedWidth } from "../../model/coercion/bare-sorts.js";
import { supportFor, tracedOperand } from "../../model/coercion/operands.js";
import { cached } from "../../utils/caches.js";
import type { MethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { misorderingAsText, type MisorderedOperand, type Misordering } from "./misorderings.js";
import { sortsUntypedNumbers } from "./untyped-numbers.js";

/** Why a bare `sort()` goes wrong on all that it is given. */
export function missortingAt(project: Project, sort: MethodCall): MisorderedOperand | undefined {
  const traced = tracedOperand(project, sort.receiver, [ITEM]);
  const isNumeric = traced.parts.length === 0 && sortsUntypedNumbers(project, sort);
  const operand = isNumeric ? { ...traced, parts: [project.checker.getNumberType()] } : traced;
  const found = misorderingAsText(project, operand.parts);
  if (!found || !sortsArray(project, sort) || supportFor(project, operand, found.type) === "none") return undefined;
  return {
    ...found,
    operand,
    doubt: doubtAboutParts(project, sort, traced.origin) ?? doubtAbout(project, sort, found),
  };
}

/** `items.map((item) => (key ? item[key] : item))` gives the items or a part of each, as its caller chooses. */
function doubtAboutParts(project: Project, { receiver }: MethodCall, origin: Origin | undefined): Doubt | undefined {
  if (!origin) return undefined;
  const ways = originsOf(project, receiver, { path: [ITEM], stopAt: (node) => node === origin.node });
  const takesPart = ways.some(({ node, path }) => node === origin.node && path.length > origin.path.length);
  return takesPart ? { unless: "only a part of each item gets into the list" } : undefined;
}

/** A typed array sorts by number, and another object's `sort` as it likes. */
function sortsArray(project: Project, { receiver }: MethodCall): boolean {
  return tracedOperand(project, receiver).parts.every((part) => project.checker.isArrayLikeType(part));
}

function doubtAbout(project: Project, sort: MethodCall, { conversion }: Misordering): Doubt | undefined {
  const inTest = doubtInTest(project, sort.call);
  // Objects that all print alike get no order at all.
  if (inTest || (conversion !== "text" && conversion !== "numbers")) return inTest;
  if (conversion === "numbers" && haveFixedWidth(project, sort.receiver, [ITEM]))
    return { unless: "all the numbers have the same number of digits" };
  return doubtFromUses(project, sort);
}

/** A call that hands a list to a function whose bare `sort()` suits its other callers. */
interface MissortingCall extends Misordering {
  readonly call: ts.Node;
  readonly sort: MethodCall;
  readonly doubt?: Doubt;
}

export const missortingCallsOf = cached((project: Project): readonly MissortingCall[] =>
  sourceFilesOf(project)
    .flatMap(bareSortsIn)
    .flatMap((sort) => missortingCallsTo(project, sort)),
);

function missortingCallsTo(project: Project, sort: MethodCall): MissortingCall[] {
  const calls = new Map<ts.Node, MissortingCall>();
  for (const { type, origin } of typesOf(project, sort.receiver, [ITEM]).types) {
    const call = firstCallOf(origin);
    const found = call && misorderingAsText(project, declaredPartsOf(project.checker, type));
    if (!found || calls.has(call)) continue;
    calls.set(call, { ...found, call, sort, doubt: doubtInTest(project, call) ?? doubtAbout(project, sort, found) });
  }
  return calls.size > 0 && sortsArray(project, sort) && !missortingAt(project, sort) ? [...calls.values()] : [];
}

/** The call by which a value entered code that has no type for it. */
function firstCallOf({ trail }: Origin): ts.Node | undefined {
  return trail.findLast(({ kind }) => kind === "argument")?.node;
}
