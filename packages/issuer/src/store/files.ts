import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { StoreError } from "../errors.js";

/** Runs a file operation, and turns its failure into a sentence that names the path and the cause. */
export async function onDisk<Result>(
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

/** Makes a file that only its owner can read. One that exists is not opened: closing it would drop SQLite's locks. */
export function createUnlessPresent(path: string, content: string): Promise<void> {
  return onDisk("create", path, async () => {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(path, content, { flag: "wx", mode: 0o600 }).catch((error) => {
      if (error.code !== "EEXIST") throw error;
    });
  });
}

/** Replaces a file in one step, so that a reader or a crash sees all of the old one or all of the new. */
export function replaceFile(path: string, content: string, { secret = false } = {}): Promise<void> {
  // The store's lock keeps writers apart, and a fixed name means that a crash leaves nothing behind for long.
  const staged = join(dirname(path), `.${basename(path)}.tmp`);
  return onDisk("write", path, async () => {
    await mkdir(dirname(path), { recursive: true, mode: secret ? 0o700 : 0o777 });
    await rm(staged, { force: true });
    await flush(staged, "wx", secret ? 0o600 : 0o666, content);
    await rename(staged, path);
    if (process.platform !== "win32") await flush(dirname(path), "r");
  });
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
