import { once } from "node:events";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, resolveProject } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type * as Site from "@beltic/site";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { INSTALLATION } from "../installation.js";
import { countDiagnostics, printDiagnostics, reportOn, shortPath } from "../output/diagnostics.js";
import { explainSiteInstall } from "../toolchain/dependencies.js";
import { findOrigin } from "../toolchain/origin.js";
import { findSite } from "../toolchain/site.js";

interface Options {
  readonly spec?: string;
  readonly out?: string;
  readonly base?: string;
  readonly dev?: boolean;
  readonly port?: number;
}

export default async function siteCommand(context: Context, options: Options): Promise<ExitCode> {
  const { cwd, stdout, stderr } = context;
  const project = await resolveProject({ cwd, spec: options.spec });
  const { spec, root = cwd, validatorsModule, baseUrl } = project;
  const { buildSite, serveSite } = await loadSite(root);
  await stderr.line(options.dev ? "Starting the site…" : "Building the site. This can take a minute…");
  const content = {
    spec,
    title: project.package?.name,
    examples: join(root, "examples"),
    validatorsModule,
    baseUrl,
  };

  if (options.dev) {
    const signal = context.interruption();
    const { diagnostics, skipped, server } = await serveSite({ ...content, port: options.port });
    if (!server) return reportFaults(context, diagnostics);
    await reportSkipped(context, skipped);
    await stdout.line(`Serving the site at ${server.url}`);
    if (!signal.aborted) await once(signal, "abort");
    await server.close();
    return EXIT.success;
  }

  const out = options.out === undefined ? join(root, "site") : resolve(cwd, options.out);
  const { diagnostics, skipped } = await buildSite({ ...content, out, base: options.base });
  if (diagnostics.length > 0) return reportFaults(context, diagnostics);
  await reportSkipped(context, skipped);
  await stdout.line(`Wrote the site to ${printable(shortPath(cwd, out))}.`);
  return EXIT.success;
}

/** The project's own copy comes first, since the command may be installed globally, or be the bundle. */
function loadSite(root: string): Promise<typeof Site> {
  const file = findSite(root, INSTALLATION.folder);
  if (file) return import(pathToFileURL(file).href);
  throw new CommandError(
    `This command needs the package @beltic/site. ${explainSiteInstall(findOrigin(INSTALLATION))}`,
  );
}

async function reportFaults({ cwd, stderr }: Context, diagnostics: readonly Diagnostic[]): Promise<ExitCode> {
  const report = reportOn(cwd, diagnostics);
  await printDiagnostics(stderr, report);
  await stderr.line(`The spec has ${countDiagnostics(report)}. No site was made.`);
  return EXIT.finding;
}

async function reportSkipped({ cwd, stderr }: Context, files: readonly string[]): Promise<void> {
  for (const file of files)
    await stderr.line(
      `${printable(shortPath(cwd, file))} is no credential of this spec, so the playground leaves it out. \`beltic validate\` says why.`,
    );
}
