import { type StandardDefinition, withJsonSchema } from "@beltic/core/runtime";
import { compileDefinition, planSpec, type Spec } from "../../plan/index.js";
import { buildJsonSchema } from "./json-schema.js";

/**
 * Makes a spec's definitions in memory. They behave as those that `generate` writes.
 *
 * @example
 * ```ts
 * const { spec } = await loadSpec("spec");
 * const result = spec && buildDefinitions(spec)[0]?.validate(input);
 * ```
 */
export function buildDefinitions(spec: Spec): StandardDefinition[] {
  const plan = planSpec(spec);
  return plan.credentials.map((credential) => {
    const definition = compileDefinition(credential, plan.vocabulary);
    const readSchema = (): string => JSON.stringify(buildJsonSchema(credential, plan));
    return { ...definition, "~standard": withJsonSchema(definition.validate, readSchema) };
  });
}
