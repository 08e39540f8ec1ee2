import type { Context } from "../context.js";
import type { Envelope } from "../formats/jws.js";
import { valueAt } from "../generated/runtime/values.js";
import { absoluteKeyId, didOf } from "../keys/did.js";
import type { IssuerKey } from "../keys/key-sets.js";
import type { PublicKey } from "../keys/public-key.js";
import { Unavailable } from "../network/download.js";
import type { TrustedIssuer } from "../options.js";
import { quote, Rejection } from "../rejection.js";
import type { Settings } from "../settings.js";
import type { Token } from "./parse.js";

/** Step 2, first half: the issuer that a token names, if it is trusted. Nothing is fetched before this. */
export function trustedIssuerOf({ claims, body, definition }: Token, { issuers }: Settings): TrustedIssuer {
  const name = claims.iss ?? valueAt(body, definition.claims.iss ?? "");
  if (typeof name !== "string") throw new Rejection("untrusted-issuer", "The credential names no issuer.");
  const issuer = issuers.get(name);
  if (!issuer) throw new Rejection("untrusted-issuer", `The issuer ${quote(name)} is not trusted.`);
  return issuer;
}

/** Step 2, second half: the issuer's keys that could have made the signature. Keys in the header are never used. */
export function findKeys(
  { keyId, algorithm }: Envelope,
  issuer: TrustedIssuer,
  context: Context,
): PublicKey[] | Promise<PublicKey[]> {
  const { did } = issuer;
  const id = keyId === undefined ? undefined : absoluteKeyId(keyId, did);
  if (id !== undefined && didOf(id) !== did) {
    throw new Rejection("foreign-key", `The key ${quote(id)} does not belong to the issuer ${quote(did)}.`);
  }
  if (id === undefined && !issuer.keys && !issuer.jwks && !did.startsWith("did:key:")) {
    throw new Rejection(
      "unknown-key",
      "The token has no kid to say which key of the DID document signed it.",
    );
  }
  const usable = (found: readonly IssuerKey[]): PublicKey[] => {
    if (found.length === 0) {
      throw new Rejection(
        "unknown-key",
        `The issuer does not list ${quote(id ?? "any key")} as a usable key for assertions.`,
      );
    }
    const keys = found.map(({ key }) => key).filter((key) => key.algorithm === algorithm);
    if (keys.length === 0)
      throw new Rejection("key-mismatch", `The issuer's key is not one for ${algorithm}.`);
    return keys;
  };
  const atHand = context.keys.atHand(did, id);
  if (atHand.length > 0) return usable(atHand);
  return context.keys.find(issuer, id).then(usable, (error: unknown) => {
    if (!(error instanceof Unavailable)) throw error;
    throw new Rejection("keys-unavailable", `The keys of ${quote(did)} could not be read: ${error.message}.`);
  });
}
