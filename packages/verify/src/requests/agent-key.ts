import type { JsonObject } from "@beltic/core/runtime";
import { type PublicKey, toPublicKey } from "../keys/public-key.js";
import { computeThumbprint } from "../keys/thumbprint.js";
import type { RequestResult } from "../results/request-results.js";
import type { Context } from "../verifier/context.js";
import { type Directory, fetchOrRefuse, pickKey } from "./directory.js";
import { Refusal } from "./refusal.js";

interface ConfirmedKey {
  readonly key: PublicKey;
  readonly thumbprint: string;
}

/** The keys that have been read from `cnf` claims, which are frozen and return with their tokens. */
const confirmed = new WeakMap<JsonObject, ConfirmedKey>();

/**
 * Finds the key that a verified credential names for signing requests: that of its `cnf`, or else the one in its key
 * directory with its thumbprint. It refuses a `keyId` that is any other key's.
 *
 * @param discovered A directory that is at hand. It counts only if it is the credential's own.
 */
export function findAgentKey(
  { cnf, agent }: Extract<RequestResult, { valid: true }>,
  keyId: string,
  { settings, directories }: Context,
  discovered?: Directory,
): PublicKey | Promise<PublicKey> {
  if (cnf?.jwk !== undefined) {
    const known = confirmed.get(cnf);
    return known ? matchKeyId(known, keyId) : readConfirmation(cnf).then((read) => matchKeyId(read, keyId));
  }
  const { keyDirectoryUrl: url, httpSigningKeyJwkThumbprint } = agent;
  const thumbprint = cnf ? cnf.jkt : httpSigningKeyJwkThumbprint;
  if (typeof thumbprint !== "string" || typeof url !== "string")
    throw new Refusal(
      "wrong-request-key",
      "The agent's credential shows neither a jwk in cnf, nor a thumbprint with a keyDirectoryUrl.",
    );
  checkKeyId(keyId, thumbprint);
  if (discovered?.url === url) return pickKey(discovered, keyId, settings);
  return fetchOrRefuse(directories, url, ({ keys }) => keys.has(keyId)).then((directory) =>
    pickKey(directory, keyId, settings),
  );
}

async function readConfirmation(cnf: JsonObject): Promise<ConfirmedKey> {
  const key = toPublicKey(cnf.jwk);
  if (!key)
    throw new Refusal("wrong-request-key", "The jwk in the agent's cnf is not a public key for signatures.");
  const entry = { key, thumbprint: await computeThumbprint(key) };
  confirmed.set(cnf, entry);
  return entry;
}

function matchKeyId({ key, thumbprint }: ConfirmedKey, keyId: string): PublicKey {
  checkKeyId(keyId, thumbprint);
  return key;
}

function checkKeyId(keyId: string, thumbprint: string): void {
  if (keyId !== thumbprint)
    throw new Refusal(
      "wrong-request-key",
      "The signature's keyid is not the thumbprint of the credential's key.",
    );
}
