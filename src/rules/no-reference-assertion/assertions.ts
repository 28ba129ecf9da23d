import ts from "typescript";
import { ASSERT_MODULES, CHAIN_STYLES, CHAIN_WORDS, CONTEXT_ASSERTS, type Matcher } from "../../libraries/matchers.js";
import { ASSERTION_FUNCTIONS, TEST_FUNCTIONS } from "../../libraries/test-frameworks.js";
import { chainOf, rootOf } from "../../utils/expressions.js";
import { packagesIn } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { accessedName, calleeName, isAccess, unwrap } from "../../utils/syntax.js";

/** A test's claim about two values. Without `structural`, it compares by structure already. */
export interface Assertion extends Pick<Matcher, "structural" | "lists"> {
  readonly call: ts.CallExpression;
  readonly matcher: ts.MemberName;
  readonly actual: ts.Expression;
  readonly expected: ts.Expression;
  readonly isNegated: boolean;
}

const MATCHER_NAMES = new Set(
  [...CHAIN_STYLES.map(({ matchers }) => matchers), ...ASSERT_MODULES.values(), CONTEXT_ASSERTS].flatMap((each) => [
    ...each.keys(),
  ]),
);

export function assertionsIn(project: Project, file: ts.SourceFile): Assertion[] {
  return callsNamed(file, (name) => MATCHER_NAMES.has(name)).flatMap((call) => {
    const callee = unwrap(call.expression);
    const matcher = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    if (!ts.isMemberName(matcher)) return [];
    return chainedAssertion(project, call, matcher) ?? assertCall(project, call, matcher) ?? [];
  });
}

/** `expect(actual).not.toBe(expected)`, `expect(actual).to.equal(expected)` and `actual.should.equal(expected)`. */
function chainedAssertion(
  { program }: Project,
  call: ts.CallExpression,
  matcher: ts.MemberName,
): Assertion | undefined {
  const words: string[] = [];
  let actual: ts.Expression | undefined;
  for (const link of chainOf(call).slice(2)) {
    if (ts.isCallExpression(link) && CHAIN_WORDS.starts.includes(calleeName(link) ?? "")) [actual] = link.arguments;
    else if (!ts.isPropertyAccessExpression(link)) return undefined;
    else if (link.name.text === CHAIN_WORDS.startsOnValue) actual = link.expression;
    else words.push(link.name.text);
    if (actual) break;
  }
  const [expected] = call.arguments;
  const style = CHAIN_STYLES.find(({ matchers }) => matchers.has(matcher.text));
  if (!actual || !expected || !style || !words.every((word) => style.words.has(word))) return undefined;
  const { structural, lists } = style.matchers.get(matcher.text) ?? {};
  const isDeep =
    words.includes(CHAIN_WORDS.deepens) || style.overriddenBy.some((name) => packagesIn(program).includes(name));
  return {
    call,
    matcher,
    actual,
    expected,
    lists,
    structural: isDeep ? undefined : structural,
    isNegated: words.includes(CHAIN_WORDS.negates),
  };
}

function assertCall({ checker }: Project, call: ts.CallExpression, matcher: ts.MemberName): Assertion | undefined {
  const [actual, expected] = call.arguments;
  const chain = chainOf(call.expression);
  const root = chain.at(-1);
  if (!actual || !expected || !root || !ts.isIdentifier(root)) return undefined;
  const declaration = checker.getSymbolAtLocation(root)?.declarations?.[0];
  const module = declaration && importedModuleOf(declaration);
  const isNamedSo = chain.some((link) => ASSERTION_FUNCTIONS.has(isAccess(link) ? accessedName(link) : root.text));
  const isContext =
    !isNamedSo &&
    chain.length === 2 &&
    declaration !== undefined &&
    ts.isParameter(declaration) &&
    isTestFunction(declaration.parent);
  const row = (
    isContext ? CONTEXT_ASSERTS : module !== undefined || isNamedSo ? ASSERT_MODULES.get(module ?? "") : undefined
  )?.get(matcher.text);
  return row && { ...row, call, matcher, actual, expected, isNegated: row.isNegated ?? false };
}

function importedModuleOf(declaration: ts.Declaration): string | undefined {
  const variable = ts.findAncestor(
    declaration,
    (node) => ts.isVariableDeclaration(node) || (ts.isFunctionLike(node) && "quit"),
  );
  const loaded =
    variable && ts.isVariableDeclaration(variable) && variable.initializer ? chainOf(variable.initializer) : [];
  const load = loaded.filter(ts.isCallExpression).find((call) => calleeName(call) === "require");
  const specifier = load?.arguments[0] ?? ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

function isTestFunction({ parent }: ts.Node): boolean {
  const root = ts.isCallExpression(parent) ? rootOf(parent) : undefined;
  return root !== undefined && ts.isIdentifier(root) && TEST_FUNCTIONS.has(root.text);
}
