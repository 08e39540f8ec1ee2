import { buildDefinitions } from "@beltic/generators";
import { present } from "@beltic/verify";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile, specFrom } from "../../generators/test/compile.js";
import { built } from "../agreement/random.js";
import { sample } from "../agreement/values.js";
import { NOW } from "../credentials/variants.js";
import { codesOf, FakeIssuer, ISSUER } from "./kit.js";
import { decodeJson, digest, issue, keeping, shown } from "./presentation-kit.js";

const head = (more = "mediaType: application/example-club+jwt\nclaims: { iss: club }") => `name: Club
version: 1.0.0
${more}
fields:
  club: { type: did, required: true, sensitivity: public }
`;
const spec = specFrom(`${head()}
  constructor: { type: string, sensitivity: public }
  status: { type: enum, values: [single, married], required: true, sensitivity: restricted }
  coach: { type: string, required: true, nullable: true, sensitivity: restricted }
  visits: { type: integer, thresholds: [10, 100], sensitivity: restricted }
  notes: { type: string, sensitivity: internal }
  born: { type: date, sensitivity: restricted, disclose: { merchant: { precision: month } } }
  locker:
    type: object
    sensitivity: public
    fields:
      row: { type: integer, required: true }
      toString: { type: string, sensitivity: restricted }
      code: { type: string, required: true, sensitivity: internal }
  homes:
    type: list
    unique: true
    sensitivity: public
    items:
      type: object
      fields:
        country: { type: enum, values: [SE, DK], required: true }
        street: { type: string, sensitivity: restricted, disclose: { merchant: { as: hasStreet, exists: true } } }
        since: { type: date, disclose: { merchant: { precision: month } } }
  contacts:
    type: list
    minItems: 1
    sensitivity: public
    items:
      type: union
      anyOf:
        - { type: url }
        - { type: object, fields: { phone: { type: string, required: true } }, sensitivity: restricted }
        - { type: integer, sensitivity: internal }
  badge: { type: union, anyOf: [{ type: string }, { type: integer, sensitivity: internal }], sensitivity: public }
  plan:
    type: union
    sensitivity: public
    anyOf:
      - type: object
        fields:
          kind: { type: enum, values: [family], required: true }
          payer: { type: object, fields: { town: { type: string }, name: { type: string, sensitivity: restricted } } }
      - { type: object, fields: { kind: { type: enum, values: [firm], required: true }, payer: { type: string } } }
  teams:
    type: union
    sensitivity: public
    anyOf:
      - { type: list, items: { type: string } }
      - { type: map, items: { type: object, fields: { rank: { type: integer, sensitivity: restricted } } } }
  prices:
    type: map
    sensitivity: public
    items: { type: object, fields: { list: { type: number }, paid: { type: number, sensitivity: restricted } } }
rules:
  - { id: homes-have-streets, severity: error, then: { homes: { every: { street: { present: true } } } } }
`);
const credentials = buildDefinitions(spec);
const issuer = new FakeIssuer();
const club = {
  club: ISSUER,
  constructor: "Example Builders",
  status: "single",
  coach: "Pat Placeholder",
  visits: 42,
  notes: "Owes a towel.",
  locker: { row: 3, toString: "left", code: "1234" },
  homes: [
    { country: "SE", street: "First Street" },
    { country: "SE", street: "Second Street" },
  ],
  contacts: [7, { phone: "555 0100" }, "https://club.example"],
  badge: 9,
  plan: { kind: "family", payer: { town: "Exampleville", name: "Pat Placeholder" } },
  teams: { chess: { rank: 2 } },
};
const token = await issue(issuer, club, { credentials });
const resultOf = async (options, from = token) =>
  shown(issuer, await present(from, { ...options, credentials }), { credentials });

describe("a team's own credential", () => {
  it("is presented to each profile as exactly its view", async () => {
    const [definition] = credentials;
    const valid = built((dice) => ({ ...sample(spec.credentials[0].type, dice), club: ISSUER })).filter(
      (credential) => definition.validate(credential).valid,
    );
    await fc.assert(
      fc.asyncProperty(valid, async (credential) => {
        const issued = await issue(issuer, credential, { credentials });
        for (const profile of definition.profiles) {
          const result = await resultOf({ profile }, issued);
          expect(result.errors).toEqual([]);
          expect(result.credential).toEqual(definition.disclose(credential, profile, { now: NOW }));
        }
      }),
      { seed: 9901, numRuns: 60, examples: [[club], [{ ...club, contacts: [7] }]] },
    );
  });

  it("shows by name no internal part or alternative, and no part that is more sensitive", async () => {
    expect(
      (await resultOf({ fields: ["locker", "contacts", "homes.street", "constructor"] })).credential,
    ).toEqual({
      club: ISSUER,
      constructor: "Example Builders",
      locker: { row: 3 },
      homes: [{ street: "First Street" }, { street: "Second Street" }],
      contacts: [{ phone: "555 0100" }, "https://club.example"],
    });
    for (const field of ["notes", "locker.code", "badge"])
      await expect(resultOf({ fields: [field] })).rejects.toThrow("never presented");
  });

  it("does not tell how many items of a list are hidden", async () => {
    const slots = async (contacts) =>
      decodeJson(
        keeping(
          await issue(issuer, { ...club, contacts }, { credentials }),
          (name) => name === "contacts",
        ).split("~")[1],
      )[2].length;
    expect(await slots(["https://club.example"])).toBe(await slots(club.contacts));
  });

  it("shows a threshold of a restricted field", async () => {
    const result = await resultOf({ atLeast: { visits: "10" } });
    expect([result.credential, result.atLeast]).toEqual([{ club: ISSUER }, { visits: 10 }]);
  });

  it("has a typ of its own as an SD-JWT", async () => {
    expect(decodeJson(token.split(".")[0]).typ).toBe("application/example-club+sd-jwt");
  });

  it.each([
    ["claims: { iss: club, sub: member }", "sensitivity: restricted"],
    ["claims: { iss: club, sub: member }", "sensitivity: public, disclose: { merchant: hide }"],
  ])("is not issued with %s and %s, which every presentation would give away", async (claims, more) => {
    const yaml = `${head(`mediaType: application/example-club+jwt\n${claims}`)}  member: { type: did, required: true, ${more} }\n`;
    await expect(
      issue(
        issuer,
        { club: ISSUER, member: "did:example:member" },
        { credentials: buildDefinitions(specFrom(yaml)) },
      ),
    ).rejects.toMatchObject({ findings: [{ code: "not-withholdable", path: "/member" }] });
  });

  it("is not issued with a key that SD-JWT reserves", async () => {
    await expect(issue(issuer, { ...club, prices: { _sd: {} } }, { credentials })).rejects.toMatchObject({
      findings: [{ code: "reserved-name" }],
    });
  });
});

describe("a hidden item in a list of unions", () => {
  const credentials = buildDefinitions(
    specFrom(`${head()}
  guests:
    type: list
    sensitivity: public
    items:
      type: union
      anyOf:
        - type: object
          fields:
            name: { type: string, required: true }
            seat: { type: integer }
            diet: { type: string, sensitivity: restricted }
        - type: object
          sensitivity: internal
          fields: { name: { type: string }, banned: { type: boolean, required: true } }
  terms: { type: list, sensitivity: public, items: { type: union, anyOf: [{ type: date, sensitivity: internal }, { type: string, maxLength: 7 }] } }
`),
  );
  const banned = { name: "Pat", banned: true };
  const issued = (fields) => issue(issuer, { club: ISSUER, ...fields }, { credentials });

  it.each([[[banned, { name: "Pat" }]], [[{ name: "Pat", diet: "vegan" }, banned]]])(
    "is not issued when a shown item's view fits it too (%#)",
    async (guests) => {
      await expect(issued({ guests })).rejects.toMatchObject({
        findings: [{ code: "not-withholdable", path: "/guests" }],
      });
    },
  );

  it("is not disclosed for the part of another item that it shares", async () => {
    const token = await issued({ guests: [banned, { name: "Pat", seat: 4 }] });
    const disclosuresOf = async (options) =>
      (await present(token, { ...options, credentials })).split("~").slice(1, -1);
    const byName = await disclosuresOf({ fields: ["guests.name"] });
    expect(byName).toHaveLength(3);
    expect(await disclosuresOf({ profile: "merchant" })).toEqual(expect.arrayContaining(byName));
  });

  it("is not taken for a text that is its year and month", async () => {
    const token = await issued({ terms: ["2026-01-15", "2026-01"] });
    const presentation = await present(token, { profile: "merchant", credentials });
    expect((await shown(issuer, presentation, { credentials })).credential.terms).toEqual(["2026-01"]);
  });
});

describe("a list with a withheld item", () => {
  const credentials = buildDefinitions(
    specFrom(`${head()}
  tools:
    type: list
    minItems: 2
    unique: true
    sensitivity: public
    items:
      type: object
      fields: { risk: { type: enum, values: [low, high, banned] }, vendor: { type: string, sensitivity: restricted } }
rules:
  - { id: none-is-banned, severity: warning, then: { tools: { every: { risk: [low, high] } } } }
  - { id: one-is-high, severity: warning, then: { tools: { contains: { risk: high } } } }
`),
  );
  /** Issues tools of these risks, and shows the items that are not left out, without their vendors. */
  async function showing(risks: string[], leftOut?: string) {
    const tools = risks.map((risk, index) => ({ risk, vendor: `Vendor ${index}` }));
    const token = await issue(issuer, { club: ISSUER, tools }, { credentials });
    const gone = token
      .split("~")
      .slice(1, -1)
      .filter((text) => decodeJson(text).at(-1) === leftOut)
      .map((text) => digest(text));
    return keeping(
      token,
      (name, value) =>
        name !== "vendor" && value !== leftOut && !value?._sd?.some((each) => gone.includes(each)),
    );
  }

  it("is named to the check and in the result", async () => {
    const presentation = await showing(["low", "high"], "high");
    expect(await shown(issuer, presentation, { credentials })).toMatchObject({
      credential: { tools: [{ risk: "low" }] },
      abridged: ["/tools"],
      undecided: ["none-is-banned", "one-is-high"],
      warnings: [],
    });
    const check = ({ credential, abridged }) =>
      !abridged.includes("/tools") && credential.tools.every(({ risk }) => risk === "low");
    expect(codesOf(await shown(issuer, presentation, { credentials, policy: { check } }))).toEqual([
      "policy policy-rejected",
    ]);
  });

  it.each([
    ["looks too short", ["banned", "low"], "low", ["one-is-high"]],
    ["has items that look alike", ["banned", "high", "high"], undefined, []],
  ])("is judged by the items that it shows, though it %s", async (_, risks, leftOut, undecided) => {
    expect(await shown(issuer, await showing(risks, leftOut), { credentials })).toMatchObject({
      warnings: [{ code: "none-is-banned" }],
      undecided,
    });
  });
});

it.each([
  ["type: string, thresholds: [a], sensitivity: public", "need a number or an ordered enum"],
  ["type: enum, values: [a, b], thresholds: [a], sensitivity: public", "need a number or an ordered enum"],
  [
    "type: enum, ordered: true, values: [basic, gold], thresholds: [glod], sensitivity: public",
    "on the scale of",
  ],
  ["type: integer, thresholds: [many], sensitivity: public", "A number belongs here"],
  ["type: integer, thresholds: [1], sensitivity: internal", "An internal field"],
  ["type: string, disclose: always, sensitivity: restricted", "Only a public field"],
  [
    "type: object, fields: { b: { type: string, disclose: always, sensitivity: restricted } }, sensitivity: public",
    "Only a public field",
  ],
])("a spec with { %s } is refused", (field, message) => {
  expect(compile(`${head()}  a: { ${field} }\n`).diagnostics).toMatchObject([
    { severity: "error", line: 7, message: expect.stringContaining(message) },
  ]);
});
