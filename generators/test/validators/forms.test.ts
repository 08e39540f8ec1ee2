import { expect, test } from "vitest";
import { emitValidators } from "../../src/emit/typescript/validators/index.js";
import { buildForms, planSpec } from "../../src/plan/index.js";
import { contextFor, specFrom } from "../compile.js";
import { NOW } from "./sample.js";

const specWith = (...rules: string[]) =>
  specFrom(`name: Sample
version: 1.0.0
fields:
  first: { type: string, sensitivity: public }
  since: { type: date, sensitivity: public }
  middle: { type: string, minLength: 2, maxLength: 9, suggestions: [ab], sensitivity: public }
  lastOnes: { type: list, items: { type: enum, values: { a: The first. } }, minItems: 1, sensitivity: public }
rules: [${rules.map((rule, index) => `{ id: rule-${index}, ${rule} }`)}]
`);
const demand = (when, severity = "error") =>
  `severity: ${severity}, when: ${when}, then: { middle: { present: true } }`;
const forbid = (when) => `severity: error, when: ${when}, then: { middle: { present: false } }`;

test.each([
  ["an error rule", [demand("{ first: x }")], "required", "irrelevant"],
  ["a warning", [demand("{ first: x }", "warning")], "allowed", "irrelevant"],
  ["a rule on a later field", [demand("{ lastOnes: { present: false } }")], "allowed", "allowed"],
  [
    "a rule on both an earlier and a later one",
    [demand("{ first: x, lastOnes: { contains: a } }")],
    "allowed",
    "irrelevant",
  ],
  [
    "a rule on either",
    [demand("{ anyOf: [{ first: x }, { lastOnes: { contains: a } }] }")],
    "required",
    "allowed",
  ],
  [
    "a rule on the field itself",
    [demand("{ anyOf: [{ first: x }, { middle: { present: true } }] }")],
    "required",
    "irrelevant",
  ],
  ["a rule that forbids", [forbid("{ first: x }")], "irrelevant", "allowed"],
  ["a demand beside a ban", [demand("{ first: x }"), forbid("{ first: z }")], "required", "allowed"],
  ["a rule on the clock", [demand("{ since: { within: P30D } }")], "required", "irrelevant"],
  ["a rule on a format", [demand("{ first: { not: { is: country } } }")], "required", "irrelevant"],
  [
    "a rule with no condition",
    ["severity: error, then: { middle: { present: true } }"],
    "required",
    "required",
  ],
])("%s decides whether a field is asked", (_, rules, ...expected) => {
  const { need = () => "allowed" } = buildForms(specWith(...rules))[0].questions[2];
  const answers = [
    { first: "x", since: "2031-03-01" },
    { first: "DE", since: "2030-03-01" },
  ];
  expect(answers.map((each) => need(each, NOW.getTime()))).toEqual(expected);
});

test("a question carries its label, its limits and its conditions in words", () => {
  expect(buildForms(specWith(demand("{ first: x }")))[0].questions.slice(2)).toMatchObject([
    {
      conditions: ['Required when first is "x".'],
      input: { kind: "text", suggestions: ["ab"], limits: ["From 2 to 9 characters."] },
    },
    {
      label: "Last ones",
      input: {
        limits: ["At least 1 item."],
        items: { choices: [{ value: "a", description: "The first." }] },
      },
    },
  ]);
});

test("only the list of forms imports a form", () => {
  const files = emitValidators(planSpec(specWith(demand("{ first: x }"))), contextFor());
  const importers = files.filter(({ content }) => /from "[^"]*\/forms?\.js"/.test(content));
  expect(importers.map(({ path }) => path).sort()).toEqual(["forms.ts", "sample-v1/form.ts"]);
});

test.each([
  ["{ setBy: issuer, minimum: beltic_verified }", true],
  ["{ setBy: issuer, selfAttested: never }", true],
  ["{ setBy: issuer }", undefined],
  ["{ minimum: beltic_verified }", undefined],
])("a field with the assurance %s has assessed: %s", (assurance, assessed) => {
  const spec = specFrom(`name: Sample
version: 1.0.0
assurance:
  overall: [level]
  entries: checks
  level: level
  checks: { belowMinimum: { id: low, severity: error }, selfAttested: { id: declared, severity: error } }
fields:
  tier: { type: string, sensitivity: public, assurance: ${assurance} }
  level: &level { type: enum, values: [self_attested, beltic_verified, third_party_verified], sensitivity: public }
  checks: { type: map, items: { type: object, fields: { level: *level } }, sensitivity: public }
`);
  expect(buildForms(spec)[0].questions[0].assessed).toBe(assessed);
});
