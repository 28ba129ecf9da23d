import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // These install packages, and run with `npm run test:consumers`.
    exclude: ["tests/consumers/**"],
    // The first typed case in a worker parses TypeScript's library files.
    testTimeout: 120_000,
    // Sharing a worker lets test files share those parsed files.
    isolate: false,
  },
});
