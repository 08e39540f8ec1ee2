import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import type { Context } from "../context.js";
import { CommandError, describeFailure } from "../exit.js";

export const FOR_A_TOKEN = 'Check it with "beltic verify", or read it with "beltic inspect".';

/** Reads the bytes of a file, or of standard input for `-`. Throws a `CommandError` when they cannot be read. */
export async function* readBytes(context: Context, file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === "-" ? context.stdin() : createReadStream(resolve(context.cwd, file));
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** Reads a file until it ends or is past a limit, since standard input may have no end. */
export async function readHead(context: Context, file: string, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readBytes(context, file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}

/** Refuses a second `-`. Standard input can be read only once, and would then look like an empty file. */
export function checkOneStdin(...files: readonly (string | undefined)[]): void {
  if (files.filter((file) => file === "-").length > 1) {
    throw new CommandError("Only one input can be -, which stands for standard input.");
  }
}

/** Names a file for a message. */
export function nameFile(file: string): string {
  return file === "-" ? "<stdin>" : file;
}

export function unreadable(path: string, error: unknown): CommandError {
  if (/^(Bearer\s+)?eyJ[\w-]+\.[\w-]+\./.test(path))
    return new CommandError(`A token was given where a file's name belongs. ${FOR_A_TOKEN}`);
  return new CommandError(`Cannot read ${path}: ${describeFailure(error)}.`);
}
