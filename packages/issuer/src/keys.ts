import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type JsonWebKeyInput,
  type KeyObject,
} from "node:crypto";
import type { Jwk } from "@beltic/verify";
import { encodeMultikey } from "@beltic/verify/primitives";
import { KeyError } from "./errors.js";

export type SigningAlgorithm = "ES256" | "EdDSA";

/** A key as PEM (PKCS#8, SEC1 or SPKI), as a JWK, or as a JWK's JSON text. */
export type KeyInput = string | (Jwk & { readonly d?: string });

export interface KeyPair {
  /** PKCS#8 PEM. */
  readonly privateKey: string;
  /** SPKI PEM. */
  readonly publicKey: string;
  readonly did: string;
}

/**
 * Makes a signing key.
 *
 * @example
 * ```ts
 * const { privateKey, did } = generateKey("EdDSA");
 * ```
 */
export function generateKey(algorithm: SigningAlgorithm = "EdDSA"): KeyPair {
  if (algorithm !== "EdDSA" && algorithm !== "ES256")
    throw new KeyError("The algorithm must be ES256 or EdDSA.");
  const publicKeyEncoding = { type: "spki", format: "pem" } as const;
  const privateKeyEncoding = { type: "pkcs8", format: "pem" } as const;
  const pair =
    algorithm === "EdDSA"
      ? generateKeyPairSync("ed25519", { publicKeyEncoding, privateKeyEncoding })
      : generateKeyPairSync("ec", { namedCurve: "P-256", publicKeyEncoding, privateKeyEncoding });
  return { ...pair, did: didKeyOf(pair.publicKey) };
}

/**
 * The public JWK of a public or a private key.
 *
 * @throws {@link KeyError}
 */
export function publicJwkOf(key: KeyInput): Jwk {
  return jwkOf(read(key, createPublicKey, "The key is not PEM or a JWK."));
}

/** The did:key of a public or a private key. */
export function didKeyOf(key: KeyInput): string {
  return `did:key:${encodeMultikey(publicJwkOf(key))}`;
}

export function readPrivateKey(key: KeyInput): KeyObject {
  return read(
    key,
    createPrivateKey,
    "The key is not a private key in PKCS#8 or SEC1 PEM, or a JWK with a d.",
  );
}

export function jwkOf(key: KeyObject): Jwk {
  const curve = key.asymmetricKeyDetails?.namedCurve;
  if (key.asymmetricKeyType !== "ed25519" && curve !== "prime256v1") {
    throw new KeyError(`The key is ${curve ?? key.asymmetricKeyType}. Only Ed25519 and P-256 keys can sign.`);
  }
  const { kty, crv, x, y } = key.export({ format: "jwk" });
  return { kty, crv, x, ...(y && { y }) };
}

export function algorithmOf({ crv }: Jwk): SigningAlgorithm {
  return crv === "Ed25519" ? "EdDSA" : "ES256";
}

function read(
  input: KeyInput,
  create: (key: string | JsonWebKeyInput) => KeyObject,
  complaint: string,
): KeyObject {
  const key = typeof input === "string" ? input.trim() : input;
  if (typeof key === "string" && key.includes("ENCRYPTED")) {
    throw new KeyError("The key is protected by a passphrase. Decrypt it, or sign through a callback.");
  }
  try {
    if (typeof key === "string" && !key.startsWith("{")) return create(key);
    return create({ key: typeof key === "string" ? JSON.parse(key) : key, format: "jwk" });
  } catch {
    // The parsers' own messages can quote the input.
    throw new KeyError(complaint);
  }
}
