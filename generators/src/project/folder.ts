import { createReadStream } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { glob } from "tinyglobby";
import { compileSpec, type LoadResult } from "../load/compile.js";
import type { Diagnostic } from "../load/diagnostics.js";
import { MAX_FILE_BYTES, type SourceFile } from "../load/parse.js";
import { guarded } from "../project-error.js";
import { CONFIG_FILE } from "./config.js";

/** YAML files that sit in a project's root and are no part of a spec there. */
const IGNORED = ["**/node_modules", CONFIG_FILE, "pnpm-*.yaml"];

/**
 * Reads, checks and resolves a spec folder. Each diagnostic's `file` starts with `folder` as given.
 *
 * @throws {@link ProjectError} when the folder or a file in it cannot be read.
 *
 * @example
 * ```ts
 * const { spec, diagnostics } = await loadSpec("spec");
 * ```
 */
export async function loadSpec(folder: string): Promise<LoadResult> {
  const { spec, diagnostics } = compileSpec(await readSpecFiles(folder));
  return { spec, diagnostics: inFolder(folder, diagnostics) };
}

export function inFolder(folder: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, file: join(folder, diagnostic.file) }));
}

export async function readSpecFiles(folder: string): Promise<SourceFile[]> {
  // Globbing passes over a folder that is missing.
  await guarded("read the spec folder", folder, () => readdir(folder));
  const files: SourceFile[] = [];
  for (const path of await glob("**/*.{yaml,yml}", { cwd: folder, ignore: IGNORED })) {
    const file = join(folder, path);
    // One byte past the limit is enough to refuse a file of any size.
    files.push({
      path,
      bytes: await guarded("read", file, () => buffer(createReadStream(file, { end: MAX_FILE_BYTES }))),
    });
  }
  return files;
}
