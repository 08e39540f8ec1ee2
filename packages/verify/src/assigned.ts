import type { CredentialDefinition } from "./generated/index.js";

/** Fields that an issuer fills in wherever a credential has them. */
const BY_NAME = [
  "verificationMethod",
  "credentialStatus",
  "revocationListUrl",
  "status",
  "proof",
  "lastUpdatedDate",
  "developerCredentialVerified",
];

/** The fields that the issuer sets. A manifest is a credential without them. */
export function assignedFields({ fields, claims = {} }: CredentialDefinition): string[] {
  const mirrored = [claims.iss, claims.jti, claims.nbf, claims.exp];
  // A team's own enum may be called `status` without being a list entry.
  const isAssigned = (name: string, values: unknown): boolean =>
    BY_NAME.includes(name) && !(name === "status" && values);
  return fields
    .filter(({ name, values }) => mirrored.includes(name) || isAssigned(name, values))
    .map(({ name }) => name);
}
