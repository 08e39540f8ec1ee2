// What 100,000 stored credentials do to the cost of issuing one, and of publishing. It fails when a target is missed.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { initIssuer } from "../../packages/issuer/dist/index.js";
import { root } from "../workspace.js";
import { fillStore } from "./support/full-store.js";

const STORED = 100_000;
const NOW = "2026-12-01T00:00:00Z";
const MANIFEST = join(root, "examples/developer/corporation.json");

const manifest = JSON.parse(readFileSync(MANIFEST, "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "beltic-benchmark-"));

/** @param {string} name */
async function storeCalled(name) {
  const store = join(scratch, name);
  const identity = { did: "did:web:issuer.example", url: "https://issuer.example" };
  const issuer = await initIssuer({ store, ...identity, now: () => new Date(NOW) });
  const command = [join(root, "scripts/beltic.js"), "issuer"];
  /** @param {string[]} args */
  const beltic = (...args) =>
    execFileSync(process.execPath, [...command, ...args, "--store", store, "--now", NOW], { stdio: "pipe" });
  return { store, site: `${store}-site`, file: join(store, "issuer.db"), issuer, beltic };
}

/**
 * Prints the median time of an action in each store. They take turns, so that a busy machine slows both alike.
 * @param {string} name
 * @param {number} runs
 * @param {Awaited<ReturnType<typeof storeCalled>>[]} stores
 * @param {(store: (typeof stores)[number]) => unknown} action
 */
async function measure(name, runs, stores, action) {
  const samples = stores.map((store) => ({ store, times: /** @type {number[]} */ ([]) }));
  for (let run = 0; run < runs; run++) {
    for (const { store, times } of samples) {
      const start = performance.now();
      await action(store);
      times.push(performance.now() - start);
    }
  }
  const [empty = NaN, full = NaN] = samples.map(({ times }) => times.sort((a, b) => a - b)[runs >> 1]);
  console.log(
    `${name}: ${empty.toFixed(1)} ms empty, ${full.toFixed(1)} ms full, ${(full / empty).toFixed(2)} times`,
  );
  return { empty, full };
}

try {
  const [empty, full] = [await storeCalled("empty"), await storeCalled("full")];
  await fillStore(full.issuer, manifest, STORED);
  console.log(
    `${(await full.issuer.list()).length} credentials take ${Math.round(statSync(full.file).size / 1e6)} MB.`,
  );

  const stores = [empty, full];
  const issuing = [
    await measure("issuer.issue", 201, stores, ({ issuer }) => issuer.issue(manifest)),
    await measure("beltic issuer issue", 11, stores, ({ beltic }) => beltic("issue", MANIFEST)),
  ];
  const publishing = [
    await measure("issuer.publish", 11, stores, ({ issuer, site }) => issuer.publish(site)),
    await measure("beltic issuer publish", 11, stores, ({ beltic, site }) =>
      beltic("publish", "--out", site),
    ),
  ];
  for (const { issuer } of stores) await issuer.close();
  if (
    !issuing.every((each) => each.full <= 2 * each.empty) ||
    !publishing.every((each) => each.full < 5000)
  ) {
    console.error(
      "error: Issuing must cost at most twice as much in the full store, and publishing under 5 s.",
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
