import { defineConfig } from "vitest/config";

// These tests need Chromium, so they have a name that `npm test` does not pick up.
export default defineConfig({
  test: {
    include: ["*.browser.ts"],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
