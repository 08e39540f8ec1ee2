import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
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

const resolve = {
  alias: Object.entries(SOURCES).map(([name, file]) => ({
    find: new RegExp(`^${name}$`),
    replacement: fileURLToPath(new URL(file, import.meta.url)),
  })),
};

const TIMEOUTS = { testTimeout: 120_000, hookTimeout: 300_000 };

/** By default one core is left idle, which on a machine with two doubles the time. */
const maxWorkers = "100%";

/** What the tests that need PostgreSQL share with `npm test`. */
export const base = defineConfig({ resolve, test: { ...TIMEOUTS, maxWorkers } });

const FILES = globSync("**/*.test.ts", { cwd: import.meta.dirname, ignore: "**/node_modules/**" });

/**
 * Says whether a file needs a process of its own, since it replaces a module or the clock. The manual's examples go
 * with those, because they take longest and that project starts first.
 */
function isIsolated(file: string): boolean {
  const source = readFileSync(new URL(file, import.meta.url), "utf8");
  return file.startsWith("test/docs/") || /\bvi\.(mock|doMock|useFakeTimers|setSystemTime)\(/.test(source);
}

// The other files share a process, and so the modules that it has loaded. Each must leave no state behind.
const projects = [true, false].map((isolate) => ({
  resolve,
  test: {
    ...TIMEOUTS,
    name: isolate ? "isolated" : "shared",
    include: FILES.filter((file) => isIsolated(file) === isolate),
    isolate,
    unstubEnvs: true,
    unstubGlobals: true,
    // As in the command's main.ts: tests run most of their code too few times to repay optimising it.
    execArgv: process.versions.v8.startsWith("11.3.") ? ["--interrupt-budget=1000000"] : [],
    // Each process that a test starts would read these certificates, and none reaches the network.
    env: { NODE_EXTRA_CA_CERTS: "" },
  },
}));

export default defineConfig({ test: { maxWorkers, projects } });
