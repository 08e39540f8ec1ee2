import { createPrivateKey, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createAgentFetch, signRequest } from "@beltic/verify/agent";
import { build } from "esbuild";
import { verifySignature } from "http-message-sig";
import { describe, expect, it } from "vitest";
import { toPublicKey } from "../../packages/verify/src/keys/public-key.js";
import { computeThumbprint } from "../../packages/verify/src/keys/thumbprint.js";
import { checkRequestSignature, readSignatures } from "../../packages/verify/src/requests/signatures.js";
import { testKey } from "../verification/kit.js";
import { COVERED, ORDERS, setUp, signBytes } from "./kit.js";

describe.each(["EdDSA", "ES256"])("with %s", (alg) => {
  it.each([true, false])("signs with a key in every form (key in cnf: %s)", async (cnf) => {
    const { key, sign, errors } = setUp({ alg, cnf });
    const object = createPrivateKey({ key: key.privateJwk, format: "jwk" });
    const web = alg === "EdDSA" ? "Ed25519" : { name: "ECDSA", namedCurve: "P-256" };
    for (const form of [
      object,
      Buffer.from(object.export({ type: "pkcs8", format: "pem" })),
      JSON.stringify(key.privateJwk),
      object.export({ type: "pkcs8", format: "pem" }),
      object.export({ type: alg === "EdDSA" ? "pkcs8" : "sec1", format: "pem" }),
      await crypto.subtle.importKey("jwk", key.privateJwk, web, false, ["sign"]),
      (data) => signBytes(key, data, "der"),
      { publicKey: key.publicJwk, sign: async (data) => signBytes(key, data) },
    ])
      expect(await errors(sign({}, { key: form }))).toEqual([]);
    for (const form of [key.publicJwk, testKey("other", alg).privateJwk, "nonsense"])
      await expect(sign({}, { key: form })).rejects.toMatchObject({ code: "unusable-key" });
  });

  it("http-message-sig verifies our request, and we verify its own", async () => {
    const { key, sign, signAsPeer, errors, issuer } = setUp({ alg });
    const algorithm = alg === "EdDSA" ? "ed25519" : "ecdsa-p256-sha256";
    const publicKey = { key: key.publicJwk, format: "jwk", dsaEncoding: "ieee-p1363" };
    const verified = await verifySignature(await sign({ method: "POST", body: "a" }), {
      policy: {
        algorithms: [algorithm],
        requiredComponents: [...COVERED, "content-digest"],
        requiredParameters: ["created", "expires", "keyid", "nonce"],
        now: issuer.now / 1000,
      },
      resolveVerifier: () => ({
        algorithm,
        verify: (data, bytes) => verify(alg === "EdDSA" ? null : "sha256", data, publicKey, bytes),
      }),
    });
    expect(verified.parameters.tag).toBe("web-bot-auth");
    expect(await errors(signAsPeer())).toEqual([]);
  });
});

it.each([ORDERS, new URL(ORDERS), undefined])("signRequest says that %s is no Request", async (given) => {
  await expect(signRequest(given, setUp().own)).rejects.toThrow("give it new Request(url)");
});

it.each([
  ["", "The option agent must be text, but is empty."],
  [7, "The option agent must be text."],
])("tells an empty option from one of another type (%j)", async (agent, message) => {
  await expect(setUp().sign({}, { agent })).rejects.toThrow(message);
});

const peers = process.env.BELTIC_PEER_FILES;
it.skipIf(!peers).each(["v1", "v2"])(
  "the Web Bot Auth vectors %s pass the signature routine",
  async (name) => {
    const vectors = JSON.parse(readFileSync(`${peers}/web-bot-auth/${name}.json`, "utf8"));
    expect(vectors).toHaveLength(2);
    for (const { key, target_url, signature, signature_input, signature_agent = "" } of vectors) {
      const headers = new Headers({
        signature,
        "signature-input": signature_input,
        "signature-agent": signature_agent,
      });
      const message = { method: "GET", url: new URL(target_url), headers };
      const [read] = readSignatures(message);
      await checkRequestSignature(message, read, toPublicKey(key));
      expect(read.parameters.get("keyid")).toBe(await computeThumbprint(toPublicKey(key)));
      await expect(
        checkRequestSignature({ ...message, url: new URL(ORDERS) }, read, toPublicKey(key)),
      ).rejects.toMatchObject({ code: "bad-request-signature" });
    }
  },
);

it("signs a redirect within the origin afresh, and sends nothing private once it has left", async () => {
  const { own, errors, sign } = setUp();
  const hops = [
    [307, "/moved"],
    [307, "https://other.example/"],
    [303, ORDERS],
    [200, ""],
  ];
  const sent = [];
  const fetch = async (request) => {
    const [status, location] = hops[sent.push(request) - 1];
    return new Response(null, { status, headers: { location } });
  };
  const response = await createAgentFetch({ ...own, fetch })(ORDERS, {
    method: "POST",
    body: "a",
    headers: { authorization: "secret" },
  });
  expect(response.redirected).toBe(true);
  expect([await errors(sent[0]), await errors(sent[1])]).toEqual([[], []]);
  expect(sent.slice(2).map(({ method, headers }) => [method, ...headers.keys()])).toEqual([
    ["POST", "content-type"],
    ["GET"],
  ]);
  expect(await sent[2].text()).toBe("a");
  expect([...sent, await sign()].map(({ redirect }) => redirect)).toEqual(Array(5).fill("manual"));
});

it.each([
  ["browser", "agent.js"],
  ["node", "node/agent.js"],
])("the entry for %s loads neither verifier nor validator", async (platform, file) => {
  const entry = fileURLToPath(new URL(`../../packages/verify/dist/${file}`, import.meta.url));
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    treeShaking: false,
    platform,
    write: false,
  });
  expect(outputFiles[0].text).toContain("createAgentFetch");
  expect(outputFiles[0].text).not.toMatch(/runSteps|LRUCache|kybTier/);
});

it.each([
  ["a body", { method: "POST", body: new ReadableStream(), duplex: "half" }, {}],
  ["a signing callback", {}, { key: () => new Promise(() => undefined) }],
])("stops waiting for %s that stalls when the request is aborted", async (_, init, changes) => {
  const agentFetch = createAgentFetch({ ...setUp().own, ...changes, fetch: () => new Response() });
  await expect(agentFetch(ORDERS, { ...init, signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});
