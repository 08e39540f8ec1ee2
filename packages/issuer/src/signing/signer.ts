import { createPublicKey, KeyObject, sign, verify } from "node:crypto";
import { readSignatures } from "@beltic/core/keys";
import type { Jwk } from "@beltic/verify";
import { KeyError } from "../errors.js";
import { chooseAlgorithm, exportPublicJwk, readPrivateKey } from "./key-objects.js";
import { type KeyInput, publicJwkOf, type SigningAlgorithm } from "./keys.js";

/** A key that stays elsewhere, such as in a KMS. */
export interface ExternalKey {
  readonly publicKey: KeyInput;
  /** Signs these bytes, hashing them with SHA-256 for P-256. An ECDSA signature may be DER, or R then S. */
  sign(data: Uint8Array): Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
}

/** A private key, or a callback that signs with one. */
export type SigningKey = KeyInput | ExternalKey;

/** A key that is ready to sign, whatever form it came in. */
export interface Signer {
  readonly algorithm: SigningAlgorithm;
  readonly jwk: Jwk;
  /** Signs these bytes. The signature has 64 bytes. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}

/** Reading a key costs more than signing with it. A key object cannot change, so it is read once. */
const signers = new WeakMap<KeyObject, Signer>();

/**
 * Makes a signer from a private key or a signing callback.
 *
 * @throws {@link KeyError}
 */
export function createSigner(key: SigningKey): Signer {
  if (isExternal(key)) {
    const complaint = "The signing callback's signature does not hold under its publicKey.";
    return createCheckedSigner(publicJwkOf(key.publicKey), (data) => key.sign(data), complaint);
  }
  if (!(key instanceof KeyObject)) return createLocalSigner(key);
  const signer = signers.get(key) ?? createLocalSigner(key);
  signers.set(key, signer);
  return signer;
}

function createLocalSigner(key: KeyInput): Signer {
  const privateKey = readPrivateKey(key);
  const jwk = exportPublicJwk(createPublicKey(privateKey));
  return createCheckedSigner(
    jwk,
    (data) => sign(chooseDigest(chooseAlgorithm(jwk)), data, { key: privateKey, dsaEncoding: "ieee-p1363" }),
    "The key's private and public parts do not belong together.",
  );
}

/** Makes a signer that verifies each of its signatures, so that a wrong key or digest shows before a token goes out. */
function createCheckedSigner(jwk: Jwk, signBytes: ExternalKey["sign"], complaint: string): Signer {
  const algorithm = chooseAlgorithm(jwk);
  const key = createPublicKey({ key: { ...jwk }, format: "jwk" });
  return {
    algorithm,
    jwk,
    async sign(data) {
      const answer = await signBytes(data);
      const bytes = answer instanceof ArrayBuffer ? new Uint8Array(answer) : answer;
      if (!(bytes instanceof Uint8Array)) throw new KeyError("The signing callback must return bytes.");
      const signature = readSignatures(bytes).find((each) =>
        verify(chooseDigest(algorithm), data, { key, dsaEncoding: "ieee-p1363" }, each),
      );
      if (!signature) throw new KeyError(complaint);
      return signature;
    },
  };
}

function chooseDigest(algorithm: SigningAlgorithm): string | null {
  return algorithm === "ES256" ? "sha256" : null;
}

export function isExternal(key: SigningKey | undefined): key is ExternalKey {
  return typeof key === "object" && key !== null && "sign" in key;
}
