import { type LinkedPlan, linkPlan } from "../plan/index.js";
import type { GeneratorDefinition, GeneratorInput } from "./generator.js";
import type { EmitContext, OutputFile } from "./output.js";

/** What the built-in generators are given as their options. */
export interface BuiltInOptions extends EmitContext {
  /**
   * The ids of the credentials that need their schemas, map, cases and page. By default, all do. Types and
   * validators share names and code between credentials, so they are always made for all.
   */
  readonly only?: ReadonlySet<string>;
}

/** Runs the generators of one folder, and joins their files. */
export async function runGenerators(
  input: GeneratorInput<BuiltInOptions>,
  ...generators: GeneratorDefinition<BuiltInOptions>[]
): Promise<OutputFile[]> {
  return (await Promise.all(generators.map((generator) => generator.emit(input)))).flat();
}

/** Links a plan, and keeps the credentials that `only` names. */
export function linkWanted({ plan, options: { only } }: GeneratorInput<BuiltInOptions>): LinkedPlan {
  const linked = linkPlan(plan);
  return { ...linked, credentials: linked.credentials.filter(({ id }) => only?.has(id) ?? true) };
}
