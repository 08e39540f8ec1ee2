/// <reference types="node" />
import { Buffer } from "node:buffer";

const SCALAR_BYTES = 32;
const SEQUENCE = 0x30;
const INTEGER = 0x02;

/**
 * Rewrites a P-256 signature, R then S, in the DER that OpenSSL reads. Node can do the same, but its way through
 * OpenSSL's big numbers adds about 3% to a check. Bytes of any other length are no signature, and give `undefined`.
 */
export function toDer(signature: Uint8Array): Uint8Array | undefined {
  if (signature.length !== 2 * SCALAR_BYTES) return undefined;
  const der = Buffer.allocUnsafe(2 + 2 * (3 + SCALAR_BYTES));
  const end = writeInteger(der, writeInteger(der, 2, signature, 0), signature, SCALAR_BYTES);
  der[0] = SEQUENCE;
  der[1] = end - 2;
  return der.subarray(0, end);
}

/** Writes the scalar that starts at `start`, and returns the place after it. */
function writeInteger(der: Uint8Array, at: number, signature: Uint8Array, start: number): number {
  const end = start + SCALAR_BYTES;
  let [from, to] = [start, at + 2];
  // An integer has no leading zero, except one that keeps it from being read as negative.
  while (from < end - 1 && signature[from] === 0) from++;
  if ((signature[from] ?? 0) >= 0x80) der[to++] = 0;
  while (from < end) der[to++] = signature[from++] ?? 0;
  der[at] = INTEGER;
  der[at + 1] = to - at - 2;
  return to;
}
