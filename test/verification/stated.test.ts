import { signCredential, signSdJwt } from "@beltic/issuer";
import { describe, expect, it } from "vitest";
import { agent, developer, FakeIssuer, ISSUER, jws } from "./kit.js";
import { define, withPlainProof } from "./own-kit.js";
import { faults, handMade, keeping } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const OTHER = "did:web:other.example";
const PAST = "2020-01-01T00:00:00Z";
const FUTURE = "2040-01-01T00:00:00Z";
const open = await define(
  "Note",
  { proof: "type: object, open: true, fields: { type: { type: string } }" },
  "open: true",
);
const signAs = (definition, payload) =>
  jws({ typ: definition.mediaType, kid: issuer.kid }, payload, issuer.key);
const signing = (definition) => ({
  key: issuer.key.privateJwk,
  kid: issuer.kid,
  now: issuer.now,
  credentials: [definition],
});

async function findIn(input, definition = open) {
  const { errors } = await issuer.verifier({ credentials: [definition] }).verify(input);
  return errors.map(({ code, path }) => `${code} ${path}`.trim());
}

describe.each([
  [
    "bare",
    (fields, proof) =>
      withPlainProof(issuer, { site: ISSUER, ...fields }, { challenge: `typ=${open.mediaType}`, ...proof }),
  ],
  ["under vc", (fields, proof) => signAs(open, { iss: ISSUER, vc: { site: ISSUER, ...fields, proof } })],
  ["as the payload", (fields, proof) => signAs(open, { site: ISSUER, ...fields, proof })],
])("a credential that comes %s", (_, make) => {
  it.each([
    [{ validFrom: PAST, issuanceDate: PAST, validUntil: FUTURE, expirationDate: null }, []],
    [{ validUntil: PAST }, ["expired /validUntil"]],
    [{ validUntil: FUTURE, expirationDate: "2020-01-01" }, ["expired /expirationDate"]],
    [{ validUntil: "2020-01-01T00:00:00" }, ["expired /validUntil"]],
    [{ validUntil: "last week" }, ["claim-mismatch /validUntil"]],
    [{ validFrom: FUTURE }, ["not-yet-valid /validFrom"]],
    [{ issuanceDate: FUTURE }, ["not-yet-valid /issuanceDate"]],
    [{ issuer: { id: ISSUER }, verificationMethod: "#key-1" }, []],
    [{ issuer: OTHER }, ["claim-mismatch /issuer"]],
    [{ issuer: { id: OTHER } }, ["claim-mismatch /issuer"]],
    [{ issuer: "https://other.example" }, ["claim-mismatch /issuer"]],
    [{ verificationMethod: `${ISSUER}:other#key-1` }, ["claim-mismatch /verificationMethod"]],
    [{ verificationMethod: { id: "#key-1", controller: OTHER } }, ["claim-mismatch /verificationMethod"]],
  ])("with %j gives %j", async (fields, errors) => expect(await findIn(make(fields))).toEqual(errors));

  it.each([
    [{ expires: FUTURE }, []],
    [{ expires: PAST }, ["expired /proof/expires"]],
    [{ expires: 1 }, ["claim-mismatch /proof/expires"]],
    [{ created: FUTURE }, ["not-yet-valid /proof/created"]],
    [{ creator: `${OTHER}#key-1` }, ["claim-mismatch /proof/creator"]],
  ])("and whose proof has %j gives %j", async (proof, errors) => {
    expect(await findIn(make({}, proof))).toEqual(errors);
  });

  it.each([
    ["expires", -59, []],
    ["expires", -60, ["expired /proof/expires"]],
    ["created", 60, []],
    ["created", 61, ["not-yet-valid /proof/created"]],
  ])("allows for clock skew when %s is %d s from now", async (member, seconds, errors) => {
    const time = new Date(issuer.now.getTime() + seconds * 1000).toISOString();
    expect(await findIn(make({}, { [member]: time }))).toEqual(errors);
  });
});

it.each([
  [{ validUntil: PAST }, "expired"],
  [{ iat: Date.parse(FUTURE) / 1000 }, "not-yet-valid"],
  [{ issuer: OTHER }, "claim-mismatch"],
])("the claim %j beside the credential gives %s, in a presentation too", async (claims, code) => {
  expect(await issuer.errors(issuer.token(developer(), { claims }))).toEqual([`claims ${code}`]);
  expect(await faults(issuer, handMade(issuer, { claims }))).toEqual([`claims ${code}`]);
});

it.each(["verificationMethod", "proof.verificationMethod"])(
  "%s must be under the issuer's DID",
  async (field) => {
    for (const example of [developer, agent]) {
      expect(await findIn(issuer.token(example({ [field]: `${OTHER}#key-1` })))).toEqual([
        `claim-mismatch /${field.replace(".", "/")}`,
      ]);
    }
  },
);

it("a field that is also a claim of the payload counts as that claim", async () => {
  const definition = await define("Note", { exp: "type: integer", aud: "type: string" });
  expect(await findIn(signAs(definition, { site: ISSUER, exp: 1 }), definition)).toEqual(["expired"]);
  expect(await findIn(signAs(definition, { site: ISSUER, aud: "shop" }), definition)).toEqual([
    "wrong-audience",
  ]);
});

it("a spec may give those names a meaning of its own, with values that are no date and no DID", async () => {
  const definition = await define("Note", { issuer: "type: string", validUntil: "type: string" });
  const note = { issuer: "https://bank.example", validUntil: "the end of the season" };
  const { token } = await signCredential(note, signing(definition));
  expect(await findIn(token, definition)).toEqual([]);
});

it("a credential that names another signer is not signed", async () => {
  await expect(signCredential({ issuer: OTHER }, signing(open))).rejects.toMatchObject({
    findings: [{ code: "claim-mismatch", path: "/issuer" }],
  });
});

it("a holder cannot withhold a public validUntil", async () => {
  const definition = await define("Note", { validUntil: "type: date-time" });
  const { token } = await signSdJwt({ validUntil: PAST }, signing(definition));
  expect(
    await faults(
      issuer,
      keeping(token, () => false),
      { credentials: [definition] },
    ),
  ).toEqual(["claims expired"]);
});
