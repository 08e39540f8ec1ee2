# yaml-language-server: $schema=../generators/spec.schema.json

groups:
  # What every Beltic credential says about itself: who issued it, whether it stands, how it was checked.
  IssuedCredential:
    parameters: [category]
    fields:
      credentialId:
        label: Credential ID
        description: Names this credential and no other. It never changes.
        category: <category>
        type: uuid
        required: true
        sensitivity: public
        assurance: { setBy: issuer, selfAttested: never }
        nist: GOVERN

      issuerDid:
        label: Issuer DID
        description: Who vouches for the credential. The DID's document lists the issuer's keys.
        category: <category>
        type: Did
        required: true
        sensitivity: public
        assurance: issuer
        nist: GOVERN

      verificationMethod:
        label: Verification method
        description: Which of the issuer's keys signed the credential.
        category: <category>
        type: KeyReference
        required: true
        sensitivity: public
        assurance: issuer
        nist: GOVERN

      credentialStatus:
        label: Credential status
        description: Where the credential stood when it was signed. Later changes show in the issuer's lists.
        category: <category>
        type: CredentialStatus
        required: true
        sensitivity: public
        assurance: { setBy: issuer, selfAttested: never }
        nist: MANAGE

      revocationListUrl:
        label: Revocation list URL
        description: Where the issuer publishes the credentials that it has withdrawn.
        category: <category>
        type: HttpsUrl
        required: true
        sensitivity: public
        assurance: issuer
        nist: MANAGE

      status:
        label: Status list entries
        description: The credential's place in one status list, or in several.
        category: <category>
        type: union
        anyOf:
          - { type: StatusEntry }
          - { type: list, items: { type: StatusEntry }, minItems: 1 }
        sensitivity: public
        assurance: issuer
        nist: MANAGE

      assuranceMetadata:
        label: Assurance metadata
        description: How well the credential was checked, as a whole and field by field.
        category: <category>
        type: AssuranceMetadata
        sensitivity: public
        assurance: issuer
        nist: GOVERN

      schemaVersion:
        label: Schema version
        description: The edition of the format that the credential follows.
        category: <category>
        type: enum
        values:
          "1.0": The first edition.
        required: true
        role: format-version
        sensitivity: public
        assurance: issuer
        nist: GOVERN

      $schema:
        label: Schema location
        description: Tells an editor where to find the JSON Schema. Validation never follows it.
        category: <category>
        type: string
        sensitivity: public
        assurance: issuer
        nist: GOVERN
        examples: ["https://schemas.example/credential.schema.json"]

      proof:
        label: Proof
        description: The issuer's signature over all the other fields.
        category: Cryptographic Identity
        type: Proof
        required: true
        sensitivity: public
        assurance: issuer
        nist: GOVERN
        disclose:
          merchant: hide # whoever holds the signature can test guesses at the hidden values

types:
  Did:
    description: A decentralized identifier, of any method.
    type: did
    maxLength: 500

  KeyReference:
    description: A DID followed by the name of one of its keys.
    type: did-url
    maxLength: 600
    pattern: "#."
    form: "a DID followed by # and the name of a key, such as did:web:example.com#key-1"
    examples: ["did:web:issuer.example#key-1"]

  HttpsUrl:
    description: A URL that is reached over TLS.
    type: url
    pattern: "^https://"
    form: an https URL, such as https://example.com/status/1

  CredentialStatus:
    description: A stage in a credential's life.
    type: enum
    values:
      active: In force.
      suspended: On hold. The issuer may put it back in force.
      revoked: Withdrawn for good.
      expired: Its time has run out.

  StatusEntry:
    description: A position in a list that the issuer publishes and keeps up to date.
    type: object
    fields:
      id:
        description: Names the entry. It is never fetched.
        type: uri
        examples: ["https://issuer.example/status/revocation/1#4711"]
      type:
        description: The standard that the list follows.
        type: enum
        values:
          StatusList2021Entry: W3C Status List 2021.
          BitstringStatusListEntry: W3C Bitstring Status List 1.0.
        required: true
      statusPurpose:
        description: What it means when the entry is set.
        type: string
        suggestions: [revocation, suspension, refresh, message]
        required: true
      statusListIndex:
        description: The position, from 0, as a decimal string or an integer. The verifier judges the value.
        type: union
        anyOf: [{ type: string }, { type: integer }]
        required: true
        examples: ["4711"]
      statusListCredential:
        description: Where the signed list is published.
        type: HttpsUrl
        required: true
        examples: ["https://issuer.example/status/revocation/1"]
      statusSize:
        description: How many bits each entry takes. One, if this is left out.
        type: integer
        minimum: 1
        examples: [1]
      statusMessage:
        description: What each value of the entry means.
        type: list
        items:
          type: object
          fields:
            status: { description: "The value in hexadecimal, such as 0x2.", type: string, required: true }
            message: { description: Its meaning., type: string, required: true }
        examples: [[{ status: "0x0", message: in force }, { status: "0x1", message: revoked }]]
      statusReference:
        description: Where to read more about the status.
        type: union
        anyOf:
          - { type: HttpsUrl }
          - { type: list, items: { type: HttpsUrl } }
        examples: ["https://issuer.example/status/about"]

  AssuranceMetadata:
    description: A record of who checked what.
    type: object
    fields:
      globalAssuranceLevel:
        description: The level of each field that has no entry of its own.
        type: AssuranceLevel
        required: true
        examples: [beltic_verified, third_party_verified]
      fieldAssurances:
        description: Entries for single fields, by field name.
        type: map
        items: { type: AssuranceEntry }

  AssuranceEntry:
    description: How one field was checked.
    type: object
    fields:
      assuranceLevel:
        description: Who stands behind the value.
        type: AssuranceLevel
        required: true
      verificationDate:
        description: When the check was made.
        type: date-time
        sensitivity: restricted # it would give away the check dates that views reduce to a window
      verificationSource:
        description: The registry, provider or system that was consulted.
        type: string
        examples: [Example Business Register, Example Screening Service]
    rules:
      - id: verification-is-not-in-the-future
        description: An entry records a check that has been made.
        severity: error
        then: { verificationDate: { notAfter: now } }

  Proof:
    description: A signature that travels inside the credential.
    type: object
    fields:
      type:
        description: The kind of signature.
        type: enum
        values:
          DataIntegrityProof: A W3C Data Integrity proof, made as its cryptosuite says.
          Ed25519Signature2020: A legacy Ed25519 signature.
          JsonWebSignature2020: A legacy JSON Web Signature.
          EcdsaSecp256k1Signature2019: A legacy ECDSA signature on secp256k1.
        required: true
      cryptosuite:
        description: How a DataIntegrityProof was made.
        type: enum
        values:
          eddsa-jcs-2022: Ed25519 over canonical JSON.
          ecdsa-jcs-2019: ECDSA over canonical JSON.
      created:
        description: When the issuer signed.
        type: date-time
        required: true
      verificationMethod:
        description: The key that checks the signature.
        type: KeyReference
        required: true
      proofPurpose:
        description: What the key was used for.
        type: enum
        values:
          assertionMethod: To state that something is true.
          authentication: To show who is calling.
          keyAgreement: To agree on a shared secret.
        required: true
      proofValue:
        description: The signature, encoded as text.
        type: string
        minLength: 40
        maxLength: 2000
        required: true
        examples: [placeholder-where-the-issuer-puts-its-signature]
      challenge:
        description: A one-time value that stops the proof from being replayed.
        type: string
        maxLength: 256
        examples: [q7Zt0xW4mKc9]
      domain:
        description: The verifier, or the verifiers, that may accept the proof.
        type: union
        anyOf: [{ type: string }, { type: list, items: { type: string }, minItems: 1 }]
        examples: [platform.example]
    rules:
      - id: proof-names-its-cryptosuite
        description: Nobody can check a Data Integrity proof without knowing how it was made.
        severity: error
        when: { type: DataIntegrityProof }
        then: { cryptosuite: { present: true } }

      - id: proof-is-not-in-the-future
        description: A signature exists only once it has been made.
        severity: error
        then: { created: { notAfter: now } }
        message: proof.created must not be in the future.

  CustomValue:
    description: A value from someone else's list, in place of a listed one.
    type: object
    fields:
      value: { description: The value., type: string, required: true }
      enumDefinition: { description: Where the list is defined., type: uri, required: true }
    examples: [{ value: other, enumDefinition: "https://lists.example/values" }]
