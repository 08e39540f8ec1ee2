# Names, texts and numbers that mean something else in Python.
name: Class
version: 1.0.0
description: 'Ends with a quote, and has """ and \N{x} inside: "'
types:
  None: { type: enum, values: ['say "a"', "it's", "\\", "{0}", "é\u2028"] }
  Literal:
    type: object
    fields:
      from: { type: None, required: true }
      x-y: { type: list, items: { type: Literal } }
      str: { type: string }
      name: { type: string, sensitivity: internal }
fields:
  class: { type: string, pattern: '^\p{Lu}\w+$', required: true, sensitivity: public }
  x-y: { type: Literal, sensitivity: public }
  __private: { type: boolean, sensitivity: public }
  run: { type: number, minimum: 0.00001, maximum: 1e21, sensitivity: public }
  data: { type: number, minimum: 1e-7, maximum: 9007199254740992, sensitivity: restricted }
  list: { type: list, items: { type: any }, unique: true, sensitivity: public }
  dict: { type: map, items: { type: integer }, sensitivity: public }
  checkLiteral: { type: date, sensitivity: public, description: "Two\nlines" }
  now: { type: date-time, sensitivity: public }
  math: { type: date, sensitivity: public }
  isinstance: { type: string, maxLength: 9, sensitivity: public }
  "2": { type: None, sensitivity: public }
rules:
  - id: class
    severity: error
    description: "type: ignore\nfmt: off"
    when: { run: { atLeast: 1 } }
    then: { data: { present: true } }
    message: "Needs {data}, {{or}} \"\\n\"."
  - { id: not-yet, severity: warning, then: { checkLiteral: { notAfter: now } } }
  - { id: 2-early, severity: production, then: { now: { notAfter: now }, __private: true } }
