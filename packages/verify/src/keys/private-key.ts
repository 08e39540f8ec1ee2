import { decodeText } from "@beltic/core/documents/encoding";
import { isObject } from "@beltic/core/runtime";
import { importJWK, importPKCS8 } from "jose/key/import";
import { parseJson } from "../formats/json.js";
import type { Algorithm } from "./public-key.js";

/** Why a private key cannot be used. `unsuitable` is a key that is damaged, or is for another algorithm. */
export type KeyFault = "unreadable" | "binary" | "public" | "encrypted" | "unsuitable";

/** The messages for the faults that do not depend on what the key is for. */
export const KEY_FAULTS = {
  unreadable: "The key is not PKCS#8 or SEC1 PEM, a JWK, a CryptoKey, a KeyObject or a signing callback.",
  binary: "The key is bytes, and they are not a file of PEM or of a JWK. Convert a DER or a raw key to PEM.",
  encrypted: "The key is protected by a passphrase. Decrypt it, or sign through a callback.",
} as const;

/** Imports a private key in any form that holds the key itself, or says why it cannot. */
export async function importPrivateKey(key: unknown, algorithm: Algorithm): Promise<CryptoKey | KeyFault> {
  try {
    return await read(key, algorithm);
  } catch {
    // The parsers' own messages can quote the key.
    return "unsuitable";
  }
}

async function read(key: unknown, algorithm: Algorithm): Promise<CryptoKey | KeyFault> {
  if (typeof key === "string")
    return key.trim().startsWith("{") ? read(parseJson(key.trim()), algorithm) : readPem(key, algorithm);
  if (key instanceof Uint8Array || key instanceof ArrayBuffer) {
    const imported = await read(decodeText(new Uint8Array(key)).text, algorithm);
    return imported === "unreadable" ? "binary" : imported;
  }
  if (!isObject(key)) return "unreadable";
  if (key.type === "public") return "public";
  if (isCryptoKey(key)) return key;
  if (typeof key.export === "function") return read(key.export({ format: "jwk" }), algorithm);
  if (key.kty === undefined) return "unreadable";
  if (key.kty === "oct") return "unsuitable";
  if (key.d === undefined) return "public";
  // Only a symmetric key imports as bytes.
  return importJWK(
    { ...key, alg: undefined, key_ops: undefined, ext: true },
    algorithm,
  ) as Promise<CryptoKey>;
}

function isCryptoKey(key: object): key is CryptoKey {
  return "extractable" in key;
}

/** What PKCS#8 puts before a P-256 key: version 0, and the identifiers of the algorithm and of the curve. */
const P256_HEADER = [2, 1, 0, 48, 19, 6, 7, 42, 134, 72, 206, 61, 2, 1, 6, 8, 42, 134, 72, 206, 61, 3, 1, 7];

async function readPem(text: string, algorithm: Algorithm): Promise<CryptoKey | KeyFault> {
  if (text.includes("ENCRYPTED")) return "encrypted";
  // OpenSSL may write the curve's parameters, or a certificate, before the key.
  const [pem, sec1, base64 = ""] =
    /-----BEGIN (EC )?PRIVATE KEY-----([^-]+)-----END [A-Z ]+-----/.exec(text) ?? [];
  if (!pem) return /PUBLIC KEY|CERTIFICATE/.test(text) ? "public" : "unreadable";
  if (!sec1) return importPKCS8(pem, algorithm, { extractable: true });
  if (algorithm !== "ES256") return "unsuitable";
  // WebCrypto reads no SEC1, and PKCS#8 is only a wrapper round it.
  const der = Array.from(atob(base64), (character) => character.charCodeAt(0));
  const pkcs8 = Uint8Array.from(encodeDer(0x30, [...P256_HEADER, ...encodeDer(0x04, der)]));
  return crypto.subtle.importKey("pkcs8", pkcs8, { name: "ECDSA", namedCurve: "P-256" }, true, ["sign"]);
}

function encodeDer(tag: number, content: readonly number[]): number[] {
  const { length } = content;
  const size =
    length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return [tag, ...size, ...content];
}
