import { demands, type RuleCase, value } from "../tables.js";
import { assured, daysAgo, without } from "../variants.js";
import { corporation, individual, soleProprietor } from "./credentials.js";

const fromCorporation = (...fields: string[]) =>
  Object.fromEntries(fields.map((field) => [field, corporation()[field]]));

const BUSINESS_DETAILS = ["incorporationDate", "businessRegistrationNumber", "registeredAddress"];
const PAST_DATES = [
  "incorporationDate",
  "taxIdLastVerifiedDate",
  "sanctionsScreeningLastChecked",
  "pepRiskLastAssessed",
  "adverseMediaLastAssessed",
];
const allDatesOn = (day: string) => ({
  ...Object.fromEntries(PAST_DATES.map((field) => [field, day])),
  issuanceDate: `${day}T00:00:00Z`,
  lastUpdatedDate: `${day}T00:00:00Z`,
});
const ISSUED = corporation().issuanceDate;
const KEY = corporation().publicKey.publicKeyMultibase;
const TODAY = "2026-12-01T00:00:00Z";
const YESTERDAY = "2026-11-30T00:00:00Z";
const TOMORROW = "2026-12-02T00:00:00Z";

/** The rules that make a credential invalid, by id. */
export const ERRORS: Record<string, RuleCase> = {
  "tax-id-has-details": demands(corporation, "taxIdVerified", "taxIdJurisdiction"),
  "tax-id-check-is-dated": demands(corporation, "taxIdLastVerifiedDate"),
  "individual-has-no-business-details": {
    from: individual,
    breaks: fromCorporation(...BUSINESS_DETAILS, "beneficialOwnersKycStatus"),
    mends: { ...without(...BUSINESS_DETAILS), beneficialOwnersKycStatus: "not_applicable" },
    at: [...BUSINESS_DETAILS, "beneficialOwnersKycStatus"],
  },
  "organisation-has-business-details": demands(corporation, ...BUSINESS_DETAILS),
  "higher-tiers-are-screened": demands(
    corporation,
    "sanctionsScreeningStatus",
    "pepRiskLevel",
    "adverseMediaRiskLevel",
    "overallRiskRating",
  ),
  "sanctions-screening-is-dated": demands(corporation, "sanctionsScreeningLastChecked"),
  "pep-assessment-is-dated": demands(corporation, "pepRiskLastAssessed"),
  "adverse-media-assessment-is-dated": demands(corporation, "adverseMediaLastAssessed"),
  "rating-reflects-sanctions": value(corporation, "overallRiskRating", ["medium", "high"], {
    sanctionsScreeningStatus: "confirmed_match",
  }),
  "issuance-precedes-expiration": {
    from: corporation,
    breaks: { expirationDate: ISSUED, credentialStatus: "revoked" },
    mends: { expirationDate: YESTERDAY },
    at: ["issuanceDate"],
  },
  "update-is-within-validity": value(corporation, "lastUpdatedDate", ["2026-11-26T00:00:00Z", TODAY]),
  "prohibited-developer-is-blocked": value(corporation, "credentialStatus", ["active", "suspended"], {
    overallRiskRating: "prohibited",
  }),
  "dates-are-not-in-the-future": {
    from: corporation,
    breaks: allDatesOn(daysAgo(-1)),
    mends: allDatesOn(daysAgo(0)),
    at: [...PAST_DATES, "issuanceDate", "lastUpdatedDate"],
  },
  "incorporation-date-is-plausible": value(corporation, "incorporationDate", ["1826-11-30", "1826-12-01"]),
  "verified-tier-is-not-self-attested": {
    from: soleProprietor,
    breaks: assured("kybTier", "self_attested"),
    mends: assured("kybTier", "beltic_verified"),
    at: ["assuranceMetadata/fieldAssurances/kybTier/assuranceLevel"],
    ignoring: "assurance-meets-minimum",
  },
  "public-key-is-given": value(corporation, "publicKey.publicKeyMultibase", [undefined, KEY]),
  "public-key-is-given-once": value(corporation, "publicKey.publicKeyJwk", [
    soleProprietor().publicKey.publicKeyJwk,
    null,
  ]),
};

/** The rules that are errors in production and warnings elsewhere. */
export const PRODUCTION: Record<string, RuleCase> = {
  "website-uses-https": value(corporation, "website", ["http://a.example", "https://a.example"]),
};

/** The rules that leave a credential valid. */
export const WARNINGS: Record<string, RuleCase> = {
  "tax-jurisdiction-has-tax-id": value(corporation, "taxIdExists", [false, true]),
  "individual-has-no-registration-status": value(individual, "businessRegistrationStatus", [
    "verification_pending",
    "not_applicable",
  ]),
  "owner-checks-agree-with-count": {
    from: corporation,
    breaks: { beneficialOwnersCount: 1, beneficialOwnersKycStatus: "not_applicable" },
    mends: { beneficialOwnersCount: 0 },
    at: ["beneficialOwnersKycStatus"],
  },
  "sanctions-screening-is-recent": value(corporation, "sanctionsScreeningLastChecked", [
    daysAgo(91),
    daysAgo(90),
  ]),
  "pep-assessment-is-recent": value(corporation, "pepRiskLastAssessed", [daysAgo(181), daysAgo(180)]),
  "adverse-media-assessment-is-recent": value(corporation, "adverseMediaLastAssessed", [
    daysAgo(181),
    daysAgo(180),
  ]),
  "tax-id-check-is-recent": value(corporation, "taxIdLastVerifiedDate", ["2024-11-30", "2024-12-01"]),
  "expired-credential-has-lapsed": value(corporation, "expirationDate", [TOMORROW, YESTERDAY], {
    credentialStatus: "expired",
  }),
  "rating-reflects-pep-risk": value(corporation, "overallRiskRating", ["medium", "high"], {
    pepRiskLevel: "high",
  }),
  "rating-reflects-adverse-media": value(corporation, "overallRiskRating", ["medium", "high"], {
    adverseMediaRiskLevel: "high",
  }),
  "rating-reflects-owner-checks": value(corporation, "overallRiskRating", ["low", "medium"], {
    beneficialOwnersKycStatus: "unable_to_identify",
  }),
  "sole-proprietor-has-no-owner-checks": value(soleProprietor, "beneficialOwnersKycStatus", [
    "all_identified_and_kycd",
    "not_assessed",
  ]),
  "owner-checks-suit-control-structure": value(
    corporation,
    "beneficialOwnersKycStatus",
    ["not_assessed", "partially_identified"],
    { controlStructureComplexity: "complex", kybTier: "tier_1_basic" },
  ),
  "higher-tiers-check-owners": demands(corporation, "beneficialOwnersKycStatus"),
  "enhanced-tiers-clear-owners": value(
    corporation,
    "beneficialOwnersKycStatus",
    ["partially_identified", "all_identified_and_kycd"],
    { kybTier: "tier_3_enhanced" },
  ),
  "higher-tiers-finish-screening": {
    from: corporation,
    breaks: {
      sanctionsScreeningStatus: "not_screened",
      pepRiskLevel: "not_assessed",
      adverseMediaRiskLevel: "not_assessed",
      overallRiskRating: "not_assessed",
      ...without("sanctionsScreeningLastChecked", "pepRiskLastAssessed", "adverseMediaLastAssessed"),
    },
    mends: { kybTier: "tier_1_basic" },
    at: ["sanctionsScreeningStatus", "pepRiskLevel", "adverseMediaRiskLevel", "overallRiskRating"],
  },
  "higher-tiers-verify-tax-id": value(corporation, "taxIdVerified", ["not_verified", "verified"]),
  "verified-tiers-confirm-registration": value(soleProprietor, "businessRegistrationStatus", [
    "verification_pending",
    "not_applicable",
  ]),
  "key-ownership-is-checked": value(
    corporation,
    "assuranceMetadata.fieldAssurances.publicKey.assuranceLevel",
    ["self_attested", "beltic_verified"],
  ),
  "individual-has-no-owners": {
    from: individual,
    breaks: { beneficialOwnersCount: 3, controlStructureComplexity: "moderate" },
    mends: { beneficialOwnersCount: 0, controlStructureComplexity: "simple" },
    at: ["beneficialOwnersCount", "controlStructureComplexity"],
  },
  "sole-proprietor-is-the-only-owner": {
    from: soleProprietor,
    breaks: {
      beneficialOwnersKycStatus: undefined,
      beneficialOwnersCount: 2,
      controlStructureComplexity: "moderate",
    },
    mends: { beneficialOwnersCount: 1, controlStructureComplexity: "simple" },
    at: ["beneficialOwnersCount", "controlStructureComplexity"],
  },
  "region-is-in-its-country": value(soleProprietor, "incorporationJurisdiction.region", ["US-DE", "GB-SCT"]),
  "address-region-is-in-its-country": value(soleProprietor, "registeredAddress.region", ["US-DE", "GB-SCT"]),
  "top-tier-screening-is-recent": value(
    corporation,
    "sanctionsScreeningLastChecked",
    [daysAgo(31), daysAgo(30)],
    { kybTier: "tier_4_maximum" },
  ),
  "lower-tiers-last-two-years": value(soleProprietor, "expirationDate", [
    "2028-11-27T09:00:01Z",
    "2028-11-27T09:00:00Z",
  ]),
  "higher-tiers-last-one-year": value(corporation, "expirationDate", [
    "2027-11-27T09:00:01Z",
    "2027-11-27T09:00:00Z",
  ]),
  "self-attested-lasts-90-days": {
    ...value(individual, "expirationDate", ["2027-02-25T09:00:01Z", "2027-02-25T09:00:00Z"], {
      "assuranceMetadata.globalAssuranceLevel": "self_attested",
    }),
    ignoring: "assurance-meets-minimum",
  },
  "active-credential-has-not-lapsed": value(corporation, "expirationDate", [YESTERDAY, TOMORROW]),
};

/** The number of each rule that has one in the standard. */
export const REFS: Record<string, string> = {
  "tax-id-has-details": "T1-1",
  "tax-id-check-is-dated": "T1-2",
  "individual-has-no-business-details": "T1-3",
  "organisation-has-business-details": "T1-4",
  "higher-tiers-are-screened": "T1-5",
  "sanctions-screening-is-dated": "T1-6a",
  "pep-assessment-is-dated": "T1-6b",
  "adverse-media-assessment-is-dated": "T1-6c",
  "rating-reflects-sanctions": "T1-7",
  "issuance-precedes-expiration": "T1-8",
  "update-is-within-validity": "T1-9",
  "prohibited-developer-is-blocked": "T1-10",
  "tax-jurisdiction-has-tax-id": "T2-1",
  "individual-has-no-registration-status": "T2-2",
  "owner-checks-agree-with-count": "T2-3",
  "sanctions-screening-is-recent": "T2-4",
  "pep-assessment-is-recent": "T2-5",
  "adverse-media-assessment-is-recent": "T2-6",
  "tax-id-check-is-recent": "T2-7",
  "expired-credential-has-lapsed": "T2-8",
  "rating-reflects-pep-risk": "T2-9",
  "rating-reflects-adverse-media": "T2-10",
  "rating-reflects-owner-checks": "T2-11",
  "sole-proprietor-has-no-owner-checks": "T2-12",
  "owner-checks-suit-control-structure": "T2-13",
};
