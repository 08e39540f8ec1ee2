# The places where a value is looked up among texts before its type is known.
name: Medal
version: 1.0.0
fields:
  award:
    type: union
    oneOf:
      - { type: object, fields: { kind: { type: enum, values: [degree], required: true } } }
      - { type: object, fields: { kind: { type: enum, values: [badge], required: true } } }
    sensitivity: public
    assurance: beltic_verified
  level: { type: AssuranceLevel, sensitivity: public }
  checks:
    type: map
    items: { type: object, fields: { level: { type: AssuranceLevel, required: true } } }
    sensitivity: public
assurance:
  overall: [level]
  entries: checks
  level: level
  checks:
    belowMinimum: { id: too-low, severity: warning }
