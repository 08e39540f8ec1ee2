import { compileSpec } from "../load/compile.js";
import type { Diagnostic } from "../load/diagnostics.js";
import type { SourceFile } from "../load/parse.js";
import type { Spec } from "../model/spec.js";
import { emitContext } from "./context.js";
import { inFolder, readSpecFiles } from "./folder.js";
import { OUTPUT_KINDS, type Project } from "./project.js";
import type { Outputs } from "./reuse.js";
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
export async function generate(project: Project, options: GenerateOptions = {}): Promise<GenerateResult> {
  return generateFrom(await readSpecFiles(project.spec), project, options, async (spec) => {
    // The generators' libraries are slow to load, and a caller that only reads a spec needs none of them.
    const { emitAll } = await import("../emit/index.js");
    return emitAll(spec, emitContext(project));
  });
}

/** {@link generate}, for a caller that has read the spec's files and has its own way to make the outputs. */
export async function generateFrom(
  sources: readonly SourceFile[],
  project: Project,
  { check, force }: GenerateOptions,
  emit: (spec: Spec) => Promise<Outputs>,
): Promise<GenerateResult> {
  const { spec, diagnostics: faults } = compileSpec(sources);
  const diagnostics = inFolder(project.spec, faults);
  if (!spec) return { diagnostics, written: [], removed: [], unchanged: [] };

  const files = await emit(spec);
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
