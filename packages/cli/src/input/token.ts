import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { decodeText, findFence } from "@beltic/core/documents";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { nameFile, readHead } from "./files.js";

/** Twice the verifier's limit and a little more, so that a token in UTF-16 is judged by its text. */
const MAX_TOKEN_FILE_BYTES = 520_000;

/** A header's scheme, a JSON object, or a JSON object in base64url. */
const TOKEN_START = /^\s*([Bb]earer\s|BEARER\s|\{|eyJ|[\w-]{20,}\.[\w-]{20,}\.)/;

/** Reads the token in a file or on standard input, or the argument itself when it looks like one and names no file. */
export async function readToken(context: Context, argument: string): Promise<string> {
  if (TOKEN_START.test(argument) && !(await stat(resolve(context.cwd, argument)).catch(() => undefined))) {
    return argument;
  }
  const bytes = await readHead(context, argument, MAX_TOKEN_FILE_BYTES);
  // With a character for each byte, the start of an oversized file is enough for the verifier to refuse it.
  if (bytes.length > MAX_TOKEN_FILE_BYTES) return bytes.toString("latin1");
  const { ok, text } = decodeText(bytes);
  // The verifier sees only text, so it would blame the signature.
  if (!ok) await context.stderr.line(printable(`${nameFile(argument)} is not UTF-8 or UTF-16 text.`));
  const fence = findFence(text);
  if (fence) await context.stderr.line(printable(`${nameFile(argument)}: ${fence.message}`));
  return text.trim().replace(/^Bearer\s+/i, "");
}
