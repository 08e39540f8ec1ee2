# yaml-language-server: $schema=../generators/spec.schema.json

# From the weakest to the strongest.
assuranceLevels:
  self_attested: The subject says so, and nobody has checked.
  beltic_verified: Beltic checked it, against documents or at the source.
  third_party_verified: An independent provider, registry or auditor checked it.

parties:
  issuer: Whoever issues the credential sets the value.
  evaluator: Whoever ran the evaluation sets the value.
  subject: The credential's subject supplies the value.

# The four functions of the NIST AI Risk Management Framework.
nistTags:
  GOVERN: Who is accountable, and under which policies.
  MAP: The setting in which a system works, and the risks there.
  MEASURE: How risks are tested and tracked.
  MANAGE: How risks are acted on.

profiles:
  merchant:
    description: A business that is deciding whether to deal with a developer or an agent.
    sees: [public]
  elevated:
    description: A verifier whose due diligence also needs the results of risk and ownership checks.
    extends: merchant
  regulator:
    description: An authority or auditor with a legal right to the whole credential.
    sees: [public, restricted]
