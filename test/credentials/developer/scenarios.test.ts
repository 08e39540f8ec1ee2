import { describe, expect, it } from "vitest";
import { corporation, findings, individual, validate } from "./credentials.js";

describe("the scenarios of section 8.7", () => {
  it("1: accepts an unscreened individual at tier 0", () => {
    const credential = individual({
      sanctionsScreeningStatus: "not_screened",
      overallRiskRating: "not_assessed",
    });
    expect(validate(credential)).toEqual({ valid: true, value: credential, errors: [], warnings: [] });
  });

  it("2: accepts a screened LLC at tier 2, and warns that its owners are unchecked", () => {
    const credential = corporation({
      entityType: "limited_liability_company",
      beneficialOwnersKycStatus: undefined,
      beneficialOwnersCount: undefined,
      controlStructureComplexity: undefined,
    });
    expect(findings(credential)).toEqual(["warning higher-tiers-check-owners /beneficialOwnersKycStatus"]);
  });

  it("3: accepts a sanctioned developer that is rated prohibited and revoked", () => {
    const credential = corporation({
      sanctionsScreeningStatus: "confirmed_match",
      overallRiskRating: "prohibited",
      credentialStatus: "revoked",
    });
    expect(findings(credential)).toEqual([]);
  });

  it("4: refuses an individual with an incorporation date and a plain registration number", () => {
    const credential = individual({
      incorporationDate: "1990-02-11",
      businessRegistrationNumber: "48213907",
    });
    expect(findings(credential)).toEqual([
      "error individual-has-no-business-details /businessRegistrationNumber",
      "error individual-has-no-business-details /incorporationDate",
      "error pattern /businessRegistrationNumber",
    ]);
  });

  it("5: refuses a verified tax ID whose date is null", () => {
    expect(findings(corporation({ taxIdLastVerifiedDate: null }))).toEqual([
      "error tax-id-check-is-dated /taxIdLastVerifiedDate",
    ]);
  });
});
