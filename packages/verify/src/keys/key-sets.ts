import { absoluteKeyId, decodeBase58, decodeMultikey, decodeRawKey, extractDid } from "@beltic/core/keys";
import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { Unavailable } from "../network/download.js";
import { quote } from "../results/rejection.js";
import { type PublicKey, readPublicKey, toPublicKey } from "./public-key.js";
import { ALWAYS, narrowValidity, type Validity } from "./validity.js";

/** A key that an issuer has published. */
export interface IssuerKey {
  /** A whole DID URL. A key with none serves any key id. */
  readonly id: string | undefined;
  /** The key, or why it can never sign credentials. */
  readonly key: PublicKey | string;
  readonly validity: Validity;
}

/** A token with no key id is tried against every key, so their number is bounded. */
const MAX_KEYS = 100;

function listAt(holder: unknown, key: string): readonly unknown[] {
  const value = valueAt(holder, key);
  return Array.isArray(value) ? value : [];
}

/** Reads the keys of a JWKS. One that cannot be used does not spoil the others, as RFC 7517 asks. */
export function readJwks(jwks: unknown, did: string): IssuerKey[] {
  if (!Array.isArray(valueAt(jwks, "keys")))
    throw new Unavailable('it is not a JWKS, as it has no list of "keys"');
  const outer = narrowValidity(ALWAYS, jwks, "its JWKS");
  return listAt(jwks, "keys")
    .slice(0, MAX_KEYS)
    .filter(isObject)
    .map((jwk) => ({
      id: typeof jwk.kid === "string" ? absoluteKeyId(jwk.kid, did) : undefined,
      key: readPublicKey(jwk),
      validity: narrowValidity(outer, jwk, "it"),
    }));
}

/** Reads the key that a did:key holds. */
export function readDidKey(did: string): IssuerKey[] {
  const multikey = did.slice("did:key:".length);
  const key = toPublicKey(decodeMultikey(multikey));
  if (!key) throw new Unavailable("it is not an Ed25519 or P-256 did:key");
  return [`${did}#${multikey}`, did].map((id) => ({ id, key, validity: ALWAYS }));
}

/**
 * Reads the keys of a DID document. Only those under `assertionMethod` that the DID itself controls can be used.
 *
 * @param metadata What a resolver says about the document.
 */
export function readDidDocument(document: unknown, did: string, metadata?: unknown): IssuerKey[] {
  const subject = valueAt(document, "id");
  if (typeof subject !== "string") throw new Unavailable("it is not a DID document, as it has no id");
  if (subject !== did) throw new Unavailable(`it is the DID document of ${quote(subject)}`);
  const outer = [document, metadata].reduce<Validity>(
    (validity, holder) => narrowValidity(validity, holder, "its DID document"),
    ALWAYS,
  );

  const readId = (method: unknown): string | undefined => {
    const id = typeof method === "string" ? method : valueAt(method, "id");
    return typeof id === "string" ? absoluteKeyId(id, did) : undefined;
  };
  const asserting = listAt(document, "assertionMethod").slice(0, MAX_KEYS);
  const declared = listAt(document, "verificationMethod");
  // A method may be written out more than once, and an end in any copy holds.
  const methods = new Map<string | undefined, { method: JsonObject; validity: Validity }>();
  for (const method of [...asserting, ...declared].filter(isObject)) {
    const id = readId(method);
    const validity = narrowValidity(methods.get(id)?.validity ?? outer, method, "it");
    methods.set(id, { method, validity: narrowValidity(validity, method.publicKeyJwk, "it") });
  }

  const listed = asserting.flatMap((entry) => {
    const id = readId(entry);
    if (id === undefined || extractDid(id) !== did) return [];
    const { method, validity = outer } = methods.get(id) ?? {};
    return { id, key: readMethod(isObject(entry) ? entry : method, did), validity };
  });
  const others = declared
    .slice(0, MAX_KEYS)
    .map(readId)
    .filter((id) => id !== undefined && !listed.some((each) => each.id === id));
  return [
    ...listed,
    ...others.map((id) => ({ id, key: "it is not under assertionMethod", validity: outer })),
  ];
}

function readMethod(method: JsonObject | undefined, did: string): PublicKey | string {
  if (!method) return "assertionMethod names it, but verificationMethod does not hold it";
  const { controller, publicKeyJwk, publicKeyMultibase, publicKeyBase58 } = method;
  if (typeof controller !== "string") return "it needs the issuer's DID as its controller";
  if (controller !== did) return `its controller is ${quote(controller)}, not the issuer`;
  if ([publicKeyJwk, publicKeyMultibase, publicKeyBase58].filter((form) => form !== undefined).length > 1)
    return "it is given in more than one format";
  return readPublicKey(readMethodKey(method));
}

function readMethodKey({ type, publicKeyJwk, publicKeyMultibase, publicKeyBase58 }: JsonObject): unknown {
  // A legacy key is bare, so only its type tells the curve.
  const bare = decodeBase58(publicKeyBase58);
  if (bare && type === "Ed25519VerificationKey2018") return decodeRawKey("Ed25519", bare);
  if (bare && (type === "P256Key2021" || type === "EcdsaSecp256r1VerificationKey2019"))
    return decodeRawKey("P-256", bare);
  return publicKeyJwk ?? decodeMultikey(publicKeyMultibase);
}
