import { generateKey, signSdJwt } from "@beltic/issuer";
import { checkManifest, manifestForm } from "@beltic/verify/forms";
import { present } from "@beltic/verify/present";
import { describe, expect, test } from "vitest";
import { compile } from "../../generators/test/compile.js";
import { NOW } from "../credentials/variants.js";
import { claimsOf, ISSUER, newIssuer, verifierOn } from "../lifecycle/kit.js";
import { compileAll, listCodes } from "./kit.js";

const LICENCE = `name: Licence
version: 1.0.0
mediaType: application/licence+jwt
claims: { iss: office.by.id, jti: office.serial, exp: office.until, sub: org.iso.driver.id }
assurance:
  overall: [checks.level]
  entries: checks.entries
  level: level
  checks:
    belowMinimum: { id: below-minimum, severity: error }
    selfAttested: { id: self-attested, severity: error }
    unknownField: { id: unknown-entry, severity: error }
fields:
  office:
    type: object
    required: true
    sensitivity: public
    fields:
      by: { type: object, required: true, fields: { id: { type: did, required: true } } }
      serial: { type: uuid, required: true }
      until: { type: date-time, required: true }
      standing: { type: list, items: { type: any }, role: status-entries, required: true }
      desk: { type: string }
  org.iso:
    type: object
    required: true
    sensitivity: public
    fields:
      driver:
        type: object
        required: true
        fields:
          id: { type: did, required: true }
          class: { type: string, required: true, disclose: always }
          nickname: { type: string }
          test.score: { type: integer, sensitivity: restricted, thresholds: [60, 80] }
          sight:
            type: string
            assurance:
              minimum: beltic_verified
              selfAttested: never
              limitedBy: { field: byDoctor, levels: { "true": third_party_verified, "false": beltic_verified } }
          byDoctor: { type: boolean }
  checks:
    type: object
    required: true
    sensitivity: public
    fields:
      level: { type: AssuranceLevel, required: true }
      entries: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel } } } }
`;
const { credentials, forms } = compileAll({ licence: LICENCE });
const [SCORE, SIGHT] = ["org.iso.driver.test.score", "org.iso.driver.sight"];
const driver = { id: "did:web:driver.example", class: "B", nickname: "Ace", "test.score": 71, sight: "good" };
const manifest = (level = "third_party_verified", entries = {}, changes = {}) => ({
  "org.iso": { driver: { ...driver, ...changes } },
  checks: {
    level,
    entries: Object.fromEntries(Object.entries(entries).map(([name, level]) => [name, { level }])),
  },
});
const form = manifestForm(credentials[0], forms);

async function issued(given: object, sdJwt = true) {
  const { issuer, site } = await newIssuer({ credentials });
  const { token, id } = await issuer.issue(given, { sdJwt });
  await issuer.publish(site);
  const judge = async (request: object, policy = {}) => {
    const verifier = verifierOn(site, NOW, { credentials, policy });
    if (!sdJwt) return verifier.verify(token);
    return verifier.verifyPresentation(await present(token, { ...request, credentials }));
  };
  return { issuer, site, token, id, judge };
}

test("an issuer fills nested claims and status, and a revocation reaches the least that can be shown", async () => {
  const { issuer, site, token, id, judge } = await issued(manifest());
  expect(claimsOf(token)).toMatchObject({ iss: ISSUER, jti: id, sub: driver.id, exp: expect.any(Number) });
  const { credential } = await judge({ fields: [] });
  expect(credential["org.iso"]).toEqual({ driver: { id: driver.id, class: "B" } });
  expect(Object.keys(credential.office)).toEqual(["by", "serial", "standing", "until"]);
  await issuer.revoke(id, "A test.");
  await issuer.publish(site);
  expect((await judge({ fields: [] })).errors).toMatchObject([
    { code: "revoked", path: "/office/standing/0" },
  ]);
});

test("a form leaves out the nested fields that the issuer sets", () => {
  expect(form.questions[0].input.questions.map(({ name }) => name)).toEqual(["desk"]);
  expect(checkManifest(form, manifest()).errors).toEqual([]);
});

test("a holder shows one nested field, or a threshold, through keys that have dots", async () => {
  const { judge } = await issued(manifest());
  expect((await judge({ fields: [SCORE] })).credential["org.iso"].driver).toEqual({
    id: driver.id,
    class: "B",
    "test.score": 71,
  });
  const request = { atLeast: { [SCORE]: 60 } };
  expect(await judge(request, request)).toMatchObject({ valid: true, ...request });
  expect((await judge(request, { atLeast: { [SCORE]: 70 } })).errors).toMatchObject([
    { code: "policy-value-missing", path: "/org.iso/driver/test.score" },
  ]);
  expect(listCodes(await judge({ fields: [SCORE] }, { atLeast: { [SCORE]: 72 } }))).toEqual(["policy-unmet"]);
  await expect(judge({ atLeast: { [SCORE]: 80 } })).rejects.toThrow("has not signed");
});

test("a presentation is refused if its issuer let the holder withhold a nested field that is always shown", async () => {
  const { credential } = await (await issued(manifest(), false)).judge({});
  const lax = compileAll({ licence: LICENCE.replace(", disclose: always", "") }).credentials;
  const signed = await signSdJwt(credential, { key: generateKey().privateKey, credentials: lax, now: NOW });
  const verifier = verifierOn("", NOW, { credentials, trustedIssuers: [claimsOf(signed.token).iss] });
  const result = await verifier.verifyPresentation(signed.token);
  expect(result.errors).toMatchObject([
    { code: "bad-disclosure", message: expect.stringContaining("driver.class") },
  ]);
});

describe("the assurance of a nested field", () => {
  test.each([
    ["the overall level", "self_attested", {}, ["below-minimum"]],
    ["its own entry", "self_attested", { [SIGHT]: "beltic_verified" }, []],
    ["its holder's entry", "third_party_verified", { "org.iso": "self_attested" }, ["below-minimum"]],
    ["its own entry first", "self_attested", { "org.iso": "self_attested", [SIGHT]: "beltic_verified" }, []],
    [
      "a self-attested entry",
      "beltic_verified",
      { [SIGHT]: "self_attested" },
      ["below-minimum", "self-attested"],
    ],
    [
      "no entry, if it states no assurance",
      "beltic_verified",
      { [SCORE]: "beltic_verified" },
      ["unknown-entry"],
    ],
  ])("goes by %s", (_, level, entries, codes) => {
    expect(listCodes(checkManifest(form, manifest(level, entries)))).toEqual(codes);
  });

  const policy = { minFieldAssurance: { [SIGHT]: "third_party_verified" } };

  test("is limited by the field beside it", async () => {
    const judge = async (byDoctor: boolean) =>
      listCodes(await (await issued(manifest(undefined, {}, { byDoctor }), false)).judge({}, policy));
    expect([await judge(true), await judge(false)]).toEqual([[], ["policy-unmet"]]);
  });

  test.each([
    [{}, []],
    [{ [SIGHT]: "beltic_verified" }, ["policy-value-missing"]],
    [{ "org.iso": "beltic_verified" }, ["policy-value-missing"]],
  ])("cannot be raised by withholding the entries %o", async (entries, codes) => {
    const { judge } = await issued(manifest(undefined, entries, { byDoctor: true }));
    const fields = [SIGHT, "org.iso.driver.byDoctor", "checks.level"];
    expect(listCodes(await judge({ fields }, policy))).toEqual(codes);
  });

  test("stays in a view that shows the field", () => {
    const entries = { [SIGHT]: "beltic_verified" };
    const view = (changes: object) =>
      credentials[0].disclose(manifest(undefined, entries, changes), "merchant");
    expect(Object.keys(view({}).checks.entries)).toEqual([SIGHT]);
    expect(view({ sight: undefined }).checks.entries).toEqual({});
  });
});

test.each([
  [
    "list, items: { type: object, fields: { n: { type: integer, thresholds: [1] } } }",
    "public",
    'inside the list "box"',
  ],
  [
    "map, items: { type: object, fields: { n: { type: string, disclose: always } } }",
    "public",
    'inside the map "box"',
  ],
  ["object, fields: { n: { type: string, disclose: always } }", "restricted", '"box" is restricted'],
  ["object, fields: { n: { type: integer, thresholds: [1] } }", "internal", '"box" is internal'],
])("a %s that is %s is a fault that says why", (type, sensitivity, cause) => {
  const { diagnostics } = compile(
    `name: A\nversion: 1.0.0\nfields:\n  box: { type: ${type}, sensitivity: ${sensitivity} }`,
  );
  expect(diagnostics).toMatchObject([{ code: "invalid-value", message: expect.stringContaining(cause) }]);
});

test("a threshold in a type that contains itself is a fault that says why", () => {
  const { diagnostics } = compile(`name: A
version: 1.0.0
types: { Unit: { type: object, fields: { n: { type: integer, thresholds: [1] }, parent: { type: Unit } } } }
fields: { unit: { type: Unit, sensitivity: public } }`);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("contains itself") }]);
});
