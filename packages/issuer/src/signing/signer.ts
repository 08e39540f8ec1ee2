import { createPublicKey, sign, verify } from "node:crypto";
import { readSignatures } from "@beltic/core/keys";
import type { Jwk } from "@beltic/verify";
import { KeyError } from "../errors.js";
import { algorithmOf, jwkOf, readPrivateKey } from "./key-objects.js";
import { type KeyInput, publicJwkOf, type SigningAlgorithm } from "./keys.js";

/** A key that stays elsewhere, such as in a KMS. */
export interface ExternalKey {
  readonly publicKey: KeyInput;
  /** Signs these bytes, hashing them with SHA-256 for P-256. An ECDSA signature may be DER, or R then S. */
  sign(data: Uint8Array): Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
}

export type SigningKey = KeyInput | ExternalKey;

/** A key that is ready to sign, whatever form it came in. */
export interface Signer {
  readonly algorithm: SigningAlgorithm;
  readonly jwk: Jwk;
  /** Gives 64 bytes. */
  sign(data: Uint8Array): Promise<Uint8Array>;
}

/** @throws {@link KeyError} */
export function signerOf(key: SigningKey): Signer {
  if (isExternal(key)) {
    const complaint = "The signing callback's signature does not hold under its publicKey.";
    return checkedSigner(publicJwkOf(key.publicKey), (data) => key.sign(data), complaint);
  }
  const privateKey = readPrivateKey(key);
  const jwk = jwkOf(createPublicKey(privateKey));
  return checkedSigner(
    jwk,
    (data) => sign(digestOf(algorithmOf(jwk)), data, { key: privateKey, dsaEncoding: "ieee-p1363" }),
    "The key's private and public parts do not belong together.",
  );
}

/** A wrong key or digest would otherwise show only when verifiers reject the token. */
function checkedSigner(jwk: Jwk, signBytes: ExternalKey["sign"], complaint: string): Signer {
  const algorithm = algorithmOf(jwk);
  const key = createPublicKey({ key: { ...jwk }, format: "jwk" });
  return {
    algorithm,
    jwk,
    async sign(data) {
      const answer = await signBytes(data);
      const bytes = answer instanceof ArrayBuffer ? new Uint8Array(answer) : answer;
      if (!(bytes instanceof Uint8Array)) throw new KeyError("The signing callback must return bytes.");
      const signature = readSignatures(bytes).find((each) =>
        verify(digestOf(algorithm), data, { key, dsaEncoding: "ieee-p1363" }, each),
      );
      if (!signature) throw new KeyError(complaint);
      return signature;
    },
  };
}

function digestOf(algorithm: SigningAlgorithm): string | null {
  return algorithm === "ES256" ? "sha256" : null;
}

export function isExternal(key: SigningKey | undefined): key is ExternalKey {
  return typeof key === "object" && key !== null && "sign" in key;
}
