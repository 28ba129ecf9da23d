import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { spellingOf } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { calleeName, findAll, isAccess, isThis, returnsThis, unwrap } from "../../utils/syntax.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { declaredPartsOf, fieldsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import { ownMembersOf, type Member } from "../../analysis/classes/members.js";
import { declaredNameOf, isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { actsOnReceiver } from "../../analysis/classes/receiver.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import type { Comparable } from "../values/value-types.js";

const DEEPEST_LINK = 2;

/** Whether a type's objects link to others of their kind, so that code asks which node it is at and not what it holds. */
export function isRecursiveNode(project: Project, { library, type }: Comparable): boolean {
  return !library && linksToItself(project, type);
}

/** Whether methods change a type's objects in place, so that two equal ones are not interchangeable. */
export function isMutable(project: Project, { library, type }: Comparable): boolean {
  return library ? library.mutable === true : hasMutator(project, type);
}

const linksToItself = cachedFact(({ checker }, type: ts.Type): boolean => {
  const own = new Set(lineageOf(checker, type).flatMap(({ symbol }) => symbol ?? []));
  let linked = [type];
  for (let depth = 0; depth < DEEPEST_LINK; depth++) {
    linked = [...new Set(linked.flatMap((each) => linksOf(checker, each)))];
    if (linked.some(({ symbol }) => own.has(symbol))) return true;
  }
  return false;
});

/** The object types in a type's fields, looking through arrays. */
function linksOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return fieldsOf(type)
    .flatMap((field) => declaredPartsOf(checker, checker.getTypeOfSymbol(field)))
    .flatMap((part) => declaredPartsOf(checker, part.getNumberIndexType() ?? part))
    .filter(isObjectPart);
}

const hasMutator = cachedFact((project, type: ts.Type): boolean =>
  lineageOf(project.checker, type)
    .flatMap(({ symbol }) => symbol?.declarations ?? [])
    .concat(implementationsOf(project, type))
    .filter(isConstructible)
    .some(
      (owner) => ownMembersOf(project, owner).some((member) => mutatesThis(project, member)) || definesSetter(owner),
    ),
);

function implementationsOf(project: Project, { symbol }: ts.Type): readonly Owner[] {
  const contract = symbol?.declarations?.find(ts.isInterfaceDeclaration);
  return contract && !isAmbient(contract) ? directSubtypesOf(project, contract) : [];
}

function mutatesThis({ settings }: Project, { name, fn }: Member): boolean {
  // These write only to fill a cache.
  if (!fn || ts.isGetAccessor(fn) || meaningOfName(name, settings) || /^(get|to|valueOf|hash)/.test(name)) return false;
  return (returnsThis(fn) && actsOnReceiver(fn)) || findAll(fn.body, writesField).length > 0;
}

/** `Object.defineProperties(Label.prototype, { text: { set(text) {…} } })`. */
function definesSetter(owner: Owner): boolean {
  const isSetter = (node: ts.Node): boolean => ts.isObjectLiteralElement(node) && node.name?.getText() === "set";
  return syntaxIndexOf(owner.getSourceFile()).calls.some(
    (call) =>
      /^definePropert(y|ies)$/.test(calleeName(call) ?? "") &&
      call.arguments
        .slice(0, 1)
        .map(spellingOf)
        .includes(`${declaredNameOf(owner)}.prototype`) &&
      findAll(call, isSetter).length > 0,
  );
}

function writesField(node: ts.Node): boolean {
  const isWrite = ts.isBinaryExpression(node) && tsutils.isAssignmentKind(node.operatorToken.kind);
  const isUpdate = ts.isPostfixUnaryExpression(node);
  const target = isWrite ? node.left : isUpdate ? node.operand : undefined;
  return target !== undefined && isAccess(target) && isThis(unwrap(target.expression));
}
