import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { defineConfig, mergeConfig } from "vitest/config";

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

const FILES = globSync("**/*.test.ts", { cwd: import.meta.dirname, ignore: "**/node_modules/**" });

/** A file that replaces a module or the clock needs a process of its own. */
const REPLACES = /\bvi\.(mock|doMock|useFakeTimers|setSystemTime)\(/;

/** The manual's examples go with those, since they run first, and it takes longest. */
const ISOLATED = FILES.filter(
  (file) =>
    file.startsWith("test/docs/") || REPLACES.test(readFileSync(new URL(file, import.meta.url), "utf8")),
);

// The other files share a process, and so the modules that it has loaded. Each must leave no state behind.
export default mergeConfig(base, {
  test: {
    unstubEnvs: true,
    unstubGlobals: true,
    projects: [
      { extends: true, test: { name: "isolated", include: ISOLATED } },
      {
        extends: true,
        test: {
          name: "shared",
          include: ["**/*.test.ts"],
          exclude: [...ISOLATED, "**/node_modules/**"],
          isolate: false,
        },
      },
    ],
  },
});
