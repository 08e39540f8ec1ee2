/** The steps of verification, in order. Each runs only if those before it have passed. */
export const STEPS = ["parse", "key", "signature", "claims", "schema", "status", "policy"] as const;

/** The name of one of the seven steps. */
export type Step = (typeof STEPS)[number];

/**
 * Every code that the verifier itself gives, and what it means. A finding of the step `schema` has the
 * validator's code instead: a rule's id or a structure code.
 */
export const CODES = {
  "too-large": "The token is over 256 kB, or nested deeper than 64 levels.",
  malformed: "The input is not a JWS, or a JSON credential with a proof.",
  "unsupported-type": "The token's typ, or a bare credential's fields, match no known credential.",
  "unsupported-algorithm": "The algorithm is not one that the verifier accepts.",
  "unsupported-header": "The header has crit, and the verifier implements no extension.",
  "unsupported-proof": "A bare credential's proof is not eddsa-jcs-2022 or ecdsa-jcs-2019 for assertion.",
  "untrusted-issuer": "The issuer is not among trustedIssuers.",
  "foreign-key": "The key id names a DID other than the issuer's.",
  "keys-unavailable": "The issuer's keys could not be fetched or read.",
  "unknown-key": "The issuer lists no such key for signing credentials.",
  "key-mismatch": "The key is not of the kind that the algorithm needs.",
  "bad-signature": "The signature does not match the content.",
  "bad-disclosure":
    "A presentation's disclosures do not fit the signed token, or hide what decides validity.",
  "key-binding-required": "A nonce was given, and the holder has not signed the presentation.",
  "bad-key-binding": "The holder's signature, or its nonce, audience, time or hash, does not hold.",
  "missing-claim": "A claim that mirrors a field is absent.",
  "claim-mismatch": "A claim is malformed, or disagrees with the credential.",
  "not-yet-valid": "The credential's validity has not begun.",
  expired: "The credential's validity has ended.",
  "wrong-audience": "The token is for an audience that the verifier is not in.",
  revoked: "The issuer has revoked the credential.",
  suspended: "The issuer has suspended the credential.",
  "not-active": "The credential's own credentialStatus is neither active, revoked nor suspended.",
  "status-unknown": "A status list could not be fetched, trusted or read.",
  "status-stale": "A warning: a list could not be refreshed, and an earlier copy decided.",
  "policy-unmet": "A value is outside what the policy allows.",
  "policy-value-missing": "The policy needs a value that the credential does not show.",
  "policy-rejected": "The policy's own check refused the credential, or threw.",
  "wrong-type": "The credential is not of the type that its place in a chain, or the policy, calls for.",
  "developer-required": "The agent's developer credential is needed, and there is none.",
  "developer-mismatch": "The developer credential is not the one that the agent names.",
  "developer-tier-too-low": "The developer's KYB tier is below the agent's kybTierRequired.",
  "audit-failed": "A warning: the onVerification hook threw.",
  "internal-error": "A step failed in a way that it does not expect. The credential is rejected.",
} as const;

/** A code that the verifier gives to a finding about a credential. */
export type VerificationCode = keyof typeof CODES;
