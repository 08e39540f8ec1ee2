import { readdir, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { formatByName } from "@beltic/core/documents";
import { CommandError } from "../exit.js";
import { unreadable } from "./files.js";

/** Lists the files that an argument stands for: itself, or the JSON and YAML files under a folder, in order of name. */
export async function* listFiles(cwd: string, path: string): AsyncGenerator<string | CommandError> {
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
