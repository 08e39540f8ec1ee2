# yaml-language-server: $schema=../../generators/spec.schema.json

name: DeveloperCredential
version: 1.1.0
description: Says who is behind an AI agent, and how thoroughly that person or organisation has been checked.
mediaType: application/beltic-developer+jwt
claims: { iss: issuerDid, sub: subjectDid, jti: credentialId, nbf: issuanceDate, exp: expirationDate }

# Lists that are used more than once below, as *organisations and *windows.
x-lists:
  organisations:
    &organisations [
      corporation,
      limited_liability_company,
      partnership,
      nonprofit_organization,
      government_entity,
      other,
    ]
  windows: &windows { within_180_days: P180D, within_12_months: P12M, within_2_years: P2Y }

fields:
  legalName:
    label: Legal name
    description: The developer's name, spelt as in the company register or on an identity document.
    category: Core Identity
    type: string
    minLength: 2
    maxLength: 500
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    examples: [Example Robotics, Sample Analytics, Specimen Software, Placeholder Labs]

  entityType:
    label: Entity type
    description: The developer's legal form. It decides which registration details are needed.
    category: Core Identity
    type: enum
    values:
      corporation: A company with shareholders.
      limited_liability_company: An LLC, or its counterpart in another country.
      partnership: A firm owned by its partners, with or without limited liability.
      sole_proprietorship: One person who trades as a business.
      individual: One person, with no business.
      nonprofit_organization: A charity or another body that does not trade for profit.
      government_entity: A public body.
      other: An organisation of any other form.
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  incorporationJurisdiction:
    label: Jurisdiction of incorporation
    description: The place under whose law the developer is set up.
    category: Core Identity
    type: Jurisdiction
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  incorporationDate:
    label: Incorporation date
    description: The day on which the business entered the register. Never a person's date of birth.
    category: Core Identity
    type: date
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN
    disclose:
      merchant: { precision: month, when: { entityType: [sole_proprietorship, individual] } }
    examples: ["2009-04-17", "2016-09-01", "2021-02-23"]

  businessRegistrationNumber:
    label: Business registration number
    description: A hash or token that stands for the number in the register. Never the number itself.
    category: Core Identity
    type: string
    minLength: 8
    maxLength: 128
    pattern: "^(hash|tok|hmac)_[A-Za-z0-9_-]+$"
    form: hash_, tok_ or hmac_ followed by letters, digits, dashes or underscores, never the plain number
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never }
    nist: GOVERN
    disclose:
      merchant: { as: hasRegistrationNumber, exists: true }
    examples: [hash_5d1f0c9a7b3e4f28, tok_8Kq2Zr7Lw0Xc]

  businessRegistrationStatus:
    label: Business registration status
    description: What the register says about the business.
    category: Core Identity
    type: enum
    values:
      active_good_standing: On the register, with nothing outstanding.
      active_requires_attention: On the register, with small matters to put right.
      inactive: Lapsed, or wound up by its owners.
      suspended: Put on hold by the registrar.
      not_applicable: The developer has no registered business.
      verification_pending: The check is still under way.
    required: true
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: GOVERN
    examples: [active_good_standing]

  website:
    label: Website
    description: The developer's main site. Plain http is for testing only.
    category: Contact
    type: url
    maxLength: 500
    required: true
    sensitivity: public
    assurance: self_attested
    nist: GOVERN
    examples: ["https://robotics.example", "https://analytics.example", "https://software.example"]

  registeredAddress:
    label: Registered address
    description: The address that the register holds. For a sole proprietor it may be a home.
    category: Contact
    type: object
    fields:
      streetAddress: { description: Street and number., type: string, required: true }
      addressLine2:
        label: Address line 2
        description: Building, floor or unit.
        type: string
        examples: [Suite 400]
      city: { description: Town or city., type: string, required: true }
      region: { description: "State, province or county.", type: string, examples: [Delaware] }
      postalCode: { description: Postcode or ZIP code., type: string, required: true }
      country: { description: The country's two-letter code., type: country, required: true }
    rules:
      - id: address-region-is-in-its-country
        description: A region may be any text, but one given as a full ISO 3166-2 code names a country too.
        severity: warning
        when: { region: { matches: "^[A-Z]{2}-[A-Z0-9]{1,3}$" } }
        then: { region: { prefixedBy: country } }
    sensitivity: restricted
    assurance: beltic_verified
    nist: GOVERN
    disclose:
      merchant: { keep: [country, region] }
    examples:
      - { streetAddress: "1 Example Way", city: Exampleton, postalCode: "19801", country: US }
      - { streetAddress: "22 Sample Street", city: Sampleford, postalCode: ZZ1 1ZZ, country: GB }

  businessEmail:
    label: Business email
    description: Where to write about the developer's agents. Merchants see it, so avoid a personal inbox.
    category: Contact
    type: email
    maxLength: 254
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: MANAGE
    examples: [agents@robotics.example, hello@analytics.example, support@software.example]

  businessPhone:
    label: Business phone
    description: A number to call or text in an emergency, best given with its country code.
    category: Contact
    type: string
    maxLength: 20
    pattern: '^\+?\(?([0-9][ ()-]*){7,}$'
    form: a phone number of at least 7 digits, such as +1 (202) 555-0100
    required: true
    sensitivity: restricted
    assurance: beltic_verified
    nist: MANAGE
    disclose:
      merchant: { as: hasBusinessPhone, exists: true }
    examples: ["+1 202 555 0142", "+44 20 7946 0321"]

  securityEmail:
    label: Security email
    description: Where to report a vulnerability or an incident. Recommended.
    category: Contact
    type: email
    maxLength: 254
    sensitivity: public
    assurance: self_attested
    nist: MANAGE
    examples: [security@robotics.example, security@analytics.example]

  taxIdExists:
    label: Has a tax ID
    description: Whether a tax authority has given the developer a number. The credential never holds it.
    category: Tax and Registration
    type: boolean
    required: true
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  taxIdVerified:
    label: Tax ID check
    description: What came of asking the tax authority about the number.
    category: Tax and Registration
    type: enum
    values:
      verified: The authority confirmed it.
      not_verified: Nobody has asked.
      verification_pending: The answer has not come yet.
      verification_failed: The authority did not confirm it.
      not_applicable: There is no number to ask about.
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: GOVERN

  taxIdJurisdiction:
    label: Tax ID jurisdiction
    description: The place whose tax authority gave out the number.
    category: Tax and Registration
    type: Jurisdiction
    sensitivity: public
    assurance: beltic_verified
    nist: GOVERN

  taxIdLastVerifiedDate:
    label: Tax ID check date
    description: The day of the latest check with the tax authority.
    category: Tax and Registration
    type: date
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: GOVERN
    disclose:
      merchant: { as: taxIdVerificationRecency, recency: *windows }

  kybTier:
    label: KYB tier
    description: How deep the Know Your Business checks went.
    category: Risk and Compliance
    type: KybTier
    thresholds: [tier_1_basic, tier_2_standard, tier_3_enhanced, tier_4_maximum]
    required: true
    sensitivity: public
    assurance: { minimum: beltic_verified, setBy: issuer }
    nist: GOVERN

  sanctionsScreeningStatus:
    label: Sanctions screening
    description: What a search of sanctions lists found about the developer and the people who run it.
    category: Risk and Compliance
    type: enum
    values:
      clear: Nobody is listed.
      potential_match: A similar name is listed, and a person must look into it.
      confirmed_match: The developer, or someone who runs it, is listed.
      not_screened: No search has been made.
      screening_error: The search broke down before it gave a result.
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    examples: [clear]

  sanctionsScreeningLastChecked:
    label: Sanctions screening date
    description: The day of the latest search of sanctions lists.
    category: Risk and Compliance
    type: date
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP

  pepRiskLevel:
    label: PEP risk
    description: How close the developer's owners and managers are to politically exposed persons (PEPs).
    category: Risk and Compliance
    type: PepRiskLevel
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    disclose:
      elevated: show

  pepRiskLastAssessed:
    label: PEP assessment date
    description: The day of the latest search for political ties.
    category: Risk and Compliance
    type: date
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    disclose:
      merchant: { as: pepRiskRecency, recency: *windows }

  adverseMediaRiskLevel:
    label: Adverse media risk
    description: How serious the press reports of wrongdoing by the developer, its owners or its managers are.
    category: Risk and Compliance
    type: AdverseMediaRiskLevel
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    disclose:
      elevated: show

  adverseMediaLastAssessed:
    label: Adverse media assessment date
    description: The day of the latest search of the press.
    category: Risk and Compliance
    type: date
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    disclose:
      merchant: { as: adverseMediaRecency, recency: *windows }

  overallRiskRating:
    label: Overall risk
    description: The issuer's verdict, with every check weighed.
    category: Risk and Compliance
    type: OverallRiskRating
    sensitivity: public
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    examples: [low, medium]

  beneficialOwnersKycStatus:
    label: Beneficial owner checks
    description: How far the identity (KYC) checks have come on those who own or control more than a quarter.
    category: Ownership and Control
    type: enum
    values:
      all_identified_and_kycd: Every owner is known and has been cleared.
      partially_identified: Only some of the owners are known.
      identified_not_kycd: The owners are known, and their checks are unfinished.
      unable_to_identify: The owners could not be traced.
      not_applicable: This legal form has no such owners.
      not_assessed: Nobody has looked.
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: GOVERN
    disclose:
      elevated: show

  beneficialOwnersCount:
    label: Number of beneficial owners
    description: How many people are known to own or control more than a quarter. Recommended from tier 2.
    category: Ownership and Control
    type: integer
    minimum: 0
    sensitivity: restricted
    assurance: beltic_verified
    nist: GOVERN
    examples: [2, 0, 1, 4]

  controlStructureComplexity:
    label: Control structure
    description: How hard it is to see who is in charge. Recommended from tier 2.
    category: Ownership and Control
    type: enum
    values:
      simple: The owners hold their stakes themselves, or nearly so.
      moderate: There are several owners, or a few holding companies.
      complex: Ownership runs through many companies, or offshore.
      not_assessed: Nobody has looked.
    sensitivity: restricted
    assurance: { minimum: beltic_verified, selfAttested: never, setBy: issuer }
    nist: MAP
    disclose:
      elevated: show

  issuanceDate:
    label: Issuance date
    description: The moment from which the credential holds.
    category: Verification Metadata
    type: date-time
    required: true
    sensitivity: public
    assurance: { setBy: issuer, selfAttested: never }
    nist: GOVERN

  expirationDate:
    label: Expiration date
    description: The moment at which the credential lapses.
    category: Verification Metadata
    type: date-time
    required: true
    sensitivity: public
    assurance: { setBy: issuer, selfAttested: never }
    nist: GOVERN

  lastUpdatedDate:
    label: Last update
    description: The latest moment at which the issuer changed or rechecked anything.
    category: Verification Metadata
    type: date-time
    required: true
    role: issue-time
    sensitivity: public
    assurance: { setBy: issuer, selfAttested: never }
    nist: GOVERN

  subjectDid:
    label: Subject DID
    description: The developer's own DID. Its private key shows whose credential this is.
    category: Cryptographic Identity
    type: Did
    required: true
    sensitivity: public
    assurance: subject
    nist: GOVERN

  publicKey:
    label: Public key
    description: The key that checks the developer's own signatures.
    category: Cryptographic Identity
    type: PublicKey
    required: true
    sensitivity: public
    assurance: subject
    nist: GOVERN

# The credential's ID, issuer, status, assurance metadata and proof: see common.yaml.
include:
  - { group: IssuedCredential, with: { category: Verification Metadata } }

# No id or message gives the value of a restricted field, because findings end up in logs.
rules:
  # Critical rules: a credential that breaks one is invalid.

  - id: tax-id-has-details
    ref: T1-1
    description: A tax ID means little until one knows where it is from and whether it was checked.
    severity: error
    when: { taxIdExists: true }
    then: { taxIdVerified: { present: true }, taxIdJurisdiction: { present: true } }

  - id: tax-id-check-is-dated
    ref: T1-2
    description: Without a date, nobody can tell whether the check is still current.
    severity: error
    when: { taxIdVerified: verified }
    then: { taxIdLastVerifiedDate: { present: true } }

  - id: individual-has-no-business-details
    ref: T1-3
    description: For a private person these fields would hold personal data, such as a home address.
    severity: error
    when: { entityType: individual }
    then:
      incorporationDate: { present: false }
      businessRegistrationNumber: { present: false }
      registeredAddress: { present: false }
      beneficialOwnersKycStatus: not_applicable

  - id: organisation-has-business-details
    ref: T1-4
    description: An organisation is identified by its entry in a register.
    severity: error
    when: { entityType: *organisations }
    then:
      incorporationDate: { present: true }
      businessRegistrationNumber: { present: true }
      registeredAddress: { present: true }

  - id: higher-tiers-are-screened
    ref: T1-5
    description: From tier 2, the tier promises that risks were looked into.
    severity: error
    when: { kybTier: { atLeast: tier_2_standard } }
    then:
      sanctionsScreeningStatus: { present: true }
      pepRiskLevel: { present: true }
      adverseMediaRiskLevel: { present: true }
      overallRiskRating: { present: true }

  - id: sanctions-screening-is-dated
    ref: T1-6a
    description: A result holds only for the lists as they were on that day.
    severity: error
    when: { sanctionsScreeningStatus: { not: not_screened } }
    then: { sanctionsScreeningLastChecked: { present: true } }

  - id: pep-assessment-is-dated
    ref: T1-6b
    description: A result holds only for those who were in office on that day.
    severity: error
    when: { pepRiskLevel: { not: not_assessed } }
    then: { pepRiskLastAssessed: { present: true } }
    message: When pepRiskLevel gives a result, pepRiskLastAssessed must be present.

  - id: adverse-media-assessment-is-dated
    ref: T1-6c
    description: A result covers only what had been published by that day.
    severity: error
    when: { adverseMediaRiskLevel: { not: not_assessed } }
    then: { adverseMediaLastAssessed: { present: true } }
    message: When adverseMediaRiskLevel gives a result, adverseMediaLastAssessed must be present.

  - id: rating-reflects-sanctions
    ref: T1-7
    description: A verifier that reads only the rating must not miss a sanctioned developer.
    severity: error
    when: { sanctionsScreeningStatus: confirmed_match }
    then: { overallRiskRating: { present: true, atLeast: high } }

  - id: issuance-precedes-expiration
    ref: T1-8
    description: Otherwise there is no moment at which the credential holds.
    severity: error
    then: { issuanceDate: { before: expirationDate } }

  - id: update-is-within-validity
    ref: T1-9
    description: Only a credential that has been issued, and has not lapsed, can be updated.
    severity: error
    then: { lastUpdatedDate: { notBefore: issuanceDate, notAfter: expirationDate } }

  - id: prohibited-developer-is-blocked
    ref: T1-10
    description: An issuer withdraws its word from a developer that it may not serve.
    severity: error
    when: { overallRiskRating: prohibited }
    then: { credentialStatus: [revoked, suspended] }

  - id: dates-are-not-in-the-future
    description: Each of these dates records something that has happened.
    severity: error
    then:
      incorporationDate: { notAfter: now }
      taxIdLastVerifiedDate: { notAfter: now }
      sanctionsScreeningLastChecked: { notAfter: now }
      pepRiskLastAssessed: { notAfter: now }
      adverseMediaLastAssessed: { notAfter: now }
      issuanceDate: { notAfter: now }
      lastUpdatedDate: { notAfter: now }

  - id: incorporation-date-is-plausible
    description: A date so long ago is most likely a typing mistake.
    severity: error
    then: { incorporationDate: { within: P200Y } }

  - id: verified-tier-is-not-self-attested
    description: Every tier above 0 says that someone else did the checking.
    severity: error
    when: { kybTier: { atLeast: tier_1_basic } }
    then: { assuranceMetadata.fieldAssurances.kybTier.assuranceLevel: { not: self_attested } }

  # An error in production, and a warning elsewhere.

  - id: website-uses-https
    description: Anyone on the network can alter a site that is served over plain http.
    severity: production
    then: { website: { matches: "^https://" } }
    message: website must start with https:// in production.

  # Consistency rules: a credential that breaks one is valid, and someone should review it.

  - id: tax-jurisdiction-has-tax-id
    ref: T2-1
    description: The jurisdiction says where a tax ID is from, so there should be one.
    severity: warning
    when: { taxIdJurisdiction: { present: true } }
    then: { taxIdExists: true }

  - id: individual-has-no-registration-status
    ref: T2-2
    description: A person with a registered business is a sole proprietor.
    severity: warning
    when: { entityType: individual }
    then: { businessRegistrationStatus: not_applicable }

  - id: owner-checks-agree-with-count
    ref: T2-3
    description: Owners who have been counted can be checked.
    severity: warning
    when: { beneficialOwnersCount: { atLeast: 1 } }
    then: { beneficialOwnersKycStatus: { not: not_applicable } }
    message: beneficialOwnersKycStatus and beneficialOwnersCount should agree on whether there are owners.

  - id: sanctions-screening-is-recent
    ref: T2-4
    description: Names are added to the lists all the time.
    severity: warning
    then: { sanctionsScreeningLastChecked: { within: P90D } }

  - id: pep-assessment-is-recent
    ref: T2-5
    description: People take up and leave public office.
    severity: warning
    then: { pepRiskLastAssessed: { within: P180D } }

  - id: adverse-media-assessment-is-recent
    ref: T2-6
    description: An old search misses new reports.
    severity: warning
    then: { adverseMediaLastAssessed: { within: P180D } }

  - id: tax-id-check-is-recent
    ref: T2-7
    description: A tax ID can be cancelled after it was checked.
    severity: warning
    then: { taxIdLastVerifiedDate: { within: P2Y } }

  - id: expired-credential-has-lapsed
    ref: T2-8
    description: A credential that is ended early is revoked, not expired.
    severity: warning
    when: { credentialStatus: expired }
    then: { expirationDate: { notAfter: now } }

  - id: rating-reflects-pep-risk
    ref: T2-9
    description: Merchants do not see the PEP result, so the rating has to carry it.
    severity: warning
    when: { pepRiskLevel: high }
    then: { overallRiskRating: { present: true, atLeast: high } }
    message: overallRiskRating should be present, and as severe as pepRiskLevel calls for.

  - id: rating-reflects-adverse-media
    ref: T2-10
    description: Merchants do not see the adverse media result, so the rating has to carry it.
    severity: warning
    when: { adverseMediaRiskLevel: high }
    then: { overallRiskRating: { present: true, atLeast: high } }
    message: overallRiskRating should be present, and as severe as adverseMediaRiskLevel calls for.

  - id: rating-reflects-owner-checks
    ref: T2-11
    description: Owners who cannot be traced are a risk in themselves.
    severity: warning
    when: { beneficialOwnersKycStatus: unable_to_identify }
    then: { overallRiskRating: { present: true, atLeast: medium } }
    message: overallRiskRating should be present, and as severe as beneficialOwnersKycStatus calls for.

  - id: sole-proprietor-has-no-owner-checks
    ref: T2-12
    description: The proprietor is the only owner.
    severity: warning
    when: { entityType: sole_proprietorship }
    then: { beneficialOwnersKycStatus: [not_applicable, not_assessed] }

  - id: owner-checks-suit-control-structure
    ref: T2-13
    description: A tangled structure is where an owner is most easily hidden.
    severity: warning
    when: { controlStructureComplexity: complex }
    then: { beneficialOwnersKycStatus: { present: true, not: not_assessed } }
    message: Given controlStructureComplexity, beneficialOwnersKycStatus should hold the result of a check.

  - id: higher-tiers-check-owners
    description: From tier 2, checking an organisation includes checking who owns it.
    severity: warning
    when: { entityType: *organisations, kybTier: { atLeast: tier_2_standard } }
    then: { beneficialOwnersKycStatus: { present: true, not: not_assessed } }
    message: For an organisation at tier 2 or higher, beneficialOwnersKycStatus should hold the result of a check.

  - id: enhanced-tiers-clear-owners
    description: From tier 3, the tier promises that every beneficial owner is known and has been checked.
    severity: warning
    when: { entityType: *organisations, kybTier: { atLeast: tier_3_enhanced } }
    then:
      beneficialOwnersKycStatus: { not: [partially_identified, identified_not_kycd, unable_to_identify] }
    message: For an organisation at tier 3 or higher, beneficialOwnersKycStatus should show finished checks.

  - id: higher-tiers-finish-screening
    description: From tier 2, the tier promises screening, which a field that records none does not give.
    severity: warning
    when: { kybTier: { atLeast: tier_2_standard } }
    then:
      sanctionsScreeningStatus: { not: [not_screened, screening_error] }
      pepRiskLevel: { not: not_assessed }
      adverseMediaRiskLevel: { not: not_assessed }
      overallRiskRating: { not: not_assessed }
    message: At tier 2 or higher, each screening and the overall rating should have a result.

  - id: higher-tiers-verify-tax-id
    description: From tier 2, the tier promises that the tax authority confirmed the number, if there is one.
    severity: warning
    when: { kybTier: { atLeast: tier_2_standard }, taxIdExists: true }
    then: { taxIdVerified: verified }

  - id: verified-tiers-confirm-registration
    description: From tier 1, the tier promises that the register has been consulted.
    severity: warning
    when: { kybTier: { atLeast: tier_1_basic }, entityType: { not: individual } }
    then: { businessRegistrationStatus: { not: verification_pending } }

  - id: key-ownership-is-checked
    description: Anyone can hand in someone else's public key, so the issuer checks who holds the private one.
    severity: warning
    then: { assuranceMetadata.fieldAssurances.publicKey.assuranceLevel: { not: self_attested } }

  - id: individual-has-no-owners
    description: Nobody owns or controls a private person.
    severity: warning
    when: { entityType: individual }
    then: { beneficialOwnersCount: 0, controlStructureComplexity: [simple, not_assessed] }
    message: beneficialOwnersCount and controlStructureComplexity should not give an individual any owners.

  - id: sole-proprietor-is-the-only-owner
    description: A business with several owners is an organisation.
    severity: warning
    when: { entityType: sole_proprietorship }
    then: { beneficialOwnersCount: { atMost: 1 }, controlStructureComplexity: [simple, not_assessed] }
    message: beneficialOwnersCount and controlStructureComplexity should not give a sole proprietor co-owners.

  - id: top-tier-screening-is-recent
    description: The uses that call for tier 4 can least afford a missed listing.
    severity: warning
    when: { kybTier: tier_4_maximum }
    then: { sanctionsScreeningLastChecked: { within: P30D } }

  - id: lower-tiers-last-two-years
    description: Even basic facts about a developer go out of date.
    severity: warning
    when: { kybTier: { atMost: tier_1_basic } }
    then: { expirationDate: { notAfter: issuanceDate + P2Y } }

  - id: higher-tiers-last-one-year
    description: Risk assessments go out of date sooner than names and addresses.
    severity: warning
    when: { kybTier: { atLeast: tier_2_standard } }
    then: { expirationDate: { notAfter: issuanceDate + P1Y } }

  - id: self-attested-lasts-90-days
    description: What nobody has checked should not stand for long.
    severity: warning
    when: { assuranceMetadata.globalAssuranceLevel: self_attested }
    then: { expirationDate: { notAfter: issuanceDate + P90D } }

  - id: active-credential-has-not-lapsed
    description: A credential that has run out needs renewing, whatever its status says.
    severity: warning
    when: { credentialStatus: active }
    then: { expirationDate: { notBefore: now } }

assurance:
  overall: [assuranceMetadata.globalAssuranceLevel]
  entries: assuranceMetadata.fieldAssurances
  level: assuranceLevel
  checks:
    belowMinimum: { id: assurance-meets-minimum, severity: production }
    selfAttested: { id: field-is-not-self-attested, severity: error }
    unknownField: { id: assurance-names-a-field, severity: warning }

types:
  KybTier:
    description: The depth of Know Your Business checks, from none to the most.
    type: enum
    ordered: true
    values:
      tier_0_unverified: Nothing was checked.
      tier_1_basic: Identity and registration were checked.
      tier_2_standard: The address was checked too, and the main risks were screened.
      tier_3_enhanced: Risks were investigated in depth.
      tier_4_maximum: Every available check was made, as regulated or high-stakes uses need.

  PepRiskLevel:
    description: Closeness to politically exposed persons, from none to the closest.
    type: enum
    ordered: true
    values:
      none: No tie was found.
      low: A remote tie, such as a distant relative or a junior post in the past.
      medium: A nearer tie, such as a close relative in local office.
      high: Someone is politically exposed, or is close to a person in high office.
      not_assessed: Nobody has looked.
    unranked: [not_assessed]

  AdverseMediaRiskLevel:
    description: The weight of unfavourable press reports, from none to the gravest.
    type: enum
    ordered: true
    values:
      none: Nothing of note was found.
      low: Small matters, or old ones that are settled.
      medium: Reports that give some cause for concern.
      high: Reports of grave wrongdoing.
      not_assessed: Nobody has looked.
    unranked: [not_assessed]

  OverallRiskRating:
    description: The risk of dealing with a developer, from the least to the most.
    type: enum
    ordered: true
    values:
      low: Fit for most purposes.
      medium: Worth the usual monitoring.
      high: Needs closer checks and closer watching.
      prohibited: Too risky to hold a credential.
      not_assessed: The issuer has reached no verdict.
    unranked: [not_assessed]

  Jurisdiction:
    description: A country, or a part of one that has laws of its own.
    type: object
    fields:
      country:
        description: The country's two-letter code.
        type: country
        required: true
      region:
        description: The ISO 3166-2 code of the state or province, with or without the country in front.
        type: string
        pattern: "^([A-Z]{2}-)?[A-Z0-9]{1,5}$"
        form: a region code in capitals, such as "DE" or "US-DE"
    rules:
      - id: region-is-in-its-country
        description: Two countries leave it open whose law applies.
        severity: warning
        when: { region: { matches: "^[A-Z]{2}-" } }
        then: { region: { prefixedBy: country } }
    examples: [{ country: US, region: US-DE }, { country: GB }, { country: DE }]

  PublicKey:
    description: A public key, in one of two encodings.
    type: object
    fields:
      type:
        description: The kind of key.
        type: enum
        values:
          Multikey: A key whose multibase encoding names its algorithm.
          Ed25519VerificationKey2020: An Ed25519 signing key.
          JsonWebKey2020: A key given as a JSON Web Key.
          EcdsaSecp256k1VerificationKey2019: An ECDSA signing key on secp256k1.
          X25519KeyAgreementKey2020: An X25519 key for encryption.
        required: true
      publicKeyMultibase:
        description: The key as base58 text.
        type: string
        minLength: 40
        maxLength: 200
        pattern: "^z[1-9A-HJ-NP-Za-km-z]+$"
        form: the letter z followed by base58 characters
      publicKeyJwk:
        label: Public key as a JWK
        description: The key as a JSON Web Key.
        type: PublicJwk
    examples:
      - {
          type: Ed25519VerificationKey2020,
          publicKeyMultibase: z6MkrzLmtDM4YVZvPv4hGV1sBufbNuNVUGVjj66cRh97v94y,
        }
    rules:
      - id: public-key-is-given
        description: The kind of key alone checks no signature.
        severity: error
        when: { publicKeyJwk: { present: false } }
        then: { publicKeyMultibase: { present: true } }

      - id: public-key-is-given-once
        description: Two encodings could hold two different keys.
        severity: error
        when: { publicKeyMultibase: { present: true } }
        then: { publicKeyJwk: { present: false } }

  PublicJwk:
    description: A JSON Web Key with public members only, so that a private key pasted by mistake is refused.
    type: object
    fields:
      kty:
        description: The family of the key.
        type: enum
        values:
          EC: An elliptic curve key with two coordinates.
          OKP: An Edwards or Montgomery curve key.
          RSA: An RSA key.
        required: true
      crv: { description: The curve., type: string, examples: [P-256] }
      x:
        {
          description: "The x coordinate, or the whole of an OKP key.",
          type: string,
          examples: ["4FAEb0kV4jRPbEF8Z_ME1vZQrgSJS35VlECRLCbago8"],
        }
      y:
        {
          description: The y coordinate.,
          type: string,
          examples: ["9PWjNVWU2Spf1vrhK-ACSXnRZfLomWE8QN30H5HDs68"],
        }
      n: { description: The RSA modulus., type: string, examples: [placeholder-for-the-modulus-in-base64url] }
      e: { description: The RSA exponent., type: string, examples: [AQAB] }
      kid: { description: The key's name., type: string, examples: [key-1] }
      alg: { description: The algorithm that the key is for., type: string, examples: [ES256] }
      use:
        description: Whether the key is for signatures or for encryption.
        type: string
        examples: [sig]
      key_ops:
        description: The operations that the key is for.
        type: list
        items: { type: string }
        examples: [[verify]]
      ext: { description: Whether Web Crypto may export the key., type: boolean }
      x5u:
        description: Where the key's X.509 certificates are published.
        type: uri
        examples: ["https://robotics.example/certificates.pem"]
      x5c:
        description: The key's X.509 certificates.
        type: list
        items: { type: string }
        examples: [[placeholder-for-a-certificate-in-base64]]
      x5t:
        description: The SHA-1 thumbprint of the key's certificate.
        type: string
        examples: [k3Vq8mZ0cR5tYw1bN7xLpA2dHe4]
      x5t#S256:
        description: The SHA-256 thumbprint of the key's certificate.
        type: string
        examples: [Jm4c0Tq9vB2sXe7LwYp5nRk1ZaG8uHd3fKo6iNy0QxE]
