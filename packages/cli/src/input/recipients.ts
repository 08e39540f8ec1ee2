import type { SignOptions } from "@beltic/issuer";
import type { Context } from "../context.js";
import { readPublicKey } from "./secrets.js";

export interface RecipientOptions {
  readonly holder?: string;
  readonly audience?: readonly string[];
}

/**
 * Reads who holds a token and who may accept it, from `--holder` and `--audience`. A lone audience is written as
 * text.
 */
export async function readRecipients(
  context: Context,
  { holder, audience }: RecipientOptions,
): Promise<Pick<SignOptions, "holder" | "audience">> {
  return {
    holder: holder === undefined ? undefined : await readPublicKey(context, "--holder", holder),
    audience: audience?.length === 1 ? audience[0] : audience,
  };
}
