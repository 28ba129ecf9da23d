import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { moduleNameOf, packageOf, packagesIn } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, findAll, isAccess, unwrap } from "../../utils/syntax.js";

export type KeyLibrary = "immutable" | "effect";

/** A place where Immutable.js or Effect compares values by their equality and hash. */
export interface KeyUse {
  readonly library: KeyLibrary;
  readonly call: ts.CallExpression | ts.NewExpression;
  /** The key, or the function that makes a whole collection. */
  readonly node: ts.Node;
  readonly type: ts.Type;
  readonly isInsertion: boolean;
}

/** Finds a call's key: an argument's position, or `result` for the first type argument of the collection that it makes. */
type KeyFinder = (argumentCount: number) => number | "result";

interface KeyedCalls {
  readonly library: KeyLibrary;
  /** Matches the Immutable.js type or the Effect module that the function belongs to. */
  readonly holder: RegExp;
  readonly calls: Readonly<Record<string, KeyFinder>>;
}

const first: KeyFinder = () => 0;
const result: KeyFinder = () => "result";
/** Effect's functions take the collection first, or leave it out for use in a pipe. */
const dual =
  (arity: number): KeyFinder =>
  (count) =>
    count === arity ? 1 : 0;
const each = (names: string, finder: KeyFinder): Record<string, KeyFinder> =>
  Object.fromEntries(names.split(" ").map((name) => [name, finder]));

const KEYED_CALLS: readonly KeyedCalls[] = [
  { library: "immutable", holder: /^(Ordered)?Map$/, calls: each("get has set update delete remove", first) },
  { library: "immutable", holder: /^(Ordered)?Set$/, calls: { ...each("add has delete remove", first), of: result } },
  { library: "immutable", holder: /./, calls: each("includes contains indexOf lastIndexOf keyOf lastKeyOf is", first) },
  { library: "immutable", holder: /./, calls: each("Map OrderedMap Set OrderedSet", result) },
  { library: "immutable", holder: /./, calls: each("toSet toOrderedSet groupBy countBy", result) },
  {
    library: "effect",
    holder: /^(Mutable)?Hash(Map|Set)$/,
    calls: {
      ...each("get unsafeGet has remove add toggle", dual(2)),
      ...each("set modify modifyAt", dual(3)),
      ...each("make fromIterable empty", result),
    },
  },
  { library: "effect", holder: /^(Array|Chunk|Option)$/, calls: { contains: dual(2) } },
  { library: "effect", holder: /^(Array|Chunk)$/, calls: { dedupe: result } },
  { library: "effect", holder: /^Equal$/, calls: { equals: first } },
];

/** The name of a hashed collection from any package. */
export const HASHED_COLLECTION = /Hash(Map|Set|Table)/;

const CALL_NAMES = new Set(KEYED_CALLS.flatMap(({ calls }) => Object.keys(calls)));

export const keyUsesIn = cachedFact((project, file: ts.SourceFile): readonly KeyUse[] => {
  return mayUseKeys(project, file) ? callsIn(file).flatMap((call) => keyUseAt(project, call) ?? []) : [];
});

export function mayUseKeys(project: Project, file: ts.SourceFile): boolean {
  const libraries = packagesIn(project.program);
  // A collection of Immutable.js can arrive through any import, but Effect's functions must be imported.
  return (
    libraries.includes("immutable") || (libraries.includes("effect") && /Hash|Equal|contains|dedupe/.test(file.text))
  );
}

/** The calls that may take a key. An import can rename a factory, as in `Map as ImmutableMap`. */
const callsIn = cached((file: ts.SourceFile) => {
  const imports = file.statements.filter(ts.isImportDeclaration).flatMap((it) => findAll(it, ts.isImportSpecifier));
  const original = new Map(imports.map(({ name, propertyName = name }) => [name.text, propertyName.text]));
  const { calls, constructions } = syntaxIndexOf(file);
  return inSourceOrder<ts.CallExpression | ts.NewExpression>(calls, constructions).filter((call) => {
    const name = calleeName(call) ?? "";
    const [argument] = call.arguments ?? [];
    return CALL_NAMES.has(original.get(name) ?? name) && !(argument && ts.isLiteralExpression(argument));
  });
});

function keyUseAt(project: Project, call: ts.CallExpression | ts.NewExpression): KeyUse | undefined {
  const { checker } = project;
  const callee = unwrap(call.expression);
  const symbol = symbolAt(checker, callee);
  const declaration = symbol?.declarations?.[0];
  const library = declaration && packageOf(declaration);
  if (!symbol || !declaration || (library !== "immutable" && library !== "effect")) return undefined;

  const holder = library === "effect" ? moduleNameOf(declaration) : receiverNameOf(checker, callee);
  const { name } = symbol;
  const entry = KEYED_CALLS.find(
    (it) => it.library === library && it.holder.test(holder) && Object.hasOwn(it.calls, name),
  );
  const position = entry?.calls[name]?.(call.arguments?.length ?? 0);
  if (position === undefined) return undefined;

  const isInsertion = /^(set|add|update)$/.test(name);
  if (position !== "result") {
    const key = call.arguments?.[position];
    return key && { library, call, node: key, type: checker.getTypeAtLocation(key), isInsertion };
  }
  const made = checker.getTypeAtLocation(call);
  const [type] = tsutils.isTypeReference(made) ? checker.getTypeArguments(made) : [];
  const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  return type && { library, call, node, type, isInsertion: true };
}

function receiverNameOf(checker: ts.TypeChecker, callee: ts.Expression): string {
  const type = isAccess(callee) ? checker.getTypeAtLocation(callee.expression).getNonNullableType() : undefined;
  return type?.symbol?.name ?? "Immutable";
}

/** In `Map<Sku, number>().set(sku, 1)` the key is the place to report. */
export function isFilledAtOnce({ call }: KeyUse): boolean {
  const { parent } = call;
  return !call.arguments?.length && ts.isPropertyAccessExpression(parent) && /^(set|add|pipe)$/.test(parent.name.text);
}
