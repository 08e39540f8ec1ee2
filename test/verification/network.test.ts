import { once } from "node:events";
import { createServer, get } from "node:https";
import { Readable } from "node:stream";
import { generate } from "selfsigned";
import { afterAll, describe, expect, it } from "vitest";
import {
  DID_URL,
  developer,
  FakeIssuer,
  fetchFrom,
  ISSUER,
  LEGACY_LIST,
  REVOCATIONS,
  testKey,
} from "./kit.js";

describe("a server that", () => {
  const endless = () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  const failWith = (code) => () => Promise.reject(new TypeError("fetch failed", { cause: { code } }));

  it.each([
    ["redirects", () => Response.redirect("https://other.example/did.json"), "redirected"],
    [
      "was followed to another place",
      () => Object.defineProperty(Response.json({}), "redirected", { value: true }),
      "redirected",
    ],
    ["fails", () => new Response("", { status: 500 }), "answered 500"],
    ["never answers", () => new Promise(() => {}), "no answer came within 0.2 s"],
    ["stalls in the body", () => new Response(new ReadableStream()), "no answer came within 0.2 s"],
    ["never stops", () => new Response(endless()), "over the limit of 2 MB"],
    ["sends a web page", () => new Response("<!doctype html>"), "sent HTML or XML, not JSON"],
    ["sends broken JSON", () => new Response('{"id": '), "sent text with a syntax error, not JSON"],
    ["sends nothing", () => new Response(null), "sent an empty answer, not JSON"],
    ["has an old certificate", failWith("CERT_HAS_EXPIRED"), "TLS certificate has expired"],
    ["has another's certificate", failWith("ERR_TLS_CERT_ALTNAME_INVALID"), "is for another host"],
    ["speaks no TLS", failWith("ERR_SSL_WRONG_VERSION_NUMBER"), "no TLS connection"],
    ["has no name", failWith("ENOTFOUND"), "the host's name was not found (ENOTFOUND)"],
    ["is not listening", failWith("ECONNREFUSED"), "the connection was refused"],
    ["fails with a code of its own", failWith("CERT secret"), ": the request failed."],
    ["makes fetch throw", () => Promise.reject(new Error("Authorization: secret")), ": the request failed."],
  ])("%s gives no keys, and its request is ended", async (_, respond, cause) => {
    const issuer = new FakeIssuer();
    let request: RequestInit | undefined;
    issuer.documents[DID_URL] = (init) => {
      request = init;
      return respond();
    };
    const timeoutSeconds = cause.startsWith("no answer") ? 0.2 : 60;
    const { errors } = await issuer.verifier({ timeoutSeconds }).verify(issuer.token());
    expect(errors).toMatchObject([{ code: "keys-unavailable", message: expect.stringContaining(cause) }]);
    expect(request).toMatchObject({ redirect: "manual", credentials: "omit", cache: "no-store" });
    expect(request?.signal?.aborted).toBe(true);
    expect(issuer.requests).toEqual([DID_URL]);
  });
});

it.each([
  [DID_URL, "application/did+json"],
  [REVOCATIONS, "application/vc+jwt"],
  [REVOCATIONS, "application/jwt"],
  [LEGACY_LIST, "application/json"],
])("gets %s from a server that sends it only as %s", async (url, type) => {
  const issuer = new FakeIssuer();
  const serve = fetchFrom({ ...issuer.documents });
  issuer.documents[url] = (init) =>
    new Headers(init.headers).get("accept")?.split(", ").includes(type)
      ? serve(url, init)
      : new Response("", { status: 406 });
  const credential = url === LEGACY_LIST ? developer({ status: undefined }) : developer();
  expect(await issuer.errors(issuer.token(credential))).toEqual([]);
  expect(issuer.requests).toContain(url);
});

it.each(["http://issuer.example/list", "https://user:secret@issuer.example/list"])(
  "never asks for %s",
  async (url) => {
    const issuer = new FakeIssuer();
    const token = issuer.token(developer({ "status.0.statusListCredential": url }));
    expect((await issuer.verifier().verify(token)).valid).toBe(false);
    expect(issuer.requests).not.toContain(url);
    expect(() => issuer.verifier({ trustedIssuers: [{ did: ISSUER, jwks: url }] })).toThrow(
      "must be an https URL",
    );
  },
);

describe("over HTTPS on loopback", async () => {
  const { cert, private: key } = await generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: "localhost" }] }],
  });
  const pages = new Map<string, string>();
  const server = createServer({ cert, key }, ({ url }, response) => {
    if (pages.has(url)) response.end(pages.get(url));
    else response.writeHead(302, { location: "/list" }).end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => void server.close());

  const { port } = server.address();
  const origin = `https://localhost:${port}`;
  const issuer = new FakeIssuer(testKey("key-1", "ES256"), `did:web:localhost%3A${port}:issuers:a`);
  const serveList = (set: number[]) =>
    pages.set("/list", issuer.publishList("revocation", set, { id: `${origin}/list` }));
  pages.set("/issuers/a/did.json", JSON.stringify(issuer.documents[DID_URL]));

  /** Reaches this server alone, and trusts the given certificates. */
  const fetchTrusting =
    (ca: string[]) =>
    async (url: string, { signal }: RequestInit) => {
      if (new URL(url).origin !== origin) throw new Error(`${url} is not the test's server.`);
      const request = get({
        host: "127.0.0.1",
        port,
        servername: "localhost",
        path: new URL(url).pathname,
        ca,
        signal,
        agent: false,
      });
      const [response] = await once(
        request.on("error", () => {}),
        "response",
      );
      return new Response(Readable.toWeb(response), { status: response.statusCode });
    };

  async function errors(path: string, ca = [cert]) {
    const status = { ...developer().status[0], statusListIndex: "7", statusListCredential: origin + path };
    return issuer.errors((await issuer.sign(developer({ status }))).token, { fetch: fetchTrusting(ca) });
  }

  it("resolves a did:web with a port and a path, and sees a revocation", async () => {
    serveList([]);
    expect(await errors("/list")).toEqual([]);
    serveList([7]);
    expect(await errors("/list")).toEqual(["status revoked"]);
  });

  it("fails closed on a redirect, and on a certificate that is not trusted", async () => {
    serveList([]);
    expect(await errors("/moved")).toEqual(["status status-unknown"]);
    expect(await errors("/list", [])).toEqual(["key keys-unavailable"]);
  });

  it("says that a certificate is not trusted", async () => {
    const { errors } = await issuer.verifier({ fetch: fetchTrusting([]) }).verify(issuer.token());
    expect(errors[0].message).toContain("the server's TLS certificate is not trusted");
  });
});
