import ts from "typescript";
import { ArrayObj } from "../runtime/objects.js";
import type { Slot } from "../runtime/values.js";
import { Choice } from "./choice.js";
import { domainOf, optionalDomainOf } from "./domains.js";
import type { Site, Style } from "./site.js";

export interface Arguments {
  readonly slots: readonly Slot[];
  readonly print: (style: Style) => string;
}

/** Made-up arguments for a constructor, factory or method. */
export function argumentsFor(site: Site, signature: ts.Signature | undefined): Arguments {
  const { checker } = site.world.project;
  const parameters = signature?.parameters ?? [];
  const declarations = parameters.map(
    ({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration | undefined,
  );
  const choices = parameters.map((parameter, index) => {
    const type = checker.getTypeOfSymbol(parameter);
    const declaration = declarations[index];
    const domain = declaration?.initializer
      ? optionalDomainOf(type)
      : isOptional(declaration)
        ? optionalDomainOf(type, true)
        : domainOf(type);
    return new Choice(site.child(`(${index})`, parameter.name), domain);
  });
  if (declarations.at(-1)?.dotDotDotToken) {
    const rest = choices.pop();
    const items = rest?.force("iteration");
    const slots = [...choices, ...(items instanceof ArrayObj ? items.items : [])];
    return { slots, print: (style) => slots.map((slot) => (slot as Choice).print(style)).join(", ") };
  }
  // Code can count its arguments, so one that is left out is not passed.
  while (isOptional(declarations[choices.length - 1]) && choices.at(-1)?.force() === undefined) choices.pop();
  return { slots: choices, print: (style) => choices.map((choice) => choice.print(style)).join(", ") };
}

function isOptional(parameter: ts.ParameterDeclaration | undefined): boolean {
  if (!parameter || !ts.isParameter(parameter) || parameter.initializer) return false;
  const isOptionalTag = ({ isBracketed, typeExpression }: ts.JSDocParameterTag): boolean =>
    isBracketed || typeExpression?.type.kind === ts.SyntaxKind.JSDocOptionalType;
  return parameter.questionToken !== undefined || ts.getJSDocParameterTags(parameter).some(isOptionalTag);
}
