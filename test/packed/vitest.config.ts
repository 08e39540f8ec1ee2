import { defineConfig } from "vitest/config";

// These tests install from the package registry, so they have a name that `npm test` does not pick up.
export default defineConfig({
  test: {
    include: ["*.packed.ts"],
    globalSetup: "setup.ts",
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
