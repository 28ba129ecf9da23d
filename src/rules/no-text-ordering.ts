import { createRule } from "../utils/create-rule.js";

export default createRule({
  name: "no-text-ordering",
  meta: { type: "problem", docs: { description: "Not written yet", recommended: "warn" }, schema: [], messages: {} },
  check() {},
});
