import { resolve } from "node:path";
import { createProject } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { INSTALLATION } from "../installation.js";
import { shortPath } from "../output/diagnostics.js";
import { planDependencies } from "../toolchain/dependencies.js";
import { findOrigin, type Origin, parseOrigin } from "../toolchain/origin.js";
import { findSite } from "../toolchain/site.js";

interface Options {
  readonly name: string;
  readonly from?: string;
}

export default async function newCommand(
  { cwd, stdout, stderr }: Context,
  dir: string,
  { name, from }: Options,
): Promise<ExitCode> {
  if (dir === "") throw new CommandError("Name the project's folder, or write . for this one.");
  const origin = from === undefined ? findOrigin(INSTALLATION) : parseOrigin(from, cwd, INSTALLATION);
  if (!origin) {
    throw new CommandError(
      "Cannot tell where this command was installed from. Add --from with a folder of tarballs, a checkout or a git URL.",
    );
  }
  const root = resolve(cwd, dir);
  // Whoever has the site beside this command gets it in the project too.
  const dependencies = planDependencies(origin, findSite(INSTALLATION.folder) !== undefined);
  for (const path of await createProject({ dir: root, name, ...dependencies }))
    await stdout.line(`wrote ${printable(shortPath(cwd, path))}`);

  await stderr.line(`\n${printable(describeOrigin(origin))}`);
  const place = root === cwd ? "" : ` in ${printable(shortPath(cwd, root))}`;
  await stderr.line(
    `Next, run \`npm install\` and \`npm test\`${place}. Then edit spec/pass/v1.yaml, or replace it as README.md describes.`,
  );
  return EXIT.success;
}

function describeOrigin(origin: Origin): string {
  switch (origin.kind) {
    case "registry":
      return "The project takes the toolchain from the registry.";
    case "git":
      return `The project takes the toolchain from ${origin.url}.`;
    case "tarballs":
      return "The project takes the toolchain from the tarballs in its vendor folder. Commit them, so that CI has them.";
    case "checkout":
      return `The project links to the checkout in ${origin.folder}, which its CI will not have. For a project that stands alone, give --from a folder of tarballs or a git URL.`;
  }
}
