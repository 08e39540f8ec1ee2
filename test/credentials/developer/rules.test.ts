import { developerCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { describeRules, issuedCredentialCases } from "../tables.js";
import { without } from "../variants.js";
import { corporation, findings, individual, soleProprietor, validate } from "./credentials.js";
import { ERRORS, PRODUCTION, REFS, WARNINGS } from "./rule-cases.js";

describeRules(
  developerCredential,
  [
    { error: ERRORS, production: PRODUCTION, warning: WARNINGS },
    issuedCredentialCases(corporation, "legalName"),
  ],
  REFS,
);

describe("entity types", () => {
  const bare = { incorporationDate: null, businessRegistrationNumber: null, registeredAddress: null };

  it.each([
    "corporation",
    "limited_liability_company",
    "partnership",
    "nonprofit_organization",
    "government_entity",
    "other",
  ])("%s needs the business details, and null does not count", (entityType) => {
    expect(findings(corporation({ entityType, ...bare }))).toEqual([
      "error organisation-has-business-details /businessRegistrationNumber",
      "error organisation-has-business-details /incorporationDate",
      "error organisation-has-business-details /registeredAddress",
    ]);
  });

  it("lets a sole proprietor have the business details or leave them out", () => {
    expect(findings(soleProprietor({ businessRegistrationNumber: "tok_12345678" }))).toEqual([]);
    expect(findings(soleProprietor(bare))).toEqual([]);
  });

  it("lets an individual give the business details as null", () => {
    expect(findings(individual(bare))).toEqual([]);
  });

  it.each(Object.keys(bare))("refuses an individual who has only %s", (field) => {
    expect(findings(individual({ [field]: corporation()[field] }))).toEqual([
      `error individual-has-no-business-details /${field}`,
    ]);
  });
});

describe("what a tier promises", () => {
  const TIERS = ["tier_0_unverified", "tier_1_basic", "tier_2_standard", "tier_3_enhanced", "tier_4_maximum"];

  it.each([
    ["businessRegistrationStatus", "verification_pending", 1, "verified-tiers-confirm-registration"],
    ["sanctionsScreeningStatus", "not_screened", 2, "higher-tiers-finish-screening"],
    ["sanctionsScreeningStatus", "screening_error", 2, "higher-tiers-finish-screening"],
    ["taxIdVerified", "verification_pending", 2, "higher-tiers-verify-tax-id"],
    ["taxIdVerified", "verification_failed", 2, "higher-tiers-verify-tax-id"],
    ["taxIdVerified", "not_applicable", 2, "higher-tiers-verify-tax-id"],
    ["beneficialOwnersKycStatus", "not_assessed", 2, "higher-tiers-check-owners"],
    ["beneficialOwnersKycStatus", "identified_not_kycd", 3, "enhanced-tiers-clear-owners"],
    ["beneficialOwnersKycStatus", "unable_to_identify", 3, "enhanced-tiers-clear-owners"],
  ])("is not kept by a %s of %s from tier %i", (field, value, lowest, id) => {
    const byTier = TIERS.map((kybTier) =>
      findings(corporation({ kybTier, overallRiskRating: "medium", [field]: value })),
    );
    expect(byTier).toEqual(TIERS.map((_, tier) => (tier < lowest ? [] : [`warning ${id} /${field}`])));
  });

  it("is kept at the top tier by a public body with no tax ID and no owners", () => {
    const credential = corporation({
      kybTier: "tier_4_maximum",
      entityType: "government_entity",
      taxIdExists: false,
      taxIdVerified: "not_applicable",
      beneficialOwnersKycStatus: "not_applicable",
      ...without("taxIdJurisdiction", "taxIdLastVerifiedDate", "beneficialOwnersCount"),
    });
    expect(findings(credential)).toEqual([]);
  });
});

describe("regions", () => {
  it("are compared with the country in the tax jurisdiction too", () => {
    expect(
      validate(corporation({ taxIdJurisdiction: { country: "GB", region: "US-DE" } })).warnings,
    ).toMatchObject([{ code: "region-is-in-its-country", path: "/taxIdJurisdiction/region" }]);
  });

  it.each(["DE", "Delaware", "NW-Territories"])("name no country when an address gives %s", (region) => {
    expect(findings(corporation({ "registeredAddress.region": region }))).toEqual([]);
  });
});

describe("risk", () => {
  const triggers = [
    ["error rating-reflects-sanctions", "sanctionsScreeningStatus", "confirmed_match"],
    ["warning rating-reflects-pep-risk", "pepRiskLevel", "high"],
    ["warning rating-reflects-adverse-media", "adverseMediaRiskLevel", "high"],
    ["warning rating-reflects-owner-checks", "beneficialOwnersKycStatus", "unable_to_identify"],
  ];

  describe.each(triggers)("%s", (finding, field, value) => {
    const rated = (overallRiskRating) =>
      corporation({
        kybTier: "tier_1_basic",
        credentialStatus: "revoked",
        [field]: value,
        overallRiskRating,
      });

    it.each([undefined, null, "not_assessed"])("is not met by a rating of %s", (rating) => {
      expect(findings(rated(rating))).toEqual([`${finding} /overallRiskRating`]);
    });

    it("is met by the highest rating", () => {
      expect(findings(rated("prohibited"))).toEqual([]);
    });
  });

  it.each(triggers.slice(1))("%s does not give away the value of %s", (_, field, value) => {
    const { warnings } = validate(corporation({ [field]: value }));
    expect(warnings).toHaveLength(1);
    expect(JSON.stringify(warnings)).not.toContain(value);
  });

  it("wants owner checks for a complex structure at any tier", () => {
    expect(
      findings(
        corporation({
          kybTier: "tier_1_basic",
          controlStructureComplexity: "complex",
          beneficialOwnersKycStatus: undefined,
        }),
      ),
    ).toEqual(["warning owner-checks-suit-control-structure /beneficialOwnersKycStatus"]);
  });

  it("wants no date for a check that was not made", () => {
    const unchecked = {
      sanctionsScreeningStatus: "not_screened",
      pepRiskLevel: "not_assessed",
      adverseMediaRiskLevel: "not_assessed",
    };
    expect(findings(individual(unchecked))).toEqual([]);
  });
});
