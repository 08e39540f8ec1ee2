import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { folder } from "../../packages/cli/test/beltic.js";
import { claimsOf, newIssuer, ON_POSTGRES, placesOf, querySql, runSql } from "./kit.js";

const scratch = mkdtempSync(join(tmpdir(), "beltic-worker-"));
const WORKER = join(scratch, "worker.js");
const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

// Merged into a few files it starts several times faster, and it is started over fifty times.
beforeAll(async () => {
  symlinkSync(pathOf("../../packages/issuer/node_modules"), join(scratch, "node_modules"));
  const options = { bundle: true, format: "esm", platform: "node", external: ["libsql", "pg"] } as const;
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  // Splitting keeps each database's driver out of a worker that uses the other.
  await build({ ...options, splitting: true, entryPoints: [pathOf("worker.js")], outdir: scratch });
});
afterAll(() => rmSync(scratch, { recursive: true }));

/** On a disk a commit takes long enough for another process, or a kill, to come in the middle of it. */
const newIssuerOnDisk = () => newIssuer({}, folder());

/** Starts worker.js, and waits until it has opened the store. It begins its job at `go`. */
async function startWorker(store: string, job: "issue" | "cascade") {
  const child = spawn(process.execPath, [WORKER, JSON.stringify(placesOf(store)), job], {
    stdio: ["pipe", "pipe", "inherit"],
    env: {},
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = once(child, "close");
  const lines = createInterface(child.stdout);
  const acknowledged = [];
  const nextLine = () => Promise.race([once(lines, "line"), ended]);
  await nextLine();
  lines.on("line", (line) => acknowledged.push(JSON.parse(line)));
  return { child, ended, acknowledged, nextLine, go: () => child.stdin.end("go") };
}

test("four processes that issue at once never share an index, and roll a list over once", async () => {
  const { issuer, store } = await newIssuerOnDisk();
  // With so few indexes, a choice that was not made under the lock would be sure to collide.
  runSql(store, "UPDATE lists SET free = 80");
  const workers = await Promise.all([1, 2, 3, 4].map(() => startWorker(store, "issue")));
  for (const { go } of workers) go();
  for (const { ended } of workers) expect(await ended).toEqual([0, null]);

  const ids = workers.flatMap(({ acknowledged }) => acknowledged.map(({ issued }) => issued));
  const entries = await Promise.all(
    ids.map(async (id) => claimsOf((await issuer.get(id)).token).vc.status[0].id),
  );
  expect(new Set(entries).size).toBe(100);
  expect(["-1.jwt", "-2.jwt"].map((list) => entries.filter((id) => id.includes(list)).length)).toEqual([
    80, 20,
  ]);
});

test("a process killed at 50 random points loses nothing that it acknowledged, and leaves no half cascade", async () => {
  const { issuer, store } = await newIssuerOnDisk();
  // Counting its acknowledgements first spreads the kills over all five actions, however fast the machine.
  const points = fc.sample(fc.noBias(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.nat(8))), {
    seed: 7,
    numRuns: 50,
  });
  const acknowledged = [];
  let next = startWorker(store, "cascade");
  for (const [round, [actions, delay]] of points.entries()) {
    const worker = await next;
    if (round + 1 < points.length) next = startWorker(store, "cascade");
    worker.go();
    while (worker.acknowledged.length < actions && worker.child.stdout.readable) await worker.nextLine();
    if (delay > 0) await sleep(delay);
    worker.child.kill("SIGKILL");
    expect(await worker.ended).toEqual([null, "SIGKILL"]);
    acknowledged.push(...worker.acknowledged);
  }

  // No worker touches an earlier one's credentials, so whatever a kill broke is still there to be found.
  const stored = await issuer.list();
  const statusOf = new Map(stored.map(({ id, status }) => [id, status]));
  for (const { issued, signature, suspended, revoked } of acknowledged) {
    if (issued) expect((await issuer.get(issued)).token.split(".")[2]).toBe(signature);
    if (suspended) expect(["suspended", "revoked"]).toContain(statusOf.get(suspended));
    if (revoked) expect(statusOf.get(revoked)).toBe("revoked");
  }
  expect(acknowledged.filter(({ revoked }) => revoked).length).toBeGreaterThan(0);
  expect(stored.filter(({ developer, status }) => developer && status !== statusOf.get(developer))).toEqual(
    [],
  );
  const history = {
    active: ["issue"],
    suspended: ["issue", "suspend"],
    revoked: ["issue", "suspend", "revoke"],
  };
  const log = await issuer.log();
  for (const { id, status } of stored)
    expect(log.filter(({ credential }) => credential === id).map(({ action }) => action)).toEqual(
      history[status],
    );
  expect(querySql(store, "SELECT sum(size - free) AS used FROM lists")).toEqual([{ used: stored.length }]);
  if (!ON_POSTGRES) expect(querySql(store, "PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
});
