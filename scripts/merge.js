// Merges the modules of @beltic/verify into a few files for Node, which takes about a millisecond to load each.
// Bundlers for the web keep to the separate modules, and leave out those that a page does not use.
import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "./workspace.js";

const folder = join(root, "packages/verify");
/** @type {{ exports: Record<string, { node?: string }> }} */
const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

rmSync(join(folder, "dist/node"), { recursive: true, force: true });
buildSync({
  absWorkingDir: folder,
  entryPoints: Object.values(exports).flatMap(({ node }) => (node ? `dist/${basename(node)}` : [])),
  outdir: "dist/node",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
