// Merges the modules of a package into a few files for Node, which takes about a millisecond to load each.
// Bundlers for the web keep to the separate modules, and leave out those that a page does not use.
// The arguments name packages, without their scope. Each export that has a `node` condition is merged.
import { mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";
import { compilerImports } from "./compiler-imports.js";
import { collectLicences } from "./licences.js";
import { root } from "./workspace.js";

const core = join(root, "packages/core/dist");

/** esbuild imports a chunk that a file does not use, for its side effects. These packages have none. */
const UNUSED_CHUNK = /^import "[./]+chunk-\w+\.js";\n/gm;

/**
 * Copies in what a package uses of core, which spares Node a search for each subpath. The error classes stay in
 * their own file, since `instanceof` would not recognise a copy.
 * @type {import("esbuild").Plugin}
 */
const inlineCore = {
  name: "inline-core",
  setup(bundler) {
    bundler.onResolve({ filter: /^@beltic\/core\/|\/errors\.js$/ }, ({ path, resolveDir }) => {
      const file = path.startsWith(".")
        ? resolve(resolveDir, path)
        : join(core, `${path.replace("@beltic/core/", "")}.js`);
      if (file === join(core, "errors.js"))
        return { path: "@beltic/core/errors", external: true, sideEffects: false };
      return file.startsWith(core) ? { path: file, sideEffects: false } : undefined;
    });
  },
};

/**
 * Copies in kysely, whose 264 modules take longer to load than all the rest of an issuer's command.
 * @type {import("esbuild").Plugin}
 */
const inlineKysely = {
  name: "inline-kysely",
  setup(bundler) {
    const path = realpathSync(join(root, "packages/issuer/node_modules/kysely/dist/esm/index.js"));
    bundler.onResolve({ filter: /^kysely$/ }, () => ({ path, sideEffects: false }));
  },
};

/**
 * Has the rest of `@beltic/verify` import the validators from their own file.
 * @type {import("esbuild").Plugin}
 */
const importValidators = {
  name: "import-validators",
  setup(bundler) {
    const filter = /\/(generated\/index|identify)\.js$|^\.\/validate\.js$/;
    bundler.onResolve({ filter }, () => ({ path: "./validate.js", external: true, sideEffects: false }));
  },
};

const VALIDATORS = "./dist/validate.js";

/** @typedef {import("esbuild").BuildOptions} Options */

/** The builds that each package's entry points go through. @type {Record<string, (entryPoints: string[]) => Options[]>} */
const BUILDS = {
  core: (entryPoints) => [{ entryPoints, plugins: [inlineCore] }],
  generators: (entryPoints) => [{ entryPoints, plugins: [compilerImports, inlineCore] }],
  verify: (entryPoints) => [
    // A process that only validates waits mostly for Node to read this code, so it is one file that imports nothing.
    { entryPoints: [VALIDATORS], plugins: [inlineCore] },
    {
      entryPoints: entryPoints.filter((path) => path !== VALIDATORS),
      plugins: [importValidators, inlineCore],
    },
  ],
  issuer: (entryPoints) => [{ entryPoints, plugins: [inlineKysely] }],
  server: (entryPoints) => [{ entryPoints }],
};

/** @param {string} place A package's folder, from the root. @param {Options} options */
async function merge(place, options) {
  const folder = join(root, place);
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: folder,
    outbase: "dist",
    outdir: "dist/node",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "warning",
    metafile: true,
    write: false,
  });
  return outputFiles.map(({ path, text }) => {
    const { inputs = {} } = metafile.outputs[relative(folder, path).replaceAll("\\", "/")] ?? {};
    const licences = collectLicences(Object.keys(inputs).map((input) => `${place}/${input}`));
    // A bundler keeps a comment that starts with /*!, so the licence goes wherever the code does.
    return { path, text: `${licences && `/*!\n${licences}*/\n`}${text.replace(UNUSED_CHUNK, "")}` };
  });
}

const chosen = process.argv.slice(2);
for (const [name, listBuilds] of Object.entries(BUILDS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const place = name === "generators" ? name : `packages/${name}`;
  /** @type {{ exports: Record<string, { node?: string }> }} */
  const { exports } = JSON.parse(readFileSync(join(root, place, "package.json"), "utf8"));
  const entryPoints = Object.values(exports).flatMap(({ node }) => node?.replace("/node/", "/") ?? []);
  const files = await Promise.all(listBuilds(entryPoints).map((options) => merge(place, options)));

  rmSync(join(root, place, "dist/node"), { recursive: true, force: true });
  for (const { path, text } of files.flat()) {
    mkdirSync(dirname(path), { recursive: true });
    if (text) writeFileSync(path, text);
  }
}
