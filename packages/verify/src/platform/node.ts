/// <reference types="node" />
import { Buffer } from "node:buffer";
import { createPublicKey, type VerifyKeyObjectInput, verify } from "node:crypto";
import type { PublicKey } from "../keys/public-key.js";
import type { Platform } from "./platform.js";

const imported = new WeakMap<PublicKey, VerifyKeyObjectInput>();

/** The checks that have been asked for and not yet answered. */
let waiting = 0;

/** `node:crypto`, which spares a check WebCrypto's key handling and its trip through the thread pool. */
export const platform: Platform = {
  decodeBase64url(text) {
    const bytes = Buffer.from(text, "base64url");
    // Node's decoder skips what it does not know.
    return bytes.toString("base64url") === text ? bytes : undefined;
  },

  async verify(signed, key) {
    waiting++;
    try {
      const input = imported.get(key) ?? {
        key: createPublicKey({ key: { ...key.jwk }, format: "jwk" }),
        dsaEncoding: "ieee-p1363",
      };
      imported.set(key, input);
      const digest = key.algorithm === "EdDSA" ? null : "sha256";
      const data =
        signed.kind === "jws" ? Buffer.from(`${signed.header}.${signed.payload}`, "latin1") : signed.data;
      const signature = signed.kind === "jws" ? Buffer.from(signed.signature, "base64url") : signed.signature;

      // A lone check is quickest in line. Several at once are quicker on the pool's other cores, and waiting
      // one microtask lets those that started together be counted.
      await undefined;
      if (waiting === 1) return verify(digest, data, input, signature);
      return await new Promise((resolve) =>
        verify(digest, data, input, signature, (error, holds) => resolve(!error && holds)),
      );
    } catch {
      return false;
    } finally {
      waiting--;
    }
  },
};
