import { resolve } from "node:path";
import type { Spec } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import { type CredentialDefinition, credentials } from "@beltic/verify/validate";
import type { Context } from "../context.js";
import { CommandError, EXIT } from "../exit.js";
import { hasUnnamedSpec, mayHaveOwnSpec } from "./project.js";

export interface DefinitionOptions {
  readonly spec?: string;
  readonly type?: string;
}

/** The credentials that a command can choose from. */
interface Catalogue {
  /** The user's own spec: the one that `--spec` names, or else the project's. */
  readonly spec?: Spec;
  /** That spec's credentials. */
  readonly own: readonly CredentialDefinition[];
  /** Those that `--spec` and `--type` leave. Without `--spec`, Beltic's are among them. */
  readonly definitions: readonly CredentialDefinition[];
}

export async function loadCatalogue(context: Context, options: DefinitionOptions): Promise<Catalogue> {
  const spec = await (options.spec === undefined
    ? readProjectSpec(context)
    : readSpec(context, options.spec));
  const own = spec ? (await import("@beltic/generators")).buildDefinitions(spec) : [];
  const isReplaced = ({ id }: CredentialDefinition): boolean =>
    options.spec !== undefined || own.some((each) => each.id === id);
  const all = [...own, ...credentials.filter((each) => !isReplaced(each))];

  const { type } = options;
  const definitions = all.filter(({ id, name }) => type === undefined || type === id || type === name);
  if (type === undefined || definitions.length > 0) return { spec, own, definitions };
  const advice = spec ? "" : " For a credential of your own, name its spec folder with --spec.";
  throw new CommandError(
    `There is no credential type "${type}". Use one of: ${all.map(({ id }) => id).join(", ")}.${advice}`,
  );
}

/** Tells someone who has a spec here, and chose neither it nor a type, that the command takes Beltic's credentials. */
export async function noteUnusedSpec(
  { cwd, stderr }: Context,
  { spec, type }: DefinitionOptions,
): Promise<void> {
  if (spec === undefined && type === undefined && (await hasUnnamedSpec(cwd)))
    await stderr.line("This uses Beltic's credentials. For those in the folder spec, add --spec spec.");
}

/** Loads the credentials that `--spec`, `--type` and the project's config leave to choose from. */
export async function loadDefinitions(
  context: Context,
  options: DefinitionOptions,
): Promise<readonly CredentialDefinition[]> {
  return (await loadCatalogue(context, options)).definitions;
}

/** Loads the credentials of `--spec`, or else of the project, for a library that knows Beltic's by itself. */
export async function loadExtraDefinitions(
  context: Context,
  spec: string | undefined,
): Promise<readonly CredentialDefinition[]> {
  return (await loadCatalogue(context, { spec })).own;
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

/** Loads the spec that the project's config names. A fault in it gets a note, since it must not hold up a revocation. */
async function readProjectSpec({ cwd, stderr }: Context): Promise<Spec | undefined> {
  if (!(await mayHaveOwnSpec(cwd))) return undefined;
  const { loadSpec, ProjectError, resolveProject } = await import("@beltic/generators");
  let cause = "spec has errors";
  try {
    const { spec } = await loadSpec((await resolveProject({ cwd })).spec);
    if (spec) return spec;
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    cause = "config or spec cannot be read";
  }
  await stderr.line(
    printable(`The project's ${cause}, so only Beltic's credentials are known. Run "beltic lint".`),
  );
  return undefined;
}
