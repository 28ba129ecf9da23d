import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/consumers/*.test.ts"],
    globalSetup: "tests/consumers/pack.ts",
    // Installing from a cold cache is slow.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
