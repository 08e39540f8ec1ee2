import { lintSpec, resolveProject } from "@beltic/generators";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";
import { formatAnnotation } from "../output/annotations.js";
import { countDiagnostics, printDiagnostics, reportOn } from "../output/diagnostics.js";
import { formatJson } from "../output/output.js";
import { chooseSpec } from "../program/options.js";

interface Options {
  readonly spec?: string;
  readonly format?: "text" | "json" | "github";
  readonly json?: boolean;
}

export default async function lintCommand(
  { cwd, stdout }: Context,
  folder: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const project = await resolveProject({ cwd, spec: chooseSpec(folder, options.spec) });
  const diagnostics = await lintSpec(project.spec);
  const report = reportOn(cwd, diagnostics);
  const valid = report.errors.length === 0;

  if (options.json || options.format === "json") {
    await stdout.line(formatJson({ valid, ...report }));
  } else {
    if (options.format === "github") {
      for (const diagnostic of diagnostics) await stdout.line(formatAnnotation(cwd, diagnostic));
    } else {
      await printDiagnostics(stdout, report);
    }
    await stdout.line(`The spec has ${countDiagnostics(report)}.`);
  }
  return valid ? EXIT.success : EXIT.finding;
}
