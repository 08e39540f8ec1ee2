import { rmSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "@beltic/issuer";
import { startServer } from "@beltic/server";
import { developerCredential } from "@beltic/verify/validate";
import { describe, expect, it } from "vitest";
import { describeFailure } from "../../packages/server/src/log.js";
import { developer, newIssuer, opened, remoteKey } from "../lifecycle/kit.js";
import { newService, problem, REASON, serve } from "./kit.js";

describe("bad input", () => {
  it("gets a problem that names the place and the cause", async () => {
    const { admin, issue, issuer } = await newService();
    const { id } = await issue();
    const manifest = developer();
    const cases = [
      ["POST /v1/credentials", '{\n "manifest": {,}}', 400, "Line 2, column"],
      ["POST /v1/credentials", '{"manifest": {}, "manifest": {}}', 400, "repeats"],
      ["POST /v1/credentials", `{"manifest": ${"[".repeat(100_000)}${"]".repeat(100_000)}}`, 400, "deeper"],
      ["POST /v1/credentials", Buffer.from('{"a": "\xe9"}', "latin1"), 400, "not UTF-8"],
      ["POST /v1/credentials", "[]", 400, "must be a JSON object"],
      ["POST /v1/credentials", "", 400, "manifest is required"],
      ["POST /v1/credentials", { manifest: "text" }, 400, "manifest must be an object"],
      ["POST /v1/credentials", { manifest, validDay: 3 }, 400, "Did you mean validDays?"],
      ["POST /v1/credentials", { manifest, validDays: 9999 }, 400, "validDays is over"],
      ["POST /v1/credentials", { manifest, type: "none-v1" }, 400, "type must be one of"],
      ["POST /v1/credentials", { manifest, holder: { kty: "RSA" } }, 400, "holder must be"],
      ["POST /v1/credentials", { manifest, holder: null }, 400, "holder must be"],
      ["POST /v1/credentials", { manifest, email: "a@b.example\r\nBcc: c@d.example" }, 400, "email must be"],
      ["POST /v1/applications", { manifest, email: "a@b.example, c@d.example" }, 400, "email must be"],
      ["POST /v1/applications", { manifest: {} }, 422, "refused"],
      [`POST /v1/credentials/${id}/revoke`, { reason: " " }, 400, "reason must be"],
      [`POST /v1/credentials/${id}/revoke`, { ...REASON, id: "other" }, 400, "id is unknown"],
      ["POST /v1/credentials/none/revoke", REASON, 404, "no credential"],
      ["POST /v1/applications/%00'/reject", REASON, 404, "no application"],
      ["GET /v1/credentials/%ff", undefined, 404, "no credential"],
      ["GET /v1/credentials?limit=0", undefined, 400, "limit must be"],
      ["GET /v1/credentials?limit=1&limit=2", undefined, 400, "limit is given twice"],
      ["GET /v1/credentials?stauts=active", undefined, 400, "Did you mean status?"],
      ["GET /v1/applications?cursor=x", undefined, 400, "cursor must be"],
      ["GET /v1/log?since=yesterday", undefined, 400, "since must be a date"],
      ["GET /v1/log?since=2026-02-30", undefined, 400, "since must be a date"],
      ["DELETE /v1/credentials", undefined, 405, "only GET, POST"],
      ["GET /v2/credentials", undefined, 404, "/openapi.json"],
    ];
    for (const [route, body, status, words] of cases) {
      const answer = await admin.send(...route.split(" "), body);
      expect([answer.status, answer.body.detail], route).toEqual([status, expect.stringContaining(words)]);
      expect(answer.headers.get("content-type")).toBe("application/problem+json");
    }
    expect((await issuer.list()).map(({ status }) => status)).toEqual(["active"]);
  });

  it("is not what a file is that has a byte-order mark, CRLF or UTF-16", async () => {
    const { admin, reviewer } = await newService();
    const text = `\uFEFF${JSON.stringify({ manifest: developer({ legalName: "Zoë Ltd" }) }, null, 2).replaceAll("\n", "\r\n")}`;
    for (const body of [
      Buffer.from(text),
      Buffer.from(text, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
    ]) {
      const { id } = (await admin.post("/v1/credentials", body)).body;
      expect((await reviewer.get(`/v1/credentials/${id}`)).body.fields.legalName).toBe("Zoë Ltd");
    }
  });
});

describe("an Idempotency-Key", () => {
  const once = (key: string) => ({ "idempotency-key": key });

  it("gives a repeat of any POST the first answer, and does nothing more", async () => {
    const { admin, issuer } = await newService();
    let count = 0;
    async function twice(path: string, body: unknown) {
      const headers = once(String(count++));
      const first = await admin.post(path, body, headers);
      const log = await issuer.log();
      const second = await admin.post(path, body, headers);
      expect([first.status < 300, second.status, second.text]).toEqual([true, first.status, first.text]);
      expect([first, second].map((each) => each.headers.get("idempotent-replayed"))).toEqual([null, "true"]);
      expect(await issuer.log()).toEqual(log);
      return first.body;
    }
    const manifest = developer();
    const [one, other] = [
      await twice("/v1/applications", { manifest }),
      await twice("/v1/applications", { manifest }),
    ];
    await twice(`/v1/applications/${one.id}/approve`, { findings: one.claims });
    await twice(`/v1/applications/${other.id}/reject`, REASON);
    const issued = await twice("/v1/credentials", { manifest });
    const { id } = await twice(`/v1/credentials/${issued.id}/renew`, {});
    for (const action of ["suspend", "reinstate", "revoke", "erase"])
      await twice(`/v1/credentials/${id}/${action}`, REASON);
    expect((await admin.get("/v1/applications")).body.items).toHaveLength(2);
  });

  it("lets one of many twins act, on two hosts", async () => {
    const { admin, issuer, store, mailFolder } = await newService();
    const other = (await serve(await opened(store), { mailFolder })).client(admin.key);
    async function race(path: string, body: unknown) {
      const answers = await Promise.all(
        [admin, other, admin, other].map((each) => each.post(path, body, once(path))),
      );
      expect(new Set(answers.map(({ status, text }) => `${status} ${text}`)).size).toBe(1);
      return answers[0].body;
    }
    const { id } = await race("/v1/credentials", { manifest: developer() });
    const renewed = await race(`/v1/credentials/${id}/renew`, {});
    expect((await issuer.list()).map((each) => each.id)).toEqual([id, renewed.id]);
  });

  it("is refused for another request, is free after a refusal, and belongs to its API key", async () => {
    const { admin, as } = await newService();
    const manifest = developer();
    expect((await admin.post("/v1/credentials", { manifest: {} }, once("a"))).status).toBe(422);
    const first = await admin.post("/v1/credentials", { manifest }, once("a"));
    for (const [path, body] of [
      ["/v1/credentials", { manifest, sdJwt: true }],
      ["/v1/applications", { manifest }],
    ])
      expect(await admin.post(path, body, once("a"))).toMatchObject(problem(422, "idempotency-key-reused"));
    const second = await (await as("admin", "Other")).post("/v1/credentials", { manifest }, once("a"));
    expect([first.status, second.status, first.body.id === second.body.id]).toEqual([201, 201, false]);
    for (const key of ["", "a".repeat(256)])
      expect(await admin.post("/v1/credentials", { manifest }, once(key))).toMatchObject(
        problem(400, "invalid-option"),
      );
  });
});

describe("the log", () => {
  it("names the route and the actor, and holds no key, token or value", async () => {
    const { admin, client, issue, events } = await newService();
    const { id, token } = await issue();
    const secret = developer().businessRegistrationNumber;
    await admin.post(`/v1/credentials/${id}/suspend`, { reason: secret });
    await admin.get(`/v1/credentials/${token.slice(-60)}?search=${secret}`);
    await admin.get(`/${admin.key}`);
    await admin.get(`/v1/downloads/${secret}`);
    await client(`${admin.key}x`).get("/v1/log");
    const requests = events.filter(({ event, route }) => event === "request" && route !== "/openapi.json");
    expect(requests.map(({ ms, event, ...rest }) => rest)).toEqual([
      { method: "POST", route: "/v1/credentials", status: 201, actor: "Operations" },
      { method: "POST", route: "/v1/credentials/{id}/suspend", id, status: 200, actor: "Operations" },
      {
        method: "GET",
        route: "/v1/credentials/{id}",
        status: 400,
        code: "invalid-option",
        actor: "Operations",
      },
      { method: "GET", status: 404, code: "not-found" },
      { method: "GET", route: "/v1/downloads/{secret}", status: 404, code: "unknown-link" },
      { method: "GET", route: "/v1/log", status: 401, code: "unauthenticated" },
    ]);
  });

  it("gives the place of an unforeseen error, and not its words", () => {
    const described = describeFailure(new SyntaxError('Unexpected "secret"\n    at secret'));
    expect(described).toMatch(/^SyntaxError at .*requests\.test\.ts/);
    expect(described).not.toContain("secret");
  });
});

describe("a host that lacks the signing key", () => {
  it("answers 503, tells only its log why, and can still revoke", async () => {
    const { admin, issue, store, mailFolder } = await newService();
    const { id } = await issue();
    rmSync(join(store, "keys"), { recursive: true });
    const { client, events } = await serve(await opened(store), { mailFolder });
    const answer = await client(admin.key).post("/v1/credentials", { manifest: developer() });
    expect(answer).toMatchObject(problem(503, "unavailable"));
    expect(answer.text).not.toContain(store);
    expect(events).toContainEqual({ event: "failure", cause: expect.stringMatching(/^key-missing/) });
    expect((await client(admin.key).post(`/v1/credentials/${id}/revoke`, REASON)).status).toBe(200);
  });
});

describe("closing", () => {
  it("takes no new request, and finishes the one under way", async () => {
    const { key, during } = remoteKey();
    const { server, admin, issuer } = await newService({}, { key });
    await admin.get("/healthz");
    let closed: Promise<void> | undefined;
    let late: unknown;
    during(async () => {
      closed = server.close();
      late = await fetch(`${server.url}/healthz`).then(
        ({ status }) => status,
        () => "refused",
      );
    });
    const { status, headers, body } = await admin.post("/v1/credentials", { manifest: developer() });
    await closed;
    expect([status, headers.get("connection"), late]).toEqual([201, "close", "refused"]);
    expect((await issuer.get(body.id)).token).toBe(body.token);
  });
});

it("startServer refuses a wrong option before it listens", async () => {
  const { issuer, root } = await newIssuer();
  const cases = [
    [{ mailFolder: undefined }, "mailFolder"],
    [{ mailFolder: undefined, smtp: "smtp://127.0.0.1:1" }, "from"],
    [{ smtp: "mail.example" }, "smtp"],
    [{ from: "a@b.example\nBcc: c@d.example" }, "from"],
    [{ publicUrl: "https://issuer.example/path" }, "publicUrl"],
    [{ port: 65_536 }, "port"],
    [{ rateLimit: 0 }, "rateLimit"],
    [{ issuer: generateKey() }, "issuer"],
  ];
  for (const [options, name] of cases)
    await expect(startServer({ issuer, port: 0, mailFolder: root, ...options })).rejects.toMatchObject({
      path: [name],
    });
});

it("startServer refuses a definition from the first release, in which no field is a reviewer's", async () => {
  const old = { ...developerCredential, id: "old-v1", name: "Old", checkedByOthers: undefined };
  const { issuer, root } = await newIssuer({ credentials: [{ ...old, mediaType: "application/old+jwt" }] });
  await expect(startServer({ issuer, port: 0, mailFolder: root })).rejects.toThrow(
    /old-v1.*Generate it again/,
  );
});

it("startServer leaves the global Request and Response alone", async () => {
  const { server } = await newService();
  expect((await fetch(`${server.url}/healthz`)).constructor).toBe(Response);
});
