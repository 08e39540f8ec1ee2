import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { findFence } from "@beltic/core/documents";
import { decodeText, printable } from "@beltic/generators/source";
import { KeyError, publicJwkOf } from "@beltic/issuer";
import type { Jwk } from "@beltic/verify";
import type { Context } from "../context.js";
import { CommandError } from "../exit.js";
import { nameFile, readBytes } from "./files.js";

const MAX_KEY_BYTES = 64_000;
/** Twice the verifier's limit and a little more, so that a token in UTF-16 is judged by its text. */
const MAX_TOKEN_FILE_BYTES = 520_000;

/** A header's scheme, a JSON object, or a JSON object in base64url. */
const TOKEN_START = /^\s*([Bb]earer\s|BEARER\s|\{|eyJ|[\w-]{20,}\.[\w-]{20,}\.)/;

/**
 * Reads a key's file, and gives its text to `use`. A fault in the key names the option and the file, and holds
 * nothing of the content.
 */
export async function withKey<Result>(
  context: Context,
  option: string,
  file: string,
  use: (key: string) => Result | Promise<Result>,
): Promise<Result> {
  const refusal = (cause: string): CommandError =>
    new CommandError(`Cannot use ${nameFile(file)} for ${option}. ${cause}`);
  const bytes = await readHead(context, file, MAX_KEY_BYTES);
  if (bytes.length > MAX_KEY_BYTES) throw refusal("It is over the limit of 64 kB for a key.");
  try {
    return await use(unwrapped(decodeText(bytes).text));
  } catch (error) {
    throw error instanceof KeyError ? refusal(error.message) : error;
  }
}

export function readPublicKey(context: Context, option: string, file: string): Promise<Jwk> {
  return withKey(context, option, file, publicJwkOf);
}

/** Reads an issuer's public key. A JWK keeps what it says of its own validity, such as `exp` or `revoked`. */
export function readIssuerKey(context: Context, option: string, file: string): Promise<Jwk> {
  return withKey(context, option, file, (text) => {
    const jwk = publicJwkOf(text);
    // The caller has named this key for verifying, and its file may be the private one.
    const { d, kid, alg, use, key_ops, ...stated } = text.startsWith("{") ? JSON.parse(text) : {};
    return { ...stated, ...jwk };
  });
}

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
  return unwrapped(text);
}

/** Stops once past the limit, as the input may have no end. */
async function readHead(context: Context, file: string, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readBytes(context, file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}

function unwrapped(text: string): string {
  return text.trim().replace(/^Bearer\s+/i, "");
}
