/** The compiler on text in memory, for the playground. It is no part of the public API. */
import type { JsonObject } from "@beltic/core/runtime";
import { Random } from "../analyse/sample/random.js";
import { createSampler } from "../analyse/sample/sampler.js";
import { compileSpec } from "../load/compile.js";
import type { Diagnostic } from "../load/diagnostics.js";
import type { SourceFile } from "../load/parse.js";
import { compileDefinitions, linkPlan, type Plan, planSpec, serialisePlan } from "../plan/index.js";

export { lintSources } from "../analyse/lint/index.js";
export type { OutputFile } from "../emit/output.js";
export { type Assets, provideAssets } from "./assets.js";
export { emitOutput, type OutputKind } from "./outputs.js";
export type { Diagnostic, Plan, SourceFile };

/** Gives the plan of a spec's files, or else their faults. */
export function planSources(sources: readonly SourceFile[]): { plan?: Plan; diagnostics: Diagnostic[] } {
  const { spec, diagnostics } = compileSpec(sources);
  return { plan: spec && serialisePlan(planSpec(spec)), diagnostics };
}

/** Makes up a credential that is valid at `now`, if one can be found. The same arguments give the same one. */
export function drawSample(plan: Plan, id: string, now: Date): JsonObject | undefined {
  const linked = linkPlan(plan);
  const credentials = linked.credentials.filter((each) => each.id === id);
  const [[credential], [definition]] = [credentials, compileDefinitions({ ...linked, credentials })];
  const sampler = credential && definition && createSampler(credential, definition, new Random(1), now);
  if (sampler?.kind !== "found") return undefined;
  // Optional fields come and go between draws, and a full credential shows more of a spec.
  const draws = Array.from({ length: 6 }, sampler.value);
  return draws.sort((a, b) => Object.keys(b).length - Object.keys(a).length)[0];
}
