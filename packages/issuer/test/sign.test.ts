import { createPrivateKey, generateKeyPairSync, sign } from "node:crypto";
import { buildDefinitions } from "@beltic/generators";
import { decodeJwt, decodeProtectedHeader } from "jose";
import { describe, expect, it, vi } from "vitest";
import { specFrom } from "../../../generators/test/compile.js";
import { readExample } from "../../../test/credentials/variants.js";
import { agent, developer, FakeIssuer, testKey } from "../../../test/verification/kit.js";
import {
  didKeyOf,
  generateKey,
  InvalidCredentialError,
  KeyError,
  publicJwkOf,
  signCredential,
  signSdJwt,
} from "../src/index.js";

const ed25519 = new FakeIssuer();
const p256 = new FakeIssuer(testKey("key-1", "ES256"));
const keyObjectOf = ({ key }) => createPrivateKey({ key: key.privateJwk, format: "jwk" });
const pem = (issuer, type, options = {}) => keyObjectOf(issuer).export({ type, format: "pem", ...options });

async function expectVerified(issuer, key) {
  const { token, credential } = await issuer.sign(developer(), { key });
  expect([await issuer.errors(token), await issuer.errors(credential)]).toEqual([[], []]);
}

describe("a key", () => {
  it.each([
    ["Ed25519 in PKCS#8", ed25519, pem(ed25519, "pkcs8")],
    ["the bytes of a file", ed25519, Buffer.from(pem(ed25519, "pkcs8"))],
    ["P-256 in PKCS#8", p256, pem(p256, "pkcs8")],
    ["SEC1", p256, pem(p256, "sec1")],
    [
      "SEC1 after OpenSSL's parameters",
      p256,
      `-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n${pem(p256, "sec1")}`,
    ],
    [
      "PEM with a byte-order mark and CRLF",
      ed25519,
      `\uFEFF${pem(ed25519, "pkcs8").replaceAll("\n", "\r\n")}`,
    ],
    ["a KeyObject", p256, keyObjectOf(p256)],
    ["a JWK", p256, p256.key.privateJwk],
    ["a JWK's text", ed25519, JSON.stringify({ ...ed25519.key.privateJwk, alg: "Ed25519" })],
  ])("signs a token and a proof as %s", (_, issuer, key) => expectVerified(issuer, key));

  it.each([
    ["public", p256.key.publicJwk, "not a private key"],
    ["cut short", JSON.stringify(p256.key.privateJwk).slice(0, -1), "not a private key"],
    ["encrypted", pem(p256, "pkcs8", { cipher: "aes-128-cbc", passphrase: "test" }), "passphrase"],
    [
      "on P-384",
      generateKeyPairSync("ec", { namedCurve: "P-384" }).privateKey.export({ format: "jwk" }),
      "secp384r1",
    ],
    [
      "made of two keys' halves",
      { ...testKey("other", "ES256").publicJwk, d: p256.key.privateJwk.d },
      "do not belong together",
    ],
  ])("is refused, and not quoted, when it is %s", async (_, key, cause) => {
    const error = await p256.sign(developer(), { key }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(KeyError);
    expect(error.message).toContain(cause);
    expect(error.message).not.toMatch(/[\w+/-]{20}/);
  });

  it.each([
    ["EdDSA", "did:key:z6Mk"],
    ["ES256", "did:key:zDn"],
  ])("made for %s signs as its %s…", async (alg, prefix) => {
    const { privateKey, publicKey, did } = generateKey(alg);
    expect([did.startsWith(prefix), didKeyOf(privateKey)]).toEqual([true, did]);
    expect(publicJwkOf(privateKey)).toEqual(publicJwkOf(publicKey));
    const { token } = await ed25519.sign(developer({ status: undefined }), {
      key: privateKey,
      kid: undefined,
    });
    expect(await ed25519.errors(token, { trustedIssuers: [did] })).toEqual([]);
  });
});

describe("a signing callback", () => {
  const kms = (issuer, signWith) => ({
    publicKey: issuer.key.publicJwk,
    sign: async (data) => signWith(data, keyObjectOf(issuer)),
  });

  it.each([
    ["DER", p256, (data, key) => sign("sha256", data, key)],
    ["R and S", p256, (data, key) => sign("sha256", data, { key, dsaEncoding: "ieee-p1363" })],
    [
      "an ArrayBuffer, as WebCrypto does",
      ed25519,
      (data, key) => Uint8Array.from(sign(null, data, key)).buffer,
    ],
    [
      "DER whose R is short",
      p256,
      (data, key) => {
        for (;;) {
          const der = sign("sha256", data, key);
          if (der[3] < 32) return der;
        }
      },
    ],
  ])("may answer with %s", (_, issuer, signWith) => expectVerified(issuer, kms(issuer, signWith)));

  it.each([
    [(data, key) => sign("sha384", data, key), "does not hold"],
    [() => new Uint8Array(), "does not hold"],
    [(data, key) => sign("sha256", data, key).toString("base64"), "must return bytes"],
  ])("is caught out when it answers wrongly (%#)", async (signWith, cause) => {
    await expect(p256.sign(developer(), { key: kms(p256, signWith) })).rejects.toThrow(cause);
  });
});

describe("the token", () => {
  it("is the same whatever the order of the input's keys, and leaves the input alone", async () => {
    const input = developer();
    const { token } = await ed25519.sign(input);
    expect((await ed25519.sign(Object.fromEntries(Object.entries(input).reverse()))).token).toBe(token);
    expect(input).toEqual(developer());
  });

  it("binds a holder by the public part of its key, which the verifier hands on", async () => {
    const { token } = await ed25519.sign(developer(), { holder: p256.key.privateJwk });
    expect((await ed25519.verifier().verify(token)).cnf).toEqual({ jwk: p256.key.publicJwk });
  });

  it("names an agent with no subjectDid by its id", async () => {
    const { token } = await ed25519.sign(agent({ subjectDid: undefined }));
    expect(decodeJwt(token).sub).toBe(`did:agent:${agent().agentId}`);
  });

  it.each([
    ["key-1", "key-1"],
    ["#key-1", ed25519.kid],
  ])("has the kid %s as %s", async (kid, written) => {
    const { token, credential } = await ed25519.sign(
      developer({ proof: undefined, verificationMethod: undefined }),
      { kid },
    );
    expect([decodeProtectedHeader(token).kid, credential.verificationMethod]).toEqual([written, ed25519.kid]);
    expect(await ed25519.errors(token)).toEqual([]);
  });
});

describe("refusing", () => {
  it.each([
    ["a missing field", developer({ legalName: undefined }), {}, "required"],
    ["NaN, which JSON would drop", developer({ beneficialOwnersCount: Number.NaN }), {}, "type"],
    ["a credential that is not signed", readExample("basic-person/full.json"), {}, "unknown-type"],
    ["half an emoji, which has no canonical form", developer({ legalName: "Robots \ud83e" }), {}, "type"],
    ["another DID's kid", developer(), { kid: "did:web:other.example#key-1" }, "foreign-key"],
    [
      "a production rule",
      developer({ website: "http://robotics.example" }),
      { production: true },
      expect.any(String),
    ],
  ])("signs nothing for %s", async (_, credential, options, code) => {
    const key = { publicKey: ed25519.key.publicJwk, sign: vi.fn() };
    const error = await ed25519.sign(credential, { key, ...options }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InvalidCredentialError);
    expect(error.findings).toMatchObject([{ code }]);
    expect(key.sign).not.toHaveBeenCalled();
  });

  it("signs for a did:key only under that key's own kid", async () => {
    const issuer = new FakeIssuer(ed25519.key, didKeyOf(ed25519.key.publicJwk));
    await expect(issuer.sign(developer(), { kid: "key-1" })).rejects.toMatchObject({
      findings: [{ code: "foreign-key" }],
    });
  });

  it.each([
    [{ audiance: "shop" }, "Did you mean audience?"],
    [{ audience: [] }, "audience must be a list that is not empty"],
    [{ ed25519Name: "none" }, "ed25519Name must be one of"],
    [{ holder: "ed.pub" }, "option holder must be a public key"],
    [{ kid: "" }, "kid must be text"],
    [{ now: new Date("never") }, "now must be a valid Date"],
  ])("throws for the options %j", async (options, message) => {
    await expect(ed25519.sign(developer(), options)).rejects.toThrow(message);
  });
});

describe("a credential of one's own", () => {
  const { privateKey: key } = generateKey();
  const credentials = buildDefinitions(
    specFrom({
      "pass/v1.yaml": `name: Pass
version: 1.0.0
mediaType: application/pass+jwt
claims: { iss: from, nbf: starts, exp: ends }
fields:
  from: { type: string, required: true, sensitivity: public }
  starts: { type: date, required: true, sensitivity: public }
  ends: { type: date, required: true, sensitivity: public }
  validUntil: { type: date, sensitivity: public }
`,
    }),
  );
  const pass = { starts: "2026-12-02", ends: "2026-12-03" };

  it("is refused without its definition, with the option that takes one", async () => {
    await expect(signCredential(pass, { key })).rejects.toThrow("in the option credentials");
    await expect(signCredential(pass, { key, credentials })).resolves.toMatchObject({ credential: pass });
  });

  it.each(["ends", "validUntil"])(
    "is refused when %s is before its start, though no rule says so",
    async (end) => {
      const findings = [
        { code: "never-valid", path: `/${end}`, message: expect.stringContaining("before starts") },
      ];
      for (const signAs of [signCredential, signSdJwt])
        await expect(signAs({ ...pass, [end]: "2026-12-01" }, { key, credentials })).rejects.toMatchObject({
          findings,
        });
    },
  );
});
