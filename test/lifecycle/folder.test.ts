import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import {
  backUp,
  claimsOf,
  daysOn,
  developer,
  flagsOf,
  newIssuer,
  ON_POSTGRES,
  opened,
  runSql,
  toFormat1,
} from "./kit.js";

const FILES = [
  ".well-known/did.json",
  ".well-known/jwks.json",
  "status/revocation-1.jwt",
  "status/suspension-1.jwt",
  "status/revoked.json",
];
const contents = (site: string) => FILES.map((name) => readFileSync(join(site, name), "utf8"));
const conflict = (cause: string) => ({ code: "folder-conflict", message: expect.stringContaining(cause) });

/** A store with two keys, an active and a suspended credential, and a backup of it. */
async function backedUp() {
  const kit = await newIssuer();
  const { issuer, store, site } = kit;
  const [active, suspended] = [await issuer.issue(developer()), await issuer.issue(developer())];
  await issuer.suspend(suspended.id, "A test.");
  await issuer.rotateKey();
  await issuer.publish(site);
  return { ...kit, active, suspended, backup: backUp(store) };
}

describe("an older copy of the store", () => {
  test.each([
    ["a revocation", "make valid again", ({ issuer, active }) => issuer.revoke(active.id, "A test.")],
    ["a suspension", "newer copy", ({ issuer, active }) => issuer.suspend(active.id, "A test.")],
    ["a reinstatement", "newer copy", ({ issuer, suspended }) => issuer.reinstate(suspended.id, "A test.")],
    ["a new credential", "newer copy", ({ issuer }) => issuer.issue(developer())],
    ["a new key", "has a key that this store does not know", ({ issuer }) => issuer.rotateKey()],
    ["a key's retirement", "has retired key-1", ({ issuer }) => issuer.retireKey()],
  ])("does not publish over %s, however much it has done since", async (_, cause, change) => {
    const kit = await backedUp();
    await change(kit);
    await kit.issuer.publish(kit.site);
    const before = contents(kit.site);
    const older = await opened(kit.backup, { now: () => daysOn(1) });
    for (const _ of [1, 2]) await older.issue(developer());
    await expect(older.publish(kit.site)).rejects.toMatchObject(conflict(cause));
    expect(contents(kit.site)).toEqual(before);
  });

  test("publishes when it has missed nothing but publishes, with a later date than theirs", async () => {
    const { issuer, site, clock, backup } = await backedUp();
    clock.now = daysOn(1);
    await issuer.publish(site);
    await (await opened(backup)).publish(site);
    expect(claimsOf(contents(site)[2]).iat).toBe(daysOn(1).getTime() / 1000 + 1);
  });

  test("is stopped by the legacy list alone", async () => {
    const { issuer, site, backup, active } = await backedUp();
    await issuer.suspend(active.id, "A test.");
    await issuer.publish(site);
    for (const name of FILES.slice(0, 4)) rmSync(join(site, name));
    await expect((await opened(backup)).publish(site)).rejects.toMatchObject(
      conflict(`withdraws ${active.id}`),
    );
  });

  test.skipIf(ON_POSTGRES).each([
    [
      "a suspension in the same second",
      0,
      "make valid again",
      ({ issuer, active }) => issuer.suspend(active.id, "A test."),
    ],
    ["a later publish", 1, "newer copy", ({ issuer }) => issuer.issue(developer())],
  ])("does not publish over %s whose lists have no revision", async (_, day, cause, change) => {
    const kit = await backedUp();
    await change(kit);
    await kit.issuer.close();
    for (const store of [kit.store, kit.backup]) toFormat1(store);
    rmSync(kit.site, { recursive: true });
    const current = await opened(kit.store, { now: () => daysOn(day) });
    await current.publish(kit.site);
    expect(claimsOf(contents(kit.site)[2])).not.toHaveProperty("revision");
    await expect((await opened(kit.backup)).publish(kit.site)).rejects.toMatchObject(conflict(cause));
    await current.reinstate(kit.suspended.id, "A test.");
    expect(await current.publish(kit.site)).toHaveLength(5);
  });

  test("publishes with --force, which is logged, clears away lists that it lacks, and is needed once", async () => {
    const { issuer, root, store, site, backup } = await backedUp();
    runSql(store, "UPDATE lists SET free = 0");
    await issuer.revoke((await issuer.issue(developer())).id, "A test.");
    await issuer.publish(site);
    const publish = (flag = "") =>
      beltic(root, `issuer publish ${flagsOf(backup)} --now 2026-12-01 --out site ${flag}`.trim());
    expect(await publish()).toEqual({ exitCode: 2, stdout: "", stderr: expect.stringContaining("--force") });
    expect([(await publish("--force")).exitCode, (await publish()).exitCode]).toEqual([0, 0]);
    expect(existsSync(join(site, "status/revocation-2.jwt"))).toBe(false);
    const log = await (await opened(backup)).log();
    expect(log.slice(-2).map(({ details }) => details.forced)).toEqual([true, undefined]);
  });
});

test.each([
  ["another issuer", { did: "did:web:other.example", url: "https://other.example" }],
  ["another store with the same DID", {}],
])("no file of %s is replaced, and neither is one that cannot be read", async (_, identity) => {
  const [{ issuer, site }, other] = [await newIssuer(), await newIssuer(identity)];
  await other.issuer.revoke((await other.issuer.issue(developer())).id, "A test.");
  await other.issuer.publish(other.site);
  for (const name of FILES) {
    cpSync(join(other.site, name), join(site, name));
    await expect(issuer.publish(site)).rejects.toMatchObject(conflict(name));
    writeFileSync(join(site, name), "<html></html>");
    await expect(issuer.publish(site)).rejects.toMatchObject(conflict(`${name} is not a file`));
    rmSync(site, { recursive: true });
  }
});
