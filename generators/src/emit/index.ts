import { linkPlan, type Plan } from "../plan/index.js";
import { type BuiltInOptions, linkWanted, runGenerators } from "./built-in.js";
import type { CodeOutputs } from "./code.js";
import { emitConformance } from "./conformance/index.js";
import { emitDocs } from "./docs/index.js";
import { defineGenerator, type GeneratorInput } from "./generator.js";
import type { OutputFile } from "./output.js";

const conformance = defineGenerator<BuiltInOptions>({
  name: "conformance",
  emit: (input) => emitConformance(linkWanted(input), input.options),
});

const docs = defineGenerator<BuiltInOptions>({
  name: "docs",
  emit: (input) => emitDocs(linkPlan(input.plan), input.options, linkWanted(input).credentials),
});

/** The files of the built-in generators, by the folder that they go to. */
export type Outputs = CodeOutputs & { docs: OutputFile[] };

/** Runs `emitCode` on another thread. It gives nothing if that thread has failed. */
export type CodeThread = (input: GeneratorInput<BuiltInOptions>) => Promise<CodeOutputs | undefined>;

/** Runs every built-in generator on a plan. */
export async function emitAll(plan: Plan, options: BuiltInOptions, thread?: CodeThread): Promise<Outputs> {
  const input = { plan, options };
  const pending = thread?.(input);
  const [cases, pages] = [await runGenerators(input, conformance), await runGenerators(input, docs)];
  const code = (await pending) ?? (await (await import("./code.js")).emitCode(input));
  return { ...code, schemas: [...code.schemas, ...cases], docs: pages };
}
