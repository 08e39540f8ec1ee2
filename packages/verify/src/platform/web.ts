import * as base64url from "jose/base64url";
import { flattenedVerify } from "jose/jws/flattened/verify";
import { importJWK } from "jose/key/import";
import type { PublicKey } from "../keys/public-key.js";
import { decodeUtf8, encodeLatin1, type Platform, WEB_ALGORITHMS } from "./platform.js";

const imported = new WeakMap<PublicKey, Promise<CryptoKey>>();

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

  decodeText: (text) => decodeUtf8(platform.decodeBase64url(text)),

  decodeBase64: (text) => encodeLatin1(atob(text)),

  digest: async (hash, data) => new Uint8Array(await crypto.subtle.digest(hash, data)),

  fetchPinned: (url, init) => fetch(url, init),

  async verify(signed, key) {
    // Only a symmetric key imports as bytes, and a `PublicKey` is never one.
    const importing = imported.get(key) ?? (importJWK(key.jwk, key.algorithm) as Promise<CryptoKey>);
    imported.set(key, importing);
    try {
      const cryptoKey = await importing;
      if (signed.kind !== "jws")
        return await crypto.subtle.verify(
          WEB_ALGORITHMS[key.algorithm],
          cryptoKey,
          signed.signature,
          signed.kind === "bytes" ? signed.data : encodeLatin1(signed.parts.join("")),
        );
      await flattenedVerify(
        { protected: signed.header, payload: signed.payload, signature: base64url.encode(signed.signature) },
        cryptoKey,
      );
      return true;
    } catch {
      return false;
    }
  },
};
