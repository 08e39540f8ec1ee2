import { present } from "@beltic/verify";
import { calculateJwkThumbprint } from "jose";
import { describe, expect, it } from "vitest";
import { NOW } from "../credentials/variants.js";
import { DEVELOPER_INDEX, developer, encodeJson, FakeIssuer, ISSUER, testKey } from "./kit.js";
import {
  bound,
  clearPart,
  digest,
  disclosure,
  faults,
  handMade,
  holder,
  issue,
  NONCE,
  SHOP,
  shown,
} from "./presentation-kit.js";

const issuer = new FakeIssuer();
const seconds = NOW.getTime() / 1000;
const sd = (...disclosures: string[]) => ({ _sd: disclosures.map((text) => digest(text)) });
const slot = (text: string) => ({ "...": digest(text) });
const name = disclosure("legalName", "Example Robotics, Inc.");
const item = disclosure("an item");
const named = handMade(issuer, { vc: sd(name), disclosures: [name] });
/** The parts of a token that has a digest for each of these disclosures, under a claim that no later step reads. */
const beside = (...disclosures: string[]) => ({ claims: { extra: sd(...disclosures) }, disclosures });
const atTop = (text: string, claims = {}) => ({ claims: { ...sd(text), ...claims }, disclosures: [text] });

describe("the form of an SD-JWT", () => {
  it("may have no disclosures, with or without key binding", async () => {
    expect((await shown(issuer, handMade(issuer))).credential).toEqual(clearPart());
    expect(await faults(issuer, bound(handMade(issuer)), {}, { nonce: NONCE })).toEqual([]);
  });

  it.each([
    ["no ~", handMade(issuer).slice(0, -1), "parse malformed"],
    ["~~", `${handMade(issuer)}~`, "parse malformed"],
    ["a disclosure after the last ~", named.slice(0, -1), "claims bad-key-binding"],
    ["the typ of a full credential", `${issuer.token()}~`, "parse unsupported-type"],
    ["another profile's typ", handMade(issuer, { header: { typ: "dc+sd-jwt" } }), "parse unsupported-type"],
    ["over 2,000 disclosures", named + `${item}~`.repeat(2000), "parse too-large"],
  ])("is rejected with %s", async (_, token, error) => {
    expect(await faults(issuer, token)).toEqual([error]);
  });

  it("never passes for a full credential, even with every disclosure or with none", async () => {
    const issued = await issue(issuer);
    for (const token of [issued, issued.split("~")[0]])
      expect(await issuer.errors(token)).toEqual(["parse unsupported-type"]);
  });

  it("has digests of its disclosures as they were received", async () => {
    const vc = { _sd: ["j9kUXXZ1V049iFjYRD4G1W6W1n2dmva06jIyn_wdK0g"] };
    const result = await shown(issuer, handMade(issuer, { vc, disclosures: ["WyJzIiwgIm4iLCAiWm_DqyJd"] }));
    expect(result.errors).toMatchObject([{ step: "schema", code: "unknown-field", path: "/n" }]);
    const rewritten = handMade(issuer, { vc, disclosures: [encodeJson(["s", "n", "Zoë"])] });
    expect(await faults(issuer, rewritten)).toEqual(["signature bad-disclosure"]);
  });

  it.each(["sha-384", "sha-512"])("may use %s, for sd_hash too", async (_sd_alg) => {
    const hash = _sd_alg.replace("-", "");
    const token = handMade(issuer, {
      vc: { _sd: [digest(name, hash)] },
      claims: { _sd_alg },
      disclosures: [name],
    });
    expect(await faults(issuer, bound(token, { claims: { sd_hash: digest(token, hash) } }))).toEqual([]);
    expect(await faults(issuer, bound(token))).toEqual(["claims bad-key-binding"]);
  });
});

describe("the issuer's JWT", () => {
  const other = "did:web:other.example";
  it.each([
    ["alg none", { header: { alg: "none" } }, "parse unsupported-algorithm"],
    ["an HMAC", { header: { alg: "HS256" } }, "parse unsupported-algorithm"],
    ["another key's signature", { key: testKey("unlisted") }, "signature bad-signature"],
    ["an untrusted issuer", { vc: { issuerDid: other }, claims: { iss: other } }, "key untrusted-issuer"],
    ["another DID's key", { header: { kid: `${other}#key-1` } }, "key foreign-key"],
    ["no exp", { claims: { exp: undefined } }, "claims missing-claim"],
    ["another audience", { claims: { aud: other } }, "claims wrong-audience"],
    ["an audience that is withheld", { claims: { aud: [slot(disclosure(SHOP))] } }, "claims wrong-audience"],
    ...["md5", "sha-1", "sha-256-128", "SHA-256", null, 256].map((_sd_alg) => [
      `the _sd_alg ${_sd_alg}`,
      { claims: { _sd_alg } },
      "signature unsupported-algorithm",
    ]),
  ])("is rejected with %s", async (_, parts, error) => {
    expect(await faults(issuer, handMade(issuer, parts))).toEqual([error]);
  });

  it.each([
    ["2026-11-01", "claims not-yet-valid"],
    ["2027-06-01", "claims expired"],
  ])("is rejected on %s", async (day, error) => {
    expect(await faults(issuer, named, { now: () => new Date(day) })).toEqual([error]);
  });

  it("is rejected once revoked, though nothing is disclosed", async () => {
    const revoking = new FakeIssuer();
    revoking.publishList("revocation", [DEVELOPER_INDEX]);
    expect(await faults(revoking, handMade(revoking))).toEqual(["status revoked"]);
  });
});

describe("disclosures", () => {
  const child = disclosure("country", "US");
  const parent = disclosure("registeredAddress", sd(child));
  const field = (key: string) => {
    const text = disclosure(key, developer()[key]);
    return { vc: { [key]: undefined, ...sd(text) }, disclosures: [text] };
  };
  const claim = (key: string, value: unknown) => atTop(disclosure(key, value), { [key]: undefined });

  it.each([
    ["_sd leads to two items", beside(item)],
    ["_sd leads to four items", beside(disclosure("a", 1, 2))],
    ["_sd leads to an object", beside(encodeJson({ a: 1 }))],
    ["one is not JSON", beside("bm90IEpTT04")],
    ["one is not UTF-8", beside(Buffer.from('["s","n","\xff"]', "latin1").toString("base64url"))],
    ["the name is _sd", beside(disclosure("_sd", []))],
    ["the name is ...", beside(disclosure("...", "a"))],
    ["the name is _sd_alg", atTop(disclosure("_sd_alg", "sha-256"))],
    ["the name is in the clear", { vc: { legalName: "Other", ...sd(name) }, disclosures: [name] }],
    ["the name is in another", beside(name, disclosure("legalName", "Other"))],
    ["the name __proto__ is in another", beside(disclosure("__proto__", 1), disclosure("__proto__", 2))],
    ["a list's digest leads to three items", { claims: { extra: [slot(name)] }, disclosures: [name] }],
    ["a disclosed digest occurs twice", { ...beside(name), vc: sd(name) }],
    ["an undisclosed digest occurs twice", { vc: sd(name, name) }],
    ["an undisclosed digest occurs twice in a list", { claims: { extra: [slot(item), slot(item)] } }],
    ["a digest occurs again inside a disclosure", { ...beside(parent), vc: sd(child) }],
    ["one is never reached", { disclosures: [name] }],
    ["a child comes without its parent", { vc: sd(parent), disclosures: [child] }],
    ["one is sent twice", { vc: sd(name), disclosures: [name, name] }],
    ["a salt is not text", beside(encodeJson([1, "a", 1]))],
    ["a name is not text", beside(disclosure(1, 1))],
    ["_sd is not a list", { vc: { _sd: digest(name) } }],
    ["_sd holds a number", { vc: { _sd: [1] } }],
    ["... has a sibling", { claims: { extra: [{ ...slot(item), a: 1 }] } }],
    ["... is not text", { claims: { extra: [{ "...": 1 }] } }],
    ["... stands outside a list", { claims: { extra: slot(item) } }],
    ["_sd_alg is nested", { vc: { _sd_alg: "sha-256" } }],
    ["_sd_alg is inside a disclosure", beside(disclosure("a", { _sd_alg: "sha-256" }))],
    ...Object.keys(clearPart()).map((key) => [`one holds ${key}`, field(key)]),
    ["credentialStatus is withheld", { vc: { credentialStatus: undefined } }],
    ["a status entry is withheld", { vc: { status: [developer().status[1], slot(item)] } }],
    ["one holds iss", claim("iss", ISSUER)],
    ["one holds aud", claim("aud", SHOP)],
    ["one holds exp", claim("exp", seconds + 1000)],
    ["one holds nbf", claim("nbf", seconds)],
    ["one holds status", claim("status", [])],
    ["one holds credentialStatus", claim("credentialStatus", "active")],
    ["one holds revocationListUrl", claim("revocationListUrl", "https://issuer.example/revoked.json")],
    ["one holds cnf", claim("cnf", { jwk: holder.publicJwk })],
    ["a part of cnf is withheld", { claims: { cnf: sd(name) } }],
  ])("are rejected when %s", async (_, parts) => {
    expect(await faults(issuer, handMade(issuer, parts))).toEqual(["signature bad-disclosure"]);
  });

  it("may be withheld, which leaves an emptied object as {}", async () => {
    const token = handMade(issuer, { vc: sd(parent, name), disclosures: [parent] });
    expect((await shown(issuer, token)).credential).toEqual({ ...clearPart(), registeredAddress: {} });
  });

  it("move a list's later items up, and may hold null, false and 0", async () => {
    const items = ["sign", "verify"].map((operation) => disclosure(operation));
    const fields = [
      disclosure("publicKey", {
        ...sd("withheld"),
        publicKeyJwk: { ...sd("withheld too"), key_ops: items.map(slot) },
      }),
      disclosure("securityEmail", null),
      disclosure("taxIdExists", false),
      disclosure("beneficialOwnersCount", 0),
    ];
    const token = handMade(issuer, { vc: sd(...fields), disclosures: [...fields, items[1]] });
    expect((await shown(issuer, token)).credential).toEqual({
      ...clearPart(),
      publicKey: { publicKeyJwk: { key_ops: ["verify"] } },
      securityEmail: null,
      taxIdExists: false,
      beneficialOwnersCount: 0,
    });
  });

  it.each([
    ["__proto__", { kybTier: "tier_4_maximum" }, "schema unknown-field"],
    ["kybTier", "tier_9", "schema enum"],
    ["legalName", null, "schema required"],
  ])("are validated as plain data: %s", async (key, value, error) => {
    const text = disclosure(key, value);
    expect(await faults(issuer, handMade(issuer, { vc: sd(text), disclosures: [text] }))).toEqual([error]);
  });
});

describe("key binding", () => {
  it("is demanded by the verifier's nonce, never by what was sent", async () => {
    expect(await shown(issuer, named)).toMatchObject({ valid: true, keyBound: false });
    expect(await faults(issuer, named, {}, { nonce: NONCE })).toEqual(["claims key-binding-required"]);
    expect(await shown(issuer, bound(named), {}, { nonce: NONCE })).toMatchObject({ keyBound: true });
  });

  const claims = (changes: object) => bound(named, { claims: changes });
  const [jwt] = named.split("~");
  const email = disclosure("businessEmail", "agents@robotics.example");
  const both = (...disclosures: string[]) => handMade(issuer, { vc: sd(name, email), disclosures });
  it.each([
    ["another key", bound(named, { key: testKey("unlisted") })],
    ["no cnf", bound(handMade(issuer, { claims: { cnf: undefined } }))],
    ["alg none", bound(named, { header: { alg: "none" } })],
    ["an alg that is not the key's", bound(named, { header: { alg: "ES256" } })],
    ["another typ", bound(named, { header: { typ: "JWT" } })],
    ["no typ", bound(named, { header: { typ: undefined } })],
    ["crit", bound(named, { header: { crit: ["a"], a: 1 } })],
    ...["iat", "aud", "nonce", "sd_hash"].map((claim) => [`no ${claim}`, claims({ [claim]: undefined })]),
    ["an old iat", claims({ iat: seconds - 361 })],
    ["an iat in the future", claims({ iat: seconds + 61 })],
    ["an iat as text", claims({ iat: String(seconds) })],
    ["an exp in the past", claims({ exp: seconds - 60 })],
    ["an nbf in the future", claims({ nbf: seconds + 61 })],
    ["another nonce", claims({ nonce: "nonce-2" })],
    ["another audience", claims({ aud: "did:web:other.example" })],
    ["a list as its audience", claims({ aud: [SHOP] })],
    ["a hash without the last ~", claims({ sd_hash: digest(named.slice(0, -1)) })],
    ["a disclosure taken out", bound(named).replace(named, `${jwt}~`)],
    ["the disclosures reordered", bound(both(name, email)).replace(both(name, email), both(email, name))],
  ])("is rejected with %s", async (_, token) => {
    expect(await faults(issuer, token, {}, { nonce: NONCE })).toEqual(["claims bad-key-binding"]);
  });

  it("holds for five minutes and the clock skew", async () => {
    expect(await faults(issuer, claims({ iat: seconds - 360 }), {}, { nonce: NONCE })).toEqual([]);
  });

  it("needs a verifier with an audience", async () => {
    expect(() => issuer.verifier().verifyPresentation(named, { nonce: NONCE })).toThrow(
      "needs a verifier with",
    );
    expect(await faults(issuer, bound(named), { audience: undefined })).toEqual(["claims bad-key-binding"]);
  });

  it("makes a holder refuse the token as an issued one", async () => {
    await expect(present(bound(await issue(issuer)), { profile: "merchant" })).rejects.toThrow(
      "a presentation already",
    );
  });
});

describe("cnf", async () => {
  const [other, p256] = [testKey("unlisted"), testKey("holder-p256", "ES256")];
  const [jwk, jkt] = [holder.publicJwk, await calculateJwkThumbprint(holder.publicJwk)];
  const withCnf = (cnf: unknown) => handMade(issuer, { claims: { cnf } });

  it.each([holder, p256])(
    "binds as the thumbprint of an $alg key that the key binding brings",
    async (key) => {
      const cnf = { jkt: await calculateJwkThumbprint(key.publicJwk) };
      const presentation = bound(withCnf(cnf), { key, header: { jwk: key.publicJwk } });
      expect(await shown(issuer, presentation, {}, { nonce: NONCE })).toMatchObject({ keyBound: true, cnf });
    },
  );

  it("reaches the caller of a presentation that is not bound", async () => {
    expect(await shown(issuer, withCnf({ jkt }))).toMatchObject({ keyBound: false, cnf: { jkt } });
  });

  it.each([
    ["must hold the public key as jwk", { jkt }, {}],
    ["must hold the public key as jwk", { jkt }, { header: { jwk: holder.privateJwk } }],
    ["does not have the thumbprint", { jkt }, { key: other, header: { jwk: other.publicJwk } }],
    ["did not sign it", { jkt }, { key: other, header: { jwk } }],
    ["did not sign it", { jwk }, { key: other, header: { jwk: other.publicJwk } }],
    ["does not have the thumbprint", { jwk, jkt: "another" }, {}],
    ["the jwk in cnf is not a public key", { jwk: { kty: "oct", k: "AA" } }, {}],
    ["names no holder key", {}, { header: { jwk } }],
    ...["kid", "jku", "jwe", "x5t#S256"].map((form) => [
      `as "${form}", and only jwk and jkt are supported`,
      { [form]: "a" },
      { header: { jwk } },
    ]),
  ])("fails closed, saying: %s (%#)", async (cause, cnf, changes) => {
    expect((await shown(issuer, bound(withCnf(cnf), changes), {}, { nonce: NONCE })).errors).toMatchObject([
      { code: "bad-key-binding", message: expect.stringContaining(cause) },
    ]);
  });

  it.each([[jkt], [[{ jwk }]]])("is refused when it is no object (%#)", async (cnf) => {
    const { errors } = await issuer.verifier().verify(issuer.token(developer(), { claims: { cnf } }));
    expect(errors).toMatchObject([{ code: "claim-mismatch", message: expect.stringContaining("cnf") }]);
  });
});
