import { developerCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { assured } from "../variants.js";
import { corporation, findings, individual, validate } from "./credentials.js";

const NEVER_SELF_ATTESTED = [
  "businessRegistrationNumber",
  "businessRegistrationStatus",
  "taxIdVerified",
  "taxIdLastVerifiedDate",
  "sanctionsScreeningStatus",
  "sanctionsScreeningLastChecked",
  "pepRiskLevel",
  "pepRiskLastAssessed",
  "adverseMediaRiskLevel",
  "adverseMediaLastAssessed",
  "overallRiskRating",
  "beneficialOwnersKycStatus",
  "controlStructureComplexity",
  "credentialId",
  "issuanceDate",
  "expirationDate",
  "credentialStatus",
  "lastUpdatedDate",
];

/** The fields of the individual example that production wants verified. */
const NEED_VERIFYING = [
  "legalName",
  "entityType",
  "incorporationJurisdiction",
  "businessRegistrationStatus",
  "businessEmail",
  "businessPhone",
  "taxIdExists",
  "kybTier",
];

const FIELDS = developerCredential.fields.map(({ name }) => name);
const SELF_ATTESTED = { "assuranceMetadata.globalAssuranceLevel": "self_attested" };

/** The fields that the one production error lists. */
function underMinimum(credential): string[] {
  const { errors } = validate(credential, { production: true });
  expect(errors.map(({ code }) => code)).toEqual(["assurance-meets-minimum"]);
  const words = errors[0].message.split(/\W+/);
  return FIELDS.filter((name) => name !== "assuranceMetadata" && words.includes(name));
}

describe("self-attested entries", () => {
  it("are refused for exactly the fields that someone else must check or set", () => {
    const refused = FIELDS.filter((name) =>
      findings(corporation(assured(name, "self_attested"))).includes(
        `error field-is-not-self-attested /assuranceMetadata/fieldAssurances/${name}/assuranceLevel`,
      ),
    );
    expect(refused.sort()).toEqual([...NEVER_SELF_ATTESTED].sort());
  });

  it.each(["website", "securityEmail", "subjectDid"])("are enough for %s in production", (name) => {
    expect(findings(corporation(assured(name, "self_attested")), { production: true })).toEqual([]);
  });

  it("are allowed for the tier at tier 0", () => {
    expect(validate(individual(assured("kybTier", "self_attested"))).errors).toEqual([]);
  });
});

describe("minimum levels", () => {
  it("give one finding that lists the present fields under theirs", () => {
    expect(underMinimum(individual(SELF_ATTESTED))).toEqual(NEED_VERIFYING);
  });

  it("are missed by every field that needs verifying when there is no metadata", () => {
    expect(underMinimum(individual({ assuranceMetadata: undefined }))).toEqual(NEED_VERIFYING);
  });

  it("take a field's entry before the global level, upwards and downwards", () => {
    const raised = individual({ ...SELF_ATTESTED, ...assured("legalName", "third_party_verified") });
    expect(underMinimum(raised)).toEqual(NEED_VERIFYING.filter((name) => name !== "legalName"));
    expect(underMinimum(individual(assured("businessEmail", "self_attested")))).toEqual(["businessEmail"]);
  });

  it("ignore the entry of a field that is absent", () => {
    expect(findings(individual(assured("registeredAddress", "self_attested")), { production: true })).toEqual(
      [],
    );
  });

  it("are met by a third party's check", () => {
    const credential = corporation({ "assuranceMetadata.globalAssuranceLevel": "third_party_verified" });
    expect(findings(credential, { production: true })).toEqual([]);
  });
});
