import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { collectAssets } from "@beltic/generators/internal";
import { build, type Plugin } from "esbuild";
import { locateOwn, locatePackage } from "../files.js";

export interface CompilerBundle {
  /** The name of the file that a `Worker` starts from. */
  readonly entry: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const RUFF = "@astral-sh/ruff-wasm-nodejs";

/** Bundles the real compiler for a worker. Vite's own bundler would take minutes over its libraries. */
export async function bundleCompiler(): Promise<CompilerBundle> {
  const assets = JSON.stringify(collectAssets(), (_, value) => (value instanceof Map ? [...value] : value));
  const generators = createRequire(join(locatePackage("@beltic/generators"), "package.json"));
  const { outputFiles } = await build({
    entryPoints: [locateOwn("dist/worker/main.js")],
    entryNames: "worker.[hash]",
    chunkNames: "part.[hash]",
    assetNames: "[name].[hash]",
    outdir: "compiler",
    write: false,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    loader: { ".wasm": "file" },
    alias: {
      "ruff.wasm": join(dirname(generators.resolve(RUFF)), "ruff_wasm_bg.wasm"),
      path: "pathe",
      "node:path": "pathe",
    },
    absWorkingDir: locateOwn(""),
    define: {
      COMPILER_ASSETS: JSON.stringify(assets),
      // Libraries read these as they load. `String()` gives an empty path.
      "process.env": "{}",
      "process.cwd": "String",
      __dirname: '""',
    },
    plugins: [replaceNodeModules],
    logLevel: "silent",
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  return { entry: [...files.keys()].find((name) => name.startsWith("worker.")) ?? "", files };
}

/** What json-schema-to-typescript imports to read files. The compiler calls none of it. */
const UNUSED = /^(fs|util|cli-color)$/;

/** Any other import of Node's modules fails the bundle, and so a test. */
const replaceNodeModules: Plugin = {
  name: "replace-node-modules",
  setup(bundler) {
    bundler.onResolve({ filter: UNUSED }, ({ path, importer }) => {
      if (path === "fs" && importer.includes("ruff-wasm")) return { path: locateOwn("dist/worker/ruff.js") };
      return /json-schema-to-typescript[\\/]dist/.test(importer) ? { path, namespace: "unused" } : undefined;
    });
    bundler.onLoad({ filter: /^/, namespace: "unused" }, () => ({ contents: "" }));
  },
};
