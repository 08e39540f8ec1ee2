import type { Diagnostic } from "../load/diagnostics.js";
import { type Plan, planSpec, serialisePlan } from "../plan/index.js";
import { loadSpec } from "./folder.js";

/** A spec's plan, or all of its faults. */
export interface PlanResult {
  /** Absent when the spec has an error. */
  readonly plan?: Plan;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Reads a spec folder and returns its plan: the JSON that generators are given.
 *
 * @throws {@link ProjectError} when the folder or a file in it cannot be read.
 *
 * @example
 * ```ts
 * const { plan, diagnostics } = await loadPlan("spec");
 * ```
 */
export async function loadPlan(folder: string): Promise<PlanResult> {
  const { spec, diagnostics } = await loadSpec(folder);
  return { plan: spec && serialisePlan(planSpec(spec)), diagnostics };
}
