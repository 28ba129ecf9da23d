import ts from "typescript";
import { memberOf } from "../../analysis/classes/members.js";
import { UNIQUE_VALUE_MAKERS } from "../../libraries/identity-searches.js";
import { hashedFieldsOf, type FieldUse } from "../../model/hashing/hashed-fields.js";
import { mainRelationOf, type Relation } from "../../model/relations/relations.js";
import type { Project } from "../../utils/project.js";
import { initializerOf, isAmbient, symbolAt } from "../../utils/symbols.js";
import { calleeName, unwrap } from "../../utils/syntax.js";

/**
 * A field that each instance fills from the clock or with a new id, which the hash reads and the equality does not.
 * The evaluator cannot show this, since its clock stands still.
 */
export function stampedFieldOf(project: Project, hash: Relation): FieldUse | undefined {
  const { kind, form, owner } = hash;
  if (kind !== "hash" || form !== "member" || !owner) return undefined;
  const equality = mainRelationOf(project, owner, "equality");
  const compared = equality ? hashedFieldsOf(project, equality).map(({ name }) => name) : [];
  const isStamped = ({ name }: FieldUse): boolean => {
    const field = compared.includes(name) ? undefined : memberOf(project, owner, name);
    const value = field && initializerOf(field.declaration);
    return value !== undefined && isStamp(project, unwrap(value));
  };
  return compared.length > 0 ? hashedFieldsOf(project, hash).find(isStamped) : undefined;
}

function isStamp({ checker }: Project, value: ts.Expression): boolean {
  if ((!ts.isCallExpression(value) && !ts.isNewExpression(value)) || value.arguments?.length) return false;
  const name = calleeName(value) ?? "";
  const callee = symbolAt(checker, value.expression)?.valueDeclaration;
  const readsClock = name === (ts.isNewExpression(value) ? Date.name : Date.now.name);
  return (readsClock || UNIQUE_VALUE_MAKERS.has(name)) && (!callee || isAmbient(callee));
}
