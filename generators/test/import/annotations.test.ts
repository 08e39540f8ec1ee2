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
