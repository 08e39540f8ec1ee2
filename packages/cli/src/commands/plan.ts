import { loadPlan, resolveProject } from "@beltic/generators";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";
import { countDiagnostics, printDiagnostics, reportOn } from "../output/diagnostics.js";
import { formatJson } from "../output/output.js";
import { chooseSpec } from "../program/options.js";

interface Options {
  readonly spec?: string;
  readonly json?: boolean;
}

export default async function planCommand(
  { cwd, stdout, stderr }: Context,
  folder: string | undefined,
  { spec, json }: Options,
): Promise<ExitCode> {
  const project = await resolveProject({ cwd, spec: chooseSpec(folder, spec) });
  const { plan, diagnostics } = await loadPlan(project.spec);
  const report = reportOn(cwd, diagnostics);

  await printDiagnostics(stderr, report);
  if (plan) await stdout.line(formatJson(plan, json ? 0 : 2));
  else if (json) await stdout.line(formatJson(report));
  else await stderr.line(`The spec has ${countDiagnostics(report)}.`);
  return plan ? EXIT.success : EXIT.finding;
}
