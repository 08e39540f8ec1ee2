import { present } from "@beltic/verify";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readPlainSignature } from "../../packages/verify/src/requests/plain-signature.js";
import { parseSignatures } from "../../packages/verify/src/requests/signatures.js";
import { AGENT_INDEX, agent, developer, testKey } from "../verification/kit.js";
import { issue } from "../verification/presentation-kit.js";
import { COVERED, DIRECTORY, ORDERS, setUp, thumbprint, withHeaders } from "./kit.js";

const POST = { method: "POST", body: "two bolts" };

it.each([
  ["EdDSA", true],
  ["ES256", true],
  ["EdDSA", false],
  ["ES256", false],
])("admits an %s agent (key in cnf: %s), and leaves the body readable", async (alg, cnf) => {
  const { verifier, sign, issuer } = setUp({ alg, cnf });
  const request = await sign(POST);
  expect(await verifier.verifyRequest(request)).toMatchObject({
    valid: true,
    developer: { legalName: developer().legalName },
  });
  expect(await request.text()).toBe("two bolts");
  expect(issuer.requestsFor(DIRECTORY)).toBe(cnf ? 0 : 1);
});

it.each([true, false])("refuses a thief who has both tokens (key in cnf: %s)", async (cnf) => {
  const { errors, signAsPeer, key, issuer } = setUp({ cnf });
  const by = testKey("thief");
  issuer.documents[DIRECTORY].keys.push(by.publicJwk);
  expect(await errors(signAsPeer({ by }))).toEqual(["request wrong-request-key"]);
  expect(await errors(signAsPeer({ by, parameters: { keyid: thumbprint(key) } }))).toEqual([
    "request bad-request-signature",
  ]);
});

it("accepts no change to a covered part", async () => {
  const { sign, errors } = setUp({ nonces: false, authorities: ["shop.example", "other.example"] });
  const signed = await sign(POST);
  const parts = {
    ...Object.fromEntries(signed.headers),
    ...POST,
    host: "shop.example",
    path: "orders",
    query: "size=2",
  };
  const build = ({ method, body, host, path, query, ...headers }) =>
    new Request(`https://${host}/${path}?${query}`, { method, body, headers });
  expect(await errors(build(parts))).toEqual([]);
  expect(await errors(build({ ...parts, host: "other.example" }))).toEqual(["request bad-request-signature"]);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(parts)),
      fc.nat(),
      fc.constantFrom(..."bx37"),
      fc.nat(1),
      async (name, place, letter, cut) => {
        const text = parts[name];
        // The last character of base64 has spare bits, so two spellings can be the same signature.
        const at = place % (text.length - (name === "signature" ? 4 : 0));
        const changed = text.slice(0, at) + letter + text.slice(at + cut);
        fc.pre(changed !== text);
        expect(await errors(build({ ...parts, [name]: changed }))).not.toEqual([]);
      },
    ),
    { seed: 17, numRuns: 400 },
  );
});

it("names what is missing or uncovered", async () => {
  const { verifier, signAsPeer, errors } = setUp();
  const request = await signAsPeer({ components: ["@authority"], parameters: { nonce: undefined } });
  expect((await verifier.verifyRequest(request)).errors[0].message).toBe(
    "The signature lacks nonce, and does not cover @method, @path, @query, agent-credential, developer-credential.",
  );
  expect(await errors(signAsPeer(POST))).toEqual(["request signature-incomplete"]);
  expect(await errors(new Request(ORDERS))).toEqual(["request signature-required"]);
  expect(await errors(withHeaders(request, { "signature-input": "(" }))).toEqual([
    "request malformed-request",
  ]);
  expect(await errors(signAsPeer({ components: ["@method", "@target-uri", ...COVERED.slice(4)] }))).toEqual(
    [],
  );
});

it("refuses another host, a large or used body, and a signature out of its time", async () => {
  const { sign, errors, issuer, signAsPeer } = setUp({ maxBodyBytes: 8 });
  expect(await errors(new Request("https://shop.example:8443/", await sign()))).toEqual([
    "request wrong-authority",
  ]);
  expect(await errors(sign(POST))).toEqual(["request body-too-large"]);
  const used = await sign({ ...POST, body: "a" });
  await used.text();
  expect(await errors(used)).toEqual(["request body-unreadable"]);
  expect(await errors(sign({}, { now: new Date(+issuer.now + 61_000) }))).toEqual([
    "request signature-expired",
  ]);
  const [short, long] = [await sign(), await signAsPeer({ parameters: { expires: 4e9 } })];
  issuer.advance(120);
  expect(await errors(short)).toEqual(["request signature-expired"]);
  issuer.advance(240);
  expect(await errors(long)).toEqual(["request signature-expired"]);
  expect(() => issuer.verifier().verifyRequest(short)).toThrow(/authorities/);
});

it("decides status and a custom check on every request of a known agent", async () => {
  let verdict = true;
  const { sign, errors, issuer } = setUp({ statusCacheSeconds: 0, policy: { check: () => verdict } });
  for (let count = 0; count < 3; count++) expect(await errors(sign())).toEqual([]);
  verdict = false;
  expect(await errors(sign())).toEqual(["policy policy-rejected"]);
  issuer.publishList("revocation", [AGENT_INDEX]);
  expect(await errors(sign())).toEqual(["status revoked"]);
});

it("takes presentations, and looks a developer up", async () => {
  const { sign, errors, verifier, issuer, key } = setUp({ developers: () => shown });
  const shown = await present(await issue(issuer), { fields: ["kybTier"] });
  const whole = await issue(issuer, agent(), { holder: key.publicJwk });
  const presented = await present(whole, { fields: ["developerCredentialId", "kybTierRequired"] });
  expect(await verifier.verifyRequest(await sign({}, { agent: presented, developer: shown }))).toMatchObject({
    valid: true,
    partial: true,
  });
  expect(await errors(sign({}, { developer: undefined }))).toEqual([]);
});

it("needs no more in a presentation than the manual says", async () => {
  const { sign, errors, issuer, key, credential } = setUp();
  const developer = await present(await issue(issuer), { atLeast: { kybTier: "tier_2_standard" } });
  const showing = async (holder, fields, discovery = false) => {
    const agent = await present(await issue(issuer, credential, { holder }), { fields });
    return sign({}, { agent, developer, discovery });
  };
  expect(await errors(showing(key.publicJwk, []))).toEqual([]);
  await expect(showing(key.publicJwk, [], true)).rejects.toThrow("shows its keyDirectoryUrl");
  await expect(showing(undefined, ["keyDirectoryUrl"])).rejects.toThrow("names no key");
  expect(await errors(showing(undefined, ["httpSigningKeyJwkThumbprint"]))).toEqual([
    "request wrong-request-key",
  ]);
  expect(await errors(showing(undefined, ["keyDirectoryUrl", "httpSigningKeyJwkThumbprint"]))).toEqual([]);
});

it("retires a key that its directory drops, and keeps one through a failed fetch", async () => {
  const { sign, errors, issuer } = setUp({ cnf: false });
  expect(await errors(sign())).toEqual([]);
  issuer.documents[DIRECTORY] = undefined;
  expect(await errors(sign())).toEqual([]);
  issuer.advance(301);
  expect(await errors(sign())).toEqual(["request directory-unavailable"]);
  issuer.documents[DIRECTORY] = { keys: [] };
  issuer.advance(31);
  expect(await errors(sign())).toEqual(["request wrong-request-key"]);
});

it("admits one of twenty copies that arrive at once, even with two signatures", async () => {
  const { signAsPeer, errors } = setUp();
  const single = await signAsPeer();
  const double = await signAsPeer({ label: "sig2", headers: (await signAsPeer()).headers });
  for (const request of [single, double]) {
    const results = await Promise.all(Array.from({ length: 20 }, () => errors(request.clone())));
    expect(results.flat()).toEqual(Array(19).fill("request replayed"));
  }
});

it("spends no nonce on a forgery, fails closed when full, and makes room as nonces expire", async () => {
  const { sign, errors, issuer } = setUp({ maxNonces: 1 });
  const request = await sign(POST);
  expect(await errors(new Request(request.clone(), { body: "ten bolts" }))).toEqual(["request bad-digest"]);
  expect(await errors(request)).toEqual([]);
  expect(await errors(sign())).toEqual(["request replay-unknown"]);
  issuer.advance(120);
  expect(await errors(sign())).toEqual([]);
  issuer.advance(-100);
  expect(await errors(request)).toEqual(["request replay-unknown"]);
});

it("tells a clock that was set back from a full store, and serves again when it catches up", async () => {
  const { sign, errors, issuer, verifier } = setUp({ maxNonces: 1 });
  const refusal = async () => (await verifier.verifyRequest(await sign())).errors[0];
  issuer.advance(100);
  expect(await errors(sign())).toEqual([]);
  expect((await refusal()).message).toBe("The store of nonces is full, as maxNonces is 1.");
  issuer.advance(150);
  expect(await errors(sign())).toEqual([]);
  issuer.advance(-200);
  expect(await refusal()).toMatchObject({
    code: "replay-unknown",
    message: expect.stringContaining("clock was set back"),
  });
  issuer.advance(320);
  expect(await errors(sign())).toEqual([]);
});

it("does not repeat what a store throws", async () => {
  const { sign, verifier } = setUp({ nonces: { claim: () => Promise.reject(new Error("a password")) } });
  expect((await verifier.verifyRequest(await sign())).errors[0].message).toBe(
    "The store of nonces threw an error.",
  );
});

it.each([() => Promise.reject(new Error("down")), async () => "OK"])(
  "fails closed with the store %s",
  async (claim) => {
    const { sign, errors } = setUp({ nonces: { claim } });
    expect(await errors(sign())).toEqual(["request replay-unknown"]);
  },
);

it("reads a plain signature as the general parser does", async () => {
  const { headers } = await setUp().sign(POST);
  const [inputs, values] = [headers.get("signature-input"), headers.get("signature")];
  expect(readPlainSignature(inputs, values)).toBeDefined();
  fc.assert(
    fc.property(
      fc.nat(inputs.length),
      fc.nat(2),
      fc.constantFrom(...' ;"\\()=,0a.-', "", ";tag=1"),
      (at, cut, text) => {
        const changed = inputs.slice(0, at) + text + inputs.slice(at + cut);
        const plain = readPlainSignature(changed, values);
        if (plain)
          expect([{ ...plain, bytes: new Uint8Array(plain.bytes) }]).toEqual(
            parseSignatures(changed, values),
          );
      },
    ),
    { seed: 17, numRuns: 1500 },
  );
});
