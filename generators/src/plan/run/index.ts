import type { Form } from "@beltic/core/runtime";
import type { Spec } from "../../model/spec.js";
import { planSpec } from "../build/index.js";
import { compileForm } from "./forms.js";

/**
 * Makes a spec's forms in memory. They behave as those that `generate` writes.
 *
 * @example
 * ```ts
 * const { spec } = await loadSpec("spec");
 * const labels = spec && buildForms(spec)[0]?.questions.map(({ label }) => label);
 * ```
 */
export function buildForms(spec: Spec): Form[] {
  return planSpec(spec).credentials.map((credential) => compileForm(credential).form);
}
