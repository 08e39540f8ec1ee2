import { OptionError } from "@beltic/verify";
import { describe, expect, it, vi } from "vitest";
import { parse } from "yaml";
import { reader } from "../credentials/agent/credentials.js";
import { individual } from "../credentials/developer/credentials.js";
import { assured } from "../credentials/variants.js";
import { agent, developer, FakeIssuer, ISSUER, testKey } from "./kit.js";

const issuer = new FakeIssuer();

async function faults(policy, credential = developer()) {
  const { errors } = await issuer.verifier({ policy }).verify(issuer.token(credential));
  return errors.map(({ code, path }) => `${code} ${path}`.trim());
}

it.each([
  ["minKybTier", "tier_2_standard", "tier_3_enhanced", "/kybTier", developer()],
  ["maxRiskRating", "medium", "low", "/overallRiskRating", developer({ overallRiskRating: "medium" })],
  ["maxScreeningAgeDays", 7, 6, "/pepRiskLastAssessed", developer()],
  ["maxScreeningAgeDays", { sanctions: 5 }, { sanctions: 4 }, "/sanctionsScreeningLastChecked", developer()],
  ["maxScreeningAgeDays", { adverseMedia: 6 }, { adverseMedia: 5 }, "/adverseMediaLastAssessed", developer()],
  ["minAssurance", "beltic_verified", "third_party_verified", "", developer()],
  ["minAssurance", "self_attested", ["self_attested"], "", reader()],
  [
    "minFieldAssurance",
    { taxIdVerified: "third_party_verified" },
    { website: "third_party_verified" },
    "/website",
    developer(),
  ],
  ["minHarmfulContentScore", 97.5, 97.6, "/harmfulContentRefusalScore", agent()],
  ["minPromptInjectionScore", 89, 90, "/promptInjectionRobustnessScore", agent()],
  ["minToolAbuseScore", 93, 94, "/toolAbuseRobustnessScore", agent()],
  ["minPiiLeakageScore", 95, 96, "/piiLeakageRobustnessScore", agent()],
  ["prohibitedDataCategories", ["phi"], ["phi", "financial"], "/dataCategoriesProcessed", agent()],
  [
    "requiredCertifications",
    ["iso27001", "soc2_type2"],
    ["iso27001", "hipaa"],
    "/complianceCertifications",
    agent(),
  ],
  [
    "atLeast",
    { piiRedactionCapability: "basic" },
    { piiRedactionCapability: "advanced" },
    "/piiRedactionCapability",
    agent(),
  ],
])("%s is met at %j, and not at %j", async (option, met, unmet, path, credential) => {
  expect(await faults({ [option]: met }, credential)).toEqual([]);
  expect(await faults({ [option]: unmet }, credential)).toEqual([`policy-unmet ${path}`.trim()]);
});

it.each([
  [{ maxRiskRating: "high" }, "/overallRiskRating", individual({ overallRiskRating: undefined })],
  [{ maxScreeningAgeDays: { pep: 900 } }, "/pepRiskLastAssessed", individual({ pepRiskLastAssessed: null })],
  [
    { minFieldAssurance: { securityEmail: "self_attested" } },
    "/securityEmail",
    developer({ securityEmail: undefined }),
  ],
  [{ minToolAbuseScore: 0 }, "/toolAbuseRobustnessScore", reader()],
  [{ requiredCertifications: ["hipaa"] }, "/complianceCertifications", reader()],
  [{ minPromptInjectionScore: 80 }, "/promptInjectionRobustnessScore", developer()],
])("%j fails a credential that lacks %s", async (policy, path, credential) => {
  expect(await faults(policy, credential)).toEqual([`policy-value-missing ${path}`]);
});

it.each([
  ["sanctions", "sanctionsScreeningStatus", "not_screened", "/sanctionsScreeningLastChecked"],
  ["sanctions", "sanctionsScreeningStatus", "screening_error", "/sanctionsScreeningLastChecked"],
  ["pep", "pepRiskLevel", "not_assessed", "/pepRiskLastAssessed"],
  ["adverseMedia", "adverseMediaRiskLevel", "not_assessed", "/adverseMediaLastAssessed"],
])("takes a recent %s date for no screening when %s is %s", async (name, field, value, path) => {
  const credential = developer({ [field]: value });
  for (const maxScreeningAgeDays of [30, { [name]: 30 }])
    expect(await faults({ maxScreeningAgeDays }, credential)).toEqual([`policy-unmet ${path}`]);
});

it("puts not_assessed under no highest risk rating", async () => {
  const credential = individual({ overallRiskRating: "not_assessed" });
  expect(await faults({ maxRiskRating: "prohibited" }, credential)).toEqual([
    "policy-unmet /overallRiskRating",
  ]);
});

it("under a policy about both, accepts a lone developer and not a lone agent", async () => {
  const policy = { minKybTier: "tier_2_standard", minPromptInjectionScore: 80 };
  expect(await faults(policy)).toEqual([]);
  expect(await faults(policy, agent())).toEqual(["developer-required"]);
});

describe("the merchant's policy of section 9.7, as YAML", () => {
  const policy = parse(`
minAssurance: beltic_verified
minFieldAssurance:
  taxIdVerified: [beltic_verified, third_party_verified]
  overallRiskRating: [beltic_verified]
`);

  it.each([
    [{}, []],
    [
      {
        "assuranceMetadata.globalAssuranceLevel": "self_attested",
        ...assured("overallRiskRating", "beltic_verified"),
      },
      ["policy-unmet"],
    ],
    [assured("overallRiskRating", "third_party_verified"), ["policy-unmet /overallRiskRating"]],
    [{ credentialStatus: "suspended" }, ["suspended /credentialStatus"]],
  ])("judges %j", async (changes, expected) => {
    expect(await faults(policy, developer(changes))).toEqual(expected);
  });
});

describe("a custom check", () => {
  it("sees a credential only once all else has passed", async () => {
    const check = vi.fn(async () => true);
    expect(await faults({ check })).toEqual([]);
    await faults({ check, minKybTier: "tier_4_maximum" });
    expect(check.mock.calls).toEqual([[{ type: "developer-v1", partial: false, credential: developer() }]]);
  });

  it.each([
    [() => "Not on our list.", "Not on our list."],
    [() => false, "The policy's check refused the credential."],
    [() => undefined, "The policy's check refused the credential."],
    [() => 1, "The policy's check refused the credential."],
    [() => Promise.reject(new Error("+1 302 555 0117")), "The policy's check threw an error."],
  ])("rejects with anything but true (%#)", async (check, message) => {
    const { errors } = await issuer.verifier({ policy: { check } }).verify(issuer.token());
    expect(errors).toEqual([{ step: "policy", code: "policy-rejected", path: "", message }]);
  });
});

describe("a wrong option", () => {
  const { privateJwk, publicJwk } = testKey("key-1");

  it.each([
    [{ trustedIssuers: undefined }, "trustedIssuers is required"],
    [{ trustedIssuers: [] }, "trustedIssuers must be a list that is not empty"],
    [{ trustedIssuers: ["issuer.example"] }, "trustedIssuers.0 must be a DID"],
    [{ trustedIssuers: [{ did: ISSUER, keys: [privateJwk] }] }, "keys.0 must be a public"],
    [{ trustedIssuers: [ISSUER, { did: ISSUER, keys: [publicJwk] }] }, "listed already"],
    [{ audiance: "shop" }, "Did you mean audience?"],
    [{ clockSkewSeconds: 301 }, "from 0 to 300"],
    [{ statusCacheSeconds: Number.NaN }, "statusCacheSeconds must be a number"],
    [{ policy: { minKybTeir: "tier_1_basic" } }, "Did you mean minKybTier?"],
    [{ policy: { minKybTier: "tier_2" } }, "tier_2_standard"],
    [{ policy: { minKybTier: null } }, "policy.minKybTier must be"],
    [{ policy: { minPiiLeakageScore: "80" } }, "from 0 to 100"],
    [{ policy: { prohibitedDataCategories: ["PHI"] } }, "prohibitedDataCategories.0 must be one of"],
    [{ policy: { minFieldAssurance: { taxIdVerifed: "beltic_verified" } } }, "Did you mean taxIdVerified?"],
    [{ policy: Promise.resolve({ minKybTier: "tier_4_maximum" }) }, "policy must be a plain object"],
    [{ policy: new Map([["minKybTier", "tier_4_maximum"]]) }, "policy must be a plain object"],
  ])("throws at once (%#)", (options, message) => {
    expect(() => issuer.verifier(options)).toThrow(OptionError);
    expect(() => issuer.verifier(options)).toThrow(message);
  });

  it("throws for a chain too", () => {
    expect(() => issuer.verifier().verifyChain("", { develper: "" })).toThrow("Did you mean developer?");
  });

  it.each([Date.now, () => undefined, () => new Date("never")])(
    "gives no verdict on a clock that tells no time (%#)",
    async (now) => {
      await expect(issuer.errors(issuer.token(), { now })).rejects.toThrow("now must return a valid Date");
    },
  );
});

describe("a field's assurance", () => {
  const unmet = (field: string) => [`policy-unmet /${field}`];
  const demand = (field: string, level: string, changes: object) =>
    faults({ minFieldAssurance: { [field]: level } }, agent(changes));

  it.each([
    ["harmfulContent", "RefusalScore"],
    ["promptInjection", "RobustnessScore"],
    ["toolAbuse", "RobustnessScore"],
    ["piiLeakage", "RobustnessScore"],
  ])("is no higher than its evaluator allows: %s", async (metric, score) => {
    for (const field of [score, "BenchmarkName", "BenchmarkVersion", "EvaluationDate"].map(
      (end) => metric + end,
    )) {
      const by = (source: string) => ({ [`${metric}AssuranceSource`]: source });
      const entry = assured(field, "third_party_verified");
      expect(await demand(field, "beltic_verified", by("self"))).toEqual(unmet(field));
      expect(await demand(field, "beltic_verified", { ...by("self"), ...entry })).toEqual(unmet(field));
      expect(await demand(field, "beltic_verified", by("beltic"))).toEqual([]);
      expect(await demand(field, "third_party_verified", { ...by("beltic"), ...entry })).toEqual(
        unmet(field),
      );
      expect(await demand(field, "third_party_verified", { ...by("third_party"), ...entry })).toEqual([]);
      expect(await demand(field, "third_party_verified", by("third_party"))).toEqual(unmet(field));
    }
  });

  it.each(["developerCredentialId", "developerId"])(
    "is self-attested for an unchecked link: %s",
    async (field) => {
      const link = (developerCredentialVerified: boolean) => ({
        developerId: agent().developerCredentialId,
        developerCredentialVerified,
      });
      expect(await demand(field, "beltic_verified", link(true))).toEqual([]);
      expect(await demand(field, "beltic_verified", link(false))).toEqual(unmet(field));
    },
  );
});
