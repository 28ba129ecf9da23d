import fc from "fast-check";
import { expect, it } from "vitest";
import { compareWithNode, sampling } from "./differential.js";
import { expressions, statements } from "./generators.js";

it.each([
  ["operators and coercions", expressions("any"), 600],
  ["numbers", expressions("num"), 250],
  ["texts", expressions("str"), 250],
  ["arrays", expressions("list"), 250],
  ["statements", statements, 300],
])("agrees with Node on generated %s", (_, arbitrary, count) => {
  const bodies = fc.sample(arbitrary, sampling(count));
  const { differences, givenUp } = compareWithNode(bodies);
  expect(differences).toEqual([]);
  expect(givenUp.length / bodies.length).toBeLessThan(0.03);
});
