import { linkPlan } from "../plan/index.js";
import { type BuiltInOptions, linkWanted, runGenerators } from "./built-in.js";
import { emitDisclosureMaps } from "./disclosure/index.js";
import { defineGenerator, type GeneratorInput } from "./generator.js";
import type { OutputFile } from "./output.js";
import { emitSchemas } from "./schemas/index.js";
import { emitTypes } from "./typescript/types/index.js";
import { emitValidators } from "./typescript/validators/index.js";

const schemas = defineGenerator<BuiltInOptions>({
  name: "schemas",
  emit: (input) => emitSchemas(linkWanted(input), input.options),
});

const disclosureMaps = defineGenerator<BuiltInOptions>({
  name: "disclosure-maps",
  emit: (input) => emitDisclosureMaps(linkWanted(input), input.options),
});

const types = defineGenerator<BuiltInOptions>({
  name: "types",
  emit: ({ plan, options }) => emitTypes(linkPlan(plan), options),
});

const validators = defineGenerator<BuiltInOptions>({
  name: "validators",
  emit: ({ plan, options }) => emitValidators(linkPlan(plan), options),
});

export type CodeOutputs = Record<"schemas" | "types" | "validators", OutputFile[]>;

/** Runs the generators of what programs import. None needs the solver, so they can run on a thread apart from it. */
export async function emitCode(input: GeneratorInput<BuiltInOptions>): Promise<CodeOutputs> {
  return {
    schemas: await runGenerators(input, schemas, disclosureMaps),
    types: await runGenerators(input, types),
    validators: await runGenerators(input, validators),
  };
}
