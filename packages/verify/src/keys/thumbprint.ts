import * as base64url from "jose/base64url";
import type { PublicKey } from "./public-key.js";

/** Computes a key's RFC 7638 thumbprint, in unpadded base64url. */
export async function computeThumbprint({ jwk }: PublicKey): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(jwk)));
  return base64url.encode(new Uint8Array(digest));
}
