/** A library's function that takes any two values and says whether they are equal. */
export interface GenericEquality {
  /** `@types/x` is written as `x`, and TypeScript's own library as `typescript`. */
  readonly packages: readonly string[];
  readonly names: readonly string[];
  /** Instances of two classes are never equal, whatever they hold. */
  readonly tellsClassesApart?: true;
  /** It can match an object with the primitive that its `valueOf` gives. */
  readonly unwraps?: true;
}

export const GENERIC_EQUALITIES: readonly GenericEquality[] = [
  { packages: ["typescript"], names: ["is"], tellsClassesApart: true },
  { packages: ["node"], names: ["isDeepStrictEqual"], tellsClassesApart: true },
  {
    packages: ["lodash", "lodash-es", "lodash.isequal", "underscore", "es-toolkit"],
    names: ["isEqual"],
    tellsClassesApart: true,
    unwraps: true,
  },
  { packages: ["effect", "ramda"], names: ["equals"] },
  { packages: ["immutable"], names: ["is"], unwraps: true },
];

/** Among Immutable's collections the kind counts, not the class: a `Stack` can equal a `List`. */
export function collectionKindOf(symbol: string): string {
  return symbol.replace("Ordered", "").replace("Stack", "List");
}
