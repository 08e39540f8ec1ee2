import { readdirSync, readFileSync } from "node:fs";
import { buildDefinitions } from "@beltic/generators";
import { describe, expect, it } from "vitest";
import { exportedNames } from "../../../generators/src/model/names.js";
import { specFrom } from "../../../generators/test/compile.js";
import { credentials, identifyCredential, proofOfAge } from "../src/index.js";

const EXAMPLES = new URL("../../../examples/", import.meta.url);
const read = (path: string) => JSON.parse(readFileSync(new URL(path, EXAMPLES), "utf8"));
const idOf = (input: unknown, definitions = credentials) =>
  identifyCredential(input, definitions).definition?.id;

describe("among the four credentials", () => {
  it.each(["developer", "agent", "basic-person", "proof-of-age"])("knows each %s example", (folder) => {
    const ids = readdirSync(new URL(folder, EXAMPLES)).map((file) => idOf(read(`${folder}/${file}`)));
    expect(new Set(ids)).toEqual(new Set([`${folder}-v1`]));
  });

  it("knows a credential that has faults, or is only begun", () => {
    expect(idOf(read("invalid/developer.json"))).toBe("developer-v1");
    expect(idOf({ schemaVersion: "1.0", agentName: 7, agnetId: "" })).toBe("agent-v1");
  });

  it("looks inside a whole W3C credential, and says where the fields are", () => {
    const whole = read("proof-of-age/w3c-credential.json");
    expect(identifyCredential(whole, credentials)).toEqual({
      definition: proofOfAge,
      fields: whole.credentialSubject,
      pointer: "/credentialSubject",
    });
    expect(idOf({ ...whole, credentialSubject: read("basic-person/minimal.json") })).toBe("basic-person-v1");
  });

  it.each([
    [null, "it is not an object"],
    ["text", "it is not an object"],
    [[], "it is not an object"],
    [{}, "fields of none of agent-v1, basic-person-v1, developer-v1, proof-of-age-v1"],
    [{ name: "a-package", version: "1.0.0", website: "https://a.example" }, "fields of none"],
    [
      { credentialSubject: { id: "did:example:1", degree: "BSc", school: "Example College" } },
      "fields of none",
    ],
    [{ schemaVersion: "1.0" }, "fit agent-v1, developer-v1 equally well"],
  ])("refuses %j and says why", (input, reason) => {
    expect(identifyCredential(input, credentials)).toEqual({
      definition: undefined,
      reason: expect.stringContaining(reason),
    });
  });
});

describe("among the versions of one credential", async () => {
  const ticket = (major: number, seat: string) => `
name: Ticket
version: ${major}.0.0
fields:
  schemaVersion: { type: enum, values: ["${major}.0"], required: true, sensitivity: public }
  seat: { type: Seat, required: true, sensitivity: public }
types:
  Seat: { type: ${seat} }
`;
  const alone = { "ticket/v1.yaml": ticket(1, "integer") };
  const both = specFrom({ ...alone, "ticket/v2.yaml": ticket(2, "string") });
  const versions = await buildDefinitions(both);

  it.each([
    ["1.0", 12, "ticket-v1", true],
    ["2.0", "12A", "ticket-v2", true],
    ["1.0", "12A", "ticket-v1", false],
    ["2.0", 12, "ticket-v2", false],
  ])("goes by schemaVersion %s, even with the seat %j", (schemaVersion, seat, id, valid) => {
    const { definition, fields } = identifyCredential({ schemaVersion, seat }, versions);
    expect([definition.id, definition.validate(fields).valid]).toEqual([id, valid]);
  });

  it.each(["3.0", undefined])("lists the versions that exist when schemaVersion is %s", (schemaVersion) => {
    expect(identifyCredential({ schemaVersion, seat: 12 }, versions).reason).toContain(
      'its schemaVersion is none of "1.0", "2.0"',
    );
  });

  it("keeps the generated names of v1, and gives those of v2 a suffix", () => {
    const namesIn = (spec) =>
      spec.credentials.map((credential) => {
        const { plain, valid, validate, definition } = exportedNames(credential);
        return [plain, valid, validate, definition, credential.type.fields[1].type.definition.name];
      });
    const v1 = ["Ticket", "ValidTicket", "validateTicket", "ticket", "Seat"];
    expect(namesIn(specFrom(alone))).toEqual([v1]);
    expect(namesIn(both)).toEqual([v1, v1.map((name) => `${name}V2`)]);
  });
});
