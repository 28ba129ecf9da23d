import ts from "typescript";
import { spellMember } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import type { Mutator } from "../../model/instances/field-edits.js";
import { makersOf } from "../../model/instances/makers.js";
import { impliedClassOf } from "../../model/relations/implied-class.js";
import type { Relation } from "../../model/relations/relations.js";
import { isTopType } from "../../model/relations/signatures.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { evaluate, evaluateKey } from "../interpreter/detached.js";
import { ArrayObj } from "../runtime/objects.js";
import { callable, invoke } from "../runtime/properties.js";
import { Impossible } from "../runtime/signals.js";
import { force, type Value } from "../runtime/values.js";
import { COST, makeAt, type Domain, type Option, type Style } from "../samples/address.js";
import { argumentsFor } from "../samples/arguments.js";
import { domainOf } from "../samples/domains.js";
import { GUESSED } from "../samples/guesses.js";
import { instances } from "../samples/instances.js";

/** Instances of `owners` made in every way, and of `relatives` made in their main way. */
export function instancesOf(owners: readonly Owner[], relatives: readonly Owner[] = []): Domain {
  return (address) => {
    const [own = [], ...others] = [...owners, ...relatives].map((owner) => instances(address, owner));
    const guests = others
      .flatMap((options) => options.slice(0, 1))
      .map((option) => ({ ...option, cost: COST.first, isRelative: relatives.includes(option.owner as Owner) }));
    return [...own, ...guests];
  };
}

/** The values that both parameters of a function take. */
export function parameterValuesOf(project: Project, fn: FunctionWithBody): Domain {
  const { checker } = project;
  const implied = impliedClassOf(project, fn);
  if (implied) return instancesOf([implied]);
  const [first, second = first] = operandTypesOf(project, fn);
  if (!first || !second) return GUESSED;
  const absencesOf = (type: ts.Type): number =>
    partsOf(checker, type)
      .filter(isNullishType)
      .reduce((all, { flags }) => all | flags, 0);
  const takesSame = (absencesOf(first) & ~absencesOf(second)) === 0;
  return domainOf(takesSame || isTopType(checker, first) ? first : first.getNonNullableType());
}

/** A function that reads `arguments` or a rest parameter declares its operands in an overload, if anywhere. */
function operandTypesOf({ checker }: Project, fn: FunctionWithBody): ts.Type[] {
  const isSpeltOut = (each: ts.SignatureDeclaration): boolean =>
    parametersOf(each).length > 0 && !parametersOf(each)[0]?.dotDotDotToken;
  const overloads = isSpeltOut(fn) || !fn.name ? [] : (symbolAt(checker, fn.name)?.declarations ?? []);
  const declared = overloads
    .filter(ts.isFunctionLike)
    .find((each) => isSpeltOut(each) && parametersOf(each).length === 2);
  return parametersOf(declared ?? fn).map((parameter) => {
    const type = checker.getTypeAtLocation(parameter);
    return parameter.dotDotDotToken ? (type.getNumberIndexType() ?? type) : type;
  });
}

/** `sort` moves `undefined` to the end without asking, and sees only what the filters before it have let through. */
export function sortedValues(items: Domain, filters: readonly ts.Expression[]): Domain {
  const filtered = (option: Option): Option => ({
    ...option,
    make(address) {
      const made = makeAt(option, address);
      if (!filters.every((filter) => passes(filter, made.value))) throw new Impossible();
      return made;
    },
  });
  return (address) => {
    const options = items(address).filter(({ id }) => id !== "undefined");
    const { learned } = address.sandbox;
    if (filters.length > 0 && learned.filters === "none") learned.filters = "applied";
    return learned.filters === "applied" ? options.map(filtered) : options;
  };
}

function passes(filter: ts.Expression, value: Value): boolean {
  return Boolean(
    force(callable(force(evaluate(filter), "call")).call(undefined, [value, 0, new ArrayObj([value])]), "condition"),
  );
}

/** Instances that a method has changed: one as it was made, and one that had been asked for its hash before. */
export function changedInstancesOf(owner: Owner, hash: Relation, { name, signature }: Mutator): Domain {
  const changed = (original: Option, isHashedFirst: boolean): Option => ({
    id: `changed ${isHashedFirst}`,
    family: "changed",
    cost: COST.first,
    owner,
    make(address) {
      const { value, print, printCalls } = makeAt(original, address);
      const args = argumentsFor(address.child(name), signature, { givesAll: true });
      if (isHashedFirst) invoke(value, evaluateKey(hash.nameNode));
      invoke(value, name, args.slots);
      const printAll = (instance: string, style: Style): string[] => [
        ...(printCalls?.(instance, style) ?? []),
        ...(isHashedFirst ? [`${instance}${spellMember(hash.name)}()`] : []),
        `${instance}.${name}(${args.print(style)})`,
      ];
      return { value, print, printCalls: printAll };
    },
  });
  return (address) => {
    const [original] = instances(address, owner);
    // A constant is one object for all samples, and must not be changed.
    const isConstant = makersOf(address.sandbox.project, owner)[0]?.kind === "constant";
    return original && !isConstant ? [changed(original, false), changed(original, true)] : [];
  };
}
