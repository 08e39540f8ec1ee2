import type { TokenExample } from "../../../dist/playground/bundled.js";

/** All that is typed or pasted for one verification. */
export interface Request {
  token: string;
  /** The issuer's public key, as PEM, a JWK or a JWKS. */
  key: string;
  audience: string;
  nonce: string;
  /** As JSON. */
  policy: string;
  /** What stands in for the answer from each URL. */
  documents: Record<string, string>;
}

export function createRequest(example: Partial<TokenExample> = {}): Request {
  const { token = "", key = "", audience = "", nonce = "", documents } = example;
  return { token, key, audience, nonce, policy: "", documents: { ...documents } };
}

/** Something beside the token cannot be used. The message never quotes a key. */
export class RequestError extends Error {}
