import { describe, expect, it } from "vitest";
import { imported } from "./importing.js";

const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest });
const LOST = { $ref: "https://elsewhere.example/number.json" };
const TEXT = { type: "string" };

describe("a loss only ever accepts more", () => {
  // No type holds "a number, then anything", so this is lost only when it is converted.
  const tuple = { type: "array", prefixItems: [{ type: "number" }] };
  it.each([
    ["oneOf", { oneOf: [LOST, TEXT] }, ["text", 1], []],
    [
      "oneOf, whose exact alternatives still exclude each other",
      { oneOf: [{ ...LOST, type: "number" }, TEXT, { const: "a" }] },
      ["b", 1],
      ["a", true],
    ],
    ["oneOf with null", { oneOf: [LOST, { type: "null" }] }, [null], []],
    ["oneOf of types", { oneOf: [tuple, { type: "array", items: TEXT }] }, [["a"], [1]], ["a"]],
    ["not", { type: "string", not: LOST }, ["text"], [1]],
    ["not, with an unchecked format", { type: "string", not: { format: "ipv4" } }, ["text"], [1]],
    [
      "if",
      JSON.parse(
        `{ "if": ${JSON.stringify(LOST)}, "then": { "type": "number" }, "else": { "type": "string" } }`,
      ),
      ["text", 1],
      [true],
    ],
    [
      "maxContains",
      { type: "array", contains: { ...LOST, type: "number" }, maxContains: 1 },
      [[1, 2]],
      [["a"]],
    ],
    ["unevaluatedProperties", { type: "object", ...LOST, unevaluatedProperties: false }, [{ a: 1 }], [1]],
    [
      "a key that no field can have",
      object({ "": TEXT }, { additionalProperties: false }),
      [{ "": "a" }],
      [1],
    ],
  ])("under %s", async (_, field, valid, invalid) => {
    const { ours, lost } = await imported(object({ field }));
    expect(lost).not.toEqual([]);
    expect([...valid, ...invalid].filter((value) => ours({ field: value }))).toEqual(valid);
  });

  it("beside a reference of draft 7, which the standard ignores and Ajv does not", async () => {
    const { ours, lost } = await imported({
      $schema: "http://json-schema.org/draft-07/schema#",
      ...object({ a: { $ref: "#/definitions/text", maxLength: 1 } }, { definitions: { text: TEXT } }),
    });
    expect(lost).toMatchObject([{ pointer: "/properties/a/maxLength" }]);
    expect([ours({ a: "long" }), ours({ a: 1 })]).toEqual([true, false]);
  });
});

describe("a loss is as small as it can be", () => {
  const cargo = (tag: string, measure: string) =>
    object({ type: { const: [tag] }, [measure]: { type: "number" } }, { required: ["type", measure] });
  const choice = { type: "object", oneOf: [cargo("Water", "litres"), cargo("Ore", "tons")] };
  const valid = [
    { type: ["Water"], litres: 1 },
    { type: ["Ore"], tons: 1, litres: "" },
  ];
  const invalid = [
    {},
    { junk: 1 },
    { type: ["Water"], tons: 1 },
    { type: ["Ore"], tons: "" },
    { type: ["Ore", "Ore"], tons: 1 },
  ];

  it.each([
    ["at the top", choice, (value) => value],
    ["in a field", object({ cargo: choice }), (value) => ({ cargo: value })],
    [
      "beside other fields",
      object({ cargo: { ...choice, properties: { id: TEXT } } }),
      (value) => ({ cargo: value }),
    ],
  ])("a choice that is tagged by constant lists is checked %s", async (_, schema, place) => {
    const { ours, lost } = await imported(schema);
    expect(lost).toEqual([]);
    expect([...valid, ...invalid].filter((value) => ours(place(value)))).toEqual(valid);
  });

  it("a rule keeps its other tests when it cannot state one", async () => {
    const { ours, lost } = await imported(
      object({}, { dependentSchemas: { a: object({ b: { maxItems: 2 } }, { required: ["c"] }) } }),
    );
    expect(lost).toMatchObject([{ pointer: "/dependentSchemas/a/properties/b" }]);
    expect([ours({ a: 1 }), ours({ a: 1, c: 1 })]).toEqual([false, true]);
  });
});

it.each([
  ["an inner unevaluatedProperties", { allOf: [{ unevaluatedProperties: true }] }, [{ b: 1 }], []],
  [
    "a branch that the value takes",
    { anyOf: [object({ a: { const: 1 } }), object({ b: TEXT })] },
    [{ a: 1 }, { a: 1, b: "" }],
    [{ a: 2, b: "" }, { c: 1 }],
  ],
  [
    "no constant",
    { anyOf: [{ const: { a: 1 } }, { required: ["b"] }], properties: { b: true } },
    [{ b: 1 }],
    [{ a: 1 }],
  ],
])("unevaluatedProperties sees the keys of %s", async (_, beside, valid, invalid) => {
  const { ours, lost } = await imported(
    object({ field: { type: "object", ...beside, unevaluatedProperties: false } }),
  );
  expect(lost).toEqual([]);
  expect([...valid, ...invalid].filter((field) => ours({ field }))).toEqual(valid);
});

it("lists each format once, after the real losses", async () => {
  const [uri, time] = ["uri", "date-time"].map((format) => ({ type: "string", format }));
  const { lost } = await imported(object({ a: uri, b: time, c: uri, d: uri, e: LOST }));
  expect(lost.map(({ pointer }) => pointer)).toEqual([
    "/properties/e/$ref",
    "/properties/a/format",
    "/properties/b/format",
  ]);
  expect(lost[1]?.message).toContain("in 3 places");
});

it.each([
  ["Ausweis für Bürger", "AusweisFurBurger"],
  ["Straßen-Maut Øresund", "StrassenMautOresund"],
  ["x".repeat(100), `X${"x".repeat(39)}`],
  [
    "A pass for those who come to the harbour by boat on a weekday",
    "APassForThoseWhoComeToTheHarbourByBoatOn",
  ],
  ["卒業証書", "Sample"],
])("makes a name from the title %s", async (title, name) => {
  expect((await imported({ title, ...object({ a: TEXT }) })).name).toBe(name);
});
