import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const SOURCES = {
  "@beltic/core/(.+)": "packages/core/src/$1.ts",
  "@beltic/generators": "generators/src/index.ts",
  "@beltic/generators/editor": "generators/src/editor/index.ts",
  "@beltic/generators/plugin": "generators/src/plugin.ts",
  "@beltic/generators/source": "generators/src/source/index.ts",
  "@beltic/issuer": "packages/issuer/src/index.ts",
  "@beltic/issuer/internal": "packages/issuer/src/internal.ts",
  "@beltic/server": "packages/server/src/index.ts",
  "@beltic/types": "packages/types/generated/index.ts",
  "@beltic/verify": "packages/verify/src/index.ts",
  "@beltic/verify/(agent|express|hono)": "packages/verify/src/$1.ts",
  "@beltic/verify/forms": "packages/verify/src/forms.ts",
  "@beltic/verify/present": "packages/verify/src/present.ts",
  "@beltic/verify/internal": "packages/verify/src/internal.ts",
  "@beltic/verify/validate": "packages/verify/src/validate.ts",
  "#platform": "packages/verify/src/platform/node.ts",
};

/** What the tests that need PostgreSQL share with `npm test`. */
export const base = defineConfig({
  resolve: {
    alias: Object.entries(SOURCES).map(([name, file]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(file, import.meta.url)),
    })),
  },
  // By default one core is left idle, which on a machine with two doubles the time.
  test: { maxWorkers: "100%", testTimeout: 120_000, hookTimeout: 300_000 },
});

export default base;
