import { readSignatures } from "@beltic/core/keys";
import { isObject } from "@beltic/core/runtime";
import { platform } from "#platform";
import type { HolderKey } from "../holder/holder-key.js";
import { importPrivateKey, KEY_FAULTS, type KeyFault } from "../keys/private-key.js";
import { type PublicKey, toPublicKey } from "../keys/public-key.js";
import { computeThumbprint } from "../keys/thumbprint.js";
import { WEB_ALGORITHMS } from "../platform/platform.js";
import type { NamedKey } from "./own-token.js";
import { RequestSigningError } from "./request-signing-error.js";

type Bytes = Uint8Array<ArrayBuffer>;

/** A key that is ready to sign requests. */
export interface Signer {
  /** Unknown for a callback, unless the token holds its public key. */
  readonly algorithm?: string;
  sign(data: Bytes): Promise<Bytes>;
}

const FAULTS: Record<KeyFault | "other" | "no-bytes", string> = {
  ...KEY_FAULTS,
  public: "The key is a public one. Signing a request needs the private half.",
  unsuitable: "The key is not an Ed25519 or a P-256 key that can sign.",
  other: "The key is not the one that the agent's token names.",
  "no-bytes": "The signing callback must return bytes.",
};

/** Prepares an agent's key, and refuses one that can be seen not to be the key that its token names. */
export async function openSigner(key: HolderKey, { thumbprint, publicKey }: NamedKey): Promise<Signer> {
  if (typeof key === "function") return wrapCallback(key, publicKey);
  if (isObject(key) && typeof key.sign === "function") return wrapCallback(key.sign.bind(key), publicKey);

  let imported = await importPrivateKey(key, "EdDSA");
  if (imported === "unsuitable") imported = await importPrivateKey(key, "ES256");
  if (typeof imported === "string") throw unusableKey(imported);
  const privateKey = imported;
  const { name, namedCurve }: Partial<EcKeyAlgorithm> = privateKey.algorithm;
  const algorithm = name === "Ed25519" ? "EdDSA" : name === "ECDSA" && namedCurve === "P-256" && "ES256";
  if (!algorithm) throw unusableKey("unsuitable");
  const sign = (data: Bytes): Promise<ArrayBuffer> =>
    crypto.subtle.sign(WEB_ALGORITHMS[algorithm], privateKey, data);
  if (!privateKey.extractable) return { ...wrapCallback(sign, publicKey), algorithm };

  const { kty, crv, x, y } = await crypto.subtle.exportKey("jwk", privateKey);
  const own = toPublicKey({ kty, crv, x, y });
  if (!own || (await computeThumbprint(own)) !== thumbprint) throw unusableKey("other");
  return { algorithm, sign: async (data) => new Uint8Array(await sign(data)) };
}

/** Signs with a key that cannot be looked at. Only a signature can show whether it is the right one. */
function wrapCallback(callback: (data: Bytes) => unknown, publicKey: PublicKey | undefined): Signer {
  if (publicKey?.algorithm === "RS256") throw unusableKey("unsuitable");
  return {
    algorithm: publicKey?.algorithm,
    async sign(data) {
      const answer = await callback(data);
      if (!(answer instanceof Uint8Array || answer instanceof ArrayBuffer)) throw unusableKey("no-bytes");
      for (const signature of readSignatures(new Uint8Array(answer))) {
        if (!publicKey || (await platform.verify({ kind: "bytes", data, signature }, publicKey)))
          return signature;
      }
      throw unusableKey("other");
    },
  };
}

function unusableKey(fault: keyof typeof FAULTS): RequestSigningError {
  return new RequestSigningError("unusable-key", FAULTS[fault]);
}
