import { isObject, valueAt } from "@beltic/core/runtime";
import type { Jwk } from "@beltic/verify";
import { parseJson } from "../json.js";
import { RequestError } from "./request.js";

const MAX_KEY_LENGTH = 64_000;
const PEM = /-----BEGIN PUBLIC KEY-----([^-]+)-----END PUBLIC KEY-----/;
/** By its look, so that a private key is called one even when it is cut short. */
const PRIVATE = /PRIVATE KEY|"(d|k)"\s*:/;
const ALGORITHMS = [{ name: "ECDSA", namedCurve: "P-256" }, { name: "Ed25519" }];

/**
 * The public keys in a PEM file, a JWK or a JWKS. The verifier judges whether they are usable.
 *
 * @throws {@link RequestError}
 */
export async function readPublicKeys(text: string): Promise<Jwk[]> {
  if (text.length > MAX_KEY_LENGTH) throw new RequestError("The key is over the limit of 64 kB.");
  if (PRIVATE.test(text))
    throw new RequestError(
      "This is a private key, and it was not used. Keep it secret, and paste the public key.",
    );
  const pem = PEM.exec(text)?.[1];
  if (pem) return [await fromPem(pem)];
  const json = parseJson(text.trim());
  const keys = valueAt(json, "keys") ?? [json];
  if (Array.isArray(keys) && keys.length > 0 && keys.every(isObject)) return keys;
  throw new RequestError(
    "The key must be a JWK, a JWKS, or PEM that starts with -----BEGIN PUBLIC KEY-----.",
  );
}

async function fromPem(base64: string): Promise<Jwk> {
  const attempts = ALGORITHMS.map(async (algorithm) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const key = await crypto.subtle.importKey("spki", bytes, algorithm, true, ["verify"]);
    return crypto.subtle.exportKey("jwk", key);
  });
  return Promise.any(attempts).catch(() => {
    throw new RequestError("The PEM holds no P-256 or Ed25519 public key that this browser can read.");
  });
}
