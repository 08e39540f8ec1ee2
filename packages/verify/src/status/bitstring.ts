import { base64urlnopad } from "@scure/base";
import { readUpTo, Unavailable } from "../network/download.js";

/** Room for 128 million credentials. A few kilobytes of gzip could otherwise fill the memory. */
const MAX_LIST_BYTES = 16_000_000;

/**
 * Decodes the bits of an `encodedList`: gzip in either base64 alphabet, padded or not, with or without a leading
 * `u`.
 */
export async function decodeBitstring(encoded: unknown): Promise<Uint8Array> {
  try {
    const text = String(encoded)
      .replace(/^u|={1,2}$/g, "")
      .replaceAll("+", "-")
      .replaceAll("/", "_");
    const compressed = new Blob([new Uint8Array(base64urlnopad.decode(text))]);
    return await readUpTo(compressed.stream().pipeThrough(new DecompressionStream("gzip")), MAX_LIST_BYTES);
  } catch (error) {
    throw error instanceof Unavailable ? error : new Unavailable("its encodedList is not gzip in base64");
  }
}

/** Reads one bit of a status list. Index 0 is the top bit of the first byte. Past the end there is no answer. */
export function bitAt(bits: Uint8Array, index: number): boolean | undefined {
  const byte = bits[Math.floor(index / 8)];
  return byte === undefined ? undefined : (byte & (0x80 >> (index % 8))) !== 0;
}
