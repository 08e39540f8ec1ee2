import * as base64url from "jose/base64url";
import { importJWK, importPKCS8 } from "jose/key/import";
import { platform } from "#platform";
import { type JsonObject, valueAt } from "../generated/runtime/values.js";
import { type Algorithm, type Jwk, publicKeyOf } from "../keys/public-key.js";
import { WEB_ALGORITHMS } from "../platform/platform.js";
import { hashOf } from "./disclosures.js";
import { PresentationError } from "./presentation-error.js";

/** The holder's private key: PKCS#8 PEM, a JWK, a `CryptoKey`, or a function that gives a JWS signature of bytes. */
export type HolderKey =
  | string
  | (Jwk & { readonly d?: string })
  | CryptoKey
  | ((data: Uint8Array) => Uint8Array | Promise<Uint8Array>);

interface KeyBinding {
  readonly key: HolderKey;
  readonly audience: string;
  readonly nonce: string;
}

/** The JWT by which a holder ties a presentation to one verifier and one request. */
export async function bindKey(
  presented: string,
  payload: JsonObject,
  { key, audience, nonce }: KeyBinding,
  now: Date,
): Promise<string> {
  const publicKey = publicKeyOf(valueAt(payload.cnf, "jwk"));
  if (!publicKey)
    throw new PresentationError(
      "The token names no holder key, so it cannot be bound to one. Have it issued with a holder.",
    );
  const claims = {
    iat: Math.floor(now.getTime() / 1000),
    aud: audience,
    nonce,
    sd_hash: await hashOf(payload)(presented),
  };
  const input = [{ alg: publicKey.algorithm, typ: "kb+jwt" }, claims]
    .map((part) => base64url.encode(JSON.stringify(part)))
    .join(".");
  const data = new TextEncoder().encode(input);
  const signature = new Uint8Array(
    typeof key === "function" ? await key(data) : await signWith(key, publicKey.algorithm, data),
  );
  if (!(await platform.verify({ kind: "bytes", data, signature }, publicKey))) throw wrongKey();
  return `${input}.${base64url.encode(signature)}`;
}

async function signWith(
  key: Exclude<HolderKey, (data: Uint8Array) => unknown>,
  algorithm: Algorithm,
  data: Uint8Array<ArrayBuffer>,
): Promise<ArrayBuffer> {
  try {
    const imported =
      typeof key === "string"
        ? await importPKCS8(key.trim(), algorithm)
        : "extractable" in key
          ? key
          : await importJWK({ ...key, alg: undefined, key_ops: undefined }, algorithm);
    if (imported instanceof Uint8Array) throw wrongKey();
    return await crypto.subtle.sign(WEB_ALGORITHMS[algorithm], imported, data);
  } catch {
    throw wrongKey();
  }
}

function wrongKey(): PresentationError {
  return new PresentationError("The key is not the private half of the holder key that the token names.");
}
