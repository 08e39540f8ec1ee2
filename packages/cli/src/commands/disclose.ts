import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { readSingleDocument } from "../input/credential.js";
import { type DefinitionOptions, loadDefinitions } from "../input/definitions.js";
import { readBytes } from "../input/files.js";
import { FOR_A_MANIFEST } from "../input/mistakes.js";
import { formatJson } from "../output/output.js";
import { formatVerdict, judge } from "../output/verdict.js";

interface Options extends DefinitionOptions {
  readonly profile: string;
  readonly now?: Date;
  readonly json?: boolean;
}

export default async function discloseCommand(
  context: Context,
  file: string,
  options: Options,
): Promise<ExitCode> {
  const { profile, json, now = context.now() } = options;
  const definitions = await loadDefinitions(context, options);
  const profiles = new Set(definitions.flatMap((definition) => definition.profiles));
  if (!profiles.has(profile)) {
    throw new CommandError(`There is no profile "${profile}". Use one of: ${[...profiles].join(", ")}.`);
  }

  const entry = await readSingleDocument(file, readBytes(context, file));
  const { verdict, credential, isManifest } = judge(file, entry, definitions, { now });
  // Standard output holds a view or nothing, so that findings are never passed on in a view's place.
  if (!credential) {
    await context.stderr.write(formatVerdict(verdict, json));
    if (!json) await context.stderr.line("The credential is invalid, so nothing was disclosed.");
    if (!json && isManifest) await context.stderr.line(FOR_A_MANIFEST);
    return EXIT.finding;
  }
  await context.stderr.write(formatVerdict(verdict));
  await context.stdout.line(
    formatJson(credential.definition.disclose(credential.value, profile, { now }), json ? 0 : 2),
  );
  return EXIT.success;
}
