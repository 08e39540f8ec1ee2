import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Ajv } from "ajv";
import { expect, it } from "vitest";
import { loadPlan } from "../../src/index.js";
import { CLUB, makeFolder } from "./folder.js";

const file = createRequire(import.meta.url).resolve("@beltic/generators/plan.schema.json");
const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync(file, "utf8")));

it.each(["../../../spec", "../fixtures/harbour"])(
  "the plan of %s is plain JSON that fits the schema",
  async (path) => {
    const { plan } = await loadPlan(fileURLToPath(new URL(path, import.meta.url)));
    expect(plan.credentials.length).toBeGreaterThan(0);
    expect(JSON.parse(JSON.stringify(plan))).toStrictEqual(plan);
    validate(plan);
    expect(validate.errors).toBeNull();
  },
);

const findRoot = (plan) => plan.types[plan.credentials[0].type];

it.each([
  ["another version", (plan) => Object.assign(plan, { planVersion: 2 })],
  ["a credential without an id", (plan) => delete plan.credentials[0].id],
  ["a type in place of its id", (plan) => Object.assign(plan.credentials[0], { type: findRoot(plan) })],
  ["an unknown kind of type", (plan) => Object.assign(findRoot(plan), { kind: "tuple" })],
  ["an unknown check", (plan) => findRoot(plan).checks.push({ check: "luck" })],
  ["an unknown key on a field", (plan) => Object.assign(findRoot(plan).fields[0], { colour: "red" })],
])("the schema refuses %s", async (_, spoil) => {
  const { plan } = await loadPlan(makeFolder({ "club/v1.yaml": CLUB }).cwd);
  expect(validate(plan)).toBe(true);
  spoil(plan);
  expect(validate(plan)).toBe(false);
});
