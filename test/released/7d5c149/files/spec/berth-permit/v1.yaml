name: BerthPermit
version: 1.2.0
description: Lets a ship moor at O'Neil & Sons' quay, for {{name}} at did:web:<domain>.
mediaType: application/berth-permit+jwt
claims: { iss: harbour, sub: ship, jti: id, nbf: arrives, exp: departs }

fields:
  id: { type: uuid, required: true, category: Permit, sensitivity: public, assurance: harbour }
  harbour: { type: did, required: true, category: Permit, sensitivity: public, nist: GOVERN }
  ship: { type: did, required: true, category: Permit, sensitivity: public }
  signingKey: { type: did-url, category: Permit, sensitivity: public }
  arrives: { type: date-time, required: true, category: Permit, sensitivity: public }
  departs: { type: date-time, required: true, category: Permit, sensitivity: public }
  stay: { type: duration, category: Permit, sensitivity: public }
  tariff: { type: semver, category: Permit, sensitivity: public }
  class:
    label: Class of berth
    category: Ship
    type: enum
    ordered: true
    values:
      pontoon: For yachts | dinghies.
      quay: "For `coasters`, */ and ${barges}."
      terminal: For "deep-sea" ships.
    required: true
    sensitivity: restricted
    nist: MAP
    disclose:
      chandler: { as: isCommercial, atLeast: quay }
      pilot: show
  billedAs: { type: enum, values: [pontoon, quay, guest], sensitivity: public }
  name:
    {
      type: string,
      minLength: 2,
      maxLength: 12,
      suggestions: [Petrel, Skua],
      category: Ship,
      sensitivity: public,
    }
  callSign:
    type: string
    pattern: ^(?:[A-Z]{4}|[0-9][A-Z]{3})$
    form: four capitals, of which the first may be a digit
    category: Ship
    sensitivity: public
    assurance: { minimum: inspected, selfAttested: never }
  flag: { type: country, required: true, category: Ship, sensitivity: public, assurance: surveyed }
  homeFlag: { type: country, category: Ship, sensitivity: public, disclose: { chandler: hide } }
  launchedOn:
    type: date
    category: Ship
    sensitivity: public
    disclose:
      chandler: { precision: month, when: { class: pontoon } }
  fumigatedOn:
    type: date
    sensitivity: restricted
    disclose:
      chandler: { as: fumigation, recency: { fresh: P30D, this_year: P1Y } }
  draught: { type: Draught, category: Ship, sensitivity: public }
  ladenDraught: { type: Draught, category: Ship, sensitivity: public }
  crew:
    type: integer
    minimum: 1
    maximum: 400
    sensitivity: restricted
    disclose:
      pilot: { show: true, when: { class: { atLeast: quay } } }
  bunks: { type: integer, minimum: 0, maximum: 500, sensitivity: public }
  languages:
    { type: list, items: { type: language }, minItems: 1, maxItems: 3, unique: true, sensitivity: public }
  cargo:
    type: list
    items: { type: Consignment }
    maxItems: 4
    sensitivity: restricted
    disclose:
      chandler: { keep: [goods] }
  agent:
    type: object
    fields:
      inbox: { type: Inbox, required: true }
      site: { type: url }
      toString: { type: string }
    rules:
      - { id: agent-site-is-secure, severity: production, then: { site: { matches: "^https:" } } }
    sensitivity: restricted
    disclose:
      chandler: { as: hasAgent, exists: true }
  mooring:
    type: union
    anyOf:
      - { type: integer, minimum: 1, maximum: 60 }
      - { type: string, maxLength: 30 }
      - type: object
        sensitivity: restricted
        fields:
          buoy: { type: string, required: true }
          swing: { type: number }
        rules:
          - { id: swing-is-wide, severity: error, then: { swing: { atLeast: 5 } } }
    sensitivity: public
    disclose:
      pilot: { hide: true, when: { default: false } }
  dues: { type: map, items: { type: number, minimum: 0 }, sensitivity: public }
  notes: { type: object, open: true, fields: { text: { type: string } }, sensitivity: internal }
  manifest: { type: any, required: true, sensitivity: restricted }
  extras: { type: any, sensitivity: public }
  default: { type: boolean, sensitivity: public }
  constructor: { type: string, maxLength: 20, sensitivity: public }
  x-y: { type: number, sensitivity: public }
  level: { type: AssuranceLevel, sensitivity: public }
  checks:
    type: map
    items: { type: object, fields: { level: { type: AssuranceLevel, required: true } } }
    sensitivity: public

include:
  - { group: Survey, with: { part: hull, validity: P2Y } }
  - { group: Survey, with: { part: engine, validity: P180D }, optional: true }

assurance:
  overall: [level]
  entries: checks
  level: level
  checks:
    belowMinimum: { id: assurance-too-low, severity: production }
    selfAttested: { id: never-declared, severity: error }
    unknownField: { id: check-of-unknown-field, severity: warning }

rules:
  - id: terminals-need-particulars
    ref: H-1
    severity: error
    when: { class: terminal }
    then: { draught: { present: true }, crew: { present: true, atLeast: 4, atMost: bunks } }
    message: "A terminal needs the ship's `draught` | *crew*."
  - id: pontoons-take-no-freight
    ref: H-2
    severity: error
    when: { class: { atMost: pontoon } }
    then: { cargo: { empty: true }, ladenDraught: { present: false }, x-y: { present: false } }
  - id: stay-runs-forward
    severity: error
    then: { departs: { after: arrives, notAfter: arrives + P1Y }, launchedOn: { before: now } }
  - id: fumigated-since-launch
    severity: warning
    then: { fumigatedOn: { notBefore: launchedOn } }
  - id: old-ships-name-their-yard
    severity: error
    when: { anyOf: [{ launchedOn: { not: { within: P30Y } } }, { hullGrade: waived }] }
    then: { constructor: { present: true } }
  - id: yards-are-not-default
    severity: error
    when: { constructor: { present: true }, x-y: { atMost: 0 } }
    then: { default: false }
  - id: grain-needs-fumigation
    severity: error
    when: { cargo: { contains: { goods: grain, tonnes: { atLeast: 100 } } } }
    then: { fumigatedOn: { present: true } }
  - id: quays-take-small-lots
    severity: warning
    when: { class: quay }
    then: { cargo: { every: { tonnes: { atMost: 50000 }, origin: { not: [ATA, BVT] } } } }
  - id: someone-speaks-english
    severity: production
    when: { flag: { not: [GB, IE] } }
    then: { languages: { empty: false, contains: en } }
  - id: no-latin
    severity: error
    then: { languages: { not: { contains: la } } }
  - id: bunks-come-in-pairs
    severity: warning
    then: { bunks: { multipleOf: 2 } }
  - id: reachable
    severity: error
    when: { class: [quay, terminal] }
    then:
      allOf:
        - anyOf: [{ callSign: { present: true } }, { agent.site: { present: true } }]
        - anyOf: [{ name: { present: true } }, { signingKey: { present: true } }]
  - id: pilotage-is-paid
    severity: error
    when: { draught.fore: { atLeast: 8 } }
    then: { dues.pilotage: { present: true, not: 0 } }
  - id: buoys-are-named-by-uuid
    severity: error
    then: { mooring.buoy: { is: uuid } }
  - id: berth-thirteen-is-closed
    severity: error
    then: { mooring: { not: 13 } }
  - id: billed-as-berthed
    severity: warning
    then: { billedAs: { sameAs: class } }
  - id: reflagged-ships-have-an-agent
    severity: warning
    when: { homeFlag: { not: { sameAs: flag } } }
    then: { agent: { present: true } }
