import { join } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import Libsql from "libsql";
import { describe, expect, test } from "vitest";
import { codesOf } from "../verification/kit.js";
import { claimsOf, developer, newIssuer, ON_POSTGRES, opened, remoteKey, runSql, verifierOn } from "./kit.js";

/** An issuer that signs through a callback, and a second one on the same store, as another process would be. */
async function withCallback() {
  const { key, during } = remoteKey();
  const kit = await newIssuer({ key });
  const other = await opened(kit.store, { externalKeys: [key] });
  return { ...kit, during, other, owner: await kit.issuer.issue(developer()) };
}

describe("while a signing callback runs", () => {
  test("it can call its own issuer", async () => {
    const { issuer, during } = await withCallback();
    let answers = [];
    during(async () => {
      answers = [await issuer.keys(), await issuer.issue(developer())];
    });
    await issuer.issue(developer());
    expect(answers).toMatchObject([[{ name: "key-1" }], { status: "active" }]);
  });

  test("a developer can be revoked, and then gets neither the agent nor the renewal", async () => {
    const { issuer, during, other, owner, agentOf } = await withCallback();
    during(() => other.revoke(owner.id, "A test."));
    await expect(agentOf(owner)).rejects.toMatchObject({ findings: [{ code: "developer-unfit" }] });
    const { id } = await issuer.issue(developer());
    during(() => other.revoke(id, "A test."));
    await expect(issuer.renew(id)).rejects.toMatchObject({ code: "wrong-state" });
    expect(await issuer.list()).toMatchObject([{ status: "revoked" }, { status: "revoked" }]);
  });

  test("the key can be replaced and retired, and the new one then signs", async () => {
    const { issuer, during, other, verdicts } = await withCallback();
    during(() => Promise.all([other.rotateKey(), other.retireKey()]));
    expect(await verdicts(await issuer.issue(developer()))).toEqual(["valid"]);
  });

  test("the last index can be taken, and another is then drawn", async () => {
    const { issuer, store, during, other } = await withCallback();
    runSql(store, "UPDATE lists SET free = 1");
    during(() => other.issue(developer()));
    const { token } = await issuer.issue(developer());
    expect(claimsOf(token).vc.status[0].statusListCredential).toMatch(/revocation-2\.jwt$/);
  });

  test("agents can come and go, and the renewal moves those that stand", async () => {
    const { issuer, during, other, owner, agentOf } = await withCallback();
    const [revoked, kept] = [await agentOf(owner), await agentOf(owner)];
    let late = kept;
    during(async () => {
      late = await agentOf(owner);
      during(() => other.revoke(revoked.id, "A test."));
    });
    expect((await issuer.renew(owner.id)).resigned.map(({ id }) => id)).toEqual([kept.id, late.id]);
  });

  test("a revocation can be published, and the slower publish does not undo it", async () => {
    const { issuer, site, during, other, owner } = await withCallback();
    during(() => Promise.all([other.revoke(owner.id, "A test."), other.publish(site)]));
    await issuer.publish(site);
    expect(codesOf(await verifierOn(site).verify(owner.token))).toEqual(["status revoked"]);
  });

  test("a status can change every time, and the publish still ends, with what came before it", async () => {
    const { issuer, site, during, other, owner } = await withCallback();
    const { id } = await issuer.issue(developer());
    let changes = 0;
    const change = () => {
      during(change, 1);
      return other[changes++ % 2 ? "reinstate" : "suspend"](id, "A test.");
    };
    await issuer.revoke(owner.id, "A test.");
    during(change);
    await issuer.publish(site);
    expect(changes).toBe(4);
    expect(codesOf(await verifierOn(site).verify(owner.token))).toEqual(["status revoked"]);
  });

  test("close waits for the action", async () => {
    const { issuer, during } = await withCallback();
    during(() => nextTurn());
    const [issued] = await Promise.all([issuer.issue(developer()), issuer.close()]);
    expect(issued.status).toBe("active");
    await expect(issuer.list()).rejects.toMatchObject({ code: "store-closed" });
  });
});

test("re-signing lets a revocation through, keeps each batch, and resumes", async () => {
  const { issuer, store } = await newIssuer();
  const issued = await Promise.all(
    Array.from({ length: 28 }, () => issuer.issue(developer(), { sdJwt: true })),
  );
  const { key, during } = remoteKey();
  const other = await opened(store);
  during(() => other.revoke(issued[3].id, "A test."), 10);
  during(() => Promise.reject(new Error("Down.")), 26);
  await expect(issuer.rotateKey({ key, resign: true })).rejects.toThrow("Down.");
  expect((await issuer.list()).filter((each) => each.key === "key-2")).toHaveLength(24);
  expect((await issuer.resign()).resigned.map(({ id }) => id)).toEqual(issued.slice(25).map(({ id }) => id));
});

test("a renewal whose callback fails among the agents changes nothing", async () => {
  const { issuer, during, owner, agentOf } = await withCallback();
  await Promise.all([agentOf(owner), agentOf(owner)]);
  const before = await issuer.list();
  during(() => Promise.reject(new Error("Down.")), 4);
  await expect(issuer.renew(owner.id)).rejects.toThrow("Down.");
  expect(await issuer.list()).toEqual(before);
});

test("a revocation goes ahead of a backlog of other actions", async () => {
  const { issuer } = await newIssuer();
  const { id } = await issuer.issue(developer());
  // Two changes at once open a second connection to PostgreSQL, on which a revocation then runs beside the backlog.
  await Promise.allSettled([1, 2].map(() => issuer.reinstate(id, "A test.")));
  const backlog = Array.from({ length: 5 }, () => issuer.issue(developer()));
  await nextTurn();
  await issuer.revoke(id, "A test.");
  await Promise.all(backlog);
  const place = (await issuer.log()).findIndex(({ action }) => action === "revoke");
  expect(place).toBeOneOf(ON_POSTGRES ? [2, 3, 4, 5] : [2]);
});

test.skipIf(ON_POSTGRES).each([
  ["reads", "BEGIN; SELECT 1 FROM log"],
  ["writes", "BEGIN EXCLUSIVE"],
])("while another connection %s, the event loop runs, and actions wait their turn", async (_, begin) => {
  const { issuer, store } = await newIssuer();
  const { id } = await issuer.issue(developer());
  const holder = new Libsql(join(store, "issuer.db"));
  holder.exec(begin);
  let isDone = false;
  const revoking = issuer.revoke(id, "A test.").finally(() => {
    isDone = true;
  });
  const waiting = Promise.all([revoking, opened(store)]);
  for (let turn = 0; turn < 10; turn++) await sleep(2);
  expect(isDone).toBe(false);
  holder.close();
  expect((await waiting)[0].affected).toMatchObject([{ status: "revoked" }]);
});
