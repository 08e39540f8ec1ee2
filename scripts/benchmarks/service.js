// Two servers on one PostgreSQL, beside the library on SQLite, and with 100,000 credentials stored. The client, the
// servers and the database share this machine. It fails when a target is missed.
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { Agent, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { initIssuer, migrateStore } from "../../packages/issuer/dist/index.js";
import { startPostgres } from "../postgres.js";
import { spawnServer } from "../service.js";
import { root } from "../workspace.js";
import { fillStore } from "./support/full-store.js";

const STORED = 100_000;
const CALLERS = 16;
const ROUNDS = 5;
const ISSUES_A_ROUND = 600;
const NOW = "2026-12-01T00:00:00Z";

const manifest = JSON.parse(readFileSync(join(root, "examples/developer/corporation.json"), "utf8"));
const body = JSON.stringify({ manifest });
const scratch = mkdtempSync(join(tmpdir(), "beltic-benchmark-"));
const agent = new Agent({ keepAlive: true });
/** @type {(() => unknown)[]} */
const cleanUps = [() => rmSync(scratch, { recursive: true })];

/** @typedef {{ name: string, issue(caller: number): Promise<unknown>, signal?(name: NodeJS.Signals): void }} Contestant */

/** @param {string} name */
async function initOnSqlite(name) {
  const identity = { did: "did:web:issuer.example", url: "https://issuer.example" };
  const issuer = await initIssuer({ store: join(scratch, name), ...identity, now: () => new Date(NOW) });
  cleanUps.push(() => issuer.close());
  return issuer;
}

/**
 * Starts two servers on a database of their own, with PostgreSQL's default settings.
 * @param {string} name
 * @param {number} stored
 * @returns {Promise<Contestant>}
 */
async function startService(name, stored) {
  await fillStore(await initOnSqlite(name), manifest, stored);
  const database = await startPostgres();
  cleanUps.push(database.remove);
  await migrateStore({ store: join(scratch, name), to: database.url });
  const creation = ["issuer", "api-key", "create", "--role", "admin", "--name", "Benchmark"];
  const command = [join(root, "scripts/beltic.js"), ...creation, "--store", database.url];
  const key = String(execFileSync(process.execPath, command, { stdio: "pipe" })).trim();
  await database.run("VACUUM ANALYZE", "CHECKPOINT");

  const flags = {
    store: database.url,
    keys: join(scratch, name, "keys"),
    "mail-dir": join(scratch, name, "mail"),
    now: NOW,
  };
  const servers = [await spawnServer(flags), await spawnServer(flags)];
  cleanUps.push(...servers.map(({ kill }) => kill));
  /** @param {NodeJS.Signals} signalName */
  const signal = (signalName) => servers.map(({ child }) => child.kill(signalName));
  signal("SIGSTOP");
  return { name, signal, issue: (caller) => post(`${servers[caller % 2]?.url}/v1/credentials`, key) };
}

/** Asks as a careful client does, with an Idempotency-Key. @param {string} url @param {string} key */
async function post(url, key) {
  const headers = { authorization: `Bearer ${key}`, "idempotency-key": randomUUID() };
  const [response] = await once(request(url, { method: "POST", agent, headers }).end(body), "response");
  await once(response.resume(), "end");
  if (response.statusCode !== 201) throw new Error(`A server answered ${response.statusCode}.`);
}

/**
 * Issues some credentials. Servers run only in their own turn, so that their mail takes no time from another.
 * @param {Contestant} contestant
 * @param {number} callers
 * @param {number} count
 */
async function takeTurn({ issue, signal }, callers, count) {
  signal?.("SIGCONT");
  /** @type {number[]} */
  const times = [];
  let left = count;
  const start = performance.now();
  await Promise.all(
    Array.from({ length: callers }, async (_, caller) => {
      while (left-- > 0) {
        const asked = performance.now();
        await issue(callers > 1 ? caller : left);
        times.push(performance.now() - asked);
      }
    }),
  );
  const rate = count / ((performance.now() - start) / 1000);
  // A server that wakes would close them as idle, under the next request.
  agent.destroy();
  signal?.("SIGSTOP");
  return { rate, latency: median(times) };
}

/** @param {number[]} values */
function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

try {
  const library = await initOnSqlite("library");
  const contestants = [
    { name: "The library on SQLite", issue: () => library.issue(manifest) },
    await startService("Two servers on PostgreSQL", 1),
    await startService(`The same with ${STORED.toLocaleString("en")} stored`, STORED),
  ];
  for (const each of contestants) await takeTurn(each, CALLERS, 2 * ISSUES_A_ROUND);

  // They take turns, so that a busy machine slows all alike.
  /** @type {({ each: Contestant } & Record<"busy" | "alone", Awaited<ReturnType<typeof takeTurn>>>)[]} */
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const each of contestants)
      rounds.push({
        each,
        busy: await takeTurn(each, CALLERS, ISSUES_A_ROUND),
        alone: await takeTurn(each, 1, 40),
      });
  }
  const [sqlite, empty, full] = contestants.map((contestant) => {
    const own = rounds.filter(({ each }) => each === contestant);
    const rate = median(own.map(({ busy }) => busy.rate));
    const [busy, alone] = [
      median(own.map(({ busy }) => busy.latency)),
      median(own.map(({ alone }) => alone.latency)),
    ];
    console.log(
      `${contestant.name}: ${rate.toFixed(0)} a second; ${busy.toFixed(1)} ms with ${CALLERS} callers, ${alone.toFixed(1)} ms with one`,
    );
    return { rate, busy, alone };
  });
  if (!sqlite || !empty || !full) throw new Error("A contestant has no result.");
  const [speed, slowdown] = [
    empty.rate / sqlite.rate,
    Math.max(full.busy / empty.busy, full.alone / empty.alone),
  ];
  console.log(
    `The servers issue ${speed.toFixed(2)} times as many, and take ${slowdown.toFixed(2)} times as long when full.`,
  );
  if (speed < 1 || slowdown > 2) {
    console.error(
      "error: The servers must issue at least as many a second, and take at most twice as long when full.",
    );
    process.exitCode = 1;
  }
} finally {
  agent.destroy();
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
}
