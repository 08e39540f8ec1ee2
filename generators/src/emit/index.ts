import { type LinkedPlan, linkPlan, type Plan } from "../plan/index.js";
import { emitConformance } from "./conformance/index.js";
import { emitDisclosureMaps } from "./disclosure/index.js";
import { emitDocs } from "./docs/index.js";
import { defineGenerator, type GeneratorDefinition, type GeneratorInput } from "./generator.js";
import type { EmitContext, OutputFile } from "./output.js";
import { emitSchemas } from "./schemas/index.js";
import { emitTypes } from "./typescript/types/index.js";
import { emitValidators } from "./typescript/validators/index.js";

interface BuiltInOptions extends EmitContext {
  /**
   * The ids of the credentials that need their schemas, map, cases and page. By default, all do. Types and
   * validators share names and code between credentials, so they are always made for all.
   */
  readonly only?: ReadonlySet<string>;
}

const schemas = defineGenerator<BuiltInOptions>({
  name: "schemas",
  emit: (input) => emitSchemas(linkWanted(input), input.options),
});

const disclosureMaps = defineGenerator<BuiltInOptions>({
  name: "disclosure-maps",
  emit: (input) => emitDisclosureMaps(linkWanted(input), input.options),
});

const conformance = defineGenerator<BuiltInOptions>({
  name: "conformance",
  emit: (input) => emitConformance(linkWanted(input), input.options),
});

const types = defineGenerator<BuiltInOptions>({
  name: "types",
  emit: ({ plan, options }) => emitTypes(linkPlan(plan), options),
});

const validators = defineGenerator<BuiltInOptions>({
  name: "validators",
  emit: ({ plan, options }) => emitValidators(linkPlan(plan), options),
});

const docs = defineGenerator<BuiltInOptions>({
  name: "docs",
  emit: (input) => emitDocs(linkPlan(input.plan), input.options, linkWanted(input).credentials),
});

/** The files of the built-in generators, by the folder that they go to. */
export type Outputs = Record<"schemas" | "types" | "validators" | "docs", OutputFile[]>;

/** Runs every built-in generator on a plan. */
export async function emitAll(plan: Plan, options: BuiltInOptions): Promise<Outputs> {
  const run = async (...generators: GeneratorDefinition<BuiltInOptions>[]): Promise<OutputFile[]> =>
    (await Promise.all(generators.map((generator) => generator.emit({ plan, options })))).flat();
  return {
    schemas: await run(schemas, disclosureMaps, conformance),
    types: await run(types),
    validators: await run(validators),
    docs: await run(docs),
  };
}

/** Links a plan, and keeps the credentials that `only` names. */
function linkWanted({ plan, options: { only } }: GeneratorInput<BuiltInOptions>): LinkedPlan {
  const linked = linkPlan(plan);
  return { ...linked, credentials: linked.credentials.filter(({ id }) => only?.has(id) ?? true) };
}
