name: PilotLicence
version: 1.0.0
open: true
envelope: credentialSubject

fields:
  constructor: { type: any, required: true, sensitivity: public }
  waters: { type: enum, values: [estuary, coast], or: LocalTerm, sensitivity: public }
  logbook: { type: list, items: { type: any }, unique: true, sensitivity: restricted }
  limits: { type: map, items: { type: Draught }, sensitivity: public }

rules:
  - id: coast-pilots-keep-a-log
    severity: error
    when: { waters: coast }
    then: { logbook: { present: true, empty: false } }
  - id: night-limit-is-shallow
    severity: warning
    then: { limits.night.fore: { atMost: 9 } }
