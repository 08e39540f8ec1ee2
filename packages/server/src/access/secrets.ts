import { createHash, randomBytes } from "node:crypto";

/** Makes a secret of 128 bits or more that is safe in a header and in a URL. */
export function makeSecret(bytes: 16 | 32): string {
  return randomBytes(bytes).toString("base64url");
}

/** Hashes a secret for storing. A random one of that size cannot be guessed, so a slow hash would add nothing. */
export function hashSecret(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\n");
  return hash.digest("base64url");
}
