import type { LinkedPlan } from "../../../plan/index.js";
import type { EmitContext, OutputFile } from "../../output.js";
import { buildCatalogue } from "./catalogue.js";
import { printModules } from "./module.js";
import { declarePlainTypes } from "./plain.js";
import { declareValidTypes } from "./valid.js";
import { declareViewTypes } from "./views.js";

/** A file of TypeScript types per credential, one for the shared types, and an index that exports them all. */
export async function emitTypes(plan: LinkedPlan, context: EmitContext): Promise<OutputFile[]> {
  const catalogue = buildCatalogue(plan);
  await declarePlainTypes(catalogue);
  declareValidTypes(catalogue);
  declareViewTypes(plan, catalogue);
  return printModules(catalogue.modules, context);
}
