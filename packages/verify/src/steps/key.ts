import { readClaim } from "@beltic/core/definitions";
import { absoluteKeyId, extractDid } from "@beltic/core/keys";
import type { Envelope } from "../formats/jws.js";
import type { Algorithm, PublicKey } from "../keys/public-key.js";
import { Unavailable } from "../network/download.js";
import { quote, Rejection } from "../results/rejection.js";
import type { Context } from "../verifier/context.js";
import type { TrustedIssuer } from "../verifier/options.js";
import type { Settings } from "../verifier/settings.js";
import type { Token } from "./parse.js";

/**
 * Finds the issuer that a token names among the trusted ones (the first half of step 2). Nothing is fetched before
 * this.
 */
export function findTrustedIssuer({ claims, body, definition }: Token, { issuers }: Settings): TrustedIssuer {
  const name = claims.iss ?? readClaim(body, "iss", definition);
  if (typeof name !== "string") throw new Rejection("untrusted-issuer", "The credential names no issuer.");
  const issuer = issuers.get(name);
  if (!issuer) throw new Rejection("untrusted-issuer", `The issuer ${quote(name)} is not trusted.`);
  return issuer;
}

/** Who a signature says made it. */
export interface ClaimedSigner {
  readonly issuer: TrustedIssuer;
  /** A whole DID URL. */
  readonly keyId: string | undefined;
  readonly algorithm: Algorithm;
}

/** Reads which of an issuer's keys a signature names, and refuses a key of anyone else. */
export function identifySigner(
  { keyId: written, algorithm }: Envelope,
  issuer: TrustedIssuer,
): ClaimedSigner {
  const { did } = issuer;
  const keyId = written === undefined ? undefined : absoluteKeyId(written, did);
  if (keyId !== undefined && extractDid(keyId) !== did) {
    throw new Rejection(
      "foreign-key",
      `The key ${quote(keyId)} does not belong to the issuer ${quote(did)}.`,
    );
  }
  return { issuer, keyId, algorithm };
}

/**
 * Finds the issuer's keys that could have made the signature (the second half of step 2). Keys in the header are
 * never used.
 */
export function findKeys(
  signer: ClaimedSigner,
  context: Context,
  now: number = context.settings.clock(),
): PublicKey[] | Promise<PublicKey[]> {
  const { issuer, keyId } = signer;
  const atHand = context.keys.atHand(issuer.did, keyId, now);
  if (atHand.length > 0) return pickSuitable(atHand, signer);
  return fetchUsableKeys(issuer, keyId, context, now).then((usable) => pickSuitable(usable, signer));
}

function pickSuitable(
  usable: readonly PublicKey[],
  { issuer, keyId, algorithm }: ClaimedSigner,
): PublicKey[] {
  const needsKeyId = usable.length > 1 && !issuer.keys && !issuer.jwks && !issuer.did.startsWith("did:key:");
  if (needsKeyId && keyId === undefined)
    throw new Rejection("unknown-key", "There is no kid to say which of the DID document's keys signed it.");
  const keys = usable.filter((key) => key.algorithm === algorithm);
  if (keys.length === 0) throw new Rejection("key-mismatch", `The issuer's key is not one for ${algorithm}.`);
  return keys;
}

async function fetchUsableKeys(
  issuer: TrustedIssuer,
  id: string | undefined,
  { keys }: Context,
  now: number,
): Promise<PublicKey[]> {
  const found = await keys.find(issuer, id).catch((error: unknown) => {
    if (!(error instanceof Unavailable)) throw error;
    const message = `The keys of ${quote(issuer.did)} could not be read: ${error.message}.`;
    throw new Rejection("keys-unavailable", message);
  });
  const judged = found.map((key) => keys.judge(key, now));
  const usable = judged.filter((key) => typeof key !== "string");
  if (usable.length > 0) return usable;

  const name = id === undefined ? "key" : `key ${quote(id)}`;
  // A key with no id of its own may not be the one that was asked for.
  const reason =
    judged[
      Math.max(
        0,
        found.findIndex((key) => key.id === id),
      )
    ];
  throw new Rejection(
    "unknown-key",
    typeof reason === "string"
      ? `The issuer's ${name} cannot be used: ${reason}.`
      : `The issuer lists no ${name} for assertions.`,
  );
}
