types:
  Mailbox: { type: email, maxLength: 40, description: An address that is read every day. }
  Inbox: { type: Mailbox }
  LocalTerm:
    type: object
    fields:
      term: { type: string, minLength: 1, required: true }
      glossary: { type: uri }
  Draught:
    description: How deep a ship lies, in metres.
    type: object
    fields:
      fore: { type: number, minimum: 0, maximum: 25.5, required: true }
      aft: { type: number, minimum: 0, maximum: 25.5 }
      soundedBy: { type: string, sensitivity: restricted }
    rules:
      - id: deep-ships-are-sounded
        severity: error
        when: { fore: { atLeast: 12 } }
        then: { aft: { present: true, atLeast: fore }, soundedBy: { present: true } }
  Consignment:
    type: object
    fields:
      goods: { type: enum, values: [grain, timber, fuel], or: LocalTerm, required: true }
      tonnes: { type: integer, minimum: 1, maximum: 90000 }
      origin: { type: country-alpha3 }
      sealed: { type: boolean }
    rules:
      - {
          id: fuel-is-sealed,
          severity: error,
          when: { goods: fuel },
          then: { sealed: { present: true, in: [true] } },
        }
      - {
          id: local-terms-have-a-glossary,
          severity: warning,
          when: { goods.term: { present: true } },
          then: { goods.glossary: { present: true } },
        }

groups:
  Survey:
    parameters: [part, validity]
    fields:
      <part>SurveyedOn: { type: date, required: true, category: Surveys, sensitivity: public }
      <part>Grade:
        {
          type: enum,
          ordered: true,
          values: [poor, fair, good, waived],
          unranked: [waived],
          category: Surveys,
          sensitivity: public,
        }
    rules:
      - id: <part>-is-sound
        severity: warning
        then: { <part>SurveyedOn: { within: <validity> }, <part>Grade: { atLeast: fair } }
