import { developerCredential, discloseDeveloperCredential } from "@beltic/verify";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { assured, changed, daysAgo, NOW } from "../variants.js";
import { corporation, individual, RESTRICTED, soleProprietor, validate } from "./credentials.js";

const view = (credential, profile) => discloseDeveloperCredential(credential, profile, { now: NOW });

const ELEVATED = [
  "pepRiskLevel",
  "adverseMediaRiskLevel",
  "beneficialOwnersKycStatus",
  "controlStructureComplexity",
];
const WITHHELD = [...RESTRICTED, "taxIdLastVerifiedDate", "proof"];
const ENTRIES = "assuranceMetadata.fieldAssurances";

const MERCHANT_VIEW = corporation({
  ...Object.fromEntries(WITHHELD.map((name) => [name, undefined])),
  registeredAddress: { country: "US", region: "DE" },
  hasBusinessPhone: true,
  hasRegistrationNumber: true,
  taxIdVerificationRecency: "within_180_days",
  pepRiskRecency: "within_180_days",
  adverseMediaRecency: "within_180_days",
  [ENTRIES]: {
    legalName: { assuranceLevel: "beltic_verified", verificationSource: "Example Company Register" },
    taxIdVerified: { assuranceLevel: "third_party_verified", verificationSource: "Example Tax Office" },
  },
});

describe("a merchant", () => {
  it("sees the public fields, and facts in place of some others", () => {
    expect(view(corporation(), "merchant")).toStrictEqual(MERCHANT_VIEW);
  });

  it("learns that there is no registration number, and no recency for checks that were never made", () => {
    const expected = individual({
      businessPhone: undefined,
      proof: undefined,
      hasBusinessPhone: true,
      hasRegistrationNumber: false,
    });
    expect(view(individual(), "merchant")).toStrictEqual(expected);
  });

  it("sees a sole proprietor's start as a month, and the address as a country", () => {
    const { incorporationDate, registeredAddress } = view(soleProprietor(), "merchant");
    expect(incorporationDate).toBe("2023-04");
    expect(registeredAddress).toStrictEqual({ country: "GB" });
  });

  it.each([
    [180, "within_180_days"],
    [181, "within_12_months"],
    [365, "within_12_months"],
    [366, "within_2_years"],
    [730, "within_2_years"],
    [731, "older"],
  ])("sees a check made %i days ago as %s", (days, window) => {
    const day = daysAgo(days);
    const credential = corporation({
      taxIdLastVerifiedDate: day,
      pepRiskLastAssessed: day,
      adverseMediaLastAssessed: day,
    });
    expect(view(credential, "merchant")).toMatchObject({
      taxIdVerificationRecency: window,
      pepRiskRecency: window,
      adverseMediaRecency: window,
    });
  });

  it("sees no assurance entry for a name that is not a field", () => {
    expect(view(corporation(assured("pepRiskLevle", "beltic_verified")), "merchant")).toStrictEqual(
      MERCHANT_VIEW,
    );
  });
});

it("shows an elevated verifier the same, with four results of checks and their undated entries", () => {
  const expected = changed(MERCHANT_VIEW, {
    ...Object.fromEntries(ELEVATED.map((name) => [name, corporation()[name]])),
    [`${ENTRIES}.pepRiskLevel`]: {
      assuranceLevel: "third_party_verified",
      verificationSource: "Example Screening Service",
    },
  });
  expect(view(corporation(), "elevated")).toStrictEqual(expected);
});

it("shows a regulator everything", () => {
  expect(view(corporation(), "regulator")).toStrictEqual(corporation());
  expect(view(soleProprietor(), "regulator")).toStrictEqual(soleProprietor());
});

it.each(developerCredential.profiles)("leaves the credential as it was after a view for %s", (profile) => {
  const credential = corporation();
  view(credential, profile);
  expect(credential).toStrictEqual(corporation());
});

describe("whatever the withheld values are", () => {
  const text = fc.stringMatching(/^[a-z0-9]{8,16}$/);
  const recentDay = fc.integer({ min: 1, max: 180 }).map(daysAgo);
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
  const anyValue = (field: string) =>
    fc.constantFrom(...developerCredential.fields.find(({ name }) => name === field).values);
  const moment = recentDay.map((day) => `${day}T00:00:00Z`);
  const entry = fc.record({
    assuranceLevel: fc.constantFrom("beltic_verified", "third_party_verified"),
    verificationDate: moment,
    verificationSource: text,
  });

  const secrets = fc.record({
    businessRegistrationNumber: text.map((token) => `tok_${token}`),
    businessPhone: fc.stringMatching(/^\+[0-9]{10,15}$/),
    "registeredAddress.streetAddress": text,
    "registeredAddress.addressLine2": optional(text),
    "registeredAddress.city": text,
    "registeredAddress.postalCode": text,
    taxIdLastVerifiedDate: recentDay,
    pepRiskLastAssessed: recentDay,
    adverseMediaLastAssessed: recentDay,
    pepRiskLevel: anyValue("pepRiskLevel"),
    adverseMediaRiskLevel: anyValue("adverseMediaRiskLevel"),
    beneficialOwnersKycStatus: optional(anyValue("beneficialOwnersKycStatus")),
    controlStructureComplexity: optional(anyValue("controlStructureComplexity")),
    beneficialOwnersCount: optional(fc.nat(20)),
    "proof.proofValue": text.map((value) => value.repeat(5)),
    [`${ENTRIES}.legalName.verificationDate`]: optional(moment),
    [`${ENTRIES}.taxIdVerified.verificationDate`]: optional(moment),
    ...Object.fromEntries(WITHHELD.map((name) => [`${ENTRIES}.${name}`, optional(entry)])),
  });

  // A view that does not change with a value cannot hold it, under any name or in any encoding.
  it("the merchant's view is the same, so it holds no restricted value and no entry for one", () => {
    fc.assert(
      fc.property(secrets, fc.boolean(), (changes, isProprietor) => {
        const form = isProprietor ? { entityType: "sole_proprietorship" } : {};
        const credential = corporation({ ...changes, ...form });
        expect(validate(credential).errors).toEqual([]);
        expect(view(credential, "merchant")).toStrictEqual({
          ...MERCHANT_VIEW,
          ...form,
          incorporationDate: isProprietor ? "2019-05" : "2019-05-14",
        });
      }),
      { seed: 20261201, numRuns: 300 },
    );
  });
});
