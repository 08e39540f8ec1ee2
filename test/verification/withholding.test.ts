import { developerCredential, present } from "@beltic/verify";
import { describe, expect, it, vi } from "vitest";
import { individual } from "../credentials/developer/credentials.js";
import { assured } from "../credentials/variants.js";
import { agent, codesOf, DEVELOPER_INDEX, developer, FakeIssuer } from "./kit.js";
import {
  BINDING,
  digest,
  disclosure,
  faults,
  handMade,
  issue,
  keeping,
  NONCE,
  SHOP,
  shown,
} from "./presentation-kit.js";

const issuer = new FakeIssuer();
const [developerToken, agentToken] = [await issue(issuer), await issue(issuer, agent())];
const MISSING = ["policy policy-value-missing"];
const tier = (kybTier: string) => present(developerToken, { atLeast: { kybTier } });

describe("a threshold", () => {
  it("that was not signed is explained, if the bound was rounded up to it", async () => {
    const ask = (promptInjectionRobustnessScore) =>
      present(agentToken, { atLeast: { promptInjectionRobustnessScore } });
    await expect(ask(96)).rejects.toThrow(/at least 99\. The bound 96 was rounded up .* 90, 95, 99\./);
    await expect(ask(99)).rejects.toThrow(/at least 99\.$/);
  });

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

  it("a screening's result does not get its date past the policy", async () => {
    const policy = { maxScreeningAgeDays: { sanctions: 30 } };
    const dateAlone = await present(developerToken, { fields: ["sanctionsScreeningLastChecked"] });
    expect((await shown(issuer, dateAlone, { policy })).errors).toMatchObject([
      { code: "policy-value-missing", path: "/sanctionsScreeningStatus" },
    ]);
  });

  it.each([
    ["merchant", { sanctions: 30 }],
    ["elevated", { sanctions: 30 }],
    ["regulator", 30],
  ])("leaves the %s profile the result of each screening whose date it sees", async (profile, days) => {
    const policy = { maxScreeningAgeDays: days };
    expect(await faults(issuer, await present(developerToken, { profile }), { policy })).toEqual([]);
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
      expect(await faults(issuer, cut, { policy })).toEqual(withLists ? ["policy policy-unmet"] : MISSING);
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
    expect(await shown(issuer, handMade(issuer), { production: true })).toMatchObject({
      valid: true,
      undecided: expect.arrayContaining(["website-uses-https"]),
    });
  });
});

describe("the assurance minimums in production", async () => {
  const TOO_LOW = ["schema assurance-meets-minimum"];
  const production = (presentation: string) => faults(issuer, presentation, { production: true });
  const selfAttested = await issue(
    issuer,
    individual({ "assuranceMetadata.globalAssuranceLevel": "self_attested" }),
  );
  const unassured = developer({ assuranceMetadata: undefined, proof: undefined });

  it("reject a merchant's presentation that shows a self-attested level, with or without the statements", async () => {
    const presentation = await present(selfAttested, { profile: "merchant" });
    expect(await production(presentation)).toEqual(TOO_LOW);
    const cut = keeping(presentation, (name) => !name?.includes("Overall#"));
    expect(await production(cut)).toEqual(TOO_LOW);
    expect((await shown(issuer, cut)).warnings).toMatchObject([{ code: "assurance-meets-minimum" }]);
  });

  it("reject a credential with no assurance when every disclosure is sent", async () => {
    expect(await production(await issue(issuer, unassured))).toEqual(TOO_LOW);
    expect(await production(handMade(issuer, { vc: unassured, whole: true }))).toEqual(TOO_LOW);
  });

  it.each([
    [{ profile: "merchant" }, TOO_LOW],
    [{ profile: "regulator" }, TOO_LOW],
    [{ fields: ["legalName", "assuranceMetadata"] }, TOO_LOW],
    [{ fields: ["legalName", "assuranceMetadata.globalAssuranceLevel"] }, TOO_LOW],
    [{ fields: ["legalName"] }, []],
  ])("treat no assurance like a self-attested level under %j", async (request, errors) => {
    for (const token of [await issue(issuer, unassured), selfAttested])
      expect(await production(await present(token, request))).toEqual(errors);
  });

  it("reject a low entry that is shown, or that a statement gives away", async () => {
    const token = await issue(issuer, developer(assured("legalName", "self_attested")));
    expect(await production(keeping(token, (name) => name !== "globalAssuranceLevel"))).toEqual(TOO_LOW);
    expect(await production(keeping(token, (name) => name !== "assuranceLevel"))).toEqual(TOO_LOW);
  });

  it("reject an agent whose lower overall level is shown only as a statement", async () => {
    const token = await issue(issuer, agent({ "assuranceMetadata.globalAssuranceLevel": "self_attested" }));
    expect(await production(await present(token, { fields: ["verificationLevel"] }))).toEqual(TOO_LOW);
  });

  it("are named as undecided when no level is shown", async () => {
    const presentation = await present(selfAttested, { fields: ["legalName"] });
    expect(await shown(issuer, presentation, { production: true })).toMatchObject({
      valid: true,
      undecided: expect.arrayContaining(["assurance-meets-minimum"]),
    });
  });

  it("pass each profile's presentation of a credential that meets them by its entries alone", async () => {
    const names = Object.keys(developer({ proof: undefined }));
    const entries = Object.assign({}, ...names.map((name) => assured(name, "beltic_verified")));
    const credential = developer({ "assuranceMetadata.globalAssuranceLevel": "self_attested", ...entries });
    const token = await issue(issuer, credential);
    for (const profile of ["merchant", "elevated", "regulator"])
      expect(await production(await present(token, { profile }))).toEqual([]);
  });

  it("are decided when the statements rule out a lower entry", async () => {
    const { undecided } = await shown(issuer, await present(agentToken, { profile: "regulator" }));
    expect(undecided).not.toContain("assurance-meets-minimum");
  });
});

describe("what is absent where every digest was opened", () => {
  const whole = (changes: object) =>
    handMade(issuer, { vc: developer({ proof: undefined, ...changes }), whole: true });

  it("leaves nothing undecided", async () => {
    expect(await shown(issuer, whole({}))).toMatchObject({ valid: true, undecided: [], abridged: [] });
  });

  it.each([
    ["legalName", "required"],
    ["taxIdLastVerifiedDate", "tax-id-check-is-dated"],
  ])("is judged, though another object has a digest left: %s", async (field, code) => {
    const registeredAddress = { country: "US", _sd: [digest("withheld")] };
    for (const more of [{}, { registeredAddress }])
      expect(await faults(issuer, whole({ [field]: undefined, ...more }))).toEqual([`schema ${code}`]);
  });

  it("is judged inside a disclosure", async () => {
    const country = disclosure("country", "US");
    const address = disclosure("registeredAddress", { _sd: [digest(country)], city: "A", postalCode: "1" });
    const token = handMade(issuer, { vc: { _sd: [digest(address)] }, disclosures: [address, country] });
    expect((await shown(issuer, token)).errors).toMatchObject([
      { code: "required", path: "/registeredAddress/streetAddress" },
    ]);
  });
});

describe("the rules that are left undecided", () => {
  it("are those that a withheld value could break, for the result, the check and the audit hook", async () => {
    const [check, onVerification] = [vi.fn(() => true), vi.fn()];
    const presentation = await present(developerToken, { profile: "merchant" });
    const { undecided } = await shown(issuer, presentation, { policy: { check }, onVerification });
    expect(undecided).toEqual(
      expect.arrayContaining(["pep-assessment-is-recent", "rating-reflects-pep-risk"]),
    );
    for (const decided of ["individual-has-no-business-details", "website-uses-https"])
      expect(undecided).not.toContain(decided);
    expect([check.mock.calls, onVerification.mock.calls]).toMatchObject([
      [[{ undecided }]],
      [[{ undecided }]],
    ]);
  });

  it("are any, for a definition that cannot name them", async () => {
    const validateShown = (input, options) => {
      const { undecided: _, ...result } = developerCredential.validateShown(input, options);
      return result;
    };
    const credentials = [{ ...developerCredential, validateShown }];
    expect(await shown(issuer, developerToken, { credentials })).toMatchObject({ undecided: ["*"] });
  });
});

describe("a field whose assurance is limited by another", async () => {
  const policy = { minFieldAssurance: { promptInjectionRobustnessScore: "beltic_verified" } };
  const own = await issue(issuer, agent({ promptInjectionAssuranceSource: "self" }));

  it("fails with a message that names that one, and is the same whatever its value", async () => {
    const low = await issue(issuer, agent(assured("promptInjectionRobustnessScore", "self_attested")));
    const message =
      "The policy's minFieldAssurance needs the assurance of promptInjectionRobustnessScore to be at least beltic_verified, with a value of promptInjectionAssuranceSource that allows this level.";
    for (const token of [own, low])
      expect((await shown(issuer, token, { policy })).errors).toMatchObject([{ message }]);
  });

  it("gains nothing by withholding that one", async () => {
    expect(await faults(issuer, agentToken, { policy })).toEqual([]);
    expect(await faults(issuer, own, { policy })).toEqual(["policy policy-unmet"]);
    const cut = keeping(own, (name) => name !== "promptInjectionAssuranceSource");
    expect(await faults(issuer, cut, { policy })).toEqual(MISSING);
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

  it("says what each credential leaves open", async () => {
    const result = await chain(
      await present(agentToken, { ...BINDING, profile: "merchant" }),
      issuer.token(),
    );
    expect(result).toMatchObject({
      abridged: { agent: ["/assuranceMetadata/fieldAssurances"], developer: [] },
      undecided: { agent: expect.arrayContaining(["assurance-names-a-field"]), developer: [] },
    });
  });

  it("takes a full credential beside a presentation", async () => {
    expect(await chain(caller, issuer.token())).toMatchObject({ partial: true, developer: developer() });
  });

  it("fails when the developer shows less than the tier that the agent requires", async () => {
    expect(codesOf(await chain(caller, await tier("tier_1_basic")))).toEqual(MISSING);
    expect((await chain(caller, await present(developerToken, { fields: [] }))).errors).toEqual([
      {
        step: "policy",
        code: "policy-value-missing",
        credential: "developer",
        path: "/kybTier",
        message: expect.stringContaining("The developer's presentation must show kybTier"),
      },
    ]);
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
