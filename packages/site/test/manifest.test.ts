import { readFileSync } from "node:fs";
import { planSources } from "@beltic/generators/internal/compiler";
import { runPlan } from "@beltic/generators/internal/run";
import { rehearseIssue } from "@beltic/issuer";
import { developerCredential } from "@beltic/verify";
import { manifestForm } from "@beltic/verify/forms";
import { expect, test } from "vitest";
import { fill, startSheet } from "../theme/playground/form/manifest.js";

const SPEC = `name: Pet
version: 1.0.0
mediaType: application/pet+jwt
claims: { iss: issuer }
fields:
  issuer: { type: did, required: true, sensitivity: public }
  species: { type: enum, values: [cat, dog], required: true, sensitivity: public }
  shots: { type: integer, sensitivity: public }
  lead: { type: string, sensitivity: public }
  chip: { type: string, sensitivity: public }
rules:
  - { id: dogs-have-shots, severity: error, when: { species: dog }, then: { shots: { present: true } } }
  - { id: cats-have-no-lead, severity: error, when: { species: cat }, then: { lead: { present: false } } }
  - { id: has-chip, severity: production, then: { chip: { present: true } } }
`;
const { definitions, forms } = runPlan(planSources([{ path: "pet/v1.yaml", bytes: Buffer.from(SPEC) }]).plan);
const pet = manifestForm(definitions[0], forms);
const OPTIONS = { production: false, strict: false, now: new Date("2026-12-01") };

const listAsked = (sheet) => fill(sheet, OPTIONS).root.children.map(({ pointer }) => pointer);

test("on request, a form asks the questions that earlier answers make irrelevant", () => {
  const sheet = startSheet(pet, '{ "species": "cat" }');
  expect(listAsked(sheet)).toEqual(["/species", "/chip"]);
  sheet.state.asksAll = true;
  expect(listAsked(sheet)).toEqual(["/species", "/shots", "/lead", "/chip"]);
});

test("an answer stays in the form and counts, though its question has become irrelevant", () => {
  const answers = { species: "cat", shots: 2, lead: "red", chip: "a" };
  const { json, findings } = fill(startSheet(pet, JSON.stringify(answers)), OPTIONS);
  expect(JSON.parse(json)).toEqual(answers);
  expect(findings.map(({ code }) => code)).toEqual(["cats-have-no-lead"]);
});

const developer = (name) => ({
  ...JSON.parse(readFileSync(new URL(`../../../examples/developer/${name}.json`, import.meta.url), "utf8")),
  website: "http://plain.example",
});

test.each([
  ["a credential of one's own", pet, { species: "cat" }, false],
  ["a developer at tier 0", manifestForm(developerCredential), developer("individual"), true],
  ["a developer above it", manifestForm(developerCredential), developer("corporation"), false],
])("the form and the issuer agree on a production rule that %s breaks", async (_, form, answers, valid) => {
  const filled = fill(startSheet(form, JSON.stringify(answers)), OPTIONS);
  const rehearsed = await rehearseIssue(JSON.parse(filled.json), {
    credentials: [form.definition],
    now: OPTIONS.now,
  });
  expect([filled.valid, rehearsed.valid]).toEqual([valid, valid]);
});
