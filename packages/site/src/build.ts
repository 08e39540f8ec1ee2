import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { ProjectError } from "@beltic/generators";
import { locatePackage } from "./files.js";
import { publish, readEarlierSite } from "./publish.js";
import { openWorkshop, type SiteOptions, type SiteReport } from "./workshop.js";

/** What a site is made of, and where it goes. */
export interface BuildOptions extends SiteOptions {
  /** The folder that gets the site. It must be new or empty, or hold an earlier build. */
  readonly out: string;
  /** The path under which the site will be served, such as `/passes/`. Defaults to `SITE_BASE`, or else `/`. */
  readonly base?: string | undefined;
}

/**
 * Builds a spec's reference and playground as static files. It replaces the files of an earlier build, and leaves any
 * that were added to it.
 *
 * @throws `ProjectError` when a file cannot be read or written, or `out` holds something other than a site.
 *
 * @example
 * ```ts
 * const { diagnostics } = await buildSite({ spec: "spec", out: "site", title: "Acme passes" });
 * ```
 */
export async function buildSite(options: BuildOptions): Promise<SiteReport> {
  const out = resolve(options.out);
  const earlier = await readEarlierSite(out);
  const workshop = await openWorkshop(options, options.base);
  try {
    const report = await workshop.fill();
    if (report.diagnostics.length > 0) return report;
    await runVitePress(workshop.root);
    await publish(join(workshop.root, ".vitepress/dist"), out, earlier);
    return report;
  } finally {
    await workshop.remove();
  }
}

/** VitePress sets globals, prints, and links Vue into the working folder, so it gets a process of its own. */
async function runVitePress(root: string): Promise<void> {
  const command = join(locatePackage("vitepress"), "bin/vitepress.js");
  try {
    await promisify(execFile)(process.execPath, [command, "build"], { cwd: root });
  } catch (error) {
    const said = error instanceof Error && "stderr" in error ? String(error.stderr).trim() : "";
    throw new ProjectError(`The site could not be built.\n${said}`, { cause: error });
  }
}
