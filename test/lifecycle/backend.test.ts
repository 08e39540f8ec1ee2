import { readFileSync } from "node:fs";
import { getBackend } from "@beltic/issuer/internal";
import { createVerifier } from "@beltic/verify";
import { describe, expect, test } from "vitest";
import { codesOf } from "../verification/kit.js";
import {
  agent,
  BASE_URL,
  claimsOf,
  daysOn,
  developer,
  ISSUER,
  newIssuer,
  opened,
  remoteKey,
  runSql,
} from "./kit.js";

const REVOCATIONS = `${BASE_URL}/status/revocation-1.jwt`;

async function newBackend(options = {}) {
  const kit = await newIssuer(options);
  const backend = getBackend(kit.issuer);
  /** What a new verifier finds, given the backend's documents. */
  async function verdict({ token }) {
    const { documents } = await backend.readDocuments();
    const fetch = async (url: string) => new Response(documents.get(url));
    const verifier = createVerifier({ trustedIssuers: [ISSUER], fetch, now: () => kit.clock.now });
    return codesOf(await verifier.verify(token)).join() || "valid";
  }
  return { ...kit, backend, verdict };
}

describe("work that joins an action", () => {
  const note = (name: string) => (tx) => tx.defer(tx.db.insertInto("revisions").values({ name }));
  const countNotes = async (backend, name: string) =>
    (
      await backend.read(({ db }) =>
        db.selectFrom("revisions").selectAll().where("name", "=", name).execute(),
      )
    ).length;

  test("commits with a whole cascade, whose entries name who acted", async () => {
    const { issuer, backend, agentOf } = await newBackend();
    const owner = await issuer.issue(developer());
    await agentOf(owner);
    const after = (tx, { affected }) => note(`${affected.length} revoked`)(tx);
    await backend.act({ actor: "Compliance", after }).revoke(owner.id, "A test.");
    expect(await countNotes(backend, "2 revoked")).toBe(1);
    expect((await issuer.log()).map(({ actor }) => actor).slice(-3)).toEqual([
      undefined,
      "Compliance",
      "Compliance",
    ]);
  });

  test("undoes the action when a row of its own is a duplicate", async () => {
    const { issuer, backend } = await newBackend();
    const after = (tx) => tx.defer(tx.db.insertInto("revisions").values({ number: 1, name: "again" }));
    await expect(backend.act({ before: note("before"), after }).issue(developer())).rejects.toThrow(
      /unique constraint/i,
    );
    expect([await issuer.list(), await countNotes(backend, "before")]).toEqual([[], 0]);
    expect((await issuer.issue(developer())).status).toBe("active");
  });

  test("is kept once when the action has to start again", async () => {
    const { key, during } = remoteKey();
    const { issuer, store, backend } = await newBackend({ key });
    runSql(store, "UPDATE lists SET free = 1");
    during(() => issuer.issue(developer()));
    await backend.act({ before: note("hook"), after: note("hook") }).issue(developer());
    expect(await countNotes(backend, "hook")).toBe(2);
  });
});

test("actions that run side by side share no index, and leave no agent of a revoked developer standing", async () => {
  const { issuer, store, backend } = await newBackend();
  runSql(store, "UPDATE lists SET free = 12");
  const owners = await Promise.all([1, 2, 3].map(() => issuer.issue(developer())));
  const actions = backend.act({});
  const addAgent = ({ id }) => actions.issue(agent({ developerCredentialId: id }));
  const race = async (owner) => {
    const attempts = [1, 2, 3, 4, 5, 6].map(() => addAgent(owner));
    const settled = Promise.allSettled(attempts);
    await Promise.any(attempts);
    await actions.revoke(owner.id, "A test.");
    return settled;
  };
  const outcomes = (await Promise.all(owners.map(race))).flat();
  for (const { reason } of outcomes.filter(({ status }) => status === "rejected"))
    expect(reason).toMatchObject({ findings: [{ code: "developer-unfit" }] });
  const stored = await Promise.all((await issuer.list()).map(({ id }) => issuer.get(id)));
  expect(stored.filter(({ status }) => status !== "revoked")).toEqual([]);
  expect(new Set(stored.map(({ token }) => claimsOf(token).vc.status[0].id)).size).toBe(stored.length);
});

test("checking a manifest finds what issuing would, and neither signs nor stores", async () => {
  const { key, during } = remoteKey();
  const { issuer, backend } = await newBackend({ key });
  during(() => Promise.reject(new Error("Signed.")));
  const stale = developer({ sanctionsScreeningLastChecked: "2026-01-05" });
  const { findings } = await issuer.issue(stale).catch((error) => error);
  expect(await backend.check(stale)).toEqual({ type: "developer-v1", errors: [], warnings: findings });
  expect(await backend.check(agent())).toMatchObject({
    type: "agent-v1",
    errors: [{ code: "developer-unfit" }],
  });
  expect(await backend.check({})).toMatchObject({ type: undefined, errors: [{ code: "unknown-type" }] });
  expect(await issuer.list()).toEqual([]);
});

describe("pages", () => {
  test("give each item once, newest first, though more are added between them", async () => {
    const { issuer, backend } = await newBackend();
    const ids = (await Promise.all([1, 2, 3, 4].map(() => issuer.issue(developer()))))
      .map(({ id }) => id)
      .reverse();
    const first = await backend.pageCredentials({ limit: 2 });
    const entries = await backend.pageLog({ action: "issue", limit: 3 });
    await issuer.issue(developer());
    const second = await backend.pageCredentials({ limit: 2, cursor: first.next });
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
    expect(second).not.toHaveProperty("next");
    const rest = await backend.pageLog({ action: "issue", cursor: entries.next });
    expect([...entries.items, ...rest.items].map(({ credential }) => credential)).toEqual(ids);
    await expect(backend.pageLog({ cursor: "x" })).rejects.toMatchObject({ code: "invalid-option" });
  });

  test("are searched by text that stays text", async () => {
    const { issuer, backend } = await newBackend();
    const { id } = await issuer.issue(developer({ subjectDid: "did:web:Some_Shop.example" }));
    await issuer.issue(developer({ subjectDid: "did:web:some-shop.example" }));
    await backend.act({ actor: "O'Neil" }).suspend(id, "A test.");
    const find = async (filter) => (await backend.pageCredentials(filter)).items.map((each) => each.id);
    for (const filter of [
      { search: "SOME_s" },
      { search: id.slice(0, 13).toUpperCase() },
      { status: "suspended" },
    ])
      expect(await find(filter)).toEqual([id]);
    for (const search of ["%", "!", "\\", "' or 1=1 --", "some\0"])
      expect(await find({ search }), search).toEqual([]);
    expect((await backend.pageLog({ actor: "O'Neil" })).items).toMatchObject([{ action: "suspend" }]);
  });
});

describe("the live documents", () => {
  test("are those of a publish, and the same on every host until something is withdrawn", async () => {
    const { issuer, store, site, clock, backend, verdict } = await newBackend({ algorithm: "ES256" });
    const other = await opened(store);
    const first = await backend.readDocuments();
    const files = await issuer.publish(site);
    expect(files.map(({ url }) => url)).toEqual([...first.documents.keys()]);
    expect(readFileSync(files[0].path, "utf8")).toBe(first.documents.get(files[0].url));

    const issued = await issuer.issue(developer());
    clock.now = daysOn(1);
    expect(await getBackend(other).readDocuments()).toEqual(first);
    const verdicts = [await verdict(issued)];
    for (const change of ["suspend", "reinstate", "revoke"]) {
      await other[change](issued.id, "A test.");
      verdicts.push(await verdict(issued));
    }
    expect(verdicts).toEqual(["valid", "status suspended", "valid", "status revoked"]);
    expect((await backend.readDocuments()).revision).not.toBe(first.revision);
  });

  test("follow the keys", async () => {
    const { issuer, verdict } = await newBackend();
    const old = await issuer.issue(developer());
    expect(await verdict(old)).toBe("valid");
    await issuer.rotateKey();
    expect(await verdict(await issuer.issue(developer()))).toBe("valid");
    await issuer.retireKey();
    expect(await verdict(old)).toMatch(/^key /);
  });

  test("end an overlap on time and for good, and are never dated before earlier ones", async () => {
    const { issuer, site, clock, backend, verdict } = await newBackend();
    const readDate = async () => claimsOf((await backend.readDocuments()).documents.get(REVOCATIONS)).iat;
    const old = await issuer.issue(developer());
    const { id } = await issuer.renew(old.id, { overlapDays: 2 });
    expect(await verdict(old)).toBe("valid");
    clock.now = daysOn(2);
    expect(await verdict(old)).toBe("status suspended");
    const dates = [await readDate()];

    clock.now = daysOn(1);
    await issuer.suspend((await issuer.issue(developer())).id, "A test.");
    expect((await issuer.get(old.id)).status).toBe("superseded");
    dates.push(await readDate());
    const { path } = (await issuer.publish(site)).find(({ url }) => url === REVOCATIONS);
    dates.push(claimsOf(readFileSync(path, "utf8")).iat);
    await issuer.revoke(id, "A test.");
    dates.push(await readDate());
    expect(dates.map((date) => date - dates[0])).toEqual([0, 1, 2, 3]);
  });

  test("of a slow host do not replace later ones", async () => {
    const { key, during } = remoteKey();
    const { issuer, store, backend, verdict } = await newBackend({ key });
    const other = getBackend(await opened(store, { externalKeys: [key] }));
    const issued = await issuer.issue(developer());
    let later: unknown;
    during(async () => {
      await issuer.revoke(issued.id, "A test.");
      later = await other.readDocuments();
    });
    expect(await backend.readDocuments()).toEqual(later);
    expect(await verdict(issued)).toBe("status revoked");
  });

  test("are withheld when the store has lost a revocation", async () => {
    const { issuer, store, backend } = await newBackend();
    await backend.readDocuments();
    await issuer.revoke((await issuer.issue(developer())).id, "A test.");
    runSql(store, "UPDATE credentials SET revoked_at = NULL");
    await expect(backend.readDocuments()).rejects.toMatchObject({ code: "store-damaged" });
  });
});
