import ts from "typescript";
import { originsOf } from "../../analysis/origins.js";
import {
  ANGULAR_COMPONENT,
  EQUALITY_PLACES,
  membersBoundAsEquality,
  type EqualityPlace,
} from "../../libraries/equality-callbacks.js";
import { cached } from "../../utils/caches.js";
import { rootOf } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { packageOf } from "../../utils/packages.js";
import { cachedFact, sourceFilesOf, type Project } from "../../utils/project.js";
import { initializerOf, symbolAt } from "../../utils/symbols.js";
import { callsNamed, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, isFunctionWithBody, nameText, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { functionsNamedBy } from "./callback-targets.js";

type Call = ts.CallExpression | ts.NewExpression;

/** A function that is given to a library as its test of equality. */
export interface EqualityCallback {
  readonly fn: FunctionWithBody;
  /** The call that it is given to, in any file. */
  readonly call: Call;
  readonly compares: EqualityPlace["compares"];
}

/** The equality callbacks that a file declares, whichever file hands them over. */
export function equalityCallbacksIn(project: Project, file: ts.SourceFile): readonly EqualityCallback[] {
  return callbacksByFile(project).get(file) ?? [];
}

export function equalityCallbackOf(project: Project, fn: ts.Node): EqualityCallback | undefined {
  return equalityCallbacksIn(project, fn.getSourceFile()).find((each) => each.fn === fn);
}

const callbacksByFile = cached((project: Project) => {
  const all = sourceFilesOf(project).flatMap((file) => callbacksGivenIn(project, file));
  const firstOfEach = new Map(all.toReversed().map((each) => [each.fn, each]));
  return groupBy([...firstOfEach.values()].reverse(), ({ fn }) => fn.getSourceFile());
});

const PLACES_BY_CALLEE = groupBy(
  EQUALITY_PLACES.flatMap((place) => place.callees.map((callee) => ({ callee, place }))),
  ({ callee }) => callee,
);

const callbacksGivenIn = cachedFact((project, file: ts.SourceFile): readonly EqualityCallback[] =>
  candidatesIn(file).flatMap((call) => {
    const name = calleeName(call) ?? "";
    if (name === ANGULAR_COMPONENT.decorator) return boundInTemplate(project, call);
    const isKnown = PLACES_BY_CALLEE.has(name);
    const type = isKnown ? undefined : project.checker.getTypeAtLocation(call.expression);
    const typeName = type?.aliasSymbol ?? type?.getSymbol();
    return (PLACES_BY_CALLEE.get(typeName?.name ?? name) ?? []).flatMap(({ place }) => {
      const functions = valuesAt(call, place).flatMap((value) => functionsGivenAs(project, value));
      const library = functions.length > 0 ? libraryOf(project, call, typeName) : undefined;
      const isOfLibrary = place.packages.some((each) => library === each || library?.startsWith(`${each}/`));
      return isOfLibrary ? functions.map((fn) => ({ fn, call, compares: place.compares })) : [];
    });
  }),
);

/** Calls with a name from the table, and those that look like a store's own hook: a selector, and then a test of two. */
const candidatesIn = cached((file: ts.SourceFile): readonly Call[] => {
  const { calls, constructions } = syntaxIndexOf(file);
  const isListed = (name: string | undefined): boolean =>
    name === ANGULAR_COMPONENT.decorator || PLACES_BY_CALLEE.has(name ?? "");
  const takes = (count: number, node: ts.Node | undefined): boolean =>
    node !== undefined && isFunctionWithBody(node) && node.parameters.length === count;
  const isHook = ({ expression, arguments: [first, second, third] }: ts.CallExpression): boolean =>
    !third &&
    ts.isIdentifier(expression) &&
    (takes(2, second) || (!!second && ts.isIdentifier(second) && takes(1, first)));
  return [
    ...new Set([
      ...callsNamed(file, isListed),
      ...calls.filter(isHook),
      ...constructions.filter((each) => isListed(calleeName(each))),
    ]),
  ];
});

function valuesAt(call: Call, { position, option }: EqualityPlace): ts.Node[] {
  const values = (call.arguments ?? []).map(unwrap);
  if (option !== undefined) return values.flatMap((value) => optionsNamed(value, option));
  const value = values.at(position ?? 0);
  return value ? [value] : [];
}

/** Options can nest, as those of reselect's memoizer do. */
function optionsNamed(options: ts.Node, option: string): ts.Node[] {
  return (ts.isObjectLiteralExpression(options) ? options.properties : []).flatMap((member) => {
    const value = initializerOf(member) ?? member;
    return member.name && nameText(member.name) === option ? [value] : optionsNamed(value, option);
  });
}

function functionsGivenAs(project: Project, value: ts.Node): FunctionWithBody[] {
  const functions = !ts.isExpression(value)
    ? [value]
    : ts.isCallExpression(value)
      ? [...functionsNamedBy(project.checker, value), ...originsOf(project, value).map(({ node }) => node)]
      : functionsNamedBy(project.checker, value);
  return functions.filter(isFunctionWithBody).filter(({ parameters }) => parameters.length >= 2);
}

/** The package that declares a callee, or else the module that it is imported from, which needs no types. */
function libraryOf({ checker }: Project, { expression }: Call, typeName?: ts.Symbol): string | undefined {
  const declaration = (typeName ?? symbolAt(checker, expression))?.declarations?.[0];
  const declarer = declaration && packageOf(declaration);
  if (declarer || typeName) return declarer;
  const binding = checker.getSymbolAtLocation(rootOf(expression))?.declarations?.[0];
  const required = ts.findAncestor(binding, ts.isVariableDeclaration)?.initializer;
  const specifier =
    ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier ??
    (required && ts.isCallExpression(required) ? required.arguments[0] : undefined);
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

function boundInTemplate(project: Project, call: Call): EqualityCallback[] {
  const component = call.parent.parent;
  const [template] = (call.arguments ?? []).flatMap((each) => optionsNamed(each, ANGULAR_COMPONENT.option));
  const names = template && ts.isStringLiteralLike(template) ? membersBoundAsEquality(template.text) : [];
  if (names.length === 0 || !ts.isClassLike(component) || libraryOf(project, call) !== ANGULAR_COMPONENT.package)
    return [];
  return component.members
    .filter(({ name }) => name && names.includes(nameText(name)))
    .flatMap((member) => functionsGivenAs(project, initializerOf(member) ?? member))
    .map((fn) => ({ fn, call, compares: "items" }));
}
