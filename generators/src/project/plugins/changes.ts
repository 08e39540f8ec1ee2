import { readdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ProjectError } from "../../project-error.js";
import { findExisting } from "../paths.js";
import { type Changes, type FolderContents, normaliseLineEnds, readIfPresent } from "../sync.js";
import {
  FILES_RECORD,
  FOLDERS_RECORD,
  formatFilesRecord,
  formatFoldersRecord,
  hashContent,
  readFilesRecord,
  readFoldersRecord,
} from "./record.js";

/**
 * Compares plug-ins' folders, present and former, with what they should hold. A file is ours to replace or remove
 * only while it has the hash that its record gives.
 *
 * @param root The config's folder, if there is a config.
 */
export async function findPluginChanges(
  folders: readonly FolderContents[],
  root: string | undefined,
): Promise<Changes> {
  const wanted = new Map(
    folders.flatMap(({ folder, files }) => files.map(({ path, content }) => [join(folder, path), content])),
  );
  const filled = folders.filter(({ files }) => files.length > 0);
  const records = new Map<string, string | undefined>();
  const recorded = new Map<string, { readonly hash: unknown; readonly folder: string }>();
  const former = root === undefined ? [] : await readFoldersRecord(root);
  for (const folder of new Set([...former, ...folders.map((each) => each.folder)])) {
    for (const [path, hash] of await readFilesRecord(folder)) recorded.set(path, { hash, folder });
    const contents = filled.find((each) => each.folder === folder);
    records.set(join(folder, FILES_RECORD), contents && formatFilesRecord(contents.files));
  }
  if (root !== undefined) {
    const used = filled.map(({ folder }) => folder);
    records.set(join(root, FOLDERS_RECORD), used.length > 0 ? formatFoldersRecord(root, used) : undefined);
  }

  const changes: Changes = { writes: [], removals: [], unchanged: [], foreign: [] };
  // The records come last: a run that is cut short leaves files that the next one still knows.
  for (const path of new Set([...wanted.keys(), ...recorded.keys(), ...records.keys()])) {
    const content = wanted.get(path) ?? records.get(path);
    const current = (await isFile(path)) ? await readIfPresent(path) : undefined;
    const entry = recorded.get(path);
    const isOurs = current !== undefined && (records.has(path) || entry?.hash === hashContent(current));
    if (content === undefined) {
      // Removing a folder's record removes the folder too, once it is empty.
      if (isOurs) changes.removals.push({ path, folder: entry?.folder ?? dirname(dirname(path)) });
    } else if (current === normaliseLineEnds(content)) {
      changes.unchanged.push(path);
    } else {
      changes.writes.push({ path, content });
      if (current !== undefined && !isOurs) changes.foreign.push(path);
    }
  }
  const removed = new Set(changes.removals.map(({ path }) => path));
  for (const { path } of changes.writes) {
    const obstacle = (await listObstacles(path)).find((each) => !removed.has(each));
    if (obstacle)
      throw new ProjectError(`${obstacle} is in the way of ${path}. Move it, or choose another folder.`);
  }
  return changes;
}

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false;
}

/** Lists the files that must go before a path can be a file: one where it needs a folder, or all in a folder of its name. */
async function listObstacles(path: string): Promise<string[]> {
  const nearest = findExisting(path);
  if (await isFile(nearest)) return nearest === path ? [] : [nearest];
  if (nearest !== path) return [];
  const entries = await readdir(path, { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name));
  return files.length > 0 ? files : [path];
}
