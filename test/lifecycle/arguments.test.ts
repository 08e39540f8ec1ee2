import { createPrivateKey } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { testKey } from "../verification/kit.js";
import { agent, claimsOf, daysOn, developer, flagsOf, newIssuer } from "./kit.js";

const { generateKey, IssuerError, publicJwkOf } = library;

describe("a renewal", () => {
  test("for another subject is refused, unless --new-subject moves the agents to it", async () => {
    const { issuer, root, store, agentOf } = await newIssuer();
    const owner = await issuer.issue(developer());
    const { id } = await agentOf(owner);
    writeFileSync(
      join(root, "other.json"),
      JSON.stringify(developer({ subjectDid: "did:web:other.example" })),
    );
    const line = `issuer renew ${owner.id} other.json ${flagsOf(store)} --now 2026-12-01 --json`;
    const stderr = expect.stringMatching(/another "subjectDid".*--new-subject/);
    expect(await beltic(root, line)).toEqual({ exitCode: 1, stdout: "", stderr });
    expect((await issuer.get(id)).developer).toBe(owner.id);
    const { stdout } = await beltic(root, `${line} --new-subject`);
    expect(JSON.parse(stdout)).toMatchObject({ subject: "did:web:other.example", resigned: [{ id }] });
  });

  test("of an agent keeps its subject, with or without a DID, and its developer's line", async () => {
    const { issuer, agentOf } = await newIssuer();
    const [owner, other] = [await issuer.issue(developer()), await issuer.issue(developer())];
    const { id } = await agentOf(owner, { subjectDid: undefined });
    await issuer.renew(owner.id);
    const renew = (changes = {}) =>
      issuer.renew(id, {
        manifest: agent({ developerCredentialId: owner.id, subjectDid: undefined, ...changes }),
      });
    for (const changes of [
      { agentId: other.id },
      { subjectDid: "did:web:other.example" },
      { developerCredentialId: other.id },
    ])
      await expect(renew(changes)).rejects.toMatchObject({ code: "different-subject" });
    expect((await renew()).previous.id).toBe(id);
  });

  test("of an expired credential needs a manifest", async () => {
    const { issuer, clock } = await newIssuer();
    const { id } = await issuer.issue(developer(), { validDays: 1 });
    clock.now = daysOn(1);
    await expect(issuer.renew(id)).rejects.toMatchObject({
      code: "wrong-state",
      message: expect.stringContaining("fresh manifest"),
    });
    expect((await issuer.renew(id, { manifest: developer() })).status).toBe("active");
  });
});

test("a did:key subject whose publicKey is another key is a warning, which must be accepted and is logged", async () => {
  const { issuer } = await newIssuer();
  const [own, other] = [generateKey("ES256"), generateKey()];
  const multibase = ({ did }) => ({ type: "Multikey", publicKeyMultibase: did.slice("did:key:".length) });
  const jwk = ({ publicKey }) => ({ type: "JsonWebKey2020", publicKeyJwk: publicJwkOf(publicKey) });
  const findings = [{ code: "subject-key-mismatch", path: "/publicKey" }];
  for (const encode of [multibase, jwk]) {
    const manifest = (key) => developer({ subjectDid: own.did, publicKey: encode(key) });
    expect((await issuer.issue(manifest(own))).warnings).toEqual([]);
    await expect(issuer.issue(manifest(other))).rejects.toMatchObject({ name: "WarningsError", findings });
    const { id, warnings } = await issuer.issue(manifest(other), { acceptWarnings: true });
    expect(warnings).toMatchObject(findings);
    expect(await issuer.log({ credential: id })).toMatchObject([
      { details: { acceptedWarnings: ["subject-key-mismatch"] } },
    ]);
  }
});

describe("what a caller changes after the call", () => {
  test.each(["issue", "renew"])("does not reach what %s signs", async (method) => {
    const { issuer } = await newIssuer();
    const { id } = await issuer.issue(developer());
    const holder = publicJwkOf(generateKey().publicKey);
    const [manifest, options] = [
      structuredClone(developer()),
      { audience: ["shop"], holder: { ...holder }, validDays: 1 },
    ];
    const issuing =
      method === "issue" ? issuer.issue(manifest, options) : issuer.renew(id, { ...options, manifest });
    manifest.registeredAddress.city = "Elsewhere";
    options.audience.push("bank");
    options.holder.x = publicJwkOf(generateKey().publicKey).x;
    options.validDays = 2;
    expect(claimsOf((await issuing).token)).toMatchObject({
      aud: ["shop"],
      cnf: { jwk: holder },
      exp: daysOn(1).getTime() / 1000,
      vc: { registeredAddress: developer().registeredAddress },
    });
  });

  test("does not reach a key or a filter", async () => {
    const { issuer } = await newIssuer();
    const [key, since, filter] = [{ ...testKey("wiped").privateJwk }, daysOn(0), { status: "active" }];
    await issuer.issue(developer());
    const calls = Promise.all([issuer.rotateKey({ key }), issuer.log({ since }), issuer.list(filter)]);
    key.d = "";
    since.setFullYear(2040);
    filter.status = "revoked";
    expect(await calls).toMatchObject([{ key: { name: "key-2" } }, { length: 3 }, { length: 1 }]);
  });
});

test("a reason is kept whole, and an id is not cut at a NUL", async () => {
  const { issuer } = await newIssuer();
  const { id } = await issuer.issue(developer());
  const reason = '\ufeffBefore\0after "\\ \u{1f512}';
  await expect(issuer.revoke(`${id}\0more`, reason)).rejects.toMatchObject({ code: "unknown-credential" });
  await issuer.revoke(id, reason);
  expect((await issuer.log()).at(-1).reason).toBe(reason);
});

test.each([
  ["unusable-key", new library.KeyError("A test.")],
  ["invalid-credential", new library.InvalidCredentialError([])],
  ["warnings-not-accepted", new library.WarningsError([])],
  ["wrong-state", new library.LifecycleError("wrong-state", "A test.")],
  ["unusable-store", new library.StoreError("A test.")],
  ["no-fingerprint", new library.FingerprintError("A test.")],
])("an IssuerError has the code %s", (code, error) => {
  expect([error instanceof IssuerError, error.code]).toEqual([true, code]);
});

test.each([
  ["a KeyObject", createPrivateKey],
  ["bytes", Buffer.from],
])("a new key may be %s", async (_, convert) => {
  const { issuer } = await newIssuer();
  await issuer.rotateKey({ key: convert(generateKey().privateKey) });
  expect((await issuer.issue(developer())).key).toBe("key-2");
});
