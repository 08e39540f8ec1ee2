import { defineConfig } from "vitest/config";

// This test needs a Redis server, so it has a name that `npm test` does not pick up.
export default defineConfig({
  test: { include: ["*.redis.ts"], testTimeout: 120_000, hookTimeout: 600_000 },
});
