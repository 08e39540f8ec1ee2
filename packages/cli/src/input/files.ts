import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import type { Context } from "../context.js";
import { CommandError, reasonOf } from "../exit.js";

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

export function unreadable(path: string, error: unknown): CommandError {
  return new CommandError(`Cannot read ${path}: ${reasonOf(error)}.`);
}
