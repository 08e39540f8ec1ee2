import type { Jwk } from "@beltic/core/keys";
import { readSignatures, toScalar } from "@beltic/core/keys";
import { isObject } from "@beltic/core/runtime";
import * as base64url from "jose/base64url";
import { importJWK, importPKCS8 } from "jose/key/import";
import { platform } from "#platform";
import { parseJson } from "../formats/json.js";
import type { PublicKey } from "../keys/public-key.js";
import { WEB_ALGORITHMS } from "../platform/platform.js";
import { PresentationError } from "./presentation-error.js";

/** Signs bytes, hashing them with SHA-256 for P-256. An ECDSA signature may be DER, or R then S. */
type Sign = (data: Uint8Array) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;

/** Node's `KeyObject`, by its shape, so that this package needs neither Node nor its types. */
interface KeyObject {
  readonly type: string;
  export(options: { format: "jwk" }): object;
}

/**
 * The holder's private key: PEM (PKCS#8 or SEC1), a JWK or its JSON text, a `CryptoKey` or a `KeyObject`. For a key
 * that stays elsewhere, give a function that signs bytes, or an object with that function as `sign`.
 */
export type HolderKey =
  | string
  | (Jwk & { readonly d?: string })
  | CryptoKey
  | KeyObject
  | Sign
  | { readonly publicKey?: unknown; readonly sign: Sign };

/** Signs bytes with the holder's key, and gives a JWS signature that holds under the key that the token names. */
export async function signAsHolder(
  data: Uint8Array<ArrayBuffer>,
  key: HolderKey,
  publicKey: PublicKey,
): Promise<Uint8Array> {
  const answer = await sign(data, key, publicKey);
  if (typeof answer !== "object" || answer === null)
    throw unusableKey("The signing callback must return bytes.");
  for (const signature of readSignatures(new Uint8Array(answer))) {
    if (await platform.verify({ kind: "bytes", data, signature }, publicKey)) return signature;
  }
  throw wrongKey();
}

async function sign(
  data: Uint8Array<ArrayBuffer>,
  key: HolderKey,
  publicKey: PublicKey,
): Promise<Uint8Array | ArrayBuffer> {
  if (typeof key === "function") return key(data);
  if (isObject(key) && typeof key.sign === "function") return key.sign(data);
  try {
    return await crypto.subtle.sign(
      WEB_ALGORITHMS[publicKey.algorithm],
      await importKey(key, publicKey),
      data,
    );
  } catch (error) {
    // The parsers' own messages can quote the key.
    throw error instanceof PresentationError ? error : wrongKey();
  }
}

async function importKey(key: unknown, publicKey: PublicKey): Promise<CryptoKey> {
  if (typeof key === "string")
    return key.trim().startsWith("{")
      ? importKey(parseJson(key.trim()), publicKey)
      : importPem(key, publicKey);
  if (!isObject(key)) throw unreadable();
  if (key.type === "public") throw publicHalf();
  if (isCryptoKey(key)) return key;
  if (typeof key.export === "function") return importKey(key.export({ format: "jwk" }), publicKey);
  if (key.kty === undefined) throw unreadable();
  if (key.kty === "oct") throw wrongKey();
  if (key.d === undefined) throw publicHalf();
  // Only a symmetric key imports as bytes.
  return importJWK({ ...key, alg: undefined, key_ops: undefined }, publicKey.algorithm) as Promise<CryptoKey>;
}

function isCryptoKey(key: object): key is CryptoKey {
  return "extractable" in key;
}

function importPem(text: string, publicKey: PublicKey): Promise<CryptoKey> {
  if (text.includes("ENCRYPTED"))
    throw unusableKey("The key is protected by a passphrase. Decrypt it, or sign through a callback.");
  // OpenSSL may write the curve's parameters, or a certificate, before the key.
  const [pem, sec1, base64 = ""] =
    /-----BEGIN (EC )?PRIVATE KEY-----([^-]+)-----END [A-Z ]+-----/.exec(text) ?? [];
  if (!pem) throw /PUBLIC KEY|CERTIFICATE/.test(text) ? publicHalf() : unreadable();
  if (!sec1) return importPKCS8(pem, publicKey.algorithm);
  // WebCrypto reads no SEC1. The token has the public point, so the private number is all that is needed.
  const der = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return importKey({ ...publicKey.jwk, d: base64url.encode(readPrivateNumber(der)) }, publicKey);
}

/** Reads the private number of an `ECPrivateKey` (RFC 5915): a sequence of a version, then that number as octets. */
function readPrivateNumber(der: Uint8Array): Uint8Array {
  const [, length = 0] = der;
  const version = length < 0x80 ? 2 : 2 + length - 0x80;
  const start = version + 5;
  return toScalar(der.subarray(start, start + (der[start - 1] ?? 0)));
}

function unreadable(): PresentationError {
  return unusableKey(
    "The key is not PKCS#8 or SEC1 PEM, a JWK, a CryptoKey, a KeyObject or a signing callback.",
  );
}

function publicHalf(): PresentationError {
  return unusableKey("The key is a public one. Key binding needs the private half.");
}

function wrongKey(): PresentationError {
  return unusableKey("The key is not the private half of the holder key that the token names.");
}

function unusableKey(message: string): PresentationError {
  return new PresentationError(message, { code: "unusable-key" });
}
