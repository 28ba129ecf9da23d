// Where frameworks compare values by identity. tests/libraries/identity-places.test.ts runs each library to show it.

interface Functions {
  readonly packages: readonly string[];
  /** The functions, or the types of functions that the library makes. */
  readonly names: readonly string[];
}

/** A hook that runs its callback again whenever an item of a list is not the one of the last render. */
export interface DependencyHook extends Functions {
  readonly position: number;
  /** What running again means: an effect is repeated, a value is computed, or a function is replaced. */
  readonly repeats: "effect" | "value" | "function";
}

const REACT = ["react", "preact"];

export const DEPENDENCY_HOOKS: readonly DependencyHook[] = [
  { packages: REACT, names: ["useEffect", "useLayoutEffect", "useInsertionEffect"], position: 1, repeats: "effect" },
  { packages: REACT, names: ["useMemo"], position: 1, repeats: "value" },
  { packages: REACT, names: ["useCallback"], position: 1, repeats: "function" },
];

/** These give a state and a function that sets it. Setting another object renders again. */
export const STATE_HOOKS: Functions = { packages: REACT, names: ["useState"] };

/** The methods of the DOM and of Node's emitters that take a listener off. */
export const LISTENER_REMOVERS: ReadonlySet<string> = new Set(["removeEventListener", "removeListener", "off"]);

/** A function that calls a selector, and takes any other object than the last for a change. */
export interface SelectorPlace extends Functions {
  /** The selector's position. `inputs` are the functions before the last one, which may stand in an array. */
  readonly position: number | "inputs";
  /** Whether a further argument replaces the test of identity. */
  readonly takesEquality?: true;
  /** Completes "…, so". */
  readonly consequence: string;
  readonly remedy: string;
}

const ZUSTAND = {
  packages: ["zustand"],
  takesEquality: true,
  consequence: "the component renders on every change of the store, or for ever",
  remedy: "Select the parts one by one, or wrap the selector in `useShallow`",
} as const;

export const SELECTOR_PLACES: readonly SelectorPlace[] = [
  {
    packages: ["react-redux"],
    names: ["useSelector", "UseSelector", "TypedUseSelectorHook"],
    position: 0,
    takesEquality: true,
    consequence: "the component renders again after every action",
    remedy: "Select the parts one by one, memoize the selector, or pass `shallowEqual`",
  },
  { ...ZUSTAND, names: ["UseBoundStore"], position: 0 },
  { ...ZUSTAND, names: ["useStore"], position: 1 },
  {
    packages: [...REACT, "use-sync-external-store"],
    names: ["useSyncExternalStore"],
    position: 1,
    consequence: "the component renders for ever",
    remedy: "Keep the snapshot, and make a new one only when the store changes",
  },
  {
    packages: ["reselect", "@reduxjs/toolkit"],
    names: ["createSelector", "CreateSelectorFunction"],
    position: "inputs",
    consequence: "the result is computed again for every new state",
    remedy: "Build the object in the result function, or in a selector of its own",
  },
];

/** These give a new array or object on every call, even an empty one. */
export const COLLECTION_MAKERS: Functions = {
  packages: ["lodash", "lodash-es", "underscore"],
  names: [
    ...["compact", "difference", "filter", "flatten", "groupBy", "intersection", "keys", "map", "omit", "pick"],
    ...["reject", "sortBy", "union", "uniq", "values", "without"],
    ...["concat", "flatMap", "keyBy", "mapValues", "orderBy", "pickBy", "uniqBy"],
  ],
};

/** React requires the name of a hook to start so, whatever library makes it. */
export function isHookName(name: string): boolean {
  return /^use(?!\p{Ll})/u.test(name);
}

const rxjs = (...names: string[]): Functions => ({ packages: ["rxjs"], names });

export const STREAMS = {
  /** Without arguments, it drops a value that is identical to the one before. */
  distinct: rxjs("distinctUntilChanged"),
  pipe: rxjs("pipe"),
  /** It emits what its callback returns. */
  maps: rxjs("map"),
  /** Without a function among their arguments, these emit a new array each time. */
  packs: rxjs("combineLatest", "combineLatestWith", "withLatestFrom", "zip", "zipWith", "pairwise"),
  /** These emit some of the values that they are given, each at most once. */
  passes: rxjs(
    ...["filter", "tap", "skip", "skipUntil", "skipWhile", "take", "takeUntil", "takeWhile", "startWith"],
    ...["delay", "debounce", "debounceTime", "throttleTime", "auditTime", "sampleTime", "observeOn"],
  ),
};

const vue = (...names: string[]): Functions => ({
  packages: ["vue", "@vue/runtime-core", "@vue/reactivity", "@vue/composition-api"],
  names,
});

export const WATCHERS = {
  /** It calls back when its getter gives another value, unless it has the option `deep`. */
  watch: vue("watch"),
  deepOption: "deep",
  refTypes: vue("Ref", "ShallowRef", "ComputedRef", "WritableComputedRef", "ModelRef"),
  makesRef: vue("ref", "shallowRef", "computed", "toRef", "customRef"),
  makesReactive: vue("reactive", "shallowReactive"),
};
