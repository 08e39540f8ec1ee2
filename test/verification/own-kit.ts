import { createHash, sign } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { canonicalJson } from "@beltic/core/json";
import { encodeMultibase } from "@beltic/core/keys";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import type { FakeIssuer } from "./kit.js";

/** The definition of a signed credential whose issuer is in `site`, with more fields and settings as YAML. */
export async function define(name: string, fields: Record<string, string>, settings = "") {
  const id = name.toLowerCase();
  const folder = mkdtempSync(join(tmpdir(), "beltic-"));
  mkdirSync(join(folder, id));
  const lines = Object.entries({ site: "type: did, required: true", ...fields }).map(
    ([field, type]) => `  ${field}: { ${type}, sensitivity: public }`,
  );
  writeFileSync(
    join(folder, id, "v1.yaml"),
    `name: ${name}\nversion: 1.0.0\nmediaType: application/${id}+jwt\nclaims: { iss: site }\n${settings}\nfields:\n${lines.join("\n")}\n`,
  );
  try {
    return buildDefinitions((await loadSpec(folder)).spec)[0];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The bytes that `eddsa-jcs-2022` signs for a document with a proof. */
export function hashesFor({ proof: { proofValue, ...options }, ...document }): Buffer {
  const hash = (value) => createHash("sha256").update(canonicalJson(value)).digest();
  return Buffer.concat([hash(options), hash(document)]);
}

/** Adds a plain `eddsa-jcs-2022` proof, which states no type, with changes to its options. */
export function withPlainProof(issuer: FakeIssuer, document: object, changes = {}) {
  const proof = {
    type: "DataIntegrityProof",
    cryptosuite: "eddsa-jcs-2022",
    created: issuer.now.toISOString(),
    verificationMethod: issuer.kid,
    proofPurpose: "assertionMethod",
    ...changes,
  };
  const signature = sign(null, hashesFor({ ...document, proof }), {
    key: issuer.key.privateJwk,
    format: "jwk",
  });
  return { ...document, proof: { ...proof, proofValue: encodeMultibase(signature) } };
}
