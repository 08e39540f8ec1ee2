# yaml-language-server: $schema=../../generators/spec.schema.json

# Follows the Basic Person data model of the Decentralized Identity Foundation (DIF), draft of October 2024:
# https://identity.foundation/credential-schemas

name: BasicPerson
version: 1.0.1
description: Identifies a person well enough for Know Your Customer checks, in DIF's Basic Person model.
envelope: credentialSubject

fields:
  id:
    label: Subject DID
    description: The DID of the person whose credential this is.
    category: Credential
    type: Did
    required: true
    sensitivity: public

  issuanceDate:
    label: Issuance date
    description: The moment from which the credential holds.
    category: Credential
    type: date-time
    required: true
    sensitivity: public

  expirationDate:
    label: Expiration date
    description: The moment at which the credential lapses.
    category: Credential
    type: date-time
    sensitivity: public

  names:
    label: Names
    description: The person's legal name, and any others that they have or had.
    category: Person
    type: list
    items: { type: PersonName }
    required: true
    sensitivity: restricted

  dateOfBirth:
    label: Date of birth
    description: When the person was born.
    category: Person
    type: DateOrDateTime
    required: true
    sensitivity: restricted
    examples: ["1958-11-30", "1984-02-29", "2003-07-14"]

  sex:
    label: Sex
    description: The person's sex at birth.
    category: Person
    type: string
    suggestions: [male, female]
    sensitivity: restricted

  gender:
    label: Gender
    description: The gender that the person gives as theirs.
    category: Person
    type: string
    suggestions: [male, female, transgender male, transgender female, non-binary]
    sensitivity: restricted

  nationalities:
    label: Nationalities
    description: The three-letter codes of the countries of which the person is a national.
    category: Person
    type: list
    items: { type: country-alpha3 }
    sensitivity: restricted

  identifiers:
    label: Identifiers
    description: The numbers by which governments and others know the person.
    category: Person
    type: list
    items: { type: PersonIdentifier }
    sensitivity: restricted

  addresses:
    label: Addresses
    description: The person's place of birth, and where they live, work or get their post.
    category: Contact
    type: list
    items: { type: PersonAddress }
    sensitivity: restricted

  contactChannels:
    label: Contact channels
    description: Ways to reach the person, which the issuer has seen to be theirs.
    category: Contact
    type: list
    items: { type: ContactChannel }
    sensitivity: restricted

  customFields:
    label: Custom fields
    description: Whatever else the issuer wants to say.
    category: Extensions
    type: list
    items: { type: CustomField }
    sensitivity: restricted

# No id or message gives the value of a restricted field, because findings end up in logs.
rules:
  - id: legal-name-is-given
    description: Other names are of no use in an identity check without the legal one.
    severity: error
    then: { names: { contains: { nameType: legalName } } }
    message: names must have an entry whose nameType is "legalName".

  - id: country-of-birth-is-given
    description: The country of birth tells apart people who share a name and a birthday.
    severity: error
    then: { addresses: { contains: { addressType: placeOfBirth, country: { present: true } } } }
    message: addresses must have an entry whose addressType is "placeOfBirth", with a country.

  - id: government-identifier-is-given
    description: A membership number alone identifies nobody. A custom type counts, as it may be a government's.
    severity: error
    then:
      identifiers:
        contains:
          anyOf:
            - { identifierType: [passport, nationalIdDocument, taxId, driversLicense, socialServiceNumber] }
            - { identifierType.value: { present: true } }
    message: >-
      identifiers must have an entry whose identifierType is "passport", "nationalIdDocument", "taxId",
      "driversLicense", "socialServiceNumber" or a custom value.

types:
  DateOrDateTime:
    description: A day, with or without a time.
    type: union
    anyOf: [{ type: date-time }, { type: date }]

  PersonName:
    description: One name of a person, whole or in parts.
    type: object
    fields:
      nameType:
        description: Which of the person's names this is.
        type: enum
        values:
          legalName: The name on official documents.
          birthName: The name that the person was born with.
          alsoKnownAs: A stage name, religious name or other alias.
          otherName: A name of any other kind.
        or: CustomValue
      firstName: { description: One or more given names., type: string }
      middleName:
        description: "Any middle names, with spaces between them."
        type: string
        examples: [Morgan]
      familyName: { description: One or more surnames., type: string }
      fullName:
        description: "The whole name, in the order that the person writes it."
        type: string
        examples: [Alex Morgan Example]
      title: { description: "An earned or granted title, such as Dr.", type: string, examples: [Dr] }
      salutation: { description: "A form of address, such as Ms.", type: string, examples: [Mx] }
      nameFromDate:
        description: When the person took the name.
        type: DateOrDateTime
        examples: ["1984-02-29"]
      nameToDate: { description: When the person gave it up., type: DateOrDateTime, examples: ["2012-08-18"] }
    examples:
      - { nameType: legalName, firstName: Alex, familyName: Example }
      - { nameType: legalName, firstName: Robin, familyName: Sample }
      - { nameType: legalName, firstName: Kim, familyName: Specimen }

  PersonIdentifier:
    description: A number or code that some body has given a person.
    type: object
    fields:
      identifierType:
        description: The kind of identifier. The first five are a government's.
        type: enum
        values:
          passport: A passport number.
          nationalIdDocument: The number of a national identity card.
          taxId: A taxpayer's number.
          driversLicense: The number of a driving licence.
          socialServiceNumber: A social security, social insurance or health service number.
          employeeId: A staff number.
          gymMembership: A gym's number for a member.
          sportsClubMembership: A sports club's number for a member.
        or: CustomValue
        required: true
      identifierValue:
        description: The number or code itself.
        type: string
        required: true
        examples: [X0000001, "000-00-0000"]
      identifierIssuingEntity:
        description: The name of the body that gave it.
        type: string
        required: true
        examples: [Example Records Office]
      issuingEntityCountry:
        { description: The three-letter code of that body's country., type: country-alpha3 }

  PersonAddress:
    description: A place that has to do with a person.
    type: object
    fields:
      addressType:
        description: What the place is to the person.
        type: enum
        values:
          placeOfBirth: Where they were born.
          primaryAddress: Their main address.
          homeAddress: Where they live.
          businessAddress: Where they work.
          mailingAddress: Where their post goes.
          previousAddress: An address that they have left.
        or: CustomValue
        required: true
      addressLine1:
        label: Address line 1
        description: Street and number.
        type: string
        examples: [1 Example Way]
      addressLine2:
        label: Address line 2
        description: Building, floor or unit.
        type: string
        examples: [Flat 4]
      locality: { description: Town or city., type: string }
      region: { description: "State, province or prefecture.", type: string, examples: [Delaware] }
      postalCode: { description: Postcode or ZIP code., type: string, examples: ["19801"] }
      country: { description: The country's three-letter code., type: country-alpha3 }
      unstructuredAddress:
        description: "The whole address, on one line."
        type: string
        examples: ["1 Example Way, Exampleton, DE 19801"]
      addressFromDate:
        description: When the person began to use the address.
        type: DateOrDateTime
        examples: ["2012-09-01"]
      addressToDate: { description: When the person stopped., type: DateOrDateTime, examples: ["2021-03-31"] }
    examples:
      - { addressType: placeOfBirth, locality: Exampleton, country: USA }
      - { addressType: placeOfBirth, locality: Sampleford, country: GBR }

  ContactChannel:
    description: One way to reach a person.
    type: object
    fields:
      contactChannelType:
        description: The kind of channel.
        type: enum
        values:
          personalEmail: A private email address.
          workEmail: An email address at work.
          personalPhone: The person's own phone.
          homePhone: A phone at home.
          workPhone: A phone at work.
          otherPhone: Any other phone.
          facebook: An account on Facebook.
          linkedIn: An account on LinkedIn.
          x: An account on X.
          github: An account on GitHub.
          farcaster: An account on Farcaster.
        or: CustomValue
        required: true
      contactIdentifier: { description: "The address, number or handle.", type: string, required: true }
    examples:
      - { contactChannelType: personalEmail, contactIdentifier: someone@mail.example }
      - { contactChannelType: personalPhone, contactIdentifier: "+12025550142" }
    rules:
      - id: email-channel-holds-an-email
        description: Mail cannot be sent to anything else.
        severity: error
        when: { contactChannelType: [personalEmail, workEmail] }
        then: { contactIdentifier: { is: email } }
        message: An email channel's contactIdentifier must be an email address, such as name@example.com.

      - id: phone-channel-holds-a-number
        description: Bare digits can be dialled and compared, wherever they were written.
        severity: error
        when: { contactChannelType: [personalPhone, homePhone, workPhone, otherPhone] }
        then: { contactIdentifier: { matches: '^\+?[0-9]{7,15}$' } }
        message: A phone channel's contactIdentifier must be 7 to 15 digits, with an optional + and no spaces.

  CustomField:
    description: A fact of the issuer's choosing. These two keys are usual, and any others are allowed.
    type: object
    open: true
    fields:
      propertyName: { description: What the fact is called., type: string }
      propertyValue: { description: The fact itself., type: any }
    examples: [{ propertyName: preferredLanguage, propertyValue: en }]
