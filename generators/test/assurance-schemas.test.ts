import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, it } from "vitest";
import { emitSchemas } from "../src/emit/schemas/index.js";
import { buildDefinitions } from "../src/index.js";
import { planSpec } from "../src/plan/index.js";
import { contextFor, specFrom } from "./compile.js";
import { loadGenerated } from "./validators/generated.js";

const spec = specFrom(`
name: Sample
version: 1.0.0
fields:
  a: { type: boolean, sensitivity: public, assurance: beltic_verified, required: true }
  b: { type: boolean, sensitivity: public, assurance: beltic_verified }
  c: { type: boolean, sensitivity: public, assurance: third_party_verified }
  stated: { type: AssuranceLevel, sensitivity: public }
  granted: { type: AssuranceLevel, sensitivity: public }
  entries: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel } } }, sensitivity: public }
assurance:
  overall: [stated, granted]
  entries: entries
  level: level
  checks: { belowMinimum: { id: too-low, severity: error } }
`);
const schema = JSON.parse(emitSchemas(planSpec(spec), contextFor())[0].content);

it("tests the overall level once for each minimum, and not for each field", () => {
  expect(JSON.stringify(schema.allOf).match(/"required":\["granted"\]/g)).toHaveLength(2);
});

it("gives the validator's verdict on any mix of fields, entries and overall levels", () => {
  const some = (model) => fc.record(model, { requiredKeys: [] });
  const level = fc.constantFrom(null, "self_attested", "beltic_verified", "third_party_verified");
  const [entry, value] = [some({ level }), fc.constantFrom(null, true)];
  const entries = fc.option(some({ a: entry, b: entry, c: entry }));
  const samples = fc.sample(some({ b: value, c: value, stated: level, granted: level, entries }), {
    seed: 1,
    numRuns: 2000,
  });
  const credentials = samples.map((sample) => JSON.parse(JSON.stringify({ a: true, ...sample })));
  const accepts = new Ajv2020({ keywords: ["x-beltic"] }).compile(schema);
  const [{ validate }] = buildDefinitions(spec);
  expect(credentials.filter((each) => accepts(each) !== validate(each).valid)).toEqual([]);
  expect(new Set(credentials.map((each) => accepts(each))).size).toBe(2);
});

it("agrees with both validators on a nested field, which goes by the nearest entry", async () => {
  const nested = specFrom(`
name: Sample
version: 1.0.0
fields:
  a.b:
    type: object
    sensitivity: public
    fields:
      c: { type: object, assurance: self_attested, fields: { d: { type: boolean, assurance: beltic_verified } } }
  stated: { type: AssuranceLevel, sensitivity: public }
  entries: { type: map, items: { type: object, fields: { level: { type: AssuranceLevel } } }, sensitivity: public }
assurance: { overall: [stated], entries: entries, level: level, checks: { belowMinimum: { id: low, severity: error } } }
`);
  const level = fc.constantFrom(null, "self_attested", "beltic_verified");
  const entry = fc.record({ level });
  const samples = fc.sample(
    fc.record({
      "a.b": fc.constantFrom(null, { c: {} }, { c: { d: true } }),
      stated: level,
      entries: fc.record({ "a.b": entry, "a.b.c": entry, "a.b.c.d": entry }, { requiredKeys: [] }),
    }),
    { seed: 1, numRuns: 500 },
  );
  const plan = planSpec(nested);
  const accepts = new Ajv2020({ keywords: ["x-beltic"] }).compile(
    JSON.parse(emitSchemas(plan, contextFor())[0].content),
  );
  const verdicts = samples.map((each) => accepts(each));
  expect(new Set(verdicts).size).toBe(2);
  for (const [{ validate }] of [buildDefinitions(nested), (await loadGenerated(plan)).credentials])
    expect(samples.map((each) => validate(each).valid)).toEqual(verdicts);
});
