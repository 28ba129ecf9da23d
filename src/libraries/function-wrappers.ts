/** The functions that take a function first, and give one that passes its arguments on to it and returns its result. */
export const FUNCTION_WRAPPERS: readonly { readonly packages: readonly string[]; readonly names: readonly string[] }[] =
  [
    { packages: ["react", "preact"], names: ["memo", "forwardRef", "useCallback"] },
    { packages: ["mobx-react", "mobx-react-lite"], names: ["observer"] },
    { packages: ["lodash", "lodash-es"], names: ["memoize", "once", "debounce", "throttle"] },
  ];
