import { registerSchema, validate as validateByHyperjump } from "@hyperjump/json-schema/draft-2020-12";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { emitDocs } from "../../generators/src/emit/docs/index.js";
import { emitSchemas } from "../../generators/src/emit/schemas/index.js";
import { buildDefinitions, sampleCredentials } from "../../generators/src/index.js";
import { COURSE } from "../../generators/test/analyse/additions.js";
import { contextFor, planFrom, specFrom } from "../../generators/test/compile.js";

const now = new Date("2030-06-15T12:00:00Z");
const spec = specFrom(COURSE);
const [definition] = buildDefinitions(spec);
const schema = JSON.parse(
  emitSchemas(planFrom(COURSE), contextFor()).find(({ path }) => path === "sample-v1.schema.json")?.content ??
    "",
);

const VALUES = {
  unit: [{ title: "a", parts: [{ title: "b", parts: [{}] }] }],
  tree: [[[[]], { title: "a" }], [[[1]]]],
  award: [null, { kind: "degree", years: 3 }, { kind: "badge", years: 3 }, {}],
  size: [null, 2, 4, 6],
  grade: [null, 1, 4, "1"],
  fee: [0.75, 0.8],
  context: [["A", "B"], ["B", "A"], ["A"]],
  tags: [[], ["a"], ["#a"], ["#a", "#b", "#c"]],
  names: [{}, { en: "a" }, { "not a tag": "a" }, { en: "a", de: "b", fr: "c" }],
  extra: [{ "x-id": 1 }, { "x-id": "a" }, { "x-a": "a" }, { "x-a": 1 }, { "x-a": null }, { other: 1 }],
  starts: ["09:30:00Z", "09:30"],
};

it("gives a schema on which Ajv and Hyperjump agree with the validator", async () => {
  const byAjv = new Ajv2020({ keywords: ["x-beltic"], validateFormats: false, strictTuples: false }).compile(
    schema,
  );
  registerSchema(schema, "https://schemas.example/course");
  const byHyperjump = await validateByHyperjump("https://schemas.example/course");
  const edges = Object.entries(VALUES).flatMap(([name, values]) =>
    values.map((value) => ({ credentialSubject: { born: "2000-01-01" }, [name]: value })),
  );
  for (const credential of [...edges, ...sampleCredentials(spec, { count: 50, seed: 1, now })]) {
    const { valid } = definition.validate(credential, { now });
    expect([credential, byAjv(credential), byHyperjump(credential).valid]).toEqual([
      credential,
      valid,
      valid,
    ]);
  }
});

it("carries deprecated and examples into the schema", () => {
  expect(schema.properties.credentialSubject.properties.school).toMatchObject({
    deprecated: true,
    examples: ["North College"],
  });
  expect(schema.$defs.Badge.deprecated).toBe(true);
});

it("lists the subject's fields in the reference's summary, and spells a recursive type out once", () => {
  const page = emitDocs(planFrom(COURSE), contextFor()).find(({ path }) => path === "sample-v1.md")?.content;
  expect(page).toMatch(/^\| \[`credentialSubject\.born`\].* \| date \| yes \| restricted \|/m);
  expect(page).toContain("#### `unit.parts`");
  expect(page).not.toContain("unit.parts[].parts");
  expect(page).toContain("| Deprecated | Award a degree. |");
  expect(page).toContain('```json\n"school": "North College"\n```');
  expect(page).toContain("exactly one alternative, which `kind` picks");
});

it("leaves a field whose shared type is deprecated out of the reference's sample", () => {
  const plan = planFrom(`name: Sample
version: 1.0.0
types: { Fax: { type: string, deprecated: true } }
fields: { fax: { type: Fax, sensitivity: public }, email: { type: email, sensitivity: public } }`);
  const [, sample] = /title="credential.json"\n([^`]*)/.exec(emitDocs(plan, contextFor())[1].content);
  expect(Object.keys(JSON.parse(sample))).toEqual(["email"]);
});

it("samples each form, and leaves out what is deprecated", () => {
  const samples = [...sampleCredentials(spec, { count: 100, seed: 2, now })];
  expect(samples.flatMap((each) => definition.validate(each, { now }).errors)).toEqual([]);
  expect(new Set(samples.flatMap(Object.keys)).size).toBe(definition.fields.length);
  expect(samples.some(({ credentialSubject }) => "school" in credentialSubject)).toBe(false);
});
