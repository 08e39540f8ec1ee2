import { basicPerson, discloseBasicPerson } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { describeRules, describeValues, value } from "./tables.js";
import { readExample, validatorsOf, variantsOf } from "./variants.js";

const person = variantsOf(readExample("basic-person/full.json"));
const { validate, findings } = validatorsOf(basicPerson);

const CUSTOM = { value: "ownKind", enumDefinition: "https://a.example/kinds" };
const identifiers = (...types: unknown[]) =>
  types.map((identifierType) => ({
    identifierType,
    identifierValue: "1",
    identifierIssuingEntity: "Example Office",
  }));
const channel = (contactChannelType, contactIdentifier) => ({ contactChannelType, contactIdentifier });

describeRules(basicPerson, [
  {
    error: {
      "legal-name-is-given": value(person, "names", [
        [{ nameType: "birthName" }, { fullName: "Example Person" }],
        [{ nameType: "birthName" }, { nameType: "legalName" }],
      ]),
      "country-of-birth-is-given": value(person, "addresses", [
        [{ addressType: "placeOfBirth" }, { addressType: "homeAddress", country: "CAN" }],
        [{ addressType: "homeAddress" }, { addressType: "placeOfBirth", country: "CAN" }],
      ]),
      "government-identifier-is-given": value(person, "identifiers", [
        identifiers("employeeId", "gymMembership", "sportsClubMembership"),
        identifiers("employeeId", "taxId"),
      ]),
      "email-channel-holds-an-email": value(person, "contactChannels.0.contactIdentifier", [
        "+16135550142",
        "a@b.example",
      ]),
      "phone-channel-holds-a-number": value(person, "contactChannels.1.contactIdentifier", [
        "a@b.example",
        "5550142",
      ]),
    },
  },
]);

describeValues(
  basicPerson,
  person,
  [
    ["dateOfBirth", ["1988-07-19", "1988-07-19T04:30:00+01:00"]],
    ["names.1.nameToDate", ["2015-06-05"]],
    ["names.1.nameType", ["alsoKnownAs", CUSTOM, undefined]],
    ["gender", ["non-binary", "in their own words"]],
    ["nationalities", [[], ["XKX", "RKS", "PSE"]]],
    ["addresses", [undefined, null]],
    [
      "identifiers",
      [
        undefined,
        ...["passport", "nationalIdDocument", "driversLicense", "socialServiceNumber", CUSTOM].map((type) =>
          identifiers(type),
        ),
      ],
    ],
    [
      "contactChannels.0",
      [channel("github", "example"), channel(CUSTOM, "any text"), channel("workPhone", "+123456789012345")],
    ],
    ["customFields.0", [{ propertyName: "height", propertyValue: { cm: 170 } }, { anything: true }]],
  ],
  [
    ["id", "format", ["Example Person"]],
    ["dateOfBirth", "format", ["1988-02-30", "19/07/1988", "1988-07-19T00:00:00"]],
    ["issuanceDate", "format", ["2026-11-27"]],
    ["names", "legal-name-is-given", [[], [{ nameType: { ...CUSTOM, value: "legalName" } }]]],
    ["addresses", "country-of-birth-is-given", [[], [{ addressType: "placeOfBirth", country: null }]]],
    ["identifiers", "government-identifier-is-given", [[]]],
    [
      "contactChannels.1.contactIdentifier",
      "phone-channel-holds-a-number",
      ["555014", "+1234567890123456", "+1 613 555 0142"],
    ],
    ["nationalities.0", "format", ["IE", "ZZZ"]],
  ],
);

it("requires the DID, the issuance date, the names and the date of birth", () => {
  expect(findings({})).toEqual(
    ["dateOfBirth", "id", "issuanceDate", "names"].map((name) => `error required /${name}`),
  );
});

it("applies a channel's rules to each item", () => {
  const contactChannels = ["workEmail", "x", "homePhone", "workPhone", "otherPhone"].map((type) =>
    channel(type, "example"),
  );
  expect(findings(person({ contactChannels }))).toEqual([
    "error email-channel-holds-an-email /contactChannels/0/contactIdentifier",
    ...[2, 3, 4].map(
      (index) => `error phone-channel-holds-a-number /contactChannels/${index}/contactIdentifier`,
    ),
  ]);
});

describe("an open enum", () => {
  it("judges a string against the list alone", () => {
    expect(findings(person({ "identifiers.0.identifierType": "pasport" }))).toEqual([
      "error enum /identifiers/0/identifierType",
    ]);
  });

  it("judges an object as a custom value alone", () => {
    expect(findings(person({ "identifiers.1.identifierType.enumDefinition": undefined }))).toEqual([
      "error required /identifiers/1/identifierType/enumDefinition",
    ]);
  });
});

describe("restricted values", () => {
  it.each(["merchant", "elevated"])("are all hidden from %s", (profile) => {
    const { id, issuanceDate, expirationDate } = person();
    expect(discloseBasicPerson(person(), profile)).toStrictEqual({ id, issuanceDate, expirationDate });
  });

  it("are shown to a regulator", () => {
    expect(discloseBasicPerson(person(), "regulator")).toStrictEqual(person());
  });

  it.each([
    "dateOfBirth",
    "nationalities.0",
    "names.1.nameType",
    "contactChannels.0.contactIdentifier",
    "contactChannels.1.contactIdentifier",
  ])("are not quoted in a finding about %s", (path) => {
    const { errors } = validate(person({ [path]: "s3cret" }));
    expect(errors).toHaveLength(1);
    expect(JSON.stringify(errors)).not.toContain("s3cret");
  });
});
