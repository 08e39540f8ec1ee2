import { generate, resolveProject } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { countDiagnostics, printDiagnostics, reportOn, shortPath } from "../diagnostics.js";
import { EXIT, type ExitCode } from "../exit.js";
import { count, formatJson } from "../output.js";

interface Options {
  readonly spec?: string;
  readonly out?: string;
  readonly check?: boolean;
  readonly force?: boolean;
  readonly json?: boolean;
}

export default async function generateCommand(context: Context, options: Options): Promise<ExitCode> {
  const { cwd, stdout, stderr } = context;
  const { spec, out, check, force } = options;
  const result = await generate(await resolveProject({ cwd, spec, out }), { check, force });
  const report = reportOn(cwd, result.diagnostics);
  const shorten = (paths: readonly string[]): string[] => paths.map((path) => shortPath(cwd, path));
  const written = shorten(result.written);
  const removed = shorten(result.removed);
  const unchanged = shorten(result.unchanged);
  const broken = report.errors.length > 0;
  const changes = written.length + removed.length;

  await printDiagnostics(stderr, report);
  if (options.json) {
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
