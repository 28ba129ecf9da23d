import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached, getOrCreate } from "../../utils/caches.js";
import { asMethodCall, chainOf, inputsOf, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { bindingOf, scopeOf } from "../../analysis/references.js";
import { functionOf, isAmbient } from "../../utils/symbols.js";
import { calleeName, findAll, hasModifier, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, fieldsOf, isObjectPart } from "../../utils/type-parts.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import { valueTypeOf } from "../../model/values/value-types.js";
import type { Assertion } from "./assertions.js";
import { handoversOf, holdsUnshared, isConstruction, isFresh } from "../../model/identity/fresh-objects.js";
import { makesAnotherValue, oneComesFromOther } from "../../model/identity/provenance.js";

const DEEPEST_FIELD = 3;
const ABOUT_IDENTITY =
  /\b(instances?|references?|identity|cop(y|ies|ied)|clon\w+|mutat\w+|immutab\w+|new object|same object|fresh|shar\w+)\b/i;

/** The object that the test itself made for the assertion, and that the code under test therefore cannot hold. */
export function objectMadeForTest(
  project: Project,
  { actual, expected, matcher, searches }: Assertion,
): ts.Expression | undefined {
  const listed = unwrap(expected);
  const wanted = /members|oneOf/i.test(matcher.text)
    ? ts.isArrayLiteralExpression(listed)
      ? listed.elements
      : []
    : [expected];
  const made = wanted.find((each) => isMadeByTest(project, each, true));
  return made ?? (!searches && isMadeByTest(project, actual, false) ? actual : undefined);
}

/** Whether a function returns a new object is what a test may be checking, so only factories count, as the expected value. */
function isMadeByTest(project: Project, expression: ts.Expression, isExpected: boolean): boolean {
  const { checker } = project;
  const node = unwrap(expression);
  const isMade = (initializer: ts.Expression): boolean =>
    !ts.isIdentifier(initializer) && isMadeByTest(project, initializer, isExpected);
  if (ts.isIdentifier(node)) return holdsUnshared(project, node, isMade);
  if (!ts.isCallExpression(node)) return isConstruction(project, node);
  const fn = functionOf(checker, node.expression);
  if (fn)
    return (
      isExpected &&
      (hasModifier(fn, ts.ModifierFlags.Static) || fn.getSourceFile() === node.getSourceFile()) &&
      isFresh(project, node)
    );
  const value = valueTypeOf(project, checker.getTypeAtLocation(node));
  const isConstant = node.arguments.length === 0 && !asMethodCall(node)?.method.startsWith("to");
  const isCollection =
    value?.identity === "tracks-change" &&
    /^(List|Map|Set|OrderedMap|OrderedSet|fromJS|of)$/.test(calleeName(node) ?? "");
  return value !== undefined && !isConstant && (isCollection || makesAnotherValue(project, node));
}

/** Whether the test is about identity: it says so, compares the same two by value as well, or checks a copy. */
export function testsIdentity(project: Project, { call, actual, expected }: Assertion): boolean {
  const test = scopeOf(call);
  const title = test.parent && ts.isCallExpression(test.parent) ? test.parent.arguments[0] : undefined;
  if (title && ts.isStringLiteralLike(title) && ABOUT_IDENTITY.test(title.text)) return true;
  const [a, b] = [spellingOf(actual), spellingOf(expected)];
  const comparesByValue = ({ name, inputs, reads }: Check): boolean =>
    reads.has(b) && !(name === calleeName(call) && (inputs.has(a) || inputs.has(b)));
  const isCopy = [actual, expected].some((side) => /clone|copy/i.test(spellingOf(side)));
  return (
    isCopy || oneComesFromOther(project, actual, expected) || (checksByRead(test).get(a) ?? []).some(comparesByValue)
  );
}

/** A call in a test that compares things, with the spellings of its operands and of what they are read from. */
interface Check {
  readonly name: string;
  readonly inputs: ReadonlySet<string>;
  readonly reads: ReadonlySet<string>;
}

const checksByRead = cached((test: ts.Node): ReadonlyMap<string, readonly Check[]> => {
  const index = new Map<string, Check[]>();
  for (const call of findAll(test, ts.isCallExpression)) {
    const name = calleeName(call) ?? "";
    if (!/eq|same|compare|toBe$/i.test(name)) continue;
    const inputs = chainOf(call).filter(ts.isCallExpression).flatMap(inputsOf);
    const check = {
      name,
      inputs: new Set(inputs.map(spellingOf)),
      reads: new Set(inputs.flatMap(chainOf).map(spellingOf)),
    };
    for (const read of check.reads) getOrCreate(index, read, () => []).push(check);
  }
  return index;
});

/** Whether the expected value arrives from outside, as in a table of cases, and is never given to the code under test. */
export function expectsUnrelatedObject(project: Project, { expected }: Assertion): boolean {
  const binding = bindingOf(project.checker, expected);
  const declaration = binding && ts.isBindingElement(binding) ? ts.walkUpBindingElementsAndPatterns(binding) : binding;
  if (!binding || !declaration || binding.getSourceFile() !== expected.getSourceFile()) return false;
  return (ts.isParameter(declaration) || isAmbient(declaration)) && handoversOf(project, binding).length === 0;
}

/** Whether a structural matcher agrees with a type's equality: it sees all of the state, and no caches. */
export function showsStructure(project: Project, type: ts.Type, depth: number = 0): boolean {
  const { checker } = project;
  return declaredPartsOf(checker, type)
    .filter(isObjectPart)
    .every((part) => {
      const elements = part.getNumberIndexType();
      const entry = libraryTypeOf(project, part);
      if (entry && !elements) return entry.structure === undefined;
      if (depth === DEEPEST_FIELD) return true;
      if (elements) return showsStructure(project, elements, depth + 1);
      const fields = fieldsOf(part);
      // A class with methods and no fields keeps its state somewhere else.
      if (fields.length === 0)
        return !part.symbol || !tsutils.isSymbolFlagSet(part.symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
      return fields.every(
        (field) => !field.name.startsWith("#") && showsStructure(project, checker.getTypeOfSymbol(field), depth + 1),
      );
    });
}
