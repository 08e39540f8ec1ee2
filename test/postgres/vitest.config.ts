import { defineConfig, mergeConfig } from "vitest/config";
import { base } from "../../vitest.config.js";

/** The tests of SQLite's file, which PostgreSQL does not have. */
const SQLITE_ALONE = ["lifecycle/damage.test.ts", "lifecycle/format.test.ts"];

// The lifecycle's and the server's tests run here a second time, and those that need PostgreSQL have a name that `npm test` leaves out.
export default mergeConfig(
  base,
  defineConfig({
    test: {
      dir: `${import.meta.dirname}/..`,
      include: ["lifecycle/*.test.ts", "server/*.test.ts", "pages/*.test.ts", "postgres/*.postgres.ts"],
      exclude: SQLITE_ALONE,
      globalSetup: "setup.ts",
      testTimeout: 300_000,
    },
  }),
);
