/// <reference types="node" />
import { Buffer, isAscii } from "node:buffer";
import { createHash, createPublicKey, type KeyObject, verify } from "node:crypto";
import type { PublicKey } from "../keys/public-key.js";
import { toDer } from "./der.js";
import { decodeUtf8, type Platform, type Signed } from "./platform.js";

const imported = new WeakMap<PublicKey, KeyObject>();

/** Room for bytes that are done with before anything else can run. A new buffer costs more than filling one. */
const scratch = Buffer.allocUnsafeSlow(32_768);

/** The checks that have been asked for and not yet answered. */
let waiting = 0;

/** `node:crypto`, which spares a check WebCrypto's key handling and its trip through the thread pool. */
export const platform: Platform = {
  decodeBase64url(text) {
    const bytes = Buffer.from(text, "base64url");
    // Node's decoder skips what it does not know.
    return bytes.toString("base64url") === text ? bytes : undefined;
  },

  decodeText(text) {
    if (text.length > scratch.length) return decodeUtf8(platform.decodeBase64url(text));
    const bytes = scratch.subarray(0, scratch.write(text, "base64url"));
    if (bytes.toString("base64url") !== text) return undefined;
    return isAscii(bytes) ? bytes.toString("latin1") : decodeUtf8(bytes);
  },

  decodeBase64: (text) => Buffer.from(text, "base64"),

  digest: (hash, data) => createHash(hash).update(data).digest(),

  // Few verifiers need these two, and their modules are slow to load.
  resolve: async (host) => (await import("node:dns/promises")).lookup(host, { all: true }),
  fetchPinned: async (url, init) => (await import("./pinned-https.js")).fetchPinned(url, init),

  async verify(signed, key) {
    waiting++;
    try {
      const input = importKey(key);
      const digest = key.algorithm === "EdDSA" ? null : "sha256";
      const signature = key.algorithm === "ES256" ? toDer(signed.signature) : signed.signature;
      if (!signature) return false;

      // A lone check is quickest in line. Several at once are quicker on the pool's other cores, and waiting
      // one microtask lets those that started together be counted.
      await undefined;
      if (waiting === 1) return verify(digest, toBytes(signed), input, signature);
      const data = Buffer.from(toBytes(signed));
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

function importKey(key: PublicKey): KeyObject {
  let keyObject = imported.get(key);
  if (!keyObject) {
    keyObject = createPublicKey({ key: { ...key.jwk }, format: "jwk" });
    imported.set(key, keyObject);
  }
  return keyObject;
}

/** Returns the bytes that were signed. The result may be in {@link scratch}. */
function toBytes(signed: Signed): Uint8Array {
  if (signed.kind === "bytes") return signed.data;
  const parts = signed.kind === "latin1" ? signed.parts : [`${signed.header}.`, signed.payload];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const bytes = length > scratch.length ? Buffer.allocUnsafe(length) : scratch.subarray(0, length);
  let offset = 0;
  for (const part of parts) offset += bytes.write(part, offset, "latin1");
  return bytes;
}
