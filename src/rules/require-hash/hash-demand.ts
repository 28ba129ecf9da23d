import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { calleeName, findAll } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { descendantsOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { namesHashedCollection } from "../../conventions/hash-names.js";
import { isEffectMember, JAVA_STYLE } from "../../libraries/hash-protocols.js";
import { keyUsesIn } from "../../model/hashing/key-uses.js";
import { supertypeMembersOf, type Gap } from "./gaps.js";

/** Whether something asks a class for a hash: Effect's protocol, a base, an interface or a collection that holds it. */
export function isAskedForHash(project: Project, owner: Owner, gap: Gap): boolean {
  if (isEffectMember(gap.relation.name)) return true;
  const lineage = [owner, ...ancestorsOf(project, owner)];
  const names = [...JAVA_STYLE.hashes, ...project.settings.hashNames];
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
const hashedTypeNamesIn = cached((file: ts.SourceFile): readonly ts.EntityName[] =>
  findAll(file, (node) => ts.isTypeReferenceNode(node) || ts.isNewExpression(node)).flatMap((collection) => {
    const key = collection.typeArguments?.[0];
    return key && ts.isTypeReferenceNode(key) && namesHashedCollection(nameOf(collection)) ? [key.typeName] : [];
  }),
);

function nameOf(collection: ts.TypeReferenceNode | ts.NewExpression): string | undefined {
  if (ts.isNewExpression(collection)) return calleeName(collection);
  return ts.isIdentifier(collection.typeName) ? collection.typeName.text : collection.typeName.right.text;
}
