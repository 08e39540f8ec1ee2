import { expect, it } from "vitest";
import { emitSchemas } from "../src/emit/schemas/index.js";
import { buildDefinitions, diffSpecs } from "../src/index.js";
import { planSpec } from "../src/plan/index.js";
import { compile, contextFor, specFrom } from "./compile.js";
import { imported } from "./import/importing.js";
import { pagesOf } from "./reading.js";

const LEVELS = "own: self_attested, lab: third_party_verified";
const limit = (field = "tester", levels = LEVELS) => `limitedBy: { field: ${field}, levels: { ${levels} } }`;
const yaml = (more: string) => `name: Sample
version: 1.0.0
fields:
  score: { sensitivity: public, ${more} }
  tester: { type: enum, values: [own, lab], sensitivity: public }
  checked: { type: boolean, sensitivity: public }
  note: { type: string, sensitivity: public }
`;
const score = (assurance: string) =>
  yaml(`type: number, assurance: { minimum: beltic_verified, ${assurance} }`);
const spec = specFrom(score(limit()));

it("reaches the definition and the reference page", () => {
  expect(buildDefinitions(spec)[0].fields[0].assuranceLimit).toEqual({
    field: "tester",
    levels: { own: "self_attested", lab: "third_party_verified" },
  });
  expect(
    pagesOf(spec)
      .map(({ content }) => content)
      .join(),
  ).toContain(
    "limits its level by `tester`: at most `self_attested` for `own` and `third_party_verified` for `lab`.",
  );
});

it("takes a boolean, with its values as YAML writes them", () => {
  const [{ fields }] = buildDefinitions(
    specFrom(score(limit("checked", "false: self_attested, true: beltic_verified"))),
  );
  expect(fields[0].assuranceLimit.levels).toEqual({ false: "self_attested", true: "beltic_verified" });
});

it("comes back from a generated schema", async () => {
  const [{ content }] = emitSchemas(planSpec(spec), contextFor());
  expect(diffSpecs(spec, (await imported(JSON.parse(content))).spec).changes).toEqual([]);
});

it.each(["", limit("tester", "own: self_attested, lab: beltic_verified")])(
  "is a minor change from { %s }",
  (before) => {
    expect(diffSpecs(specFrom(score(before)), spec).changes).toEqual([
      { bump: "minor", path: "sample-v1/score", message: "The assurance changed." },
    ]);
  },
);

it.each([
  ['Did you mean "tester"?', score(limit("testr"))],
  ["must be an enum or a boolean", score(limit("note"))],
  ['The value "lab" of tester needs a level', score(limit("tester", "own: self_attested"))],
  ['"labs" is not a value of tester', score(limit("tester", LEVELS.replace("lab", "labs")))],
  ["is not an assurance level", score(limit("tester", LEVELS.replace("self_attested", "none")))],
  ["levels", score("limitedBy: { field: tester }")],
  [
    '"tester" is not a field',
    yaml(`type: object, fields: { a: { type: number, assurance: { ${limit()} } } }`),
  ],
])("is refused with: %s", (message, source) => {
  expect(compile(source).diagnostics).toMatchObject([
    { severity: "error", line: 4, message: expect.stringContaining(message) },
  ]);
});
