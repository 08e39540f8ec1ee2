import type { LinkedPlan } from "../../../plan/index.js";
import type { EmitContext, OutputFile } from "../../output.js";
import { nameExports } from "./exports.js";
import { printModules } from "./files.js";
import { declarePlainTypes } from "./plain.js";
import { declareValidTypes } from "./valid.js";
import { declareViewTypes } from "./views.js";

/** Prints a file of TypeScript types per credential, one for the shared types, and an index that exports them all. */
export function emitTypes(plan: LinkedPlan, context: EmitContext): OutputFile[] {
  const { catalogue, valueLists, validTypes, views } = nameExports(plan);
  declarePlainTypes(catalogue, valueLists);
  declareValidTypes(catalogue, validTypes);
  declareViewTypes(plan, catalogue, views);
  return printModules(catalogue.modules, context);
}
