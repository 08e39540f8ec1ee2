name: CargoManifest
version: 1.0.0
nullable: false
open: { type: string, maxLength: 10 }

fields:
  context:
    type: list
    items: { type: uri }
    startsWith: [[https://harbour.example/v1, https://harbour.example/v2], https://cargo.example]
    sensitivity: public
  shipper: { type: string, sensitivity: public }
  insurer: { type: string, nullable: true, sensitivity: restricted }
  sealedOn: { type: date, required: true, nullable: true, sensitivity: public }
  weights: { type: list, items: { type: number, nullable: true }, sensitivity: public }
  holds: { type: map, items: { type: boolean, nullable: true }, sensitivity: public }
  remark: { type: any, sensitivity: restricted }

rules:
  - id: shippers-say-who-insures
    severity: error
    when: { shipper: { present: true } }
    then: { insurer: { given: true } }
  - id: sealed-cargo-is-weighed
    severity: error
    when: { sealedOn: { present: true }, insurer: { given: false } }
    then: { weights: { every: { present: true } } }
  - id: remarks-are-words
    severity: warning
    then: { remark: { matches: "^[a-z]+$" } }
