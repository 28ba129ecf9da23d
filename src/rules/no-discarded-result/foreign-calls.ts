import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isEvidentlyPrimitive } from "../../analysis/evident-kinds.js";
import { spellingOf } from "../../utils/expressions.js";
import { packageOf } from "../../utils/packages.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { calleeName, hasModifier, isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { entriesOfPackage } from "../../libraries/value-types/index.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { mayReturnNewValue } from "../../libraries/library-methods.js";
import { libraryTypeOf, returnsNewValue } from "../../libraries/library-types.js";
import { comparableOf } from "../../model/values/value-types.js";
import { builtInNamed, isBuiltInName, type BuiltIn } from "../../libraries/built-in-effects.js";
import type { Invocation } from "./origins.js";
import { ONLY_READS, RECEIVER, type InputIndex, type Summary } from "./summary.js";
import { isAboutTransients, lendsTransient, mayBeTransient } from "./transients.js";

const CHECKS: Summary = { ...ONLY_READS, checks: true };
const CREATES: Summary = { ...ONLY_READS, returns: ["new"] };
const UPDATES: Summary = { ...ONLY_READS, mutates: [RECEIVER], returns: [RECEIVER] };

const CONVERSION = /^(toString|valueOf|hashCode)$/;
const TAKES_CALLBACK = /^(replace|map|flatMap|filter|find|forEach|some|every|reduce|sort|toSorted)/;

/** Packages of functions that never change their arguments. */
const FUNCTIONAL_PACKAGES = new Set(["date-fns", "date-fns-tz", "@internationalized/date"]);

/** The summary of a call whose body is not in the project: a built-in, a known library, or a declared comparison. */
export function foreignSummaryOf(project: Project, call: Invocation): Summary | undefined {
  const callee = unwrap(call.expression);
  const name = calleeName(call) ?? "";
  const declarations = symbolAt(project.checker, callee)?.declarations ?? [];
  const summary =
    builtInSummaryOf(project, callee, name, declarations) ??
    librarySummaryOf(project, call, name, declarations) ??
    (isProtocolCall(project, call, name) ? ONLY_READS : undefined) ??
    (isUntypedMethod(project, callee) ? untypedSummaryOf(project, name, call) : undefined);
  if (!summary) return undefined;
  return {
    ...summary,
    // It takes the type of every argument, and most calls are found to have an effect before anyone asks.
    get invokes(): InputIndex[] {
      return lendsTransient(name) ? [] : callbackInputsOf(project, call);
    },
  };
}

/** Whether a method of that name can have such a summary. */
export function isForeignName(project: Project, name: string): boolean {
  return (
    isBuiltInName(name) ||
    CONVERSION.test(name) ||
    mayReturnNewValue(project, name) ||
    meaningOfName(name, project.settings) !== undefined
  );
}

function builtInSummaryOf(
  { program }: Project,
  callee: ts.Expression,
  name: string,
  declarations: readonly ts.Declaration[],
): Summary | undefined {
  if (!declarations.some((each) => isBuiltIn(program, each))) return undefined;
  const members = declarations.map(({ parent }) =>
    builtInNamed(isAccess(callee) && ts.isInterfaceDeclaration(parent) ? parent.name.text : "", name),
  );
  // The members of a union may differ, as `Array` and `String` do in what `concat` returns.
  const [first] = members;
  if (!first || members.includes(undefined)) return undefined;
  return summaryOfBuiltIn(members.every((each) => each === first) ? first : { ...first, returns: "other" });
}

function summaryOfBuiltIn({ mutates, returns, isProbe }: BuiltIn): Summary {
  const targets = mutates ? [mutates === "receiver" ? RECEIVER : 0] : [];
  const origins = returns === "target" ? targets : ([returns === "new" ? "new" : "shared"] as const);
  return { ...ONLY_READS, mutates: targets, returns: origins, checks: isProbe ?? false };
}

export function isUntypedMethod({ checker }: Project, callee: ts.Expression): callee is ts.PropertyAccessExpression {
  return (
    ts.isPropertyAccessExpression(callee) && tsutils.isIntrinsicAnyType(checker.getTypeAtLocation(callee.expression))
  );
}

/** On an untyped receiver, a name that the project does not use is taken for that of a string or an array. */
function untypedSummaryOf(project: Project, name: string, call: Invocation): Summary | undefined {
  const builtIn = builtInNamed("Array", name) ?? builtInNamed("String", name) ?? builtInNamed("Number", name);
  if (!builtIn || functionsNamed(project, name).length > 0) return undefined;
  // Other libraries have a `trim` or a `filter` that works in place, so only the `to…` family is reported directly.
  // The state of a reducer or a component holds plain arrays.
  const changesState = /^(this\.)?(state|prevState|draft)(\.\w+)+\.(filter|concat)$/.test(spellingOf(call.expression));
  return { ...summaryOfBuiltIn(builtIn), checks: !name.startsWith("to") && !changesState };
}

function librarySummaryOf(
  project: Project,
  call: Invocation,
  name: string,
  [declaration]: readonly ts.Declaration[],
): Summary | undefined {
  if (!declaration || isAboutTransients(name)) return undefined;
  const home = packageOf(declaration) ?? "typescript";
  const resultType = (): ts.Type => project.checker.getTypeAtLocation(call);
  if (FUNCTIONAL_PACKAGES.has(home) && !ts.isClassElement(declaration)) {
    return tsutils.isIntrinsicVoidType(resultType()) ? undefined : ONLY_READS;
  }
  if (!declaration.getSourceFile().isDeclarationFile || entriesOfPackage(home).length === 0) return undefined;

  const callee = unwrap(call.expression);
  const isMethod = isAccess(callee) && isInstanceMember(declaration);
  if (!isMethod && home === "typescript") return undefined;
  const subject = isMethod ? callee.expression : call.arguments?.[0];
  const type = subject && project.checker.getTypeAtLocation(subject);
  const entry = type && instanceEntryOf(project, type);
  if (entry?.identity === "tracks-change" && subject && mayBeTransient(project, subject)) {
    return isMethod ? UPDATES : undefined;
  }
  if (isMethod && type && entry) {
    if (home === "dayjs" && makesDayjsMutable(project)) return undefined;
    if (returnsNewValue(project, type, name)) return CREATES;
    return entry.mutable || !entry.packages.includes(home) ? undefined : CHECKS;
  }
  const made = home === "typescript" ? undefined : instanceEntryOf(project, resultType());
  if (!made?.packages.includes(home)) return undefined;
  if (ts.isNewExpression(call)) return { ...CREATES, checks: true };
  // A function from a value to a value, such as `HashMap.set`, is an operation. Any other may parse its input.
  if (made.mutable) return undefined;
  return made === entry ? ONLY_READS : CHECKS;
}

const makesDayjsMutable = cached((project: Project): boolean =>
  sourceFilesOf(project).some(({ text }) => /dayjs\/(esm\/)?plugin\/badMutable/.test(text)),
);

function isInstanceMember(declaration: ts.Declaration): boolean {
  const isMember = ts.isClassElement(declaration) || ts.isTypeElement(declaration);
  return isMember && !hasModifier(declaration, ts.ModifierFlags.Static);
}

/** A class has the same symbol as its instances, but `Decimal.set(…)` changes the settings. */
function instanceEntryOf(project: Project, type: ts.Type): ReturnType<typeof libraryTypeOf> {
  return type.getConstructSignatures().length > 0 ? undefined : libraryTypeOf(project, type);
}

/** Conversions and comparisons only read, by convention. An assertion that is named `equals` takes no peer. */
function isProtocolCall(project: Project, call: Invocation, name: string): boolean {
  const { checker, settings } = project;
  const callee = unwrap(call.expression);
  if (!isAccess(callee)) return false;
  if (CONVERSION.test(name)) return true;
  const meaning = meaningOfName(name, settings);
  const comparable = meaning?.canonical && comparableOf(project, checker.getTypeAtLocation(callee.expression));
  if (!comparable || call.arguments?.length !== 1) return false;
  const templates = [comparable.equals, comparable.compare, ...Object.values(comparable.predicates ?? {})];
  const isVerdict = (type: ts.Type): boolean =>
    tsutils.isTypeFlagSet(type, ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike);
  return templates.some(Boolean) && declaredPartsOf(checker, checker.getTypeAtLocation(call)).some(isVerdict);
}

/** The arguments that may be functions. An untyped one counts only where a function is asked for. */
function callbackInputsOf({ checker }: Project, call: Invocation): InputIndex[] {
  const isCallable = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    declaredPartsOf(checker, type).some(
      (part) => part.getCallSignatures().length > 0 || part.symbol?.name === "Function",
    );
  return [...(call.arguments ?? [])].flatMap((argument, index) => {
    if (ts.isLiteralExpression(argument) || isEvidentlyPrimitive(argument)) return [];
    if (ts.isFunctionLike(argument)) return [index];
    const type = checker.getTypeAtLocation(argument);
    if (!tsutils.isIntrinsicAnyType(type)) return isCallable(type) ? [index] : [];
    return isCallable(checker.getContextualType(argument)) || TAKES_CALLBACK.test(calleeName(call) ?? "")
      ? [index]
      : [];
  });
}
