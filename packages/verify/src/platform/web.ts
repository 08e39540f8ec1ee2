import { base64url, flattenedVerify, importJWK } from "jose";
import type { PublicKey } from "../keys/public-key.js";
import type { Platform } from "./platform.js";

const imported = new WeakMap<PublicKey, Promise<CryptoKey>>();

export const WEB_ALGORITHMS = {
  ES256: { name: "ECDSA", hash: "SHA-256" },
  EdDSA: { name: "Ed25519" },
  RS256: { name: "RSASSA-PKCS1-v1_5" },
};

/** Web-standard APIs alone, for browsers and edge runtimes. */
export const platform: Platform = {
  decodeBase64url(text) {
    try {
      const bytes = base64url.decode(text);
      return base64url.encode(bytes) === text ? bytes : undefined;
    } catch {
      return undefined;
    }
  },

  async verify(signed, key) {
    // Only a symmetric key imports as bytes, and a `PublicKey` is never one.
    const importing = imported.get(key) ?? (importJWK(key.jwk, key.algorithm) as Promise<CryptoKey>);
    imported.set(key, importing);
    try {
      const cryptoKey = await importing;
      if (signed.kind === "bytes")
        return await crypto.subtle.verify(
          WEB_ALGORITHMS[key.algorithm],
          cryptoKey,
          signed.signature,
          signed.data,
        );
      await flattenedVerify(
        { protected: signed.header, payload: signed.payload, signature: signed.signature },
        cryptoKey,
      );
      return true;
    } catch {
      return false;
    }
  },
};
