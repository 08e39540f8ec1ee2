import { describe, expect, it } from "vitest";
import { emitDisclosureMaps } from "../src/emit/disclosure/index.js";
import { hasHeader } from "../src/emit/output.js";
import { planSpec } from "../src/plan/index.js";
import { contextFor, specFrom } from "./compile.js";

const HEAD = "name: SampleCredential\nversion: 1.0.0\n";
const shown = { disclosure: "shown" };
const hidden = { disclosure: "hidden" };
const reduced = (how: string, details = {}) => ({ disclosure: "reduced", how, ...details });

function profilesOf(yaml: string) {
  const [file] = emitDisclosureMaps(planSpec(specFrom(HEAD + yaml)), contextFor());
  return JSON.parse(file?.content ?? "").profiles;
}

describe("a disclosure map", () => {
  it("is named like the schemas and starts with the header", () => {
    const spec = specFrom(`${HEAD}fields: { a: { type: string, sensitivity: public } }`);
    const files = emitDisclosureMaps(planSpec(spec), { ...contextFor(), schemaFileNames: "name" });
    expect(files.map(({ path, content }) => [path, hasHeader(path, content)])).toEqual([
      ["sample-credential-v1.disclosure.json", true],
    ]);
  });

  it("follows sensitivity, and the overrides of a profile and of the one that it extends", () => {
    const { merchant, elevated, regulator } = profilesOf(`
open: true
fields:
  a: { type: string, sensitivity: public, disclose: { merchant: hide } }
  b: { type: string, sensitivity: restricted, disclose: { elevated: show } }
  c: { type: string, sensitivity: internal }
`);
    expect(merchant).toMatchObject({ fields: { a: hidden, b: hidden, c: hidden }, otherKeys: "hidden" });
    expect(elevated.fields).toEqual({ a: hidden, b: shown, c: hidden });
    expect(regulator).toMatchObject({ fields: { a: shown, b: shown, c: hidden }, otherKeys: "shown" });
  });

  it.each([
    ["type: date", "precision: month", reduced("yearMonth")],
    ["type: string", "as: has, exists: true", reduced("exists", { as: "has" })],
    ["type: integer", "as: adult, atLeast: 18", reduced("atLeast", { as: "adult", bound: 18 })],
    [
      "type: date",
      "as: age, recency: { new: P9D }",
      reduced("recency", { as: "age", windows: [{ name: "new", within: "P9D" }], otherwise: "older" }),
    ],
    [
      "type: list, items: { type: object, fields: { x: { type: string }, y: { type: string } } }",
      "keep: [x]",
      reduced("items", { items: reduced("parts", { fields: { x: shown, y: hidden } }) }),
    ],
    [
      "type: union, anyOf: [{ type: string }, { type: integer, sensitivity: internal }]",
      "show: true",
      reduced("alternatives", { alternatives: [shown, hidden] }),
    ],
  ])("says how a field of %s is reduced by %s", (type, override, entry) => {
    const yaml = `fields: { a: { ${type}, sensitivity: restricted, disclose: { merchant: { ${override} } } } }`;
    expect(profilesOf(yaml).merchant.fields.a).toEqual(entry);
  });

  it("never calls a field shown that a condition can hide", () => {
    const { merchant } = profilesOf(`
fields:
  kind: { type: enum, values: [person, firm], sensitivity: public }
  a: { type: string, sensitivity: public, disclose: { merchant: { hide: true, when: { kind: person } } } }
`);
    const when = {
      description: 'kind is "person"',
      path: ["kind"],
      in: ["person"],
      negated: false,
      ifAbsent: false,
    };
    expect(merchant.fields.a).toEqual(reduced("conditional", { when, ifSo: hidden, otherwise: shown }));
  });

  it.each([
    ["now - P18Y", { before: "now", minus: "P18Y" }],
    ["from + P1D", { before: { path: ["from"] }, plus: "P1D" }],
  ])("says which way %s moves a time", (point, test) => {
    const { merchant } = profilesOf(`
fields:
  from: { type: date, sensitivity: public }
  to: { type: date, sensitivity: public }
  a: { type: string, sensitivity: public, disclose: { merchant: { hide: true, when: { to: { before: ${point} } } } } }
`);
    const { description, path, negated, ifAbsent, ...rest } = merchant.fields.a.when;
    expect(rest).toEqual(test);
  });

  it("lists the assurance entries that stay, unless the view withholds nothing", () => {
    const { merchant, regulator } = profilesOf(`
fields:
  a: { type: string, sensitivity: public }
  b: { type: date, sensitivity: restricted, disclose: { merchant: { precision: month } } }
  level: { type: AssuranceLevel, sensitivity: restricted }
  checks:
    type: map
    items: { type: object, fields: { level: { type: AssuranceLevel, required: true } } }
    sensitivity: public
assurance: { overall: [level], entries: checks, level: level }
`);
    expect(merchant.fields.checks).toEqual(reduced("items", { onlyKeys: ["a", "checks"], items: shown }));
    expect(regulator.fields.checks).toEqual(shown);
  });

  it("spells out a shared type once, however often it is nested", () => {
    const { merchant } = profilesOf(`
fields: { a: { type: Outer, sensitivity: public }, b: { type: Outer, sensitivity: public } }
types:
  Outer: { type: object, fields: { left: { type: Inner }, right: { type: Inner } } }
  Inner: { type: object, fields: { secret: { type: string, sensitivity: restricted } } }
`);
    expect(merchant.fields.a.fields).toEqual({
      left: reduced("parts", { fields: { secret: hidden } }),
      right: reduced("like", { like: "/fields/a/fields/left" }),
    });
    expect(merchant.fields.b).toEqual(reduced("like", { like: "/fields/a" }));
  });
});
