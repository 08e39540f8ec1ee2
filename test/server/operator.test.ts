import { createPrivateKey, createPublicKey } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OptionError } from "@beltic/core/errors";
import { buildDefinitions } from "@beltic/generators";
import { generateKey, migrateStore } from "@beltic/issuer";
import { createApiKey, revokeApiKey } from "@beltic/server";
import { describe, expect, it, vi } from "vitest";
import { specFrom } from "../../generators/test/compile.js";
import { beltic, folder } from "../../packages/cli/test/beltic.js";
import { toProblem } from "../../packages/server/src/problem.js";
import { developer, newIssuer, opened, placesOf } from "../lifecycle/kit.js";
import { newService, problem, REASON, serve } from "./kit.js";

const MANUAL = readFileSync(new URL("../../docs/service.md", import.meta.url), "utf8");
const LICENCE = /^```yaml.*\n([\s\S]*?)^```/m.exec(MANUAL)[1];

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });

const toJwk = (pem: string) => createPrivateKey(pem).export({ format: "jwk" });

describe("a fault of the set-up", () => {
  it("is never the caller's, unlike a parameter of the same name", async () => {
    expect(toProblem(new OptionError(["keys"], "is wrong.")).status).toBe(500);
    const { reviewer } = await newService();
    expect(await reviewer.get("/v1/log?keys=1")).toMatchObject(problem(400, "invalid-option"));
  });

  it.each([
    ["no key", () => "nonsense"],
    ["another key", () => generateKey().privateKey],
    ["the public half", (pem) => createPublicKey(pem).export({ type: "spki", format: "pem" })],
    [
      "the private half of another key",
      (pem) => JSON.stringify({ ...toJwk(pem), d: toJwk(generateKey("ES256").privateKey).d }),
    ],
  ])("is logged at the start, and fails /healthz, while the key's file holds %s", async (_, spoil) => {
    const { store, root } = await newIssuer({ algorithm: "ES256" });
    const file = join(store, "keys/key-1.pem");
    const pem = readFileSync(file, "utf8");
    writeFileSync(file, spoil(pem));
    const { events, client } = await serve(await opened(store), { mailFolder: join(root, "mail") });
    expect(events).toEqual([{ event: "failure", cause: expect.stringContaining("key-1.pem") }]);
    expect(await client().get("/healthz")).toMatchObject(problem(500, "internal-error"));
    writeFileSync(file, pem);
    expect((await client().get("/healthz")).body).toEqual({ status: "ok" });
  });

  it("fails /healthz on a host that lacks the key of a rotation, or whose store has moved", async () => {
    const { anyone, issuer, store, root } = await newService();
    await (await opened(store, { keys: join(root, "other-keys") })).rotateKey();
    expect(await anyone.get("/healthz")).toMatchObject(problem(503, "unavailable"));
    await issuer.rotateKey();
    expect((await anyone.get("/healthz")).status).toBe(200);
    await migrateStore({ store: placesOf(store).store, to: join(root, "copy") });
    expect(await anyone.get("/healthz")).toMatchObject(problem(503, "unavailable"));
  });

  it("is a 503 on a host that lacks the spec, where the manual's spec is otherwise served", async () => {
    const credentials = buildDefinitions(specFrom({ "licence/v1.yaml": LICENCE }));
    const { apply, approve, reviewer, store, mailFolder, verdict } = await newService({}, { credentials });
    const pending = await apply({ name: "Pilot" }, { type: "licence-v1" });
    const bare = (await serve(await opened(store), { mailFolder })).client(reviewer.key);
    const answer = await bare.post(`/v1/applications/${pending.id}/approve`);
    expect(answer).toMatchObject(problem(503, "unavailable"));
    expect(answer.body.detail).toMatch(/without the spec of licence-v1.*Idempotency-Key/);
    expect((await bare.get("/v1/applications?type=licence-v1")).body.items).toHaveLength(1);
    expect(await verdict(await approve(pending, { grade: 2 }))).toBe("valid");
  });

  it("does not speak of Idempotency-Key to a GET", async () => {
    const { issuer, anyone } = await newService();
    await anyone.get("/healthz");
    await issuer.close();
    const { status, text } = await anyone.get("/healthz");
    expect([status, text.includes("Idempotency")]).toEqual([503, false]);
  });
});

describe("beltic issuer serve", () => {
  it("warns of each credential that it cannot issue, and of a --now in the future", async () => {
    const root = folder();
    const specs = {
      licence: LICENCE,
      unsigned: LICENCE.replace("Licence", "Unsigned").replace(/^(mediaType|claims):.*\n/gm, ""),
      lasting: LICENCE.replace(/licence/gi, "Lasting")
        .replace(/^ {2}status:.*\n/m, "")
        .replace("/Lasting", "/lasting"),
    };
    for (const [name, text] of Object.entries(specs)) {
      mkdirSync(join(root, "own", name), { recursive: true });
      writeFileSync(join(root, "own", name, "v1.yaml"), text);
    }
    const { stderr } = await beltic(root, "issuer serve --port 0 --spec own --now 2090-01-01", {
      interruption: () => AbortSignal.abort(),
    });
    expect(stderr.match(/^warning.*/gm)).toEqual([
      expect.stringMatching(/cannot issue lasting-v1.*never be revoked/),
      expect.stringMatching(/cannot issue unsigned-v1.*mediaType/),
      expect.stringContaining("--now is ahead of the clock"),
    ]);
  });
});

describe("an operator", () => {
  it("gets links that lead to a trial server", async () => {
    const { server, issue, readMailFiles } = await newService(
      {},
      { did: "did:web:localhost", url: "https://localhost" },
    );
    await issue();
    await eventually(() => expect(readMailFiles().join()).toContain(`${server.url}/v1/downloads/`));
  });

  it("hears that a revocation does not reach the renewal, on a repeat too", async () => {
    const { admin, issue, issuer } = await newService();
    const { id } = await issue();
    const { id: renewedBy } = await issuer.renew(id);
    const revoke = () => admin.post(`/v1/credentials/${id}/revoke`, REASON, { "idempotency-key": "once" });
    for (const { body } of [await revoke(), await revoke()])
      expect(body).toMatchObject({ renewedBy, warning: expect.stringContaining("does not reach") });
  });

  it("can erase straight after revoking, and the holder still hears why", async () => {
    const { admin, issue, readMailFiles } = await newService();
    const { id } = await issue();
    await admin.post(`/v1/credentials/${id}/revoke`, REASON);
    expect((await admin.post(`/v1/credentials/urn:uuid:${id}/erase`, { reason: "Asked." })).status).toBe(200);
    await eventually(() => expect(readMailFiles().join()).toContain(REASON.reason));
  });

  it("finds a message that lost its address in the log", async () => {
    const { server, issue, issuer, mailFolder } = await newService();
    const { id } = await issue();
    await server.close();
    await issuer.revoke(id, "Since.");
    await issuer.erase(id, "Asked.");
    const { events } = await serve(issuer, { mailFolder });
    const skipped = { event: "mail", kind: "revoke", id, outcome: "skipped", cause: "no-address" };
    await eventually(() => expect(events).toContainEqual(skipped));
  });

  it("finds each API key's making and revoking in the audit log, once", async () => {
    const { issuer } = await newIssuer();
    const { id } = await createApiKey(issuer, { role: "reviewer", name: "Audit" });
    await revokeApiKey(issuer, id);
    await revokeApiKey(issuer, id);
    const details = { id, role: "reviewer", name: "Audit" };
    expect((await issuer.log()).slice(1).map(({ action, details }) => [action, details])).toEqual([
      ["create-api-key", details],
      ["revoke-api-key", details],
    ]);
  });

  it("is told how to mend a bare manifest, an unknown type and an unknown applicant", async () => {
    const { admin, issuer } = await newService();
    for (const [answer, words] of [
      [await admin.post("/v1/applications", developer()), '{"manifest": …}'],
      [await admin.get("/v1/applications?type=developer"), "developer-v1"],
      [await admin.post("/v1/credentials", { manifest: developer(), applicant: "Acne" }), "api-key list"],
    ])
      expect(answer.body).toMatchObject({ status: 400, detail: expect.stringContaining(words) });
    expect(await issuer.list()).toEqual([]);
  });
});
