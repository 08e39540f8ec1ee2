/** The syntax of a DID (DID Core, section 3.1). A spec's format `did` accepts the same. */
export const DID_SYNTAX: RegExp =
  /^did:[a-z0-9]+:[A-Za-z0-9._:-]*(?:%[0-9A-Fa-f]{2}[A-Za-z0-9._:-]*)*(?:[A-Za-z0-9._-]|%[0-9A-Fa-f]{2})$/u;

/** Whether a value is a DID, with no path, query or fragment. */
export function isDid(value: unknown): value is string {
  return typeof value === "string" && DID_SYNTAX.test(value);
}

/** Returns the DID at the start of a DID URL. */
export function extractDid(didUrl: string): string {
  const end = didUrl.search(/[/?#]/);
  return end < 0 ? didUrl : didUrl.slice(0, end);
}

/** Writes a key id as a whole DID URL. `#a`, and the bare `a` of a JWKS, both belong to the given DID. */
export function absoluteKeyId(keyId: string, did: string): string {
  if (keyId.startsWith("did:")) return keyId;
  return /^[#?]/.test(keyId) ? did + keyId : `${did}#${keyId}`;
}

/** A name and perhaps a port. The last label starts with a letter, since a URL reads numbers as an IP address. */
const HOST = /^(?:[a-z0-9-]+\.)*[a-z][a-z0-9-]*(?::[0-9]{1,5})?$/i;
const PATH_SEGMENT = /^(?:[\w.-]|%(?!2f|5c)[0-9a-f]{2})+$/i;
const DOTS = /^(?:\.|%2e){1,2}$/i;

/**
 * Returns the URL of a did:web's document, or `undefined` for a DID that names none.
 *
 * @example
 * ```ts
 * didWebUrl("did:web:example.com%3A3000:a"); // "https://example.com:3000/a/did.json"
 * ```
 */
export function didWebUrl(did: string): string | undefined {
  const [scheme, method, authority = "", ...path] = extractDid(did).split(":");
  const host = authority.replace(/%3a/i, ":");
  if (scheme !== "did" || method !== "web" || !HOST.test(host)) return undefined;
  if (path.some((segment) => !PATH_SEGMENT.test(segment) || DOTS.test(segment))) return undefined;
  return `https://${host}/${path.length > 0 ? path.join("/") : ".well-known"}/did.json`;
}
