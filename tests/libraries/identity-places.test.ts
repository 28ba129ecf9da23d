import lodash from "lodash";
// Runs each library, to show that it does what src/libraries/identity-places.ts says.
import * as React from "react";
import { Provider, shallowEqual, useSelector } from "react-redux";
import { act, create } from "react-test-renderer";
import { legacy_createStore as createStore } from "redux";
import { createSelector } from "reselect";
import * as rx from "rxjs";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import * as vue from "vue";
import * as zustand from "zustand";
import { useShallow } from "zustand/react/shallow";
import { COLLECTION_MAKERS, DEPENDENCY_HOOKS, STREAMS, WATCHERS } from "../../src/libraries/identity-places.js";

let muted = [];
beforeEach(() => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  // The libraries warn of the very faults that are shown here.
  muted = ["warn", "error"].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
});
afterEach(() => {
  vi.unstubAllGlobals();
  for (const spy of muted) spy.mockRestore();
});

/** Mounts a component that calls a hook. */
function mount(hook, wrap = (element) => element) {
  const Component = vi.fn(() => void hook());
  const element = () => wrap(React.createElement(Component));
  let root;
  act(() => void (root = create(element())));
  return { renders: () => Component.mock.calls.length, renderAgain: () => act(() => root.update(element())) };
}

describe("React", () => {
  it.each(DEPENDENCY_HOOKS.flatMap(({ names }) => names))("repeats %s for a new dependency alone", (name) => {
    const runsWith = (dependency) => {
      const seen = new Set();
      mount(() => {
        const callback = () => void seen.add(callback);
        const result = React[name](callback, [dependency()]);
        if (result) seen.add(result);
      }).renderAgain();
      return seen.size;
    };
    const shared = [];
    expect([runsWith(() => []), runsWith(() => shared)]).toEqual([2, 1]);
  });

  it("renders for ever on a new snapshot", () => {
    const subscribe = () => () => {};
    expect(() => mount(() => React.useSyncExternalStore(subscribe, () => ({})))).toThrow("Maximum update depth");
  });
});

it("react-redux renders after any action, unless it has an equality", () => {
  const rendersWith = (equality) => {
    const store = createStore((state = { cats: 1 }) => ({ ...state }));
    const { renders } = mount(
      () => useSelector((state) => [state.cats], equality),
      (element) => React.createElement(Provider, { store }, element),
    );
    act(() => void store.dispatch({ type: "unrelated" }));
    return renders();
  };
  expect([rendersWith(undefined), rendersWith(shallowEqual)]).toEqual([2, 1]);
});

it("zustand renders for ever, unless the selector is wrapped", () => {
  const useCounts = zustand.create(() => ({ cats: 1 }));
  const selector = (state) => [state.cats];
  expect(() => mount(() => useCounts(selector))).toThrow("Maximum update depth");
  expect(() => mount(() => zustand.useStore(useCounts, selector))).toThrow("Maximum update depth");
  expect(mount(() => useCounts(useShallow(selector))).renders()).toBe(1);
});

it("reselect computes again for a new input", () => {
  const runsWith = (input) => {
    const selector = createSelector([input], (cart) => cart.length);
    for (const state of [{}, {}]) selector(state);
    return selector.recomputations();
  };
  const shared = [];
  expect([runsWith(() => []), runsWith(() => shared)]).toEqual([2, 1]);
});

describe("RxJS", () => {
  const countOf = (stream) => rx.lastValueFrom(stream.pipe(rx.distinctUntilChanged(), rx.count()));
  const same = rx.of(1, 1, 1);

  it("drops no new object", async () => {
    expect([await countOf(same.pipe(rx.map((n) => ({ n })))), await countOf(same)]).toEqual([3, 1]);
  });

  it.each(STREAMS.packs.names)("makes new arrays in %s", async (name) => {
    const stream = name in { combineLatest: 1, zip: 1 } ? rx[name]([same, same]) : same.pipe(rx[name](same));
    expect(await countOf(stream)).toBeGreaterThan(1);
  });

  it("has every operator that is said to pass values on", () => {
    expect(STREAMS.passes.names.filter((name) => !(name in rx))).toEqual([]);
  });
});

it("Vue sees no change through a getter of a container, unless it is deep", () => {
  const callsOf = (container, options) => {
    const callback = vi.fn();
    vue.watch(() => container, callback, { flush: "sync", ...options });
    container.value++;
    return callback.mock.calls.length;
  };
  for (const make of [() => vue.ref(0), () => vue.reactive({ value: 0 })])
    expect([callsOf(make()), callsOf(make(), { [WATCHERS.deepOption]: true })]).toEqual([0, 1]);
});

describe("lodash", () => {
  it.each(COLLECTION_MAKERS.names)("gives another object on each call of %s", (name) => {
    for (const list of [[], [1]]) expect(lodash[name](list)).not.toBe(lodash[name](list));
  });
});
