import { type GenerateResult, generate, type Project, resolveProject, watch } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { EXIT, type ExitCode, formatError } from "../exit.js";
import { countDiagnostics, printDiagnostics, reportOn, shortPath } from "../output/diagnostics.js";
import { count, formatJson } from "../output/output.js";

interface Options {
  readonly spec?: string;
  readonly out?: string;
  readonly python?: string;
  readonly check?: boolean;
  readonly force?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

const OVERLAP_WARNING =
  "warning: --out names the folders of beltic.config.yaml, but ignores its settings. To use them, leave out --spec and --out.";

export default async function generateCommand(context: Context, options: Options): Promise<ExitCode> {
  const { cwd, stderr } = context;
  const { spec, out, python, check, force } = options;
  const project = await resolveProject({ cwd, spec, out, python });
  if (out !== undefined && (await overlapsConfig(cwd, project))) await stderr.line(OVERLAP_WARNING);
  if (!options.watch) return printResult(context, await generate(project, { check, force }), options);

  for await (const build of watch(project, { force, signal: context.interruption() })) {
    if (build instanceof Error) await stderr.line(formatError(build));
    else await printResult(context, build, options);
    await stderr.line(`Watching ${printable(shortPath(cwd, project.spec))} for changes.`);
  }
  return EXIT.success;
}

/** Whether a run that ignores the config writes to a folder that the config fills. */
async function overlapsConfig(cwd: string, { outputs }: Project): Promise<boolean> {
  // A config with a fault must not stop a run that does not use it.
  const own = await resolveProject({ cwd }).catch(() => undefined);
  const folders = own?.configured ? Object.values(own.outputs) : [];
  return Object.values(outputs).some((folder) => folders.includes(folder));
}

async function printResult(
  { cwd, stdout, stderr }: Context,
  result: GenerateResult,
  { check, json }: Options,
): Promise<ExitCode> {
  const report = reportOn(cwd, result.diagnostics);
  const shorten = (paths: readonly string[]): string[] => paths.map((path) => shortPath(cwd, path));
  const written = shorten(result.written);
  const removed = shorten(result.removed);
  const unchanged = shorten(result.unchanged);
  const broken = report.errors.length > 0;
  const changes = written.length + removed.length;

  await printDiagnostics(stderr, report);
  if (json) {
    await stdout.line(formatJson({ written, removed, unchanged, ...report }));
  } else if (broken) {
    await stderr.line(`The spec has ${countDiagnostics(report)}. Nothing was written.`);
  } else {
    for (const path of written) await stdout.line(`${check ? "stale" : "wrote"} ${printable(path)}`);
    for (const path of removed) await stdout.line(`${check ? "left over" : "removed"} ${printable(path)}`);
    const changed = `${count(changes, "file")} ${check ? "out of date" : "changed"}`;
    await stdout.line(`${changed}, ${unchanged.length} up to date.`);
    if (check && changes > 0) await stderr.line("Run the same command without --check to update them.");
  }
  return broken || (check && changes > 0) ? EXIT.finding : EXIT.success;
}
