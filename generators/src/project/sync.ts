// Outputs are many small files, which the synchronous calls read and write several times as fast.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { glob } from "tinyglobby";
import { hasHeader, type OutputFile, readHeaderSource } from "../emit/output.js";
import { guarded } from "../project-error.js";
import { isWithin } from "./paths.js";

/** What an output folder should hold. */
export interface FolderContents {
  readonly folder: string;
  readonly files: readonly OutputFile[];
}

/** What it takes to bring output folders up to date. Paths are absolute. */
export interface Changes {
  readonly writes: { readonly path: string; readonly content: string }[];
  /** Folders that a removal leaves empty go too, short of `folder`. */
  readonly removals: { readonly path: string; readonly folder: string }[];
  readonly unchanged: string[];
  /** The files that a write would replace, when nothing shows them to be ours. */
  readonly foreign: string[];
}

/** Compares output folders with what they should hold. Only a file that carries our header is up for removal. */
export async function findChanges(folders: readonly FolderContents[]): Promise<Changes> {
  const changes: Changes = { writes: [], removals: [], unchanged: [], foreign: [] };
  // A file without a header is one of ours that got broken if another from the same source is intact.
  const generatedBefore = new Set<string | undefined>();
  const headless = new Map<string, string | undefined>();
  for (const { folder, files } of folders) {
    for (const { path: name, content } of files) {
      const path = join(folder, name);
      const current = await readIfPresent(path);
      if (current === content) changes.unchanged.push(path);
      else changes.writes.push({ path, content });
      if (current && hasHeader(name, current)) generatedBefore.add(readHeaderSource(content));
      else if (current) headless.set(path, readHeaderSource(content));
    }
    const wanted = new Set(files.map(({ path }) => path));
    const options = {
      cwd: folder,
      ignore: ["**/node_modules", "**/site-packages"],
      followSymbolicLinks: false,
    };
    for (const name of (await glob("**/*.{js,json,md,py,toml,ts,typed}", options)).sort()) {
      const path = join(folder, name);
      if (!wanted.has(name) && hasHeader(name, (await readIfPresent(path)) ?? ""))
        changes.removals.push({ path, folder });
    }
  }
  return {
    ...changes,
    foreign: [...headless].filter(([, source]) => !generatedBefore.has(source)).map(([path]) => path),
  };
}

/** Reads a text file with LF line ends, or nothing if there is no such file. */
export function readIfPresent(path: string): Promise<string | undefined> {
  return guarded("read", path, () => {
    try {
      return normaliseLineEnds(readFileSync(path, "utf8"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      return undefined;
    }
  });
}

/** Turns CRLF into LF. A checkout may have changed a file's line ends, which makes nothing stale. */
export function normaliseLineEnds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** Joins two sets of changes. A file that one of them keeps or writes is not removed for the other. */
export function mergeChanges(first: Changes, second: Changes): Changes {
  const writes = [...first.writes, ...second.writes];
  const unchanged = [...first.unchanged, ...second.unchanged];
  const kept = new Set([...writes.map(({ path }) => path), ...unchanged]);
  const removals = new Map([...first.removals, ...second.removals].map((each) => [each.path, each]));
  return {
    writes,
    unchanged,
    removals: [...removals.values()].filter(({ path }) => !kept.has(path)),
    foreign: [...first.foreign, ...second.foreign],
  };
}

/** Writes and removes files. Each is written beside its place first, so that a failed write changes no output. */
export async function applyChanges({ writes, removals }: Changes): Promise<void> {
  const staged = new Map<string, string>();
  try {
    for (const { path, content } of writes) {
      // A file that is about to go may still stand where this one's folder belongs.
      const blocker = removals.find((removal) => isWithin(removal.path, dirname(path)))?.path;
      const temporary = `${blocker ? `${blocker}.${staged.size}` : path}.${process.pid}.tmp`;
      staged.set(path, temporary);
      await guarded("write", path, () => {
        mkdirSync(dirname(temporary), { recursive: true });
        writeFileSync(temporary, content);
      });
    }
    // Removing first keeps a file whose name changed only in case, on systems that ignore case.
    for (const { path } of removals) await guarded("remove", path, () => rm(path));
    for (const { path, folder } of removals) await removeEmptyFolders(dirname(path), folder);
    for (const [path, temporary] of staged) {
      await guarded("write", path, () => {
        mkdirSync(dirname(path), { recursive: true });
        renameSync(temporary, path);
      });
    }
  } catch (error) {
    await Promise.allSettled([...staged.values()].map((temporary) => rm(temporary)));
    throw error;
  }
}

/** Removes a folder if it is empty, and so on upwards, short of `top`. */
async function removeEmptyFolders(folder: string, top: string): Promise<void> {
  if (folder === top) return;
  // The system refuses a folder that still holds something.
  await rmdir(folder).then(
    () => removeEmptyFolders(dirname(folder), top),
    () => {},
  );
}
