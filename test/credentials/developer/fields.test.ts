import { developerCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { type Accepted, describeValues, type Refused } from "../tables.js";
import { corporation, findings, RESTRICTED, soleProprietor, validate } from "./credentials.js";

const REQUIRED = [
  ...["schemaVersion", "legalName", "entityType", "incorporationJurisdiction", "businessRegistrationStatus"],
  ...["website", "businessEmail", "businessPhone", "taxIdExists", "kybTier", "credentialId", "issuanceDate"],
  ...["expirationDate", "issuerDid", "verificationMethod", "credentialStatus", "revocationListUrl"],
  ...["lastUpdatedDate", "subjectDid", "publicKey", "proof"],
];

const [ENTRY] = corporation().status;

const ACCEPTED: Accepted = [
  ["incorporationJurisdiction.country", ["GB", "NO", "XK"]],
  ["incorporationJurisdiction.region", ["DE", "US-DE", "13", null]],
  ["credentialId", ["00000000-0000-0000-0000-000000000000", "ABCDEF01-2345-F789-0BCD-EF0123456789"]],
  ["subjectDid", ["did:example:123", "did:web:a.example%3A8443:teams:7", "did:pkh:eip155:1:0xab"]],
  ["verificationMethod", ["did:web:a.example:keys#0", "did:example:123/keys?version=2#key-1"]],
  ["businessRegistrationNumber", ["hash_0a1b", "tok_A-b_9", "hmac_0a1b"]],
  ["businessPhone", ["+12025550100", "+1 (202) 555-0100", "(020) 7946 0321"]],
  ["lastUpdatedDate", ["2026-11-28T10:00:00+05:30", "2026-11-28T10:00:00.123Z"]],
  ["legalName", ["李明", "𠮷".repeat(500)]],
  ["proof.type", ["Ed25519Signature2020", "JsonWebSignature2020", "EcdsaSecp256k1Signature2019"]],
  ["status", [ENTRY, [ENTRY], null]],
  ["status.0.type", ["StatusList2021Entry"]],
  ["status.0.statusPurpose", ["message", "audit"]],
  // A useless index makes the status unknown. That is for the verifier to report.
  ["status.0.statusListIndex", ["0", 7, "abc"]],
  ["status.0.statusMessage", [[{ status: "0x0", message: "Fine" }]]],
  ["status.0.statusReference", ["https://a.example/why", ["https://a.example/why"]]],
];

const REFUSED: Refused = [
  ["schemaVersion", "enum", ["1.1"]],
  ["incorporationJurisdiction.country", "format", ["ZZ", "USA"]],
  ["incorporationJurisdiction.region", "pattern", ["de", "Delaware", "US-"]],
  ["credentialId", "format", ["0b9d6c1e52f44a7b9c336e1f8a2d4b70"]],
  ["subjectDid", "format", ["did:web:", "did:WEB:a.example", "did:web:a.example#key-1", "did:web:a b"]],
  ["verificationMethod", "pattern", ["did:web:a.example", "did:web:a.example#"]],
  ["website", "format", ["ftp://a.example", "a.example"]],
  ["revocationListUrl", "pattern", ["http://a.example/revoked"]],
  ["status.0.statusListCredential", "pattern", ["http://a.example/status"]],
  ["status", "min-items", [[]]],
  ["businessRegistrationNumber", "pattern", ["12-3456789", "sha_0a1b2c"]],
  ["businessPhone", "pattern", ["ask for Sam", "555-01", "1 - - - - 2"]],
  ["businessPhone", "max-length", ["+1 (202) 555 - 0100 12"]],
  ["businessEmail", "format", ["agents", "agents@robotics"]],
  ["lastUpdatedDate", "format", ["2026-11-28T10:00:00", "2026-11-28"]],
  ["legalName", "min-length", ["𠮷"]],
  ["legalName", "max-length", ["a".repeat(501)]],
  ["beneficialOwnersCount", "minimum", [-1]],
  ["beneficialOwnersCount", "type", [1.5, "2"]],
  ["proof.proofValue", "min-length", ["z".repeat(39)]],
  ["taxId", "unknown-field", ["12-3456789"]],
  ["registeredAddress.floor", "unknown-field", ["4"]],
];

describe("the list of fields", () => {
  const names = (test) => developerCredential.fields.filter(test).map(({ name }) => name);

  it("has the standard's 37 and four more", () => {
    expect(developerCredential.fields).toHaveLength(41);
  });

  it("reports each required field of an empty credential, and nothing else", () => {
    expect(findings({})).toEqual(REQUIRED.map((name) => `error required /${name}`).sort());
  });

  it("marks personal details and the results of risk checks as restricted", () => {
    expect(names(({ sensitivity }) => sensitivity !== "public")).toEqual(RESTRICTED);
  });

  it("says how the credential travels as a token", () => {
    expect(developerCredential).toMatchObject({
      id: "developer-v1",
      mediaType: "application/beltic-developer+jwt",
      claims: {
        iss: "issuerDid",
        sub: "subjectDid",
        jti: "credentialId",
        nbf: "issuanceDate",
        exp: "expirationDate",
      },
    });
  });
});

describeValues(developerCredential, corporation, ACCEPTED, REFUSED);

describe("public keys", () => {
  it.each(["d", "p", "q", "dp", "dq", "qi", "k"])("refuses the private JWK member %s, unquoted", (member) => {
    const credential = soleProprietor({ [`publicKey.publicKeyJwk.${member}`]: "c2VjcmV0" });
    expect(findings(credential)).toEqual([`error unknown-field /publicKey/publicKeyJwk/${member}`]);
    expect(JSON.stringify(validate(credential))).not.toContain("c2VjcmV0");
  });
});

describe("common mistakes", () => {
  it.each([
    ["expirationDate", "2031-03-04T10:00:00+0200", "format", "2031-03-04T10:00:00+02:00"],
    ["expirationDate", "2031-03-04 10:00:00Z", "format", "2031-03-04T10:00:00Z"],
    ["incorporationDate", "2025-02-30", "format", "YYYY-MM-DD"],
    ["incorporationDate", "21/11/2025", "format", "YYYY-MM-DD"],
  ])("%s as %s gets a %s error that shows %s", (path, value, code, form) => {
    const credential = corporation({ [path]: value });
    expect(findings(credential)).toEqual([`error ${code} /${path}`]);
    expect(validate(credential).errors[0].message).toContain(form);
  });

  it.each([
    ["entityType", "Corporation", '"corporation"'],
    ["incorporationJurisdiction.country", "us", '"US"'],
    ["incorporationJurisdiction.country", "UK", '"GB"'],
  ])("%s as the text %s gets an error that names %s", (path, value, right) => {
    const messageFor = (wrong) =>
      validate(corporation({ [path]: wrong })).errors.map(({ message }) => message);
    expect(messageFor(value)).toEqual([expect.stringContaining(right)]);
    // The general message lists right values too, so a hint has to differ from it.
    expect(messageFor(value)).not.toEqual(messageFor("~~~~~~~~"));
  });

  it("says to drop the quotes round a boolean", () => {
    expect(validate(corporation({ taxIdExists: "true" })).errors).toEqual([
      { code: "type", path: "/taxIdExists", message: expect.stringMatching(/true.*without quotes/) },
    ]);
  });

  it("reports several faults at once, each of them once", () => {
    const credential = corporation({
      legalName: undefined,
      kybTier: "tier_2",
      taxIdLastVerifiedDate: "yesterday",
      "registeredAddress.country": "UK",
      pepRiskLastAssessed: undefined,
      sanctionsScreeningLastChecked: "2026-01-05",
      nickname: "Robo",
    });
    expect(findings(credential)).toEqual([
      "error enum /kybTier",
      "error format /registeredAddress/country",
      "error format /taxIdLastVerifiedDate",
      "error pep-assessment-is-dated /pepRiskLastAssessed",
      "error required /legalName",
      "error unknown-field /nickname",
      "warning sanctions-screening-is-recent /sanctionsScreeningLastChecked",
    ]);
  });
});
