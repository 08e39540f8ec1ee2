import type { Diagnostic } from "../load/diagnostics.js";
import { loadSpec } from "../load/folder.js";
import { emitContext } from "./context.js";
import { OUTPUT_KINDS, type Project } from "./project.js";
import { applyPlan, planOutput, refuseForeignFiles } from "./sync.js";

export interface GenerateOptions {
  /** Touches nothing, and reports what would change. */
  readonly check?: boolean;
  /** Overwrites files that are in the way and were not generated. */
  readonly force?: boolean;
}

/** Paths are absolute. When there is a diagnostic, nothing was touched. */
export interface GenerateResult {
  readonly diagnostics: Diagnostic[];
  readonly written: string[];
  readonly removed: string[];
  readonly unchanged: string[];
}

/**
 * Brings a project's outputs up to date with its spec.
 *
 * @throws {@link ProjectError} when a file cannot be read or written, or someone else's is in the way.
 *
 * @example
 * ```ts
 * const project = await resolveProject({ cwd: process.cwd(), spec: "spec", out: "generated" });
 * const { diagnostics, written } = await generate(project);
 * ```
 */
export async function generate(
  project: Project,
  { check, force }: GenerateOptions = {},
): Promise<GenerateResult> {
  const { spec, diagnostics } = await loadSpec(project.spec);
  if (!spec) return { diagnostics, written: [], removed: [], unchanged: [] };

  // The generators' libraries are slow to load, and a caller that only reads a spec needs none of them.
  const { emitAll } = await import("../emit/index.js");
  const files = await emitAll(spec, emitContext(project));
  const plan = await planOutput(
    OUTPUT_KINDS.map((kind) => ({ folder: project.outputs[kind], files: files[kind] })),
  );
  if (!check) {
    if (!force && !project.configured) refuseForeignFiles(plan);
    await applyPlan(plan);
  }
  return {
    diagnostics,
    written: plan.writes.map(({ path }) => path),
    removed: plan.removals.map(({ path }) => path),
    unchanged: plan.unchanged,
  };
}
