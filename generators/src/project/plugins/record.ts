// A plug-in's files may have no room for a header, so two records say which files are ours. The one in each
// folder is committed, ignored or deleted along with the files that it lists.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { OutputFile } from "../../emit/output.js";
import { ProjectError } from "../../project-error.js";
import { isWithin, relativePath } from "../paths.js";
import { normaliseLineEnds, readIfPresent } from "../sync.js";
import { findPathFault } from "./confine.js";

/** In a plug-in's folder: the hash of each file that was written there. */
export const FILES_RECORD = ".beltic-files.json";

/** Beside the config: the folders that have such a record, so that one can be found after it leaves the config. */
export const FOLDERS_RECORD = ".beltic-folders.json";

const NOTE = "Beltic keeps this record of what its plug-ins wrote. Do not edit it.";

/** Hashes a file's text, whatever its line ends. */
export function hashContent(content: string): string {
  return createHash("sha256").update(normaliseLineEnds(content)).digest("hex");
}

export function formatFilesRecord(files: readonly OutputFile[]): string {
  const hashes = new Map(files.map(({ path, content }) => [path, hashContent(content)]));
  const sorted = [...hashes.keys()].sort().map((path) => [path, hashes.get(path)]);
  return formatRecord({ files: Object.fromEntries(sorted) });
}

export function formatFoldersRecord(root: string, folders: readonly string[]): string {
  return formatRecord({ folders: folders.map((folder) => relativePath(root, folder) || ".").sort() });
}

/** Reads the hashes of a folder's files, by absolute path. A path that leads out of the folder is left out. */
export async function readFilesRecord(folder: string): Promise<Map<string, unknown>> {
  const hashes = new Map<string, unknown>();
  for (const [path, hash] of Object.entries(await readRecord(join(folder, FILES_RECORD), "files"))) {
    if (!(await findPathFault(folder, path))) hashes.set(join(folder, path), hash);
  }
  return hashes;
}

/** Reads the folders that plug-ins last wrote to. One that is gone, or lies outside `root`, is left out. */
export async function readFoldersRecord(root: string): Promise<string[]> {
  const folders: string[] = [];
  for (const name of Object.values(await readRecord(join(root, FOLDERS_RECORD), "folders"))) {
    const folder = resolve(root, String(name));
    if (existsSync(folder) && isWithin(await realpath(root), await realpath(folder))) folders.push(folder);
  }
  return folders;
}

function formatRecord(body: object): string {
  return `${JSON.stringify({ note: NOTE, ...body }, null, 2)}\n`;
}

async function readRecord(file: string, key: string): Promise<object> {
  const text = await readIfPresent(file);
  if (text === undefined) return {};
  let cause: unknown;
  try {
    const body: unknown = JSON.parse(text.trim())[key];
    if (typeof body === "object" && body !== null) return body;
  } catch (error) {
    cause = error;
  }
  throw new ProjectError(`${file} is damaged. Restore it, or delete it and generate again.`, { cause });
}
