import { expect, it } from "vitest";
import { reportersIn } from "./all-rules.js";
import { HARD_INPUTS } from "./hard-inputs.js";

const FAULT = "export const ranked = (all: { rank: number }[]) => all.sort((a, b) => (a.rank > b.rank ? 1 : 0));";

it.each(Object.entries(HARD_INPUTS))("finds only the plain fault beside %s", (_, code) => {
  expect(reportersIn(`${code}\n${FAULT}`)).toEqual(["consistent-comparator"]);
});
