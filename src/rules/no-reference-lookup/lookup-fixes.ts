import ts from "typescript";
import { isUnderConst } from "../../analysis/variables.js";
import {
  IDENTITY_FUNCTIONS,
  PACKAGES_WITH_KEYED_FUNCTIONS,
  SEARCHES_BY_TEST,
} from "../../libraries/identity-searches.js";
import { keyTypeOf } from "../../model/identity/collections.js";
import type { HeldValue } from "../../model/identity/operands.js";
import { isUntyped } from "../../model/identity/operands.js";
import { equalityTemplateFor, keyTemplateFor, withType } from "../../model/values/value-fixes.js";
import { fixWith, isRepeatable, quoteTemplate, unusedName, type Edit } from "../../utils/code-templates.js";
import type { Project } from "../../utils/project.js";
import type { Fault } from "./faults.js";
import { utilityPackageOf } from "./merges.js";
import type { Site } from "./sites.js";

export interface Advice {
  /** A sentence without its full stop. */
  readonly advice: string;
  readonly edit?: Edit;
}

export function adviceFor(project: Project, site: Site, { collection, keys }: Fault): Advice {
  if (site.kind === "function") return functionAdviceFor(project, site, keys.held);
  if (collection === "weak")
    return { advice: "Key by an object that is kept, or use a `Map` with a string or number as the key" };
  return (collection === "array" ? searchAdviceFor : keyAdviceFor)(project, site, keys.held);
}

/** Turns `list.includes(id)` into `list.some((item) => item.equals(id))`. */
function searchAdviceFor(
  project: Project,
  { node, collection, method, key }: Site,
  held: HeldValue | undefined,
): Advice {
  const { checker } = project;
  const search = SEARCHES_BY_TEST.get(method) ?? "";
  const item = { operand: unusedName("item", [key]), type: keyTypeOf(project, collection) ?? checker.getAnyType() };
  const declared = declaredTypeIfWider(project, key);
  const test =
    held &&
    equalityTemplateFor(project, item, declared ? { operand: key, type: declared } : withType(project, key), {
      value: held.value,
    });
  if (!test) return { advice: `Use \`${search}\` and compare the contents` };
  const dot = ts.isPropertyAccessExpression(node.expression) && node.expression.questionDotToken ? "?." : ".";
  const template = `$a${dot}${search}((${item.operand}) => ${test.replaceAll("$a", item.operand)})`;
  const { code, edit } = fixWith(checker, node, template, collection, key);
  const isAvailable = checker.getTypeAtLocation(collection).getNonNullableType().getProperty(search) !== undefined;
  // The key moves into a callback, where it is evaluated for each element.
  const isSafe = isAvailable && node.arguments?.length === 1 && isRepeatable(key);
  return { advice: `Write \`${code}\``, edit: isSafe ? edit : undefined };
}

/** Inside a callback the checker forgets what it knew about a property or a variable that can be assigned. */
function declaredTypeIfWider({ checker }: Project, key: ts.Expression): ts.Type | undefined {
  const symbol = checker.getSymbolAtLocation(key);
  if (!symbol || (symbol.valueDeclaration && isUnderConst(symbol.valueDeclaration))) return undefined;
  const declared = checker.getTypeOfSymbol(symbol);
  return declared.isUnion() && declared !== checker.getTypeAtLocation(key) ? declared : undefined;
}

/** There is no edit, since another key changes every use of the collection. */
export function keyAdviceFor(
  project: Project,
  { key, path }: Pick<Site, "key" | "path">,
  held: HeldValue | undefined,
): Advice {
  if (path.length > 0) {
    const callback = keyCallbackFor(project, held, path);
    if (callback) return { advice: `Give each a key, with \`${callback}\`` };
  } else if (held) {
    const template = keyTemplateFor(project, held.value, { operand: key, type: held.type });
    const verb = isUntyped(project, key) ? `Where it is a \`${held.value.name}\`, key` : "Key";
    if (template) return { advice: `${verb} by \`${quoteTemplate(template, key)}\`` };
  }
  return { advice: "Key by a string or number made from the contents" };
}

function functionAdviceFor(project: Project, site: Site, held: HeldValue | undefined): Advice {
  const hasKeyedFunctions = PACKAGES_WITH_KEYED_FUNCTIONS.includes(utilityPackageOf(project, site) ?? "");
  const byKey = hasKeyedFunctions && IDENTITY_FUNCTIONS.get(site.method)?.byKey;
  if (!byKey) return keyAdviceFor(project, site, held);
  const callback = keyCallbackFor(project, held, site.path);
  return {
    advice: `Use \`${byKey}\` with ${callback ? `\`${callback}\`` : "a string or number made from the contents"}`,
  };
}

function keyCallbackFor(project: Project, held: HeldValue | undefined, [, part]: Site["path"]): string | undefined {
  // The key of a map's entry has no name.
  if (part && !("member" in part && /^[a-z_$][\w$]*$/i.test(part.member))) return undefined;
  const operand = part ? `item.${part.member}` : "item";
  const template = held && keyTemplateFor(project, held.value, { operand, type: held.type });
  return template && `(item) => ${quoteTemplate(template, operand)}`;
}
