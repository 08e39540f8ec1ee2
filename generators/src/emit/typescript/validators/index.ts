import type { LinkedPlan } from "../../../plan/index.js";
import type { EmitContext, OutputFile } from "../../output.js";
import { printHeader } from "../print.js";
import { printModule } from "./code/structures.js";
import { writeModules } from "./modules.js";

/** Prints a plan's validators, views, definitions and forms, with a copy of the runtime that they call. */
export function emitValidators(plan: LinkedPlan, context: EmitContext): OutputFile[] {
  const file = (path: string, source: string, code: string): OutputFile => ({
    path,
    content: `${printHeader(path, source, context)}\n${code}`,
  });
  return [
    ...writeModules(plan).map((module) =>
      file(`${module.path}.ts`, module.source, printModule(module, context.typesModule)),
    ),
    ...[...context.runtime].map(([name, code]) => file(`runtime/${name}`, "its validator runtime", code)),
  ];
}
