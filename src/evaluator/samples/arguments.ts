import ts from "typescript";
import type { CopiedRecord } from "../../model/instances/models.js";
import { cachedFact } from "../../utils/project.js";
import { isInJavaScript } from "../../utils/syntax.js";
import { withoutUndefined } from "../../utils/type-parts.js";
import { spend } from "../runtime/machine.js";
import { ArrayObj } from "../runtime/objects.js";
import type { Address, Domain, Style } from "./address.js";
import { Choice } from "./choice.js";
import { copiedRecords } from "./copied-records.js";
import { domainOf, optionalDomainOf } from "./domains.js";

interface Arguments {
  readonly slots: readonly Choice[];
  readonly print: (style: Style) => string;
}

interface Parameter {
  readonly name: string;
  readonly step: string;
  readonly shapePath: string;
  readonly isOptional: boolean;
  readonly isRest: boolean;
  readonly domain: Domain;
  /** The same without leaving it out. */
  readonly givenDomain: Domain;
}

const parametersOf = cachedFact(({ checker }, signature: ts.Signature): readonly Parameter[] =>
  signature.parameters.map((symbol, index) => {
    const declaration = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
    const type = isOnlyDefaulted(declaration) ? checker.getAnyType() : checker.getTypeOfSymbol(symbol);
    const givenDomain = domainOf(withoutUndefined(type));
    const mayBeLeftOut = isOptional(declaration);
    const required = declaration?.initializer ? givenDomain : domainOf(type);
    const optional = optionalDomainOf(type, true);
    const domain = !mayBeLeftOut
      ? required
      : isInJavaScript(declaration!)
        ? leftOutIfTested(optional, givenDomain)
        : optional;
    return {
      name: symbol.name,
      step: `(${index})`,
      shapePath: `${signature.declaration?.pos}-${signature.declaration?.end}(${index})`,
      isOptional: mayBeLeftOut,
      // The checker adds a rest parameter to a JavaScript function that reads `arguments`.
      isRest: declaration
        ? declaration.dotDotDotToken !== undefined
        : signature.declaration !== undefined && isInJavaScript(signature.declaration),
      domain,
      givenDomain,
    };
  }),
);

interface Wishes {
  /** Optional arguments are given too. */
  readonly givesAll?: boolean;
  /** How many of the first parameters the caller fills itself. */
  readonly skipped?: number;
  readonly copied?: CopiedRecord | undefined;
}

/** Made-up arguments for a constructor, factory or method. */
export function argumentsFor(
  address: Address,
  signature: ts.Signature | undefined,
  { givesAll, skipped = 0, copied }: Wishes = {},
): Arguments {
  const parameters = signature ? parametersOf(address.sandbox.project, signature).slice(skipped) : [];

  spend(parameters.length * 2);
  const slots = parameters.map(({ name, step, shapePath, domain, givenDomain }, index) =>
    copied?.position === index
      ? new Choice(address.argument(step, name, `${shapePath}${address.owner?.pos}`), copiedRecords(copied))
      : new Choice(address.argument(step, name, shapePath), givesAll ? givenDomain : domain),
  );
  const rest = parameters.at(-1)?.isRest ? slots.pop()?.force("iteration") : undefined;
  if (rest instanceof ArrayObj) slots.push(...(rest.items as Choice[]));
  // Code can count its arguments, so one that is left out is not passed.
  while (parameters[slots.length - 1]?.isOptional && slots.at(-1)?.force() === undefined) slots.pop();
  return { slots, print: (style) => slots.map((choice) => choice.print(style)).join(", ") };
}

/** In JavaScript, the type of `options = {}` is that of the default, and not of what callers pass. */
function isOnlyDefaulted(parameter: ts.ParameterDeclaration | undefined): boolean {
  const start =
    parameter &&
    ts.isParameter(parameter) &&
    isInJavaScript(parameter) &&
    !ts.getJSDocType(parameter) &&
    parameter.initializer;
  return Boolean(start && ts.isObjectLiteralExpression(start) && start.properties.length === 0);
}

function isOptional(parameter: ts.ParameterDeclaration | undefined): boolean {
  if (!parameter || !ts.isParameter(parameter) || parameter.initializer) return false;
  const isOptionalTag = ({ isBracketed, typeExpression }: ts.JSDocParameterTag): boolean =>
    isBracketed || typeExpression?.type.kind === ts.SyntaxKind.JSDocOptionalType;
  return parameter.questionToken !== undefined || ts.getJSDocParameterTags(parameter).some(isOptionalTag);
}

/** In JavaScript, an object that is made without such an argument is mostly filled in before it is compared. */
function leftOutIfTested(optional: Domain, given: Domain): Domain {
  return (address) => (address.sandbox.shapeOf(address).isTestedForAbsence ? optional(address) : given(address));
}
