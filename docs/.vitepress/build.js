// Builds the site: node build.js [--out DIR] [--base PATH]
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "vitepress";

const here = import.meta.dirname;
const { values } = parseArgs({
  options: { out: { type: "string" }, base: { type: "string" } },
});
const pages = join(here, "..");
const outDir = resolve(values.out ?? join(pages, ".vitepress/dist"));
if (values.base) process.env.SITE_BASE = values.base;

execFileSync(process.execPath, [join(pages, "../scripts/api/build.js")], { stdio: "inherit" });

// VitePress looks for Vue in the working folder, and would link it into any that lacks it.
process.chdir(pages);
// Its own scratch folder has a fixed name, over which two builds would trip.
mkdirSync(join(here, "cache"), { recursive: true });
const tempDir = mkdtempSync(join(here, "cache/build-"));
try {
  await build(pages, { outDir, onAfterConfigResolve: (config) => void Object.assign(config, { tempDir }) });
} finally {
  rmSync(tempDir, { recursive: true, force: true });
}
