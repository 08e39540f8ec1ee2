import { loadSpec, resolveProject } from "@beltic/generators";
import type { Context } from "../context.js";
import { countDiagnostics, printDiagnostics, reportOn } from "../diagnostics.js";
import { EXIT, type ExitCode } from "../exit.js";
import { formatJson } from "../output.js";

interface Options {
  readonly spec?: string;
  readonly json?: boolean;
}

export default async function lintCommand({ cwd, stdout }: Context, options: Options): Promise<ExitCode> {
  const project = await resolveProject({ cwd, spec: options.spec });
  const report = reportOn(cwd, (await loadSpec(project.spec)).diagnostics);
  const valid = report.errors.length === 0;

  if (options.json) {
    await stdout.line(formatJson({ valid, ...report }));
  } else {
    await printDiagnostics(stdout, report);
    await stdout.line(`The spec has ${countDiagnostics(report)}.`);
  }
  return valid ? EXIT.success : EXIT.finding;
}
