name: Ticket
version: 1.0.0
mediaType: application/ticket+jwt
claims: { iss: issuer, exp: validUntil }

fields:
  issuer: { type: did, required: true, sensitivity: public }
  validUntil: { type: date-time, required: true, sensitivity: public }
  zone:
    type: enum
    values: [standing, seated, backstage]
    required: true
    sensitivity: public
  email: { type: email, sensitivity: restricted }
  born:
    type: date
    required: true
    sensitivity: restricted
    # A merchant learns only whether the holder is 18.
    disclose: { merchant: { as: over18, olderThan: P18Y } }

rules:
  - id: backstage-guests-can-be-reached
    severity: error
    when: { zone: backstage }
    then: { email: { present: true } }
