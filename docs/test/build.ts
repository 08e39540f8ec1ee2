import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestProject } from "vitest/node";

/** The tests serve the site below the root, where a link that forgets the base path dies. */
export const BASE = "/beltic/";

/** Builds the site once for all tests, unless `SITE_DIR` names a build that was made with {@link BASE}. */
export default function setup(project: TestProject): (() => void) | undefined {
  const folder = process.env.SITE_DIR ?? mkdtempSync(join(tmpdir(), "beltic-site-"));
  project.provide("site", folder);
  if (process.env.SITE_DIR) return undefined;
  const script = fileURLToPath(new URL("../.vitepress/build.js", import.meta.url));
  execFileSync(process.execPath, [script, "--out", folder, "--base", BASE], { stdio: "pipe" });
  return () => rmSync(folder, { recursive: true, force: true });
}
