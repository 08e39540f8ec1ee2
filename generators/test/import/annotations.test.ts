import { Readable } from "node:stream";
import { expect, it } from "vitest";
import { emitDisclosureMaps } from "../../src/emit/disclosure/index.js";
import { emitSchemas } from "../../src/emit/schemas/index.js";
import { diffSpecs, importSchema } from "../../src/index.js";
import { planSpec } from "../../src/plan/index.js";
import { contextFor, specFrom } from "../compile.js";
import { imported } from "./importing.js";

const presented = specFrom(`
name: Sample
version: 1.0.0
defaultSubject: did:example:<id>
fields:
  id: { type: uuid, required: true, sensitivity: public, disclose: always }
  age: { type: integer, sensitivity: restricted, thresholds: [18, 21] }
rules: [{ id: is-adult, severity: error, then: { age: { atLeast: 18 } } }]
`);

it("brings back from a generated schema what shapes tokens and presentations, and adds nothing", async () => {
  const [{ content }] = emitSchemas(planSpec(presented), contextFor());
  const { spec } = await imported(JSON.parse(content));
  expect(diffSpecs(presented, spec).changes).toEqual([]);
});

it("brings back recursion, exact unions, counts and guidance from a generated schema", async () => {
  const original = specFrom(`
name: Sample
version: 1.0.0
types:
  Unit:
    type: object
    deprecated: true
    fields:
      id: { type: string, required: true }
      parts: { type: list, items: { type: Unit }, uniqueBy: id }
  Degree: { type: object, fields: { kind: { type: enum, values: [degree], required: true } } }
  Badge: { type: object, fields: { kind: { type: enum, values: [badge], required: true } } }
fields:
  unit: { type: Unit, sensitivity: public }
  award: { type: union, oneOf: [{ type: Degree }, { type: Badge }], sensitivity: public }
  grade: { type: enum, values: [1, 2, 4], examples: [2], sensitivity: public }
  fee: { type: number, multipleOf: 0.01, deprecated: Ask the school., sensitivity: public }
  kinds: { type: list, const: [A, B], sensitivity: public }
  marks: { type: list, items: { type: integer }, contains: { type: integer, minimum: 5 }, minContains: 2, maxContains: 3, sensitivity: public }
  opens: { type: time, sensitivity: public }
  school: { type: string, examples: [North College], sensitivity: public }
  town: { type: string, suggestions: [Bergen], sensitivity: public }
  names: { type: map, items: { type: string }, keys: { type: language-tag }, minKeys: 1, sensitivity: public }
  extras:
    type: object
    open: true
    fields: { valueOf: { type: integer }, id: { type: string } }
    keys: { type: string, maxLength: 5 }
    patternKeys: { "^x-": { type: boolean } }
    sensitivity: public
`);
  const emit = (spec) => JSON.parse(emitSchemas(planSpec(spec), contextFor())[0].content);
  const { spec, lost } = await imported(emit(original));
  expect(lost).toEqual([]);
  expect(emit(spec)).toEqual(emit(original));
});

it("has the same facts in the disclosure map", () => {
  const [{ content }] = emitDisclosureMaps(planSpec(presented), contextFor());
  expect(JSON.parse(content).presentation).toEqual({
    always: ["id"],
    thresholds: { age: [18, 21] },
    defaultSubject: "did:example:<id>",
  });
});

it("keeps a rule whose annotation gives it a reserved id", async () => {
  const { ours, lost } = await imported({
    type: "object",
    properties: { a: { type: "string" }, b: { type: "string" } },
    allOf: [{ "x-beltic": { rule: "required" }, anyOf: [{ required: ["a"] }, { required: ["b"] }] }],
  });
  expect([lost, ours({}), ours({ a: "" })]).toEqual([[], false, true]);
});

it("reads JSON with comments as it reads the same without", async () => {
  const commented = `// A ticket.
{
  // Its "kind".
  "type": "object", /* over
  two lines */
  "properties": { "url": { "type": "string", "pattern": "^\\"a//b/*c*/" } } // last
}`;
  const plain =
    '{ "type": "object", "properties": { "url": { "type": "string", "pattern": "^\\"a//b/*c*/" } } }';
  const read = (text) => importSchema("sample.json", { content: Readable.from([Buffer.from(text)]) });
  expect(await read(commented)).toEqual(await read(plain));
});
