import { createRule } from "../utils/create-rule.js";

export default createRule({
  name: "no-unstable-identity",
  meta: { type: "problem", docs: { description: "Not written yet", recommended: "warn" }, schema: [], messages: {} },
  check() {},
});
