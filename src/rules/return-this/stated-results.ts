import ts from "typescript";
import { leadingTextOf } from "../../utils/layout.js";
import { nameText, returnAnnotationOf } from "../../utils/syntax.js";
import type { Member } from "../../analysis/classes/members.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";

/**
 * What a method's signature and documentation say that it returns. `own type` leaves open whether that is the
 * receiver, and `other` covers `void` and any type that admits an absent result.
 */
export type StatedResult = "receiver" | "own type" | "other";

const SAYS_RECEIVER =
  /^\W*(returns )?((a |the )?reference to )?(this|self|itself|the same (instance|object))\b(?!( \w+)?'s)|\b(for|allows?|enables?) (method |call )?chaining\b|\bchainable\b/i;
const SAYS_OTHERWISE = /\b(undefined|null|nothing|void|if|otherwise|or)\b/i;
const DESCRIBES_RECEIVER = /(^|[.;] |and )returns `?(this|itself)`?(\.|$| (for|so|to) )/im;
const SAYS_ANOTHER = /^\W*(an?|another) /i;
const SAYS_COPY = /\b(new|copy|clone|fresh)\b/i;

export function statedResultOf(member: Member): StatedResult | undefined {
  const signature = signatureOf(member);
  return signature && statedResultOfSignature(signature, declaredNameOf(member.owner));
}

export function statedResultOfSignature(
  signature: ts.SignatureDeclaration,
  ownerName: string | undefined,
): StatedResult | undefined {
  if (!signature.type && documentsAnother(signature)) return undefined;
  const type = awaited(returnAnnotationOf(signature));
  const name = type && ts.isTypeReferenceNode(type) && !saysNothing(type) ? type.typeName.getText() : undefined;
  const isOwnType = name !== undefined && name === ownerName;
  if (type?.kind === ts.SyntaxKind.ThisType) return "receiver";
  if (type && name === undefined && !saysNothing(type)) return "other";
  if ((name === undefined || isOwnType) && documentsReceiver(signature)) return "receiver";
  if (name === undefined) return undefined;
  const text = returnsText(signature);
  return isOwnType && ![SAYS_OTHERWISE, SAYS_ANOTHER, SAYS_COPY].some((says) => says.test(text)) ? "own type" : "other";
}

/** Whether the documentation says in words that the receiver is returned. The type `this` also fits a copy. */
export function documentsReceiver(signature: ts.SignatureDeclaration): boolean {
  if (ts.getJSDocTags(signature).some(({ tagName }) => tagName.text === "chainable")) return true;
  const text = returnsText(signature);
  if (!text) return describesReceiver(signature);
  return SAYS_RECEIVER.test(text) && !SAYS_OTHERWISE.test(text) && !SAYS_COPY.test(text);
}

/** Whether a comment on the method speaks of a copy. */
export function documentsCopy({ declaration }: Member): boolean {
  return SAYS_COPY.test(leadingTextOf(declaration));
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
  const agree = overloads.every(({ type }) => type?.kind === ts.SyntaxKind.ThisType);
  return (agree || !declaration.type ? overloads[0] : undefined) ?? declaration;
}

/** A comment with `@function name` stands alone, and only happens to precede this method. */
function documentsAnother(signature: ts.SignatureDeclaration): boolean {
  const named = /@(?:function|method|name) +(?:\S+[.#])?([\w$]+)/g;
  const subject = [...leadingTextOf(signature).matchAll(named)].at(-1)?.[1];
  return subject !== undefined && subject !== (declaredNameOf(signature) ?? subject);
}

function returnsText(signature: ts.SignatureDeclaration): string {
  return ts.getTextOfJSDocComment(ts.getJSDocReturnTag(signature)?.comment) ?? "";
}

function describesReceiver(signature: ts.SignatureDeclaration): boolean {
  const text = (/\/\*\*[^]*/.exec(leadingTextOf(signature))?.[0] ?? "").replace(/^\s*\/?\*+ ?/gm, "");
  return DESCRIBES_RECEIVER.test(text) && !SAYS_OTHERWISE.test(text);
}

function saysNothing(type: ts.TypeNode): boolean {
  return /^(any|\*|[Oo]bject)$/.test(type.getText());
}

/** The type inside `Promise<…>` and JSDoc's `!`. */
function awaited(type: ts.TypeNode | undefined): ts.TypeNode | undefined {
  if (type && ts.isJSDocNonNullableType(type)) return type.type;
  return type && ts.isTypeReferenceNode(type) && type.typeName.getText() === "Promise" ? type.typeArguments?.[0] : type;
}
