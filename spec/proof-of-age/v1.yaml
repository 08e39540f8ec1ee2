# yaml-language-server: $schema=../../generators/spec.schema.json

# Follows the Proof of Age data model of the Decentralized Identity Foundation (DIF), draft of April 2025:
# https://identity.foundation/credential-schemas

name: ProofOfAge
version: 1.0.1
description: Says how old a person is and how that was found out, in DIF's Proof of Age model.
envelope: credentialSubject

fields:
  id:
    label: Subject DID
    description: The DID of the person whose credential this is.
    category: Claim
    type: Did
    required: true
    sensitivity: public

  ageStatement:
    label: Age statement
    description: The person's age, as a date of birth, a threshold or a range.
    category: Claim
    type: union
    anyOf:
      - { type: AgeDate, sensitivity: restricted }
      - { type: AgeBoolean }
      - { type: AgeRange }
    required: true
    sensitivity: public

  proofOfAgeMethod:
    label: Approach
    description: Whether the age was read from a record or judged.
    category: Evidence
    type: enum
    values:
      ageEstimation: It was judged from how the person looks or sounds.
      ageVerification: It was taken from a document or an account.
    or: CustomValue
    required: true
    sensitivity: public

  verificationMethod:
    label: Method
    description: The check that was made.
    category: Evidence
    type: enum
    values:
      documentScan: An identity document was scanned.
      creditCardCheck: The person showed that they hold a credit card.
      facialScan: The age was estimated from the person's face.
      voiceCheck: The age was estimated from the person's voice.
      inPersonCheck: Someone met the person and judged.
    or: CustomValue
    required: true
    sensitivity: public

  probabilityOfCorrectness:
    label: Probability of correctness
    description: The chance, in percent, that the statement is true.
    category: Evidence
    type: number
    minimum: 0
    maximum: 100
    sensitivity: public
    examples: [95, 99.5, 99.99]

  levelOfConfidence:
    label: Level of confidence
    description: How sure the issuer is, on the scale of ISO/IEC 27566.
    category: Evidence
    type: enum
    ordered: true
    values:
      asserted: Stated, with no figure behind it.
      basic: At least 90% sure.
      standard: At least 99% sure.
      enhanced: At least 99.9% sure.
      strict: At least 99.99% sure.
    sensitivity: public

# A verifier may read only the level, so the level should not promise more than the probability gives.
rules:
  - id: probability-meets-basic-level
    description: The basic level promises 90%.
    severity: warning
    when: { levelOfConfidence: basic }
    then: { probabilityOfCorrectness: { atLeast: 90 } }

  - id: probability-meets-standard-level
    description: The standard level promises 99%.
    severity: warning
    when: { levelOfConfidence: standard }
    then: { probabilityOfCorrectness: { atLeast: 99 } }

  - id: probability-meets-enhanced-level
    description: The enhanced level promises 99.9%.
    severity: warning
    when: { levelOfConfidence: enhanced }
    then: { probabilityOfCorrectness: { atLeast: 99.9 } }

  - id: probability-meets-strict-level
    description: The strict level promises 99.99%.
    severity: warning
    when: { levelOfConfidence: strict }
    then: { probabilityOfCorrectness: { atLeast: 99.99 } }

# The field that each kind of statement has, as *kind.
x-fields:
  kind: &kind
    description: A name for the kind of statement. The other keys decide which kind it is.
    type: string
    examples: [AgeStatement]

types:
  AgeDate:
    description: A date of birth, exact to the year, the month or the day.
    type: object
    fields:
      type: *kind
      year: { description: The year of birth., type: integer, required: true }
      month: { description: "The month, with January as 1.", type: integer, minimum: 1, maximum: 12 }
      day: { description: The day of the month., type: integer, minimum: 1, maximum: 31 }
    examples: [{ year: 1984, month: 2, day: 29 }, { year: 2003 }]
    rules:
      - id: day-has-a-month
        description: A day means nothing without its month.
        severity: error
        when: { day: { present: true } }
        then: { month: { present: true } }

      # One rule for all months, so that its id does not give away the month of birth.
      - id: birth-date-exists
        description: Some months are short, and 29 February comes only in a leap year.
        severity: error
        when:
          anyOf:
            - { month: [4, 6, 9, 11], day: 31 }
            - { month: 2, day: [30, 31] }
            - { month: 2, year: { not: { multipleOf: 4 } } }
            - { month: 2, year: { multipleOf: 100, not: { multipleOf: 400 } } }
        then: { day: { atMost: 28 } }
        message: day must exist in the given month and year.

  AgeBoolean:
    description: Whether a person is over an age.
    type: object
    fields:
      type: *kind
      ageOver: { description: "True if over the threshold, false if under.", type: boolean, required: true }
      ageThreshold:
        description: The age in years.
        type: integer
        required: true
        examples: [16, 18, 21]

  AgeRange:
    description: The ages between which a person's lies.
    type: object
    fields:
      type: *kind
      minimumAge:
        description: "The youngest that the person can be, in years."
        type: integer
        examples: [18, 25]
      maximumAge:
        description: "The oldest that the person can be, in years."
        type: integer
        examples: [34, 65]
    examples: [{ minimumAge: 18, maximumAge: 24 }, { minimumAge: 65 }]
    rules:
      - id: range-has-a-bound
        description: A range that is open at both ends says nothing.
        severity: error
        when: { maximumAge: { present: false } }
        then: { minimumAge: { present: true } }

      - id: range-runs-upward
        description: Otherwise no age lies in the range.
        severity: error
        then: { minimumAge: { atMost: maximumAge } }
