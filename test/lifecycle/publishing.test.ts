import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "@beltic/issuer";
import { decodeList } from "@digitalbazaar/vc-status-list";
import { createLocalJWKSet, jwtVerify } from "jose";
import { expect, test } from "vitest";
import { RESTRICTED } from "../credentials/developer/credentials.js";
import { codesOf, testKey } from "../verification/kit.js";
import { claimsOf, daysOn, developer, dump, ISSUER, newIssuer, verifierOn } from "./kit.js";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

test("jose checks our lists with the JWKS, and @digitalbazaar/vc-status-list finds exactly our bits", async () => {
  const { issuer, site } = await newIssuer();
  const issued = await Promise.all(Array.from({ length: 9 }, () => issuer.issue(developer())));
  const withdrawn = { revocation: issued.slice(0, 4), suspension: issued.slice(4, 7) };
  for (const { id } of withdrawn.revocation) await issuer.revoke(id, "A test.");
  for (const { id } of withdrawn.suspension) await issuer.suspend(id, "A test.");
  await issuer.publish(site);

  const keys = createLocalJWKSet(JSON.parse(read(site, ".well-known/jwks.json")));
  for (const [purpose, credentials] of Object.entries(withdrawn)) {
    const token = read(site, `status/${purpose}-1.jwt`);
    const { payload } = await jwtVerify(token, keys, { issuer: ISSUER, currentDate: daysOn(0) });
    expect(payload.vc.credentialSubject).toMatchObject({ type: "StatusList2021", statusPurpose: purpose });
    const list = await decodeList(payload.vc.credentialSubject);
    expect(list.length).toBe(131_072);
    expect(new Set([...Array(list.length).keys()].filter((index) => list.getStatus(index)))).toEqual(
      new Set(credentials.map(({ token }) => Number(claimsOf(token).vc.status[0].statusListIndex))),
    );
  }
  const ids = issued.slice(0, 7).map(({ id }) => id);
  expect(JSON.parse(read(site, "status/revoked.json"))).toEqual({ revokedCredentials: ids.sort() });
});

test("nothing restricted or private is published or logged, and no private key is in the database", async () => {
  const { privateJwk } = testKey("lifecycle");
  const { issuer, store, site } = await newIssuer({ key: privateJwk });
  const manifest = developer({ pepRiskLastAssessed: "2026-01-07" });
  const { id } = await issuer.issue(manifest, { acceptWarnings: true });
  const renewed = await issuer.renew(id, { manifest: developer({ businessPhone: "+1 302 555 0188" }) });
  await issuer.revoke(renewed.id, "A private reason.");
  await issuer.rotateKey();
  await issuer.publish(site);

  const keys = [
    privateJwk.d,
    ...filesIn(join(store, "keys")).map((name) => read(store, "keys", name).split("\n")[1]),
  ];
  // Short values, such as "low", could be anywhere by chance.
  const restricted = RESTRICTED.flatMap((field) =>
    Object.values({ ...Object(manifest[field]), field: manifest[field] }),
  )
    .filter((value) => typeof value === "string" && value.length > 6)
    .concat("555 0188");
  expect(restricted).toContain(manifest.registeredAddress.streetAddress);
  const published = filesIn(site)
    .map((name) => (name.endsWith(".jwt") ? JSON.stringify(claimsOf(read(site, name))) : read(site, name)))
    .join();
  const log = JSON.stringify(await issuer.log());
  expect([...keys, ...restricted].filter((secret) => (published + log).includes(secret))).toEqual([]);
  expect(published).not.toMatch(/"d"|A private reason/);
  expect(keys.filter((secret) => dump(store).includes(secret))).toEqual([]);
  for (const name of filesIn(store)) expect(statSync(join(store, name)).mode & 0o077, name).toBe(0);
});

test("the folder mirrors the URLs' paths, and each file is replaced, never written in place", async () => {
  const { issuer, site } = await newIssuer({ did: `${ISSUER}:eu`, url: "https://issuer.example/lists/" });
  await issuer.publish(site);
  const inodes = () => filesIn(site).map((name) => statSync(join(site, name)).ino);
  const before = inodes();
  await issuer.publish(site);
  expect(inodes().filter((inode, index) => inode === before[index])).toEqual([]);
  expect(filesIn(site)).toEqual([
    "eu/did.json",
    "lists/.well-known/jwks.json",
    "lists/status/revocation-1.jwt",
    "lists/status/revoked.json",
    "lists/status/suspension-1.jwt",
  ]);
});

test("lists that were published for a time stop answering after it", async () => {
  const { issuer, site } = await newIssuer();
  const { token } = await issuer.issue(developer());
  await issuer.publish(site, { validDays: 2 });
  expect(codesOf(await verifierOn(site, daysOn(1)).verify(token))).toEqual([]);
  expect(codesOf(await verifierOn(site, daysOn(3)).verify(token))).toContain("status status-unknown");
});

test("a suspended credential that is revoked never passes with an older copy of the revocation list", async () => {
  const { issuer, root, site, agentOf } = await newIssuer();
  const owner = await issuer.issue(developer());
  const { id, token } = await agentOf(owner);
  await issuer.suspend(owner.id, "A test.");
  await issuer.publish(join(root, "earlier"));
  await issuer.revoke(id, "A test.");
  await issuer.reinstate(owner.id, "A test.");
  await issuer.publish(site);
  copyFileSync(join(root, "earlier/status/revocation-1.jwt"), join(site, "status/revocation-1.jwt"));
  expect(codesOf(await verifierOn(site).verify(token))).toEqual(["status suspended"]);
});

test("retiring a key deletes its file and names the credentials that it strands, which resign rescues", async () => {
  const { issuer, store, verdicts } = await newIssuer();
  const issued = await issuer.issue(developer());
  await issuer.rotateKey();
  expect((await issuer.retireKey("key-1")).stranded).toMatchObject([{ id: issued.id }]);
  expect(existsSync(join(store, "keys/key-1.pem"))).toBe(false);
  const { resigned } = await issuer.resign();
  expect(await verdicts(issued, ...resigned)).toEqual([expect.stringMatching(/^key /), "valid"]);
});

test("a new key never overwrites a key file that the database does not know", async () => {
  const { issuer, store, verdicts } = await newIssuer();
  const { privateKey } = generateKey();
  writeFileSync(join(store, "keys/key-2.pem"), privateKey);
  expect((await issuer.rotateKey()).key.name).toBe("key-3");
  expect(read(store, "keys/key-2.pem")).toBe(privateKey);
  expect(await verdicts(await issuer.issue(developer()))).toEqual(["valid"]);
});
