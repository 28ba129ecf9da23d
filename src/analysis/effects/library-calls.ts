import * as tsutils from "ts-api-utils";
import ts from "typescript";
import {
  builtInMethodNamed,
  builtInNamed,
  CONVERSIONS,
  isBuiltInName,
  isUnmistakable,
  takesCallback,
  type BuiltIn,
} from "../../libraries/built-in-effects.js";
import { FUNCTIONAL_PACKAGES, MUTATING_PLUGINS, TRANSIENT_METHODS } from "../../libraries/library-effects.js";
import { isLibraryMethodName, mayReturnNewValue } from "../../libraries/library-methods.js";
import { libraryTypeOf, returnsNewValue } from "../../libraries/library-types.js";
import { entriesOfPackage } from "../../libraries/value-types/index.js";
import { cached } from "../../utils/caches.js";
import { packageOf } from "../../utils/packages.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { calleeName, hasModifier, isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { isEvidentlyPrimitive } from "../evident-kinds.js";
import { functionsNamed } from "../namesakes.js";
import { untypedMethodsOf } from "./callees.js";
import { mergeEffects, ONLY_READS, RECEIVER, type Effects, type Input, type Invocation } from "./summary.js";
import { mayBeTransient } from "./transients.js";

const CHECKS: Effects = { ...ONLY_READS, mayThrow: true };
const CREATES: Effects = { ...ONLY_READS, returns: ["new"] };
const UPDATES: Effects = { ...ONLY_READS, mutates: [RECEIVER], returns: [RECEIVER] };

/** The effects of a call whose body is not in the project, where the tables know them. */
export function effectsOfLibraryCall(project: Project, call: Invocation): Effects | undefined {
  const callee = unwrap(call.expression);
  const name = calleeName(call) ?? "";
  const effects =
    (isAccess(callee) && CONVERSIONS.has(name) ? ONLY_READS : undefined) ??
    effectsOfUntypedCall(project, call) ??
    effectsOfSymbol(project, call, symbolAt(project.checker, callee));
  if (!effects) return undefined;
  return {
    ...effects,
    // It takes the type of every argument, and most calls are found to have an effect before anyone asks.
    get invokes(): Input[] {
      return TRANSIENT_METHODS.get(name) === "lends" ? [] : callbacksOf(project, call);
    },
  };
}

/** Whether the tables can know a method of that name. */
export function isLibraryName(project: Project, name: string): boolean {
  return (
    isBuiltInName(name) ||
    CONVERSIONS.has(name) ||
    mayReturnNewValue(project, name) ||
    isLibraryMethodName(project, name)
  );
}

/** Going through an iterator uses it up. */
export function isIterator({ checker }: Project, iterable: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(iterable);
  return type.getProperty("next") !== undefined && type.getProperty("return") !== undefined;
}

function effectsOfUntypedCall(project: Project, call: Invocation): Effects | undefined {
  const methods = untypedMethodsOf(project, unwrap(call.expression));
  if (!methods) return undefined;
  const all = methods.map(({ method, type }) => effectsOfSymbol(project, call, method, type));
  if (all.length > 0) return all.every((each) => each !== undefined) ? mergeEffects(all) : undefined;
  const name = calleeName(call) ?? "";
  const builtIn =
    functionsNamed(project, name).length === 0 ? builtInMethodNamed(name, call.arguments?.length ?? 0) : undefined;
  const first = call.arguments?.[0] ?? call;
  const shape = ts.isFunctionLike(first) ? "function" : ts.isRegularExpressionLiteral(first) ? "pattern" : "other";
  return builtIn && { ...effectsOfBuiltIn(builtIn), isAssumed: !isUnmistakable(name, shape) };
}

function effectsOfSymbol(
  project: Project,
  call: Invocation,
  symbol: ts.Symbol | undefined,
  receiverType?: ts.Type,
): Effects | undefined {
  const declarations = symbol?.declarations ?? [];
  const [declaration] = declarations;
  const builtIn = declarations.some((each) => isBuiltIn(project.program, each)) && builtInOf(call, declarations);
  if (builtIn) return effectsOfBuiltIn(builtIn);
  return declaration && effectsInPackage(project, call, declaration, receiverType);
}

function builtInOf(call: Invocation, declarations: readonly ts.Declaration[]): BuiltIn | undefined {
  const isMember = isAccess(unwrap(call.expression));
  const members = declarations.map(({ parent }) =>
    builtInNamed(isMember && ts.isInterfaceDeclaration(parent) ? parent.name.text : "", calleeName(call) ?? ""),
  );
  // The members of a union may differ, as `Array` and `String` do in what `concat` returns.
  const [first] = members;
  if (!first || members.includes(undefined)) return undefined;
  return members.every((each) => each === first) ? first : { ...first, returns: "other" };
}

function effectsOfBuiltIn({ mutates, returns, isProbe }: BuiltIn): Effects {
  const targets = mutates ? [mutates === "receiver" ? RECEIVER : 0] : [];
  const holders = returns === "target" ? targets : ([returns === "new" ? "new" : "shared"] as const);
  return { ...ONLY_READS, mutates: targets, returns: holders, mayThrow: isProbe };
}

function effectsInPackage(
  project: Project,
  call: Invocation,
  declaration: ts.Declaration,
  receiverType: ts.Type | undefined,
): Effects | undefined {
  const name = calleeName(call) ?? "";
  if ((TRANSIENT_METHODS.get(name) ?? "lends") !== "lends") return undefined;
  const home = packageOf(declaration) ?? "typescript";
  const resultType = (): ts.Type => project.checker.getTypeAtLocation(call);
  if (FUNCTIONAL_PACKAGES.has(home) && !ts.isClassElement(declaration))
    return tsutils.isIntrinsicVoidType(resultType()) ? undefined : ONLY_READS;
  if (!declaration.getSourceFile().isDeclarationFile || entriesOfPackage(home).length === 0) return undefined;

  const callee = unwrap(call.expression);
  const isMethod = isAccess(callee) && isInstanceMember(declaration);
  if (!isMethod && home === "typescript") return undefined;
  const subject = isMethod ? callee.expression : call.arguments?.[0];
  const type = receiverType ?? (subject && project.checker.getTypeAtLocation(subject));
  const entry = type && instanceEntryOf(project, type);
  if (entry?.identity === "tracks-change" && subject && mayBeTransient(project, subject))
    return isMethod ? UPDATES : undefined;
  if (isMethod && type && entry) {
    if (packagesMadeMutable(project).has(home)) return undefined;
    if (returnsNewValue(project, type, name)) return CREATES;
    return entry.mutable || !entry.packages.includes(home) ? undefined : CHECKS;
  }
  const made = home === "typescript" ? undefined : instanceEntryOf(project, resultType());
  if (!made?.packages.includes(home)) return undefined;
  if (ts.isNewExpression(call)) return { ...CREATES, mayThrow: true };
  // A function from a value to a value, such as `HashMap.set`, is an operation. Any other may parse its input.
  if (made.mutable) return undefined;
  return made === entry ? ONLY_READS : CHECKS;
}

const packagesMadeMutable = cached((project: Project): ReadonlySet<string> => {
  const specifierOf = (statement: ts.Statement): ts.Expression[] => {
    if (ts.isImportDeclaration(statement)) return [statement.moduleSpecifier];
    const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    return variables.flatMap(({ initializer: call }) => (call && ts.isCallExpression(call) ? call.arguments : []));
  };
  const specifiers = sourceFilesOf(project).flatMap(({ statements }) => statements.flatMap(specifierOf));
  return new Set(specifiers.filter(ts.isStringLiteralLike).flatMap(({ text }) => MUTATING_PLUGINS.get(text) ?? []));
});

function isInstanceMember(declaration: ts.Declaration): boolean {
  const isMember = ts.isClassElement(declaration) || ts.isTypeElement(declaration);
  return isMember && !hasModifier(declaration, ts.ModifierFlags.Static);
}

/** A class has the same symbol as its instances, but `Decimal.set(…)` changes the settings. */
function instanceEntryOf(project: Project, type: ts.Type): ReturnType<typeof libraryTypeOf> {
  return type.getConstructSignatures().length > 0 ? undefined : libraryTypeOf(project, type);
}

/** The arguments that may be functions. An untyped one counts only where a function is asked for. */
function callbacksOf({ checker }: Project, call: Invocation): Input[] {
  const isCallable = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    declaredPartsOf(checker, type).some(
      (part) => part.getCallSignatures().length > 0 || part.symbol?.name === "Function",
    );
  const mayBeCallback = (argument: ts.Expression): boolean => {
    if (ts.isLiteralExpression(argument) || isEvidentlyPrimitive(argument)) return false;
    if (ts.isFunctionLike(argument)) return true;
    const type = checker.getTypeAtLocation(argument);
    if (!tsutils.isIntrinsicAnyType(type)) return isCallable(type);
    return takesCallback(calleeName(call) ?? "") || isCallable(checker.getContextualType(argument));
  };
  return [...(call.arguments ?? [])].flatMap((argument, position) => (mayBeCallback(argument) ? position : []));
}
