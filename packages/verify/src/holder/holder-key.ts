import { type Jwk, readSignatures } from "@beltic/core/keys";
import { isObject } from "@beltic/core/runtime";
import { platform } from "#platform";
import { importPrivateKey, KEY_FAULTS, type KeyFault } from "../keys/private-key.js";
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
 * The holder's private key: PEM (PKCS#8 or SEC1), a JWK or its JSON text, the bytes of a file of either, a
 * `CryptoKey` or a `KeyObject`. For a key that stays elsewhere, give a function that signs bytes, or an object with
 * that function as `sign`.
 */
export type HolderKey =
  | string
  | Uint8Array
  | ArrayBuffer
  | (Jwk & { readonly d?: string | undefined })
  | CryptoKey
  | KeyObject
  | Sign
  | { readonly publicKey?: unknown; readonly sign: Sign };

const FAULTS: Record<KeyFault, string> = {
  ...KEY_FAULTS,
  public: "The key is a public one. Key binding needs the private half.",
  unsuitable: "The key is not the private half of the holder key that the token names.",
};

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
  throw unusableKey(FAULTS.unsuitable);
}

async function sign(
  data: Uint8Array<ArrayBuffer>,
  key: HolderKey,
  publicKey: PublicKey,
): Promise<Uint8Array | ArrayBuffer> {
  if (typeof key === "function") return key(data);
  if (isObject(key) && typeof key.sign === "function") return key.sign(data);
  const imported = await importPrivateKey(key, publicKey.algorithm);
  if (typeof imported === "string") throw unusableKey(FAULTS[imported]);
  return crypto.subtle.sign(WEB_ALGORITHMS[publicKey.algorithm], imported, data).catch(() => {
    throw unusableKey(FAULTS.unsuitable);
  });
}

function unusableKey(message: string): PresentationError {
  return new PresentationError(message, { code: "unusable-key" });
}
