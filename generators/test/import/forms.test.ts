import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { imported, lintErrors } from "./importing.js";

const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest });
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const V1 = "https://www.w3.org/2018/credentials/v1";
const closed = (name: string) =>
  object({ [name]: { type: "string" } }, { required: [name], additionalProperties: false });

describe("keeps the verdicts of", () => {
  const contexts = {
    valid: [[V1], [V1, "https://a.example", {}]],
    invalid: [[], ["https://a.example", V1], [V1, 1], V1],
  };
  const later = { type: ["string", "object"] };
  it.each([
    [
      "a tuple of 2020-12",
      { type: "array", minItems: 1, prefixItems: [{ const: V1 }], items: later },
      contexts,
    ],
    [
      "a tuple of draft 7",
      { type: "array", minItems: 1, items: [{ const: V1 }], additionalItems: later },
      contexts,
      DRAFT_7,
    ],
    [
      "a constant list",
      { const: ["a", "b"] },
      { valid: [["a", "b"]], invalid: [["a"], ["b", "a"], ["a", "b", "a"]] },
    ],
    [
      "a type that is text or a list that holds it",
      { oneOf: [{ const: "A" }, { type: "array", contains: { const: "A" } }] },
      { valid: ["A", ["B", "A"]], invalid: ["B", ["B"], [], null] },
    ],
    [
      "a constant object",
      { const: { a: 1 } },
      { valid: [{ a: 1 }], invalid: [{}, { a: 2 }, { a: 1, b: 1 }] },
    ],
    ["a numeric enum", { enum: [1, 2.5, "1"] }, { valid: [1, 2.5, "1"], invalid: [2, "2.5"] }],
    ["a fractional multipleOf", { type: "number", multipleOf: 0.25 }, { valid: [0.75, 2], invalid: [0.3] }],
    [
      "a count of matching items",
      { type: "array", contains: { type: "string" }, minContains: 2, maxContains: 3 },
      {
        valid: [["a", 1, "b"]],
        invalid: [
          ["a", 1],
          ["a", "b", "c", "d"],
        ],
      },
    ],
    [
      "a count of keys",
      { type: "object", minProperties: 1, maxProperties: 2 },
      { valid: [{ a: null }], invalid: [{}, { a: 1, b: 1, c: 1 }] },
    ],
    [
      "a limit on keys, the declared ones too",
      object({ long: true }, { propertyNames: { maxLength: 2 } }),
      { valid: [{ ab: 1 }], invalid: [{ abc: 1 }, { long: 1 }] },
    ],
    [
      "keys that a pattern chooses",
      object(
        { "x-a": { maxLength: 1 } },
        { patternProperties: { "^x-": { type: "string" } }, additionalProperties: false },
      ),
      {
        valid: [{ "x-a": "a", "x-b": "bb" }],
        invalid: [{ "x-a": 1 }, { "x-a": "aa" }, { "x-b": 1 }, { y: "" }],
      },
    ],
    [
      "exactly one of two open objects",
      { oneOf: [object({ a: { type: "string" } }), object({ b: { type: "string" } })] },
      { valid: [{ a: 1 }, { b: 1 }], invalid: [{}, { a: 1, b: 1 }] },
    ],
    [
      "a reference to the whole",
      { $ref: "#" },
      { valid: [{ field: { field: {} } }], invalid: [{ field: { field: 1 } }] },
    ],
    [
      "a list of itself",
      { type: ["array", "integer"], items: { $ref: "#/properties/field" } },
      { valid: [1, [[1], []]], invalid: [[[["1"]]], [null]] },
    ],
    [
      "a rule at every level of a recursive type",
      object({ next: { $ref: "#/properties/field" } }, { dependentRequired: { next: ["id"] } }),
      {
        valid: [{ id: 1, next: { id: 2, next: {} } }],
        invalid: [{ id: 1, next: { id: 2, next: { next: {} } } }],
      },
    ],
    [
      "two recursive schemas that are merged",
      {
        allOf: ["a", "b"].map((name, index) =>
          object({ [name]: { type: "string" }, next: { $ref: `#/properties/field/allOf/${index}` } }),
        ),
      },
      {
        valid: [{ next: { next: { a: "", b: "" } } }],
        invalid: [{ next: { next: { a: 1 } } }, { next: { next: { b: 1 } } }],
      },
    ],
    ["OpenAPI's nullable", { type: "string", nullable: true }, { valid: ["", null], invalid: [1] }],
    [
      "a choice of required keys",
      { type: "object", oneOf: [{ required: ["a"] }, { required: ["b"] }] },
      { valid: [{ a: null }, { b: 1 }], invalid: [{}, { a: 1, b: null }] },
    ],
    [
      "a choice of closed objects",
      { oneOf: [closed("a"), closed("b")] },
      { valid: [{ a: "" }, { b: "" }], invalid: [{}, { a: "", b: "" }] },
    ],
    [
      "dependencies",
      { type: "object", dependencies: { a: ["b"], c: object({ b: { minimum: 2 } }) } },
      {
        valid: [
          { a: 1, b: 1 },
          { c: 1, b: "" },
        ],
        invalid: [{ a: 1 }, { c: 1, b: 1 }],
      },
      DRAFT_7,
    ],
    [
      "unevaluatedProperties",
      { allOf: [object({ a: true }), object({ b: true })], unevaluatedProperties: false },
      { valid: [{ a: 1, b: 1 }], invalid: [{ c: 1 }] },
    ],
    [
      "typed other keys",
      object({ a: { type: "number" } }, { additionalProperties: { type: "string" } }),
      { valid: [{ a: 1, b: "" }], invalid: [{ b: 1 }, { b: null }] },
    ],
    [
      "keys that mean something to YAML or to rules",
      object({ "<<": { const: "no" }, "a.b": { const: true }, type: { const: "~" } }),
      { valid: [{ "<<": "no", "a.b": true, type: "~" }], invalid: [{ "<<": false }, { "a.b": false }] },
    ],
  ] as [string, object, Record<string, unknown[]>, string?][])(
    "%s",
    async (_, schema, { valid = [], invalid = [] }, $schema = undefined) => {
      const { ours, theirs, lost } = await imported({ $schema, ...object({ field: schema }) });
      const credentials = [...valid, ...invalid].map((field) => ({ field }));
      const expected = [...valid.map(() => true), ...invalid.map(() => false)];
      expect(lost).toEqual([]);
      expect(credentials.map(theirs)).toEqual(expected);
      expect(credentials.map(ours)).toEqual(expected);
    },
  );
});

it.each([
  [{ $ref: "#/properties/field" }, "/$ref"],
  [{ type: "string", pattern: "^([a-z]+)+$" }, "/pattern"],
  [{ type: "string", format: "date-time" }, "/format"],
  [{ type: "object", patternProperties: { "^x/": object({}) } }, "/patternProperties/^x~1"],
  [{ type: "array", prefixItems: [{ type: "number" }] }, "/prefixItems/0"],
  [{ type: "object", minProperties: 2, maxProperties: 1 }, ""],
  [{ type: "array", not: { maxItems: 2 } }, "/not"],
])("lists what it loses of %j", async (field, pointer) => {
  const { lost } = await imported(object({ field }));
  expect(lost.map((loss) => loss.pointer)).toEqual([`/properties/field${pointer}`]);
});

it("writes constant lists, times, deprecations and examples in the language's own words", async () => {
  const { yaml } = await imported(
    object({
      a: { const: ["x", "y"] },
      b: { type: "string", format: "time", deprecated: true, examples: ["10:00:00Z"] },
    }),
  );
  expect(parse(yaml).fields).toMatchObject({
    a: { type: "list", const: ["x", "y"] },
    b: { type: "time", deprecated: true, examples: ["10:00:00Z"] },
  });
});

it("names a recursive type after its definition, and adds no other", async () => {
  const node = { $ref: "#/$defs/node" };
  const { yaml } = await imported({
    ...node,
    $defs: { node: object({ parts: { type: "array", items: node } }) },
  });
  expect(Object.keys(parse(yaml).types)).toEqual(["Node"]);
});

it("gives a spec that passes lint, though the schema's examples are wrong", async () => {
  const wrong = { type: "integer", examples: ["x", "y"] };
  const { yaml, lost } = await imported(
    object({ a: wrong, b: { $ref: "#/$defs/b" } }, { $defs: { b: wrong } }),
  );
  expect([lost, lintErrors(yaml)]).toEqual([[], []]);
});

it("notes the annotations, definitions and idle rules that it leaves out", async () => {
  const properties = { a: { type: "integer", minimum: 5, default: 5 } };
  const allOf = [{ not: object({ a: { maximum: 1 } }, { required: ["a"] }) }];
  const { notes, yaml } = await imported(object(properties, { $defs: { idle: true }, allOf }));
  expect(notes.map(({ pointer }) => pointer)).toEqual([
    "/properties/a/default",
    "/$defs/idle",
    "/allOf/0/not",
  ]);
  expect(yaml).not.toContain("rules");
});
