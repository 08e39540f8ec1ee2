import { defineConfig } from "vitest/config";

// These tests need Python, so they have a name that `npm test` does not pick up.
export default defineConfig({
  test: {
    include: ["*.python.ts"],
    globalSetup: "setup.ts",
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
