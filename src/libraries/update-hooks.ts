// Where UI frameworks hand over the old and the new props. They compare them by identity, and so may the code there.

/** The methods and options of React, Angular and Lit. */
export const UPDATE_HOOKS: ReadonlySet<string> = new Set([
  "componentDidUpdate",
  "componentWillReceiveProps",
  "componentWillUpdate",
  "getDerivedStateFromProps",
  "getSnapshotBeforeUpdate",
  "hasChanged",
  "ngOnChanges",
  "shouldComponentUpdate",
  "UNSAFE_componentWillReceiveProps",
  "UNSAFE_componentWillUpdate",
]);

/** The functions of React and Vue that take such a hook as their second argument. Vue's `watch` is also a group of options. */
export const HOOK_TAKERS: ReadonlySet<string> = new Set(["memo", "watch", "$watch"]);

/** The types of what React's `useRef` returns. */
export const REF_TYPES: ReadonlySet<string> = new Set(["MutableRefObject", "RefObject"]);

/** The files whose top-level variables belong to one instance of a component. */
export const COMPONENT_FILE = /\.(vue|svelte)(\.[jt]sx?)?$/;
