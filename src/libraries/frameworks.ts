// What the evaluator knows of the frameworks that application code is written in.

/** They give a holder whose content code can change at any time: in Vue and React. */
export const STATE_HOLDERS: ReadonlySet<string> = new Set(["ref", "shallowRef", "reactive", "useRef"]);

/** The groups of functions in a Vue component or a store, and whether `this` has the group's own members as methods. */
export const COMPONENT_GROUPS: ReadonlyMap<string, { readonly areMethods: boolean }> = new Map([
  ["methods", { areMethods: true }],
  ["actions", { areMethods: true }],
  ["computed", { areMethods: false }],
  ["watch", { areMethods: false }],
  ["getters", { areMethods: false }],
]);

/** MobX's functions that make an object observable. It reads as it did before, and they return it. */
export const OBSERVING_FUNCTIONS: ReadonlySet<string> = new Set(["makeObservable", "makeAutoObservable", "observable"]);
