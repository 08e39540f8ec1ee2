/** A spec that has each of the language's less usual forms. */
export const COURSE = `name: Course
version: 1.0.0
types:
  Unit:
    type: object
    fields:
      title: { type: string, required: true, maxLength: 40 }
      mark: { type: integer, sensitivity: restricted }
      parts: { type: list, items: { type: Unit } }
  Tree: { type: list, items: { type: union, anyOf: [{ type: Tree }, { type: Unit }] } }
  Degree:
    type: object
    fields: { kind: { type: enum, values: [degree], required: true }, years: { type: integer, required: true } }
  Badge:
    type: object
    deprecated: Award a degree.
    fields: { kind: { type: enum, values: [badge], required: true }, colour: { type: string, required: true } }
fields:
  credentialSubject:
    type: object
    sensitivity: public
    required: true
    fields:
      born: { type: date, required: true, sensitivity: restricted, disclose: { merchant: { as: over18, olderThan: P18Y } } }
      school: { type: string, deprecated: Use the issuer's name., examples: [North College] }
  unit: { type: Unit, sensitivity: public }
  tree: { type: Tree, sensitivity: public }
  award: { type: union, oneOf: [{ type: Degree }, { type: Badge }], sensitivity: public }
  size: { type: union, oneOf: [{ type: integer, maximum: 5 }, { type: integer, minimum: 3 }], sensitivity: public }
  grade: { type: enum, values: [1, 2, 3], sensitivity: public }
  fee: { type: number, multipleOf: 0.25, sensitivity: public }
  context: { type: list, const: [A, B], sensitivity: public }
  tags: { type: list, items: { type: string }, contains: { type: string, pattern: "^#" }, maxContains: 2, sensitivity: public }
  seats: { type: list, items: { type: object, fields: { id: { type: integer }, row: { type: integer } } }, uniqueBy: id, sensitivity: public }
  names: { type: map, items: { type: string }, keys: { type: language-tag }, minKeys: 1, maxKeys: 2, sensitivity: public }
  extra: { type: object, open: true, fields: { x-id: { type: integer } }, patternKeys: { "^x-": { type: string } }, sensitivity: public }
  starts: { type: time, sensitivity: public }
rules:
  - { id: adult, severity: error, then: { credentialSubject.born: { notAfter: now - P18Y } } }
`;
