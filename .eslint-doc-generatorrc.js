import path from "node:path";
import prettier from "prettier";

export default {
  configEmoji: [
    ["recommended", "✅"],
    ["strict", "🔒"],
  ],
  ignoreConfig: ["disableTypeChecked", "recommended-legacy", "strict-legacy", "disable-type-checked-legacy"],
  // Every rule needs types, so the table has no column for that.
  ruleListColumns: ["name", "description", "configsError", "configsWarn", "hasSuggestions", "options"],
  ruleDocNotices: ["description", "configs", "hasSuggestions", "requiresTypeChecking"],
  postprocess: async (content, file) =>
    prettier.format(content, { ...(await prettier.resolveConfig(path.resolve(file))), parser: "markdown" }),
};
