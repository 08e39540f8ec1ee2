import { type DiffOptions, diffPlans, type SpecDiff } from "../analyse/diff/index.js";
import type { Spec } from "../model/spec.js";
import { planSpec } from "../plan/index.js";

/**
 * Finds what changed between two specs, and how much. A change that rejects more comes with a witness.
 *
 * @example
 * ```ts
 * const { bump, changes } = diffSpecs(released, current, { now: new Date() });
 * ```
 */
export function diffSpecs(before: Spec, after: Spec, options?: DiffOptions): SpecDiff {
  return diffPlans(planSpec(before), planSpec(after), options);
}
