import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Lists a folder and those that hold it, nearest first, up to the top of its git repository. */
export function listFoldersAbove(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? [folder] : [folder, ...listFoldersAbove(dirname(folder))];
}

/** Finds the folder itself, or the nearest one above it that exists. */
export function findExisting(folder: string): string {
  return existsSync(folder) ? folder : findExisting(dirname(folder));
}

/** Says whether an absolute path is a folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(join(folder, sep));
}

/** Writes the way from a folder to a path, with `/` on every system. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}
