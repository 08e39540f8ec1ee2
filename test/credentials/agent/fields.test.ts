import { readFileSync } from "node:fs";
import { join } from "node:path";
import { agentCredential, discloseAgentCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { describeValues } from "../tables.js";
import { readExample, without } from "../variants.js";
import { buyer, findings, reader } from "./credentials.js";

describeValues(
  agentCredential,
  buyer,
  [
    ["primaryModelFamily", ["gpt-4o", "a model from next year", "m".repeat(200)]],
    ["agentVersion", ["1.0.0-rc.1+build.5"]],
    ["toolAbuseBenchmarkVersion", ["2.0.0-beta"]],
    ["promptInjectionRobustnessScore", [0, 99.5, 100]],
    ["incidentResponseSLO", ["PT30M", "P1DT12H"]],
    ["subjectDid", ["did:example:123", null]],
  ],
  [
    ["primaryModelProvider", "min-length", [""]],
    ["primaryModelFamily", "max-length", ["m".repeat(201)]],
    ["agentDescription", "min-length", ["Too short to tell anyone much."]],
    ["agentVersion", "format", ["1.0", "v1.0.0"]],
    ["piiLeakageBenchmarkVersion", "pattern", ["1.0.0+build.5"]],
    ["harmfulContentRefusalScore", "maximum", [100.1]],
    ["toolAbuseRobustnessScore", "minimum", [-1]],
    ["languageCapabilities.0", "format", ["zz", "en-GB"]],
    ["dataLocationProfile.storageRegions.0", "format", ["EU"]],
    ["dataRetentionMaxPeriod", "format", ["Permanent", "30 days"]],
    ["dataRetentionByCategory.financial", "format", ["P"]],
    ["systemConfigFingerprint", "pattern", [`sha256:${"0".repeat(64)}`]],
    [
      "keyDirectoryUrl",
      "pattern",
      ["https://a.example/keys", "http://a.example/.well-known/http-message-signatures-directory"],
    ],
    ["kybTierRequired", "enum", ["tier_2_standard"]],
    ["toolsList.1.requiresAuth", "required", [undefined]],
  ],
);

it("ranks the required tiers as the developer's are ranked", () => {
  expect(agentCredential.fields.find(({ name }) => name === "kybTierRequired").scale).toEqual(
    [0, 1, 2, 3, 4].map((rank) => `tier_${rank}`),
  );
});

it("says how the credential travels as a token", () => {
  expect(agentCredential).toMatchObject({
    id: "agent-v1",
    mediaType: "application/beltic-agent+jwt",
    claims: {
      iss: "issuerDid",
      sub: "subjectDid",
      jti: "credentialId",
      nbf: "credentialIssuanceDate",
      exp: "credentialExpirationDate",
    },
  });
});

it("has examples that link to the example corporation", () => {
  const { credentialId } = readExample("developer/corporation.json");
  expect([buyer().developerCredentialId, reader().developerCredentialId]).toEqual([
    credentialId,
    credentialId,
  ]);
});

describe("views", () => {
  it.each(["merchant", "elevated"])("hide the fingerprint, the proof and check dates from %s", (profile) => {
    const entries = "assuranceMetadata.fieldAssurances";
    expect(discloseAgentCredential(buyer(), profile)).toStrictEqual(
      buyer(
        without(
          "systemConfigFingerprint",
          "proof",
          `${entries}.systemConfigFingerprint`,
          `${entries}.complianceCertifications.verificationDate`,
        ),
      ),
    );
  });

  it("show a regulator everything", () => {
    expect(discloseAgentCredential(buyer(), "regulator")).toStrictEqual(buyer());
  });
});

const PEERS = process.env.BELTIC_PEER_FILES;

describe.skipIf(!PEERS)("the published files (need BELTIC_PEER_FILES)", () => {
  const read = (path: string) => JSON.parse(readFileSync(join(PEERS, "beltic-spec", path), "utf8"));

  it("have an example that is valid, with a warning about its tool audit", () => {
    const options = { now: new Date("2025-11-22T00:00:00Z"), production: true };
    expect(findings(read("agent/valid-simple-agent.json"), options)).toEqual([
      "warning tool-audit-covers-configuration /toolsLastAudited",
    ]);
  });

  it("have our fields but for four, and require the same ones but for the link", () => {
    const { properties, required } = read("schemas/agent-credential-v1.schema.json");
    const names = (fields) => fields.map(({ name }) => name).sort();
    expect(names(agentCredential.fields)).toEqual(
      [...Object.keys(properties), "developerId", "subjectDid", "status", "assuranceMetadata"].sort(),
    );
    expect(names(agentCredential.fields.filter((field) => field.required))).toEqual(
      required.filter((name) => name !== "developerCredentialId").sort(),
    );
  });
});
