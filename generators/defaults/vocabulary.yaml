# The vocabulary of a spec folder that has no vocabulary.yaml of its own.

assuranceLevels:
  self_attested: The subject says so, and nobody has checked.
  beltic_verified: Beltic checked it.
  third_party_verified: An independent provider, registry or auditor checked it.

parties:
  issuer: Whoever issues the credential sets the value.
  evaluator: Whoever ran the evaluation sets the value.
  subject: The credential's subject supplies the value.

nistTags:
  GOVERN: Who is accountable, and under which policies.
  MAP: The setting in which a system works, and the risks there.
  MEASURE: How risks are tested and tracked.
  MANAGE: How risks are acted on.

profiles:
  merchant:
    description: An ordinary verifier.
    sees: [public]
  elevated:
    description: A verifier with grounds to see selected restricted fields.
    extends: merchant
  regulator:
    description: An authority or auditor with a legal right to the whole credential.
    sees: [public, restricted]
