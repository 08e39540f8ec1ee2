import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { createProject, installAsTheManualSays } from "./project.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout. */
    scratch: string;
    /** A project in it, with every tarball installed. */
    packed: string;
  }
}

export default async function setup({ provide }: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), "beltic-packed-"));
  const packed = join(scratch, "packed");
  createProject(packed);
  await installAsTheManualSays(packed, "BELTIC_DIR");
  provide("scratch", scratch);
  provide("packed", packed);
  return () => rmSync(scratch, { recursive: true });
}
