name: CrewPass
version: 1.0.0
mediaType: application/crew-pass+jwt
claims: { iss: harbour, jti: id, exp: validUntil }
fields:
  id: { type: uuid, required: true, sensitivity: public }
  harbour: { type: did, required: true, sensitivity: public }
  validUntil: { type: date-time, required: true, sensitivity: public }
  status: { type: list, items: { type: any }, required: true, sensitivity: public }
  rank: { type: enum, ordered: true, values: [hand, mate, master], required: true, sensitivity: public }
  voyages: { type: integer, thresholds: [10, 100], sensitivity: restricted }
  drillScore: { type: number, minimum: 0, maximum: 100, sensitivity: public }
  inbox: { type: Mailbox, sensitivity: restricted, disclose: { chandler: { as: hasInbox, exists: true } } }
rules:
  - { id: masters-have-sailed, severity: error, when: { rank: master }, then: { voyages: { present: true, atLeast: 10 } } }
