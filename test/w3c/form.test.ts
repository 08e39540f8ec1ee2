import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { generateKey, signCredential, signSdJwt } from "@beltic/issuer";
import { createVerifier } from "@beltic/verify";
import { checkManifest, manifestForm } from "@beltic/verify/forms";
import { present } from "@beltic/verify/present";
import { identifyCredential } from "@beltic/verify/validate";
import { CompactSign, decodeProtectedHeader, exportJWK, generateKeyPair, importSPKI, jwtVerify } from "jose";
import { describe, expect, test } from "vitest";
import { NOW } from "../credentials/variants.js";
import {
  backUp,
  claimsOf,
  daysOn,
  developer,
  ISSUER,
  newIssuer,
  opened,
  toFormat1,
} from "../lifecycle/kit.js";
import { CONTEXT, compileAll, listCodes, w3cSpec } from "./kit.js";

const { credentials, forms } = compileAll({ badge: w3cSpec("Badge"), ticket: w3cSpec("Ticket") });
const credentialSubject = { id: "did:web:holder.example", title: "First aid", room: "B2" };
const badge = {
  "@context": [CONTEXT],
  id: "urn:uuid:0b8c3a9e-51f0-4a55-9d0b-0f6f1c2f7a11",
  type: ["VerifiableCredential", "BadgeCredential"],
  issuer: ISSUER,
  validFrom: daysOn(-1).toISOString(),
  validUntil: daysOn(30).toISOString(),
  credentialSubject,
};
const seconds = (days: number) => daysOn(days).getTime() / 1000;

describe("a token that jose alone has signed", async () => {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const keys = [{ ...(await exportJWK(publicKey)), kid: "key-1" }];
  const verifier = createVerifier({ trustedIssuers: [{ did: ISSUER, keys }], credentials, now: () => NOW });
  const sign = (payload: object, typ = "vc+jwt") =>
    new CompactSign(Buffer.from(JSON.stringify(payload)))
      .setProtectedHeader({ alg: "ES256", typ, kid: `${ISSUER}#key-1` })
      .sign(privateKey);

  test.each([
    ["has no claims", {}, []],
    ["names its issuer by an object", { issuer: { id: ISSUER, name: "North College" } }, []],
    ["has a signature that ends before the data", { exp: seconds(1), iat: seconds(0), iss: ISSUER }, []],
    ["has a signature that has ended", { exp: seconds(-1) }, ["expired"]],
    ["has data that has ended", { exp: seconds(9), validUntil: daysOn(-1).toISOString() }, ["expired"]],
    ["has another sub than its subject", { sub: "did:web:other.example" }, ["claim-mismatch"]],
    [
      "has another issuer than its iss",
      { iss: ISSUER, issuer: { id: "did:web:a.example" } },
      ["claim-mismatch"],
    ],
    ["is from a stranger", { issuer: { id: "did:web:other.example" } }, ["untrusted-issuer"]],
    ["is of a type that no spec has", { type: ["VerifiableCredential", "Visa"] }, ["unsupported-type"]],
  ])("and that %s is judged by what it says", async (_, changes, codes) => {
    expect(listCodes(await verifier.verify(await sign({ ...badge, ...changes })))).toEqual(codes);
  });

  test("is told from a like one by its type, in any order", async () => {
    const ticket = { ...badge, type: ["TicketCredential", "VerifiableCredential"] };
    expect(await verifier.verify(await sign(badge))).toMatchObject({ type: "badge", credential: badge });
    expect(await verifier.verify(await sign(ticket))).toMatchObject({ type: "ticket", credential: ticket });
  });

  test("still verifies with its credential under vc, as the first release wrote it", async () => {
    const claims = {
      iss: ISSUER,
      sub: credentialSubject.id,
      jti: badge.id,
      nbf: seconds(-1),
      exp: seconds(30),
    };
    const token = await sign({ ...claims, vc: badge }, "application/vc+jwt");
    expect(await verifier.verify(token)).toMatchObject({ valid: true, credential: badge });
  });

  const disclose = (name: string, value: unknown) => {
    const text = Buffer.from(JSON.stringify([`salt of ${name}`, name, value])).toString("base64url");
    return { text, digest: createHash("sha256").update(text).digest("base64url") };
  };

  test("is presented as vc+sd-jwt, where its issuer may let the subject's id be withheld", async () => {
    const parts = Object.entries(credentialSubject).map(([name, value]) => disclose(name, value));
    const jwt = await sign(
      { ...badge, credentialSubject: { _sd: parts.map(({ digest }) => digest) } },
      "vc+sd-jwt",
    );
    const issued = `${[jwt, ...parts.map(({ text }) => text)].join("~")}~`;
    const shown = await present(issued, { fields: ["credentialSubject.title"], credentials });
    const result = await verifier.verifyPresentation(shown);
    expect(result.errors).toEqual([]);
    expect(result.credential).toEqual({ ...badge, credentialSubject: { title: "First aid" } });
  });

  test.each(["validUntil", "credentialStatus"])(
    "is refused if a holder could withhold its %s",
    async (name) => {
      const { text, digest } = disclose(name, badge[name] ?? []);
      const jwt = await sign({ ...badge, [name]: undefined, _sd: [digest] }, "vc+sd-jwt");
      const result = await verifier.verifyPresentation(`${jwt}~${text}~`);
      expect(listCodes(result)).toEqual(["bad-disclosure"]);
    },
  );
});

test("a spec that names a credential's type wins over one that takes any", () => {
  const any = w3cSpec("Any").replace("AnyCredential", "VerifiableCredential");
  const specs = compileAll({ any, badge: w3cSpec("Badge") }).credentials;
  expect(identifyCredential(badge, specs).definition.id).toBe("badge");
  expect(identifyCredential({ ...badge, type: ["VerifiableCredential"] }, specs).definition.id).toBe("any");
});

describe("signing", () => {
  const { privateKey: key, publicKey } = generateKey();
  const options = { key, kid: "key-1", credentials, now: NOW };

  test("makes the credential itself the payload, which jose verifies", async () => {
    const { token } = await signCredential(badge, options);
    const { payload } = await jwtVerify(token, await importSPKI(publicKey, "EdDSA"), {
      typ: "vc+jwt",
      currentDate: NOW,
    });
    const claims = {
      iss: ISSUER,
      sub: credentialSubject.id,
      jti: badge.id,
      iat: seconds(0),
      exp: seconds(30),
    };
    expect(payload).toEqual({ ...badge, ...claims });
  });

  test("writes a did:key as the id of an issuer that is an object", async () => {
    const { credential } = await signCredential(
      { ...badge, issuer: { name: "North" } },
      { key, credentials },
    );
    expect(credential.issuer).toEqual({ name: "North", id: expect.stringMatching(/^did:key:z6Mk/) });
  });

  test("an SD-JWT keeps the envelope and the subject's id in the clear, and nothing else", async () => {
    const { token } = await signSdJwt(badge, options);
    expect(decodeProtectedHeader(token.split("~")[0]).typ).toBe("vc+sd-jwt");
    expect(claimsOf(token)).toMatchObject({ ...badge, credentialSubject: { id: credentialSubject.id } });
    expect(Object.keys(claimsOf(token).credentialSubject)).toEqual(["_sd", "id"]);
  });

  test.each(["aud", "exp", "vc"])("refuses a key %s, which would be read as a claim", async (name) => {
    const open = compileAll({ badge: `${w3cSpec("Badge")}open: true\n` }).credentials;
    await expect(
      signCredential({ ...badge, [name]: "x" }, { ...options, credentials: open }),
    ).rejects.toMatchObject({
      findings: [{ code: "reserved-name", path: `/${name}` }],
    });
  });
});

describe("the issuer's store", () => {
  const issue = (issuer, manifest = {}) =>
    issuer.issue({ credentialSubject, ...manifest }, { type: "badge" });

  test("asks only for the subject", () => {
    const form = manifestForm(credentials[0], forms);
    expect(form.questions.map(({ name }) => name)).toEqual(["credentialSubject"]);
    expect(checkManifest(form, { credentialSubject }).errors).toEqual([]);
  });

  test("suspends, reinstates, renews and revokes, and keeps the issuer's name throughout", async () => {
    const { issuer, verdicts } = await newIssuer({ credentials });
    const first = await issue(issuer, { issuer: { name: "North College" } });
    expect(first).toMatchObject({ subject: credentialSubject.id, replaced: [] });
    await issuer.suspend(claimsOf(first.token).id, "A test.");
    expect(await verdicts(first)).toEqual(["status suspended"]);
    await issuer.reinstate(first.id, "A test.");
    const manifest = { type: badge.type, credentialSubject: { id: "did:web:other.example" } };
    await expect(issuer.renew(first.id, { manifest })).rejects.toMatchObject({ code: "different-subject" });
    const second = await issuer.renew(first.id);
    expect(claimsOf(second.token).issuer).toEqual({ id: ISSUER, name: "North College" });
    expect(await verdicts(first, second)).toEqual(["valid", "valid"]);
    await issuer.revoke(second.id, "A test.");
    expect(await verdicts(first, second)).toEqual(["status revoked", "status revoked"]);
  });

  test("adds Bitstring Status Lists to a store of the first format once a credential needs them", async () => {
    const { issuer: old, store, site } = await newIssuer();
    await old.issue(developer());
    await old.close();
    toFormat1(store);
    const issuer = await opened(store, { credentials });
    const listed = () => readdirSync(join(site, "status")).sort();
    await issuer.publish(site);
    const before = listed();
    expect(before).toEqual(["revocation-1.jwt", "revoked.json", "suspension-1.jwt"]);

    expect((await issue(issuer)).awaitsPublish).toBe(true);
    await (await opened(store)).publish(site);
    expect(listed()).toEqual(["bitstring-revocation-1.jwt", "bitstring-suspension-1.jwt", ...before]);
    expect((await issue(issuer)).awaitsPublish).toBe(false);
  });

  test("does not let a backup publish over a later revocation", async () => {
    const { issuer, store, site } = await newIssuer({ credentials });
    const { id } = await issue(issuer);
    const backup = await opened(backUp(store));
    await issuer.revoke(id, "A test.");
    await issuer.publish(site);
    await expect(backup.publish(site)).rejects.toThrow(`bitstring-revocation-1.jwt withdraws ${id}`);
  });
});

test("a credential may not stop holding before it starts", () => {
  const judge = (days: number) =>
    listCodes(credentials[0].validate({ ...badge, validUntil: daysOn(days).toISOString() }, { now: NOW }));
  expect([judge(-1), judge(-2)]).toEqual([[], ["validity-runs-forward"]]);
});

test("a holder who names a field of the subject without its path is told the path", async () => {
  const { token } = await signSdJwt(badge, { key: generateKey().privateKey, credentials, now: NOW });
  await expect(present(token, { fields: ["title"], credentials })).rejects.toThrow(
    "Did you mean credentialSubject.title?",
  );
});
