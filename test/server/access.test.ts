import { request } from "node:http";
import { createApiKey, listApiKeys, revokeApiKey } from "@beltic/server";
import { describe, expect, it } from "vitest";
import { RateLimiter } from "../../packages/server/src/access/rates.js";
import { developer, dump } from "../lifecycle/kit.js";
import { newService, problem, REASON } from "./kit.js";

/** What each route answers to no key, an applicant, a reviewer and an admin, when the request is otherwise right. */
const TABLE = {
  "POST /v1/applications": [401, 201, 201, 201],
  "GET /v1/applications": [401, 200, 200, 200],
  "GET /v1/applications/{id}": [401, 200, 200, 200],
  "POST /v1/applications/{id}/approve": [401, 403, 200, 200],
  "POST /v1/applications/{id}/reject": [401, 403, 200, 200],
  "POST /v1/credentials": [401, 403, 403, 201],
  "GET /v1/credentials": [401, 403, 200, 200],
  "GET /v1/credentials/{id}": [401, 403, 200, 200],
  "GET /v1/credentials/{id}/history": [401, 403, 200, 200],
  "POST /v1/credentials/{id}/suspend": [401, 403, 200, 200],
  "POST /v1/credentials/{id}/reinstate": [401, 403, 200, 200],
  "POST /v1/credentials/{id}/revoke": [401, 403, 403, 200],
  "POST /v1/credentials/{id}/renew": [401, 403, 403, 201],
  "POST /v1/credentials/{id}/erase": [401, 403, 403, 200],
  "GET /v1/log": [401, 403, 200, 200],
  "GET /v1/downloads/{secret}": [404, 404, 404, 404],
  "GET /healthz": [200, 200, 200, 200],
  "GET /openapi.json": [200, 200, 200, 200],
};
const PUBLISHED = [
  "/.well-known/did.json",
  "/.well-known/jwks.json",
  "/status/revocation-1.jwt",
  "/status/revoked.json",
];

describe("roles", () => {
  it("decide who may call each route, and a refusal changes nothing", async () => {
    const { anyone, applicant, reviewer, admin, apply, issuer, dropMail } = await newService();
    const { paths } = (await anyone.get("/openapi.json")).body;
    const described = Object.keys(paths).flatMap((path) =>
      Object.keys(paths[path]).map((method) => `${method.toUpperCase()} ${path}`),
    );
    expect(described.sort()).toEqual(Object.keys(TABLE).sort());

    /** Makes something that the route can act on. */
    async function prepare(path: string) {
      const action = path.split("/").at(-1);
      if (!path.includes("{id}")) return { body: { manifest: developer() } };
      if (path.startsWith("/v1/applications")) {
        const { id, claims } = await apply();
        return { id, body: action === "approve" ? { findings: claims } : REASON };
      }
      const { id } = await issuer.issue(developer());
      if (action === "reinstate") await issuer.suspend(id, "First.");
      if (action === "erase") await issuer.revoke(id, "First.").then(dropMail);
      return { id, body: action === "renew" ? {} : REASON };
    }
    const readState = async () => [
      (await issuer.log()).length,
      (await admin.get("/v1/applications?limit=1")).text,
    ];

    const expected = {
      ...TABLE,
      ...Object.fromEntries(PUBLISHED.map((path) => [`GET ${path}`, [200, 200, 200, 200]])),
    };
    const found = {};
    for (const route of Object.keys(expected)) {
      const [method, path] = route.split(" ");
      found[route] = [];
      let target: Awaited<ReturnType<typeof prepare>> | undefined;
      for (const client of [anyone, applicant, reviewer, admin]) {
        target ??= await prepare(path);
        const before = await readState();
        const sent = method === "POST" ? target.body : undefined;
        const { status } = await client.send(method, path.replace(/\{\w+\}/, target.id ?? "none"), sent);
        found[route].push(status);
        if (status >= 400 || method === "GET") expect(await readState(), route).toEqual(before);
        else target = undefined;
      }
    }
    expect(found).toEqual(expected);
  });
});

describe("API keys", () => {
  it("are stored only as hashes, and listed without their secret", async () => {
    const { issuer, store } = await newService();
    const { key, ...made } = await createApiKey(issuer, { role: "reviewer", name: "Zoë" });
    expect(await listApiKeys(issuer)).toContainEqual(made);
    const stored = await dump(store);
    expect([stored.includes(made.id), stored.includes(key.slice(-30))]).toEqual([true, false]);
  });

  it("are refused from the moment that they are revoked, and so is a replay", async () => {
    const { issuer, client } = await newService();
    const { id, key } = await createApiKey(issuer, { role: "admin", name: "Leaver" });
    const issue = () =>
      client(key).post("/v1/credentials", { manifest: developer() }, { "idempotency-key": "a" });
    expect((await issue()).status).toBe(201);
    const revoked = await revokeApiKey(issuer, id);
    expect(await revokeApiKey(issuer, id)).toEqual(revoked);
    const answer = await issue();
    expect(answer).toMatchObject(problem(401, "unauthenticated"));
    expect(answer.headers.get("www-authenticate")).toBe("Bearer");
  });

  it("with one name share their applications", async () => {
    const { as, apply } = await newService();
    const { id } = await apply();
    expect((await (await as("applicant", "Acme")).get(`/v1/applications/${id}`)).status).toBe(200);
  });

  it("need a known role and a printable name", async () => {
    const { issuer } = await newService();
    for (const wrong of [
      { role: "owner" },
      { name: "" },
      { name: "a\nb" },
      { name: " a" },
      { name: "a".repeat(101) },
    ])
      await expect(createApiKey(issuer, { role: "admin", name: "a", ...wrong })).rejects.toMatchObject({
        path: Object.keys(wrong),
      });
  });
});

describe("the rate limit", () => {
  it("refuses a burst from one key, and leaves other keys and the verifiers alone", async () => {
    const { applicant, anyone, as } = await newService({ rateLimit: 3 });
    const burst = async (client, path) => {
      const answers = [];
      for (let count = 0; count < 4; count++) answers.push(await client.get(path));
      return answers;
    };
    const answers = await burst(applicant, "/v1/applications");
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 429]);
    expect(Number(answers[3].headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await burst(anyone, "/v1/applications")).at(-1)).toMatchObject(problem(429, "rate-limited"));
    expect((await (await as("applicant", "Other")).get("/v1/applications")).status).toBe(200);
    expect((await burst(anyone, "/status/revocation-1.jwt")).at(-1).status).toBe(200);
  });

  it.each([
    ["applicant", 6],
    ["reviewer", 60],
    ["admin", 600],
  ])("gives the role %s %i a minute, evenly", (role, size) => {
    let now = 0;
    const limiter = new RateLimiter(6, () => now);
    const spend = () => {
      for (let count = 0; ; count++)
        try {
          limiter.count({ id: "a", name: "a", role });
        } catch {
          return count;
        }
    };
    const spent = [0, 30_000, 60_000, 90_000, 900_000].map((time) => {
      now = time;
      return spend();
    });
    expect(spent).toEqual([size, size / 2, size / 2, size / 2, size]);
  });
});

describe("a body over 1 MB", () => {
  const MEGABYTE = 1024 * 1024;

  it.each([
    ["said to be", { "content-length": MEGABYTE + 1 }, 1],
    ["found to be", {}, MEGABYTE + 1],
  ])("is refused before its end, when it is %s too large", async (_, headers, size) => {
    const { server, admin } = await newService();
    const sending = request(`${server.url}/v1/credentials`, {
      method: "POST",
      headers: { ...headers, authorization: `Bearer ${admin.key}` },
    });
    sending.write(" ".repeat(size));
    const { statusCode } = await new Promise((resolve, reject) =>
      sending.on("response", resolve).on("error", reject),
    );
    sending.destroy();
    expect(statusCode).toBe(413);
  });

  it("is told so in a problem, and one of exactly 1 MB is taken", async () => {
    const { admin } = await newService();
    const body = Buffer.alloc(MEGABYTE + 1, " ");
    body.write(JSON.stringify({ manifest: developer() }));
    expect((await admin.post("/v1/credentials", body.subarray(0, -1))).status).toBe(201);
    expect(await admin.post("/v1/credentials", body)).toMatchObject(problem(413, "too-large"));
  });
});
