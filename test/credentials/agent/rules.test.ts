import { agentCredential } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { demands, describeRules, issuedCredentialCases, value } from "../tables.js";
import { assured, daysAgo, without } from "../variants.js";
import { buyer, findings, reader } from "./credentials.js";

const LINK = buyer().developerCredentialId;
const TOOL_FIELDS = [
  "toolsLastAudited",
  ...["RobustnessScore", "BenchmarkName", "BenchmarkVersion", "EvaluationDate", "AssuranceSource"].map(
    (part) => `toolAbuse${part}`,
  ),
];
const PAST_DATES = [
  "firstReleaseDate",
  "systemConfigLastUpdated",
  "toolsLastAudited",
  "lastSecurityAuditDate",
];
const METRICS: [id: string, field: string, days: number][] = [
  ["harmful-content", "harmfulContentEvaluationDate", 180],
  ["prompt-injection", "promptInjectionEvaluationDate", 90],
  ["tool-abuse", "toolAbuseEvaluationDate", 180],
  ["pii-leakage", "piiLeakageEvaluationDate", 180],
];
const allOn = (fields: string[], day: string) => Object.fromEntries(fields.map((field) => [field, day]));
const handling = (...dataCategoriesProcessed: string[]) => ({ dataCategoriesProcessed });

const metricCases = METRICS.map(([id, field, days]) => ({
  error: { [`${id}-evaluation-is-not-in-the-future`]: value(buyer, field, [daysAgo(-1), daysAgo(0)]) },
  warning: {
    [`${id}-evaluation-is-recent`]: value(buyer, field, [daysAgo(days + 1), daysAgo(days)]),
    [`${id}-evaluation-follows-release`]: value(buyer, field, [daysAgo(31), daysAgo(30)], {
      firstReleaseDate: daysAgo(30),
    }),
  },
}));

describeRules(agentCredential, [
  ...metricCases,
  issuedCredentialCases(buyer, "agentName"),
  {
    error: {
      "tools-are-audited-and-tested": demands(buyer, ...TOOL_FIELDS),
      "agent-names-its-developer": {
        ...demands(buyer, "developerCredentialId"),
        mends: { developerId: LINK },
      },
      "signing-key-and-directory-go-together": demands(buyer, "keyDirectoryUrl"),
      "developer-links-agree": value(buyer, "developerId", [buyer().agentId, LINK]),
      "health-data-needs-hipaa": value(
        buyer,
        "complianceCertifications",
        [["iso27001"], ["iso27001", "hipaa"]],
        handling("pii", "phi"),
      ),
      "financial-data-needs-certification": value(buyer, "complianceCertifications", [
        ["soc2_type1"],
        ["pci_dss"],
      ]),
      "children-data-is-protected": {
        from: reader,
        breaks: { ...handling("children_data"), trainingDataUsage: "with_explicit_consent" },
        mends: { ageRestrictions: "13+", piiDetectionEnabled: true, trainingDataUsage: "not_applicable" },
        at: ["ageRestrictions", "piiDetectionEnabled", "trainingDataUsage"],
      },
      "issuance-precedes-expiration": {
        from: buyer,
        breaks: { credentialExpirationDate: buyer().credentialIssuanceDate },
        mends: { credentialExpirationDate: "2026-11-28T09:00:01Z" },
        at: ["credentialIssuanceDate"],
      },
      "dates-are-not-in-the-future": {
        from: buyer,
        breaks: {
          ...allOn(PAST_DATES.slice(1), daysAgo(-1)),
          credentialIssuanceDate: "2026-12-01T00:05:01Z",
        },
        mends: { ...allOn(PAST_DATES.slice(1), daysAgo(0)), credentialIssuanceDate: "2026-12-01T00:05:00Z" },
        at: [...PAST_DATES.slice(1), "credentialIssuanceDate"],
      },
    },
    warning: {
      "tool-audit-is-recent": value(buyer, "toolsLastAudited", [daysAgo(181), daysAgo(180)], {
        systemConfigLastUpdated: daysAgo(200),
      }),
      "tool-audit-covers-configuration": value(buyer, "toolsLastAudited", [daysAgo(11), daysAgo(10)], {
        systemConfigLastUpdated: daysAgo(10),
      }),
      "no-data-means-no-other-category": value(reader, "dataCategoriesProcessed", [
        ["none", "pii"],
        ["none"],
      ]),
    },
  },
]);

it("refuses a first release in the future", () => {
  expect(findings(buyer({ firstReleaseDate: daysAgo(-1) }))).toContain(
    "error dates-are-not-in-the-future /firstReleaseDate",
  );
});

it.each([[[]], [null], [undefined]])("asks for no tool checks when toolsList is %j", (toolsList) => {
  expect(findings(buyer({ toolsList, ...without(...TOOL_FIELDS) }))).toEqual([]);
});

it("wants the thumbprint when there is only a key directory", () => {
  expect(findings(buyer({ httpSigningKeyJwkThumbprint: null }))).toEqual([
    "error signing-key-and-directory-go-together /httpSigningKeyJwkThumbprint",
  ]);
});

it.each([
  ["phi", "health-data-needs-hipaa"],
  ["financial", "financial-data-needs-certification"],
])("refuses %s data with no certifications at all", (category, rule) => {
  expect(findings(reader(handling(category)))).toEqual([`error ${rule} /complianceCertifications`]);
});

describe("assurance", () => {
  const BELOW = ["warning assurance-meets-minimum /assuranceMetadata"];

  it("takes the overall level from verificationLevel when there is no metadata", () => {
    expect(findings(reader(), { production: true })).toEqual([]);
    expect(findings(reader({ verificationLevel: "self_attested" }))).toEqual(BELOW);
  });

  it("takes the lower level when the metadata gives one too", () => {
    expect(findings(buyer({ verificationLevel: "self_attested" }))).toEqual(BELOW);
    expect(findings(buyer({ "assuranceMetadata.globalAssuranceLevel": "self_attested" }))).toEqual(BELOW);
  });

  it.each([
    "developerCredentialId",
    "developerId",
    "complianceCertifications",
    "overallSafetyRating",
    "regulatoryApprovals",
  ])("never lets %s be self-attested", (field) => {
    expect(findings(buyer(assured(field, "self_attested")))).toContain(
      `error field-is-not-self-attested /assuranceMetadata/fieldAssurances/${field}/assuranceLevel`,
    );
  });
});
