import lodash from "lodash";
import { createElement, memo } from "react";
import { renderToString } from "react-dom/server";
import { Provider, useSelector } from "react-redux";
import { createSelector, lruMemoize } from "reselect";
import { distinctUntilChanged, distinctUntilKeyChanged, of, sequenceEqual } from "rxjs";
import { describe, expect, it, vi } from "vitest";
import { createStore } from "zustand";
import { subscribeWithSelector } from "zustand/middleware";
import { equalityCallbacksIn } from "../../src/model/relations/equality-callbacks.js";
import { checkedFileOf } from "../support/findings.js";

const twice = (fn) => [fn(1), fn(2)];

describe("a library calls what it is given with two values", () => {
  it.each([
    ["distinctUntilChanged", (test) => of(1, 2).pipe(distinctUntilChanged(test)).subscribe()],
    ["distinctUntilKeyChanged", (test) => of({ n: 1 }, { n: 2 }).pipe(distinctUntilKeyChanged("n", test)).subscribe()],
    [
      "sequenceEqual",
      (test) =>
        of(1)
          .pipe(sequenceEqual(of(2), test))
          .subscribe(),
    ],
    ["uniqWith", (test) => lodash.uniqWith([1, 2], test)],
    ...["unionWith", "xorWith", "intersectionWith", "differenceWith", "pullAllWith"].map((name) => [
      name,
      (test) => lodash[name]([1], [2], test),
    ]),
    ["lruMemoize", (test) => twice(lruMemoize(String, test))],
    [
      "createSelector",
      (test) =>
        twice(createSelector([Number], String, { memoize: lruMemoize, memoizeOptions: { equalityCheck: test } })),
    ],
    [
      "subscribe",
      (test) => {
        const store = createStore(subscribeWithSelector(() => ({ n: 1 })));
        store.subscribe(({ n }) => n, String, { equalityFn: test });
        store.setState({ n: 2 });
      },
    ],
    [
      "useSelector",
      (test) => {
        const store = { getState: () => ({}), subscribe: () => () => {}, dispatch: () => {} };
        let calls = 0;
        // Its check of the selector's stability compares two results in the first render.
        const Count = () => useSelector(() => ++calls, { equalityFn: test, devModeChecks: { stabilityCheck: "once" } });
        renderToString(createElement(Provider, { store }, createElement(Count)));
      },
    ],
    ["memo", (test) => memo(() => null, test).compare(1, 2)],
  ])("%s", (name, use) => {
    const test = vi.fn(() => name === "useSelector");
    use(test);
    expect(test.mock.calls.map((values) => values.slice(0, 2).sort())).toContainEqual([1, 2]);
  });
});

describe("equalityCallbacksIn", () => {
  const TEST = "(a: any, b: any) => a.id === b.id";
  const component = (options, member) => `import { Component } from "@angular/core";
    @Component({ ${options} }) export class Picker { ${member} = ${TEST}; }`;

  it.each([
    [["props"], `import React from "react"; React.memo(() => null, ${TEST});`],
    [["items"], `import uniqWith from "lodash/uniqWith"; const test = ${TEST}; uniqWith([], test);`],
    [["pairs"], `import _ from "lodash"; _.differenceWith([], [], ${TEST});`],
    [["versions"], `import { useSelector } from "react-redux"; useSelector((state) => state, ${TEST});`],
    [["versions"], `import { signal } from "@angular/core"; signal({}, { equal: ${TEST} });`],
    [["items"], component(`template: '<select [compareWith]="byId"></select>'`, "byId")],
    [["items"], component(`templateUrl: "./picker.html"`, "compareWith")],
    [[], component(`template: "<select></select>"`, "compareWith")],
    [[], `const memo = (...values: unknown[]) => values; memo(() => null, ${TEST});`],
  ])("finds %j in %s", (expected, code) => {
    const { project, sourceFile } = checkedFileOf({ code });
    expect(equalityCallbacksIn(project, sourceFile).map(({ compares }) => compares)).toEqual(expected);
  });
});
