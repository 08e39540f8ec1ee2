import { mkdir, open, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { StoreError } from "../errors.js";

/** Runs a file operation, and turns its failure into a sentence that names the path and the cause. */
async function onDisk<Result>(
  action: string,
  path: string,
  operation: () => Promise<Result>,
): Promise<Result> {
  try {
    return await operation();
  } catch (error) {
    const cause = getSystemErrorMap().get(Object(error).errno ?? 0)?.[1];
    throw cause ? new StoreError(`Cannot ${action} ${path}: ${cause}.`, { cause: error }) : error;
  }
}

/**
 * Makes a file that only its owner can read, and says whether it did. One that exists is not opened: closing it
 * would drop SQLite's locks.
 */
export function createUnlessPresent(path: string, content: string): Promise<boolean> {
  return onDisk("create", path, async () => {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      await writeFile(path, content, { flag: "wx", mode: 0o600 });
      return true;
    } catch (error) {
      if (Object(error).code === "EEXIST") return false;
      throw error;
    }
  });
}

/** Reads a text file, or gives `undefined` when there is none. */
export function readIfPresent(path: string): Promise<string | undefined> {
  return onDisk("read", path, () => readFile(path, "utf8").catch(ignoreAbsence));
}

/** Lists the names in a folder. A folder that does not exist has none. */
export async function listFolder(path: string): Promise<string[]> {
  return (await onDisk("read", path, () => readdir(path).catch(ignoreAbsence))) ?? [];
}

function ignoreAbsence(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT" && error.code !== "ENOTDIR") throw error;
}

export function removeFile(path: string): Promise<void> {
  return onDisk("delete", path, () => rm(path, { force: true }));
}

/** Replaces a file in one step, so that a reader or a crash sees all of the old one or all of the new. */
export async function replaceFile(path: string, content: string): Promise<void> {
  await stageFile(path, content);
  await promoteFile(path);
}

/** Names the place where a file's content waits. It is fixed, so that what a crash leaves there can be found. */
export function stagedPath(path: string): string {
  return join(dirname(path), `.${basename(path)}.tmp`);
}

/** Puts a file's content on the disk, beside its place. The caller keeps other writers away. */
export function stageFile(path: string, content: string, { secret = false } = {}): Promise<void> {
  return onDisk("write", path, async () => {
    await mkdir(dirname(path), { recursive: true, mode: secret ? 0o700 : 0o777 });
    await rm(stagedPath(path), { force: true });
    await flush(stagedPath(path), "wx", secret ? 0o600 : 0o666, content);
    // A key must outlive a power cut even while it is staged, since the store may name it by then.
    if (secret) await flushFolder(dirname(path));
  });
}

/** Moves a staged file into its place. */
export function promoteFile(path: string): Promise<void> {
  return onDisk("write", path, async () => {
    await rename(stagedPath(path), path);
    await flushFolder(dirname(path));
  });
}

async function flushFolder(path: string): Promise<void> {
  if (process.platform !== "win32") await flush(path, "r");
}

/** Opens a file or a folder, writes to it if there is content, and waits until it is on the disk. */
async function flush(path: string, flags: string, mode?: number, content?: string): Promise<void> {
  const handle = await open(path, flags, mode);
  try {
    if (content !== undefined) await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}
