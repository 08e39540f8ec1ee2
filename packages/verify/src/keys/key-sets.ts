import { isObject, type JsonObject, valueAt } from "../generated/runtime/values.js";
import { Unavailable } from "../network/download.js";
import { absoluteKeyId, didOf } from "./did.js";
import { decodeBase58, decodeMultikey, jwkOfBytes } from "./multikey.js";
import { type PublicKey, publicKeyOf } from "./public-key.js";

/** A key with which an issuer signs credentials. */
export interface IssuerKey {
  /** A whole DID URL. A key with none serves any key id. */
  readonly id: string | undefined;
  readonly key: PublicKey;
}

/** A token with no key id is tried against every key, so their number is bounded. */
const MAX_KEYS = 100;

function listAt(holder: unknown, key: string): readonly unknown[] {
  const value = valueAt(holder, key);
  return Array.isArray(value) ? value : [];
}

/** The usable keys of a JWKS. The others are skipped, as RFC 7517 asks. */
export function keysOfJwks(jwks: unknown, did: string): IssuerKey[] {
  if (!Array.isArray(valueAt(jwks, "keys"))) throw new Unavailable("it is not a JWKS");
  return listAt(jwks, "keys")
    .slice(0, MAX_KEYS)
    .flatMap((jwk) => {
      const [key, kid] = [publicKeyOf(jwk), valueAt(jwk, "kid")];
      return key ? { id: typeof kid === "string" ? absoluteKeyId(kid, did) : undefined, key } : [];
    });
}

export function keysOfDidKey(did: string): IssuerKey[] {
  const multikey = did.slice("did:key:".length);
  const key = publicKeyOf(decodeMultikey(multikey));
  if (!key) throw new Unavailable("it is not an Ed25519 or P-256 did:key");
  return [`${did}#${multikey}`, did].map((id) => ({ id, key }));
}

/** The keys that a DID document lists under `assertionMethod`, and that the DID itself controls. */
export function keysOfDocument(document: unknown, did: string): IssuerKey[] {
  if (valueAt(document, "id") !== did) throw new Unavailable("it is not the DID document of that DID");
  const idOf = (method: unknown): string | undefined => {
    const id = typeof method === "string" ? method : valueAt(method, "id");
    return typeof id === "string" ? absoluteKeyId(id, did) : undefined;
  };
  const declared = new Map(listAt(document, "verificationMethod").map((method) => [idOf(method), method]));
  return listAt(document, "assertionMethod")
    .slice(0, MAX_KEYS)
    .flatMap((entry) => {
      const id = idOf(entry);
      const method = typeof entry === "string" ? declared.get(id) : entry;
      const key =
        isObject(method) && method.controller === did ? publicKeyOf(jwkOfMethod(method)) : undefined;
      return key && id !== undefined && didOf(id) === did ? { id, key } : [];
    });
}

function jwkOfMethod({ type, publicKeyJwk, publicKeyMultibase, publicKeyBase58 }: JsonObject): unknown {
  if ([publicKeyJwk, publicKeyMultibase, publicKeyBase58].filter((form) => form !== undefined).length > 1)
    return undefined;
  // A legacy key is bare, so only its type tells the curve.
  const bare = decodeBase58(publicKeyBase58);
  if (bare && type === "Ed25519VerificationKey2018") return jwkOfBytes("Ed25519", bare);
  if (bare && (type === "P256Key2021" || type === "EcdsaSecp256r1VerificationKey2019"))
    return jwkOfBytes("P-256", bare);
  return publicKeyJwk ?? decodeMultikey(publicKeyMultibase);
}
