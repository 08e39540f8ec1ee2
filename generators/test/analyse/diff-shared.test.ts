import { describe, expect, it } from "vitest";
import { diffSpecs } from "../../src/index.js";
import { specFrom } from "../compile.js";

const now = new Date("2030-01-15T00:00:00Z");
const diff = (before, after) => diffSpecs(specFrom(before), specFrom(after), { now }).changes;

describe("in forty shared types that each use the next twice", () => {
  const levels = Array.from({ length: 40 }, (_, level) => {
    const next = `{ type: Level${level + 1} }`;
    return `  Level${level}: { type: object, fields: { left: ${next}, right: ${next} } }`;
  });
  const tower = (leaf) => `name: Tower
version: 1.0.0
types:
${levels.join("\n")}
  Level40: { type: object, fields: { leaf: { type: string, ${leaf} } } }
fields:
  top: { type: Level0, sensitivity: public }
`;
  const path = `sample-v1/top.${"left.".repeat(40)}leaf`;

  it("no change is no change", () => {
    expect(diff(tower("sensitivity: restricted"), tower("sensitivity: restricted"))).toEqual([]);
  });

  it("a lower limit is one major change, with a witness", () => {
    expect(diff(tower("maxLength: 9"), tower("maxLength: 8"))).toMatchObject([
      { bump: "major", path, witness: { top: {} } },
    ]);
  });

  it("a higher limit is one minor change", () => {
    expect(diff(tower("maxLength: 8"), tower("maxLength: 9"))).toEqual([
      { bump: "minor", path, message: "maxLength changed from 8 to 9." },
    ]);
  });

  it("a field that becomes public is one gain for each profile", () => {
    const changes = diff(tower("sensitivity: restricted"), tower("sensitivity: public"));
    expect(changes.map((change) => `${change.bump} ${change.path}`)).toEqual([
      `minor ${path}`,
      `major ${path}`,
      `major ${path}`,
      // The views of the parts are gone from generated code, now that every profile sees the whole.
      "major sample-v1",
    ]);
  });
});

describe("a change in a shared type whose first uses are forbidden", () => {
  const spec = (uses, maxLength) => {
    const names = Array.from({ length: uses }, (_, index) => `code${index}`);
    return `name: Sample
version: 1.0.0
types: { Code: { type: string, maxLength: ${maxLength} } }
fields: { ${names.map((name) => `${name}: { type: Code, sensitivity: public }`)} }
rules: [{ id: only-the-last, severity: error, then: { ${names.slice(0, -1).map((name) => `${name}: { present: false }`)} } }]
`;
  };

  it("gets its witness from a later use", () => {
    expect(diff(spec(3, 9), spec(3, 8))).toMatchObject([{ bump: "major", witness: { code2: "Example t" } }]);
  });

  it("is undecided, and never minor, when there are too many uses to try", () => {
    expect(diff(spec(70, 9), spec(70, 8))).toMatchObject([{ bump: "major", undecided: true }]);
  });
});

describe("declaring a key that a credential could already hold", () => {
  const top = (open, field = "") =>
    `name: Sample\nversion: 1.0.0\nopen: ${open}\nfields:\n  a: { type: string, sensitivity: public }\n  ${field}`;
  const gains = (before, after) =>
    diff(before, after).flatMap(({ bump, path, message }) =>
      message.includes("sees more") ? `${bump} ${path} ${message.split('"')[1]}` : [],
    );

  it.each([
    [true, "sensitivity: public", ["merchant", "elevated"]],
    [true, "sensitivity: restricted, disclose: { elevated: { as: hasNote, exists: true } }", ["elevated"]],
    [true, "sensitivity: restricted", []],
    [false, "sensitivity: public", []],
  ])("with open: %s and { %s } reveals it to %j", (open, field, profiles) => {
    expect(gains(top(open), top(open, `note: { type: any, ${field} }`))).toEqual(
      profiles.map((name) => `major sample-v1/note ${name}`),
    );
  });

  it("reveals it when an open object's `keep` names it", () => {
    const spec = (fields, kept) =>
      top(
        false,
        `home: { type: object, open: true, fields: { ${fields} }, sensitivity: restricted, disclose: { elevated: { keep: [${kept}] } } }`,
      );
    const TOWN = "town: { type: string }";
    expect(gains(spec(TOWN, "town"), spec(`${TOWN}, street: { type: any }`, "town, street"))).toEqual([
      "major sample-v1/home.street elevated",
    ]);
  });
});

it("calls it major when views stop dropping the assurance entries of hidden fields", () => {
  const spec = (rest) => `name: Sample
version: 1.0.0
fields:
  level: { type: AssuranceLevel, sensitivity: public }
  secret: { type: string, sensitivity: restricted }
  checks: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel } } }, sensitivity: public }
${rest}`;
  expect(
    diff(spec("assurance: { overall: [level], entries: checks, level: level }"), spec("")),
  ).toContainEqual({
    bump: "major",
    path: "sample-v1/checks",
    message: 'The profile "merchant" sees more of it.',
  });
});

describe("a type that contains itself, and is named at another point of its cycle", () => {
  const spec = (types, tree) =>
    `name: Sample\nversion: 1.0.0\ntypes: { ${types} }\nfields: { tree: { ${tree}, sensitivity: public } }`;
  const node = (maximum, parts) =>
    `{ type: object, fields: { size: { type: integer, maximum: ${maximum} }, parts: { ${parts} } } }`;
  const NODES = "type: list, items: { type: Node }";
  const before = spec(`Node: ${node(9, NODES)}`, NODES);
  const after = (maximum) =>
    spec(`Forest: { type: list, items: ${node(maximum, "type: Forest")} }`, "type: Forest");
  const ofTree = (changes) => changes.filter(({ path }) => path.startsWith("sample-v1/tree"));

  it("takes the same values", () => {
    expect(ofTree(diff(before, after(9)))).toEqual([]);
  });

  it("has a witness against a lower limit", () => {
    expect(ofTree(diff(before, after(5)))).toMatchObject([
      { bump: "major", path: "sample-v1/tree.*.size", witness: { tree: [{ size: 9 }] } },
    ]);
  });
});
