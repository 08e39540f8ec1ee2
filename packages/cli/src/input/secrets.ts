import { decodeText } from "@beltic/generators/source";
import { KeyError, publicJwkOf } from "@beltic/issuer";
import type { Jwk } from "@beltic/verify";
import type { Context } from "../context.js";
import { CommandError } from "../exit.js";
import { nameFile, readHead } from "./files.js";

const MAX_KEY_BYTES = 64_000;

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
    return await use(decodeText(bytes).text.trim());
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
