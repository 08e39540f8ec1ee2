import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { decodeText } from "@beltic/core/documents";
import type { Manifest } from "../emit/package/manifest.js";
import { guarded, ProjectError } from "../project-error.js";

const PACKAGE_NAME = /^(?=.{1,214}$)(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/;

/** Says what is wrong with a name for a new npm package, if anything is. */
export function judgePackageName(name: string): string | undefined {
  if (PACKAGE_NAME.test(name) && name !== "node_modules") return undefined;
  return "cannot name an npm package. Use lower-case letters, digits and hyphens, as in passes or @acme/passes.";
}

/**
 * Reads a `package.json`, or nothing if there is no such file.
 *
 * @throws {@link ProjectError} when it cannot be read, or is no JSON object.
 */
export async function readManifest(file: string): Promise<Manifest | undefined> {
  const source = await readText(file);
  if (source === undefined) return undefined;
  let manifest: unknown;
  try {
    manifest = JSON.parse(source);
  } catch (error) {
    throw new ProjectError(`Cannot read ${file}: it is not valid JSON.`, { cause: error });
  }
  if (typeof manifest === "object" && manifest !== null && !Array.isArray(manifest)) return { ...manifest };
  throw new ProjectError(`Cannot read ${file}: it must hold a JSON object.`);
}

/** Reads a file that a person may have saved, in any encoding, or nothing if there is no such file. */
export async function readText(file: string): Promise<string | undefined> {
  return existsSync(file) ? decodeText(await guarded("read", file, () => readFile(file))).text : undefined;
}
