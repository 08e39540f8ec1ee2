import { present } from "@beltic/verify";
import { describe, expect, it, vi } from "vitest";
import { assured } from "../credentials/variants.js";
import { agent, codesOf, DEVELOPER_INDEX, developer, FakeIssuer } from "./kit.js";
import { BINDING, digest, faults, handMade, issue, keeping, NONCE, SHOP, shown } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const [developerToken, agentToken] = [await issue(issuer), await issue(issuer, agent())];
const MISSING = ["policy policy-value-missing"];
const tier = (kybTier: string) => present(developerToken, { atLeast: { kybTier } });

describe("a threshold", () => {
  it.each([
    ["tier_2_standard", "tier_1_basic", []],
    ["tier_2_standard", "tier_2_standard", []],
    ["tier_2_standard", "tier_3_enhanced", MISSING],
    ["tier_1_basic", "tier_2_standard", MISSING],
  ])("of %s stands for the tier under a minimum of %s", async (bound, minKybTier, errors) => {
    expect(await faults(issuer, await tier(bound), { policy: { minKybTier } })).toEqual(errors);
  });

  it.each([
    ["minHarmfulContentScore", "harmfulContentRefusalScore"],
    ["minPromptInjectionScore", "promptInjectionRobustnessScore"],
    ["minToolAbuseScore", "toolAbuseRobustnessScore"],
    ["minPiiLeakageScore", "piiLeakageRobustnessScore"],
  ])("meets %s, and is the lowest that covers the bound", async (option, field) => {
    const presentation = await present(agentToken, { atLeast: { [field]: 77 } });
    const check = vi.fn(() => true);
    const result = await shown(issuer, presentation, { policy: { [option]: 80, check } });
    expect(result.atLeast).toEqual({ [field]: 80 });
    expect(result.credential).not.toHaveProperty(field);
    expect(check.mock.calls).toMatchObject([[{ partial: true, atLeast: { [field]: 80 } }]]);
    expect(await faults(issuer, presentation, { policy: { [option]: 81 } })).toEqual(MISSING);
  });

  it("cannot be borrowed from another token", async () => {
    const [, fact] = (await tier("tier_2_standard")).split("~");
    const low = keeping(await issue(issuer, developer({ kybTier: "tier_1_basic" })), () => false);
    expect(await faults(issuer, `${low}${fact}~`)).toEqual(["signature bad-disclosure"]);
  });
});

describe("withholding", () => {
  it.each(
    [
      [{ minKybTier: "tier_0_unverified" }, developerToken],
      [{ maxRiskRating: "high" }, developerToken],
      [{ maxScreeningAgeDays: { pep: 365 } }, developerToken],
      [{ minAssurance: "self_attested" }, developerToken],
      [{ minFieldAssurance: { legalName: "self_attested" } }, developerToken],
      [{ minToolAbuseScore: 0 }, agentToken],
      [{ prohibitedDataCategories: ["phi"] }, agentToken],
      [{ requiredCertifications: [agent().complianceCertifications[0]] }, agentToken],
    ].map(([policy, token]) => ({ policy, token })),
  )("fails $policy, which the whole token meets", async ({ policy, token }) => {
    expect(await faults(issuer, token, { policy })).toEqual([]);
    expect(await faults(issuer, await present(token, { fields: [] }), { policy })).toEqual(MISSING);
  });

  it("an item does not hide a prohibited data category", async () => {
    const body = agent({ proof: undefined, dataCategoriesProcessed: ["pii", { "...": digest("withheld") }] });
    const header = { typ: "application/beltic-agent+sd-jwt" };
    const token = `${issuer.token(body, { header })}~`;
    expect(await faults(issuer, token, { policy: { prohibitedDataCategories: ["phi"] } })).toEqual(MISSING);
  });

  it.each([
    ["self_attested", "beltic_verified"],
    ["third_party_verified", ["beltic_verified"]],
  ])("a %s entry does not get its field past a demand for %j", async (level, website) => {
    const token = await issue(issuer, developer(assured("website", level)));
    const policy = { minFieldAssurance: { website } };
    expect(await faults(issuer, token, { policy })).toEqual(["policy policy-unmet"]);
    for (const withLists of [true, false]) {
      const cut = keeping(
        token,
        (name) => name !== "assuranceLevel" && (withLists || !name.includes("Overall#")),
      );
      expect(await faults(issuer, cut, { policy })).toEqual(MISSING);
    }
  });

  it("the lower of an agent's two overall levels does not raise it", async () => {
    const token = await issue(issuer, agent({ "assuranceMetadata.globalAssuranceLevel": "self_attested" }));
    const presentation = await present(token, { fields: ["verificationLevel"] });
    const policy = { minAssurance: "beltic_verified" };
    expect(await faults(issuer, presentation, { policy })).toEqual(["policy policy-unmet"]);
    const cut = keeping(presentation, (name) => name !== "assurance");
    expect(await faults(issuer, cut, { policy })).toEqual(MISSING);
  });

  it("what a merchant may not see leaves a merchant's assurance policy met", async () => {
    const policy = {
      minAssurance: "beltic_verified",
      minFieldAssurance: { taxIdVerified: "third_party_verified", overallRiskRating: ["beltic_verified"] },
    };
    expect(await faults(issuer, await present(developerToken, { profile: "merchant" }), { policy })).toEqual(
      [],
    );
  });

  it("a field leaves the rules about it unchecked, and no others", async () => {
    const plain = handMade(issuer, { vc: { website: "http://robotics.example" } });
    expect((await shown(issuer, plain, { production: true })).errors).toMatchObject([{ path: "/website" }]);
    expect(await faults(issuer, handMade(issuer), { production: true })).toEqual([]);
  });
});

describe("a chain", async () => {
  const caller = await present(agentToken, { ...BINDING, atLeast: { promptInjectionRobustnessScore: 80 } });
  const policy = { minPromptInjectionScore: 80 };
  const chain = (first: string, second: string, from = issuer) =>
    from.verifier({ audience: SHOP, policy }).verifyChain(first, { developer: second, nonce: NONCE });

  it("takes thresholds from both credentials", async () => {
    expect(await chain(caller, await tier("tier_2_standard"))).toMatchObject({
      valid: true,
      partial: true,
      atLeast: { agent: { promptInjectionRobustnessScore: 80 }, developer: { kybTier: "tier_2_standard" } },
    });
  });

  it("takes a full credential beside a presentation", async () => {
    expect(await chain(caller, issuer.token())).toMatchObject({ partial: true, developer: developer() });
  });

  it("fails when the developer shows less than the tier that the agent requires", async () => {
    expect(codesOf(await chain(caller, await tier("tier_1_basic")))).toEqual(MISSING);
    expect(codesOf(await chain(caller, await present(developerToken, { fields: [] })))).toEqual(MISSING);
  });

  it("fails for another developer and for a revoked one, however little is shown", async () => {
    const other = await issue(issuer, developer({ credentialId: "00000000-0000-4000-8000-000000000000" }));
    expect(codesOf(await chain(caller, await present(other, { fields: ["kybTier"] })))).toEqual([
      "policy developer-mismatch",
    ]);
    const revoking = new FakeIssuer();
    revoking.publishList("revocation", [DEVELOPER_INDEX]);
    expect(codesOf(await chain(caller, await tier("tier_2_standard"), revoking))).toEqual(["status revoked"]);
  });

  it("demands key binding of the agent when it has a nonce", async () => {
    for (const unbound of [agentToken, issuer.token(agent())])
      expect(codesOf(await chain(unbound, issuer.token()))).toEqual(["claims key-binding-required"]);
  });
});
