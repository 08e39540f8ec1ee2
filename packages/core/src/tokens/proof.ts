import { canonicalJson } from "../json/canonical.js";
import { type JsonObject, valueAt } from "../runtime.js";

/** The Data Integrity suite for each algorithm. Both canonicalise as JSON, so neither needs JSON-LD. */
export const CRYPTOSUITES = { EdDSA: "eddsa-jcs-2022", ES256: "ecdsa-jcs-2019" } as const;

const TYPE_PREFIX = "typ=";

/**
 * Makes the option by which a proof states its credential's media type. Data Integrity has none for this, and a new
 * one would be an unknown field to a spec that lists a proof's members. `challenge` is signed, and free in a
 * credential.
 */
export function stateType(mediaType: string): { readonly challenge: string } {
  return { challenge: TYPE_PREFIX + mediaType };
}

/** Reads the media type that a proof states, in lower case. */
export function readStatedType(proof: unknown): string | undefined {
  const challenge = valueAt(proof, "challenge");
  if (typeof challenge !== "string" || !challenge.startsWith(TYPE_PREFIX)) return undefined;
  return challenge.slice(TYPE_PREFIX.length).toLowerCase();
}

/**
 * Computes the 64 bytes that the cryptosuites sign: the hash of a proof's options, then that of the document without
 * it.
 */
export async function proofInput(document: JsonObject, proof: JsonObject): Promise<Uint8Array<ArrayBuffer>> {
  const context = proof["@context"] ?? document["@context"];
  return Uint8Array.of(
    ...(await hash({ ...proof, proofValue: undefined })),
    ...(await hash({ ...document, "@context": context, proof: undefined })),
  );
}

/**
 * Computes what a proof signs when its spec leaves it no room to state the type: its input, then the hash of that
 * type.
 */
export async function appendType(input: Uint8Array, mediaType: string): Promise<Uint8Array<ArrayBuffer>> {
  return Uint8Array.of(...input, ...(await hash(mediaType.toLowerCase())));
}

async function hash(value: unknown): Promise<Uint8Array> {
  return new Uint8Array(
    await crypto.subtle.digest("SHA-256", new TextEncoder().encode(canonicalJson(value))),
  );
}
