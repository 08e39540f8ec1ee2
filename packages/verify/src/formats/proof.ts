import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { decodeMultibase } from "../keys/multikey.js";
import type { Signed } from "../platform/platform.js";
import { quote, Rejection } from "../rejection.js";
import { canonicalJson } from "./json.js";
import type { Envelope } from "./jws.js";

/** The Data Integrity suite for each algorithm. Both canonicalise as JSON, so neither needs JSON-LD. */
export const CRYPTOSUITES = { EdDSA: "eddsa-jcs-2022", ES256: "ecdsa-jcs-2019" } as const;

const TYPE_PREFIX = "typ=";

/**
 * The option by which a proof states its credential's media type. Data Integrity has none for this, and a new one
 * would be an unknown field to a spec that lists a proof's members. `challenge` is signed, and free in a credential.
 */
export function stateType(mediaType: string): { readonly challenge: string } {
  return { challenge: TYPE_PREFIX + mediaType };
}

/** The media type that a proof states, in lower case. */
export function readStatedType(proof: unknown): string | undefined {
  const challenge = valueAt(proof, "challenge");
  if (typeof challenge !== "string" || !challenge.startsWith(TYPE_PREFIX)) return undefined;
  return challenge.slice(TYPE_PREFIX.length).toLowerCase();
}

/** The 64 bytes that the cryptosuites sign: the hash of a proof's options, then that of the document without it. */
export async function proofInput(document: JsonObject, proof: JsonObject): Promise<Uint8Array<ArrayBuffer>> {
  const context = proof["@context"] ?? document["@context"];
  return Uint8Array.of(
    ...(await hash({ ...proof, proofValue: undefined })),
    ...(await hash({ ...document, "@context": context, proof: undefined })),
  );
}

/** What a proof signs when its spec leaves it no room to state the type: its input, then the hash of that type. */
export async function appendType(input: Uint8Array, mediaType: string): Promise<Uint8Array<ArrayBuffer>> {
  return Uint8Array.of(...input, ...(await hash(mediaType.toLowerCase())));
}

async function hash(value: unknown): Promise<Uint8Array> {
  return new Uint8Array(
    await crypto.subtle.digest("SHA-256", new TextEncoder().encode(canonicalJson(value))),
  );
}

/** Reads the proof inside a JSON document. Nothing in the result is verified yet. */
export async function readProof(
  document: JsonObject,
): Promise<Envelope & { readonly signed: Extract<Signed, { kind: "bytes" }> }> {
  const { proof } = document;
  if (!isObject(proof)) throw new Rejection("malformed", explainNoProof(document));
  if (proof.type !== "DataIntegrityProof") throw unsupported(proof, "type", "DataIntegrityProof");
  const algorithm = (["EdDSA", "ES256"] as const).find((name) => CRYPTOSUITES[name] === proof.cryptosuite);
  if (!algorithm) throw unsupported(proof, "cryptosuite", Object.values(CRYPTOSUITES).join(" or "));
  if (proof.proofPurpose !== "assertionMethod") throw unsupported(proof, "proofPurpose", "assertionMethod");
  const signature = decodeMultibase(proof.proofValue);
  if (!signature || typeof proof.verificationMethod !== "string") {
    throw new Rejection(
      "malformed",
      "The proof needs a verificationMethod, and a proofValue in base58 after a z.",
      "/proof",
    );
  }
  // The standard lets a document add contexts after those of its proof. They would be unsigned, so we do not.
  if ("@context" in proof && canonicalJson(proof["@context"]) !== canonicalJson(document["@context"])) {
    throw new Rejection("malformed", "The proof's @context is not the document's.", "/proof/@context");
  }
  const signed = { kind: "bytes", data: await proofInput(document, proof), signature } as const;
  return { algorithm, keyId: proof.verificationMethod, signed };
}

function explainNoProof({ proof, token, presentation }: JsonObject): string {
  if (Array.isArray(proof))
    return "The credential has a list of proofs, and only a single proof is supported.";
  if (proof != null) return "The credential's proof is not an object.";
  if (typeof (token ?? presentation) === "string")
    return `This object is not a token, but holds one. Give its ${token == null ? "presentation" : "token"} alone.`;
  return "This JSON is not signed: it is not a flattened JWS, and has no proof.";
}

function unsupported(proof: JsonObject, member: string, supported: string): Rejection {
  const value = proof[member];
  const found = typeof value === "string" ? `is ${quote(value)}` : "is missing or is not text";
  const message = `The proof's ${member} ${found}. Without a token, only ${supported} is supported.`;
  return new Rejection("unsupported-proof", message, "/proof");
}
