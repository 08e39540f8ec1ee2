import { createPrivateKey, createPublicKey, type JsonWebKeyInput, KeyObject } from "node:crypto";
import { decodeText } from "@beltic/core/documents/encoding";
import type { Jwk } from "@beltic/verify";
import { KeyError } from "../errors.js";
import type { KeyInput, SigningAlgorithm } from "./keys.js";

// Node's key objects stay out of the package's public types, so that those compile without Node's.

export function readPrivateKey(key: KeyInput): KeyObject {
  return read(
    key,
    createPrivateKey,
    "The key is not a private key in PKCS#8 or SEC1 PEM, or a JWK with a d.",
  );
}

export function exportPublicJwk(key: KeyObject): Jwk {
  const curve = key.asymmetricKeyDetails?.namedCurve;
  if (key.asymmetricKeyType !== "ed25519" && curve !== "prime256v1") {
    throw new KeyError(`The key is ${curve ?? key.asymmetricKeyType}. Only Ed25519 and P-256 keys can sign.`);
  }
  const { kty, crv, x, y } = key.export({ format: "jwk" });
  return { kty, crv, x, ...(y && { y }) };
}

export function chooseAlgorithm({ crv }: Jwk): SigningAlgorithm {
  return crv === "Ed25519" ? "EdDSA" : "ES256";
}

export function readPublicKey(key: KeyInput): KeyObject {
  return read(key, createPublicKey, "The key is not PEM or a JWK.");
}

function read(
  input: KeyInput,
  create: (key: string | JsonWebKeyInput) => KeyObject,
  complaint: string,
): KeyObject {
  if (input instanceof Uint8Array) return read(decodeText(input).text, create, complaint);
  const key = typeof input === "string" ? input.trim() : input;
  if (typeof key === "string" && key.includes("ENCRYPTED")) {
    throw new KeyError("The key is protected by a passphrase. Decrypt it, or sign through a callback.");
  }
  try {
    if (key instanceof KeyObject) return create({ key: key.export({ format: "jwk" }), format: "jwk" });
    if (typeof key === "string" && !key.startsWith("{")) return create(key);
    return create({ key: typeof key === "string" ? JSON.parse(key) : key, format: "jwk" });
  } catch {
    // The parsers' own messages can quote the input.
    throw new KeyError(complaint);
  }
}
