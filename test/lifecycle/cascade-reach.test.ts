import { describe, expect, test } from "vitest";
import { daysOn, developer, newIssuer } from "./kit.js";

const listIds = ({ affected }) => affected.map(({ id }) => id);

describe("a change of status", () => {
  test.each(["suspend", "revoke"])(
    "by %s never reaches forward to a renewal or its agents",
    async (action) => {
      const { issuer, agentOf, verdicts } = await newIssuer();
      const old = await issuer.issue(developer());
      const renewal = await issuer.renew(old.id);
      const agent = await agentOf(renewal);
      expect(listIds(await issuer[action](old.id, "A test."))).toEqual([old.id]);
      expect(await verdicts(renewal, agent)).toEqual(["valid", "valid"]);
    },
  );

  test("reports the named credential first, and then those that it reached, oldest first", async () => {
    const { issuer, agentOf } = await newIssuer();
    const old = await issuer.issue(developer());
    const agent = await agentOf(old);
    const { id } = await issuer.renew(old.id);
    for (const change of [issuer.suspend, issuer.reinstate, issuer.revoke])
      expect(listIds(await change(id, "A test."))).toEqual([id, old.id, agent.id]);
  });

  test("passes over an agent that is revoked already", async () => {
    const { issuer, agentOf } = await newIssuer();
    const owner = await issuer.issue(developer());
    const { id } = await agentOf(owner);
    await issuer.revoke(id, "A test.");
    expect(listIds(await issuer.suspend(owner.id, "A test."))).toEqual([owner.id]);
    expect(await issuer.log({ credential: id })).toMatchObject([{ action: "issue" }, { action: "revoke" }]);
  });
});

describe("a renewal", () => {
  test("has the usual overlap when the developer's agents are all revoked or expired", async () => {
    const { issuer, clock, agentOf } = await newIssuer();
    const owner = await issuer.issue(developer());
    await issuer.revoke((await agentOf(owner)).id, "A test.");
    await issuer.renew((await agentOf(owner)).id, { validDays: 1, overlapDays: 0 });
    clock.now = daysOn(1);
    expect(await issuer.renew(owner.id)).toMatchObject({
      previous: { overlapEndsAt: "2027-01-01T00:00:00Z" },
      resigned: [],
      skipped: [],
    });
  });

  test.each([undefined, 20])(
    "with overlapDays %s overlaps no longer than the old credential lasts",
    async (overlapDays) => {
      const { issuer } = await newIssuer();
      const { id } = await issuer.issue(developer(), { validDays: 10 });
      const { previous } = await issuer.renew(id, { overlapDays });
      expect(previous.overlapEndsAt).toBe("2026-12-11T00:00:00Z");
    },
  );

  test("names a field as changed when it is added, and when it is taken away", async () => {
    const { issuer } = await newIssuer();
    const manifest = developer({ securityEmail: undefined });
    const { id } = await issuer.issue(manifest);
    const added = await issuer.renew(id, { manifest: developer() });
    const removed = await issuer.renew(added.id, { manifest });
    expect([added.changed, removed.changed]).toEqual([["securityEmail"], ["securityEmail"]]);
  });
});
