import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { meaningOfName } from "../conventions/relation-names.js";
import type { Option } from "../evaluator/samples/address.js";
import { constant } from "../evaluator/samples/primitives.js";
import { bareImplementation, FOREIGN_VALUES, foreignValueIn, lookAlikeOf } from "../evaluator/search/foreign-values.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Law } from "../evaluator/search/search.js";
import {
  admitsAnyValue,
  asksAboutOperand,
  checksKind,
  isWrittenAsAny,
  operandUsesOf,
  takesAnyObject,
} from "../model/relations/operand-checks.js";
import { takesAnythingSecond } from "../model/relations/signatures.js";
import type { Project } from "../utils/project.js";
import { annotationOf, findAll, parametersOf } from "../utils/syntax.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

const { TypeFlags } = ts;
const OBJECTS = [FOREIGN_VALUES.object, FOREIGN_VALUES.array];
const PRIMITIVES = [FOREIGN_VALUES.number, constant("a")];

/** An equality says no to an argument of another type than its first operand, if its signature admits one. */
export function foreignArguments(trial: Trial): Law<"throws" | "accepts" | "lookAlike"> {
  const { project, relation, probe: equals, isOwn } = trial;
  const parameter = widerParameterOf(trial);
  return function* (group) {
    const own = group.isCore && parameter ? group.samples.filter(isOwn) : [];
    const [plainest] = own;
    if (!parameter || !plainest || equals.on(plainest).outcome !== "returned") return;
    const on = (option: Option, receiver = plainest): Call => equals.on(receiver, foreignValueIn(group, option));
    const isUntyped = !annotationOf(parameter);
    const admitted = foreignValuesFor(project, parameter);

    // Without a type only the body says what it takes. It takes anything if it answers for `null` and then converts the rest.
    const convertsOthers = (): boolean =>
      verdictOf(on(FOREIGN_VALUES.null)) === false && findAll(relation.fn, ts.isThrowStatement).length === 0;
    const failures = (isUntyped ? PRIMITIVES : admitted).map((option) => on(option));
    for (const call of failures.filter(({ outcome }) => outcome === "threw")) {
      if (!isUntyped || (!call.isAccident && convertsOthers()))
        yield { kind: "throws", calls: [call], needsCertainty: true };
    }

    // One value may stand for `null` or for 0. Two that differ cannot both.
    const different = own.find((other) => verdictOf(equals.on(plainest, other)) === false);
    for (const option of different ? admitted : []) {
      if (verdictOf(on(option)) === true && verdictOf(on(option, different)) === true)
        yield { kind: "accepts", calls: [on(option)], needsCertainty: true };
    }

    const isWide = !isUntyped && admitted.includes(FOREIGN_VALUES.object);
    if (isWide && different && !operandUsesOf(project, parameter).some((use) => checksKind(project, use))) {
      const call = on(lookAlikeOf(plainest));
      if (verdictOf(call) === true) yield { kind: "lookAlike", calls: [call] };
    }
  };
}

/** A function of any two values, which asks what kind they are, answers for `null` and `undefined` too. */
export function absentOperands({ project, relation: { fn, form }, probe: equals }: Trial): Law<"throws"> {
  const takesAnything = (parameter: ts.ParameterDeclaration): boolean => {
    const annotation = annotationOf(parameter);
    const questions = operandUsesOf(project, parameter).filter(asksAboutOperand).length;
    return annotation ? isWrittenAsAny(annotation) && questions > 0 : questions > 1;
  };
  return function* (group) {
    const [plainest] = group.samples;
    const [first] = parametersOf(fn);
    if (!group.isCore || form !== "free" || !plainest || !first || !takesAnything(first)) return;
    if (equals.on(plainest).outcome !== "returned") return;
    for (const absent of [FOREIGN_VALUES.null, FOREIGN_VALUES.undefined].map((each) => foreignValueIn(group, each))) {
      const failures = [equals.on(absent, plainest), equals.on(plainest, absent)].filter(
        ({ isAccident }) => isAccident,
      );
      for (const call of failures) yield { kind: "throws", calls: [call], needsCertainty: true };
    }
  };
}

/** A method's parameter, or the second of `equals(a: Point, b: unknown)`. */
function widerParameterOf({ project, relation: { fn, form } }: Trial): ts.ParameterDeclaration | undefined {
  const [first, second] = parametersOf(fn);
  if (form === "member") return first;
  return first && second && takesAnythingSecond(project.checker, first, second) ? second : undefined;
}

/** What a parameter takes that is no instance of a class. */
export function foreignValuesFor(project: Project, parameter: ts.ParameterDeclaration): Option[] {
  const annotation = annotationOf(parameter);
  const type = project.checker.getTypeAtLocation(parameter);
  if (tsutils.isTypeFlagSet(type, TypeFlags.Any | TypeFlags.Unknown)) {
    if (annotation && !isWrittenAsAny(annotation)) return admitsAnyValue(annotation) ? [FOREIGN_VALUES.object] : [];
    return [FOREIGN_VALUES.null, FOREIGN_VALUES.undefined, ...OBJECTS, ...PRIMITIVES];
  }
  const parts = tsutils.unionConstituents(type);
  const admits = (flag: ts.TypeFlags): boolean => parts.some((part) => tsutils.isTypeFlagSet(part, flag));
  return [
    ...(admits(TypeFlags.Null) ? [FOREIGN_VALUES.null] : []),
    ...(admits(TypeFlags.Undefined) ? [FOREIGN_VALUES.undefined] : []),
    ...(parts.some(takesAnyObject) ? OBJECTS : []),
    ...parts.filter((part) => asksOnlyForRelations(project, part)).map(bareImplementation),
  ];
}

/** Any class might implement such an interface. */
function asksOnlyForRelations({ settings }: Project, type: ts.Type): boolean {
  const isRelation = (member: ts.Symbol): boolean =>
    member.name.startsWith("__@") || meaningOfName(member.name, settings) !== undefined;
  const isInterface = tsutils.isObjectType(type) && tsutils.isObjectFlagSet(type, ts.ObjectFlags.Interface);
  return isInterface && type.getProperties().length > 0 && type.getProperties().every(isRelation);
}
