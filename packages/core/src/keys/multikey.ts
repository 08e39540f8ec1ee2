import { base58, base64urlnopad, hex } from "@scure/base";
import type { Jwk } from "./jwk.js";

/** The multicodec of each kind of key, as a varint. */
const PREFIXES = { Ed25519: [0xed, 0x01], "P-256": [0x80, 0x24] } as const;

/** Decoding base58 takes quadratic time, and no key or signature of ours is near this long. */
const MAX_LENGTH = 256;

/** Decodes base58, or returns `undefined` for anything else. */
export function decodeBase58(text: unknown): Uint8Array<ArrayBuffer> | undefined {
  try {
    return typeof text === "string" && text.length <= MAX_LENGTH
      ? new Uint8Array(base58.decode(text))
      : undefined;
  } catch {
    return undefined;
  }
}

/** Decodes `z` and base58, or returns `undefined` for anything else. */
export function decodeMultibase(text: unknown): Uint8Array<ArrayBuffer> | undefined {
  return typeof text === "string" && text.startsWith("z") ? decodeBase58(text.slice(1)) : undefined;
}

/** Encodes bytes as `z` and base58, the form of keys and proof values. */
export function encodeMultibase(bytes: Uint8Array): string {
  return `z${base58.encode(bytes)}`;
}

/** Decodes the Ed25519 or P-256 key in a `publicKeyMultibase`, or after `did:key:`. */
export function decodeMultikey(text: unknown): Jwk | undefined {
  const bytes = decodeMultibase(text);
  const curve = (["Ed25519", "P-256"] as const).find((name) =>
    PREFIXES[name].every((byte, index) => bytes?.[index] === byte),
  );
  return bytes && curve && decodeRawKey(curve, bytes.subarray(2));
}

/** Encodes a public Ed25519 or P-256 key as a `publicKeyMultibase`, which is also what follows `did:key:`. */
export function encodeMultikey({ crv, x = "", y = "" }: Jwk): string {
  if (crv !== "Ed25519" && crv !== "P-256") throw new TypeError("Only Ed25519 and P-256 keys are supported.");
  const parity = crv === "P-256" ? [2 + ((base64urlnopad.decode(y).at(-1) ?? 0) & 1)] : [];
  return encodeMultibase(Uint8Array.of(...PREFIXES[crv], ...parity, ...base64urlnopad.decode(x)));
}

// The curve y² = x³ - 3x + B over the integers modulo P.
const P = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffffn;
const B = 0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn;

/** Decodes a key's bare bytes into a JWK. A P-256 point is compressed: its y's parity, then x. */
export function decodeRawKey(crv: keyof typeof PREFIXES, bytes: Uint8Array): Jwk | undefined {
  if (crv === "Ed25519")
    return bytes.length === 32 ? { kty: "OKP", crv, x: base64urlnopad.encode(bytes) } : undefined;
  const [parity] = bytes;
  if (bytes.length !== 33 || (parity !== 2 && parity !== 3)) return undefined;
  const x = BigInt(`0x${hex.encode(bytes.subarray(1))}`);
  const square = (x ** 3n + (P - 3n) * x + B) % P;
  // P is 3 modulo 4, so this power is a square root whenever there is one.
  const root = power(square, (P + 1n) / 4n);
  if (x >= P || (root * root) % P !== square) return undefined;
  const y = root % 2n === BigInt(parity - 2) ? root : P - root;
  const coordinate = (value: bigint): string =>
    base64urlnopad.encode(hex.decode(value.toString(16).padStart(64, "0")));
  return { kty: "EC", crv, x: coordinate(x), y: coordinate(y) };
}

function power(base: bigint, exponent: bigint): bigint {
  return [...exponent.toString(2)].reduce(
    (result, bit) => (result * result * (bit === "1" ? base : 1n)) % P,
    1n,
  );
}
