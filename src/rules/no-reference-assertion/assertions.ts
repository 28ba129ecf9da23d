import ts from "typescript";
import { chainOf } from "../../utils/expressions.js";
import { packagesIn } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { calleeName, unwrap } from "../../utils/syntax.js";

/** A test's claim about two values, in jest, vitest, chai or node:assert. */
export interface Assertion {
  readonly call: ts.CallExpression;
  readonly matcher: ts.MemberName;
  readonly actual: ts.Expression;
  readonly expected: ts.Expression;
  readonly negated: boolean;
  /** `actual` is a collection that is searched for `expected`, or for each of its elements. */
  readonly searches: boolean;
  readonly style: "jest" | "chai" | "assert";
  /** What to write in the matcher's place to compare by structure. */
  readonly structural: string;
}

/** Each matcher that goes by identity, with its counterpart that goes by structure. */
const JEST = new Map([
  ["toBe", "toEqual"],
  ["toContain", "toContainEqual"],
]);
const CHAI = /^(equals?|eq|includes?|contains?|members|oneOf)$/;
const CHAI_CHAIN = /^(to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|not|include|ordered)$/;
const ASSERT = new Map([
  ["equal", "deepEqual"],
  ["notEqual", "notDeepEqual"],
  ["strictEqual", "deepStrictEqual"],
  ["notStrictEqual", "notDeepStrictEqual"],
  ["include", "deepInclude"],
  ["notInclude", "notDeepInclude"],
  ["sameMembers", "sameDeepMembers"],
  ["includeMembers", "includeDeepMembers"],
]);

/** Plugins that teach chai's `equal` to compare their library's values. */
const CHAI_OVERRIDES = /^(chai-immutable|@nomicfoundation\/hardhat-.*chai-matchers|@ethereum-waffle\/chai)$/;

/** The assertions of a file that compare by identity. */
export function identityAssertionsIn(project: Project, file: ts.SourceFile): Assertion[] {
  const calls = callsNamed(file, (name) => JEST.has(name) || CHAI.test(name) || ASSERT.has(name));
  return calls.flatMap((call) => identityAssertionOf(project, call) ?? []);
}

function identityAssertionOf(project: Project, call: ts.CallExpression): Assertion | undefined {
  const callee = unwrap(call.expression);
  const matcher = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  if (!ts.isMemberName(matcher)) return undefined;
  const assertion = chainedAssertion(call, matcher) ?? assertCall(project, call, matcher);
  return assertion?.style === "chai" && overridesChai(project) ? undefined : assertion;
}

/** `expect(actual).not.toBe(expected)`, `expect(actual).to.equal(expected)` and `actual.should.equal(expected)`. */
function chainedAssertion(call: ts.CallExpression, matcher: ts.MemberName): Assertion | undefined {
  const words: string[] = [];
  const [expected] = call.arguments;
  let actual: ts.Expression | undefined;
  for (const link of chainOf(call).slice(2)) {
    if (ts.isCallExpression(link) && isExpect(link)) [actual] = link.arguments;
    else if (!ts.isPropertyAccessExpression(link)) return undefined;
    else if (link.name.text === "should") actual = link.expression;
    else words.push(link.name.text);
    if (actual) break;
  }
  if (!actual || !expected) return undefined;

  const name = matcher.text;
  const style = JEST.has(name) ? "jest" : "chai";
  const isPlain = (word: string): boolean => (style === "jest" ? /^(not|resolves)$/ : CHAI_CHAIN).test(word);
  if ((style === "chai" && !CHAI.test(name)) || !words.every(isPlain)) return undefined;
  const structural = JEST.get(name) ?? `deep.${name}`;
  const searches = /contain|include|members|oneOf/i.test(name);
  return { call, matcher, actual, expected, negated: words.includes("not"), searches, style, structural };
}

function isExpect({ expression }: ts.CallExpression): boolean {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return (
    ts.isIdentifier(name) &&
    (name.text === "expect" || (name.text === "soft" && expression.getText() === "expect.soft"))
  );
}

function assertCall(project: Project, call: ts.CallExpression, matcher: ts.MemberName): Assertion | undefined {
  const [actual, expected] = call.arguments;
  const counterpart = ASSERT.get(matcher.text);
  const module = actual && expected && counterpart ? assertModuleOf(project, call) : undefined;
  if (!actual || !expected || !counterpart || module === undefined) return undefined;
  // chai's `deepEqual` is strict already, and it has no `notDeepStrictEqual`.
  const structural = /chai|vitest/.test(module) ? counterpart.replace("Strict", "") : counterpart;
  const [negated, searches] = [matcher.text.startsWith("not"), /include|members/i.test(matcher.text)];
  return { call, matcher, actual, expected, negated, searches, style: "assert", structural };
}

/** The module that a call's `assert` comes from, or "" if it is called `assert` and its source does not show. */
function assertModuleOf({ checker }: Project, call: ts.CallExpression): string | undefined {
  const chain = chainOf(call.expression);
  const root = chain.at(-1);
  const declaration = root && ts.isIdentifier(root) ? checker.getSymbolAtLocation(root)?.declarations?.[0] : undefined;
  const module = declaration && importedModuleOf(declaration);
  const isNamedAssert = chain.some(
    (link) => (ts.isPropertyAccessExpression(link) ? link.name : link).getText() === "assert",
  );
  if (module !== undefined && /^(node:)?assert(\/strict)?$/.test(module)) return module;
  // Other libraries have an `assert.equal` that compares deeply.
  return isNamedAssert && (module === undefined || /^(chai|vitest)$/.test(module)) ? (module ?? "") : undefined;
}

function importedModuleOf(declaration: ts.Declaration): string | undefined {
  const initializer = ts.findAncestor(
    declaration,
    (node) => ts.isVariableDeclaration(node) || (ts.isFunctionLike(node) && "quit"),
  );
  const loaded = initializer && ts.isVariableDeclaration(initializer) ? initializer.initializer : undefined;
  const load =
    loaded &&
    chainOf(loaded)
      .filter(ts.isCallExpression)
      .find((call) => calleeName(call) === "require");
  const specifier = load?.arguments[0] ?? ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

function overridesChai({ program }: Project): boolean {
  return packagesIn(program).some((name) => CHAI_OVERRIDES.test(name));
}
