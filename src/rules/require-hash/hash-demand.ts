import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { findAll } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { descendantsOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { isEffectName, supertypeMembersOf, type Gap } from "../../model/hashing/hash-protocol.js";
import { HASHED_COLLECTION, keyUsesIn } from "../../model/hashing/key-uses.js";

/** Whether something asks a class for a hash: Effect's protocol, a base, an interface or a collection that holds it. */
export function isAskedForHash(project: Project, owner: Owner, gap: Gap): boolean {
  if (isEffectName(gap.relation.name)) return true;
  const lineage = [owner, ...ancestorsOf(project, owner)];
  const names = ["hashCode", "getHashCode", ...project.settings.hashNames];
  const isPrescribed = lineage.some((each) => names.some((name) => supertypeMembersOf(project, each, name).length > 0));
  return isPrescribed || [...lineage, ...descendantsOf(project, owner)].some((each) => keyTypesOf(project).has(each));
}

/** The declarations of the types that the project puts into hashed collections. */
const keyTypesOf = cached((project: Project): ReadonlySet<ts.Node> => {
  const { checker } = project;
  const symbols = sourceFilesOf(project).flatMap((file) => [
    ...keyUsesIn(project, file).flatMap(({ type }) => declaredPartsOf(checker, type).map(({ symbol }) => symbol)),
    ...hashedTypeNamesIn(file).map((name) => symbolAt(checker, name)),
  ]);
  return new Set(symbols.flatMap((symbol) => symbol?.declarations ?? []));
});

/** `Sku` in `HashMap<Sku, number>` or `new HashSet<Sku>()`, whichever package the collection comes from. */
const hashedTypeNamesIn = cached((file: ts.SourceFile): readonly ts.EntityName[] => {
  if (!HASHED_COLLECTION.test(file.text)) return [];
  return findAll(file, ts.isTypeReferenceNode).flatMap((key) => {
    const { parent } = key;
    if (!ts.isTypeReferenceNode(parent) && !ts.isNewExpression(parent)) return [];
    const collection = ts.isNewExpression(parent) ? parent.expression : parent.typeName;
    return parent.typeArguments?.[0] === key && HASHED_COLLECTION.test(collection.getText()) ? [key.typeName] : [];
  });
});
