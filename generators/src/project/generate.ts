import type { Outputs } from "../emit/index.js";
import { compileSpec } from "../load/compile.js";
import type { Diagnostic } from "../load/diagnostics.js";
import type { SourceFile } from "../load/parse.js";
import { type Plan, planSpec, serialisePlan } from "../plan/index.js";
import { ProjectError } from "../project-error.js";
import { startCodeThread } from "./code-thread.js";
import { emitContext } from "./context.js";
import { inFolder, readSpecFiles } from "./folder.js";
import { isWithin } from "./paths.js";
import { findPluginChanges } from "./plugins/changes.js";
import { OUTPUT_KINDS, type Project } from "./project.js";
import { applyChanges, type Changes, findChanges, mergeChanges } from "./sync.js";

/** How {@link generate} treats the files that are there. */
export interface GenerateOptions {
  /** Touches nothing, and reports what would change. */
  readonly check?: boolean | undefined;
  /** Overwrites files that are in the way and were not generated. */
  readonly force?: boolean | undefined;
}

/** What {@link generate} did. Paths are absolute. When there is a diagnostic, nothing was touched. */
export interface GenerateResult {
  readonly diagnostics: Diagnostic[];
  readonly written: string[];
  readonly removed: string[];
  readonly unchanged: string[];
}

/**
 * Brings a project's outputs up to date with its spec. It runs the project's plug-ins, also with `check`.
 *
 * @throws {@link ProjectError} when a file cannot be read or written, someone else's is in the way, or a plug-in
 * is at fault.
 *
 * @example
 * ```ts
 * const project = await resolveProject({ cwd: process.cwd(), spec: "spec", out: "generated" });
 * const { diagnostics, written } = await generate(project);
 * ```
 */
export async function generate(project: Project, options: GenerateOptions = {}): Promise<GenerateResult> {
  const thread = startCodeThread(project);
  return generateFrom(await readSpecFiles(project.spec), project, options, async (plan) => {
    // The generators' libraries are slow to load, and a caller that only reads a spec needs none of them.
    const { emitAll } = await import("../emit/index.js");
    return emitAll(plan, emitContext(project), thread);
  });
}

/** Generates from spec files that the caller has read, with the caller's way of making the built-in outputs. */
export async function generateFrom(
  sources: readonly SourceFile[],
  project: Project,
  { check, force }: GenerateOptions,
  emit: (plan: Plan) => Promise<Outputs>,
): Promise<GenerateResult> {
  const { spec, diagnostics: faults } = compileSpec(sources);
  const diagnostics = inFolder(project.spec, faults);
  if (!spec) return { diagnostics, written: [], removed: [], unchanged: [] };

  const plan = serialisePlan(planSpec(spec));
  const python =
    project.python &&
    (await (await import("./python.js")).makePython(project, project.python, plan, sources));
  if (python?.faults.length)
    return { diagnostics: inFolder(project.spec, python.faults), written: [], removed: [], unchanged: [] };
  const files = await emit(plan);
  const builtIn = OUTPUT_KINDS.map((kind) => ({ folder: project.outputs[kind], files: files[kind] }));
  if (python) builtIn.push(python);
  const npm =
    project.package && (await (await import("./package.js")).makePackage(project, project.package, plan));
  const added = project.plugins?.length
    ? await (await import("./plugins/run.js")).runPlugins(project, plan, npm ? [...builtIn, npm] : builtIn)
    : [];
  const own = await findChanges(builtIn);
  const plugins = await findPluginChanges(added, project.root);
  const changes = mergeChanges(npm ? mergeChanges(own, npm.changes) : own, plugins);
  if (!check) {
    if (!force && !project.configured) refuseForeignFiles(own, "was not generated");
    // A Python folder may well hold someone's own pyproject.toml, whatever a config says.
    if (!force && python)
      refuseForeignFiles(
        { ...own, foreign: own.foreign.filter((path) => isWithin(python.folder, path)) },
        "was not generated",
      );
    if (!force && npm) refuseForeignFiles(npm.changes, "was not generated");
    if (!force) refuseForeignFiles(plugins, "was edited or not generated");
    await applyChanges(changes);
  }
  return {
    diagnostics,
    written: changes.writes.map(({ path }) => path),
    removed: changes.removals.map(({ path }) => path),
    unchanged: changes.unchanged,
  };
}

function refuseForeignFiles({ foreign: [first] }: Changes, reason: string): void {
  if (first === undefined) return;
  throw new ProjectError(
    `${first} is in the way, and ${reason}. Move it, choose another folder, or pass --force.`,
  );
}
