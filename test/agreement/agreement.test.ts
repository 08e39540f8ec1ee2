import { fileURLToPath } from "node:url";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { removeUriSchemePlugin } from "@hyperjump/browser";
import { registerSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { emitSchemas } from "../../generators/src/emit/schemas/index.js";
import { listRules } from "../../generators/src/model/types.js";
import { planSpec } from "../../generators/src/plan/index.js";
import { contextFor } from "../../generators/test/compile.js";
import { expressiblePart, isMixed } from "./expressible.js";
import { mutated } from "./mutations.js";
import { built } from "./random.js";
import { sample } from "./values.js";

const RUNS = 1000;
const SEED = 20310304;
const now = new Date("2031-03-04T10:00:00Z");

// A schema that is not self-contained must fail here, and not fetch anything.
for (const scheme of ["http", "https", "file"]) removeUriSchemePlugin(scheme);

async function subjectsIn(folder: string) {
  const { spec, diagnostics } = await loadSpec(fileURLToPath(new URL(folder, import.meta.url)));
  if (!spec) throw new Error(`${folder} does not load: ${JSON.stringify(diagnostics, null, 2)}`);
  const files = emitSchemas(planSpec(spec), { ...contextFor(), schemaFileNames: "id" });
  const part = expressiblePart(spec);
  const [whole, partial] = await Promise.all([buildDefinitions(spec), buildDefinitions(part)]);
  return spec.credentials.map(({ id, type: written }, index) => {
    const errorsFrom = (definitions: typeof whole) => (input: unknown, strict: boolean) =>
      definitions[index]?.validate(input, { now, strict }).errors.map(({ code }) => code) ?? [];
    const { type } = part.credentials[index];
    return {
      id,
      readSchema: (path: string) => JSON.parse(files.find((file) => file.path === path)?.content ?? ""),
      type,
      rules: listRules(type),
      mixed: listRules(written).flatMap((rule) => (isMixed(rule) ? rule.id : [])),
      allErrors: errorsFrom(whole),
      expressibleErrors: errorsFrom(partial),
    };
  });
}

const subjects = [
  ...(await subjectsIn("../../spec")),
  ...(await subjectsIn("../../generators/test/fixtures/harbour")),
];

describe.each(subjects)("$id", ({ id, readSchema, type, rules, mixed, allErrors, expressibleErrors }) => {
  let credentials: unknown[];
  beforeAll(() => {
    const arbitrary = built((dice) => {
      const target = rules.length > 0 && dice.chance(0.4) ? dice.pick(rules) : undefined;
      const credential = sample(type, dice, target);
      return !target && dice.chance(0.5) ? mutated(credential, type, dice) : credential;
    });
    credentials = fc.sample(arbitrary, { seed: SEED, numRuns: RUNS });
  });

  it.each([
    [`${id}.schema.json`, false],
    [`${id}.strict.schema.json`, true],
  ])(
    "%s gives the validator's verdict on all that JSON Schema can express, in Ajv and in Hyperjump",
    async (path, strict) => {
      const schema = readSchema(path);
      // Ajv's check of tuples refuses any list that goes on after its first items, as `startsWith` lets it.
      const ajv = new Ajv2020({
        strict: true,
        strictTuples: false,
        keywords: ["x-beltic"],
        code: { optimize: false },
      });
      const ajvAccepts = formats.default(ajv).compile(schema);
      registerSchema(schema, `urn:example:${path}`);
      const hyperjump = await validate(`urn:example:${path}`);
      const verdicts = { accepted: 0, rejected: 0 };
      const broken = new Set<string>();

      for (const credential of credentials) {
        const accepted = ajvAccepts(credential);
        const errors = expressibleErrors(credential, strict);
        // A schema may catch some breaches of a mixed rule, and it refuses nothing that the validator accepts.
        const isJustified = (all: string[]) =>
          all.length > 0 && (errors.length > 0 || all.some((code) => mixed.includes(code)));
        const agrees = accepted ? errors.length === 0 : isJustified(allErrors(credential, strict));
        if (!agrees || hyperjump(credential).valid !== accepted)
          expect.fail(JSON.stringify({ credential, validator: errors, ajv: ajvAccepts.errors }));
        verdicts[accepted ? "accepted" : "rejected"]++;
        for (const code of errors) broken.add(code);
      }

      expect(verdicts.accepted).toBeGreaterThan(RUNS / 8);
      expect(verdicts.rejected).toBeGreaterThan(RUNS / 8);
      const enforced = rules.filter(({ severity }) => strict || severity === "error");
      expect(enforced.map(({ id }) => id).filter((id) => !broken.has(id))).toEqual([]);
    },
  );
});
