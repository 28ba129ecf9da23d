/** A place where a library takes a function that says whether two values are equal. */
export interface EqualityPlace {
  /** The packages that export it. */
  readonly packages: readonly string[];
  /** The functions, methods or classes that take it, or the types of functions that the library makes. */
  readonly callees: readonly string[];
  /** The position of the argument, where -1 is the last. Without one, it is any argument that has the `option`. */
  readonly position?: number;
  /** The name under which an object of options holds it. */
  readonly option?: string;
  /**
   * - `items`: any two items, in either order.
   * - `pairs`: an item of one list and an item of another, which may play different roles.
   * - `versions`: the old and the new state of one value. An answer of "no" only repeats work.
   * - `props`: the same for the props of the component that is the first argument.
   */
  readonly compares: "items" | "pairs" | "versions" | "props";
}

const LODASH = ["lodash", "lodash-es"];
const TOOLKITS = [...LODASH, "es-toolkit", "remeda"];
const RESELECT = ["reselect", "@reduxjs/toolkit"];
const SELECTORS = [
  "createSelector",
  "createDraftSafeSelector",
  "createSelectorCreator",
  "lruMemoize",
  "defaultMemoize",
];

export const EQUALITY_PLACES: readonly EqualityPlace[] = [
  { packages: ["react", "preact"], callees: ["memo"], position: 1, compares: "props" },
  { packages: ["rxjs"], callees: ["distinctUntilChanged"], position: 0, compares: "versions" },
  { packages: ["rxjs"], callees: ["distinctUntilKeyChanged"], position: 1, compares: "versions" },
  { packages: ["rxjs"], callees: ["sequenceEqual"], position: 1, compares: "pairs" },
  { packages: TOOLKITS, callees: ["uniqWith", "uniqueWith", "unionWith", "xorWith"], position: -1, compares: "items" },
  { packages: TOOLKITS, callees: ["intersectionWith", "differenceWith"], position: -1, compares: "pairs" },
  { packages: LODASH, callees: ["pullAllWith"], position: -1, compares: "pairs" },
  { packages: ["ramda"], callees: ["uniqWith", "unionWith", "dropRepeatsWith"], position: 0, compares: "items" },

  { packages: ["@angular/cdk"], callees: ["SelectionModel"], position: 3, compares: "items" },
  {
    packages: ["@angular/core"],
    callees: ["signal", "computed", "linkedSignal", "toSignal", "resource"],
    option: "equal",
    compares: "versions",
  },
  {
    packages: ["react-redux"],
    callees: ["useSelector", "UseSelector", "TypedUseSelectorHook"],
    position: 1,
    compares: "versions",
  },
  {
    packages: ["react-redux"],
    callees: ["useSelector", "UseSelector", "TypedUseSelectorHook"],
    option: "equalityFn",
    compares: "versions",
  },
  { packages: ["react-redux"], callees: ["connect"], option: "areStatesEqual", compares: "versions" },
  { packages: ["react-redux"], callees: ["connect"], option: "areOwnPropsEqual", compares: "versions" },
  { packages: ["react-redux"], callees: ["connect"], option: "areStatePropsEqual", compares: "versions" },
  { packages: ["react-redux"], callees: ["connect"], option: "areMergedPropsEqual", compares: "versions" },
  { packages: RESELECT, callees: ["lruMemoize", "defaultMemoize"], position: 1, compares: "versions" },
  { packages: RESELECT, callees: ["createSelectorCreator"], position: 1, compares: "versions" },
  { packages: RESELECT, callees: SELECTORS, option: "equalityCheck", compares: "versions" },
  { packages: RESELECT, callees: SELECTORS, option: "resultEqualityCheck", compares: "versions" },
  {
    packages: ["zustand"],
    callees: ["UseBoundStore", "UseBoundStoreWithEqualityFn", "createWithEqualityFn"],
    position: 1,
    compares: "versions",
  },
  { packages: ["zustand"], callees: ["useStore", "useStoreWithEqualityFn"], position: 2, compares: "versions" },
  { packages: ["zustand"], callees: ["subscribe"], option: "equalityFn", compares: "versions" },
  { packages: ["mobx"], callees: ["computed", "reaction", "box"], option: "equals", compares: "versions" },
  { packages: ["solid-js"], callees: ["createSignal", "createMemo"], option: "equals", compares: "versions" },
  { packages: ["jotai"], callees: ["selectAtom"], position: 2, compares: "versions" },
  { packages: ["jotai"], callees: ["atomFamily"], position: 1, compares: "items" },
  { packages: ["@xstate/react", "@xstate/vue"], callees: ["useSelector"], position: 2, compares: "versions" },
  { packages: ["memoize-one"], callees: ["memoizeOne", "memoize-one"], position: 1, compares: "versions" },
  {
    packages: ["use-sync-external-store"],
    callees: ["useSyncExternalStoreWithSelector"],
    position: 4,
    compares: "versions",
  },
];

/** React's rule for the names of hooks, which those of a store follow. */
export function isNamedAsHook(name: string): boolean {
  return /^use[A-Z]/.test(name);
}

/** The hooks that give back the function which is their first argument. */
export const CALLBACK_HOOKS: ReadonlySet<string> = new Set(["useCallback"]);

/** The members of an Angular component that its template gives to a select or a list. Without it, the input's own name tells. */
export function membersBoundAsEquality(template: string | undefined): string[] {
  if (template === undefined) return ["compareWith"];
  return [...template.matchAll(/\[compareWith\]\s*=\s*["']\s*([\w$]+)\s*["']/g)].map(([, name]) => name ?? "");
}

export const ANGULAR_COMPONENT = { package: "@angular/core", decorator: "Component", option: "template" } as const;
