import { sign } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { individual } from "../credentials/developer/credentials.js";
import { agent, claimsOf, daysOn, developer, newIssuer, runSql } from "./kit.js";

const findings = (...codes: string[]) => ({ findings: codes.map((code) => ({ code })) });

describe("issuing", () => {
  test.each([
    ["tier_0_unverified", "2027-03-01"],
    ["tier_1_basic", "2027-12-01"],
    ["tier_2_standard", "2027-06-01"],
    ["tier_3_enhanced", "2027-03-01"],
    ["tier_4_maximum", "2027-03-01"],
  ])("a developer at %s lasts until %s", async (kybTier, day) => {
    const { issuer } = await newIssuer();
    const { token } = await issuer.issue(developer({ kybTier }));
    expect(claimsOf(token).vc.expirationDate).toBe(`${day}T00:00:00Z`);
  });

  test("tier 0 counts days, tier 3 months, and an agent has six months", async () => {
    const { issuer, clock } = await newIssuer();
    clock.now = new Date("2027-03-31T08:00:00Z");
    const at = (kybTier: string) => issuer.issue(developer({ kybTier }), { acceptWarnings: true });
    expect((await at("tier_0_unverified")).expiresAt).toBe("2027-06-29T08:00:00Z");
    const enhanced = await at("tier_3_enhanced");
    expect(enhanced.expiresAt).toBe("2027-06-30T08:00:00Z");
    const manifest = agent({ developerCredentialId: enhanced.id });
    expect((await issuer.issue(manifest, { acceptWarnings: true })).expiresAt).toBe("2027-09-30T08:00:00Z");
  });

  test("production rules are errors above tier 0", async () => {
    const { issuer } = await newIssuer();
    const at = (kybTier: string) =>
      issuer.issue(individual({ kybTier, website: "http://plain.example" }), { acceptWarnings: true });
    expect((await at("tier_0_unverified")).warnings).toMatchObject([{ code: "website-uses-https" }]);
    await expect(at("tier_1_basic")).rejects.toMatchObject({
      name: "InvalidCredentialError",
      ...findings("website-uses-https"),
    });
  });

  test("an evaluation becomes its score, rounded down", async () => {
    const { issuer, agentOf } = await newIssuer();
    const owner = await issuer.issue(developer());
    const scored = (evaluation: object) => agentOf(owner, { toolAbuseRobustnessScore: evaluation });
    const { token } = await scored({ attempts: 30, successfulAttacks: 1 });
    expect(claimsOf(token).vc.toolAbuseRobustnessScore).toBe(96.66);
    for (const wrong of [
      { attempts: 0, successfulAttacks: 0 },
      { attempts: 5 },
      { attempts: 5, successfulAttacks: -1 },
    ])
      await expect(scored(wrong)).rejects.toMatchObject(findings("evaluation"));
  });

  test("an agent needs an active developer of a sufficient tier", async () => {
    const { issuer, clock, agentOf } = await newIssuer();
    const [owner, suspended] = [
      await issuer.issue(developer(), { validDays: 1 }),
      await issuer.issue(developer()),
    ];
    await issuer.suspend(suspended.id, "A test.");
    const refusal = findings("developer-unfit");
    await expect(agentOf(suspended)).rejects.toMatchObject(refusal);
    await expect(agentOf(await agentOf(owner))).rejects.toMatchObject(refusal);
    await expect(agentOf(owner, { kybTierRequired: "tier_3" })).rejects.toMatchObject(refusal);
    clock.now = daysOn(1);
    await expect(agentOf(owner)).rejects.toMatchObject(refusal);
  });

  test("a full list rolls over to the next, which awaits a publish", async () => {
    const { issuer, store, site, verdicts } = await newIssuer();
    runSql(store, "UPDATE lists SET free = 3");
    await issuer.publish(site);
    const issued = await Promise.all([1, 2, 3, 4].map(() => issuer.issue(developer())));
    const entries = issued.map(({ token }) => claimsOf(token).vc.status[0]);
    expect(
      entries
        .slice(0, 3)
        .map(({ statusListIndex }) => statusListIndex)
        .sort(),
    ).toEqual(["0", "1", "2"]);
    expect(entries[3].statusListCredential).toMatch(/revocation-2\.jwt$/);
    expect(issued.map(({ awaitsPublish }) => awaitsPublish)).toEqual([false, false, false, true]);
    await issuer.revoke(issued[3].id, "A test.");
    expect(await verdicts(...issued)).toEqual(["valid", "valid", "valid", "status revoked"]);
  });

  test("the next list is published before a credential needs it", async () => {
    const { issuer, store, site } = await newIssuer();
    runSql(store, "UPDATE lists SET free = 16385");
    await issuer.issue(developer());
    await issuer.publish(site);
    runSql(store, "UPDATE lists SET free = 0 WHERE number = 1");
    expect((await issuer.issue(developer())).awaitsPublish).toBe(false);
  });

  test("a key in a KMS signs, leaves no file, and its failure leaves no trace", async () => {
    const { privateKey, publicKey } = generateKey("ES256");
    let isDown = true;
    const key = {
      publicKey,
      sign: async (data: Uint8Array) =>
        isDown ? Promise.reject(new Error("Down.")) : sign("sha256", data, privateKey),
    };
    const { issuer, store, verdicts } = await newIssuer({ key });
    await expect(issuer.issue(developer())).rejects.toThrow("Down.");
    expect(await issuer.list()).toEqual([]);
    isDown = false;
    expect(await verdicts(await issuer.issue(developer()))).toEqual(["valid"]);
    expect(existsSync(join(store, "keys"))).toBe(false);
  });
});

describe("renewing", () => {
  test("a developer with agents keeps its old credential until it expires, and one without for 30 days", async () => {
    const { issuer, clock, agentOf, verdicts } = await newIssuer();
    const [owner, alone] = [await issuer.issue(developer()), await issuer.issue(developer())];
    await agentOf(owner);
    const renewed = await issuer.renew(owner.id);
    await issuer.renew(alone.id);
    expect((await agentOf(owner)).developer).toBe(renewed.id);
    clock.now = daysOn(30);
    expect(await verdicts(owner, alone)).toEqual(["valid", "status suspended"]);
    expect(await issuer.list({ status: "superseded" })).toMatchObject([{ id: alone.id }]);
  });

  test("a later revocation reaches the agents of earlier credentials, re-signed or not", async () => {
    const { issuer, agentOf, verdicts } = await newIssuer();
    const first = await issuer.issue(developer());
    const [demanding, modest] = [await agentOf(first), await agentOf(first, { kybTierRequired: "tier_1" })];
    const second = await issuer.renew(first.id, { manifest: developer({ kybTier: "tier_1_basic" }) });
    expect(second).toMatchObject({ resigned: [{ id: modest.id }], skipped: [{ id: demanding.id }] });
    const third = await issuer.renew(second.id);
    await issuer.revoke(third.id, "A test.");
    expect(await verdicts(first, second, third, demanding, modest)).toEqual(Array(5).fill("status revoked"));
  });

  test("is no way out of a suspension or a revocation, and happens once", async () => {
    const { issuer } = await newIssuer();
    const [a, b, c] = await Promise.all([1, 2, 3].map(() => issuer.issue(developer())));
    await Promise.all([issuer.suspend(a.id, "A test."), issuer.revoke(b.id, "A test."), issuer.renew(c.id)]);
    for (const { id } of [a, b, c])
      await expect(issuer.renew(id)).rejects.toMatchObject({ code: "wrong-state" });
  });
});

describe("a cascade", () => {
  test("is lifted only from the agents that have no other cause", async () => {
    const { issuer, agentOf, verdicts } = await newIssuer();
    const [owner, other] = [await issuer.issue(developer()), await issuer.issue(developer())];
    const [plain, before, after, revoked] = await Promise.all([1, 2, 3, 4].map(() => agentOf(owner)));
    const unrelated = await agentOf(other);
    await issuer.suspend(before.id, "A test.");
    await issuer.suspend(owner.id, "A test.");
    await issuer.suspend(after.id, "A test.");
    await issuer.revoke(revoked.id, "A test.");
    expect(await verdicts(plain, unrelated)).toEqual(["status suspended", "valid"]);
    await expect(issuer.reinstate(plain.id, "A test.")).rejects.toThrow(`suspended through ${owner.id}`);
    await issuer.reinstate(owner.id, "A test.");
    expect(await verdicts(owner, plain, before, after, revoked)).toEqual([
      "valid",
      "valid",
      "status suspended",
      "status suspended",
      "status revoked",
    ]);
  });

  test("can be asked for again, and then changes nothing", async () => {
    const { issuer, agentOf } = await newIssuer();
    const owner = await issuer.issue(developer());
    await agentOf(owner);
    for (const change of [issuer.suspend, issuer.revoke]) {
      expect((await change(owner.id.toUpperCase(), "A test.")).affected).toHaveLength(2);
      expect((await change(owner.id, "A test.")).affected).toEqual([]);
    }
  });
});
