import { encodeMultibase, encodeMultikey } from "@beltic/core/keys";
import { didKeyOf } from "@beltic/issuer";
import { Resolver } from "did-resolver";
import { describe, expect, it } from "vitest";
import { changed } from "../credentials/variants.js";
import { codesOf, DID_URL, developer, FakeIssuer, ISSUER, REVOCATIONS, testKey } from "./kit.js";

const key = testKey("key-1");
const next = testKey("key-2", "ES256");
const UNKNOWN = ["key unknown-key"];

describe("a DID document", () => {
  const method = { id: "#key-1", type: "JsonWebKey", controller: ISSUER, publicKeyJwk: key.publicJwk };
  const only = (changes) => ({ assertionMethod: [changed(method, changes)] });
  const publicKeyMultibase = encodeMultikey(key.publicJwk);
  const publicKeyBase58 = encodeMultibase(Buffer.from(key.publicJwk.x, "base64url")).slice(1);

  it.each([
    ["a relative reference", { verificationMethod: [method], assertionMethod: ["#key-1"] }, []],
    ["an embedded key", only({}), []],
    ["publicKeyMultibase", only({ publicKeyJwk: undefined, type: "Multikey", publicKeyMultibase }), []],
    [
      "publicKeyBase58",
      only({ publicKeyJwk: undefined, type: "Ed25519VerificationKey2018", publicKeyBase58 }),
      [],
    ],
    ["a JWK whose alg is Ed25519", only({ "publicKeyJwk.alg": "Ed25519" }), []],
    ["a JWK with a kid of its own", only({ "publicKeyJwk.kid": "other" }), []],
    ["a key for authentication alone", { verificationMethod: [method], authentication: ["#key-1"] }, UNKNOWN],
    ["a key that another DID controls", only({ controller: "did:web:other.example" }), UNKNOWN],
    ["the same fragment under another DID", only({ id: "did:web:other.example#key-1" }), UNKNOWN],
    ["a key in two formats", only({ publicKeyMultibase }), UNKNOWN],
    ["a private key", only({ publicKeyJwk: key.privateJwk }), UNKNOWN],
    ["a key for encryption", only({ "publicKeyJwk.use": "enc" }), UNKNOWN],
    ["a key that may not verify", only({ "publicKeyJwk.key_ops": ["deriveBits"] }), UNKNOWN],
    ["another DID's id", { ...only({}), id: "did:web:other.example" }, ["key keys-unavailable"]],
  ])("with %s", async (_, document, errors) => {
    const issuer = new FakeIssuer();
    issuer.documents[DID_URL] = { id: ISSUER, ...document };
    expect(await issuer.errors()).toEqual(errors);
  });

  it.each([
    ["#0", []],
    ["0", []],
    [`${ISSUER}#0`, []],
    [undefined, []],
  ])("serves its key #0 to the kid %s with %j", async (kid, errors) => {
    const issuer = new FakeIssuer(testKey("0"));
    expect(await issuer.errors(issuer.token(developer(), { header: { kid } }))).toEqual(errors);
  });
});

describe("with no kid", () => {
  it.each([
    ["one key", [key], [], []],
    ["two keys", [key, next], UNKNOWN, ["status status-unknown"]],
  ])("and %s in the DID document, a token and a list are judged alike", async (_, keys, ofToken, ofList) => {
    const issuer = new FakeIssuer();
    issuer.publishKeys(...keys);
    expect(await issuer.errors(issuer.token(developer(), { header: { kid: undefined } }))).toEqual(ofToken);
    issuer.resignList(REVOCATIONS, { header: { kid: undefined } });
    expect(await issuer.errors()).toEqual(ofList);
  });

  it("a key that has ended neither counts nor serves", async () => {
    const issuer = new FakeIssuer();
    issuer.publishKeys(key, next).verificationMethod[1].revoked = true;
    const signedBy = (signer) => issuer.token(developer(), { key: signer, header: { kid: undefined } });
    expect(await issuer.errors(signedBy(key))).toEqual([]);
    expect(await issuer.errors(signedBy(next))).toEqual(["key key-mismatch"]);
  });
});

describe("a key that states its own end", () => {
  const [PAST, FUTURE] = ["2020-01-01T00:00:00Z", "2030-01-01T00:00:00Z"];
  const METHOD = "verificationMethod.0";
  const refused = (reason) =>
    reason ? [{ code: "unknown-key", message: expect.stringContaining(reason) }] : [];

  it.each([
    [{ [`${METHOD}.revoked`]: PAST }, "it has been revoked"],
    [{ [`${METHOD}.revoked`]: true }, "it has been revoked"],
    [{ [`${METHOD}.revoked`]: FUTURE }, undefined],
    [{ [`${METHOD}.revoked`]: false }, undefined],
    [{ [`${METHOD}.revoked`]: "last week" }, 'it has a malformed "revoked"'],
    ...["expires", "validUntil", "expirationDate"].map((name) => [
      { [`${METHOD}.${name}`]: PAST },
      "it has expired",
    ]),
    [{ [`${METHOD}.expires`]: FUTURE }, undefined],
    [{ [`${METHOD}.validFrom`]: FUTURE }, "it is not valid yet"],
    [{ [`${METHOD}.validFrom`]: "2026-12-01T00:01:00Z" }, undefined],
    [{ [`${METHOD}.publicKeyJwk.exp`]: 0 }, "it has expired"],
    [{ [`${METHOD}.publicKeyJwk.exp`]: Date.parse(PAST) }, 'it has a malformed "exp"'],
    [{ [`${METHOD}.publicKeyJwk.revoked`]: { revoked_at: 1 } }, 'it has a malformed "revoked"'],
    [{ "verificationMethod.1": { id: "#key-1", revoked: PAST } }, "it has been revoked"],
    [{ "assertionMethod.1": { id: "#key-1", revoked: PAST } }, "it has been revoked"],
    [{ deactivated: true }, "its DID document has been deactivated"],
    [{ expires: PAST, [`${METHOD}.expires`]: FUTURE }, "its DID document has expired"],
  ])("in a DID document with %j: %s", async (changes, reason) => {
    const issuer = new FakeIssuer();
    issuer.documents[DID_URL] = changed(structuredClone(issuer.documents[DID_URL]), changes);
    expect((await issuer.verifier().verify(issuer.token())).errors).toMatchObject(refused(reason));
  });

  it.each([
    [{ exp: 1 }, {}, "it has expired"],
    [{ nbf: Date.parse(FUTURE) / 1000 }, {}, "it is not valid yet"],
    [{ exp: Date.parse(FUTURE) / 1000 }, {}, undefined],
    [{}, { exp: 1 }, "its JWKS has expired"],
  ])("as a JWK with %j in a JWKS with %j: %s", async (ofKey, ofSet, reason) => {
    const issuer = new FakeIssuer();
    const jwks = "https://keys.example/jwks.json";
    issuer.documents[jwks] = { keys: [{ ...key.publicJwk, ...ofKey }], ...ofSet };
    const verifier = issuer.verifier({ trustedIssuers: [{ did: ISSUER, jwks }] });
    expect((await verifier.verify(issuer.token())).errors).toMatchObject(refused(reason));
  });

  it.each(["a DID document", "the options"])("in %s stops on time, whatever is cached", async (place) => {
    const issuer = new FakeIssuer();
    const publicJwk = { ...key.publicJwk, exp: issuer.now.getTime() / 1000 + 10 };
    issuer.publishKeys({ ...key, publicJwk });
    const keys = place === "the options" ? [publicJwk] : undefined;
    const [verifier, token] = [issuer.verifier({ trustedIssuers: [{ did: ISSUER, keys }] }), issuer.token()];
    for (const [seconds, reason] of [[0], [9], [1, "it has expired"], [1, "it has expired"]]) {
      issuer.advance(seconds);
      expect((await verifier.verify(token)).errors).toMatchObject(refused(reason));
    }
  });
});

it.each([
  [{ "verificationMethod.0.controller": "" }, 'its controller is "", not the issuer'],
  [{ "verificationMethod.0.controller": undefined }, "needs the issuer's DID as its controller"],
  [{ "verificationMethod.0.publicKeyJwk": key.privateJwk }, "its private half is published"],
  [{ "verificationMethod.0.publicKeyJwk.use": "enc" }, 'its use is not "sig"'],
  [{ "verificationMethod.0.publicKeyJwk.alg": "ES256" }, "its alg is not EdDSA"],
  [{ "verificationMethod.0.publicKeyJwk.crv": "Ed448" }, "not a whole Ed25519 key"],
  [{ "verificationMethod.0.publicKeyMultibase": "z" }, "more than one format"],
  [{ assertionMethod: [] }, "it is not under assertionMethod"],
  [{ verificationMethod: [] }, "verificationMethod does not hold it"],
  [{ verificationMethod: [], assertionMethod: [] }, `lists no key "${ISSUER}#key-1"`],
  [{ id: "did:web:other.example" }, 'the DID document of "did:web:other.example"'],
  [{ id: undefined }, "it has no id"],
])("names the fault in DID document %#", async (changes, cause) => {
  const issuer = new FakeIssuer();
  issuer.documents[DID_URL] = changed(structuredClone(issuer.documents[DID_URL]), changes);
  const [{ message }] = (await issuer.verifier().verify(issuer.token())).errors;
  expect(message).toContain(cause);
  expect(message).not.toContain(key.privateJwk.d);
});

describe.each([key, next])("a did:key for $alg", (own) => {
  const did = didKeyOf(own.publicJwk);
  const fragment = did.replace("did:key:", "#");

  it.each([did + fragment, fragment, did, undefined])(
    "is read from the kid %s with no request",
    async (kid) => {
      const issuer = new FakeIssuer(own, did);
      expect(
        await issuer.errors(issuer.token(developer({ status: undefined }), { header: { kid } })),
      ).toEqual([]);
      expect(issuer.requests).toEqual(["https://issuer.example/revoked.json"]);
    },
  );
});

describe("keys from the options", () => {
  it("uses fixed keys in place of the DID document", async () => {
    const issuer = new FakeIssuer();
    const trusting = (...keys) => ({ trustedIssuers: [{ did: ISSUER, keys }] });
    expect(await issuer.errors(issuer.token(), trusting(next.publicJwk, key.publicJwk))).toEqual([]);
    expect(await issuer.errors(issuer.token(), trusting({ ...key.publicJwk, kid: "other" }))).toEqual(
      UNKNOWN,
    );
    expect(await issuer.errors(issuer.token(), trusting(testKey("other").publicJwk))).toEqual([
      "signature bad-signature",
    ]);
    expect(issuer.requestsFor(DID_URL)).toBe(0);
  });

  it("reads a JWKS, skips what it cannot use, and tries each key of a repeated kid", async () => {
    const issuer = new FakeIssuer();
    const jwks = "https://keys.example/jwks.json";
    const keys = [{ kty: "oct", k: "AA" }, testKey("other").publicJwk, key.publicJwk].map((jwk) => ({
      ...jwk,
      kid: "key-1",
    }));
    issuer.documents[jwks] = { keys: [null, ...keys] };
    const token = issuer.token(developer(), { header: { kid: "key-1" } });
    expect(await issuer.errors(token, { trustedIssuers: [{ did: ISSUER, jwks }] })).toEqual([]);
    expect(issuer.requestsFor(DID_URL)).toBe(0);
  });

  it("does not let one trusted issuer sign for another", async () => {
    const issuer = new FakeIssuer();
    const other = didKeyOf(next.publicJwk);
    const token = issuer.token(developer(), { key: next, header: { kid: other } });
    expect(await issuer.errors(token, { trustedIssuers: [ISSUER, other] })).toEqual(["key foreign-key"]);
  });
});

describe("a DIF resolver", () => {
  const issuer = new FakeIssuer(key, "did:example:issuer");
  const found = { didDocument: issuer.publishKeys(key), didResolutionMetadata: {}, didDocumentMetadata: {} };

  it.each([
    ["finds the document", { example: async () => found }, []],
    [
      "says that it is deactivated",
      { example: async () => ({ ...found, didDocumentMetadata: { deactivated: true } }) },
      UNKNOWN,
    ],
    ["lacks the method", {}, ["key keys-unavailable"]],
    ["throws", { example: () => Promise.reject(new Error("down")) }, ["key keys-unavailable"]],
  ])("that %s", async (_, methods, errors) => {
    expect(await issuer.errors(issuer.token(), { resolver: new Resolver(methods) })).toEqual(errors);
  });

  const failing = (error) => ({ didDocument: null, didResolutionMetadata: { error, message: "secret" } });

  it.each([
    [failing("notFound"), "keys-unavailable", "the resolver reported the error notFound"],
    [failing({ type: "https://www.w3.org/ns/did#NOT_FOUND" }), "keys-unavailable", "the error NOT_FOUND"],
    [failing("https://node.example/secret"), "keys-unavailable", "the resolver reported an error"],
    [{ ...found, didResolutionMetadata: { error: "invalidDid" } }, "keys-unavailable", "invalidDid"],
    [null, "keys-unavailable", "the resolver gave no DID document"],
    [new Error("secret"), "keys-unavailable", "the resolver failed"],
    [{ didDocument: null, didDocumentMetadata: { deactivated: true } }, "unknown-key", "deactivated"],
    [{ ...found, didDocumentMetadata: { expires: "2020-01-01T00:00:00Z" } }, "unknown-key", "has expired"],
  ])("has its answer %# explained, without its own words", async (answer, code, cause) => {
    const resolve = async () => (answer instanceof Error ? Promise.reject(answer) : answer);
    const { errors } = await issuer.verifier({ resolver: { resolve } }).verify(issuer.token());
    expect(errors).toMatchObject([{ code, message: expect.stringContaining(cause) }]);
    expect(errors[0].message).not.toContain("secret");
  });

  it("delays the removal of a key when it has a cache of its own", async () => {
    const own = new FakeIssuer(key, issuer.did);
    const example = async () => ({ ...found, didDocument: own.documents[DID_URL] });
    const verifiers = [true, false].map((cache) =>
      own.verifier({ resolver: new Resolver({ example }, { cache }) }),
    );
    const verifyAll = () =>
      Promise.all(verifiers.map(async ({ verify }) => codesOf(await verify(own.token()))));
    expect(await verifyAll()).toEqual([[], []]);
    own.publishKeys(next);
    own.advance(86_400);
    expect(await verifyAll()).toEqual([[], UNKNOWN]);
  });

  it("is needed for other methods, and is held to the time limit", async () => {
    const resolver = new Resolver({ example: () => new Promise(() => {}) });
    expect(await issuer.errors()).toEqual(["key keys-unavailable"]);
    expect(await issuer.errors(issuer.token(), { resolver, timeoutSeconds: 0.01 })).toEqual([
      "key keys-unavailable",
    ]);
  });
});

describe("rotation", () => {
  async function warmed(options = {}) {
    const issuer = new FakeIssuer();
    const verifier = issuer.verifier(options);
    const errors = async (signer) =>
      codesOf(await verifier.verify(issuer.token(developer(), { key: signer })));
    expect(await errors(key)).toEqual([]);
    return { issuer, errors };
  }

  it("picks up a new key at once, for every token that is waiting", async () => {
    const { issuer, errors } = await warmed();
    issuer.publishKeys(key, next);
    expect(await Promise.all([next, next, key].map(errors))).toEqual([[], [], []]);
    expect(issuer.requestsFor(DID_URL)).toBe(2);
  });

  it("looks again for unknown kids only once in 30 seconds", async () => {
    const { issuer, errors } = await warmed();
    for (let second = 0; second < 30; second++) {
      expect(await errors({ ...key, name: `guess-${second}` })).toEqual(UNKNOWN);
      issuer.advance(1);
    }
    expect(issuer.requestsFor(DID_URL)).toBe(2);
    issuer.publishKeys(key, next);
    expect(await errors(next)).toEqual([]);
  });

  it.each([
    [undefined, 300],
    [20, 20],
  ])("with keyCacheSeconds %s, drops a removed key after %d seconds", async (keyCacheSeconds, seconds) => {
    const { issuer, errors } = await warmed({ keyCacheSeconds });
    issuer.publishKeys(next);
    issuer.advance(seconds - 1);
    expect(await errors(key)).toEqual([]);
    issuer.advance(1);
    expect(await errors(key)).toEqual(UNKNOWN);
  });

  it("keeps known keys through a failed refresh, and never past their time", async () => {
    const { issuer, errors } = await warmed();
    delete issuer.documents[DID_URL];
    expect(await errors(next)).toEqual(["key keys-unavailable"]);
    expect(await errors(key)).toEqual([]);
    issuer.advance(300);
    expect(await errors(key)).toEqual(["key keys-unavailable"]);
  });

  it("leaves a failing server alone for 10 seconds after three tries", async () => {
    const { issuer, errors } = await warmed();
    delete issuer.documents[DID_URL];
    issuer.advance(300);
    for (let attempt = 0; attempt < 10; attempt++) await errors(key);
    expect(issuer.requestsFor(DID_URL)).toBe(1 + 3);
    issuer.publishKeys(key);
    issuer.advance(10);
    expect(await errors(key)).toEqual([]);
  });
});
