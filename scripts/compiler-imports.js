// How the merged compiler reaches what it imports. Loading is a large part of a run of `beltic generate`.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./workspace.js";

/** These find files from their own place, or hold a class that the modules which are not merged share. */
const KEPT_APART = /^@beltic\/core\/runtime-files$|^\.[./]*\/(assets|project-error)\.js$/;

/** To `import` a CommonJS library, Node parses it twice more: for its format, and for the names that it exports. */
const COMMON_JS = /^(@babel\/code-frame|iso-639-1|json-schema-to-typescript|refa|ts-morph)(\/|$)/;

/** Libraries of many modules, which are copied in. The ES build of yaml reads no environment variable for each token. */
const COPIED = {
  handlebars: "generators/node_modules/handlebars/dist/cjs/handlebars.js",
  "jsonc-parser": "packages/core/node_modules/jsonc-parser/lib/esm/main.js",
  yaml: "generators/node_modules/yaml/browser/index.js",
};

/** @type {import("esbuild").Plugin} */
export const compilerImports = {
  name: "compiler-imports",
  setup(bundler) {
    const options = bundler.initialOptions;
    options.banner = {
      js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);',
    };
    options.entryPoints = {
      index: "dist/index.js",
      "code-worker": "dist/project/code-worker.js",
    };
    bundler.onResolve({ filter: KEPT_APART }, ({ path }) => ({
      path: path.startsWith(".") ? `../${basename(path)}` : path,
      external: true,
      sideEffects: false,
    }));

    bundler.onResolve({ filter: COMMON_JS }, ({ path, namespace }) =>
      namespace === "required"
        ? { path, external: true }
        : { path, namespace: "required", sideEffects: false },
    );
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));

    bundler.onLoad({ filter: /load[\\/]spec-schema\.js$/ }, async ({ path }) => ({
      contents: await precompileSpecSchema(path),
    }));

    for (const [name, file] of Object.entries(COPIED)) {
      const path = realpathSync(join(root, file));
      bundler.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path, sideEffects: false }));
    }
    // What a copied library requires is no dependency of ours, so it is copied too.
    bundler.onResolve({ filter: /^[^./]/, namespace: "file" }, ({ path, importer, kind }) =>
      kind === "require-call" ? { path: createRequire(importer).resolve(path) } : undefined,
    );
  },
};

/**
 * Writes a module that holds Ajv's code for the language's schema, so that a run neither loads Ajv nor compiles.
 * @param {string} path The module that it stands in for.
 */
async function precompileSpecSchema(path) {
  const { compileSpecSchema, createAjv } = await import(pathToFileURL(path).href);
  const printStandalone = createRequire(path)("ajv/dist/standalone/index.js");
  const ajv = createAjv({ source: true, esm: true });
  return `${printStandalone(ajv, compileSpecSchema(ajv))}\nexport const compileSpecSchema = () => validate;`;
}
