import { developer } from "./credentials.js";

const COUNT = 1000;

/** The published schema knows neither `status` nor our kind of proof, so every contestant gets neither. */
function acceptedByAll(/** @type {number} */ number) {
  const { status: _, ...credential } = developer(number);
  const { cryptosuite: __, ...proof } = credential.proof;
  const publicKey = { type: "Ed25519VerificationKey2020", publicKeyMultibase: `z${"6Mk".repeat(16)}` };
  const risk = { sanctionsScreeningStatus: "not_screened", overallRiskRating: "not_assessed" };
  const status =
    credential.entityType === "sole_proprietorship" ? { businessRegistrationStatus: "not_applicable" } : {};
  const place = { incorporationJurisdiction: { country: credential.incorporationJurisdiction.country } };
  return {
    ...risk,
    ...credential,
    ...status,
    ...place,
    publicKey,
    proof: { ...proof, type: "Ed25519Signature2020" },
  };
}

const FAULTS = [
  { legalName: undefined },
  { kybTier: "gold" },
  { issuanceDate: "yesterday" },
  { taxIdExists: "yes" },
];

/** The developer credentials that each validator is timed on. One in ten is invalid. */
export const inputs = Array.from({ length: COUNT }, (_, number) => {
  const fault = number % 10 === 9 ? FAULTS[((number - 9) / 10) % FAULTS.length] : undefined;
  return { credential: JSON.parse(JSON.stringify({ ...acceptedByAll(number), ...fault })), valid: !fault };
});
