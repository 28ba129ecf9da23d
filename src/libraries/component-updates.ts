/** The methods of a React class that get other props, and other state, to hold against the current ones. */
export const UPDATE_METHODS: ReadonlySet<string> = new Set([
  "shouldComponentUpdate",
  "componentDidUpdate",
  "componentWillUpdate",
  "componentWillReceiveProps",
  "UNSAFE_componentWillUpdate",
  "UNSAFE_componentWillReceiveProps",
  "getSnapshotBeforeUpdate",
]);

export const CLASS_COMPONENT = { props: "props", render: "render", comparer: "shouldComponentUpdate" } as const;

/** The hook whose function runs while the component renders. */
export const RENDERING_HOOK = "useMemo";

/** The hooks that take an argument on the first render only. */
export const INITIALISING_HOOKS: ReadonlySet<string> = new Set(["useState", "useRef", "useReducer"]);
