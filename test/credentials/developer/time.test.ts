import { describe, expect, it } from "vitest";
import { daysAgo } from "../variants.js";
import { corporation, findings, individual, soleProprietor } from "./credentials.js";

const at = (moment: string) => ({ now: new Date(moment) });

describe("freshness", () => {
  const credential = corporation({ sanctionsScreeningLastChecked: daysAgo(90) });
  const STALE = ["warning sanctions-screening-is-recent /sanctionsScreeningLastChecked"];

  it("passes to the end of day 90 in UTC, and warns from the start of day 91", () => {
    expect(findings(credential, at("2026-12-01T23:59:59.999Z"))).toEqual([]);
    expect(findings(credential, at("2026-12-02T00:00:00Z"))).toEqual(STALE);
  });

  it("applies at tier 0 too", () => {
    const screened = individual({
      sanctionsScreeningStatus: "clear",
      sanctionsScreeningLastChecked: daysAgo(91),
    });
    expect(findings(screened)).toEqual(STALE);
  });

  it("allows tier 3 the full 90 days", () => {
    expect(findings({ ...credential, kybTier: "tier_3_enhanced" })).toEqual([]);
  });

  it("counts two years by the calendar when they hold a leap day", () => {
    const checked = soleProprietor({
      taxIdLastVerifiedDate: "2026-06-15",
      expirationDate: "2028-11-01T00:00:00Z",
    });
    expect(findings(checked, at("2028-06-15T12:00:00Z"))).toEqual([]);
    expect(findings(checked, at("2028-06-16T00:00:00Z"))).toEqual([
      "warning tax-id-check-is-recent /taxIdLastVerifiedDate",
    ]);
  });
});

describe("the future", () => {
  it("starts 5 minutes from now for a date-time", () => {
    expect(findings(corporation({ lastUpdatedDate: "2026-12-01T00:05:00Z" }))).toEqual([]);
    expect(findings(corporation({ lastUpdatedDate: "2026-12-01T00:05:01Z" }))).toEqual([
      "error dates-are-not-in-the-future /lastUpdatedDate",
    ]);
  });

  it("excludes a date that has begun somewhere on Earth", () => {
    const credential = corporation({ pepRiskLastAssessed: "2026-12-02" });
    expect(findings(credential, at("2026-12-01T10:00:00Z"))).toEqual([]);
    expect(findings(credential, at("2026-12-01T09:59:59Z"))).toEqual([
      "error dates-are-not-in-the-future /pepRiskLastAssessed",
    ]);
  });
});

describe("the order of dates", () => {
  const OUTSIDE = ["error update-is-within-validity /lastUpdatedDate"];

  it("compares instants, whichever way the text sorts", () => {
    const issuanceDate = "2026-11-27T09:00:00Z";
    expect(findings(corporation({ issuanceDate, lastUpdatedDate: "2026-11-27T04:00:00-05:00" }))).toEqual([]);
    expect(findings(corporation({ issuanceDate, lastUpdatedDate: "2026-11-27T10:00:00+02:00" }))).toEqual(
      OUTSIDE,
    );
  });

  it("allows an update at the moment of expiration, and none after it", () => {
    const lapsed = { credentialStatus: "expired", expirationDate: "2026-11-30T00:00:00Z" };
    expect(findings(corporation({ ...lapsed, lastUpdatedDate: "2026-11-30T00:00:00Z" }))).toEqual([]);
    expect(findings(corporation({ ...lapsed, lastUpdatedDate: "2026-11-30T00:00:01Z" }))).toEqual(OUTSIDE);
  });
});
