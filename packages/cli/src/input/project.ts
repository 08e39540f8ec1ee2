// Finds the spec of the project that a command runs in. It loads none of the compiler, which most calls do not need.
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { valueAt } from "@beltic/core/runtime";
import { OWN_SPEC } from "../installation.js";

const CONFIG_FILE = "beltic.config.yaml";

/** Finds the nearest folder that holds an entry of this name, up to the top of the git repository. */
export function findFolderWith(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? undefined : findFolderWith(name, dirname(folder));
}

/** Says whether a command runs in a project whose spec may add to Beltic's credentials. */
export async function mayHaveOwnSpec(cwd: string): Promise<boolean> {
  const root = findFolderWith(CONFIG_FILE, resolve(cwd));
  if (root === undefined) return false;
  // The reader of YAML is slow to load, and a command that reads no file does without it.
  const { decodeText, isFault, parseSingleDocument } = await import("@beltic/core/documents");
  try {
    const config = parseSingleDocument(decodeText(await readFile(join(root, CONFIG_FILE))).text);
    if (isFault(config) && config.code !== "empty") return true;
    const named = isFault(config) ? undefined : valueAt(config.value, "spec");
    const folder = resolve(root, String(named ?? "spec"));
    if (named === undefined && !existsSync(folder)) return false;
    return !(await isCopy(OWN_SPEC, folder));
  } catch {
    // Either the spec lacks a file of Beltic's, or the compiler will meet the same failure and can report it.
    return true;
  }
}

/** Says whether a folder has a `spec` of its own that no config names. Only the commands on specs find that one. */
export async function hasUnnamedSpec(cwd: string): Promise<boolean> {
  const folder = resolve(cwd, "spec");
  if (findFolderWith(CONFIG_FILE, resolve(cwd)) !== undefined || !existsSync(folder)) return false;
  return !(await isCopy(OWN_SPEC, folder).catch(() => false));
}

/** Says whether a folder has the same files as the original. It stops at the first difference. */
async function isCopy(original: string, folder: string): Promise<boolean> {
  const entries = await readdir(original, { withFileTypes: true });
  if ((await readdir(folder)).length !== entries.length) return false;
  for (const entry of entries) {
    const [one, other] = [join(original, entry.name), join(folder, entry.name)];
    const isSame = entry.isDirectory()
      ? await isCopy(one, other)
      : (await readFile(one)).equals(await readFile(other));
    if (!isSame) return false;
  }
  return true;
}
