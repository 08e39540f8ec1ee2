# Groups that every spec can include. A spec's own group of the same name takes the place of one.

groups:
  VerifiableCredential:
    description: What surrounds the subject of a credential in W3C's Verifiable Credentials Data Model 2.0.
    parameters: [type]
    fields:
      "@context":
        label: Contexts
        description: The vocabularies that give the credential's terms their meaning.
        type: list
        items: { type: uri }
        minItems: 1
        startsWith: ["https://www.w3.org/ns/credentials/v2"]
        required: true
        sensitivity: public
        disclose: always
      id:
        label: Credential ID
        description: The name of this one credential.
        type: uri
        nullable: false
        sensitivity: public
      type:
        label: Types
        description: What kind of credential this is.
        type: list
        items: { type: string }
        required: true
        sensitivity: public
        disclose: always
      issuer:
        description: Who issued the credential, as an id or as an object with one.
        type: union
        anyOf:
          - type: uri
          - type: object
            open: true
            fields:
              id: { type: uri, required: true, description: The issuer's id. }
        required: true
        sensitivity: public
      validFrom:
        description: When the credential starts to hold.
        type: date-time
        nullable: false
        sensitivity: public
      validUntil:
        description: When the credential stops holding.
        type: date-time
        nullable: false
        sensitivity: public
      credentialStatus:
        description: Where to learn whether the credential is revoked or suspended.
        type: union
        anyOf:
          - { type: list, items: { type: object, open: true } }
          - { type: object, open: true }
        role: status-entries
        nullable: false
        sensitivity: public
    rules:
      - id: is-verifiable-credential
        severity: error
        then: { type: { contains: VerifiableCredential } }
      - id: is-of-its-type
        severity: error
        then: { type: { contains: <type> } }
      - id: validity-runs-forward
        severity: error
        then: { validUntil: { notBefore: validFrom } }
