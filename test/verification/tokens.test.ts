import { generateKeyPairSync } from "node:crypto";
import { stepsOf } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { agent, codesOf, developer, encodeJson, FakeIssuer, ISSUER, jws, payloadOf, testKey } from "./kit.js";

const issuer = new FakeIssuer();
const TYP = "application/beltic-developer+jwt";
const withHeader = (header) => issuer.token(developer(), { header });
const withClaims = (claims) => issuer.token(developer(), { claims });
const withPayload = (payload) => jws({ typ: TYP, kid: issuer.kid }, payload, issuer.key);
const [header, payload, signature] = issuer.token().split(".");
const flattened = { protected: header, payload, signature };

it("returns a valid credential with its type, frozen", async () => {
  const result = await issuer.verifier().verify(issuer.token());
  expect(result).toEqual({
    valid: true,
    type: "developer-v1",
    credential: developer(),
    errors: [],
    warnings: [],
  });
  expect(Object.isFrozen(result.credential.registeredAddress)).toBe(true);
});

it("withholds a rejected credential, and reports how far it got", async () => {
  const result = await issuer.verifier().verify(withClaims({ aud: "someone" }));
  expect(result.credential).toBeUndefined();
  expect(
    stepsOf(result)
      .map(({ outcome }) => outcome)
      .join(" "),
  ).toBe("passed passed passed failed skipped skipped skipped");
});

describe("parsing", () => {
  const { vc, ...claims } = payloadOf(developer());

  it.each([
    ["a trailing newline", `${issuer.token()}\r\n`],
    ["a byte-order mark", `\uFEFF${issuer.token()}`],
    ["a Bearer prefix", `Bearer ${issuer.token()}`],
    ["the flattened form as an object", flattened],
    ["the flattened form as text", JSON.stringify(flattened, null, 2)],
    ["the body under beltic", withPayload({ ...claims, beltic: vc })],
    ["the body as the payload", withPayload(vc)],
    ["the body beside its claims", withPayload({ ...vc, ...claims, iat: claims.nbf })],
    ["a short typ in capitals", withHeader({ typ: "BELTIC-developer+JWT" })],
    ["a header that it does not know", withHeader({ example: 1 })],
  ])("reads %s", async (_, token) => {
    expect(await issuer.errors(token)).toEqual([]);
  });

  it.each([
    ["two parts", `${header}.${payload}`, "malformed"],
    ["four parts", `${issuer.token()}.`, "malformed"],
    ["a stray character", `${header}.${payload}.${signature.slice(0, 9)} ${signature.slice(9)}`, "malformed"],
    ["the general form", { ...flattened, signatures: [] }, "malformed"],
    ["a name in both headers", { ...flattened, header: { kid: issuer.kid } }, "malformed"],
    ["a list as the payload", withPayload([]), "malformed"],
    ["two bodies", withPayload({ ...claims, vc, beltic: vc }), "malformed"],
    ["null", null, "malformed"],
    ["crit in the unsigned header", { ...flattened, header: { crit: ["b64"] } }, "unsupported-header"],
    [
      "alg in the unsigned header alone",
      { ...flattened, protected: encodeJson({ typ: TYP }), header: { alg: "EdDSA" } },
      "unsupported-algorithm",
    ],
    ["HS256", withHeader({ alg: "HS256" }), "unsupported-algorithm"],
    ["alg in lower case", withHeader({ alg: "eddsa" }), "unsupported-algorithm"],
    ["no typ", withHeader({ typ: undefined }), "unsupported-type"],
    ["256,001 bytes", "a".repeat(256_001), "too-large"],
    ["256,002 bytes in fewer characters", "é".repeat(128_001), "too-large"],
  ])("refuses %s", async (_, token, code) => {
    expect(await issuer.errors(token)).toEqual([`parse ${code}`]);
  });

  it("reads a token of just under 256 kB", async () => {
    const token = withClaims({ padding: "a".repeat(187_000) });
    expect(token.length).toBeGreaterThan(250_000);
    expect(await issuer.errors(token)).toEqual([]);
  });

  it("does not take an agent for a developer because its typ says so", async () => {
    const result = await issuer.verifier().verify(issuer.token(agent(), { header: { typ: TYP } }));
    expect(new Set(result.errors.map(({ step }) => step))).toEqual(new Set(["schema"]));
  });
});

describe("claims", () => {
  const { nbf, exp } = payloadOf(developer());

  it.each(["sub", "jti", "nbf", "exp", "iss"])("needs %s round a wrapped body", async (claim) => {
    expect(await issuer.errors(withClaims({ [claim]: undefined }))).toEqual(["claims missing-claim"]);
  });

  it.each([
    { jti: "another" },
    { nbf: nbf - 1 },
    { exp: exp + 1 },
    { exp: String(exp) },
    { sub: null },
    { vc: developer({ issuerDid: "did:web:other.example" }) },
  ])("refuses a claim that is malformed or disagrees with the body (%#)", async (claims) =>
    expect(await issuer.errors(withClaims(claims))).toEqual(["claims claim-mismatch"]),
  );

  it("accepts any sub for an agent with no subjectDid", async () => {
    expect(
      await issuer.errors(issuer.token(agent({ subjectDid: undefined }), { claims: { sub: "any" } })),
    ).toEqual([]);
  });

  it.each([
    [nbf, 0, []],
    [nbf - 1, 0, ["claims not-yet-valid"]],
    [nbf - 60, undefined, []],
    [exp - 1, 0, []],
    [exp, 0, ["claims expired"]],
    [exp + 59, undefined, []],
    [exp + 299, 300, []],
  ])("at %d with a skew of %s finds %j, with claims or without", async (time, clockSkewSeconds, errors) => {
    const options = { now: () => new Date(time * 1000), clockSkewSeconds };
    expect(await issuer.errors(issuer.token(), options)).toEqual(errors);
    expect(await issuer.errors(withPayload(developer()), options)).toEqual(errors);
  });

  it.each([
    ["shop", "shop", true],
    [["bank", "shop"], "shop", true],
    ["shop", ["bank", "shop"], true],
    [undefined, "shop", true],
    ["shop", undefined, false],
    ["shop.example", "shop", false],
    ["Shop", "shop", false],
    [[], "shop", false],
    [null, "shop", false],
  ])("judges the aud %j for the audience %j as %s", async (aud, audience, valid) => {
    expect(await issuer.errors(withClaims({ aud }), { audience })).toEqual(
      valid ? [] : ["claims wrong-audience"],
    );
  });
});

describe("the schema step", () => {
  it.each([
    ["production", developer({ website: "http://robotics.example" })],
    ["strict", developer({ sanctionsScreeningLastChecked: "2026-01-05" })],
  ])("turns a warning into an error under %s", async (option, credential) => {
    const lenient = await issuer.verifier().verify(issuer.token(credential));
    expect([lenient.valid, lenient.warnings[0]?.step]).toEqual([true, "schema"]);
    expect(await issuer.errors(issuer.token(credential), { [option]: true })).toEqual(
      codesOf(lenient, "warnings"),
    );
  });
});

describe("a bare credential", () => {
  it("fails once a field or its proof's options change", async () => {
    const { credential } = await issuer.sign();
    const redated = { ...credential, proof: { ...credential.proof, created: "2026-11-30T00:00:00Z" } };
    expect(await issuer.errors(JSON.stringify(credential, null, 2))).toEqual([]);
    expect(await issuer.errors({ ...credential, legalName: "Other" })).toEqual(["signature bad-signature"]);
    expect(await issuer.errors(redated)).toEqual(["signature bad-signature"]);
  });

  it("keeps the audience of the token that it was taken from", async () => {
    const { credential } = await issuer.sign(developer(), { audience: "shop" });
    expect(await issuer.errors(credential, { audience: "shop" })).toEqual([]);
    expect(await issuer.errors(credential, { audience: "bank" })).toEqual(["claims wrong-audience"]);
  });

  it("cannot have a null swapped for a number that canonicalises as null", async () => {
    const text = JSON.stringify((await issuer.sign(developer({ securityEmail: null }))).credential);
    expect(await issuer.errors(text)).toEqual([]);
    expect(await issuer.errors(text.replace(":null", ":1e999"))).toEqual(["parse malformed"]);
  });
});

describe("RS256", () => {
  function rsaIssuer(modulusLength: number) {
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength });
    const [privateJwk, publicJwk] = [privateKey, publicKey].map((key) => key.export({ format: "jwk" }));
    return new FakeIssuer({ name: "rsa", alg: "RS256", privateJwk, publicJwk });
  }

  it("is accepted only by a verifier that opts in", async () => {
    const rsa = rsaIssuer(2048);
    expect(await rsa.errors()).toEqual(["parse unsupported-algorithm"]);
    expect(await rsa.errors(rsa.token(), { allowRS256: true })).toEqual([]);
  });

  it.each([1024, 2047])("never uses a key of %d bits", async (bits) => {
    const rsa = rsaIssuer(bits);
    expect(await rsa.errors(rsa.token(), { allowRS256: true })).toEqual(["key unknown-key"]);
  });
});

it("fetches nothing for an untrusted issuer, and no URL of a token whose signature fails", async () => {
  const watched = new FakeIssuer();
  await watched.errors(watched.token(), { trustedIssuers: [`${ISSUER}:other`] });
  expect(watched.requests).toEqual([]);
  const key = testKey("stranger");
  const header = { kid: watched.kid, jwk: key.publicJwk, jku: "https://other.example/jwks" };
  expect(await watched.errors(watched.token(developer(), { key, header }))).toEqual([
    "signature bad-signature",
  ]);
  expect(watched.requests).toEqual(["https://issuer.example/.well-known/did.json"]);
});

it("keeps a token's control characters out of its messages", async () => {
  const { errors } = await issuer.verifier().verify(withClaims({ iss: "did:web:a\n\u001b[31m\u202e" }));
  expect(errors[0].message).toMatch(/^[ -~]+$/);
});
