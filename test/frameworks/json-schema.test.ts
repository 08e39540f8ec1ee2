import { createRequire } from "node:module";
import { buildDefinitions } from "@beltic/generators";
import { credentials } from "@beltic/verify/validate";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { specFrom } from "../../generators/test/compile.js";

const require = createRequire(import.meta.url);

/** Ajv refuses a keyword that the draft lacks. */
function compileBoth(definition) {
  const options = { validateFormats: false, strict: false, strictSchema: true, code: { optimize: false } };
  const write = (target) => definition["~standard"].jsonSchema.input({ target });
  return [new Ajv2020(options).compile(write("draft-2020-12")), new Ajv(options).compile(write("draft-07"))];
}

const define = (list: string) =>
  buildDefinitions(
    specFrom(`name: Sample\nversion: 1.0.0\nfields:\n  $ref: { type: list, sensitivity: public, ${list} }`),
  )[0];

test.each([
  ["developer-v1", "developer-credential-v1"],
  ["proof-of-age-v1", "proof-of-age-v1"],
])("both drafts of %s give the verdicts of its schema file", (id, file) => {
  const published = new Ajv2020({ validateFormats: false, strict: false }).compile(
    require(`@beltic/schemas/${file}.schema.json`),
  );
  const inputs = require(`@beltic/schemas/${file}.conformance.json`).cases.map((each) => each.credential);
  const expected = inputs.map((input) => published(input));
  expect(new Set(expected).size).toBe(2);
  for (const accepts of compileBoth(credentials.find((each) => each.id === id)))
    expect(inputs.map((input) => accepts(input))).toEqual(expected);
});

test("both drafts check the first items of a list", () => {
  for (const accepts of compileBoth(define("items: { type: string }, startsWith: [a, b]"))) {
    const verdicts = [
      ["a", "b", "c"],
      ["a", "c"],
      ["a", "b", 3],
    ].map((list) => accepts({ $ref: list }));
    expect(verdicts).toEqual([true, false, false]);
  }
});

test("draft 7 is refused where it would accept more", () => {
  const { jsonSchema } = define(
    "items: { type: integer }, contains: { type: integer, minimum: 5 }, minContains: 2",
  )["~standard"];
  expect(() => jsonSchema.input({ target: "draft-07" })).toThrow("Draft 7 cannot count");
});
