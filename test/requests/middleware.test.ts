import { once } from "node:events";
import { createServer, request as send } from "node:http";
import { gzipSync } from "node:zlib";
import { signRequest } from "@beltic/verify/agent";
import { requireAgent as forExpress, keepBody } from "@beltic/verify/express";
import { requireAgent as forHono } from "@beltic/verify/hono";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import { describe, expect, it, onTestFinished } from "vitest";
import { DID_URL } from "../verification/kit.js";
import { ORDERS, setUp, withHeaders } from "./kit.js";

const post = (note = "bolts") => ({
  method: "POST",
  body: JSON.stringify({ note }),
  headers: { "content-type": "application/json" },
});

const APPS = {
  Hono: (verifier, options, parsesFirst) =>
    getRequestListener(
      new Hono()
        .use(async (c, next) => {
          if (parsesFirst) await c.req.json();
          await next();
        })
        .use(forHono(verifier, options))
        .all("*", async (c) => c.json({ name: c.var.agent?.agentName, ...(await c.req.json()) })).fetch,
      { overrideGlobalObjects: false },
    ),
  Express: (verifier, options, parsesFirst) =>
    express()
      .use(parsesFirst ? express.json({ verify: keepBody }) : (_req, _res, next) => next())
      .use(forExpress(verifier, options), express.json({ limit: "1mb" }))
      .use((req, res) => res.json({ name: req.agent?.agentName, ...req.body })),
};

/** Serves on loopback, and returns a function that forwards a request there as a proxy would. */
async function listen(app) {
  const server = createServer(app).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return async (request, path = "/orders?size=2", added = undefined) => {
    const body = added ?? Buffer.from(await request.clone().arrayBuffer());
    const headers = { host: "shop.example", ...Object.fromEntries(request.headers) };
    const [response] = await once(
      send({ host: "127.0.0.1", port: server.address().port, path, method: request.method, headers }).end(
        body,
      ),
      "response",
    );
    return {
      status: response.statusCode,
      headers: response.headers,
      body: JSON.parse((await response.toArray()).join("")),
    };
  };
}

describe.each(Object.entries(APPS))("%s", (_name, makeApp) => {
  it.each([true, false])(
    "serves one of twenty copies, with its body (parser first: %s)",
    async (parsesFirst) => {
      const { verifier, sign, credential } = setUp();
      const forward = await listen(makeApp(verifier, {}, parsesFirst));
      const note = "x".repeat(90_000);
      const request = await sign(post(note));
      const answers = await Promise.all(Array.from({ length: 20 }, () => forward(request)));
      expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(429)]);
      expect(answers.find(({ status }) => status === 200).body).toEqual({ name: credential.agentName, note });
    },
  );

  it("answers with the draft's codes, and with no message about a credential", async () => {
    const { verifier, sign, issuer } = setUp({ maxBodyBytes: 100, policy: { check: () => verdict } });
    let verdict = true;
    const forward = await listen(makeApp(verifier));
    expect(await forward(new Request(ORDERS))).toMatchObject({
      status: 403,
      headers: {
        "content-type": "application/problem+json",
        "accept-signature": expect.stringContaining("web-bot-auth"),
      },
      body: { status: 403, code: "signature-required" },
    });
    expect((await forward(withHeaders(await sign(), { signature: "(" }))).status).toBe(400);
    expect((await forward(await sign(post("x".repeat(200))))).status).toBe(413);
    verdict = "a secret";
    const { body } = await forward(await sign());
    expect(body.code).toBe("policy-rejected");
    expect(JSON.stringify(body)).not.toContain("secret");
    issuer.documents[DID_URL] = undefined;
    issuer.advance(301);
    expect((await forward(await sign())).status).toBe(503);
  });

  it.each([{ "content-length": "5" }, { "transfer-encoding": "chunked" }])(
    "refuses a signed GET to which a body was added (%j)",
    async (framing) => {
      const { verifier, sign } = setUp();
      const forward = await listen(makeApp(verifier));
      const answer = await forward(withHeaders(await sign(), framing), undefined, "extra");
      expect(answer).toMatchObject({ status: 400, body: { code: "malformed-request" } });
    },
  );

  it("fails as it starts when it could admit no request", () => {
    const { verifier, issuer } = setUp();
    expect(() => makeApp(issuer.verifier())).toThrow("authorities is required by requireAgent");
    expect(() => makeApp(verifier, { publicUrl: "https://shop.example:8443/api" })).toThrow(
      "publicUrl is at shop.example:8443, which is not among",
    );
    expect(() => makeApp({ trustedIssuers: [issuer.did] })).toThrow("must be what createVerifier returns");
    const withPort = issuer.verifier({ authorities: ["Shop.example:443"] });
    expect(() => makeApp(withPort, { publicUrl: "https://shop.example" })).not.toThrow();
  });

  it("works behind a proxy that changes the host and strips a path", async () => {
    const { verifier, sign } = setUp();
    const forward = await listen(makeApp(verifier, { publicUrl: "https://shop.example/orders/" }));
    const request = await signRequest(new Request("https://shop.example/orders/new", post()), setUp().own);
    expect((await forward(withHeaders(request, { host: "backend:8080" }), "/new")).body.note).toBe("bolts");
    expect((await forward(await sign(post()))).status).toBe(403);
  });

  it.each([{}, { publicUrl: "https://shop.example" }])(
    "takes in the rest of a body that it refuses, so that the connection serves again (%j)",
    async (options) => {
      const { verifier, sign } = setUp({ maxBodyBytes: 100 });
      const app = makeApp(verifier, options);
      const arrivals = [];
      const forward = await listen((request, response) => {
        arrivals.push(once(request, "end").then(() => request.complete));
        app(request, response);
      });
      const large = post("x".repeat(600_000));
      expect((await forward(await sign(large))).status).toBe(413);
      expect((await forward(new Request(ORDERS, large))).status).toBe(403);
      expect(await Promise.all(arrivals)).toEqual([true, true]);
    },
  );

  it("tells onResult, and not the caller, what a proxy may have changed", async () => {
    const { verifier, sign } = setUp();
    const heard = [];
    const onResult = ({ errors }) => heard.push(errors[0].message);
    const misplaced = await listen(makeApp(verifier, { onResult, publicUrl: "https://shop.example/inner" }));
    expect((await misplaced(await sign())).body.detail).toBe("The signature does not match the request.");
    const direct = await listen(makeApp(verifier, { onResult }));
    const { body } = await direct(withHeaders(await sign(), { host: "shop.example:8080" }));
    expect(body.detail).not.toContain("shop.example");
    expect(heard).toEqual([
      expect.stringMatching(/GET to "https:\/\/shop\.example\/inner\/orders"\. .*publicUrl/),
      expect.stringMatching(/"shop\.example:8080".*\(shop\.example\).* port.*publicUrl/),
    ]);
  });

  it("tells onResult the method and the path, without the query", async () => {
    const { verifier, sign } = setUp();
    const heard = [];
    const forward = await listen(makeApp(verifier, { onResult: (_, route) => heard.push(route) }));
    await forward(await sign(post()));
    expect(heard).toEqual([{ method: "POST", path: "/orders" }]);
  });

  it("answers 503 when the look-up of developers throws", async () => {
    const { verifier, sign } = setUp({ developers: () => JSON.parse("{") });
    const forward = await listen(makeApp(verifier));
    expect(await forward(await sign({}, { developer: undefined }))).toMatchObject({
      status: 503,
      body: { code: "developer-unavailable" },
    });
  });

  it("ignores an onResult that throws", async () => {
    const { verifier, sign } = setUp();
    const forward = await listen(makeApp(verifier, { onResult: () => JSON.parse("{") }));
    expect((await forward(await sign(post()))).status).toBe(200);
    expect((await forward(new Request(ORDERS))).status).toBe(403);
  });

  it("only reports, and leaves whole a body that it gave up on", async () => {
    const { verifier, sign } = setUp({ maxBodyBytes: 100 });
    const codes = [];
    const forward = await listen(
      makeApp(verifier, { reportOnly: true, onResult: ({ errors }) => codes.push(errors[0].code) }),
    );
    const note = "x".repeat(300_000);
    expect((await forward(await sign(post(note)))).body).toEqual({ note });
    expect(codes).toEqual(["body-too-large"]);
  });
});

it("Express refuses a path that is not the signed one as written, and a body that a parser has lost", async () => {
  const { verifier, sign } = setUp();
  const heard = [];
  const onResult = ({ errors }) => heard.push(errors[0].message);
  const forward = await listen(express().use(express.json(), forExpress(verifier, { onResult })));
  expect((await forward(await sign(), "/admin/../orders?size=2")).status).toBe(400);
  expect((await forward(await sign(post()))).body.code).toBe("body-unreadable");
  expect(heard.at(-1)).toMatch(/before any body parser.*keepBody/);
});

describe("the middleware of the other framework fails in the app's error handler", () => {
  it("of Hono", async () => {
    const { verifier, sign } = setUp();
    const app = new Hono().use(forExpress(verifier)).onError(({ message }, c) => c.text(message, 500));
    const response = await app.request(await sign());
    expect(await response.text()).toContain('In Hono, import it from "@beltic/verify/hono"');
  });

  it("of Express", async () => {
    const { verifier, sign } = setUp();
    const handle = ({ message }, _req, res, _next) => res.status(500).json(message);
    const forward = await listen(express().use(forHono(verifier), handle));
    expect((await forward(await sign())).body).toContain(
      'In Express, import it from "@beltic/verify/express"',
    );
    // Express 4 catches only what is thrown at once.
    expect(() => forHono(verifier)({}, {})).toThrow(TypeError);
  });
});

it.each(
  Object.entries({
    Hono: (first, second) =>
      getRequestListener(
        new Hono()
          .use(forHono(first, { reportOnly: true }), forHono(second))
          .all("*", async (c) => c.json(await c.req.json())).fetch,
        { overrideGlobalObjects: false },
      ),
    Express: (first, second) =>
      express()
        .use(forExpress(first, { reportOnly: true }), forExpress(second), express.json())
        .use((req, res) => res.json(req.body)),
  }),
)("%s does not take a request that passes two middlewares for its own replay", async (_name, makeApp) => {
  const { verifier, sign, issuer } = setUp();
  const forward = await listen(makeApp(verifier, verifier));
  const request = await sign(post());
  expect((await forward(request)).body).toEqual({ note: "bolts" });
  expect((await forward(request)).body.code).toBe("replayed");

  const stricter = issuer.verifier({ authorities: ["shop.example"], policy: { check: () => false } });
  const forwardToBoth = await listen(makeApp(verifier, stricter));
  expect((await forwardToBoth(await sign(post()))).body.code).toBe("policy-rejected");
});

describe("the agent is not blamed for a body that was rewritten", () => {
  it("by a parser of Express that unpacks it", async () => {
    const { verifier, sign } = setUp();
    const forward = await listen(APPS.Express(verifier, {}, true));
    const { method, body, headers } = post();
    const packed = { method, body: gzipSync(body), headers: { ...headers, "content-encoding": "gzip" } };
    expect((await forward(await sign(packed))).body.code).toBe("body-unreadable");
  });

  const form = new FormData();
  form.set("note", "bolts");
  it.each([
    ["formData", form],
    ["text", new Uint8Array([255, 254])],
    ["json", "\ufeff{}"],
  ])("by Hono's %s()", async (read, body) => {
    const { verifier, sign } = setUp();
    const app = new Hono().use((c, next) => c.req[read]().then(next), forHono(verifier));
    const forward = await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
    expect((await forward(await sign({ method: "POST", body }))).body.code).toBe("body-unreadable");
  });
});
