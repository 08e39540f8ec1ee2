import { isObject, type JsonObject } from "../generated/runtime/values.js";
import { decodeMultibase } from "../keys/multikey.js";
import { Rejection } from "../rejection.js";
import { canonicalJson } from "./json.js";
import type { Envelope } from "./jws.js";

/** The Data Integrity suite for each algorithm. Both canonicalise as JSON, so neither needs JSON-LD. */
export const CRYPTOSUITES = { EdDSA: "eddsa-jcs-2022", ES256: "ecdsa-jcs-2019" } as const;

/** The 64 bytes that a proof signs: the hash of its options, then the hash of the document without a proof. */
export async function proofInput(document: JsonObject, proof: JsonObject): Promise<Uint8Array<ArrayBuffer>> {
  const hash = async (value: JsonObject): Promise<Uint8Array> =>
    new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(canonicalJson(value))));
  const context = proof["@context"] ?? document["@context"];
  return Uint8Array.of(
    ...(await hash({ ...proof, proofValue: undefined })),
    ...(await hash({ ...document, "@context": context, proof: undefined })),
  );
}

/** Reads the proof inside a JSON document. Nothing in the result is verified yet. */
export async function readProof(document: JsonObject): Promise<Envelope> {
  const { proof } = document;
  if (!isObject(proof))
    throw new Rejection("malformed", "This is neither a signed token nor a credential with a proof.");
  const algorithm = (["EdDSA", "ES256"] as const).find((name) => CRYPTOSUITES[name] === proof.cryptosuite);
  if (proof.type !== "DataIntegrityProof" || !algorithm || proof.proofPurpose !== "assertionMethod") {
    const message = `Without a token, only a DataIntegrityProof for assertionMethod with ${CRYPTOSUITES.EdDSA} or ${CRYPTOSUITES.ES256} is supported.`;
    throw new Rejection("unsupported-proof", message, "/proof");
  }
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
