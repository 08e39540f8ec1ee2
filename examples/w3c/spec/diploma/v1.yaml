name: Diploma
version: 1.0.0
description: A college's word that someone has earned an award.
mediaType: application/vc+jwt
include: [{ group: VerifiableCredential, with: { type: DiplomaCredential } }]

fields:
  credentialSubject:
    description: The graduate.
    type: object
    required: true
    sensitivity: public
    fields:
      id: { type: did, required: true, description: The graduate's DID. }
      award: { type: string, required: true, disclose: always, description: What the graduate has earned. }
      name: { type: string, required: true, description: The graduate's full name. }
      born:
        description: The graduate's date of birth.
        type: date
        required: true
        sensitivity: restricted
        disclose: { merchant: { as: over18, olderThan: P18Y } }
      points:
        description: The final mark.
        type: integer
        minimum: 0
        maximum: 10
        sensitivity: restricted
        thresholds: [6, 8]
