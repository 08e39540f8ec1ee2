import { describe, expect, it } from "vitest";
import { diffSpecs } from "../../src/index.js";
import { specFrom } from "../compile.js";

const now = new Date("2030-01-15T00:00:00Z");
const diff = (before, after) => diffSpecs(specFrom(before), specFrom(after), { now });
const credential = (name, fields, version = "1.0.0") =>
  `name: ${name}\nversion: ${version}\nfields:\n${Object.entries(fields)
    .map(([key, field]) => `  ${key}: { sensitivity: public, ${field} }\n`)
    .join("")}`;
const ADDRESS = "type: object, fields: { kind: { type: enum, values: [flat, house] } }";
const gone = (path, names) => ({
  bump: "major",
  path,
  message: `Generated code no longer exports ${names}.`,
});

describe("renaming a shared type", () => {
  const files = (name, version = "1.0.0") => ({
    "club/v1.yaml": credential("Club", { home: `type: ${name}` }, version),
    "pass/v1.yaml": credential("Pass", { note: "type: string" }),
    "shared.yaml": `types:\n  ${name}: { ${ADDRESS} }`,
  });

  it("is major, names the exports, and needs a major version of the credentials that use it", () => {
    const { bump, changes, uncovered } = diff(files("Address"), files("Place"));
    expect(bump).toBe("major");
    expect(changes).toContainEqual(
      gone("types/Address", "Address, AddressKind, AddressView and addressKindValues"),
    );
    expect(uncovered).toEqual([{ id: "club-v1", from: "1.0.0", to: "1.0.0", needs: "major" }]);
  });

  it("is covered by a major version", () => {
    expect(diff(files("Address"), files("Place", "2.0.0")).uncovered).toEqual([]);
  });

  it("is major when no credential uses it", () => {
    const [before, after] = ["Code", "Token"].map(
      (name) => `${credential("Pass", { note: "type: string" })}types: { ${name}: { type: string } }`,
    );
    expect(diff(before, after)).toEqual({
      bump: "major",
      changes: [gone("types/Code", "Code")],
      uncovered: [],
    });
  });
});

it("is major to drop the last rule that gave a type its valid form", () => {
  const rule = "rules: [{ id: has-kind, severity: error, then: { kind: { present: true } } }]";
  const [before, after] = [`${ADDRESS}, ${rule}`, ADDRESS].map((home) => credential("Club", { home }));
  expect(diff(before, after).changes).toContainEqual(gone("sample-v1", "ValidClubHome"));
});

it("names the validators' exports when a credential is renamed", () => {
  const [before, after] = ["Club", "Gym"].map((name) => credential(name, { note: "type: string" }));
  expect(diff(before, after).changes.at(-1).message).toMatch(/ club, discloseClub and validateClub\.$/);
});

it("is major when a new field takes the name of another field's type", () => {
  const kind = { homeKind: "type: enum, values: [own, rented]" };
  const { changes } = diff(credential("Club", kind), credential("Club", { ...kind, home: ADDRESS }));
  expect(changes.filter(({ bump }) => bump === "major")).toEqual([
    { bump: "major", path: "sample-v1", message: "Generated code exports another type as ClubHomeKind." },
  ]);
});

it("loses no export when an inline type becomes a shared one of the same name", () => {
  const shared = `${credential("Club", { home: "type: ClubHome" })}types: { ClubHome: { ${ADDRESS} } }`;
  expect(diff(credential("Club", { home: ADDRESS }), shared).bump).not.toBe("major");
});

it("loses no export to a new profile or field that shows the same part of a type", () => {
  const files = (fields, profiles) => ({
    "club/v1.yaml": credential("Club", Object.fromEntries(fields.map((name) => [name, "type: Address"]))),
    "shared.yaml":
      "types: { Address: { type: object, fields: { street: { type: string, sensitivity: restricted } } } }",
    "vocabulary.yaml": `profiles: { ${profiles.map((name) => `${name}: { description: A., sees: [public] }`)} }`,
  });
  expect(diff(files(["home"], ["shop"]), files(["billing", "home"], ["bank", "shop"])).bump).toBe("minor");
});
