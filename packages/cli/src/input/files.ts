import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Context } from "../context.js";
import { CommandError, reasonOf } from "../exit.js";
import { formatByName } from "./format.js";

/** The bytes of a file, or of standard input for `-`. Throws a `CommandError` when they cannot be read. */
export async function* readBytes(context: Context, file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === "-" ? context.stdin() : createReadStream(resolve(context.cwd, file));
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** Standard input can be read only once, and a second reader would take it for an empty file. */
export function checkOneStdin(...files: readonly (string | undefined)[]): void {
  if (files.filter((file) => file === "-").length > 1) {
    throw new CommandError("Only one input can be -, which stands for standard input.");
  }
}

/** A file's name in a message. */
export function nameOf(file: string): string {
  return file === "-" ? "<stdin>" : file;
}

/** The files that an argument stands for: itself, or the JSON and YAML files under a folder, in order of name. */
export async function* filesOf(cwd: string, path: string): AsyncGenerator<string | CommandError> {
  // Reading it reports a path that leads nowhere.
  const stats = path === "-" ? undefined : await stat(resolve(cwd, path)).catch(() => undefined);
  if (!stats?.isDirectory()) return yield path;
  let empty = true;
  for await (const file of walk(cwd, path)) {
    empty = false;
    yield file;
  }
  if (empty) yield new CommandError(`The folder ${path} holds no JSON, JSON Lines or YAML file.`);
}

async function* walk(cwd: string, folder: string): AsyncGenerator<string | CommandError> {
  const entries = await readdir(resolve(cwd, folder), { withFileTypes: true }).catch((error) =>
    unreadable(folder, error),
  );
  if (entries instanceof CommandError) return yield entries;
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    // A link to a folder is no directory here, so the walk cannot loop.
    if (entry.isDirectory()) yield* walk(cwd, join(folder, entry.name));
    else if (formatByName(entry.name)) yield join(folder, entry.name);
  }
}

function unreadable(path: string, error: unknown): CommandError {
  return new CommandError(`Cannot read ${path}: ${reasonOf(error)}.`);
}
