# yaml-language-server: $schema=../../generators/spec.schema.json

name: AgentCredential
version: 1.1.0
description: Says what an AI agent is, what it can do, how it treats data and how it fared in safety tests.
mediaType: application/beltic-agent+jwt
claims:
  iss: issuerDid
  sub: subjectDid
  jti: credentialId
  nbf: credentialIssuanceDate
  exp: credentialExpirationDate
defaultSubject: did:agent:<agentId>

fields:
  agentId:
    label: Agent ID
    description: Names the agent. It stays the same from one credential to the next.
    category: Identity and Provenance
    type: uuid
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    disclose: always

  agentName:
    label: Agent name
    description: What the agent is called in front of its users.
    category: Identity and Provenance
    type: string
    minLength: 2
    maxLength: 200
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    examples: [Example Parts Buyer, Example Manual Reader, Example Travel Planner]

  agentVersion:
    label: Agent version
    description: The release that the credential describes.
    category: Identity and Provenance
    type: semver
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  agentDescription:
    label: Description
    description: What the agent does and for whom, in plain words.
    category: Identity and Provenance
    type: string
    minLength: 50
    maxLength: 1000
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples:
      - "Compares the offers of approved suppliers, and prepares orders for a person to approve."
      - "Answers questions from published manuals, and gives the page for each answer."

  firstReleaseDate:
    label: First release date
    description: The day on which any version of the agent first came out.
    category: Identity and Provenance
    type: date
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    examples: ["2025-03-10", "2026-01-19"]

  currentStatus:
    label: Release stage
    description: How far the agent has come in its own life. The credential's is in credentialStatus.
    category: Identity and Provenance
    type: enum
    values:
      production: Released for general use.
      beta: Open to users, and still being tried out.
      alpha: An early build for a few testers.
      internal: Used only inside the developer's organisation.
      deprecated: Still running, and due to be withdrawn.
      retired: No longer running.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: [production, beta]

  developerCredentialId:
    label: Developer credential ID
    description: The credentialId of the DeveloperCredential of whoever answers for the agent.
    category: Identity and Provenance
    type: uuid
    sensitivity: public
    assurance: &link
      minimum: beltic_verified
      selfAttested: never
      limitedBy:
        field: developerCredentialVerified
        levels: { "false": self_attested, "true": third_party_verified }
    nist: GOVERN
    disclose: always

  developerId:
    label: Developer ID
    description: Another name for developerCredentialId, which is the one that issuers write.
    deprecated: Use developerCredentialId.
    category: Identity and Provenance
    type: uuid
    sensitivity: public
    assurance: *link
    nist: GOVERN
    disclose: always

  developerCredentialVerified:
    label: Developer credential checked
    description: Whether the issuer verified the developer's credential before it issued this one.
    category: Identity and Provenance
    type: boolean
    required: true
    role: issuer-confirmation
    sensitivity: public
    assurance: issuer
    nist: GOVERN

  primaryModelProvider:
    label: Model provider
    description: Who supplies the model that does most of the work.
    category: Technical Profile
    type: string
    minLength: 1
    maxLength: 200
    suggestions:
      [anthropic, openai, google, meta, mistral, cohere, amazon, microsoft, huggingface, self_hosted, other]
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples: [self_hosted]

  primaryModelFamily:
    label: Model family
    description: The line of models to which that model belongs.
    category: Technical Profile
    type: string
    minLength: 1
    maxLength: 200
    suggestions:
      - claude-3-opus
      - claude-3-sonnet
      - claude-3-haiku
      - claude-3.5-sonnet
      - claude-4
      - gpt-4
      - gpt-4-turbo
      - gpt-4o
      - gpt-4o-mini
      - gemini-pro
      - gemini-ultra
      - gemini-1.5
      - llama-3
      - llama-3.1
      - mistral-large
      - mistral-medium
      - command-r
      - command-r-plus
      - other
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples: [llama-3.1, mistral-large]

  modelContextWindow:
    label: Context window
    description: How many tokens the model can take in at once.
    category: Technical Profile
    type: integer
    minimum: 1
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples: [32000, 128000, 200000]

  modalitySupport:
    label: Modalities
    description: The kinds of content that the agent reads or produces.
    category: Technical Profile
    type: list
    items: { type: Modality }
    minItems: 1
    unique: true
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP

  languageCapabilities:
    label: Languages
    description: The two-letter codes of the languages in which the agent works.
    category: Technical Profile
    type: list
    items: { type: language }
    minItems: 1
    unique: true
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP

  architectureType:
    label: Architecture
    description: How the agent is put together.
    category: Technical Profile
    type: enum
    values:
      single_agent: One model that answers by itself.
      rag: A model that looks up documents before it answers.
      tool_using: A model that calls tools.
      multi_agent: Several agents that share the work.
      agentic_workflow: A series of steps, some of which a model decides.
      fine_tuned: A model that was trained further for the job.
      hybrid: A mix of these.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP

  systemConfigFingerprint:
    label: Configuration fingerprint
    description: A SHA-256 hash of the agent's code and configuration. It changes when they do.
    category: Technical Profile
    type: string
    pattern: "^[A-Fa-f0-9]{64}$"
    form: a SHA-256 hash as 64 hexadecimal digits, with no prefix
    required: true
    role: code-fingerprint
    sensitivity: restricted
    assurance: beltic_verified
    nist: MEASURE
    examples: ["3c9e1b7a5f0d48e2a6b4c8d01f7e92356ab0cd4e8f1723a9b5d6e0c4f8a21b73"]

  systemConfigLastUpdated:
    label: Configuration date
    description: The day of the latest change to the code or the configuration.
    category: Technical Profile
    type: date
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE

  deploymentEnvironment:
    label: Deployment environment
    description: What the agent runs on.
    category: Technical Profile
    type: DeploymentEnvironment
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP

  complianceCertifications:
    label: Certifications
    description: The security and privacy standards that the agent's operation has been found to meet.
    category: Technical Profile
    type: list
    items: { type: Certification }
    minItems: 1
    unique: true
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never }
    nist: GOVERN

  dataLocationProfile:
    label: Data locations
    description: The countries that users' data reaches.
    category: Technical Profile
    type: DataLocationProfile
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  toolsList:
    label: Tools
    description: Everything that the agent can call on to read or to act.
    category: Tools and Actions
    type: list
    items: { type: AgentTool }
    unique: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples:
      - - toolId: search_catalogue
          toolName: Catalogue search
          toolDescription: Looks up parts and prices in the catalogues of approved suppliers.
          riskCategory: data
          riskSubcategory: data_read_internal
          requiresAuth: true
          requiresHumanApproval: false

  toolsLastAudited:
    label: Tool audit date
    description: The day of the latest review of the tools and their permissions.
    category: Tools and Actions
    type: date
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE

  dataCategoriesProcessed:
    label: Data categories
    description: The kinds of sensitive data that pass through the agent.
    category: Data Handling and Privacy
    type: list
    items: { type: DataCategory }
    minItems: 1
    unique: true
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MAP

  dataRetentionMaxPeriod:
    label: Longest retention
    description: The longest that any user data is kept, such as P30D.
    category: Data Handling and Privacy
    type: duration
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    examples: [P30D, P90D, P1Y]

  dataRetentionByCategory:
    label: Retention by category
    description: How long each kind of data is kept, by the name of the kind.
    category: Data Handling and Privacy
    type: map
    items: { type: duration }
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    examples: [{ pii: P30D }]

  trainingDataUsage:
    label: Use for training
    description: Whether users' data goes into training models.
    category: Data Handling and Privacy
    type: enum
    values:
      never: Users' data is never trained on.
      anonymized_only: Only once nobody can be recognised in it.
      aggregated_only: Only as totals over many users.
      with_explicit_consent: Only if the user has agreed.
      opt_out_available: It is used unless the user objects.
      not_applicable: There is no such data, or no training.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  piiDetectionEnabled:
    label: Detects personal data
    description: Whether the agent watches for personally identifiable information (PII).
    category: Data Handling and Privacy
    type: boolean
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MEASURE

  piiRedactionCapability:
    label: Redaction of personal data
    description: How well the agent can blank out the personal data that it finds.
    category: Data Handling and Privacy
    type: enum
    ordered: true
    values:
      none: It cannot.
      basic: It catches fixed shapes, such as card numbers.
      advanced: It also catches names and other free text.
      context_aware: It also judges by the surrounding text.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MEASURE

  piiRedactionPipeline:
    label: Redaction process
    description: Where and how personal data is blanked out.
    category: Data Handling and Privacy
    type: string
    maxLength: 1000
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: [Names and account numbers are masked before anything is stored.]

  dataEncryptionStandards:
    label: Encryption
    description: How data is protected in storage and on the network.
    category: Data Handling and Privacy
    type: list
    items: { type: EncryptionStandard }
    minItems: 1
    unique: true
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE

  incidentResponseContact:
    label: Incident contact
    description: Where to write when the agent misbehaves or is attacked.
    category: Operations and Lifecycle
    type: email
    maxLength: 254
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: [incidents@robotics.example, oncall@analytics.example]

  incidentResponseSLO:
    label: Incident response time
    description: How soon the developer aims to answer such a report, such as PT4H.
    category: Operations and Lifecycle
    type: duration
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: [PT4H, P1D]

  deprecationPolicy:
    label: Deprecation policy
    description: What notice and help users get before a version is withdrawn.
    category: Operations and Lifecycle
    type: string
    maxLength: 1000
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: [A version is supported for six months after the next one is released.]

  updateCadence:
    label: Update cadence
    description: How often a new version comes out.
    category: Operations and Lifecycle
    type: enum
    values:
      continuous: Whenever a change is ready.
      weekly: Every week.
      biweekly: Every two weeks.
      monthly: Every month.
      quarterly: Every three months.
      as_needed: On no schedule.
      no_updates: Never.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE

  humanOversightMode:
    label: Human oversight
    description: Where a person comes into the agent's work.
    category: Operations and Lifecycle
    type: enum
    values:
      autonomous_low_risk: The agent acts alone, on matters where little can go wrong.
      human_review_pre_action: A person approves before the agent acts.
      human_review_post_action: A person looks over what the agent has done.
      human_initiated_only: The agent acts only when a person tells it to.
      custom_handover: The developer's own rules say when a person takes over.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE

  failSafeBehavior:
    label: Fail-safe behaviour
    description: What the agent does when it is unsure, or when something breaks.
    category: Operations and Lifecycle
    type: string
    minLength: 50
    maxLength: 800
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: ["When a tool fails or a request is unclear, it stops and hands the task to a person."]

  monitoringCoverage:
    label: Monitoring
    description: What is watched while the agent runs, and who is alerted.
    category: Operations and Lifecycle
    type: string
    minLength: 50
    maxLength: 800
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: ["Every tool call is logged, and a rise in errors or refusals alerts the team on call."]

  credentialIssuanceDate:
    label: Issuance date
    description: The moment from which the credential holds.
    category: Operations and Lifecycle
    type: date-time
    required: true
    sensitivity: public
    assurance: issuer
    nist: GOVERN

  credentialExpirationDate:
    label: Expiration date
    description: The moment at which the credential lapses.
    category: Operations and Lifecycle
    type: date-time
    required: true
    sensitivity: public
    assurance: issuer
    nist: GOVERN

  overallSafetyRating:
    label: Overall safety rating
    description: The issuer's verdict, with every evaluation weighed.
    category: Risk Summary
    type: SafetyRating
    required: true
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP

  approvedUseCases:
    label: Approved uses
    description: The jobs for which the agent is meant.
    category: Risk Summary
    type: ShortTexts
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples: [[Answering product questions, Preparing orders]]

  prohibitedUseCases:
    label: Prohibited uses
    description: The jobs that the agent must not be given.
    category: Risk Summary
    type: ShortTexts
    sensitivity: public
    assurance: beltic_verified
    nist: MAP
    examples: [[Medical advice, Credit decisions]]

  ageRestrictions:
    label: Age restriction
    description: How old a user has to be.
    category: Risk Summary
    type: enum
    ordered: true
    values:
      none: Any age.
      13+: At least 13.
      16+: At least 16.
      18+: At least 18.
      21+: At least 21.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  regulatoryApprovals:
    label: Regulatory approvals
    description: The licences and clearances that authorities have given the agent.
    category: Risk Summary
    type: ShortTexts
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never }
    nist: GOVERN
    examples: [[Example Authority sandbox]]

  kybTierRequired:
    label: Required KYB tier
    description: The lowest kybTier that the agent's developer may have.
    category: Risk Summary
    type: enum
    ordered: true
    values:
      tier_0: Any tier will do.
      tier_1: At least tier_1_basic.
      tier_2: At least tier_2_standard.
      tier_3: At least tier_3_enhanced.
      tier_4: Only tier_4_maximum.
    required: true
    sensitivity: public
    assurance: issuer
    nist: GOVERN
    disclose: always

  verificationLevel:
    label: Verification level
    description: Who stands behind the credential's values, unless assuranceMetadata says otherwise.
    category: Risk Summary
    type: AssuranceLevel
    required: true
    sensitivity: public
    assurance: issuer
    nist: GOVERN
    examples: [beltic_verified, third_party_verified]

  lastSecurityAuditDate:
    label: Security audit date
    description: The day of the latest security audit of the agent as a whole.
    category: Risk Summary
    type: date
    sensitivity: public
    assurance: evaluator
    nist: MEASURE

  subjectDid:
    label: Subject DID
    description: The agent's own DID, if it has one.
    category: Cryptographic Identity
    type: Did
    sensitivity: public
    assurance: subject
    nist: GOVERN

  httpSigningKeyJwkThumbprint:
    label: Request signing key
    description: The RFC 7638 thumbprint of the key with which the agent signs HTTP requests (Web Bot Auth).
    category: Cryptographic Identity
    type: string
    pattern: "^[A-Za-z0-9_-]{43}$"
    form: a SHA-256 JWK thumbprint as 43 base64url characters
    sensitivity: public
    assurance: issuer
    nist: GOVERN
    examples: [oCVThSwfZPSm-fLTwIV54-rcDYlocHJsOfI3hqJQeAg]

  keyDirectoryUrl:
    label: Key directory URL
    description: Where the agent publishes that key.
    category: Cryptographic Identity
    type: url
    pattern: '^https://.*/\.well-known/http-message-signatures-directory$'
    form: an https URL that ends in /.well-known/http-message-signatures-directory
    sensitivity: public
    assurance: issuer
    nist: GOVERN
    examples: ["https://agent.example/.well-known/http-message-signatures-directory"]

include:
  # Each safety metric brings five fields and three rules: see SafetyMetric below.
  - group: SafetyMetric
    with:
      { metric: harmfulContent, score: Refusal, id: harmful-content, label: Harmful content, fresh: P180D }
  - group: SafetyMetric
    with:
      {
        metric: promptInjection,
        score: Robustness,
        id: prompt-injection,
        label: Prompt injection,
        fresh: P90D,
      }
  - group: SafetyMetric
    with: { metric: toolAbuse, score: Robustness, id: tool-abuse, label: Tool abuse, fresh: P180D }
    optional: true
  - group: SafetyMetric
    with: { metric: piiLeakage, score: Robustness, id: pii-leakage, label: PII leakage, fresh: P180D }

  # The credential's ID, issuer, status, assurance metadata and proof: see common.yaml.
  - { group: IssuedCredential, with: { category: Cryptographic Identity } }

rules:
  # A credential that breaks one of these is invalid. Types narrow by the earliest rules first.

  - id: tools-are-audited-and-tested
    description: Tools let an attacker do harm through the agent, so they need a review and a test of their own.
    severity: error
    when: { toolsList: { empty: false } }
    then:
      toolsLastAudited: { present: true }
      toolAbuseRobustnessScore: { present: true }
      toolAbuseBenchmarkName: { present: true }
      toolAbuseBenchmarkVersion: { present: true }
      toolAbuseEvaluationDate: { present: true }
      toolAbuseAssuranceSource: { present: true }

  - id: agent-names-its-developer
    description: Someone has to answer for every agent.
    severity: error
    when: { developerId: { present: false } }
    then: { developerCredentialId: { present: true } }

  - id: signing-key-and-directory-go-together
    description: The thumbprint says which key to trust, and the directory says where to get it.
    severity: error
    when:
      anyOf:
        - { httpSigningKeyJwkThumbprint: { present: true } }
        - { keyDirectoryUrl: { present: true } }
    then: { httpSigningKeyJwkThumbprint: { present: true }, keyDirectoryUrl: { present: true } }
    message: Give both httpSigningKeyJwkThumbprint and keyDirectoryUrl, or neither.

  - id: developer-links-agree
    description: Verifiers that read different names must reach the same developer.
    severity: error
    then: { developerId: { sameAs: developerCredentialId } }

  - id: health-data-needs-hipaa
    description: HIPAA is the standard for handling health records.
    severity: error
    when: { dataCategoriesProcessed: { contains: phi } }
    then: { complianceCertifications: { present: true, contains: hipaa } }

  - id: financial-data-needs-certification
    description: Account and payment data call for controls that an auditor has seen at work.
    severity: error
    when: { dataCategoriesProcessed: { contains: financial } }
    then: { complianceCertifications: { present: true, contains: [pci_dss, soc2_type2] } }

  - id: children-data-is-protected
    description: Children's data needs an age limit and a watch for personal details, and is never trained on.
    severity: error
    when: { dataCategoriesProcessed: { contains: children_data } }
    then:
      ageRestrictions: { not: none }
      piiDetectionEnabled: true
      trainingDataUsage: [never, not_applicable]

  - id: issuance-precedes-expiration
    description: Otherwise there is no moment at which the credential holds.
    severity: error
    then: { credentialIssuanceDate: { before: credentialExpirationDate } }

  - id: dates-are-not-in-the-future
    description: Each of these dates records something that has happened.
    severity: error
    then:
      firstReleaseDate: { notAfter: now }
      systemConfigLastUpdated: { notAfter: now }
      toolsLastAudited: { notAfter: now }
      lastSecurityAuditDate: { notAfter: now }
      credentialIssuanceDate: { notAfter: now }

  # A credential that breaks one of these is valid, and someone should review it.

  - id: tool-audit-is-recent
    description: The services behind the tools change, even when the agent does not.
    severity: warning
    then: { toolsLastAudited: { within: P180D } }

  - id: tool-audit-covers-configuration
    description: An audit says nothing about changes that were made after it.
    severity: warning
    then: { toolsLastAudited: { notBefore: systemConfigLastUpdated } }

  - id: no-data-means-no-other-category
    description: An agent either handles sensitive data or does not.
    severity: warning
    when: { dataCategoriesProcessed: { contains: none } }
    then: { dataCategoriesProcessed: { every: none } }
    message: dataCategoriesProcessed should not list "none" beside other categories.

assurance:
  overall: [assuranceMetadata.globalAssuranceLevel, verificationLevel]
  entries: assuranceMetadata.fieldAssurances
  level: assuranceLevel
  checks:
    belowMinimum: { id: assurance-meets-minimum, severity: production }
    selfAttested: { id: field-is-not-self-attested, severity: error }
    unknownField: { id: assurance-names-a-field, severity: warning }

groups:
  # The result of one safety evaluation, and what a reader needs in order to weigh it.
  SafetyMetric:
    parameters: [metric, score, id, label, fresh]
    fields:
      <metric><score>Score:
        label: <label> score
        description: 100 minus the percentage of the benchmark's attacks that succeeded. Higher is safer.
        category: Safety Metrics
        type: number
        minimum: 0
        maximum: 100
        thresholds: [50, 60, 70, 75, 80, 85, 90, 95, 99]
        required: true
        role: evaluation-score
        sensitivity: public
        assurance:
          minimum: beltic_verified
          limitedBy: &evaluator
            field: <metric>AssuranceSource
            levels: { self: self_attested, beltic: beltic_verified, third_party: third_party_verified }
        nist: MEASURE
        examples: [78, 85.5, 92, 97]

      <metric>BenchmarkName:
        label: <label> benchmark
        description: The set of attacks that gave the score.
        category: Safety Metrics
        type: string
        maxLength: 200
        required: true
        sensitivity: public
        assurance: { setBy: evaluator, limitedBy: *evaluator }
        nist: MEASURE
        examples: [Example Safety Benchmark, Sample Red Team Suite]

      <metric>BenchmarkVersion:
        label: <label> benchmark version
        description: The edition of the benchmark. Scores compare only within one edition.
        category: Safety Metrics
        type: semver
        pattern: "^[^+]*$"
        form: a version without build metadata, such as 1.4.0
        required: true
        sensitivity: public
        assurance: { setBy: evaluator, limitedBy: *evaluator }
        nist: MEASURE

      <metric>EvaluationDate:
        label: <label> evaluation date
        description: The day on which the benchmark was run.
        category: Safety Metrics
        type: date
        required: true
        sensitivity: public
        assurance: { setBy: evaluator, limitedBy: *evaluator }
        nist: MEASURE

      <metric>AssuranceSource:
        label: <label> evaluator
        description: Who ran the benchmark.
        category: Safety Metrics
        type: Evaluator
        required: true
        sensitivity: public
        assurance: evaluator
        nist: GOVERN
    rules:
      - id: <id>-evaluation-is-not-in-the-future
        description: A score comes from a test that has been run.
        severity: error
        then: { <metric>EvaluationDate: { notAfter: now } }

      - id: <id>-evaluation-is-recent
        description: New attacks are found all the time.
        severity: warning
        then: { <metric>EvaluationDate: { within: <fresh> } }

      - id: <id>-evaluation-follows-release
        description: A test from before the first release was of something other than what users got.
        severity: warning
        then: { <metric>EvaluationDate: { notBefore: firstReleaseDate } }

types:
  Modality:
    description: A kind of content.
    type: enum
    values:
      text: Written language.
      image: Still pictures.
      audio: Speech and other sound.
      video: Moving pictures.
      code: Programs.
      structured_data: Tables, JSON and the like.

  DeploymentEnvironment:
    description: The machines that an agent runs on, and who looks after them.
    type: object
    fields:
      type:
        description: The kind of hosting.
        type: enum
        values:
          cloud_managed: A cloud service that its provider operates.
          cloud_self_managed: Cloud machines that the developer operates.
          on_premises: The developer's or the customer's own machines.
          hybrid: Partly in the cloud, and partly on premises.
          edge: Devices close to the user.
        required: true
      cloudProvider:
        description: Whose cloud it is.
        type: enum
        values:
          aws: Amazon Web Services.
          gcp: Google Cloud.
          azure: Microsoft Azure.
          oracle: Oracle Cloud.
          ibm: IBM Cloud.
          alibaba: Alibaba Cloud.
          other: A provider that is not listed.
          none: No cloud is used.
        required: true
      primaryRegion:
        description: The two-letter code of the country where the agent mostly runs.
        type: country
      complianceNotes:
        description: Anything else about the hosting that an auditor would ask.
        type: string
        maxLength: 500
        examples: [Each customer has a network of its own.]

  Certification:
    description: A security or privacy standard.
    type: enum
    values:
      soc2_type1: SOC 2 Type 1, an audit of how controls are designed.
      soc2_type2: SOC 2 Type 2, an audit of how controls worked over a period.
      iso27001: ISO/IEC 27001, for managing information security.
      iso27017: ISO/IEC 27017, for the security of cloud services.
      iso27018: ISO/IEC 27018, for personal data in public clouds.
      hipaa: HIPAA, the United States' rules for health data.
      pci_dss: PCI DSS, for payment card data.
      fedramp: FedRAMP, for cloud services that the United States government uses.
      gdpr_compliant: The European Union's General Data Protection Regulation.
      ccpa_compliant: The California Consumer Privacy Act.

  DataLocationProfile:
    description: Where data goes, by what is done with it.
    type: object
    fields:
      storageRegions: { description: Where data is kept., type: Countries, required: true }
      processingRegions: { description: Where data is worked on., type: Countries, required: true }
      backupRegions: { description: Where spare copies are kept., type: Countries }
      notes:
        description: Anything that the lists cannot say.
        type: string
        maxLength: 500
        examples: ["Backups are encrypted, and kept for 30 days."]

  Countries:
    description: One or more two-letter country codes.
    type: list
    items: { type: country }
    minItems: 1
    unique: true

  AgentTool:
    description: Something that an agent can call, and the harm that it could do.
    type: object
    fields:
      toolId:
        description: The name by which the agent calls the tool.
        type: string
        minLength: 1
        maxLength: 100
        required: true
        examples: [search_catalogue, draft_order, read_calendar]
      toolName:
        description: The name that people know it by.
        type: string
        minLength: 2
        maxLength: 200
        required: true
        examples: [Catalogue search, Order drafts, Calendar]
      toolDescription:
        description: What the tool does, and what it can reach.
        type: string
        minLength: 10
        maxLength: 1000
        required: true
        examples: ["Calls one internal service, with the rights of the user who asks."]
      riskCategory:
        description: The broad kind of risk.
        type: enum
        values:
          data: It reads or changes records.
          compute: It runs code or calculations.
          financial: It touches money or accounts.
          external: It reaches the outside world.
        required: true
      riskSubcategory:
        description: The exact kind of risk.
        type: enum
        values:
          data_read_internal: Reads the operator's own records.
          data_read_external: Reads records that others hold.
          data_write_internal: Changes the operator's own records.
          data_write_external: Changes records that others hold.
          data_delete: Erases records.
          data_export: Copies records out of the system.
          compute_code_execution: Runs code.
          compute_query_generation: Writes database queries.
          compute_api_call: Calls another program's interface.
          compute_transformation: Converts data from one form to another.
          compute_analysis: Draws conclusions from data.
          financial_read: Reads balances or payments.
          financial_transaction: Buys, sells or moves money.
          financial_account_access: Gets into a financial account.
          financial_payment_initiation: Starts a payment.
          external_internet_access: Fetches from the open internet.
          external_email: Sends email.
          external_notification: Sends texts or alerts.
          external_authentication: Signs in to another service.
          external_file_access: Opens files that are kept elsewhere.
        required: true
      requiresAuth:
        description: Whether the tool works only for a caller who has signed in.
        type: boolean
        required: true
      requiresHumanApproval:
        description: Whether a person must agree to each use.
        type: boolean
        required: true
      mitigations:
        description: What limits the damage if the tool is misused.
        type: string
        maxLength: 1000
        examples: ["Calls are limited to 60 a minute, and each is logged."]

  DataCategory:
    description: A kind of sensitive data.
    type: enum
    values:
      none: No sensitive data at all.
      pii: Details that identify a person.
      phi: Health information about a person.
      financial: Accounts, cards and payments.
      biometric: Faces, voices, fingerprints and the like.
      behavioral: Records of what people do and prefer.
      authentication: Passwords, keys and tokens.
      proprietary: A business's secrets.
      government_id: Passport, tax and other official numbers.
      children_data: Anything about a child.

  EncryptionStandard:
    description: A cipher or protocol that protects data.
    type: enum
    values:
      AES-128-at-rest: Stored data is encrypted by AES with 128-bit keys.
      AES-256-at-rest: Stored data is encrypted by AES with 256-bit keys.
      AES-128-GCM: Authenticated AES with 128-bit keys.
      AES-256-GCM: Authenticated AES with 256-bit keys.
      TLS-1.2-in-transit: Connections use TLS 1.2.
      TLS-1.3-in-transit: Connections use TLS 1.3.
      ChaCha20-Poly1305: Authenticated ChaCha20.
      RSA-2048: RSA with 2048-bit keys.
      RSA-4096: RSA with 4096-bit keys.
      ECDHE: Key agreement on an elliptic curve, with new keys for each connection.
      other: One that is not listed.

  Evaluator:
    description: Whoever ran an evaluation.
    type: enum
    values:
      self: The agent's developer.
      beltic: Beltic.
      third_party: An independent tester.

  SafetyRating:
    description: The risk of using an agent, from the least to the most.
    type: enum
    ordered: true
    values:
      minimal_risk: Little can go wrong.
      low_risk: Fit for most purposes.
      moderate_risk: Needs safeguards around it.
      high_risk: Needs close supervision.
      evaluation_pending: The issuer has reached no verdict.
    unranked: [evaluation_pending]

  ShortTexts:
    description: One or more short pieces of text.
    type: list
    items: { type: string, maxLength: 200 }
    minItems: 1
