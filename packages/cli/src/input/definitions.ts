import { resolve } from "node:path";
import type { Spec } from "@beltic/generators";
import { type CredentialDefinition, credentials } from "@beltic/verify/validate";
import type { Context } from "../context.js";
import { CommandError, EXIT } from "../exit.js";

export interface DefinitionOptions {
  readonly spec?: string;
  readonly type?: string;
}

/** Loads the credentials that `--spec` and `--type` leave to choose from. */
export async function loadDefinitions(
  context: Context,
  { spec, type }: DefinitionOptions,
): Promise<readonly CredentialDefinition[]> {
  const all = spec === undefined ? credentials : await compile(context, spec);
  if (type === undefined) return all;
  const chosen = all.filter(({ id, name }) => type === id || type === name);
  if (chosen.length > 0) return chosen;
  throw new CommandError(
    `There is no credential type "${type}". Use one of: ${all.map(({ id }) => id).join(", ")}.`,
  );
}

async function compile(context: Context, folder: string): Promise<readonly CredentialDefinition[]> {
  const { buildDefinitions } = await import("@beltic/generators");
  return buildDefinitions(await readSpec(context, folder));
}

/** Loads a spec folder. If it has faults, it prints them and stops the command. */
export async function readSpec({ cwd, stderr }: Context, folder: string): Promise<Spec> {
  // The compiler takes longer to load than most validations take to run.
  const { loadSpec } = await import("@beltic/generators");
  const { countDiagnostics, printDiagnostics, reportOn } = await import("../output/diagnostics.js");
  const { spec, diagnostics } = await loadSpec(resolve(cwd, folder));
  if (spec) return spec;
  const report = reportOn(cwd, diagnostics);
  await printDiagnostics(stderr, report);
  throw new CommandError(`The spec has ${countDiagnostics(report)}.`, EXIT.finding);
}
