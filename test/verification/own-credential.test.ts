import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { signCredential } from "@beltic/issuer";
import { decodeJwt, decodeProtectedHeader } from "jose";
import { expect, it } from "vitest";
import { FakeIssuer, ISSUER } from "./kit.js";

const folder = mkdtempSync(join(tmpdir(), "beltic-"));
mkdirSync(join(folder, "pass"));
writeFileSync(
  join(folder, "pass/v1.yaml"),
  `name: GymPass
version: 1.0.0
mediaType: application/example-pass+jwt
claims: { iss: gym, sub: member, jti: number, nbf: from, exp: until }
fields:
  gym: { type: did, required: true, sensitivity: public }
  member: { type: did, required: true, sensitivity: restricted }
  number: { type: uuid, required: true, sensitivity: public }
  from: { type: date-time, required: true, sensitivity: public }
  until: { type: date-time, required: true, sensitivity: public }
  level: { type: enum, ordered: true, values: [basic, silver, gold], required: true, sensitivity: public }
  notes: { type: string, sensitivity: public }
`,
);
const credentials = buildDefinitions((await loadSpec(folder)).spec);
rmSync(folder, { recursive: true });

const pass = {
  gym: ISSUER,
  member: "did:example:member",
  number: "7c0d3c0e-52f1-4b0e-9d55-0a4f6f1f2b11",
  from: "2026-11-01T01:00:00.750+01:00",
  until: "2027-01-01T00:00:00Z",
  level: "silver",
};
const issuer = new FakeIssuer();
const sign = (credential) =>
  signCredential(credential, { key: issuer.key.privateJwk, kid: issuer.kid, credentials });
const { token } = await sign(pass);

it("takes the media type and the claims from the spec", () => {
  expect(decodeProtectedHeader(token).typ).toBe("application/example-pass+jwt");
  expect(decodeJwt(token)).toEqual({
    iss: ISSUER,
    sub: pass.member,
    jti: pass.number,
    nbf: 1_793_491_200,
    exp: 1_798_761_600,
    vc: pass,
  });
});

it("verifies beside Beltic's credentials, and only where its definition is given", async () => {
  expect(await issuer.verifier({ credentials }).verify(token)).toMatchObject({
    valid: true,
    type: "pass-v1",
    credential: pass,
  });
  expect(await issuer.errors(issuer.token(), { credentials })).toEqual([]);
  expect(await issuer.errors(token)).toEqual(["parse unsupported-type"]);
  expect(await issuer.errors(token, { credentials, now: () => new Date("2027-02-01") })).toEqual([
    "claims expired",
  ]);
});

it.each([
  [{ atLeast: { level: "silver" } }, []],
  [{ atLeast: { level: "gold" } }, ["policy policy-unmet"]],
  [{ minKybTier: "tier_1_basic" }, ["policy policy-value-missing"]],
  [{ minPiiLeakageScore: 1 }, ["policy policy-value-missing"]],
])("is held to the policy %j", async (policy, errors) => {
  expect(await issuer.errors(token, { credentials, policy })).toEqual(errors);
});

it("keeps a restricted subject out of the audit trail", async () => {
  const events = [];
  await issuer.errors(token, { credentials, onVerification: (event) => events.push(event) });
  expect(events).toMatchObject([{ credentialId: pass.number, subject: undefined }]);
});

it("is rejected when its definition throws", async () => {
  const broken = { ...credentials[0], validate: () => JSON.parse("{") };
  expect(await issuer.errors(token, { credentials: [broken] })).toEqual(["schema internal-error"]);
});

it("is not signed into a token that no verifier would read", async () => {
  await expect(sign({ ...pass, notes: "a".repeat(200_000) })).rejects.toMatchObject({
    findings: [{ code: "too-large" }],
  });
});
