import ts from "typescript";
import { libraryFunctionOf } from "../../analysis/library-calls.js";
import { originsOf } from "../../analysis/origins.js";
import {
  ANGULAR_COMPONENT,
  EQUALITY_PLACES,
  isNamedAsHook,
  membersBoundAsEquality,
  type EqualityPlace,
} from "../../libraries/equality-callbacks.js";
import { cached } from "../../utils/caches.js";
import { flatMapSafely } from "../../utils/failures.js";
import { groupBy } from "../../utils/lists.js";
import { cachedFact, sourceFilesOf, type Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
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
  flatMapSafely(candidatesIn(file), (call) => {
    const library = libraryFunctionOf(project, call.expression);
    if (!library) return [];
    if (library.package === ANGULAR_COMPONENT.package && library.name === ANGULAR_COMPONENT.decorator)
      return boundInTemplate(project, call);
    const places = (PLACES_BY_CALLEE.get(library.name) ?? []).map(({ place }) => place);
    return places
      .filter(({ packages }) => packages.includes(library.package))
      .flatMap((place) =>
        valuesAt(call, place)
          .flatMap((value) => functionsGivenAs(project, value))
          .map((fn) => ({ fn, call, compares: place.compares })),
      );
  }),
);

/** Calls with a name from the table that fill its place, and those that look like a store's own hook. */
const candidatesIn = cached((file: ts.SourceFile): readonly Call[] => {
  const { calls, constructions } = syntaxIndexOf(file);
  const isListed = (name: string): boolean => name === ANGULAR_COMPONENT.decorator || PLACES_BY_CALLEE.has(name);
  const fillsPlace = (call: Call): boolean =>
    PLACES_BY_CALLEE.get(calleeName(call) ?? "")?.some(({ place }) => valuesAt(call, place).length > 0) ??
    ts.isDecorator(call.parent);
  return [
    ...new Set([...[...callsNamed(file, isListed), ...constructions].filter(fillsPlace), ...calls.filter(isHook)]),
  ];
});

/** A selector and then a test of two values, of which one at least is written in place. */
function isHook({ expression, arguments: values }: ts.CallExpression): boolean {
  if (values.length !== 2 || !ts.isIdentifier(expression) || !isNamedAsHook(expression.text)) return false;
  const [selector, test] = values.map((value) => (isFunctionWithBody(value) ? value.parameters.length : undefined));
  return test === 2 || (selector === 1 && values.some(ts.isIdentifier));
}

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
  return functions.filter(isFunctionWithBody).filter(({ parameters }) => parameters.length > 0);
}

function boundInTemplate(project: Project, call: Call): EqualityCallback[] {
  const component = call.parent.parent;
  const [template] = (call.arguments ?? []).flatMap((each) => optionsNamed(each, ANGULAR_COMPONENT.option));
  const names = membersBoundAsEquality(template && ts.isStringLiteralLike(template) ? template.text : undefined);
  if (!ts.isClassLike(component)) return [];
  return component.members
    .filter(({ name }) => name && names.includes(nameText(name)))
    .flatMap((member) => functionsGivenAs(project, initializerOf(member) ?? member))
    .map((fn) => ({ fn, call, compares: "items" }));
}
