import type { CredentialDefinition, Form } from "@beltic/core/runtime";
import type { Spec } from "../../model/spec.js";
import { planSpec } from "../build/index.js";
import { compileDefinitions } from "./definitions.js";
import { compileForm } from "./forms.js";

/**
 * Makes a spec's definitions in memory. They behave as those that `generate` writes.
 *
 * @example
 * ```ts
 * const { spec } = await loadSpec("spec");
 * const result = spec && buildDefinitions(spec)[0]?.validate(input);
 * ```
 */
export function buildDefinitions(spec: Spec): CredentialDefinition[] {
  return compileDefinitions(planSpec(spec));
}

/** Makes a spec's forms in memory. They behave as those that `generate` writes. */
export function buildForms(spec: Spec): Form[] {
  return planSpec(spec).credentials.map((credential) => compileForm(credential).form);
}
