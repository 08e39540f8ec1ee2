import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { claimsOf, daysOn, developer, newIssuer, ON_POSTGRES, opened, runSql, toFormat1 } from "./kit.js";

describe("a clock that goes back", () => {
  test.each([0, 2])("does not reopen an overlap of %i days that has ended", async (overlapDays) => {
    const { issuer, clock, verdicts } = await newIssuer();
    const old = await issuer.issue(developer());
    clock.now = daysOn(1);
    await issuer.renew(old.id, { overlapDays });
    clock.now = daysOn(1 + overlapDays);
    expect(await verdicts(old)).toEqual(["status suspended"]);
    clock.now = new Date(clock.now.getTime() - 1000);
    expect(await verdicts(old)).toEqual(["status suspended"]);
    expect((await issuer.get(old.id)).status).toBe("superseded");
  });

  test("does not open an overlap that was refused, even before a publish", async () => {
    const { issuer, clock, verdicts } = await newIssuer();
    const old = await issuer.issue(developer());
    clock.now = daysOn(1);
    await issuer.renew(old.id, { overlapDays: 0 });
    clock.now = daysOn(0);
    expect(await verdicts(old)).toEqual(["status suspended"]);
  });

  test.skipIf(ON_POSTGRES)(
    "reopens only those overlaps of a format 1 store that were never published as ended",
    async () => {
      const { issuer, store, site, clock } = await newIssuer();
      clock.now = daysOn(9);
      await issuer.publish(site);
      clock.now = daysOn(1);
      for (const overlapDays of [1, 5])
        await issuer.renew((await issuer.issue(developer())).id, { overlapDays });
      clock.now = daysOn(3);
      await issuer.publish(site);
      await issuer.renew((await issuer.issue(developer())).id, { overlapDays: 0 });
      await issuer.close();
      toFormat1(store);
      const renewed = (await (await opened(store)).list()).filter(({ renewedBy }) => renewedBy);
      expect(renewed.map(({ status }) => status)).toEqual(["superseded", "active", "superseded"]);
    },
  );

  test("still dates each list after the one before, in any folder", async () => {
    const { issuer, root, clock } = await newIssuer();
    const dates = [];
    for (const [day, name] of [
      [2, "a"],
      [1, "a"],
      [0, "b"],
      [0, "a"],
      [3, "a"],
    ] as const) {
      clock.now = daysOn(day);
      await issuer.publish(join(root, name));
      const { iat } = claimsOf(readFileSync(join(root, name, "status/revocation-1.jwt"), "utf8"));
      dates.push(iat - daysOn(2).getTime() / 1000);
    }
    expect(dates).toEqual([0, 1, 2, 3, 86_400]);
  });
});

test("a clock that runs ahead does not take a suspended credential off the legacy list", async () => {
  const { issuer, site, clock } = await newIssuer();
  const { id } = await issuer.issue(developer());
  await issuer.suspend(id, "A test.");
  clock.now = daysOn(4000);
  await issuer.publish(site);
  expect(JSON.parse(readFileSync(join(site, "status/revoked.json"), "utf8")).revokedCredentials).toEqual([
    id,
  ]);
});

describe("a credential that is suspended through another", () => {
  /** An agent that is suspended through its first developer credential, and has since moved to the third. */
  async function movedAgent() {
    const kit = await newIssuer();
    const { issuer, agentOf } = kit;
    const first = await issuer.issue(developer());
    const agent = await agentOf(first);
    const second = await issuer.renew(first.id, { manifest: developer({ kybTier: "tier_1_basic" }) });
    await issuer.suspend(first.id, "A test.");
    const third = await issuer.renew(second.id, { manifest: developer() });
    expect(third.resigned).toMatchObject([{ id: agent.id, developer: third.id, status: "suspended" }]);
    return { ...kit, first, second, third, agent };
  }

  test.each(["first", "second"] as const)(
    "is revoked with the %s credential, though it has moved on",
    async (name) => {
      const { issuer, verdicts, agent, third, ...line } = await movedAgent();
      await issuer.revoke(line[name].id, "A test.");
      expect(await verdicts(agent, third)).toEqual(["status revoked", "valid"]);
    },
  );

  test("is revoked with a renewal that went to another developer", async () => {
    const { issuer, agentOf } = await newIssuer();
    const [one, other] = [await issuer.issue(developer()), await issuer.issue(developer())];
    const old = await agentOf(one);
    const manifest = { ...claimsOf(old.token).vc, developerCredentialId: other.id };
    await issuer.suspend((await issuer.renew(old.id, { manifest, newSubject: true })).id, "A test.");
    await issuer.revoke(other.id, "A test.");
    expect((await issuer.get(old.id)).status).toBe("revoked");
  });

  test("can be reinstated when an earlier release has revoked that other alone", async () => {
    const { issuer, store, verdicts, first, agent } = await movedAgent();
    runSql(store, `UPDATE credentials SET revoked_at = 1 WHERE id = '${first.id}'`);
    expect((await issuer.reinstate(agent.id, "A test.")).affected).toMatchObject([{ id: agent.id }]);
    expect(await verdicts(first, agent)).toEqual(["status revoked", "valid"]);
  });
});
