import { describe, expect, test } from "vitest";
import { buildDefinitions } from "../../src/emit/typescript/in-memory.js";
import { planSpec } from "../../src/plan/index.js";
import { specFrom } from "../compile.js";
import { loadGenerated } from "./generated.js";

const spec = specFrom(`
name: Sample
version: 1.0.0
fields:
  x-beltic: { type: string, sensitivity: public, description: 'Text with \`ticks\`, \${braces} and \\ stays text.' }
  lists: { type: map, sensitivity: public, items: { type: list, items: { type: integer } } }
  seen: { type: date-time, sensitivity: public }
rules:
  - id: is-recent
    severity: warning
    then: { seen: { within: PT90S } }
`);

describe.each([
  ["generated", (await loadGenerated(planSpec(spec))).credentials[0]],
  ["in memory", buildDefinitions(spec)[0]],
])("a definition that is %s", (_, definition) => {
  const { validate, jsonSchema } = definition["~standard"];

  test("gives the keys that lead to each issue, with numbers for a list's items only", () => {
    const { issues } = validate({ lists: { 0: [1, "two"], "a/b~1": 3 } });
    expect(issues.map(({ code, path }) => [code, path])).toEqual([
      ["type", ["lists", "0", 1]],
      ["type", ["lists", "a/b~1"]],
    ]);
    expect(validate(null)).toEqual({
      issues: [{ code: "type", path: [], message: "The credential must be an object." }],
    });
  });

  test("makes a warning an issue only when the library's options say so", () => {
    const value = { seen: "2020-01-01T00:00:00Z" };
    expect(validate(value)).toEqual({ value });
    expect(validate(value, { libraryOptions: { strict: true } }).issues).toMatchObject([
      { code: "is-recent" },
    ]);
    expect(() => validate(value, { libraryOptions: { strikt: true } })).toThrow('"strikt" is not an option');
  });

  test("has a validate function that is a Standard Schema", () => {
    expect(definition.validate["~standard"].validate({})).toEqual({ value: {} });
  });

  test("gives a new JSON Schema at each call, with the spec's text and without annotations", () => {
    const schema = jsonSchema.input({ target: "draft-2020-12" });
    expect(schema).not.toHaveProperty("x-beltic");
    expect(schema.properties["x-beltic"].description).toBe(
      `Text with \`ticks\`, \${braces} and \\ stays text.`,
    );
    expect(jsonSchema.output({ target: "draft-2020-12" })).toEqual(schema);
    expect(jsonSchema.input({ target: "draft-2020-12" })).not.toBe(schema);
  });

  test("refuses a target that it cannot write", () => {
    expect(() => jsonSchema.input({ target: "openapi-3.0" })).toThrow('Use "draft-2020-12" or "draft-07".');
  });

  test("says how its rules move the clock", () => {
    expect(definition.clockOffsets).toEqual([-90]);
  });
});
