import {
  type Changeset,
  type Comparison,
  compareSpecs,
  resolveProject,
  type SpecDiff,
  writeChangeset,
} from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";
import { countDiagnostics, printDiagnostics, reportOn, shortPath } from "../output/diagnostics.js";
import { count, formatJson } from "../output/output.js";

interface Options {
  readonly spec?: string;
  readonly changeset?: boolean;
  readonly allowRemoval?: readonly string[];
  readonly now?: Date;
  readonly json?: boolean;
}

export default async function diffCommand(
  context: Context,
  before: string,
  after: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const { cwd, stdout, stderr } = context;
  const project = await resolveProject({ cwd, spec: options.spec });
  const comparison = await compareSpecs(project, {
    cwd,
    before,
    after,
    now: options.now ?? context.now(),
    allowRemoval: options.allowRemoval,
  });
  const { diff, empty } = comparison;
  if (!diff) {
    const report = reportOn(cwd, comparison.diagnostics);
    await printDiagnostics(stderr, report);
    await stderr.line(`The specs have ${countDiagnostics(report)}. Nothing was compared.`);
    if (options.json) await stdout.line(formatJson(report));
    return EXIT.finding;
  }

  for (const ref of empty)
    await stderr.line(printable(`There is no spec in ${shortPath(cwd, project.spec)} at ${ref}.`));
  if (options.json) await stdout.line(formatJson(diff));
  else for (const line of describeDiff(diff, comparison)) await stdout.line(printable(line));
  if (options.changeset)
    await stderr.line(printable(describeChangeset(cwd, await writeChangeset(project, diff, { cwd }))));
  return diff.uncovered.length > 0 ? EXIT.finding : EXIT.success;
}

function describeDiff({ bump, changes, uncovered }: SpecDiff, { excerpts, versions }: Comparison): string[] {
  const described = ["major", "minor", "patch"]
    .flatMap((size) => changes.filter((change) => change.bump === size))
    .flatMap((change) => {
      const excerpt = excerpts.get(change);
      const setting = `${change.production ? " in production" : ""}${change.now ? ` with --now ${change.now}` : ""}`;
      const witness = `       Valid before, invalid now${setting}: ${excerpt}`;
      return [`${change.bump}  ${change.path}: ${change.message}`, ...(excerpt ? [witness] : [])];
    });
  const advice = uncovered.map(({ id, from, to, needs }) =>
    versions.has(id)
      ? `${id} has a ${needs} change since ${from}, which version ${to} does not cover. Write version: ${versions.get(id)}`
      : `${id} is gone, which no version covers. Keep its file while its credentials are in use, and then pass --allow-removal ${id}`,
  );
  const summary =
    bump === "none" ? "No changes." : `${count(changes.length, "change")}. The bump is ${bump}.`;
  return [...described, summary, ...advice];
}

function describeChangeset(cwd: string, changeset: Changeset | undefined): string {
  if (!changeset) return "No changeset is needed.";
  const path = shortPath(cwd, changeset.path);
  if (!changeset.written) return `${path} records these changes already.`;
  return changeset.packages.length > 0
    ? `Wrote ${path} for ${changeset.packages.join(", ")}.`
    : `Wrote ${path}. It bumps no package, since none holds the outputs.`;
}
