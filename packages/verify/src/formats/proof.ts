import { canonicalJson } from "@beltic/core/json";
import { decodeMultibase } from "@beltic/core/keys";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import { CRYPTOSUITES, proofInput } from "@beltic/core/tokens";
import type { Signed } from "../platform/platform.js";
import { quote, Rejection } from "../results/rejection.js";
import type { Envelope } from "./jws.js";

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
