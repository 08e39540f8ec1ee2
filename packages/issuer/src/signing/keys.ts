import { generateKeyPairSync } from "node:crypto";
import { encodeMultikey } from "@beltic/core/keys";
import type { Jwk } from "@beltic/verify";
import { KeyError } from "../errors.js";
import { exportPublicJwk, readPublicKey } from "./key-objects.js";

/** ECDSA on P-256, or Ed25519. */
export type SigningAlgorithm = "ES256" | "EdDSA";

/** A key as PEM (PKCS#8, SEC1 or SPKI), a JWK or its JSON text, the bytes of a file of either, or a `KeyObject`. */
export type KeyInput =
  | string
  | Uint8Array
  | (Jwk & { readonly d?: string | undefined })
  | { readonly type: string; export(options: { format: "jwk" }): object };

/** A new signing key, with its did:key. */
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
 * Gives the public JWK of a public or a private key.
 *
 * @throws {@link KeyError}
 *
 * @example
 * ```ts
 * const { kty, crv, x } = publicJwkOf(privateKeyPem);
 * ```
 */
export function publicJwkOf(key: KeyInput): Jwk {
  return exportPublicJwk(readPublicKey(key));
}

/** Reads the option `holder`. Its fault names the option, or it could be taken for one of the key that signs. */
export function readHolderKey(holder: KeyInput): Jwk {
  try {
    return publicJwkOf(holder);
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    throw new KeyError(`The option holder must be a public key, as text or an object. ${error.message}`);
  }
}

/**
 * Gives the did:key of a public or a private key.
 *
 * @example
 * ```ts
 * const did = didKeyOf(publicKeyPem);
 * ```
 */
export function didKeyOf(key: KeyInput): string {
  return `did:key:${encodeMultikey(publicJwkOf(key))}`;
}
