// Bundles the compiled command into dist/, which is all that an install from a git URL keeps.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { collectLicences } from "./licences.js";
import { manifest, root } from "./workspace.js";

/** The generators look for these one folder above their code. */
const ASSETS = ["templates", "python", "defaults", "spec.schema.json"];

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    main: "packages/cli/dist/main.js",
    // What plug-ins import, in a project that has only this bundle.
    plugin: "generators/dist/plugin.js",
    // The language server starts this as a thread.
    "lint-worker": "generators/dist/editor/lint-worker.js",
    // `generate` starts this as a thread.
    "code-worker": "generators/dist/project/code-worker.js",
  },
  outdir: join(dist, "cli"),
  bundle: true,
  // Each command stays a file of its own, loaded only when it is called.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // The UMD build of jsonc-parser hides its imports from a bundler.
  mainFields: ["module", "main"],
  // A native module cannot be bundled. As a dependency of the root package, npm installs it instead.
  external: Object.keys(manifest.dependencies ?? {}),
  // The bundled CommonJS packages expect these three names.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  define: { __filename: "import.meta.filename", __dirname: "import.meta.dirname" },
  metafile: true,
  logLevel: "warning",
});

writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), collectLicences(Object.keys(metafile.inputs)));
for (const asset of ASSETS) cpSync(join(root, "generators", asset), join(dist, asset), { recursive: true });
cpSync(join(root, "packages/core/src/runtime"), join(dist, "src/runtime"), { recursive: true });
// Ruff, which lays out generated Python, looks for its WebAssembly beside the code that loads it.
const RUFF = "generators/node_modules/@astral-sh/ruff-wasm-nodejs/ruff_wasm_bg.wasm";
cpSync(join(root, RUFF), join(dist, "cli", basename(RUFF)));
cpSync(join(root, "spec"), join(dist, "spec"), { recursive: true });
// The command reads its version from here.
cpSync(join(root, "packages/cli/package.json"), join(dist, "package.json"));
