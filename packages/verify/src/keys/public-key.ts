import type { Jwk } from "@beltic/core/keys";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import { platform } from "#platform";

export type Algorithm = "ES256" | "EdDSA" | "RS256";

/** A key that can check signatures of one algorithm. */
export interface PublicKey {
  readonly algorithm: Algorithm;
  /** The key's own members and no others, in the order of its RFC 7638 thumbprint. */
  readonly jwk: Pick<Jwk, "crv" | "e" | "kty" | "n" | "x" | "y">;
}

const NAMES: Record<Algorithm, readonly unknown[]> = {
  ES256: [undefined, "ES256"],
  EdDSA: [undefined, "EdDSA", "Ed25519"],
  RS256: [undefined, "RS256"],
};

/** Returns the key in a JWK, unless it is private, too weak, of another kind, or meant for something else. */
export function toPublicKey(jwk: unknown): PublicKey | undefined {
  const key = readPublicKey(jwk);
  return typeof key === "string" ? undefined : key;
}

/** Reads the key in a JWK, or says why it cannot check signatures. */
export function readPublicKey(jwk: unknown): PublicKey | string {
  if (!isObject(jwk)) return "it holds no public key in a form that is supported";
  if (jwk.d !== undefined) return "its private half is published";
  if ((jwk.use ?? "sig") !== "sig") return 'its use is not "sig"';
  if (jwk.key_ops !== undefined && !(Array.isArray(jwk.key_ops) && jwk.key_ops.includes("verify")))
    return 'its key_ops lack "verify"';
  const key = readKeyMaterial(jwk);
  if (!key) return "it is not a whole Ed25519 key, P-256 key, or RSA key of 2048 bits or more";
  return NAMES[key.algorithm].includes(jwk.alg) ? key : `its alg is not ${key.algorithm}`;
}

function readKeyMaterial({ kty, crv, x, y, n, e }: JsonObject): PublicKey | undefined {
  if (kty === "OKP" && crv === "Ed25519" && hasBytes(x, 32))
    return { algorithm: "EdDSA", jwk: { crv, kty, x } };
  if (kty === "EC" && crv === "P-256" && hasBytes(x, 32) && hasBytes(y, 32))
    return { algorithm: "ES256", jwk: { crv, kty, x, y } };
  if (kty === "RSA" && hasBytes(n, 256, 1024) && hasBytes(e, 1, 8) && countBits(n) >= 2048)
    return { algorithm: "RS256", jwk: { e, kty, n } };
  return undefined;
}

function hasBytes(member: unknown, least: number, most = least): member is string {
  const length = typeof member === "string" ? (platform.decodeBase64url(member)?.length ?? 0) : 0;
  return length >= least && length <= most;
}

function countBits(modulus: string): number {
  const bytes = platform.decodeBase64url(modulus) ?? new Uint8Array();
  const first = bytes.findIndex((byte) => byte !== 0);
  return first < 0 ? 0 : (bytes.length - first) * 8 + 24 - Math.clz32(bytes[first] ?? 0);
}

/** Whether two keys have the same material. */
export function isSameKey({ jwk: a }: PublicKey, { jwk: b }: PublicKey): boolean {
  return a === b || (a.x === b.x && a.y === b.y && a.n === b.n && a.e === b.e && a.crv === b.crv);
}
