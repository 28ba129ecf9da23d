import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { declarationOf } from "../../analysis/variables.js";
import { HASH_PROTOCOLS, hashProtocolOf, type HashProtocol, type KeyedCalls } from "../../libraries/hash-protocols.js";
import { cached } from "../../utils/caches.js";
import { rootOf } from "../../utils/expressions.js";
import { flatMapSafely } from "../../utils/failures.js";
import type { Doubt } from "../../utils/findings.js";
import { moduleNameOf, packagesIn } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, findAll, isAccess, unwrap } from "../../utils/syntax.js";

type Call = ts.CallExpression | ts.NewExpression;

/** A place where a library compares values by their equality and hash. */
export interface KeyUse {
  readonly protocol: HashProtocol;
  readonly call: Call;
  readonly does: KeyedCalls["does"];
  /** The collection that the call works on, where it is given one. */
  readonly collection: ts.Expression | undefined;
  /** The key. A call that makes a whole collection has none. */
  readonly key: ts.Expression | undefined;
  readonly type: ts.Type;
}

export const keyUsesIn = cachedFact((project, file: ts.SourceFile): readonly KeyUse[] => {
  const protocols = protocolsIn(project);
  if (protocols.length === 0) return [];
  // A collection can arrive through any variable, but a module's functions have to be imported.
  const hasMethods = protocols.some(({ form }) => form === "methods");
  const calls = callsIn(file).filter(({ expression }) => hasMethods || isImported(rootOf(expression)));
  return flatMapSafely(calls, (call) => keyUseAt(project, call) ?? []);
});

/** The protocols of the libraries that a program has loaded, in any version. */
export const protocolsIn = cached(({ program }: Project): readonly HashProtocol[] =>
  HASH_PROTOCOLS.filter((each) => packagesIn(program).includes(each.package)),
);

/** A library that hashes a key's own fields for want of a hash does find a key whose fields are the same. */
export function doubtAboutStructure({ fallback, label }: HashProtocol): Doubt | undefined {
  const unless = `equal values always hold the same in every field, which ${label} then hashes`;
  return fallback === "structure" ? { unless } : undefined;
}

function isImported(root: ts.Expression): boolean {
  const declaration = ts.isIdentifier(root) && declarationOf(root);
  return declaration === undefined || (declaration !== false && !ts.findAncestor(declaration, ts.isFunctionLike));
}

const CALL_NAMES = new Set(HASH_PROTOCOLS.flatMap(({ calls }) => calls.flatMap(({ names }) => names)));

/** The calls that may take a key. An import can rename a factory, as in `Map as ImmutableMap`. */
const callsIn = cached((file: ts.SourceFile) => {
  const imports = file.statements.filter(ts.isImportDeclaration).flatMap((it) => findAll(it, ts.isImportSpecifier));
  const original = new Map(imports.map(({ name, propertyName = name }) => [name.text, propertyName.text]));
  const { calls, constructions } = syntaxIndexOf(file);
  return inSourceOrder<Call>(calls, constructions).filter((call) => {
    const name = calleeName(call) ?? "";
    const [argument] = call.arguments ?? [];
    return CALL_NAMES.has(original.get(name) ?? name) && !(argument && ts.isLiteralExpression(argument));
  });
});

function keyUseAt({ checker }: Project, call: Call): KeyUse | undefined {
  const callee = unwrap(call.expression);
  const symbol = symbolAt(checker, callee);
  const declaration = symbol?.declarations?.[0];
  const protocol = declaration && hashProtocolOf(declaration);
  if (!symbol || !declaration || !protocol) return undefined;

  const receiver = protocol.form === "methods" && isAccess(callee) ? callee.expression : undefined;
  const holder = receiver
    ? checker.getTypeAtLocation(receiver).getNonNullableType().symbol?.name
    : moduleNameOf(declaration);
  const entry = protocol.calls.find(
    ({ names, holders }) => names.includes(symbol.name) && (holders?.includes(holder) ?? true),
  );
  if (!entry) return undefined;

  const { does, arity } = entry;
  if (does === "makes") {
    const made = checker.getTypeAtLocation(call);
    const [type] = tsutils.isTypeReference(made) ? checker.getTypeArguments(made) : [];
    return type && { protocol, call, does, collection: undefined, key: undefined, type };
  }
  const values = call.arguments ?? [];
  const literal = values
    .map(unwrap)
    .find((each) => ts.isObjectLiteralExpression(each) || ts.isArrayLiteralExpression(each));
  if (does === "compares" && literal)
    return { protocol, call, does, collection: undefined, key: literal, type: checker.getTypeAtLocation(literal) };
  const [collection, key] = values.length === arity ? values : [does === "compares" ? undefined : receiver, values[0]];
  return key && { protocol, call, does, collection, key, type: checker.getTypeAtLocation(key) };
}
