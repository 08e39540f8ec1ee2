import { describe, expect, it } from "vitest";
import { compile } from "../compile.js";
import { loadBothWays } from "./both-ways.js";

const FIELDS = {
  award: "type: union, oneOf: [{ type: Degree }, { type: Badge }]",
  amount: "type: union, oneOf: [{ type: integer }, { type: number, minimum: 10 }]",
  grade: "type: enum, values: [1, 2, 3]",
  price: "type: number, multipleOf: 0.01",
  fee: "type: number",
  kinds: "type: list, const: [A, B]",
  tags: "type: list, items: { type: string }, contains: { type: enum, values: [x] }, maxContains: 2",
  rows: "type: list, uniqueBy: id, items: { type: map, items: { type: integer } }",
  names: "type: map, items: { type: string }, minKeys: 1, maxKeys: 2, keys: { type: language-tag }",
  extra: 'type: object, open: { type: string }, patternKeys: { "^n-": { type: integer } }',
  opens: "type: time",
  site: "type: url",
  old: "type: any, deprecated: Use site., examples: [{ type: Degree, items: null }]",
};
const { faults, call, forms, view } = await loadBothWays(`
types:
  Degree: { type: object, fields: { kind: { type: enum, values: [degree], required: true }, year: { type: integer } } }
  Badge: { type: object, fields: { kind: { type: enum, values: [badge], required: true } } }
rules:
  - { id: fee-in-steps, severity: error, then: { fee: { multipleOf: 0.1 } } }
  - { id: adult, severity: error, then: { born: { notAfter: now - P18Y } } }
fields:
  born: { type: date, sensitivity: restricted, disclose: { merchant: { as: over18, olderThan: P18Y } } }
${Object.entries(FIELDS)
  .map(([name, type]) => `  ${name}: { ${type}, sensitivity: public }`)
  .join("\n")}`);

it.each([
  ["award", { kind: "degree", year: 1 }, []],
  ["award", { kind: "badge", year: 1 }, ["unknown-field /award/year"]],
  ["award", { kind: "medal" }, ["enum /award/kind"]],
  ["award", {}, ["required /award/kind"]],
  ["amount", 3, []],
  ["amount", 10.5, []],
  ["amount", 11, ["one-of /amount"]],
  ["amount", "3", ["type /amount"]],
  ["grade", 2, []],
  ["grade", 4, ["enum /grade"]],
  ["grade", "2", ["type /grade"]],
  ["price", 19.99, []],
  ["price", 1e300, []],
  ["price", 0.1 + 0.2, ["multiple-of /price"]],
  ["fee", 0.3, []],
  ["fee", 0.35, ["fee-in-steps /fee"]],
  ["kinds", ["A", "B"], []],
  ["kinds", ["A"], ["min-items /kinds"]],
  ["kinds", ["B", "B"], ["enum /kinds/0"]],
  ["tags", ["y", "x"], []],
  ["tags", ["y"], ["min-contains /tags"]],
  ["tags", ["x", "x", "x"], ["max-contains /tags"]],
  ["rows", [{ id: 1 }, {}, {}, { id: 1, n: 2 }], ["unique /rows/3/id"]],
  ["names", { "zh-Hant-TW": "a", "de-CH-1996": "b" }, []],
  ["names", {}, ["min-keys /names"]],
  ["names", { en: "", fr: "", en_GB: "" }, ["max-keys /names", "key /names/en_GB"]],
  ["extra", { "n-a": 1, b: "" }, []],
  ["extra", { "n-a": "", b: 1 }, ["type /extra/n-a", "type /extra/b"]],
  ["opens", "09:30:00+01:00", []],
  ["opens", "24:00:00Z", ["format /opens"]],
  ["site", "HTTPS://shop.example/", []],
])("finds in %s of %j: %j", (name, value, expected) => {
  expect(faults({ [name]: value })).toEqual(expected);
});

it("tells how to write a URL that is not ASCII", () => {
  expect(call("validate", { site: "https://shop.example/ä" }).errors[0].message).toContain("percent-encoded");
  expect(call("validate", { site: "shop.example" }).errors[0].message).toContain(
    "must be an http or https URL",
  );
});

it("holds nothing against a presentation that withholding could explain", () => {
  const gaps = ["/award", "/tags", "/names"];
  expect(call("validateShown", { award: { year: 1 }, tags: [], names: {} }, {}, { gaps }).errors).toEqual([]);
});

it("carries examples into the form as they are written", () => {
  for (const { questions } of forms)
    expect(questions.at(-1)).toMatchObject({
      deprecated: "Use site.",
      examples: [{ type: "Degree", items: null }],
    });
});

describe("an age", () => {
  it.each([
    ["2008-06-15", "2026-06-14T23:59:59Z", false],
    ["2008-06-15", "2026-06-15T00:00:00Z", true],
    ["2008-02-29", "2026-02-28T23:59:59Z", false],
    ["2008-02-29", "2026-03-01T00:00:00Z", true],
    ["2010-03-01", "2028-02-29T12:00:00Z", false],
  ])("from %s is 18 years at %s: %s", (born, time, over18) => {
    expect(view({ born }, new Date(time))).toEqual({ over18 });
    expect(faults({ born }, new Date(time))).toEqual(over18 ? [] : ["adult /born"]);
  });

  it("is not stated without a date", () => {
    expect(view({ born: "soon" })).toEqual({});
  });
});

it.each([
  ["type: enum, values: [1.10, 1.20]", "quote it"],
  ["type: enum, values: [1, 1]", "listed twice"],
  ["type: number, multipleOf: 0", "more than 0"],
  ["type: list, items: { type: string }, minContains: 1", '"contains"'],
  ["type: list, items: { type: string }, uniqueBy: id", "a field of this list's items"],
  ["type: map, items: { type: string }, keys: { type: integer }", "A key is text"],
  ["type: object, keys: { type: string }", '"open"'],
])("refuses %s", (type, words) => {
  const { diagnostics } = compile(`name: S\nversion: 1.0.0\nfields: { a: { ${type}, sensitivity: public } }`);
  expect(diagnostics[0].message).toContain(words);
});
