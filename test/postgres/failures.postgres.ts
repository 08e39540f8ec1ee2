import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { initIssuer } from "@beltic/issuer";
import { getBackend } from "@beltic/issuer/internal";
import { createApiKey } from "@beltic/server";
import { createVerifier } from "@beltic/verify";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { startPostgres } from "../../scripts/postgres.js";
import { spawnServer } from "../../scripts/service.js";
import { NOW } from "../credentials/variants.js";
import { agent, BASE_URL, claimsOf, developer, folder, ISSUER } from "../lifecycle/kit.js";
import { codesOf } from "../verification/kit.js";

const REQUESTS = 2000;
const CALLERS = 12;
/** Each kind of request, with its share of the whole. */
const MIX = {
  developer: 3,
  agent: 8,
  application: 1,
  renew: 1,
  suspend: 2,
  reinstate: 2,
  revoke: 1,
  read: 1,
  list: 1,
};
const REASON = { reason: "A test." };

async function startHosts() {
  const [database, root] = [await startPostgres(), folder()];
  onTestFinished(database.remove);
  const places = { store: database.url, keys: join(root, "keys") };
  const issuer = await initIssuer({ ...places, did: ISSUER, url: BASE_URL, now: () => NOW });
  onTestFinished(() => issuer.close());
  // With so few indexes, draws collide all the time, and the list rolls over.
  await database.run("UPDATE beltic.lists SET free = 400");
  const start = async () => {
    const server = await spawnServer({ ...places, "mail-dir": join(root, "mail"), now: NOW.toISOString() });
    onTestFinished(server.kill);
    return server;
  };
  const { key } = await createApiKey(issuer, { role: "admin", name: "Test" });
  return { database, issuer, key, start, servers: await Promise.all([start(), start()]) };
}

test("two servers lose nothing and do nothing twice, while one is killed and the database crashes", async () => {
  const { database, issuer, key, start, servers } = await startHosts();
  const seen = { refusedConnections: 0, unavailable: 0, replays: 0 };

  /** Asks until a server gives a final answer, each time on the other host and with the same Idempotency-Key. */
  async function ask(name: string, host: number, path: string, body?: object) {
    const headers = { authorization: `Bearer ${key}`, "idempotency-key": name };
    for (let attempt = host; ; attempt++) {
      const init = { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) };
      const answer = await fetch(servers[attempt % 2].url + path, init)
        .then(async (response) => ({
          status: response.status,
          headers: response.headers,
          text: await response.text(),
        }))
        .catch(() => undefined);
      if (answer?.headers.has("idempotent-replayed")) seen.replays += 1;
      if (answer && answer.status !== 503) return answer;
      seen[answer ? "unavailable" : "refusedConnections"] += 1;
      await sleep(50);
    }
  }

  const [developers, issued, revoked, applications] = [[], [], new Set<string>(), []];
  async function play(number: number, kind: string, pick: number) {
    /** One request in ten is sent to both hosts at once, as by a client that gave up waiting. */
    async function post(path: string, body: object, refusal?: number) {
      const hosts = number % 10 === 0 ? [0, 1] : [number];
      const answers = await Promise.all(hosts.map((host) => ask(`${number} ${path}`, host, path, body)));
      const granted = answers.filter(({ status }) => status !== refusal);
      for (const { status, text } of granted) expect([status < 300, text]).toEqual([true, granted[0].text]);
      return granted[0] && JSON.parse(granted[0].text);
    }
    // Few developers are in play at a time, so that requests meet on them.
    const owner = developers.at(-1 - (pick % Math.min(developers.length, 6)));
    const keep = (credential) => {
      if (!credential) return;
      issued.push(credential);
      if (credential.type === "developer-v1") developers.push(credential.id);
    };
    switch (owner ? kind : "developer") {
      case "developer":
        return keep(await post("/v1/credentials", { manifest: developer() }));
      case "agent":
        return keep(
          await post("/v1/credentials", { manifest: agent({ developerCredentialId: owner }) }, 422),
        );
      case "application": {
        const { id, claims } = await post("/v1/applications", { manifest: developer() });
        applications.push(id);
        // Every developer here has the same subject, of which a reviewer is warned.
        const approval = { findings: claims, acceptWarnings: true };
        const { token } = await post(`/v1/applications/${id}/approve`, approval);
        return keep({ id: claimsOf(token).jti, type: "developer-v1", token });
      }
      case "renew":
        return keep(await post(`/v1/credentials/${owner}/renew`, {}, 409));
      case "revoke":
        for (const { id } of (await post(`/v1/credentials/${owner}/revoke`, REASON)).affected)
          revoked.add(id);
        return revoked.add(owner);
      case "read":
        return expect((await ask("", number, `/v1/credentials/${owner}`)).status).toBe(200);
      case "list": {
        const known = [...revoked];
        const { revokedCredentials } = JSON.parse((await ask("", number, "/status/revoked.json")).text);
        return expect(known.filter((id) => !revokedCredentials.includes(id))).toEqual([]);
      }
      default:
        await post(`/v1/credentials/${owner}/${kind}`, REASON, 409);
    }
  }

  // No caller waits for a disaster to end, so each strikes with requests under way.
  const disasters = {
    500: async () => {
      await servers[0].kill();
      servers[0] = await start();
    },
    1200: async () => {
      await database.crash();
      await sleep(300);
      await database.start();
    },
  };
  const kinds = fc.oneof(
    ...Object.entries(MIX).map(([kind, weight]) => ({ arbitrary: fc.constant(kind), weight })),
  );
  const plan = fc.sample(fc.noBias(fc.tuple(kinds, fc.nat(999))), { seed: 18, numRuns: REQUESTS }).entries();
  const struck = [];
  await Promise.all(
    Array.from({ length: CALLERS }, async () => {
      for (const [number, [kind, pick]] of plan) {
        struck.push(disasters[number]?.());
        await play(number, kind, pick);
      }
    }),
  );
  await Promise.all(struck);
  for (const [name, count] of Object.entries(seen)) expect(count, name).toBeGreaterThan(0);

  // Every request was repeated until it was answered, so the store holds exactly what was acknowledged.
  const stored = await issuer.list();
  const byId = new Map(stored.map((each) => [each.id, each]));
  expect([...byId.keys()].sort()).toEqual(issued.map(({ id }) => id).sort());
  expect([...revoked].filter((id) => byId.get(id).status !== "revoked")).toEqual([]);
  const rows = await getBackend(issuer).read(({ db }) =>
    db.selectFrom("applications").select(["id", "status"]).execute(),
  );
  expect(rows.map(({ id, status }) => `${id} ${status}`).sort()).toEqual(
    applications.map((id) => `${id} approved`).sort(),
  );

  const entries = issued.map(({ token }) => claimsOf(token).vc.status[0].id);
  expect(new Set(entries).size).toBe(issued.length);
  expect(entries.filter((id) => id.includes("-1.jwt"))).toHaveLength(400);

  // A developer's status has reached its agents and the credential that it renewed.
  const withdrawn = (id: string, statuses: string[]) => statuses.includes(byId.get(id)?.status);
  const dependants = stored.flatMap(({ id, status, developer, renewedBy }) => ({
    id,
    status,
    on: developer ?? renewedBy,
  }));
  const cascades = [["revoked"], ["revoked", "suspended"]].map((statuses) => {
    const reached = dependants.filter(({ on }) => withdrawn(on, statuses));
    expect(reached.filter(({ status }) => !statuses.includes(status))).toEqual([]);
    return reached.length;
  });
  expect([cascades[0] > 50, cascades[1] > cascades[0]]).toEqual([true, true]);

  // The log and the outbox were written with each action, and verifiers of either host agree with the store.
  const logged = (await issuer.log())
    .filter(({ action }) => action === "revoke")
    .map(({ credential }) => credential);
  const mailed = await getBackend(issuer).read(({ db }) =>
    db.selectFrom("outbox").select("about").where("kind", "=", "revoke").execute(),
  );
  const ended = stored
    .filter(({ status }) => status === "revoked")
    .map(({ id }) => id)
    .sort();
  expect([logged.sort(), mailed.map(({ about }) => about).sort()]).toEqual([ended, ended]);
  for (const { url } of servers) {
    const verifier = createVerifier({
      trustedIssuers: [ISSUER],
      fetch: (each) => fetch(each.replace(BASE_URL, url)),
      now: () => NOW,
    });
    for (const { id, token } of issued) {
      const { status } = byId.get(id);
      expect(codesOf(await verifier.verify(token))[0], id).toBe(
        status === "active" ? undefined : `status ${status}`,
      );
    }
  }
});
