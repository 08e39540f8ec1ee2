import { fileURLToPath } from "node:url";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { removeUriSchemePlugin } from "@hyperjump/browser";
import { registerSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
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
  return spec.credentials.flatMap((credential, index) =>
    [false, true].map((strict) => {
      const path = `${credential.id}${strict ? ".strict" : ""}.schema.json`;
      const errorsFrom = (definitions: typeof whole) => (input: unknown) =>
        definitions[index]?.validate(input, { now, strict }).errors.map(({ code }) => code) ?? [];
      const expressible = part.credentials[index] ?? credential;
      return {
        path,
        strict,
        schema: JSON.parse(files.find((file) => file.path === path)?.content ?? ""),
        type: expressible.type,
        rules: listRules(expressible.type),
        mixed: listRules(credential.type).flatMap((rule) => (isMixed(rule) ? rule.id : [])),
        allErrors: errorsFrom(whole),
        expressibleErrors: errorsFrom(partial),
      };
    }),
  );
}

const subjects = [
  ...(await subjectsIn("../../spec")),
  ...(await subjectsIn("../../generators/test/fixtures/harbour")),
];

describe.each(subjects)(
  "$path",
  ({ path, strict, schema, type, rules, mixed, allErrors, expressibleErrors }) => {
    const credentials = built((dice) => {
      const target = rules.length > 0 && dice.chance(0.4) ? dice.pick(rules) : undefined;
      const credential = sample(type, dice, target);
      return !target && dice.chance(0.5) ? mutated(credential, type, dice) : credential;
    });

    it("gives the validator's verdict on all that JSON Schema can express, in Ajv and in Hyperjump", async () => {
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

      const agreement = fc.property(credentials, (credential) => {
        const accepted = ajvAccepts(credential);
        const errors = expressibleErrors(credential);
        const all = allErrors(credential);
        const reasons = JSON.stringify({ validator: all, ajv: ajvAccepts.errors });
        if (accepted || !all.some((code) => mixed.includes(code)))
          expect(accepted, reasons).toBe(errors.length === 0);
        if (all.length === 0) expect(accepted, reasons).toBe(true);
        expect(hyperjump(credential as Parameters<typeof hyperjump>[0]).valid, reasons).toBe(accepted);
        verdicts[accepted ? "accepted" : "rejected"]++;
        for (const code of errors) broken.add(code);
      });
      fc.assert(agreement, { seed: SEED, numRuns: RUNS });

      expect(verdicts.accepted).toBeGreaterThan(RUNS / 8);
      expect(verdicts.rejected).toBeGreaterThan(RUNS / 8);
      const enforced = rules.filter(({ severity }) => strict || severity === "error");
      expect(enforced.map(({ id }) => id).filter((id) => !broken.has(id))).toEqual([]);
    });
  },
);
