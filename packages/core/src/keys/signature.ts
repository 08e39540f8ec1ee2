/**
 * Lists the 64-byte signatures that a signing callback's answer could be: the answer itself, and R then S if it is
 * ECDSA's DER. Only checking them tells which, since DER can be 64 bytes long too.
 */
export function readSignatures(answer: Uint8Array): Uint8Array<ArrayBuffer>[] {
  const rEnd = 4 + (answer[3] ?? 0);
  const fromDer = Uint8Array.of(
    ...toScalar(answer.subarray(4, rEnd)),
    ...toScalar(answer.subarray(rEnd + 2)),
  );
  return answer.length === 64 ? [Uint8Array.from(answer), fromDer] : [fromDer];
}

/** Writes a big-endian integer of P-256 in exactly 32 bytes. DER drops leading zeros, and may add one for the sign. */
function toScalar(integer: Uint8Array): Uint8Array {
  const scalar = new Uint8Array(32);
  const digits = integer.subarray(-32);
  scalar.set(digits, 32 - digits.length);
  return scalar;
}
