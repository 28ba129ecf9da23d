import type ts from "typescript";
import { SetupError } from "./setup-error.js";

/** A piece of code whose analysis threw, so that it was not checked. */
export interface Failure {
  readonly node: ts.Node;
  readonly error: unknown;
}

/** The check that is running. Facts are cached for all rules, so they cannot be handed one rule's context. */
let running: { readonly file: ts.SourceFile; readonly failures: Failure[] } | undefined;

/** Runs a check of a file, and gives what failed in it. */
export function failuresOf(file: ts.SourceFile, check: () => void): Failure[] {
  const [outer, failures] = [running, [] as Failure[]];
  running = { file, failures };
  try {
    forEachSafely([file], check);
    return failures;
  } finally {
    running = outer;
  }
}

/** Visits items one by one, so that an exception in one loses no report on the others. */
export function forEachSafely<Item extends object>(items: Iterable<Item>, visit: (item: Item) => void): void {
  for (const item of items) {
    try {
      visit(item);
    } catch (error) {
      if (!running || error instanceof SetupError) throw error;
      running.failures.push({
        node: [item, ...Object.values<unknown>(item as never)].find(isNode) ?? running.file,
        error,
      });
    }
  }
}

/** `flatMap` for what is gathered from a whole file. An item whose analysis throws is left out. */
export function flatMapSafely<Item extends object, Result>(
  items: Iterable<Item>,
  gather: (item: Item) => Result | readonly Result[],
): Result[] {
  const results: (Result | readonly Result[])[] = [];
  forEachSafely(items, (item) => results.push(gather(item)));
  return results.flat() as Result[];
}

function isNode(value: unknown): value is ts.Node {
  return typeof value === "object" && value !== null && "getSourceFile" in value;
}
