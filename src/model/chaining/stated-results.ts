import ts from "typescript";
import type { Member } from "../../analysis/classes/members.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { documentedNameOf, documentedResultOf } from "../../conventions/documented-results.js";
import { cached } from "../../utils/caches.js";
import { nameText, returnAnnotationOf } from "../../utils/syntax.js";

const { SyntaxKind: Kind } = ts;

/**
 * What a method's signature and documentation say that it returns. `own type` leaves open whether that is the
 * receiver, and `other` covers `void` and any type that admits an absent result.
 */
type StatedResult = "receiver" | "own type" | "other";

export const statedResultOf = cached((member: Member): StatedResult | undefined => {
  const signature = signatureOf(member);
  return signature && statedResultOfSignature(signature, declaredNameOf(member.owner));
});

export function statedResultOfSignature(
  signature: ts.SignatureDeclaration,
  ownerName: string | undefined,
): StatedResult | undefined {
  const subject = signature.type ? undefined : documentedNameOf(signature);
  if (subject !== undefined && subject !== (declaredNameOf(signature) ?? subject)) return undefined;
  const type = awaited(returnAnnotationOf(signature));
  if (type?.kind === Kind.ThisType) return "receiver";
  const documented = documentedResultOf(signature);
  if (!type || saysNothing(type)) return documented === "receiver" ? documented : undefined;
  return ownerName !== undefined && nameOf(type) === ownerName ? (documented ?? "own type") : "other";
}

function signatureOf({ fn, declaration }: Member): ts.SignatureDeclaration | undefined {
  if (!ts.isMethodDeclaration(declaration)) return fn;
  // Callers see the overloads, and not the signature of the body.
  const siblings: readonly ts.Node[] = ts.isClassLike(declaration.parent) ? declaration.parent.members : [];
  const overloads: ts.MethodDeclaration[] = [];
  for (let index = siblings.indexOf(declaration) - 1; index >= 0; index--) {
    const each = siblings[index] as ts.Node;
    if (!ts.isMethodDeclaration(each) || each.body || nameText(each.name) !== nameText(declaration.name)) break;
    overloads.push(each);
  }
  const agree = overloads.every(({ type }) => type?.kind === Kind.ThisType);
  return (agree || !declaration.type ? overloads[0] : undefined) ?? declaration;
}

function nameOf(type: ts.TypeNode): string | undefined {
  return ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? type.typeName.text : undefined;
}

function saysNothing(type: ts.TypeNode): boolean {
  return [Kind.AnyKeyword, Kind.JSDocAllType, Kind.ObjectKeyword].includes(type.kind) || nameOf(type) === "Object";
}

/** The type inside `Promise<…>` and JSDoc's `!`. */
function awaited(type: ts.TypeNode | undefined): ts.TypeNode | undefined {
  if (type && ts.isJSDocNonNullableType(type)) return type.type;
  return type && ts.isTypeReferenceNode(type) && nameOf(type) === "Promise" ? type.typeArguments?.[0] : type;
}
