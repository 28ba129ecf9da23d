import { recognising } from "./convention.js";

export const namesRequest = recognising({
  name: "request-parameter",
  reason: "A first parameter called `req` is an HTTP request, whose `params` and `query` hold text.",
  examples: ["req"],
  read: (phrase) => phrase === "req",
});
