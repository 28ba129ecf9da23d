import { rules } from "./rules/index.js";

export default { meta: { name: "eslint-plugin-comparison" }, rules };
