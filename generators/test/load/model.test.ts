import { expect, it } from "vitest";
import { concrete } from "../../src/model/types.js";
import { describeRule } from "../../src/plan/index.js";
import { planFrom, specFrom } from "../compile.js";

const HEAD = "name: Sample\nversion: 1.0.0\n";
const fieldsOf = (yaml) => specFrom(yaml).credentials[0].type.fields;

it("reads NO and a bare date as text", () => {
  const [field] = fieldsOf(
    `${HEAD}fields:\n  a: { type: enum, values: [SE, NO, DK, 2030-01-31], sensitivity: public }`,
  );
  expect(field.type.values.map(({ value }) => value)).toEqual(["SE", "NO", "DK", "2030-01-31"]);
});

it("keeps a key that looks like a number as it is written", () => {
  const [field] = fieldsOf(
    `${HEAD}fields:\n  a: { type: enum, values: { 1.10: Later. }, sensitivity: public }`,
  );
  expect(field.type.values).toEqual([{ value: "1.10", description: "Later." }]);
});

it("merges an anchor, and lets a field's own keys win", () => {
  const fields = fieldsOf(`${HEAD}x-restricted: &restricted { sensitivity: restricted, required: true }
fields:
  taxId: { <<: *restricted, type: string }
  name: { required: false, <<: *restricted, type: string }`);
  expect(fields).toMatchObject([
    { name: "taxId", sensitivity: "restricted", required: true },
    { name: "name", sensitivity: "restricted", required: false },
  ]);
});

it("expands a group once per use, and replaces nothing but its parameters", () => {
  const { type } = planFrom(`${HEAD}fields: {}
include:
  - { group: Check, with: { topic: fire } }
  - { group: Check, with: { topic: lift }, optional: true }
groups:
  Check:
    parameters: [topic]
    fields:
      <topic>On: { type: date, required: true, sensitivity: public, description: "<topic> at did:web:<domain>" }
    rules:
      - { id: <topic>-is-recent, severity: warning, then: { <topic>On: { within: P1Y } } }`).credentials[0];
  expect(type.fields).toMatchObject([
    { name: "fireOn", required: true, description: "fire at did:web:<domain>" },
    { name: "liftOn", required: false },
  ]);
  expect(type.rules.map((rule) => describeRule(rule))).toEqual([
    "fireOn should be within the last year.",
    "liftOn should be within the last year.",
  ]);
});

it("lets a second version start as a copy of the first, with its own types", () => {
  const version = (length) =>
    `${HEAD}fields:\n  a: { type: Code, sensitivity: public }\ntypes:\n  Code: { type: string, maxLength: ${length} }`;
  const { credentials, types } = specFrom({ "club/v1.yaml": version(1), "club/v2.yml": version(2) });
  expect(types.map(({ name }) => name)).toEqual(["Code", "CodeV2"]);
  expect(
    credentials.map(({ id, typeName, type }) => [id, typeName, concrete(type.fields[0].type).maxLength]),
  ).toEqual([
    ["club-v1", "Sample", 1],
    ["club-v2", "SampleV2", 2],
  ]);
});

it("takes each section of the vocabulary from the spec, or else from the default", () => {
  const { vocabulary } = specFrom({
    "club/v1.yaml": `${HEAD}fields: {}`,
    "vocabulary.yaml": "profiles:\n  door: {}\n  desk: { extends: door, sees: [public, restricted] }",
  });
  expect(vocabulary.profiles).toMatchObject([
    { name: "door", sees: ["public"] },
    { name: "desk", sees: ["public", "restricted"], extends: "door" },
  ]);
  expect(vocabulary.nistTags.map(({ name }) => name)).toEqual(["GOVERN", "MAP", "MEASURE", "MANAGE"]);
});

it("accepts a group that nothing includes, whatever its parameters and rules lean on", () => {
  const { types } = specFrom(`${HEAD}fields: {}
groups:
  Check:
    parameters: [kind]
    fields: { <kind>Value: { type: <kind> }, level: { type: AssuranceLevel } }
    rules: [{ id: r, severity: error, then: { elsewhere: { present: true } } }]`);
  expect(types).toEqual([]);
});
