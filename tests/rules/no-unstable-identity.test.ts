import rule from "../../src/rules/no-unstable-identity.js";
import { ROOT } from "../support/programs.js";
import { testRule } from "../support/rule-tester.js";

const REACT = `import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from "react";
declare function load(ids: readonly string[]): Promise<void>;
declare function useQuery(): { data?: string[] };`;
const REDUX = `import { shallowEqual, useSelector } from "react-redux"; import { createSelector } from "reselect";
interface State { user: string; cart?: string[]; todos: { done: boolean }[] }`;
const ZUSTAND = `import { create } from "zustand"; import { useShallow } from "zustand/react/shallow";
const useCounts = create(() => ({ cats: 1, dogs: 2 }));`;
const RXJS = `import { combineLatest, distinctUntilChanged, filter, map, type Observable } from "rxjs";
declare const sizes: Observable<{ width: number; height: number; tags: string[] }>;`;
const VUE = `import { reactive, ref, watch, type Ref } from "vue"; declare function refresh(): void;`;
const TSX = { filename: "file.tsx" };

const silent = (name, header, code, extras) => ({ name, code: `${header}\n${code}`, ...extras });
const faulty = (name, messageId, header, code, { fix, ...extras } = {}) => ({
  ...silent(name, header, code, extras),
  errors: [{ messageId, suggestions: fix ? [{ messageId: fix.id, output: `${header}${fix.output}` }] : [] }],
});
/** A case whose suggestion replaces the marked literal. */
const hoisted = (name, messageId, header, code, extras) =>
  faulty(name, messageId, header, code.replace("«[]»", "[]"), {
    fix: { id: "hoist", output: `\n\nconst EMPTY_LIST: never[] = [];\n${code.replace("«[]»", "EMPTY_LIST")}` },
    ...extras,
  });

testRule("no-unstable-identity", rule, {
  ruledOut: [
    silent(
      "a default from the module",
      REACT,
      "const NONE: string[] = []; export function List({ ids = NONE }) { useEffect(() => void load(ids), [ids]); }",
    ),
    silent(
      "a primitive default",
      REACT,
      "export function List({ id = '' }) { useEffect(() => void load([id]), [id]); }",
    ),
    silent(
      "a part of a default",
      REACT,
      "export function List({ ids = [] }) { useEffect(() => void load([]), [ids.length]); }",
    ),
    silent(
      "what exhaustive-deps reports",
      REACT,
      "export function List(props: { ids?: string[] }) { const ids = props.ids ?? []; useEffect(() => void load(ids), [ids]); }",
    ),
    silent(
      "what a parent passes",
      REACT,
      "function List({ ids }: { ids: string[] }) { useEffect(() => void load(ids), [ids]); return null; } export const App = () => <List ids={[]} />;",
      TSX,
    ),
    silent(
      "a memoized list",
      REACT,
      "export function List({ all }: { all: string[] }) { const ids = useMemo(() => all.filter(Boolean), [all]); useEffect(() => void load(ids), [ids]); }",
    ),
    silent(
      "a piece of text",
      REACT,
      "export function List({ id }: { id: string }) { const short = id.slice(0, 4); useEffect(() => void load([short]), [short]); }",
    ),
    silent(
      "a namesake of a hook",
      "declare function useEffect(run: () => void, all: unknown[]): void;",
      "export function List({ ids = [] }) { useEffect(() => {}, [ids]); }",
    ),
    silent(
      "a selector with an equality",
      REDUX,
      "export const useBoth = () => useSelector((state: State) => [state.user, state.cart], shallowEqual);",
    ),
    silent(
      "a count of a new list",
      REDUX,
      "export const useDone = () => useSelector((state: State) => state.todos.filter((todo) => todo.done).length);",
    ),
    silent(
      "an element of a new list",
      REDUX,
      "export const useDone = () => useSelector((state: State) => state.todos.filter((todo) => todo.done)[0]);",
    ),
    silent(
      "a memoized selector",
      REDUX,
      "const done = createSelector([(state: State) => state.todos], (todos) => todos.filter((todo) => todo.done)); export const useDone = () => useSelector(done);",
    ),
    silent(
      "a selector that a test calls with literals",
      REDUX,
      "const cart = (state: State) => state.cart; cart({ user: '', cart: [], todos: [] }); export const useCart = () => useSelector(cart);",
    ),
    silent(
      "a snapshot that is kept",
      REACT,
      `let last: number[] = []; declare const size: number, subscribe: () => () => void;
export const useSize = () => useSyncExternalStore(subscribe, () => { if (last[0] === size) return last; const next = [size]; last = next; return next; });`,
    ),
    silent(
      "useShallow",
      ZUSTAND,
      "export const useBoth = () => useCounts(useShallow((state) => [state.cats, state.dogs]));",
    ),
    silent("a stream of members", RXJS, "sizes.pipe(map((size) => size.tags), distinctUntilChanged());"),
    silent(
      "a stream with a comparer",
      RXJS,
      "sizes.pipe(map(({ width }) => ({ width })), distinctUntilChanged((a, b) => a.width === b.width));",
    ),
    silent("a test before the map", RXJS, "sizes.pipe(distinctUntilChanged(), map(({ width }) => ({ width })));"),
    silent(
      "combined values that are projected",
      RXJS,
      "combineLatest([sizes, sizes], (a, b) => a.width + b.width).pipe(distinctUntilChanged());",
    ),
    silent("a getter of the value", VUE, "const page = ref(1); watch(() => page.value, refresh);"),
    silent("a deep watcher", VUE, "const page = ref(1); watch(() => page, refresh, { deep: true });"),
    silent(
      "a ref that can be replaced",
      VUE,
      "export function follow(props: { page: Ref<number> }) { watch(() => props.page, refresh); }",
    ),
  ],
  potential: [
    silent(
      "a request that a flag lets through once",
      REACT,
      "declare const done: { current: boolean }; export function List({ all }: { all: string[] }) { const ids = all.filter(Boolean); useEffect(() => { if (done.current) return; done.current = true; void load(ids); }, [ids]); }",
      { unless: "cheap" },
    ),
    silent(
      "a plain memo over a default that a caller in view relies on",
      REACT,
      "function List({ ids = [] }: { ids?: string[] }) { return useMemo(() => ids.join(), [ids]); } export const App = () => <List />;",
      { ...TSX, unless: "cheap" },
    ),
    silent(
      "a callback of a component that a table holds",
      REACT,
      "export function List({ ids = [] }: { ids?: string[] }) { return useCallback(() => load(ids), [ids]); }",
      { files: { "inputs.ts": 'import { List } from "./file"; export const inputs = [List];' }, unless: "cheap" },
    ),
    silent(
      "a call to the parent that waits for an event",
      REACT,
      "declare const page: any; export function Menu({ ids = [], onClose }: { ids?: string[]; onClose(ids: string[]): void }) { useEffect(() => { const close = () => onClose(ids); page.addEventListener('click', close); return () => page.removeEventListener('click', close); }, [ids]); }",
      { unless: "cheap" },
    ),
    silent(
      "state that is set only when its contents differ",
      REACT,
      "export function List({ ids = [] }: { ids?: string[] }) { const [rows, setRows] = useState(ids); useEffect(() => { if (JSON.stringify(ids) !== JSON.stringify(rows)) setRows([...ids]); }, [ids, rows]); }",
      { unless: "cheap" },
    ),
    silent(
      "a default function that the effect calls",
      REACT,
      "export function Plot({ measure = () => 1 }) { const [, setWidth] = useState(0); useEffect(() => setWidth(measure()), [measure]); }",
      { unless: "cheap" },
    ),
    silent(
      "an effect that sets state only for a list with items",
      REACT,
      "export function List() { const { data = [] } = useQuery(); const [, set] = useState<string[]>(); useEffect(() => { if (data.length > 0) set(data); }, [data]); }",
      { unless: "cheap" },
    ),
    silent(
      "an effect that only puts a listener back",
      REACT,
      "declare const page: any; const make = () => () => {}; export function Keys() { const onKey = make(); useEffect(() => { page.addEventListener('keyup', onKey); return () => page.removeEventListener('keyup', onKey); }, [onKey]); }",
      { unless: "cheap" },
    ),
    silent(
      "a default for the props, which React always gives",
      REACT,
      "export function List(props: { ids?: string[] } = {}) { useEffect(() => void load([]), [props]); return <ul />; }",
      { ...TSX, unless: "every caller gives a value" },
    ),
    silent(
      "an effect that only logs a default",
      REACT,
      "export function useIds(ids: string[] = []) { useEffect(() => console.log(ids), [ids]); }",
      { unless: "cheap" },
    ),
    silent(
      "an input of reselect whose result is a number",
      REDUX,
      "export const count = createSelector([(state: State) => state.cart ?? []], (cart) => cart.length);",
      { unless: "cheap" },
    ),
    silent(
      "a default that no caller uses",
      REACT,
      "function List({ ids = [] }: { ids?: string[] }) { useEffect(() => void load(ids), [ids]); return null; } export const App = () => <List ids={['a']} />;",
      { ...TSX, unless: "every caller gives a value" },
    ),
    silent(
      "a memo over a default while data loads",
      REACT,
      "export function List() { const { data = [] } = useQuery(); return useMemo(() => data.join(), [data]); }",
      { unless: "cheap" },
    ),
    silent(
      "an effect that sets a number",
      REACT,
      "export function List({ all }: { all: string[] }) { const [, setCount] = useState(0); const ids = all.filter(Boolean); useEffect(() => setCount(ids.length), [ids]); }",
      { unless: "cheap" },
    ),
    silent(
      "a stream that is only sometimes new",
      RXJS,
      "sizes.pipe(map((size) => (size.width ? size.tags : [])), distinctUntilChanged());",
      { unless: "other results" },
    ),
    silent("a selector in a test", REDUX, "export const useBoth = () => useSelector((state: State) => [state.user]);", {
      filename: "file.test.ts",
      unless: "test",
    }),
  ],
  invalid: [
    faulty(
      "a list that lodash makes",
      "selector",
      `import { sortBy } from "lodash"; ${REDUX}`,
      "export const useTodos = () => useSelector((state: State) => sortBy(state.todos, 'done'));",
    ),
    faulty(
      "a store that a hook gives",
      "selector",
      ZUSTAND,
      "const useShared = () => useCounts; export function Sum() { const store = useShared(); return store((state) => [state.cats]); }",
    ),
    faulty(
      "a typed hook behind a path alias",
      "selector",
      'import { useAppSelector } from "store/hooks";',
      "export const useNames = () => useAppSelector((state) => state.names.map(String));",
      {
        files: {
          "hooks.ts":
            'import { useSelector } from "react-redux"; export const useAppSelector = useSelector.withTypes<{ names: number[] }>();',
        },
        compilerOptions: { paths: { "store/hooks": ["./hooks.ts"] }, pathsBasePath: ROOT },
      },
    ),
    hoisted(
      "a default that an effect tells the parent about",
      "default",
      REACT,
      "export function List({ ids = «[]», onChange }: { ids?: string[]; onChange(ids: string[]): void }) { useEffect(() => onChange(ids), [ids]); }",
    ),
    hoisted(
      "a prop's default in two hooks",
      "default",
      REACT,
      "export function List({ ids = «[]» }: { ids?: string[] }) { useEffect(() => void load(ids), [ids]); return useMemo(() => ids.join(), [ids]); }",
    ),
    hoisted(
      "a default that a caller relies on, from which a memo builds an instance",
      "default",
      REACT,
      "function List({ ids = «[]» }: { ids?: string[] }) { return useMemo(() => new Store(ids), [ids]); } declare const Store: any; export const App = () => <List />;",
      TSX,
    ),
    hoisted(
      "the default of a hook's parameter",
      "default",
      REACT,
      "export function useRows(ids: string[] = «[]») { return useCallback(() => load(ids), [ids]); }",
    ),
    hoisted(
      "a query's default that an effect copies to state",
      "default",
      REACT,
      "export function List() { const { data = «[]» } = useQuery(); const [, setRows] = useState<string[]>([]); useEffect(() => setRows(data), [data]); }",
    ),
    hoisted(
      "a default that reaches an effect through a memo",
      "default",
      REACT,
      "export function List() { const { data = «[]» } = useQuery(); const [, setRows] = useState<string[]>([]); const rows = useMemo(() => data.toSorted(), [data]); useEffect(() => setRows([...rows]), [rows]); }",
    ),
    faulty(
      "a default that is filled, and so cannot be shared",
      "default",
      REACT,
      "export function List({ ids = [] }: { ids?: string[] }) { ids.push('all'); useEffect(() => void load(ids), [ids]); }",
    ),
    faulty(
      "a default in JavaScript without types",
      "default",
      'import * as React from "preact/absent";',
      "export function List(props) { const [, setSort] = React.useState(); const { sort = { by: 'name' } } = props; React.useEffect(() => setSort(sort), [sort]); }",
      { filename: "file.js" },
    ),
    faulty(
      "a filtered list that starts a request",
      "dependency",
      REACT,
      "export function List({ all }: { all: string[] }) { const ids = all.filter(Boolean); useEffect(() => void load(ids), [ids]); }",
    ),
    faulty(
      "a function from a hook in another file",
      "dependency",
      `${REACT} import { useUser } from "./user";`,
      "export function Badge() { const { may } = useUser(); useEffect(() => { if (may()) void load([]); }, [may]); }",
      { files: { "user.ts": "export function useUser() { const may = () => true; return { may }; }" } },
    ),
    faulty(
      "a selector of a tuple",
      "selector",
      REDUX,
      "export const useBoth = () => useSelector((state: State) => [state.user, state.cart]);",
    ),
    hoisted(
      "a selector's fallback",
      "selector",
      REDUX,
      "export const useCart = () => useSelector((state: State) => state.cart || «[]»);",
    ),
    faulty(
      "a typed hook and a named selector",
      "selector",
      REDUX,
      "const useAppSelector = useSelector.withTypes<State>(); const done = (state: State) => state.todos.filter((todo) => todo.done); export const useDone = () => useAppSelector(done);",
    ),
    faulty(
      "a selector from a factory in another file",
      "selector",
      `${REDUX} import { keysOf } from "./selectors";`,
      "export const useKeys = () => useSelector(keysOf('user'));",
      {
        files: { "selectors.ts": "export const keysOf = (part: string) => (state: any) => Object.keys(state[part]);" },
      },
    ),
    hoisted(
      "an input of reselect",
      "selector",
      REDUX,
      "export const count = createSelector([(state: State) => state.cart ?? «[]»], (cart) => cart.toSorted());",
    ),
    faulty(
      "a store's hook",
      "selector",
      ZUSTAND,
      "export const useBoth = () => useCounts(({ cats, dogs }) => ({ cats, dogs }));",
    ),
    faulty(
      "a snapshot",
      "selector",
      REACT,
      "declare const subscribe: () => () => void; export const useSize = () => useSyncExternalStore(subscribe, () => ({ width: 1 }));",
    ),
    faulty(
      "a stream of literals",
      "stream",
      RXJS,
      "sizes.pipe(map(({ width }) => ({ width })), filter(Boolean), distinctUntilChanged());",
    ),
    faulty(
      "a map in an earlier pipe",
      "stream",
      RXJS,
      "const tags = sizes.pipe(map((size) => size.tags.map(String))); tags.pipe(distinctUntilChanged());",
    ),
    faulty("combined values", "stream", RXJS, "combineLatest([sizes, sizes]).pipe(distinctUntilChanged());"),
    faulty("a getter of a ref", "ref", VUE, "const page = ref(1); watch(() => page, () => refresh());", {
      fix: { id: "readValue", output: "\nconst page = ref(1); watch(() => page.value, () => refresh());" },
    }),
    faulty(
      "a ref that is a parameter, among other sources",
      "ref",
      VUE,
      "export function follow(page: Ref<number>, size: Ref<number>) { watch([size, () => page], refresh); }",
    ),
    faulty(
      "a getter of a reactive object",
      "reactive",
      VUE,
      "const query = reactive({ page: 1 }); watch(() => query, refresh);",
    ),
  ],
});
